package org.chartwright.system;

import static org.junit.jupiter.api.Assertions.assertTrue;

import java.sql.Connection;
import java.sql.DriverManager;
import java.sql.ResultSet;
import java.sql.SQLException;
import java.sql.Statement;
import java.util.List;
import java.util.Map;
import java.util.function.IntFunction;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** Reaches the database servers directly, to set them up and to see what a command left there. */
final class Servers {
    static final String PASSWORD = System.getenv("TEST_PASSWORD");
    static final List<String> NAMES = List.of("order date", "re\"gion's", "select", "größe (kg); --", "price", "noise");
    static final Map<String, String> URLS = Map.of(
            "postgresql",
            System.getenv("TEST_POSTGRESQL") + "",
            "pgbouncer",
            System.getenv("TEST_PGBOUNCER") + "",
            "trino",
            System.getenv("TEST_TRINO") + "");

    private Servers() {}

    static String quoted(String name) {
        return '"' + name.replace("\"", "\"\"") + '"';
    }

    static ProcessBuilder command(Product product, String server, String command, String... words) {
        ProcessBuilder builder = product.command(
                Stream.concat(Stream.of(command, URLS.get(server), "--user", "analyst"), Stream.of(words))
                        .toArray(String[]::new));
        builder.environment().putAll(server.equals("trino") ? Map.of() : Map.of("CHARTWRIGHT_PASSWORD", PASSWORD));
        return builder;
    }

    static Connection connect(String server) throws SQLException {
        return DriverManager.getConnection(URLS.get(server), "analyst", server.equals("trino") ? null : PASSWORD);
    }

    static void insert(String server, String table, List<List<String>> rows) throws SQLException {
        IntFunction<String> type = i -> i == 0 ? "DATE" : i < 3 ? "VARCHAR" : "DOUBLE PRECISION";
        try (Connection connection = connect(server);
                Statement statement = connection.createStatement()) {
            statement.execute("DROP TABLE IF EXISTS " + table);
            statement.execute("CREATE TABLE " + table
                    + IntStream.range(0, NAMES.size())
                            .mapToObj(i -> quoted(NAMES.get(i)) + " " + type.apply(i))
                            .collect(Collectors.joining(", ", " (", ")")));
            for (int from = 0; from < rows.size(); from += 2000) {
                statement.execute("INSERT INTO " + table + " VALUES "
                        + rows.stream()
                                .skip(from)
                                .limit(2000)
                                .map(row -> IntStream.range(0, row.size())
                                        .mapToObj(i -> row.get(i).isEmpty()
                                                ? "NULL"
                                                : i >= 3
                                                        ? row.get(i) + "e0"
                                                        : (i == 0 ? "DATE '" : "'")
                                                                + row.get(i).replace("'", "''") + "'")
                                        .collect(Collectors.joining(",", "(", ")")))
                                .collect(Collectors.joining(",")));
            }
        }
    }

    static void execute(String sql) throws SQLException {
        try (Connection connection = connect("postgresql");
                Statement statement = connection.createStatement()) {
            statement.execute(sql);
        }
    }

    static void awaitCount(String from, int expected) throws SQLException, InterruptedException {
        for (int tries = 0; count("postgresql", "SELECT count(*)" + from) != expected; tries++) {
            assertTrue(tries < 300, "The server never had " + expected + " such queries");
            Thread.sleep(100);
        }
    }

    static int count(String server, String sql) throws SQLException {
        try (Connection connection = connect(server);
                Statement statement = connection.createStatement();
                ResultSet result = statement.executeQuery(sql)) {
            result.next();
            return result.getInt(1);
        }
    }
}
