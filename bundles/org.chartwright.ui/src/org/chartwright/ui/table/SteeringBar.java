package org.chartwright.ui.table;

import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.chartwright.chart.Task;
import org.chartwright.core.Ids;
import org.chartwright.data.Formats;
import org.chartwright.recommend.Recommender;
import org.chartwright.recommend.Request;
import org.chartwright.scene.Theme;
import org.chartwright.ui.Studio;
import org.chartwright.ui.Widgets;
import org.eclipse.jface.layout.GridDataFactory;
import org.eclipse.jface.layout.GridLayoutFactory;
import org.eclipse.jface.layout.RowLayoutFactory;
import org.eclipse.swt.SWT;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Control;
import org.eclipse.swt.widgets.Label;
import org.eclipse.swt.widgets.Link;

/** Target, task, method and medium, and under them what is going on, what went wrong and what the user should know. */
final class SteeringBar {
    private static final int NOTES_SHOWN = 2;
    private static final int STATE_WIDTH = 190;

    private final Exploration exploration;
    private final Composite messages;
    private final Runnable importOptions;
    private final Label state;
    private final Link cancel;
    private boolean allNotes;

    SteeringBar(Composite parent, Studio studio, Exploration exploration, Runnable importOptions) {
        this.exploration = exploration;
        this.importOptions = importOptions;
        Composite bar = new Composite(parent, SWT.NONE);
        GridDataFactory.fillDefaults().grab(true, false).applyTo(bar);
        GridLayoutFactory.swtDefaults()
                .numColumns(3)
                .margins(10, 6)
                .spacing(8, 0)
                .applyTo(bar);
        Composite choices = new Composite(bar, SWT.NONE);
        GridDataFactory.fillDefaults().grab(true, false).hint(0, SWT.DEFAULT).applyTo(choices);
        RowLayoutFactory.fillDefaults().wrap(true).spacing(6).applyTo(choices);
        TargetChoice target = new TargetChoice(pair(choices), exploration);
        exploration.loaded().listen(bar, target::show);
        exploration.gallery().listen(bar, target::show);
        Request request = exploration.request();
        List<String> tasks = Stream.concat(Stream.of("any"), Ids.all(Task.class).stream())
                .map(Formats::capitalise)
                .toList();
        Widgets.choice(
                        pair(choices),
                        "Task",
                        tasks,
                        i -> exploration.steer(current ->
                                current.withTask(i == 0 ? Optional.empty() : Optional.of(Task.values()[i - 1]))))
                .select(request.task().map(task -> task.ordinal() + 1).orElse(0));
        List<Recommender.MethodInfo> methods = studio.toolkit().recommender().methods();
        Widgets.choice(
                        pair(choices),
                        "Method",
                        methods.stream().map(Recommender.MethodInfo::name).toList(),
                        i -> exploration.steer(
                                current -> current.withMethod(methods.get(i).id())))
                .select(methods.stream()
                        .map(Recommender.MethodInfo::id)
                        .toList()
                        .indexOf(request.method()));
        Widgets.choice(
                        pair(choices),
                        "Medium",
                        List.of("Colour", "Dark", "Black and white"),
                        i -> exploration.steer(current -> current.withTheme(Theme.values()[i])))
                .select(request.theme().ordinal());
        state = new Label(bar, SWT.RIGHT);
        GridDataFactory.fillDefaults()
                .align(SWT.FILL, SWT.CENTER)
                .hint(STATE_WIDTH, SWT.DEFAULT)
                .applyTo(state);
        cancel = Widgets.link(bar, "Cancel", exploration::cancel);
        messages = new Composite(parent, SWT.NONE);
        GridDataFactory.fillDefaults().grab(true, false).applyTo(messages);
        GridLayoutFactory.fillDefaults()
                .extendedMargins(10, 10, 0, 6)
                .spacing(0, 3)
                .applyTo(messages);
        exploration.activity().listen(bar, this::showState);
        exploration.gallery().listen(bar, this::showMessages);
        exploration.problem().listen(bar, this::showMessages);
    }

    /** Keeps a label with its list when a narrow window wraps the row. */
    private static Composite pair(Composite choices) {
        Composite pair = new Composite(choices, SWT.NONE);
        GridLayoutFactory.fillDefaults().numColumns(2).spacing(8, 0).applyTo(pair);
        return pair;
    }

    private void showState() {
        state.setText(Widgets.plain(exploration.activity().get()));
        cancel.setVisible(!exploration.activity().get().isEmpty());
    }

    private void showMessages() {
        String problem = exploration.problem().get();
        Optional<Exploration.Gallery> gallery = exploration.gallery().get();
        List<String> notes = gallery.map(Exploration.Gallery::notes).orElse(List.of());
        int steered = exploration.request().liked().size()
                + exploration.request().dismissed().size();
        String rows = gallery.flatMap(ranked -> ranked.ranking().reading())
                .map(reading -> Widgets.plain(reading.summary()))
                .orElse("");
        Object content = List.of(problem, notes, steered, allNotes, rows);
        if (content.equals(messages.getData())) {
            return;
        }
        messages.setData(content);
        // Hidden now and disposed later, since one of its links may be what is running.
        for (Control old : messages.getChildren()) {
            old.setVisible(false);
            old.setLayoutData(GridDataFactory.swtDefaults().exclude(true).create());
            old.getDisplay().asyncExec(old::dispose);
        }
        if (!problem.isEmpty()) {
            Widgets.heading(messages, problem);
        }
        notes.stream().limit(allNotes ? 30 : NOTES_SHOWN).forEach(note -> Widgets.paragraph(messages, note));
        Composite links = new Composite(messages, SWT.NONE);
        RowLayoutFactory.fillDefaults().spacing(16).applyTo(links);
        if (!rows.isEmpty()) {
            new Label(links, SWT.NONE).setText(rows);
        }
        if (!problem.isEmpty()) {
            Widgets.link(links, "Try again", exploration::reload);
        }
        Widgets.link(links, "Import options…", importOptions);
        if (notes.size() > NOTES_SHOWN) {
            Widgets.link(links, allNotes ? "Fewer notes" : "All " + notes.size() + " notes", () -> {
                allNotes = !allNotes;
                showMessages();
            });
        }
        if (steered > 0) {
            Widgets.link(
                    links,
                    "Forget “more” and “not” (" + steered + ")",
                    () -> exploration.steer(
                            request -> request.withLiked(List.of()).withDismissed(List.of())));
        }
        messages.getParent().layout(true, true);
    }
}
