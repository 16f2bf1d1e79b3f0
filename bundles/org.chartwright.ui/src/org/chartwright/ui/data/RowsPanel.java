package org.chartwright.ui.data;

import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.function.Function;
import java.util.function.LongConsumer;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.chartwright.data.Column;
import org.chartwright.data.Field;
import org.chartwright.data.FieldType;
import org.chartwright.data.Filter;
import org.chartwright.data.Formats;
import org.chartwright.data.Measure;
import org.chartwright.data.Query;
import org.chartwright.data.Row;
import org.chartwright.ui.support.BackgroundJob;
import org.chartwright.ui.support.Menus;
import org.chartwright.ui.support.Widgets;
import org.eclipse.core.runtime.IProgressMonitor;
import org.eclipse.jface.layout.GridDataFactory;
import org.eclipse.jface.layout.GridLayoutFactory;
import org.eclipse.swt.SWT;
import org.eclipse.swt.dnd.TextTransfer;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Control;
import org.eclipse.swt.widgets.Display;
import org.eclipse.swt.widgets.Slider;
import org.eclipse.swt.widgets.Table;
import org.eclipse.swt.widgets.TableColumn;

/**
 * Scrolls through any number of rows. The widget holds only those in sight: a native virtual table still makes an entry
 * for every row, which takes seconds for a million.
 */
public final class RowsPanel {
    private static final int MAX_COLUMNS = 200;
    private static final int FETCHED = 200;
    private static final int SCROLL_STEPS = 1_000_000;

    private record Rows(
            org.chartwright.data.Table table, List<Filter> filters, Optional<Query.Order> order, long count) {
        List<Row> page(long offset, int length, IProgressMonitor monitor) {
            return table.page(filters, order, offset, length, monitor);
        }
    }

    private record Page(long offset, List<Row> rows) {}

    private final Composite control;
    private final Table table;
    private final Slider slider;
    private final Consumer<String> onMessage;
    private final BackgroundJob job;
    private Optional<Rows> shown = Optional.empty();
    private Page page = new Page(0, List.of());
    private long first;

    /** The listener is told what was copied, or why not. */
    RowsPanel(Composite parent, Consumer<String> onMessage) {
        this.onMessage = onMessage;
        control = new Composite(parent, SWT.NONE);
        GridLayoutFactory.fillDefaults().numColumns(2).spacing(0, 0).applyTo(control);
        table = Widgets.named(
                new Table(control, SWT.MULTI | SWT.FULL_SELECTION | SWT.NO_SCROLL | SWT.H_SCROLL), () -> "Rows");
        table.setHeaderVisible(true);
        GridDataFactory.fillDefaults().grab(true, true).hint(50, 50).applyTo(table);
        slider = Widgets.named(new Slider(control, SWT.VERTICAL), () -> "Position among the rows");
        GridDataFactory.fillDefaults().applyTo(slider);
        job = new BackgroundJob(parent.getDisplay(), message -> table.setItemCount(0));
        control.addListener(SWT.Dispose, event -> job.drop());
        slider.addListener(SWT.Selection, event -> scrollTo(Math.round(slider.getSelection() * rowsPerStep())));
        table.addListener(SWT.Resize, event -> scrollTo(first));
        table.addListener(SWT.MouseVerticalWheel, event -> scrollTo(first - event.count));
        table.addListener(SWT.KeyDown, event -> {
            int at = table.getSelectionIndex();
            long step = Map.of(
                            SWT.ARROW_UP,
                            at == 0 ? -1L : 0,
                            SWT.ARROW_DOWN,
                            at == table.getItemCount() - 1 ? 1L : 0,
                            SWT.PAGE_UP,
                            (long) -visible(),
                            SWT.PAGE_DOWN,
                            (long) visible(),
                            SWT.HOME,
                            -count(),
                            SWT.END,
                            count())
                    .getOrDefault(event.keyCode, 0L);
            scrollTo(first + step);
            if (event.stateMask == SWT.MOD1 && event.keyCode == 'c') {
                copy(table.getSelectionCount() == 0);
            }
        });
        Menus.context(table, menu -> {
            Menus.item(menu, "&Copy Selected Rows", () -> copy(false)).setEnabled(table.getSelectionCount() > 0);
            Menus.item(menu, "Copy &All " + Formats.count(count(), "Row"), () -> copy(true))
                    .setEnabled(count() > 0);
        });
    }

    public Control control() {
        return control;
    }

    public void clear() {
        job.drop();
        shown = Optional.empty();
        table.setItemCount(0);
        Stream.of(table.getColumns()).forEach(TableColumn::dispose);
        slider.setVisible(false);
    }

    /**
     * Shows the rows that pass the filters, and tells their number once it is known. The same table keeps its order.
     */
    public void show(org.chartwright.data.Table source, List<Filter> filters, LongConsumer onCount) {
        boolean same = shown.filter(before -> before.table() == source).isPresent();
        Optional<Query.Order> order = shown.filter(any -> same).flatMap(Rows::order);
        load(
                monitor -> new Rows(
                        source,
                        filters,
                        order,
                        filters.isEmpty()
                                ? source.rows()
                                : (long) source.query(Query.of(Measure.ROWS).where(filters), monitor)
                                        .get(0)
                                        .number(0)),
                onCount);
    }

    private void load(Function<IProgressMonitor, Rows> wanted, LongConsumer onCount) {
        job.run(
                "",
                monitor -> {
                    Rows rows = wanted.apply(monitor);
                    return Map.entry(rows, rows.page(0, FETCHED, monitor));
                },
                found -> {
                    Rows rows = found.getKey();
                    page = new Page(0, found.getValue());
                    if (shown.filter(before -> before.table() == rows.table()).isEmpty()) {
                        columns(rows.table());
                    }
                    shown = Optional.of(rows);
                    table.setSortColumn(rows.order()
                            .map(order -> table.getColumn(order.key() + 1))
                            .orElse(table.getColumn(0)));
                    table.setSortDirection(rows.order()
                            .map(order -> order.descending() ? SWT.DOWN : SWT.UP)
                            .orElse(SWT.NONE));
                    table.deselectAll();
                    onCount.accept(count());
                    scrollTo(0);
                });
    }

    /** Rising, then falling, then in the order of the source. */
    private void sort(int field) {
        shown.ifPresent(rows -> load(
                monitor -> new Rows(
                        rows.table(),
                        rows.filters(),
                        rows.order()
                                .filter(order -> order.key() == field)
                                .map(order -> Optional.of(new Query.Order(field, true))
                                        .filter(any -> !order.descending()))
                                .orElse(Optional.of(new Query.Order(field, false))),
                        rows.count()),
                count -> {}));
    }

    private void copy(boolean all) {
        List<Row> selected = IntStream.of(table.getSelectionIndices())
                .sorted()
                .map(i -> (int) (first - page.offset()) + i)
                .filter(i -> i >= 0 && i < page.rows().size())
                .mapToObj(page.rows()::get)
                .toList();
        shown.ifPresent(rows -> new BackgroundJob(table.getDisplay(), onMessage)
                .run(
                        "Copying rows",
                        monitor -> RowsText.of(
                                rows.table(),
                                all ? rows.count() : selected.size(),
                                count -> all ? rows.page(0, count, monitor) : selected),
                        text -> {
                            Widgets.copy(Display.getCurrent(), text, TextTransfer.getInstance());
                            onMessage.accept(
                                    "Copied " + Formats.count(all ? rows.count() : selected.size(), "row") + ".");
                        }));
    }

    private void columns(org.chartwright.data.Table source) {
        table.setRedraw(false);
        clear();
        new TableColumn(table, SWT.RIGHT)
                .setWidth(28 + 9 * Formats.number(source.rows()).length());
        List<Field> fields = source.fields();
        for (int i = 0; i < Math.min(MAX_COLUMNS, fields.size()); i++) {
            int index = i;
            Field field = fields.get(i);
            TableColumn column = new TableColumn(table, field.type() == FieldType.QUANTITATIVE ? SWT.RIGHT : SWT.LEFT);
            column.setText(Widgets.plain(field.name()));
            column.addListener(SWT.Selection, event -> sort(index));
            column.setWidth(40
                    + 8
                            * Math.min(
                                    32,
                                    Math.max(
                                            field.name().length(),
                                            page.rows().stream()
                                                    .limit(30)
                                                    .mapToInt(row -> cell(field, row, index)
                                                            .length())
                                                    .max()
                                                    .orElse(0))));
        }
        // The last column takes what is left, which would pull its numbers far from the rest.
        new TableColumn(table, SWT.LEFT).setWidth(16);
        table.setRedraw(true);
    }

    private static String cell(Field field, Row row, int index) {
        String text = row.find(index)
                .map(value -> value instanceof Double number
                                && field.kind() == Column.Kind.NUMBER
                                && !field.type().isCategory()
                        ? Formats.plain(number)
                        : field.format(value))
                .orElse("");
        return text.length() > 300 ? text.substring(0, 300) + "…" : text;
    }

    private long count() {
        return shown.map(Rows::count).orElse(0L);
    }

    private int visible() {
        return Math.max(1, (table.getSize().y - table.getHeaderHeight() - 6) / Math.max(1, table.getItemHeight()));
    }

    private double rowsPerStep() {
        return Math.max(1, (double) count() / SCROLL_STEPS);
    }

    private void scrollTo(long wanted) {
        if (shown.isEmpty()) {
            return;
        }
        Rows rows = shown.get();
        int length = (int) Math.min(visible(), rows.count());
        long before = first;
        first = Math.max(0, Math.min(wanted, rows.count() - length));
        if (first != before && table.getSelectionCount() > 1) {
            table.deselectAll();
        }
        slider.setValues(
                (int) Math.round(first / rowsPerStep()),
                0,
                (int) Math.max(1, Math.round(rows.count() / rowsPerStep())),
                Math.max(1, (int) (length / rowsPerStep())),
                1,
                Math.max(1, length));
        slider.setVisible(rows.count() > length);
        if (first >= page.offset()
                && first + length <= page.offset() + page.rows().size()) {
            fill(rows, length);
        } else {
            long offset = Math.max(0, first - FETCHED / 4);
            job.runNext(monitor -> new Page(offset, rows.page(offset, FETCHED + length, monitor)), fetched -> {
                // A live table may have shrunk, and an empty page must not be asked for again and again.
                if (shown.equals(Optional.of(rows))
                        && fetched.rows().size() >= Math.min(FETCHED, rows.count() - offset)) {
                    page = fetched;
                    scrollTo(first);
                }
            });
        }
    }

    private void fill(Rows rows, int length) {
        table.setItemCount(length);
        List<Field> fields = rows.table().fields();
        for (int i = 0; i < length; i++) {
            Row row = page.rows().get((int) (first - page.offset()) + i);
            table.getItem(i)
                    .setText(Stream.concat(
                                    Stream.of(Formats.number(first + i + 1.0)),
                                    IntStream.range(0, table.getColumnCount() - 2)
                                            .mapToObj(column -> cell(fields.get(column), row, column)))
                            .toArray(String[]::new));
        }
    }
}
