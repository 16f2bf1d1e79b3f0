package org.chartwright.data.sql.engine;

import java.util.ArrayList;
import java.util.Collections;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.stream.Collectors;
import org.chartwright.core.Parallel;
import org.chartwright.data.Column;
import org.chartwright.data.Filter;
import org.chartwright.data.Query;
import org.chartwright.data.Row;
import org.chartwright.data.Store;
import org.chartwright.data.model.CleaningStep;
import org.chartwright.data.model.DataModel;
import org.chartwright.data.model.Mentions;
import org.chartwright.data.sql.Dialect;
import org.eclipse.core.runtime.IProgressMonitor;
import org.eclipse.jdt.annotation.Nullable;

/** A store whose rows are a relation in a database, which it owns. */
public final class SqlStore implements Store, DataModel.Holder {
    private final Database database;
    private final Dialect dialect;
    private final Relations relations;
    private final Contents contents;

    public SqlStore(Database database, Dialect dialect, Relations relations, Contents contents) {
        this.database = database;
        this.dialect = dialect;
        this.relations = relations;
        this.contents = contents;
    }

    public Database database() {
        return database;
    }

    public Dialect dialect() {
        return dialect;
    }

    public Contents contents() {
        return contents;
    }

    /** All of its rows and columns. */
    public Relation whole(boolean inOrder) {
        return relations.with(columns().stream().map(Column::name).collect(Collectors.toSet()), inOrder);
    }

    @Override
    public List<Column> columns() {
        return relations.columns();
    }

    @Override
    public List<String> notes() {
        return contents.notes();
    }

    @Override
    public List<String> order(String column) {
        return contents.orders().getOrDefault(column, List.of());
    }

    @Override
    public DataModel model() {
        return contents.model();
    }

    @Override
    public List<CleaningStep.Taken> cleaning() {
        return contents.cleaning();
    }

    @Override
    public List<Row> query(Query query, IProgressMonitor monitor) {
        Relation rows = rowsOf(query);
        return new ScanPlan(dialect).needsLanes(query)
                ? together(rows, List.of(query), monitor).get(0)
                : database.rows(new SqlWriter(dialect, rows, query.fold(), query.folded()).select(query), monitor);
    }

    /** Hands over all rows of a query without measures, however many they are. */
    public void stream(Query query, Consumer<Row> taker, IProgressMonitor monitor) {
        SqlValues values = new SqlValues(dialect, columns());
        Database.Form[] forms = query.keys().stream()
                .map(key -> values.isText(key) ? Database.Form.TEXT : Database.Form.NUMBER)
                .toArray(Database.Form[]::new);
        database.stream(
                new SqlWriter(dialect, rowsOf(query), query.fold(), query.folded()).unpaged(query),
                result -> {
                    taker.accept(Database.read(result, forms));
                    return true;
                },
                monitor);
    }

    /** What a query is asked of: the stored rows, or the groups of an inner query. */
    private Relation rowsOf(Query query) {
        return query.groups()
                .map(inner -> new SqlWriter(dialect, rowsOf(inner), inner.fold(), inner.folded()).groups(inner))
                .orElseGet(() -> rowsOf(List.of(query)));
    }

    private Relation rowsOf(List<Query> queries) {
        return relations.with(
                queries.stream().flatMap(Mentions::in).collect(Collectors.toSet()),
                queries.stream()
                        .anyMatch(query ->
                                query.measures().isEmpty() && query.order().isEmpty()));
    }

    @Override
    public boolean groupsTwice() {
        return true;
    }

    @Override
    public boolean sharesScans() {
        return dialect.sharesScans();
    }

    @Override
    public Map<Query, List<Row>> queryAll(List<Query> queries, IProgressMonitor monitor) {
        List<List<Query>> scans = new ScanPlan(dialect).pack(queries);
        List<List<List<Row>>> found = Parallel.map(
                scans,
                1,
                scan -> scan.size() == 1 ? List.of(query(scan.get(0), monitor)) : together(rowsOf(scan), scan, monitor),
                monitor);
        Map<Query, List<Row>> answers = new HashMap<>();
        for (int s = 0; s < scans.size(); s++) {
            boolean whole = found.get(s).stream().mapToInt(List::size).sum() < Query.MAX_ROWS;
            for (int q = 0; whole && q < scans.get(s).size(); q++) {
                answers.put(scans.get(s).get(q), found.get(s).get(q));
            }
        }
        return answers;
    }

    private List<List<Row>> together(Relation rows, List<Query> queries, IProgressMonitor monitor) {
        SharedScan scan = new SharedScan(dialect, rows, queries);
        return scan.answers(database.rows(scan.sql(), monitor));
    }

    @Override
    public List<Row> sample(List<Filter> filters, int size, long rows, IProgressMonitor monitor) {
        SqlWriter writer = new SqlWriter(dialect, whole(false), Optional.empty(), List.of());
        double chance = (double) size / rows;
        List<Row> drawn =
                database.rows(writer.sample(columns(), relations.ownColumns(), filters, chance, 2 * size), monitor);
        // Equal rows hash alike and come all or not at all. Where they are many, they are drawn by their count.
        if (Math.abs(drawn.size() - size) < size / 5 && new HashSet<>(drawn).size() > 0.9 * drawn.size()) {
            return drawn;
        }
        List<Row> sample = new ArrayList<>();
        int width = columns().size();
        for (Row counted : database.rows(writer.sampleDistinct(columns(), filters, chance, 2 * size), monitor)) {
            @Nullable Object[] values = new @Nullable Object[width];
            for (int i = 0; i < width; i++) {
                values[i] = counted.get(i);
            }
            sample.addAll(Collections.nCopies((int) counted.number(width), new Row(values)));
        }
        return sample;
    }

    @Override
    public void close() {
        database.close();
    }
}
