package org.chartwright.data.clean.stacking;

import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.function.Consumer;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.chartwright.data.Column;
import org.chartwright.data.Source;
import org.chartwright.data.clean.internal.cells.Cell;
import org.chartwright.data.clean.internal.columns.Converted;
import org.chartwright.data.clean.internal.loading.Loading;
import org.chartwright.data.clean.internal.loading.Staged;
import org.chartwright.data.clean.internal.mending.ColumnCleaning;
import org.chartwright.data.model.CleaningStep;
import org.chartwright.data.sql.engine.DuckDb;
import org.chartwright.data.sql.engine.Relation;
import org.eclipse.core.runtime.IProgressMonitor;

/**
 * Cleans stacked rows as one table. That settles what no single file shows: a category that two of them spell
 * differently, a column that only some hold as numbers, and a time whose parts vary only from file to file.
 */
public final class Recleaning {
    /** SQL for what stands before a number or time that is given as text, so that it is not guessed at again. */
    public static final String TYPED = "chr(" + (int) Cell.TYPED + ")";

    private Recleaning() {}

    /**
     * Fills a new table.
     *
     * @param selects queries that all give the columns c0, c1 and so on
     * @param added how many of the last columns are ours, and stay as they are
     */
    public record Order(Source source, List<Column> columns, int added, List<String> selects, String table) {}

    public static Relation run(
            Order order,
            DuckDb engine,
            Consumer<String> notes,
            Consumer<CleaningStep.Taken> steps,
            IProgressMonitor monitor) {
        // What goes by the order of rows has been seen to in each file.
        Set<CleaningStep> undone = CleaningStep.undone(order.source);
        undone.addAll(Set.of(
                CleaningStep.TOTALS,
                CleaningStep.FILL_DOWN,
                CleaningStep.FIRST_LINES,
                CleaningStep.BALANCES,
                CleaningStep.MIXED_PERIODS,
                CleaningStep.FILE_ORDER));
        Loading loading = new Loading(CleaningStep.without(order.source, undone), () -> engine, monitor);
        loading.execute("CREATE OR REPLACE TABLE raw AS " + order.selects.get(0));
        order.selects.stream().skip(1).forEach(select -> loading.execute("INSERT INTO raw " + select));
        int own = order.columns.size() - order.added;
        Staged staged =
                new Staged(order.columns.subList(0, own), "rowid + 1", "stacked row", Optional.empty(), false, true);
        Relation clean = Converted.relation(Stream.concat(
                        new ColumnCleaning(loading, staged).run().stream(),
                        IntStream.range(own, order.columns.size())
                                .mapToObj(i -> new Converted(order.columns.get(i), "c" + i)))
                .toList());
        loading.execute("CREATE TABLE " + order.table + " AS SELECT * FROM " + clean.sql());
        loading.execute("DROP TABLE raw");
        loading.notes.forEach(notes);
        loading.cleaning.forEach(steps);
        return new Relation(order.table, clean.columns());
    }
}
