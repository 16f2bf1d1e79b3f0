package org.chartwright.ui.gallery;

import java.util.List;
import java.util.Optional;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.chartwright.chart.Task;
import org.chartwright.core.Ids;
import org.chartwright.data.Formats;
import org.chartwright.recommend.Recommender;
import org.chartwright.recommend.Request;
import org.chartwright.scene.Theme;
import org.chartwright.ui.rows.Breadcrumb;
import org.chartwright.ui.rows.WhyQuestion;
import org.chartwright.ui.services.Services;
import org.chartwright.ui.support.Delay;
import org.chartwright.ui.support.Menus;
import org.chartwright.ui.support.Messages;
import org.chartwright.ui.support.Widgets;
import org.eclipse.jface.action.IMenuManager;
import org.eclipse.jface.layout.GridDataFactory;
import org.eclipse.swt.SWT;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Link;

/** Task, method and medium, and under them what is going on, what went wrong and what the user should know. */
final class SteeringBar {
    private static final int MOST_NOTES = 30;
    private static final List<String> MEDIA = List.of("colour", "dark", "black and white");

    private final Exploration exploration;
    private final List<Recommender.MethodInfo> methods;
    private final Runnable importOptions;
    private final Link choices;
    private final Link state;
    private final Breadcrumb breadcrumb;
    private final Composite messages;
    private boolean allNotes;

    SteeringBar(Composite parent, Services services, Exploration exploration, Runnable importOptions) {
        this.exploration = exploration;
        this.importOptions = importOptions;
        methods = services.toolkit().recommender().methods();
        Composite bar = Widgets.grid(parent, 2, 10, 4);
        choices = Widgets.named(new Link(bar, SWT.NONE), () -> "Task, method and medium");
        choices.addListener(SWT.Selection, event -> Menus.dropDown(choices, menu -> fill(menu, event.text)));
        state = new Link(bar, SWT.NONE);
        GridDataFactory.fillDefaults()
                .grab(true, false)
                .align(SWT.END, SWT.CENTER)
                .applyTo(state);
        state.addListener(SWT.Selection, event -> press(event.text));
        new AskBar(parent, services, exploration);
        breadcrumb = new Breadcrumb(parent, exploration::back);
        messages = Widgets.grid(parent, 1, 10, 2);
        Runnable update = new Delay(bar, 1, this::show);
        Stream.of(exploration.activity(), exploration.gallery(), exploration.problem())
                .forEach(watched -> watched.listen(bar, update));
    }

    private static String task(Optional<Task> task) {
        return task.map(Ids::of).orElse("any");
    }

    private void fill(IMenuManager menu, String key) {
        Request now = exploration.request();
        switch (key) {
            case "task" ->
                Menus.radios(
                        menu,
                        Stream.concat(
                                        Stream.of(Optional.<Task>empty()),
                                        Stream.of(Task.values()).map(Optional::of))
                                .toList(),
                        task -> Messages.label(task(task)),
                        now.task(),
                        task -> exploration.steer(request -> request.withTask(task)));
            case "method" ->
                Menus.radios(
                        menu,
                        methods.stream().map(Recommender.MethodInfo::id).toList(),
                        this::method,
                        now.method(),
                        method -> exploration.steer(request -> request.withMethod(method)));
            default ->
                Menus.radios(
                        menu,
                        List.of(Theme.values()),
                        theme -> Formats.capitalise(MEDIA.get(theme.ordinal())),
                        now.theme(),
                        theme -> exploration.steer(request -> request.withTheme(theme)));
        }
    }

    private String method(String id) {
        return methods.stream()
                .filter(method -> method.id().equals(id))
                .findFirst()
                .map(Recommender.MethodInfo::name)
                .orElse(id);
    }

    private void press(String key) {
        switch (key) {
            case "cancel" -> exploration.cancel();
            case "more" -> exploration.showMore();
            case "unask" -> exploration.changeBrief(brief -> brief.withQuestions(List.of()));
            case "again" -> exploration.reload();
            case "import" -> importOptions.run();
            case "forget" ->
                exploration.steer(request -> request.withLiked(List.of()).withDismissed(List.of()));
            default -> {
                allNotes = !allNotes;
                show();
            }
        }
    }

    private void show() {
        Request now = exploration.request();
        Optional<Gallery> gallery = exploration.gallery().get();
        List<String> notes = Stream.concat(
                        exploration.remarks().stream().map(Messages::plain),
                        gallery.stream().flatMap(own -> own.notes().stream()))
                .toList();
        int questions = exploration.source().brief().questions().size();
        String problem = exploration.problem().get();
        int steered = now.liked().size() + now.dismissed().size();
        choices.setText(
                exploration.isAnswer()
                        ? ""
                        : "Task: " + Widgets.anchor("task", task(now.task()) + " ▾") + "    Method: "
                                + Widgets.anchor("method", method(now.method()) + " ▾") + "    Medium: "
                                + Widgets.anchor("medium", MEDIA.get(now.theme().ordinal()) + " ▾"));
        state.setText(
                !exploration.activity().get().isEmpty()
                        ? Widgets.plain(exploration.activity().get()).replace('<', '‹') + "  "
                                + Widgets.anchor("cancel", "Cancel")
                        : Stream.of(
                                        problem.isEmpty() ? "" : Widgets.anchor("again", "Try again"),
                                        steered == 0
                                                ? ""
                                                : Widgets.anchor("forget", "Forget “more” and “not” (" + steered + ")"),
                                        questions == 0 || exploration.isAnswer()
                                                ? ""
                                                : Widgets.anchor(
                                                        "unask", "Forget " + Formats.count(questions, "question")),
                                        notes.size() < 2
                                                ? ""
                                                : Widgets.anchor(
                                                        "notes", allNotes ? "Fewer notes" : notes.size() + " notes"),
                                        exploration.hasMore() ? Widgets.anchor("more", "Show more") : "",
                                        Widgets.anchor("import", "Import Options…"))
                                .filter(link -> !link.isEmpty())
                                .collect(Collectors.joining("    ")));
        exploration
                .loaded()
                .get()
                .ifPresent(table -> breadcrumb.show(
                        exploration.filters(),
                        table,
                        exploration.why().map(WhyQuestion::name).orElse("")));
        List<String> lead = Stream.concat(
                        Stream.of(problem).filter(text -> !text.isEmpty()),
                        gallery.stream().flatMap(own -> own.sentences().stream().limit(1)))
                .toList();
        List<String> lines = Stream.concat(
                        gallery.stream().flatMap(own -> own.sentences().stream().skip(1)),
                        notes.stream().limit(allNotes ? MOST_NOTES : 1))
                .toList();
        if (!List.of(lead, lines).equals(messages.getData())) {
            messages.setData(List.of(lead, lines));
            Widgets.clear(messages);
            lead.forEach(text -> Widgets.heading(messages, text));
            lines.forEach(text -> Widgets.paragraph(messages, text));
        }
        Widgets.show(messages, messages.getChildren().length > 0);
        messages.getParent().layout(true, true);
    }
}
