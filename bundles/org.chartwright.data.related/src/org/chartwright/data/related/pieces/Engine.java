package org.chartwright.data.related.pieces;

import java.util.List;
import java.util.Optional;
import org.chartwright.data.Expr;
import org.chartwright.data.Query;
import org.chartwright.data.Row;
import org.chartwright.data.sql.Dialect;
import org.chartwright.data.sql.engine.Database;
import org.chartwright.data.sql.engine.DuckDb;
import org.chartwright.data.sql.engine.SqlStore;
import org.eclipse.core.runtime.IProgressMonitor;

/**
 * The database that holds all pieces.
 *
 * @param workshop the same, if it is ours to make tables in
 */
public record Engine(Database database, Dialect dialect, Optional<DuckDb> workshop, IProgressMonitor monitor) {
    public List<Row> rows(String sql) {
        return database.rows(sql, monitor);
    }

    public Row row(String sql) {
        return rows(sql).get(0);
    }

    public long count(String from) {
        return (long) row("SELECT count(*) FROM " + from + " counted").number(0);
    }

    /** The first rows of a piece. */
    public List<Row> head(Piece piece, int count) {
        return new SqlStore(database, dialect, piece.relation(), piece.contents())
                .query(
                        Query.of(
                                        piece.columns().stream()
                                                .<Expr>map(column -> new Expr.Ref(column.name()))
                                                .toList(),
                                        List.of())
                                .page(0, count),
                        monitor);
    }

    /** Whether a relation's rows come in the same order each time. */
    public boolean keepsOrder() {
        return DuckDb.speaks(dialect);
    }

    public String text(String sql) {
        return dialect.asText(sql, "varchar");
    }

    /** A double as text, without a decimal point if it is whole. */
    public String digits(String number) {
        return "CASE WHEN " + number + " = floor(" + number + ") AND abs(" + number + ") < " + dialect.literal(1e18)
                + " THEN " + text("CAST(" + number + " AS BIGINT)") + " ELSE " + text(number) + " END";
    }
}
