package org.chartwright.data.sql.engine;

import java.sql.ResultSet;
import java.sql.ResultSetMetaData;
import java.sql.Types;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Locale;
import java.util.Set;
import java.util.function.Consumer;
import org.chartwright.core.DataException;
import org.chartwright.data.Column;
import org.chartwright.data.Formats;
import org.chartwright.data.Importers;
import org.chartwright.data.sql.Dialect;
import org.eclipse.core.runtime.IProgressMonitor;

/**
 * Rows in a database, as SQL sees them.
 *
 * @param sql what follows FROM: a relation whose columns are c0, c1 and so on, of type double, timestamp or text
 */
public record Relation(String sql, List<Column> columns) {
    /** Looks at the types of a table or query, and wraps it so that its columns are numbers, times and texts. */
    public static Relation describe(Database database, Dialect dialect, String from, IProgressMonitor monitor) {
        return database.run(
                statement -> {
                    try (ResultSet empty = statement.executeQuery("SELECT * FROM " + from + " s WHERE 1 = 0")) {
                        ResultSetMetaData meta = empty.getMetaData();
                        if (meta.getColumnCount() > Importers.MAX_COLUMNS) {
                            throw tooWide();
                        }
                        List<Column> columns = new ArrayList<>();
                        List<String> selected = new ArrayList<>();
                        List<String> aliases = new ArrayList<>();
                        for (int i = 0; i < meta.getColumnCount(); i++) {
                            String type = meta.getColumnTypeName(i + 1).toLowerCase(Locale.ROOT);
                            Column.Kind kind = kind(meta.getColumnType(i + 1), type);
                            String alias = "s" + i;
                            aliases.add(alias);
                            columns.add(new Column(meta.getColumnLabel(i + 1), kind, ""));
                            selected.add(switch (kind) {
                                        // A float goes through its text, so that 0.1 stays 0.1 as a double.
                                        case NUMBER ->
                                            dialect.asNumber(
                                                    type.matches("real|float4?|money")
                                                            ? "CAST(" + alias + " AS "
                                                                    + (type.equals("money") ? "NUMERIC)" : "VARCHAR)")
                                                            : alias);
                                        case TIME ->
                                            dialect.asTime(
                                                    alias,
                                                    type.contains("with time zone") || type.equals("timestamptz"));
                                        case TEXT -> "nullif(" + dialect.asText(alias, type) + ", '')";
                                    }
                                    + " AS c" + i);
                        }
                        return new Relation(
                                "(SELECT " + String.join(", ", selected) + " FROM " + from + " s ("
                                        + String.join(", ", aliases) + "))",
                                columns);
                    }
                },
                monitor);
    }

    /** The refusal of a table past the limit on columns. */
    public static DataException tooWide() {
        return new DataException("The table has more than " + Formats.number(Importers.MAX_COLUMNS)
                + " columns, which is the limit. Keep fewer, or turn columns into rows.");
    }

    /** The names with blanks filled in and repeats numbered; each change goes into the notes. */
    public static List<String> distinctNames(List<String> names, Consumer<String> notes) {
        Set<String> taken = new HashSet<>(names);
        Set<String> seen = new HashSet<>();
        List<String> distinct = new ArrayList<>();
        for (int i = 0; i < names.size(); i++) {
            String given = names.get(i);
            String name = given;
            if (given.isEmpty() || !seen.add(given)) {
                String stem = given.isEmpty() ? "Column " + (i + 1) : given;
                name = stem;
                for (int n = 2; !taken.add(name); n++) {
                    name = stem + " " + n;
                }
                notes.accept(
                        "Column " + (i + 1) + (given.isEmpty() ? " has no name" : " repeats the name \"" + given + "\"")
                                + " and is called \"" + name + "\".");
            }
            distinct.add(name);
        }
        return distinct;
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
