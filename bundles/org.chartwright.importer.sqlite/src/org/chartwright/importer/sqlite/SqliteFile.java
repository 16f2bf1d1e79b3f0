package org.chartwright.importer.sqlite;

import java.io.IOException;
import java.io.InputStream;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.sql.Connection;
import java.sql.ResultSet;
import java.sql.SQLException;
import java.sql.Statement;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import org.chartwright.core.DataException;
import org.chartwright.data.Source;
import org.chartwright.data.model.Link;
import org.chartwright.data.model.Several;

/** An open database, and what its schema says. */
final class SqliteFile implements AutoCloseable {
    private static final String MAGIC = "SQLite format 3\0";

    /** The header's byte that is 2 in a database with a write-ahead log. */
    private static final int READ_VERSION = 19;

    private static final int WAIT_MILLIS = 3000;

    /** Takes one row of a result. */
    @FunctionalInterface
    interface Taker {
        void take(ResultSet row) throws SQLException;
    }

    private final Source source;
    private final Connection connection;

    SqliteFile(Source source) {
        this.source = source;
        Path path = source.path().toAbsolutePath();
        String header;
        try (InputStream in = Files.newInputStream(path)) {
            // The log lies beside the file itself, and not beside a link to it.
            path = path.toRealPath();
            header = new String(in.readNBytes(READ_VERSION + 1), StandardCharsets.ISO_8859_1);
        } catch (IOException e) {
            throw DataException.of("read", path, e);
        }
        if (!header.startsWith(MAGIC) || header.length() <= READ_VERSION) {
            throw new DataException(source.name()
                    + (header.contains("DUCK")
                            ? " is a DuckDB database. Add --format duckdb."
                            : " is no SQLite database, or is encrypted. If it is delimited text, add --format csv."));
        }
        // Even a reader makes two files beside such a database, unless it is told that nobody writes to it.
        boolean atRest = header.charAt(READ_VERSION) == 2 && !Files.exists(Path.of(path + "-wal"));
        org.sqlite.SQLiteConfig config = new org.sqlite.SQLiteConfig();
        config.setReadOnly(true);
        config.setBusyTimeout(WAIT_MILLIS);
        try {
            connection = config.createConnection("jdbc:sqlite:" + path.toUri() + (atRest ? "?immutable=1" : ""));
            // One transaction, so that all tables are read as they were at one moment.
            connection.setAutoCommit(false);
        } catch (SQLException e) {
            throw explain(e);
        }
    }

    private DataException explain(SQLException failure) {
        String said = String.valueOf(failure.getMessage()).replaceFirst("(?s)^\\[\\w+\\] .*?\\((.*)\\)$", "$1");
        return new DataException(
                source.name()
                        + (failure.getErrorCode() == org.sqlite.SQLiteErrorCode.SQLITE_BUSY.code
                                ? " is locked by a program that is writing to it. Try again when that has finished."
                                : failure.getErrorCode() == org.sqlite.SQLiteErrorCode.SQLITE_CORRUPT.code
                                        ? " is a damaged or cut short SQLite database. Copy or export it again."
                                        : " cannot be read: " + said + "."),
                failure);
    }

    void each(String sql, Taker taker) {
        try (Statement statement = connection.createStatement();
                ResultSet result = statement.executeQuery(sql)) {
            while (result.next()) {
                taker.take(result);
            }
        } catch (SQLException e) {
            throw explain(e);
        }
    }

    static String identifier(String name) {
        return '"' + name.replace("\"", "\"\"") + '"';
    }

    static String literal(String text) {
        return "'" + text.replace("'", "''") + "'";
    }

    /** Without SQLite's own, and those of its search indexes. A view counts only if the user names it. */
    List<String> tables() {
        List<String> named = Several.tablesNamedBy(source);
        List<String> tables = new ArrayList<>();
        each(
                "SELECT name, type FROM pragma_table_list WHERE schema = 'main' AND name NOT LIKE 'sqlite\\_%' ESCAPE '\\' ORDER BY name",
                row -> {
                    String name = row.getString(1);
                    if (row.getString(2).equals("table") || named.stream().anyMatch(name::equalsIgnoreCase)) {
                        tables.add(name);
                    }
                });
        return tables;
    }

    /** A foreign key that names no column refers to the primary key. */
    List<Link> links(String table) {
        Map<Integer, Link> links = new TreeMap<>();
        each(
                "SELECT id, \"from\", \"table\", coalesce(\"to\", (SELECT name FROM pragma_table_info(f.\"table\") WHERE pk = f.seq + 1), '') FROM pragma_foreign_key_list("
                        + literal(table) + ") f ORDER BY id, seq",
                row -> links.merge(
                        row.getInt(1),
                        new Link(table, List.of(row.getString(2)), row.getString(3), List.of(row.getString(4))),
                        Link::and));
        return List.copyOf(links.values());
    }

    @Override
    public void close() {
        try {
            connection.close();
        } catch (SQLException ignored) {
            // Nothing was written.
        }
    }
}
