package org.chartwright.system;

import static org.junit.jupiter.api.Assertions.assertEquals;

import com.google.gson.JsonObject;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.sql.Connection;
import java.sql.SQLException;
import java.sql.Statement;
import java.util.List;
import java.util.function.IntFunction;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** A schema in a server is joined there. It needs the servers of releng/scripts/with-databases. */
@org.junit.jupiter.api.Tag("databases")
class SchemaTest {
    private static final int ORDERS = 8000;

    @TempDir
    static Path folder;

    private static Product product;

    /** Each order has three lines and a freight of its number. Every fourth is from the north. */
    @BeforeAll
    static void fill() throws SQLException, IOException {
        product = Product.unpack(folder);
        for (String server : List.of("postgresql", "trino")) {
            boolean trino = server.equals("trino");
            IntFunction<String> upTo =
                    last -> trino ? "UNNEST(sequence(1, " + last + ")) t (i)" : "generate_series(1, " + last + ") i";
            String lines =
                    "SELECT i AS order_id, CASE WHEN k = 1 THEN 'ab-1' ELSE 'AB-2' END AS item, k AS quantity FROM "
                            + upTo.apply(ORDERS) + " CROSS JOIN (VALUES (1), (2), (3)) v (k) WHERE i % 2 = ";
            try (Connection connection = Servers.connect(server);
                    Statement statement = connection.createStatement()) {
                for (String sql : List.of(
                        "CREATE SCHEMA my_shop",
                        "CREATE TABLE my_shop.regions AS SELECT * FROM (VALUES ('01', 'North'), ('02', 'South')) v (code, name)",
                        "CREATE TABLE my_shop.items AS SELECT * FROM (VALUES ('AB-1', 'Tea', 2.5), ('AB-2', 'Bun', 4.0)) v (item, name, price)",
                        "CREATE TABLE my_shop.orders AS SELECT i AS id, CASE WHEN i % 4 = 0 THEN 1 ELSE 2 END AS region_id, i + 0.5 AS freight_cost FROM "
                                + upTo.apply(ORDERS),
                        "CREATE TABLE my_shop.lines_2023 AS " + lines + "0",
                        "CREATE TABLE my_shop.lines_2024 AS " + lines + "1")) {
                    statement.execute(sql);
                }
            }
        }
        Servers.execute(
                "CREATE SCHEMA keyed; CREATE TABLE keyed.staff (n INT PRIMARY KEY, who TEXT);"
                        + " CREATE TABLE keyed.deals (seller INT REFERENCES keyed.staff, amount NUMERIC) PARTITION BY LIST (seller);"
                        + " CREATE TABLE keyed.deals_1 PARTITION OF keyed.deals FOR VALUES IN (1); CREATE TABLE keyed.deals_2 PARTITION OF keyed.deals DEFAULT;"
                        + " INSERT INTO keyed.staff VALUES (1, 'Ada'), (2, 'Bo'); INSERT INTO keyed.deals VALUES (1, 1.5), (1, 2), (2, 4)");
    }

    private static String numbers(String server, String... words) throws IOException {
        product.finish(Servers.command(
                        product,
                        server,
                        "render",
                        Stream.concat(Stream.of(words), Stream.of("-o", "chart.csv"))
                                .toArray(String[]::new)))
                .ok();
        return Files.readString(folder.resolve("chart.csv"))
                .lines()
                .skip(1)
                .map(line -> line.replaceFirst("^([^,]*,[^,]*).*", "$1"))
                .sorted()
                .collect(Collectors.joining(" "));
    }

    @ParameterizedTest
    @ValueSource(strings = {"postgresql", "pgbouncer", "trino"})
    void tablesAreStackedAndJoinedWithoutFanOut(String server) throws IOException {
        assertEquals(
                "Bun,160000 Tea,20000",
                numbers(server, "--schema", "my_shop", "--field", "Revenue", "--field", "items.name"));
        // 4 + 8 + … + 8,000 and half for each; and the rest of 1 + 2 + … + 8,000.
        assertEquals(
                "North,8005000 South,24003000",
                numbers(server, "--schema", "my_shop", "--field", "freight_cost", "--field", "regions.name"));
        JsonObject ranking = product.finish(
                        Servers.command(product, server, "recommend", "--schema", "my_shop", "--json"))
                .json();
        assertEquals("Revenue", ranking.get("target").getAsString());
    }

    @Test
    void declaredKeysAreFollowedAndPartitionsAreNotCountedAgain() throws IOException {
        assertEquals("Ada,3.5 Bo,4", numbers("postgresql", "--schema", "keyed", "--field", "amount", "--field", "who"));
    }

    @Test
    void aTableByItselfIsStillReadAlone() throws IOException {
        assertEquals(
                2,
                product.finish(Servers.command(product, "postgresql", "describe", "--table", "keyed.deals", "--json"))
                        .json()
                        .getAsJsonArray("fields")
                        .size());
    }

    @Test
    void aFileIsComparedWithATableInAServer() throws IOException {
        Files.writeString(folder.resolve("staff.csv"), "n,who\n1,Ada\n2,Cy\n");
        ProcessBuilder command = Servers.command(
                product, "postgresql", "compare", "staff.csv", "--table", "keyed.staff", "--key", "n", "--json");
        assertEquals(
                1,
                product.finish(command)
                        .json()
                        .getAsJsonObject("rows")
                        .get("changed")
                        .getAsInt());
    }
}
