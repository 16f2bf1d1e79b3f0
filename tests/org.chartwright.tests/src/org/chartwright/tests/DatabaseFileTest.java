package org.chartwright.tests;

import static org.chartwright.tests.Fixtures.assertMentions;
import static org.chartwright.tests.Fixtures.cells;
import static org.chartwright.tests.Fixtures.open;
import static org.chartwright.tests.Fixtures.run;
import static org.chartwright.tests.Fixtures.write;
import static org.chartwright.tests.Folders.describe;
import static org.chartwright.tests.Folders.totals;
import static org.chartwright.tests.Folders.uses;
import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.sql.Connection;
import java.sql.SQLException;
import java.sql.Statement;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.Properties;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.chartwright.data.Table;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** SQLite and DuckDB files are read with their keys, and never changed. */
class DatabaseFileTest {
    private static final String SHOP = """
            CREATE TABLE staff (n INTEGER PRIMARY KEY, who TEXT, budget DOUBLE);
            CREATE TABLE pairs (a INTEGER, b INTEGER, kind TEXT, PRIMARY KEY (a, b));
            CREATE TABLE nothing_yet (x INTEGER);
            CREATE TABLE deals (seller INTEGER REFERENCES staff, p INTEGER, q INTEGER, amount DOUBLE, FOREIGN KEY (p, q) REFERENCES pairs (a, b));
            INSERT INTO staff VALUES (1, 'Ada', 10.5), (2, 'Bo', 20.5);
            INSERT INTO pairs VALUES (1, 1, 'x'), (1, 2, 'y'), (2, 1, 'y');
            INSERT INTO deals VALUES (1, 1, 1, 1), (1, 1, 2, 2), (2, 2, 1, 4), (2, 2, 1, 8)""";

    @TempDir
    Path folder;

    private Path create(String name, String script) throws SQLException {
        Path file = folder.resolve(name);
        try (Connection connection = name.endsWith("duckdb")
                        ? new org.duckdb.DuckDBDriver().connect("jdbc:duckdb:" + file, new Properties())
                        : new org.sqlite.SQLiteConfig().createConnection("jdbc:sqlite:" + file.toUri());
                Statement statement = connection.createStatement()) {
            for (String sql : script.split(";")) {
                statement.execute(sql);
            }
        }
        return file;
    }

    @ParameterizedTest
    @ValueSource(strings = {"it's #1 100%.sqlite", "wal.db", "it's #1.duckdb"})
    void declaredKeysAreFollowedAndNothingIsWritten(String name) throws SQLException, IOException {
        Path file = create(name, (name.startsWith("wal") ? "PRAGMA journal_mode = WAL;" : "") + SHOP);
        byte[] before = Files.readAllBytes(file);
        try (Table table = open(file)) {
            assertEquals(Map.of("x", 100L, "y", 1400L), totals(table, "amount", "kind"));
            assertEquals(Map.of("Ada", 1050L, "Bo", 2050L), totals(table, "budget", "who"));
            assertEquals(List.of(name), List.of(folder.toFile().list()));
        }
        assertEquals(
                Map.of("deals", "main", "staff", "lookup", "pairs", "lookup", "nothing_yet", "unused"),
                uses(describe(file)));
        assertEquals(2, describe(file, "--table", "STAFF").get("rows").getAsInt());
        assertArrayEquals(before, Files.readAllBytes(file));
    }

    @ParameterizedTest
    @ValueSource(strings = {"sqlite", "duckdb"})
    void tablesOfYearsAreStackedAndJoinedToAFileBesideThem(String kind) throws SQLException {
        Path file = create(
                "shop." + kind,
                "CREATE TABLE sales_2023 (shop TEXT, sales DOUBLE); CREATE TABLE sales_2024 (sales INTEGER, shop TEXT);"
                        + " INSERT INTO sales_2023 VALUES ('a', 1.5), ('b', 2); INSERT INTO sales_2024 VALUES (4, 'a'), (8, 'a')");
        assertEquals(Map.of("2023", 350L, "2024", 1200L), totals(file, "sales", "File"));
        write(folder, "shops.csv", "shop,city\na,Oslo\nb,Rome\n");
        assertEquals(Map.of("Oslo", 1350L, "Rome", 200L), totals(folder, "sales", "city"));
    }

    /** A small table is grouped in the heap, and a large one by the engine. */
    @ParameterizedTest
    @ValueSource(ints = {2, 30_000})
    void aCollationMergesNoValues(int rows) throws SQLException {
        Path file = create(
                "cases.duckdb",
                "CREATE TABLE t (kind VARCHAR COLLATE NOCASE, n DOUBLE); INSERT INTO t SELECT ['ab', 'AB'][1 + i % 2], 1 + i % 2 FROM range("
                        + rows + ") r (i)");
        assertEquals(Map.of("ab", 50L * rows, "AB", 100L * rows), totals(file, "n", "kind"));
    }

    @Test
    void eachCellOfSqliteHasItsOwnType() throws SQLException {
        Path file = create(
                "loose.sqlite",
                "CREATE TABLE t (amount, code TEXT, photo BLOB);"
                        + " INSERT INTO t VALUES (1, '007', x'00ff'), ('2.5', '012', NULL), (1e-7, '100', NULL), ('', '101', NULL), ('n/a', '102', NULL), (1.234, '103', NULL)");
        try (Table table = open(file)) {
            assertEquals(List.of("1|007|", "2.5|012|", "0.0000001|100|", "|101|", "|102|", "1.234|103|"), cells(table));
            assertMentions(table.notes(), "photo: its binary values");
        }
    }

    /** SQLite's own functions write the numbers. */
    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            quoteCharacter = '"',
            value = {
                "day TEXT|datetime(?)",
                "x DATETIME|julianday(?)",
                "created_at INTEGER|unixepoch(?)",
                "updated INTEGER|1000 * unixepoch(?)",
                "x TIMESTAMP|1000000 * unixepoch(?)",
                "created INTEGER|iif(? < '2000', 1, 1000) * unixepoch(?)",
                "x DATE|iif(? < '2000', unixepoch(?), datetime(?))"
            })
    void sqlitesTimesAreTextOrNumbers(String column, String value) throws SQLException {
        Path file = create(
                "times.sqlite",
                "CREATE TABLE t (" + column + "); INSERT INTO t VALUES (" + value.replace("?", "'1999-12-31 23:59:30'")
                        + "), (" + value.replace("?", "'2024-02-29 06:15:10'") + ")");
        try (Table table = open(file)) {
            assertEquals(List.of("1999-12-31T23:59:30", "2024-02-29T06:15:10"), cells(table));
        }
    }

    @Test
    void aTimeOfZeroHasNotCome() throws SQLException {
        try (Table table = open(create(
                "z.sqlite", "CREATE TABLE t (paid_at INTEGER, n); INSERT INTO t VALUES (0, 1), (1700000000, 2)"))) {
            assertEquals(List.of("|1", "2023-11-14T22:13:20|2"), cells(table));
        }
    }

    @Test
    void otherNumbersStayNumbers() throws SQLException {
        Path file = create(
                "plain.sqlite",
                "CREATE TABLE t (revenue INTEGER, lap_time INTEGER, date INTEGER); INSERT INTO t VALUES (1700000000, 95, 20240131), (1600000000, 87, 20240215)");
        try (Table table = open(file)) {
            assertEquals(List.of("1700000000|95|2024-01-31", "1600000000|87|2024-02-15"), cells(table));
        }
    }

    @Test
    void aViewOfSqliteIsReadOnlyIfItIsNamed() throws SQLException {
        Path file = create("shop.sqlite", SHOP + "; CREATE VIEW big AS SELECT * FROM deals WHERE amount > 1");
        assertFalse(uses(describe(file)).containsKey("big"));
        assertEquals(3, describe(file, "--table", "big").get("rows").getAsInt());
    }

    @Test
    void whatIsNoDatabaseIsRefusedWithItsCause() throws SQLException, IOException {
        assertMentions(run("describe", write(folder, "a.sqlite", "a,b\n1,2\n")).err(), "is no SQLite database");
        assertMentions(run("describe", write(folder, "a.duckdb", "a,b\n1,2\n")).err(), "is no DuckDB database");
        assertMentions(
                run("describe", Files.move(create("b.duckdb", SHOP), folder.resolve("b.db")))
                        .err(),
                "--format duckdb");
        byte[] whole = Files.readAllBytes(create("c.sqlite", SHOP));
        Fixtures.Outcome cut = run("describe", write(folder, "d.sqlite", Arrays.copyOf(whole, whole.length / 2)));
        assertEquals(1, cut.code());
        assertMentions(cut.err(), "d.sqlite is a damaged or cut short");
    }

    @Test
    void tooManyTablesAreRefusedButOneCanStillBeRead() throws SQLException {
        Path file = create(
                "many.duckdb",
                IntStream.rangeClosed(0, 100)
                        .mapToObj(i -> "CREATE TABLE t" + i + " AS SELECT 1 AS c" + i)
                        .collect(Collectors.joining(";")));
        assertMentions(run("describe", file).err(), "101 different tables, and the limit is 100");
        assertEquals(Map.of("t7", "main"), uses(describe(file, "--table", "t7", "--join", "none")));
    }
}
