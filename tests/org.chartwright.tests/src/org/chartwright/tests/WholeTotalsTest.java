package org.chartwright.tests;

import static org.chartwright.tests.Fixtures.assertMentions;
import static org.chartwright.tests.Fixtures.describe;
import static org.chartwright.tests.Fixtures.open;
import static org.chartwright.tests.Fixtures.run;
import static org.chartwright.tests.Fixtures.write;
import static org.chartwright.tests.Folders.describe;
import static org.chartwright.tests.Folders.lines;
import static org.chartwright.tests.Folders.notes;
import static org.chartwright.tests.Folders.totals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;

import com.google.gson.JsonObject;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.sql.Connection;
import java.sql.SQLException;
import java.sql.Statement;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.chartwright.data.Source;
import org.chartwright.data.Table;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** Nothing of several tables is lost, repeated or taken from the wrong place without a word. */
class WholeTotalsTest {
    @TempDir
    Path folder;

    private Path in(String name) throws IOException {
        return Files.createDirectories(folder.resolve(name));
    }

    private static void execute(Connection connection, String script) throws SQLException {
        try (Statement statement = connection.createStatement()) {
            statement.executeUpdate(script);
        }
    }

    private Path database(String name, String script) throws SQLException {
        try (Connection connection =
                new org.sqlite.SQLiteConfig().createConnection("jdbc:sqlite:" + folder.resolve(name))) {
            execute(connection, script);
        }
        return folder.resolve(name);
    }

    @Test
    void compareCountsALookedUpAmountOnceInBothVersions() throws IOException {
        for (int each : List.of(1, 3)) {
            write(
                    in("v" + each),
                    "invoices.csv",
                    lines(
                            "invoice_id,country,amount",
                            20,
                            i -> i + "," + (i % 2 == 0 ? "US" : "DE") + "," + (100 + 1.5 * i)));
            write(
                    in("v" + each),
                    "lines.csv",
                    lines(
                            "line_id,invoice_id,item",
                            20 * each,
                            i -> 1000 + i + "," + (1 + (i - 1) / each) + ",p" + i % 3));
        }
        String said = run("compare", in("v3"), in("v1")).out();
        assertMentions(said, "60", "20");
        assertFalse(said.contains("6,945") || said.contains("is gone"), said);
    }

    @Test
    void revenueIsNotMadeFromThePriceOfShipping() throws IOException {
        write(
                folder,
                "lines.csv",
                lines("order_id,product_id,quantity", 60, i -> (1 + i % 20) + "," + (1 + i % 7) + "," + (1 + i % 4)));
        write(
                folder,
                "orders.csv",
                lines("order_id,city,shipping_price", 20, i -> i + ",c" + i % 2 + "," + (4.5 + i % 3)));
        write(folder, "products.csv", lines("product_id,name,price", 7, i -> i + ",p" + i + "," + 100.5 * i));
        assertMentions(notes(describe(folder)), "Revenue = quantity * products.price");
    }

    @Test
    void aForeignKeyLeadsToTheTableOfItsOwnDatabase() throws SQLException {
        database(
                "crm.sqlite",
                "CREATE TABLE customers (id INTEGER PRIMARY KEY, name, stage, owner); INSERT INTO customers VALUES (1, 'A', 'x', 'y'), (2, 'B', 'x', 'z')");
        database(
                "shop.sqlite",
                "CREATE TABLE customers (id INTEGER PRIMARY KEY, city, zip, tier); INSERT INTO customers VALUES (1, 'Rome', 'r', 'y'), (2, 'Oslo', 'o', 'z');"
                        + " CREATE TABLE orders (id INTEGER PRIMARY KEY, buyer REFERENCES customers (id), amount); INSERT INTO orders VALUES (1, 1, 1.5), (2, 1, 2), (3, 2, 4)");
        assertEquals(Map.of("Rome", 350L, "Oslo", 400L), totals(folder, "amount", "city"));
    }

    @Test
    void longIdsOfSqliteStayApart() throws SQLException {
        Path file = database(
                "big.sqlite",
                "CREATE TABLE users (id INTEGER PRIMARY KEY, name); INSERT INTO users VALUES (1234567890123456001, 'Ann'), (1234567890123456002, 'Bo');"
                        + " CREATE TABLE posts (user_id INTEGER REFERENCES users (id), amount); INSERT INTO posts VALUES (1234567890123456001, 1.5), (1234567890123456001, 2), (1234567890123456002, 4)");
        assertEquals(Map.of("Ann", 350L, "Bo", 400L), totals(file, "amount", "name"));
    }

    @Test
    void aLinkToADatabaseFindsTheRowsInItsLog() throws SQLException, IOException {
        Path file = database(
                "live.sqlite", "PRAGMA journal_mode = WAL; CREATE TABLE t (a, b); INSERT INTO t VALUES (1, 2)");
        try (Connection writer = new org.sqlite.SQLiteConfig().createConnection("jdbc:sqlite:" + file)) {
            execute(writer, "INSERT INTO t VALUES (3, 4), (5, 6)");
            assertEquals(
                    3,
                    describe(Files.createSymbolicLink(folder.resolve("link.sqlite"), file))
                            .get("rows")
                            .getAsInt());
        }
    }

    @Test
    void oneOfTooManyTablesCanBeRead() throws SQLException {
        Path file = database(
                "many.sqlite",
                IntStream.range(0, 101)
                        .mapToObj(i -> "CREATE TABLE t" + i + " AS SELECT 1 AS a" + i + ", 2 AS b" + i + ";")
                        .collect(Collectors.joining(" ", "BEGIN; ", " COMMIT")));
        assertEquals(
                1, describe(file, "--table", "t7", "--join", "none").get("rows").getAsInt());
    }

    @Test
    void yearlyFoldersAreStackedAndJoined() throws IOException {
        for (int year : List.of(2023, 2024)) {
            write(
                    in("" + year),
                    "orders.csv",
                    lines("order_id,customer_id,amount", 30, i -> 100 * year + i + "," + (1 + i % 5) + ",2.5"));
            write(
                    in("" + year),
                    "customers.csv",
                    lines("customer_id,name,city", 5, i -> i + ",N" + i + "," + (i <= 2 ? "Rome" : "Oslo")));
        }
        Map<String, Long> expected = Map.of("Rome", 6000L, "Oslo", 9000L);
        assertEquals(expected, totals(folder, "amount", "city"));
        try (Table stated =
                open(Source.of(folder.toString()).withOption("join", "orders.customer_id = customers.customer_id"))) {
            assertEquals(expected, totals(stated, "amount", "city"));
        }
    }

    @Test
    void aFileIsSkippedByItsPathAndRememberedByItsName() {
        write(folder, "north.csv", "a,b\n1,2\n");
        Path copy = write(folder, "copy.csv", "a,b\n3,4\n");
        assertMentions(notes(describe(folder, "--skip", copy)), "Left out copy.csv, as asked.");
    }

    @Test
    void noSheetOfAWorkbookIsLostInSilence() {
        String rows = Workbooks.row(1, "Item", "Amount")
                + IntStream.rangeClosed(2, 6)
                        .mapToObj(i -> Workbooks.row(i, "i" + i, "=" + i))
                        .collect(Collectors.joining());
        Map<String, String> parts = Workbooks.parts(false, rows, rows.replace("i2", "j2"), rows);
        parts.computeIfPresent(
                "xl/workbook.xml",
                (name, xml) -> xml.replaceFirst("<sheet name=\"[^\"]*\"", "<sheet name=\"Sales\"")
                        .replaceFirst("(?s)(.*)<sheet name=\"[^\"]*\"", "$1<sheet state=\"hidden\" name=\"Draft\""));
        parts.put(
                "xl/tables/table1.xml",
                "<table xmlns=\"" + Workbooks.MAIN
                        + "\" displayName=\"Sales\" ref=\"A1:B4\"><tableColumns><tableColumn name=\"Item\"/><tableColumn name=\"Amount\"/></tableColumns></table>");
        parts.put(
                "xl/worksheets/_rels/sheet2.xml.rels",
                Workbooks.links(Workbooks.link("a", "table", "../tables/table1.xml")));
        JsonObject described = describe(write(folder, "shop.xlsx", Workbooks.zip(parts)), "--sheet", "all");
        assertEquals(5 + 3, described.get("rows").getAsInt());
        assertMentions(notes(described), "were not read: \"Draft\"", "2 rows under or beside the Excel table's range");
    }
}
