package org.chartwright.data.internal;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.chartwright.core.DataException;
import org.chartwright.core.Watchdog;
import org.chartwright.data.Column;
import org.chartwright.data.Expr;
import org.chartwright.data.Filter;
import org.chartwright.data.Measure;
import org.chartwright.data.Query;
import org.chartwright.data.Row;
import org.chartwright.data.Source;
import org.chartwright.data.Store;
import org.eclipse.core.runtime.IProgressMonitor;
import org.eclipse.jdt.annotation.Nullable;

/** A store with its sample and the statistics of its columns. The number of queries does not depend on its rows. */
public final class Profile {
    private static final int WHOLE_ROWS = 20_000;
    private static final int SAMPLE_ROWS = 10_000;
    private static final int SAMPLE_CELLS = 1_000_000;
    private static final int COLUMNS_PER_QUERY = 100;

    private final Store store;
    private final MemoryEngine memory;
    private final boolean whole;
    private final List<Stats> stats;

    private final @Nullable Profile root;

    private Profile(Store store, List<Filter> filters, long rows, @Nullable Profile root, IProgressMonitor monitor) {
        this.store = store;
        this.root = root;
        List<Column> columns = store.columns();
        int affordable = SAMPLE_CELLS / columns.size();
        whole = rows <= Math.min(WHOLE_ROWS, affordable);
        if (root != null && root.whole) {
            memory = root.memory;
        } else {
            List<Expr> all = columns.stream()
                    .<Expr>map(column -> new Expr.Ref(column.name()))
                    .toList();
            memory = MemoryEngine.of(
                    columns,
                    whole
                            ? store.query(Query.of(all, List.of()).where(filters), monitor)
                            : store.sample(filters, Math.min(SAMPLE_ROWS, affordable), rows, monitor));
        }
        stats = measure(filters, monitor);
    }

    public static Profile of(Store store, Source source, IProgressMonitor monitor) {
        long rows = (long) store.query(Query.of(Measure.ROWS), monitor).get(0).number(0);
        if (rows == 0 || store.columns().isEmpty()) {
            throw new DataException(source.name() + " has no rows of data. Add at least one.");
        }
        return new Profile(store, List.of(), rows, null, monitor);
    }

    /** The rows that pass the filters, if any do. They get a sample of their own, since they may be a small part. */
    Optional<Profile> where(List<Filter> filters, IProgressMonitor monitor) {
        long rows = (long) root().query(Query.of(Measure.ROWS).where(filters), false, monitor)
                .get(0)
                .number(0);
        return rows == 0 ? Optional.empty() : Optional.of(new Profile(store, filters, rows, root(), monitor));
    }

    /** The profile of all rows. */
    Profile root() {
        Profile all = root;
        return all == null ? this : all;
    }

    Store store() {
        return store;
    }

    /** Whether the sample holds every row. */
    boolean whole() {
        return whole;
    }

    List<Stats> stats() {
        return stats;
    }

    List<Row> query(Query query, boolean sampled, IProgressMonitor monitor) {
        return whole || sampled ? memory.query(query) : store.query(query, monitor);
    }

    private List<Stats> measure(List<Filter> filters, IProgressMonitor monitor) {
        List<Stats> all = new ArrayList<>();
        List<Column> columns = store.columns();
        for (int from = 0; from < columns.size(); from += COLUMNS_PER_QUERY) {
            List<Column> batch = columns.subList(from, Math.min(columns.size(), from + COLUMNS_PER_QUERY));
            List<Measure> measures = new ArrayList<>(List.of(Measure.ROWS));
            for (Column column : batch) {
                Expr value = new Expr.Ref(column.name());
                measures.add(Measure.of(Measure.Statistic.COUNT, value));
                measures.add(Measure.of(Measure.Statistic.DISTINCT, value));
                if (column.kind() != Column.Kind.TEXT) {
                    measures.add(Measure.of(Measure.Statistic.MIN, value));
                    measures.add(Measure.of(Measure.Statistic.MAX, value));
                }
            }
            Watchdog.check(monitor);
            Row row = query(Query.of(List.of(), measures).where(filters), false, monitor)
                    .get(0);
            long rows = (long) row.number(0);
            int at = 1;
            for (Column column : batch) {
                Expr value = new Expr.Ref(column.name());
                long missing = rows - (long) row.number(at++);
                long distinct = (long) row.number(at++);
                boolean text = column.kind() == Column.Kind.TEXT;
                double min = text ? Double.NaN : row.number(at++);
                double max = text ? Double.NaN : row.number(at++);
                List<Object> values =
                        text || distinct <= Stats.MAX_LEVELS ? values(value, distinct, filters, monitor) : List.of();
                all.add(new Stats(
                        rows,
                        missing,
                        distinct,
                        min,
                        max,
                        text ? new double[0] : memory.sorted(value, filters),
                        values));
            }
        }
        return all;
    }

    private List<Object> values(Expr value, long distinct, List<Filter> filters, IProgressMonitor monitor) {
        Query query =
                Query.of(List.of(value), List.of(Measure.ROWS)).where(filters).where(Filter.present(value));
        List<Row> groups = memory.query(query);
        if (groups.size() < distinct && (distinct <= Stats.MAX_LEVELS || groups.isEmpty())) {
            groups = store.query(query.top(Stats.MAX_LEVELS, 0), monitor);
        }
        return groups.stream().sorted().map(row -> row.value(0)).toList();
    }
}
