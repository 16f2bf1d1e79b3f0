package org.chartwright.tests;

import static org.chartwright.tests.Fixtures.MONITOR;
import static org.chartwright.tests.Fixtures.TOOLKIT;
import static org.chartwright.tests.Fixtures.assertMentions;
import static org.chartwright.tests.Fixtures.spec;
import static org.junit.jupiter.api.Assertions.assertEquals;

import com.google.gson.JsonElement;
import com.google.gson.JsonObject;
import com.google.gson.JsonParser;
import java.nio.file.Path;
import java.time.LocalDate;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.chartwright.board.SourceJson;
import org.chartwright.chart.ChartSpec;
import org.chartwright.chart.Encoding;
import org.chartwright.chart.Grid;
import org.chartwright.data.Condition;
import org.chartwright.data.Quantity;
import org.chartwright.data.Source;
import org.chartwright.data.Table;
import org.chartwright.data.TimeUnit;
import org.chartwright.recommend.Account;
import org.chartwright.recommend.Comparison;
import org.chartwright.recommend.Request;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** What a number is taken to mean, how the user overrules that, and how it then combines. */
class QuantityTest {
    private static final String LINES = "Order ID,Region,Item,Line amount,Order total";

    /** Order n has n % 3 + 1 lines of 10 n + 1 each, and odd orders are in the West. */
    private static List<List<?>> lines(int orders) {
        return IntStream.rangeClosed(1, orders)
                .boxed()
                .<List<?>>flatMap(n -> IntStream.rangeClosed(0, n % 3)
                        .mapToObj(line -> List.of(
                                "A-" + n,
                                n % 2 == 1 ? "West" : "East",
                                "Item " + "XYZ".charAt(line),
                                10 * n + 1,
                                (n % 3 + 1) * (10 * n + 1))))
                .toList();
    }

    private static Map<String, Double> drawn(Table table, ChartSpec spec) {
        Grid grid = Grid.of(TOOLKIT.idioms().bind(spec, table, MONITOR));
        return IntStream.range(0, grid.positions().size())
                .boxed()
                .collect(Collectors.toMap(p -> grid.positions().get(p).label(), p -> grid.value(p, 0)));
    }

    /** The larger table is answered by DuckDB, and the smaller in the heap. */
    @ParameterizedTest
    @ValueSource(ints = {30, 12_000})
    void aParentsValueCountsOnce(int orders, @TempDir Path folder) {
        Source source = Source.of(Fixtures.write(folder, "lines.csv", Fixtures.csv(LINES, lines(orders)))
                .toString());
        try (Table table = Fixtures.open(source)) {
            assertEquals(
                    List.of("Order ID"), table.field("Order total").quantity().grain());
            double west = IntStream.rangeClosed(1, orders)
                    .filter(n -> n % 2 == 1)
                    .mapToDouble(n -> (n % 3 + 1) * (10 * n + 1))
                    .sum();
            assertEquals(
                    west,
                    drawn(table, spec(table, "bar", "Region", "Order total")).get("West"));
        }
    }

    @ParameterizedTest
    @ValueSource(ints = {3, 1000})
    void aStockIsAddedAcrossThingsAndThenTakenAtTheLastTime(int teams, @TempDir Path folder) {
        List<List<?>> rows = IntStream.range(0, 24 * teams)
                .<List<?>>mapToObj(i -> List.of(
                        LocalDate.of(2022, 1, 1).plusMonths(i / teams),
                        "Team " + i % teams,
                        50 - i / teams + i % teams))
                .toList();
        try (Table table =
                Fixtures.open(Fixtures.write(folder, "staff.csv", Fixtures.csv("Month,Team,Headcount", rows)))) {
            double across = teams * (teams - 1) / 2.0;
            assertEquals(
                    Map.of("2022", 39.0 * teams + across, "2023", 27.0 * teams + across),
                    drawn(
                            table,
                            spec(table, "bar", "Month", "Headcount")
                                    .change("category", month -> month.withUnit(TimeUnit.YEAR))));
            Account account = TOOLKIT.recommender()
                    .account(
                            table,
                            new Comparison(
                                    Encoding.of("Headcount"),
                                    List.of(Condition.parse("Month = 2022")),
                                    List.of(Condition.parse("Month = 2023"))),
                            Request.DEFAULT,
                            MONITOR);
            assertEquals(-12.0 * teams, account.to() - account.from());
        }
    }

    @Test
    void aStoredSpecKeepsTheAggregateThatItStates() {
        try (Table table = Fixtures.table(LINES, lines(30).size(), lines(30)::get)) {
            ChartSpec stored = ChartSpec.fromJson(JsonParser.parseString(
                            "{version: 1, idiom: bar, slots: {category: {field: Region}, value: {field: 'Order total', aggregate: sum}}}")
                    .getAsJsonObject());
            double everyRow = IntStream.rangeClosed(1, 30)
                    .filter(n -> n % 2 == 1)
                    .mapToDouble(n -> (n % 3 + 1) * (n % 3 + 1) * (10 * n + 1))
                    .sum();
            assertEquals(everyRow, drawn(table, stored).get("West"));
            assertMentions(Fixtures.scene(table, stored).notes(), "Caution: Order total belongs to each order ID");
            ChartSpec fresh = spec(table, "bar", "Region", "Order total");
            assertEquals(fresh, ChartSpec.fromJson(fresh.toJson()));
        }
    }

    @Test
    void zerosThatLieApartAreNotMeasurementsButZeroCountsAre() {
        try (Table table = Fixtures.table(
                "Kind,Pressure,Visits",
                200,
                i -> List.of(i % 2 == 0 ? "a" : "b", i % 20 == 0 ? 0 : 70 + i % 13, i % 20 == 0 ? 0 : 70 + i % 13))) {
            double measured = IntStream.range(0, 200)
                    .filter(i -> i % 2 == 0 && i % 20 != 0)
                    .map(i -> 70 + i % 13)
                    .average()
                    .orElseThrow();
            assertEquals(
                    measured,
                    drawn(table, spec(table, "bar", "Kind", "Pressure")).get("a"),
                    1e-9);
            assertEquals(List.of(), table.field("Visits").quantity().notData());
        }
    }

    private static JsonObject described(Path file, String field, Object... more) {
        return Fixtures.run(Stream.concat(Stream.of("describe", file, "--json"), Stream.of(more))
                        .toArray())
                .json()
                .getAsJsonArray("fields")
                .asList()
                .stream()
                .map(JsonElement::getAsJsonObject)
                .filter(each -> each.get("name").getAsString().equals(field))
                .findFirst()
                .orElseThrow()
                .getAsJsonObject("quantity");
    }

    @Test
    void describeShowsItAndTheUserOverrulesIt(@TempDir Path folder) {
        Path file = Fixtures.write(folder, "lines.csv", Fixtures.csv(LINES, lines(30)));
        assertMentions(Fixtures.run("describe", file).out(), "amount, once for each Order ID, since");
        assertMentions(
                described(
                        file,
                        "Order total",
                        "--quantity",
                        "Order total=level",
                        "--grain",
                        "Order total=none",
                        "--within",
                        "Order total=Region",
                        "--zeros",
                        "Order total=missing"),
                "\"kind\":\"level\"",
                "you said so",
                "\"grain\":[]",
                "\"within\":\"Region\"",
                "not measured");
    }

    @ParameterizedTest
    @CsvSource({
        "--quantity,Order total=stock,no field of times",
        "--quantity,Order total=ratio,Derive it",
        "--quantity,Order total=sum,amount",
        "--grain,Order total=Order IT,Order ID",
        "--within,Order total=Area,Area"
    })
    void whatCannotBeSoIsRefused(String flag, String value, String cause, @TempDir Path folder) {
        Fixtures.Outcome outcome = Fixtures.run(
                "recommend", Fixtures.write(folder, "lines.csv", Fixtures.csv(LINES, lines(30))), flag, value);
        assertEquals(2, outcome.code(), outcome.err());
        assertMentions(outcome.err(), cause);
    }

    @Test
    void whatTheUserSaidIsStoredWithTheSource() {
        Source source = Source.of("lines.csv")
                .withOverride(
                        "a",
                        said -> said.withQuantity(own -> own.withKind(Quantity.Kind.STOCK)
                                .withGrain(List.of("x", "y"))
                                .withWithin("z")
                                .withZerosMissing(true)))
                .withOverride(
                        "b",
                        said -> said.withQuantity(
                                own -> own.withGrain(List.of()).withWithin("").withZerosMissing(false)));
        assertEquals(
                source.overrides(),
                SourceJson.read(SourceJson.write(source, Optional.empty()), Optional.empty())
                        .overrides());
    }
}
