package org.chartwright.ui.board;

import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.function.Supplier;
import java.util.stream.Stream;
import org.chartwright.board.Board;
import org.chartwright.board.Card;
import org.chartwright.board.CardDrawer;
import org.chartwright.board.Drawn;
import org.chartwright.board.LiveFigure;
import org.chartwright.chart.Document;
import org.chartwright.core.Ids;
import org.chartwright.data.Aggregate;
import org.chartwright.data.Condition;
import org.chartwright.data.Field;
import org.chartwright.data.FieldType;
import org.chartwright.data.Filter;
import org.chartwright.data.Formats;
import org.chartwright.data.Table;
import org.chartwright.data.calendar.NamedPeriods;
import org.chartwright.ui.cards.CardStore;
import org.chartwright.ui.support.BackgroundJob;
import org.chartwright.ui.support.Delay;
import org.chartwright.ui.support.Messages;
import org.chartwright.ui.support.Widgets;
import org.eclipse.jdt.annotation.NonNullByDefault;
import org.eclipse.jface.dialogs.Dialog;
import org.eclipse.jface.layout.GridDataFactory;
import org.eclipse.swt.SWT;
import org.eclipse.swt.layout.GridData;
import org.eclipse.swt.widgets.Button;
import org.eclipse.swt.widgets.Combo;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Control;
import org.eclipse.swt.widgets.Label;
import org.eclipse.swt.widgets.Text;

/** Asks for the words of a heading or a text, helps to put live figures in, and shows how they read now. */
final class WordsDialog extends Dialog {
    private static final int WIDTH = 620;
    private static final int PREVIEW_MILLIS = 250;
    private static final int MOST_FIELDS = 200;
    private static final List<String> FORMS = List.of(
            "Its value",
            "Its growth on the period before",
            "Its growth on the year before",
            "Which is highest",
            "Which is lowest",
            "The period's name");

    private record Measured(String label, Aggregate aggregate, String field) {}

    private final CardStore store;
    private final Card card;
    private final Optional<Table> table;
    private String words;

    /** @param table whose fields are offered */
    WordsDialog(CardStore store, Card card, Optional<Table> table) {
        super(store.services().shell());
        this.store = store;
        this.card = card;
        this.table = table;
        words = card.text();
    }

    Optional<String> ask() {
        return open() == OK ? Optional.of(words.strip()).filter(typed -> !typed.isEmpty()) : Optional.empty();
    }

    @Override
    protected boolean isResizable() {
        return true;
    }

    @Override
    @NonNullByDefault({})
    protected Control createDialogArea(Composite parent) {
        getShell().setText(Formats.capitalise(Ids.of(card.kind())));
        Composite area = (Composite) super.createDialogArea(parent);
        boolean lines = card.kind() == Document.Kind.TEXT;
        Text text = Widgets.named(
                new Text(area, SWT.BORDER | (lines ? SWT.MULTI | SWT.WRAP | SWT.V_SCROLL : SWT.SINGLE)), () -> "Words");
        GridDataFactory.fillDefaults()
                .grab(true, lines)
                .hint(WIDTH, lines ? 130 : SWT.DEFAULT)
                .applyTo(text);
        text.setText(words);
        text.setSelection(words.length());
        text.addTraverseListener(event -> event.doit |= event.detail == SWT.TRAVERSE_TAB_NEXT
                || event.detail == SWT.TRAVERSE_RETURN && event.stateMask == SWT.MOD1);
        table.ifPresent(own -> figures(area, own, text));
        Widgets.heading(area, "It now reads");
        Label preview = Widgets.named(Widgets.paragraph(area, ""), () -> "Preview");
        ((GridData) preview.getLayoutData()).heightHint = lines ? 90 : 50;
        BackgroundJob job = new BackgroundJob(area.getDisplay(), problem -> preview.setText(Widgets.plain(problem)));
        area.addListener(SWT.Dispose, event -> job.drop());
        Runnable show = new Delay(area, PREVIEW_MILLIS, () -> {
            Board board = store.board();
            Card typed = card.withText(words);
            job.run(
                    "",
                    monitor -> new CardDrawer(store.services().toolkit(), store.tables(), board, monitor)
                            .draw(typed, spec -> spec),
                    drawn -> preview.setText(Widgets.plain(((Drawn.Written) drawn).text()
                            + drawn.fault()
                                    .map(fault -> "\n" + Messages.plain(fault.message()))
                                    .orElse(""))));
        });
        text.addListener(SWT.Modify, event -> {
            words = text.getText().replace("\r\n", "\n");
            show.run();
        });
        show.run();
        return area;
    }

    private static List<Measured> measures(Table table) {
        return Stream.of(
                        table.fields().stream()
                                .filter(field -> field.type() == FieldType.QUANTITATIVE)
                                .limit(MOST_FIELDS)
                                .sorted(Comparator.comparing(field -> !field.quantity()
                                                .adds()
                                        ? 2
                                        : Formats.withUnit("", field.unit()).length() == 1 ? 0 : 1))
                                .map(field -> new Measured(
                                        field.name() + " ("
                                                + Ids.of(field.quantity().usual()) + ")",
                                        field.quantity().usual(),
                                        field.name())),
                        Stream.of(new Measured("The number of rows", Aggregate.COUNT, "")),
                        table.fields().stream()
                                .filter(field -> field.type().isCategory() || field.type() == FieldType.IDENTIFIER)
                                .limit(MOST_FIELDS)
                                .map(field ->
                                        new Measured(field.name() + " (distinct)", Aggregate.DISTINCT, field.name())))
                .flatMap(each -> each)
                .toList();
    }

    private static void figures(Composite area, Table table, Text text) {
        Widgets.heading(area, "A live figure, which follows the data");
        Composite grid = Widgets.grid(area, 4, 0, 0);
        List<Measured> measures = measures(table);
        List<String> groups = table.fields().stream()
                .filter(field -> field.type().isCategory() || field.type() == FieldType.IDENTIFIER)
                .sorted(Comparator.comparing(field -> !field.type().isCategory()))
                .map(Field::name)
                .limit(MOST_FIELDS)
                .toList();
        List<Field> times = table.fields().stream()
                .filter(field -> field.type() == FieldType.TEMPORAL)
                .toList();
        List<Condition> periods = times.stream()
                .flatMap(time -> NamedPeriods.usual(time).stream()
                        .map(name -> new Condition(time.name(), Filter.Test.IN, List.of(name))))
                .toList();
        Combo measure =
                choice(grid, "&Of", measures.stream().map(Measured::label).toList());
        Combo form = choice(grid, "&Say", times.isEmpty() ? FORMS.subList(0, FORMS.size() - 1) : FORMS);
        Combo period = choice(
                grid,
                "&In",
                Stream.concat(
                                Stream.of("All of the board's rows"),
                                periods.stream()
                                        .map(own -> (times.size() > 1 ? own.field() + ": " : "")
                                                + own.values().get(0)))
                        .toList());
        Combo group = choice(grid, "&Among", groups);
        period.select(
                1 + periods.stream().map(own -> own.values().get(0)).toList().indexOf(NamedPeriods.LAST_MONTH));
        Supplier<LiveFigure.Form> chosen = () -> LiveFigure.Form.values()[form.getSelectionIndex()];
        Runnable enable = () -> {
            group.setEnabled(chosen.get().ranks());
            measure.setEnabled(chosen.get() != LiveFigure.Form.PERIOD);
        };
        form.addListener(SWT.Selection, event -> enable.run());
        enable.run();
        Button insert = Widgets.button(grid, "Insert &Figure", () -> {
            Measured value = measures.get(measure.getSelectionIndex());
            List<Condition> rows =
                    period.getSelectionIndex() > 0 ? List.of(periods.get(period.getSelectionIndex() - 1)) : List.of();
            String named = chosen.get() == LiveFigure.Form.PERIOD
                    ? rows.stream()
                            .map(Condition::field)
                            .findFirst()
                            .orElse(times.get(0).name())
                    : chosen.get().ranks() ? group.getText() : "";
            text.insert(new LiveFigure(chosen.get(), named, value.aggregate, value.field, rows, "").toString());
            text.setFocus();
        });
        GridDataFactory.swtDefaults().span(4, 1).align(SWT.END, SWT.CENTER).applyTo(insert);
    }

    private static Combo choice(Composite grid, String label, List<String> items) {
        Combo combo = Widgets.choice(grid, label, items, index -> {});
        combo.select(0);
        GridDataFactory.fillDefaults().grab(true, false).hint(100, SWT.DEFAULT).applyTo(combo);
        return combo;
    }
}
