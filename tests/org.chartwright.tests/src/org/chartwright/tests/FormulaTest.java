package org.chartwright.tests;

import static org.chartwright.tests.Fixtures.MONITOR;
import static org.chartwright.tests.Fixtures.ROOT;
import static org.chartwright.tests.Fixtures.TOOLKIT;
import static org.chartwright.tests.Fixtures.assertMentions;
import static org.chartwright.tests.Fixtures.run;
import static org.chartwright.tests.Fixtures.table;
import static org.chartwright.tests.Fixtures.write;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import com.google.gson.JsonObject;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.chartwright.board.Board;
import org.chartwright.board.Card;
import org.chartwright.chart.ChartSpec;
import org.chartwright.core.Json;
import org.chartwright.core.UsageException;
import org.chartwright.data.Field;
import org.chartwright.data.Formula;
import org.chartwright.data.Measure;
import org.chartwright.data.Query;
import org.chartwright.data.Source;
import org.chartwright.data.Table;
import org.chartwright.tests.Fixtures.Outcome;
import org.junit.jupiter.api.AfterAll;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.MethodSource;

/** Formulas give the values that a spreadsheet would, in the heap and in DuckDB. */
class FormulaTest {
    private static final List<List<?>> ROWS = List.of(
            List.of(10.5, 4, "2020-02-29T18:30:00", "2021-03-01T06:30:00", "Éa b;c"),
            List.of(-2.675, 0, "1969-12-31T01:00:00", "1970-01-01T01:00:00", "x'%"),
            List.of("", -3, "", "2020-01-01T00:00:00", ""));

    private static Table small;
    private static Table large;

    @BeforeAll
    static void load() {
        small = table("a,b,Start Date,end,t", 6, i -> ROWS.get(i % 3));
        large = table("a,b,Start Date,end,t", 21_000, i -> ROWS.get(i % 3));
    }

    @AfterAll
    static void close() {
        small.close();
        large.close();
    }

    private static String values(Table table, String formula) {
        Table derived = table.derive(List.of(new Formula("f", formula)), MONITOR);
        Field field = derived.field("f");
        return derived
                .query(Query.of(List.of(derived.field("b").expr(), field.expr()), List.of(Measure.ROWS)), MONITOR)
                .stream()
                .sorted(Comparator.comparingDouble(row -> -row.number(0)))
                .map(row -> row.find(1).map(field::format).orElse("?"))
                .collect(Collectors.joining(" | "));
    }

    /** Each line of the file is a formula, two spaces or more, and its value in the three rows. */
    static Stream<String> formulas() throws IOException {
        return Files.readAllLines(ROOT.resolve("tests/formulas.txt")).stream().filter(line -> !line.startsWith("#"));
    }

    @ParameterizedTest
    @MethodSource("formulas")
    void bothEnginesGiveTheValuesWorkedOutByHand(String line) {
        String[] parts = line.split(" {2,}");
        assertEquals(parts[1], values(small, parts[0]));
        assertEquals(parts[1], values(large, parts[0]));
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = '#',
            quoteCharacter = '`',
            value = {
                "a / ennd#character 5 (a / ▸ennd): Unknown field \"ennd\". Did you mean \"end\"?",
                "end - Start Date#goes in brackets: [Start Date]",
                "rond(a)#Did you mean \"round\"",
                "round(a#closing parenthesis",
                "a +#is missing here",
                "a + t#▸+ t): This needs a number, but got text",
                "if(a, 1, 2)#needs a comparison",
                "left(t)#Write it as left(text, count)",
                "1 < a < 3#with \"and\"",
                "t = \"x#never closed",
                "bands(a, 5, 1)#must rise",
                "end > \"May\"#is no date",
                "a * 1,5#like 1234.5",
                "a; DROP TABLE t#comma",
                "1e999#too large",
                "sqrt(sqrt(sqrt(sqrt(sqrt(sqrt(a))))))#limit of 2,000 steps"
            })
    void aMistakeIsPointedAt(String formula, String words) {
        assertMentions(
                assertThrows(UsageException.class, () -> values(small, formula)).getMessage(), words);
    }

    @Test
    void limitsAreStated() {
        assertMentions(
                assertThrows(UsageException.class, () -> values(small, "(".repeat(900) + "a" + ")".repeat(900)))
                        .getMessage(),
                "limit of 32");
        assertMentions(
                assertThrows(UsageException.class, () -> values(small, "a+".repeat(1900) + "a"))
                        .getMessage(),
                "120 in a row");
        assertMentions(
                assertThrows(UsageException.class, () -> new Formula("f", "a".repeat(4001)))
                        .getMessage(),
                "limit of 4,000");
    }

    @Test
    void aRenamedFieldIsRenamedInItsFormula() {
        assertEquals(
                "if(meets(\"Net ]x > 1\"), [Net ]]x], \"a\")",
                new Formula("f", "if(meets(\"a > 1\"), a, \"a\")")
                        .renamed("a", "Net ]x")
                        .text());
    }

    private static Path shops(Path folder) {
        return write(
                folder,
                "shops.csv",
                "Year,Shop,Sales,Profit\n2020,A,100,10\n2021,A,900,450\n2022,A,0,-60\n2020,B,50,5\n2021,B,150,15\n2022,B,200,20\n");
    }

    private static String drawn(Path folder, Object... words) throws IOException {
        Outcome outcome =
                run(Stream.concat(Stream.of("render", shops(folder), "-o", folder.resolve("out.csv")), Stream.of(words))
                        .toArray());
        assertEquals(0, outcome.code(), outcome.err());
        return Files.readAllLines(folder.resolve("out.csv")).stream()
                        .skip(1)
                        .map(line -> line.replaceFirst(".*,", ""))
                        .collect(Collectors.joining(" "))
                + "\n" + outcome.err();
    }

    @Test
    void aRatioOfAmountsIsTheRatioOfTheirSums(@TempDir Path folder) throws IOException {
        // A has 400 of 1,000 and B 40 of 400. The mean of A's rows would be 0.3.
        assertMentions(
                drawn(
                        folder,
                        "--derive",
                        "Margin = Profit / Sales",
                        "--idiom",
                        "bar",
                        "--field",
                        "Shop",
                        "--field",
                        "Margin"),
                "0.4 0.1\n",
                "Margin is missing in 1 row, where it divides by zero.");
        assertMentions(
                drawn(
                        folder,
                        "--derive",
                        "Cost = 100 * (1 - Profit / Sales)",
                        "--idiom",
                        "bar",
                        "--field",
                        "Shop",
                        "--field",
                        "Cost"),
                "90 60\n");
    }

    @ParameterizedTest
    @CsvSource({"running-total,150 1200 1400", "change,900 -850", "index,100 700 133.33", "share,10.71"})
    void aTransformRunsAlongThePeriods(String transform, String values, @TempDir Path folder) throws IOException {
        assertTrue(drawn(
                        folder,
                        "--idiom",
                        "line",
                        "--field",
                        "Year",
                        "--field",
                        "Sales",
                        "--set",
                        "value.transform=" + transform)
                .startsWith(values));
    }

    @Test
    void rowsCanBeWeighted(@TempDir Path folder) throws IOException {
        // (100 × 10 + 900 × 450) / 1,000 and (50 × 5 + 150 × 15 + 200 × 20) / 400.
        assertMentions(
                drawn(
                        folder,
                        "--idiom",
                        "bar",
                        "--field",
                        "Shop",
                        "--field",
                        "Profit",
                        "--set",
                        "value.aggregate=mean",
                        "--set",
                        "weight=Sales"),
                "406 16.25\n");
    }

    @Test
    void aSpecAndABoardKeepTheirFormulas(@TempDir Path folder) throws IOException {
        JsonObject chart = run(
                        "recommend",
                        shops(folder),
                        "--derive",
                        "Cost = Sales - Profit",
                        "--derive",
                        "Rate = Cost / Sales",
                        "--field",
                        "Rate",
                        "--field",
                        "Shop",
                        "--json")
                .json()
                .getAsJsonArray("charts")
                .get(0)
                .getAsJsonObject();
        assertEquals(Set.of("Shop", "Sales", "Profit"), Set.copyOf(Json.texts(chart, "fields")));
        assertMentions(drawn(folder, "--spec", write(folder, "spec.json", chart.toString())), "0.9 0.6\n");
        Source source = Source.of(shops(folder).toString()).withFormulas(List.of(Formula.parse("[A = B] = Sales > 0")));
        Board.empty()
                .with(List.of(Card.chart(source, ChartSpec.of("bar"))))
                .write(folder.resolve("b.cwboard"), TOOLKIT.idioms());
        assertEquals(
                Optional.of(source),
                Board.read(folder.resolve("b.cwboard"), TOOLKIT.idioms())
                        .cards()
                        .get(0)
                        .source());
    }

    @Test
    void aRunningTotalIsToldByItsEndAndAWeightedSpreadByItsWeights(@TempDir Path folder) throws IOException {
        Path file = write(folder, "t.csv", "Year,Sales,Weight\n2020,50,1\n2021,30,1\n2022,15,1\n2023,10,1\n2024,5,9\n");
        Path out = folder.resolve("t.svg");
        run(
                "render",
                file,
                "--idiom",
                "line",
                "--field",
                "Year",
                "--field",
                "Sales",
                "--set",
                "value.transform=running-total",
                "-o",
                out);
        assertMentions(Files.readString(out), "reaches 110, and passes half of that in 2021");
        run("render", file, "--idiom", "histogram", "--field", "Sales", "--set", "weight=Weight", "-o", out);
        assertMentions(Files.readString(out), "half of the values lie between 5 and 10");
    }

    @Test
    void aTextThatNoRowHasGetsANote(@TempDir Path folder) {
        assertMentions(
                run(
                        "describe",
                        write(folder, "t.csv", "Region,Sales\nNorth,1\nSouth,2\nNorth,3\n"),
                        "--derive",
                        "N = Region = \"Nrth\""),
                "No row's Region is \"Nrth\"");
    }
}
