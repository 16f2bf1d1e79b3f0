package org.chartwright.data.related.pieces;

import java.util.List;
import java.util.Optional;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.chartwright.data.Column;
import org.chartwright.data.Expr;
import org.chartwright.data.Query;
import org.chartwright.data.Row;
import org.chartwright.data.Store;
import org.chartwright.data.model.Part;
import org.chartwright.data.sql.engine.Contents;
import org.chartwright.data.sql.engine.DuckDb;
import org.chartwright.data.sql.engine.Relation;
import org.chartwright.data.sql.engine.SqlStore;
import org.eclipse.core.runtime.IProgressMonitor;

/** An embedded engine into which tables are copied from wherever their importers put them. */
public final class Workshop {
    private final DuckDb duck = new DuckDb();
    private final Engine engine;
    private final AtomicInteger made = new AtomicInteger();

    public Workshop(IProgressMonitor monitor) {
        engine = new Engine(duck.database(), duck.dialect(), Optional.of(duck), monitor);
    }

    public Engine engine() {
        return engine;
    }

    /** Copies a store's rows. The store can be closed afterwards. */
    public Piece take(Store store, Part part, String file, String label) {
        Relation relation =
                store instanceof SqlStore own && DuckDb.speaks(own.dialect()) ? exported(own) : paged(store);
        List<Column> columns = relation.columns();
        Row counts = engine.row(IntStream.range(0, columns.size())
                .mapToObj(i -> ", count(c" + i + ")")
                .collect(Collectors.joining("", "SELECT count(*)", " FROM " + relation.sql())));
        return new Piece(
                part.name(),
                file,
                label,
                part.ofDatabase(),
                relation,
                (long) counts.number(0),
                IntStream.range(0, columns.size())
                        .filter(i -> counts.number(i + 1) == 0)
                        .mapToObj(i -> columns.get(i).name())
                        .collect(Collectors.toSet()),
                store instanceof SqlStore own
                        ? own.contents()
                        : new Contents(
                                store.notes(),
                                columns.stream()
                                        .collect(Collectors.toMap(Column::name, column -> store.order(column.name())))),
                part.declared(),
                List.of());
    }

    /** It waits in a file, since a table for each of many small pieces would take far more memory than their rows. */
    private Relation exported(SqlStore store) {
        String file = duck.dialect()
                .literal(duck.folder().resolve(free() + ".parquet").toString());
        store.database()
                .execute(
                        "COPY (SELECT * FROM " + store.whole(true).sql() + ") TO " + file
                                + " (FORMAT parquet, COMPRESSION uncompressed)",
                        engine.monitor());
        return new Relation("read_parquet(" + file + ", hive_partitioning = false)", store.columns());
    }

    private Relation paged(Store store) {
        List<Column> columns = store.columns();
        String table = free();
        Query all = Query.of(
                columns.stream()
                        .<Expr>map(column -> new Expr.Ref(column.name()))
                        .toList(),
                List.of());
        duck.createTable(
                table,
                columns,
                taker -> {
                    if (store instanceof SqlStore server) {
                        server.stream(all, taker, engine.monitor());
                        return;
                    }
                    int size = Query.MAX_ROWS;
                    for (long offset = 0; size == Query.MAX_ROWS; offset += size) {
                        List<Row> page = store.query(all.page(offset, size), engine.monitor());
                        page.forEach(taker);
                        size = page.size();
                    }
                },
                engine.monitor());
        return new Relation(
                IntStream.range(0, columns.size())
                        .mapToObj(i -> (columns.get(i).kind() == Column.Kind.TIME
                                        ? duck.dialect().timestamp("c" + i)
                                        : "c" + i)
                                + " AS c" + i)
                        .collect(Collectors.joining(", ", "(SELECT ", " FROM " + table + ")")),
                columns);
    }

    private String free() {
        return "piece" + made.incrementAndGet();
    }
}
