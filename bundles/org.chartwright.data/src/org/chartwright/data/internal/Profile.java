package org.chartwright.data.internal;

import java.util.List;
import java.util.Optional;
import org.chartwright.core.DataException;
import org.chartwright.core.Memo;
import org.chartwright.data.Column;
import org.chartwright.data.Expr;
import org.chartwright.data.FieldType;
import org.chartwright.data.Filter;
import org.chartwright.data.Gloss;
import org.chartwright.data.Measure;
import org.chartwright.data.Query;
import org.chartwright.data.Row;
import org.chartwright.data.Source;
import org.chartwright.data.Store;
import org.chartwright.data.model.CleaningStep;
import org.chartwright.data.model.DataModel;
import org.chartwright.data.model.FullNames;
import org.eclipse.core.runtime.IProgressMonitor;
import org.eclipse.jdt.annotation.Nullable;

/** Some rows of a store, with a sample and a {@link Census} of them. */
public final class Profile {
    private static final int WHOLE_ROWS = 20_000;
    private static final int SAMPLE_ROWS = 6000;
    private static final int SAMPLE_CELLS = 1_000_000;
    /** A part borrows the sample of all rows if that has this many of its own. */
    private static final int BORROWED_ROWS = 500;

    private static final int ROWS_PER_GROUP = 50;

    /** A column or a derived field. */
    record Value(Expr expr, boolean text) {}

    private final Store store;
    private final List<Filter> filters;
    private final long rows;
    private final boolean whole;
    private final @Nullable Profile root;
    private final Census census;
    private final Aggregates aggregates;
    private final Memo memo = new Memo();
    private volatile @Nullable MemoryEngine memory;

    private Profile(Store store, Aggregates aggregates, List<Filter> filters, long rows, @Nullable Profile root) {
        this.store = store;
        this.aggregates = aggregates;
        this.filters = filters;
        this.rows = rows;
        this.root = root;
        census = new Census(this, filters);
        whole = rows <= Math.min(WHOLE_ROWS, SAMPLE_CELLS / store.columns().size());
    }

    public static Profile of(Store store, Source source, IProgressMonitor monitor) {
        Aggregates aggregates = new Aggregates(store);
        List<Value> values = store.columns().stream().map(Profile::value).toList();
        aggregates.fetch(Census.counting(values), monitor);
        long rows =
                (long) aggregates.query(Query.of(Measure.ROWS), monitor).get(0).number(0);
        if (rows == 0 || store.columns().isEmpty()) {
            throw new DataException(source.name() + " has no rows of data. Add at least one.");
        }
        Profile profile = new Profile(store, aggregates, List.of(), rows, null);
        profile.census.measure(values, monitor);
        return profile;
    }

    static Value value(Column column) {
        return new Value(new Expr.Ref(column.name()), column.kind() == Column.Kind.TEXT);
    }

    static Value value(Column column, Gloss gloss) {
        Value stored = value(column);
        return new Value(Glossing.present(stored.expr(), column.kind(), gloss), stored.text());
    }

    public DataModel model() {
        return DataModel.of(store);
    }

    public List<String> columnNames() {
        return store.columns().stream().map(Column::name).toList();
    }

    /** A source that names each of these columns in full. */
    public Source inFull(Source source) {
        return FullNames.of(model(), columnNames(), source.formulas()).in(source);
    }

    /** Whether these rows, imported for one source, are those of another too. */
    boolean serves(Source imported, Source other) {
        if (!other.location().equals(imported.location()) || !other.options().equals(imported.options())) {
            return false;
        }
        Source full = inFull(other);
        // Turning text into numbers or times, or back, is the importer's work.
        return store.columns().stream().allMatch(column -> {
            Optional<FieldType> wanted = full.override(column.name()).type();
            return wanted.equals(imported.override(column.name()).type())
                    || column.kind() == Column.Kind.TEXT
                            && wanted.filter(type -> type != FieldType.QUANTITATIVE && type != FieldType.TEMPORAL)
                                    .isPresent();
        });
    }

    /** How many of all rows pass some filters. */
    long count(List<Filter> all, IProgressMonitor monitor) {
        Query query = Query.of(Measure.ROWS).where(all);
        return root().memo.get(query, () ->
                (long) root().query(query, false, monitor).get(0).number(0));
    }

    /**
     * The rows that pass the filters, if any do.
     *
     * @param ownSample whether they get a full sample of their own, even where that of all rows has enough of them
     */
    Optional<Profile> where(List<Filter> all, boolean ownSample, IProgressMonitor monitor) {
        long passing = count(all, monitor);
        return passing == 0
                ? Optional.empty()
                : Optional.of(root().memo.get(List.of(all, ownSample), () -> {
                    Profile part = new Profile(store, aggregates, all, passing, root());
                    if (root().whole
                            || !ownSample
                                    && !part.whole
                                    && root().query(Query.of(Measure.ROWS).where(all), true, monitor)
                                                    .get(0)
                                                    .number(0)
                                            >= BORROWED_ROWS) {
                        part.memory = root().memory(monitor);
                    }
                    return part;
                }));
    }

    /** The profile of all rows. */
    Profile root() {
        Profile all = root;
        return all == null ? this : all;
    }

    Store store() {
        return store;
    }

    long rows() {
        return rows;
    }

    /** Whether the sample holds every row. */
    boolean whole() {
        return whole;
    }

    List<Row> query(Query query, boolean sampled, IProgressMonitor monitor) {
        if (query.groups().isPresent()) {
            Query inner = Regrouping.innermost(query);
            return whole || sampled || !store.groupsTwice() || aggregates.knows(inner)
                    ? Regrouping.inHeap(query, query(inner, sampled, monitor))
                    : store.query(query, monitor);
        }
        return whole || sampled
                ? memory(monitor).query(query)
                : aggregates.query(query, () -> byColumns(query), monitor);
    }

    /** A finer query that serves others too. */
    Optional<Query> byColumns(Query query) {
        return Rollup.byColumns(query, filters, this::makeFewGroups);
    }

    /** Whether the census shows that some keys make so few groups that merging them costs less than a scan. */
    boolean makeFewGroups(List<Expr> keys) {
        double groups = keys.stream().mapToDouble(root().census::groups).reduce(1, (a, b) -> a * b);
        return groups > 0 && groups <= Math.min(Aggregates.MOST_GROUPS, (double) rows / ROWS_PER_GROUP);
    }

    Census census() {
        return census;
    }

    Aggregates aggregates() {
        return aggregates;
    }

    /** The sample's answer, with its counts and sums scaled up to all rows. */
    List<Row> estimate(Query query, IProgressMonitor monitor) {
        double factor = rows / sampledRows(monitor);
        int keys = query.keys().size();
        return memory(monitor).query(query).stream()
                .map(row -> Rows.of(
                        row.size(),
                        i -> i < keys || row.get(i) == null
                                ? row.get(i)
                                : switch (query.measures().get(i - keys).statistic()) {
                                    case ROWS, COUNT -> (Object) Math.rint(factor * row.number(i));
                                    case SUM -> (Object) (factor * row.number(i));
                                    default -> row.get(i);
                                }))
                .toList();
    }

    /** How many of its rows the sample has. */
    double sampledRows(IProgressMonitor monitor) {
        return memory(monitor)
                .query(Query.of(Measure.ROWS).where(filters))
                .get(0)
                .number(0);
    }

    /** The sample, which is drawn on first use. */
    synchronized MemoryEngine memory(IProgressMonitor monitor) {
        MemoryEngine engine = memory;
        if (engine == null) {
            List<Column> columns = store.columns();
            engine = MemoryEngine.of(
                    columns,
                    whole
                            ? store.query(
                                    Query.of(
                                                    columns.stream()
                                                            .map(column -> value(column)
                                                                    .expr())
                                                            .toList(),
                                                    List.of())
                                            .where(filters),
                                    monitor)
                            : store.sample(
                                    filters, Math.min(SAMPLE_ROWS, SAMPLE_CELLS / columns.size()), rows, monitor));
            memory = engine;
        }
        return engine;
    }

    /** What cleaning did to the store's rows. */
    public List<CleaningStep.Taken> cleaning() {
        return store() instanceof DataModel.Holder holder ? holder.cleaning() : List.of();
    }
}
