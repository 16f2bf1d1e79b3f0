package org.chartwright.data.internal;

import static java.util.Objects.requireNonNull;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.concurrent.atomic.AtomicReference;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.chartwright.core.DataException;
import org.chartwright.core.Parallel;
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
    private static final int SAMPLE_ROWS = 6000;
    private static final int SAMPLE_CELLS = 1_000_000;
    private static final int COLUMNS_PER_QUERY = 25;
    private static final int MEASURES = 4;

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
        List<Query> batches = new ArrayList<>();
        for (int from = 0; from < columns.size(); from += COLUMNS_PER_QUERY) {
            batches.add(counting(columns.subList(from, Math.min(columns.size(), from + COLUMNS_PER_QUERY)))
                    .where(filters));
        }
        List<Row> counted;
        if (whole) {
            List<Expr> all = columns.stream()
                    .<Expr>map(column -> new Expr.Ref(column.name()))
                    .toList();
            MemoryEngine engine = root != null && root.whole
                    ? root.memory
                    : MemoryEngine.of(
                            columns, store.query(Query.of(all, List.of()).where(filters), monitor));
            memory = engine;
            counted = batches.stream().map(batch -> engine.query(batch).get(0)).toList();
        } else {
            // The sample is drawn while the store counts.
            AtomicReference<@Nullable MemoryEngine> drawn = new AtomicReference<>();
            counted = Parallel.map(
                            IntStream.range(-1, batches.size()).boxed().toList(),
                            1,
                            i -> {
                                if (i < 0) {
                                    drawn.set(MemoryEngine.of(
                                            columns,
                                            store.sample(filters, Math.min(SAMPLE_ROWS, affordable), rows, monitor)));
                                }
                                return i < 0 ? List.<Row>of() : store.query(batches.get(i), monitor);
                            },
                            monitor)
                    .stream()
                    .flatMap(List::stream)
                    .toList();
            memory = requireNonNull(drawn.get());
        }
        stats = Parallel.map(
                IntStream.range(0, columns.size()).boxed().toList(),
                4,
                i -> stats(
                        columns.get(i),
                        counted.get(i / COLUMNS_PER_QUERY),
                        1 + MEASURES * (i % COLUMNS_PER_QUERY),
                        filters,
                        monitor),
                monitor);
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

    /** The rows, then for each column its count, distinct count, least and greatest; a text has the count for those. */
    private static Query counting(List<Column> columns) {
        List<Measure> measures = new ArrayList<>(List.of(Measure.ROWS));
        for (Column column : columns) {
            boolean text = column.kind() == Column.Kind.TEXT;
            Stream.of(
                            Measure.Statistic.COUNT,
                            Measure.Statistic.DISTINCT,
                            text ? Measure.Statistic.COUNT : Measure.Statistic.MIN,
                            text ? Measure.Statistic.COUNT : Measure.Statistic.MAX)
                    .forEach(statistic -> measures.add(Measure.of(statistic, new Expr.Ref(column.name()))));
        }
        return Query.of(List.of(), measures);
    }

    private Stats stats(Column column, Row counted, int at, List<Filter> filters, IProgressMonitor monitor) {
        Expr value = new Expr.Ref(column.name());
        boolean text = column.kind() == Column.Kind.TEXT;
        long rows = (long) counted.number(0);
        long distinct = (long) counted.number(at + 1);
        return new Stats(
                rows,
                rows - (long) counted.number(at),
                distinct,
                text ? Double.NaN : counted.number(at + 2),
                text ? Double.NaN : counted.number(at + 3),
                text ? new double[0] : memory.sorted(value, filters),
                text || distinct <= Stats.MAX_LEVELS ? values(value, distinct, filters, monitor) : List.of());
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
