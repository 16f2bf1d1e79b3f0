package org.chartwright.data.sql.engine;

import java.sql.ResultSet;
import java.sql.ResultSetMetaData;
import java.sql.Types;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.chartwright.data.Column;
import org.chartwright.data.Importers;
import org.chartwright.data.Notation;
import org.chartwright.data.Row;
import org.chartwright.data.sql.Dialect;
import org.eclipse.core.runtime.IProgressMonitor;

/**
 * How one column of a table or query is read as a number, a time or a text.
 *
 * @param alias what {@link #aliased} calls it
 * @param type the database's name for its type, in lower case
 */
public record Cast(Column column, String alias, String type, String sql) {
    private static final double EXACT = 1L << 53;

    /** One for each column, by the types that the database reports. */
    private static List<Cast> all(Database database, Dialect dialect, String from, IProgressMonitor monitor) {
        return database.run(
                statement -> {
                    try (ResultSet empty = statement.executeQuery("SELECT * FROM " + from + " s WHERE 1 = 0")) {
                        ResultSetMetaData meta = empty.getMetaData();
                        if (meta.getColumnCount() > Importers.MAX_COLUMNS) {
                            throw Relation.tooWide();
                        }
                        List<Cast> casts = new ArrayList<>();
                        for (int i = 1; i <= meta.getColumnCount(); i++) {
                            String type = meta.getColumnTypeName(i).toLowerCase(Locale.ROOT);
                            casts.add(of(
                                    dialect,
                                    new Column(meta.getColumnLabel(i), kind(meta.getColumnType(i), type), ""),
                                    alias(i - 1),
                                    type));
                        }
                        return casts;
                    }
                },
                monitor);
    }

    /**
     * The same, but whole numbers that a double cannot tell apart are text.
     *
     * @param looked how many rows are looked at for those, from the start
     */
    public static List<Cast> exact(
            Database database, Dialect dialect, String from, int looked, IProgressMonitor monitor) {
        List<Cast> all = all(database, dialect, from, monitor);
        List<Cast> wide = all.stream()
                .filter(cast -> cast.type.matches("u?(big|huge)int|int8|bigserial|decimal\\((1[6-9]|[23]\\d), ?0\\)"))
                .toList();
        if (wide.isEmpty()) {
            return all;
        }
        Row largest = database.rows(
                        wide.stream()
                                        .map(cast -> "max(abs(" + SqlValues.real(cast.alias) + "))")
                                        .collect(Collectors.joining(", ", "SELECT ", " FROM (SELECT "))
                                + wide.stream().map(Cast::alias).collect(Collectors.joining(", ")) + " FROM "
                                + aliased(from, all.size()) + " " + dialect.page(0, looked) + ") w",
                        monitor)
                .get(0);
        return all.stream()
                .map(cast -> wide.contains(cast) && largest.number(wide.indexOf(cast)) >= EXACT
                        ? of(dialect, new Column(cast.column.name(), Column.Kind.TEXT, ""), cast.alias, cast.type)
                        : cast)
                .toList();
    }

    /** What follows FROM, with the columns named by their position. */
    public static String aliased(String from, int width) {
        return IntStream.range(0, width).mapToObj(Cast::alias).collect(Collectors.joining(", ", from + " s (", ")"));
    }

    private static String alias(int position) {
        return "s" + position;
    }

    private static Cast of(Dialect dialect, Column column, String alias, String type) {
        Optional<String> seconds = dialect.asSeconds(alias, type);
        if (seconds.isPresent()) {
            return new Cast(
                    new Column(column.name(), Column.Kind.NUMBER, "s", Notation.DURATION, List.of()),
                    alias,
                    type,
                    dialect.asNumber(seconds.get()));
        }
        String sql =
                switch (column.kind()) {
                    // A float goes through its text, so that 0.1 stays 0.1 as a double.
                    case NUMBER ->
                        dialect.asNumber(
                                type.matches("real|float4?|money")
                                        ? "CAST(" + alias + " AS " + (type.equals("money") ? "NUMERIC)" : "VARCHAR)")
                                        : alias);
                    case TIME -> dialect.asTime(alias, type.contains("with time zone") || type.equals("timestamptz"));
                    case TEXT -> "nullif(" + dialect.asText(alias, type) + ", '')";
                };
        return new Cast(column, alias, type, sql);
    }

    /** The same under another name. */
    public Cast named(String name) {
        return new Cast(
                new Column(name, column.kind(), column.unit(), column.notation(), column.parts()), alias, type, sql);
    }

    private static Column.Kind kind(int jdbcType, String name) {
        return switch (jdbcType) {
            case Types.TINYINT,
                    Types.SMALLINT,
                    Types.INTEGER,
                    Types.BIGINT,
                    Types.REAL,
                    Types.FLOAT,
                    Types.DOUBLE,
                    Types.NUMERIC,
                    Types.DECIMAL -> Column.Kind.NUMBER;
            case Types.DATE, Types.TIMESTAMP, Types.TIMESTAMP_WITH_TIMEZONE -> Column.Kind.TIME;
            default ->
                name.matches("u?(tiny|small|big|huge)?int(eger)?")
                        ? Column.Kind.NUMBER
                        : name.matches("timestamp_[mn]?s") ? Column.Kind.TIME : Column.Kind.TEXT;
        };
    }
}
