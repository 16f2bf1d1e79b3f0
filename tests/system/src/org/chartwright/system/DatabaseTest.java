package org.chartwright.system;

import static org.chartwright.system.Servers.NAMES;
import static org.chartwright.system.Servers.PASSWORD;
import static org.chartwright.system.Servers.awaitCount;
import static org.chartwright.system.Servers.count;
import static org.chartwright.system.Servers.execute;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import com.google.gson.JsonElement;
import com.google.gson.JsonObject;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.sql.SQLException;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Function;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** Real servers, which releng/scripts/test-databases starts, give what the embedded engine gives for the same table. */
@org.junit.jupiter.api.Tag("databases")
class DatabaseTest {
    private static Product product;

    @BeforeAll
    static void load(@TempDir Path folder) throws IOException, SQLException {
        product = Product.unpack(folder);
        PlantedTables.load(folder, 600, 24_000);
    }

    private static ProcessBuilder command(String server, String command, String... words) {
        return Servers.command(product, server, command, words);
    }

    private static List<String> charts(JsonObject ranking, String... keys) {
        return ranking.getAsJsonArray("charts").asList().stream()
                .map(chart -> Stream.of(keys)
                        .map(chart.getAsJsonObject()::get)
                        .toList()
                        .toString())
                .toList();
    }

    @ParameterizedTest
    @CsvSource({"postgresql,t600", "postgresql,t24000", "pgbouncer,t24000", "trino,t600", "trino,t24000"})
    void theRankingAndTheNumbersAreTheEmbeddedEngines(String server, String table) throws IOException {
        JsonObject embedded = product.run("recommend", table + ".csv", "--json").json();
        JsonObject served = product.finish(
                        command(server, "recommend", "--table", table, "--json", "--out", server + table))
                .json();
        assertTrue(charts(embedded, "spec").size() >= 4);
        if (table.equals("t600")) {
            assertEquals(charts(embedded, "spec", "score", "finding"), charts(served, "spec", "score", "finding"));
        } else {
            // Each engine draws its own sample, which settles near ties. A chart that both choose has the same numbers.
            List<String> both = charts(embedded, "spec").stream()
                    .filter(charts(served, "spec")::contains)
                    .toList();
            assertTrue(
                    charts(embedded, "spec").stream()
                                    .limit(4)
                                    .filter(both::contains)
                                    .count()
                            >= 3,
                    both.toString());
            assertEquals(
                    both.size(),
                    charts(embedded, "spec", "finding").stream()
                            .filter(charts(served, "spec", "finding")::contains)
                            .count());
        }
        assertFalse(Files.readString(product.folder().resolve(server + table + "/index.html"))
                .contains(PASSWORD));
    }

    @ParameterizedTest
    @ValueSource(strings = {"postgresql", "trino"})
    void quantilesAreExact(String server) throws IOException {
        List<String> words = List.of(
                "--idiom", "box", "--field", NAMES.get(3), "--field", NAMES.get(1), "--set", "subtitle=Mass", "-o");
        product.run(Stream.of(List.of("render", "t24000.csv"), words, List.of("box.csv"))
                        .flatMap(List::stream)
                        .toArray(String[]::new))
                .ok();
        product.finish(command(
                        server,
                        "render",
                        Stream.of(List.of("--table", "t24000"), words, List.of(server + ".csv"))
                                .flatMap(List::stream)
                                .toArray(String[]::new)))
                .ok();
        assertEquals(
                Files.readString(product.folder().resolve("box.csv")),
                Files.readString(product.folder().resolve(server + ".csv")));
    }

    /** A stock's last month and a parent's value both take two groupings, one over the other. */
    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            value = {
                "postgresql|--quantity|price=stock",
                "trino|--quantity|price=stock",
                "postgresql|--grain|price=order date,select",
                "trino|--grain|price=order date,select"
            })
    void groupingTwiceGivesTheEmbeddedEnginesValues(String server, String flag, String meaning) throws IOException {
        List<String> words = List.of(
                "--idiom",
                "grouped-bar",
                "--field",
                NAMES.get(0),
                "--field",
                NAMES.get(2),
                "--field",
                "price",
                "--set",
                "group.unit=year",
                "--quantity",
                "price=amount",
                flag,
                meaning,
                "-o");
        product.run(Stream.of(List.of("render", "t24000.csv"), words, List.of("twice.csv"))
                        .flatMap(List::stream)
                        .toArray(String[]::new))
                .ok();
        product.finish(command(
                        server,
                        "render",
                        Stream.of(List.of("--table", "t24000"), words, List.of(server + "-twice.csv"))
                                .flatMap(List::stream)
                                .toArray(String[]::new)))
                .ok();
        List<String> expected = Files.readAllLines(product.folder().resolve("twice.csv"));
        assertEquals(1 + 3 * 3, expected.size());
        assertEquals(expected, Files.readAllLines(product.folder().resolve(server + "-twice.csv")));
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "--idiom|line|--field|order date|--field|price|--set|x.unit=quarter|--fiscal-year-start|May|--set|value.transform=growth-on-year",
                "--idiom|line|--field|order date|--field|price|--set|x.unit=week|--week-start|Sunday|--where|order date in last 12 months|--set|value.transform=year-to-date",
                "--idiom|table|--field|re\"gion's|--field|select|--field|noise|--set|value.aggregate=distinct|--where|order date in last full month",
                "--idiom|number|--field|price|--field|order date|--quantity|noise=stock|--set|period=to-date",
                "--idiom|bar|--field|re\"gion's|--field|price|--set|keep=2|--where|order date in year to date"
            })
    void aReportsArithmeticIsTheEmbeddedEngines(String line) throws IOException {
        List<String> words = List.of((line + "|--quantity|price=amount|-o|report.csv").split("\\|"));
        Path out = product.folder().resolve("report.csv");
        product.run(Stream.concat(Stream.of("render", "t24000.csv"), words.stream())
                        .toArray(String[]::new))
                .ok();
        String expected = Files.readString(out).replaceAll("(\\.\\d{4})\\d+", "$1");
        for (String server : List.of("postgresql", "trino")) {
            product.finish(command(
                            server,
                            "render",
                            Stream.concat(Stream.of("--table", "t24000"), words.stream())
                                    .toArray(String[]::new)))
                    .ok();
            assertEquals(expected, Files.readString(out).replaceAll("(\\.\\d{4})\\d+", "$1"), server);
        }
    }

    /** The rows of tests/formulas.txt, many times over, so that the server computes and not the heap. */
    @ParameterizedTest
    @ValueSource(strings = {"postgresql", "trino"})
    void formulasGiveTheEmbeddedEnginesValues(String server) throws IOException {
        Files.writeString(product.folder().resolve("f.csv"), "a,b,Start Date,end,t\n" + """
   10.5,4,2020-02-29T18:30:00,2021-03-01T06:30:00,Éa b;c
   -2.675,0,1969-12-31T01:00:00,1970-01-01T01:00:00,x'%
   ,-3,,2020-01-01T00:00:00,
   """.repeat(24_000));
        String query = """
   SELECT v.* FROM t24000, (VALUES (10.5, 4, TIMESTAMP '2020-02-29 18:30:00', TIMESTAMP '2021-03-01 06:30:00', 'Éa b;c'),
   (-2.675, 0, TIMESTAMP '1969-12-31 01:00:00', TIMESTAMP '1970-01-01 01:00:00', 'x''%'),
   (NULL, -3, NULL, TIMESTAMP '2020-01-01 00:00:00', NULL)) v (a, b, "Start Date", "end", t)""";
        List<String> words = new ArrayList<>(List.of("--json"));
        Files.readAllLines(Product.ROOT.resolve("tests/formulas.txt")).stream()
                .filter(line -> !line.startsWith("#"))
                .forEach(
                        line -> words.addAll(List.of("--derive", "f" + words.size() + " = " + line.split(" {2,}")[0])));
        Function<Product.Result, List<String>> fields =
                result -> result.json().getAsJsonArray("fields").asList().stream()
                        .skip(5)
                        .map(JsonElement::getAsJsonObject)
                        .map(field -> Stream.of("name", "missing", "distinct", "min", "max", "levels")
                                .map(key -> String.valueOf(field.get(key)).replaceFirst("(\\.\\d{12})\\d+", "$1"))
                                .toList()
                                .toString())
                        .toList();
        assertEquals(
                String.join(
                        "\n",
                        fields.apply(product.run(Stream.concat(Stream.of("describe", "f.csv"), words.stream())
                                .toArray(String[]::new)))),
                String.join(
                        "\n",
                        fields.apply(product.finish(command(
                                server,
                                "describe",
                                Stream.concat(Stream.of("--query", query), words.stream())
                                        .toArray(String[]::new))))));
    }

    @ParameterizedTest
    @ValueSource(strings = {"postgresql", "trino"})
    void whyFindsWhatTheEmbeddedEngineFinds(String server) {
        List<String> words = List.of("--field", "price", "--to", "order date = 2023", "--json");
        assertEquals(
                product.run(Stream.concat(Stream.of("why", "t24000.csv"), words.stream())
                                .toArray(String[]::new))
                        .json()
                        .get("sentences"),
                product.finish(command(
                                server,
                                "why",
                                Stream.concat(Stream.of("--table", "t24000"), words.stream())
                                        .toArray(String[]::new)))
                        .json()
                        .get("sentences"));
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            value = {"postgresql | CAST(7 AS OID)", "trino | ARRAY[uuid()]"})
    void anOddColumnIsLeftOutAndAnIntervalIsADuration(String server, String odd) {
        JsonObject table = product.finish(command(
                        server,
                        "describe",
                        "--json",
                        "--query",
                        "SELECT price, " + odd + " AS odd, INTERVAL '90' MINUTE AS wait FROM t600"))
                .json();
        List<JsonElement> fields = table.getAsJsonArray("fields").asList();
        assertEquals(
                List.of("price", "wait"),
                fields.stream()
                        .map(field -> field.getAsJsonObject().get("name").getAsString())
                        .toList());
        assertEquals(90 * 60, fields.get(1).getAsJsonObject().get("max").getAsDouble());
        assertTrue(table.get("notes").toString().contains("odd is left out"), table.toString());
    }

    /** The server counts a scan once for each process that takes part in it, and gives each query two more. */
    @Test
    void postgreSqlScansAtMostFiveTimesAndInParallel() throws SQLException, InterruptedException {
        execute(
                "CREATE TABLE large AS SELECT t.*, 21 * row_number() OVER () + copy AS id FROM t24000 t, generate_series(1, 21) copy; ANALYZE large");
        product.finish(command("postgresql", "recommend", "--table", "large", "--out", "large"))
                .ok();
        awaitCount(" FROM pg_stat_activity WHERE application_name = 'Chartwright' AND query LIKE '%large%'", 0);
        String counts = " FROM pg_stat_user_tables WHERE relname = 'large'";
        // One process reads the first 1,000 rows, to see whether the ids are too long for a double.
        int passes = count("postgresql", "SELECT ceil((seq_tup_read - 1000) / (21 * 24000.0))" + counts);
        int processes = count("postgresql", "SELECT seq_scan" + counts);
        assertTrue(
                passes > 0 && passes <= 5 && processes == 3 * passes + 1,
                processes + " processes in " + passes + " passes");
    }

    @Test
    void anEnumKeepsItsOrder() throws SQLException {
        execute("CREATE TYPE \"Stage\" AS ENUM ('seed', 'unused', 'leaf', 'bloom')");
        JsonObject field = product.finish(command(
                        "postgresql",
                        "describe",
                        "--json",
                        "--query",
                        "SELECT CAST(s AS \"Stage\") AS stage FROM unnest(ARRAY['leaf', 'bloom', 'seed', 'leaf']) s"))
                .json()
                .getAsJsonArray("fields")
                .get(0)
                .getAsJsonObject();
        assertEquals("ordinal", field.get("type").getAsString());
        assertEquals("[\"seed\",\"leaf\",\"bloom\"]", field.get("levels").toString());
    }

    @Test
    void trinoSamplesMoreColumnsThanAnOldArrayHolds() {
        String columns = IntStream.range(0, 260)
                .mapToObj(i -> "price + " + i + " AS c" + i)
                .collect(Collectors.joining(", "));
        assertEquals(
                260,
                product.finish(command("trino", "describe", "--json", "--query", "SELECT " + columns + " FROM t24000"))
                        .json()
                        .getAsJsonArray("fields")
                        .size());
    }
}
