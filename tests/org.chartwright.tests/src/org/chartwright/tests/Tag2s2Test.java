package org.chartwright.tests;

import static org.chartwright.tests.Fixtures.describe;
import static org.chartwright.tests.Fixtures.example;
import static org.chartwright.tests.Fixtures.idioms;
import static org.chartwright.tests.Fixtures.orders;
import static org.chartwright.tests.Fixtures.rank;
import static org.chartwright.tests.Fixtures.run;
import static org.chartwright.tests.Fixtures.table;
import static org.chartwright.tests.Fixtures.write;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.nio.file.Path;
import java.time.LocalDate;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Random;
import java.util.Set;
import java.util.function.BiFunction;
import java.util.function.Function;
import java.util.function.IntFunction;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.chartwright.data.Statistics;
import org.chartwright.data.Table;
import org.chartwright.recommend.Ranking;
import org.chartwright.recommend.Recommendation;
import org.chartwright.recommend.Request;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

/** The check values are Kocevski's (2019). */
class Tag2s2Test {
    private static final Request ALL = Request.DEFAULT.withMethod("tag2s2").withTop(Request.ALL);

    private static Table countrySales() {
        Random random = new Random(1);
        return table(
                "Order date,Ship date,Region,Country,Item,Channel,Priority,Units,Price,Unit cost,Revenue,Cost,Profit",
                3000,
                i -> {
                    int channel = random.nextInt(2);
                    int priority = random.nextInt(4);
                    List<Object> row = new ArrayList<>(List.of(
                            LocalDate.of(2012, 1, 1).plusDays(random.nextInt(2000)),
                            LocalDate.of(2012, 1, 1).plusDays(random.nextInt(2000)),
                            "R" + random.nextInt(7),
                            "C" + random.nextInt(39),
                            "I" + random.nextInt(12),
                            "H" + channel,
                            "P" + priority));
                    IntStream.range(0, 6)
                            .forEach(fact -> row.add((1 + channel) * (1 + priority) * (10 + random.nextDouble())));
                    return row;
                });
    }

    @Test
    void theCustomerTableHas1452Charts() {
        List<List<?>> rows = orders(300);
        try (Table table = table(Fixtures.ORDER_COLUMNS, rows.size(), rows::get)) {
            assertEquals(1452, rank(table, ALL).considered());
        }
    }

    @Test
    void countrySalesHas2640ChartsWith30BarsAnd12Pies() {
        try (Table table = countrySales()) {
            Ranking ranking = rank(table, ALL);
            assertEquals(2640, ranking.considered());
            assertEquals(30, Collections.frequency(idioms(ranking), "bar"));
            assertEquals(12, Collections.frequency(idioms(ranking), "pie"));
            for (String idiom : List.of("grouped-bar", "slope")) {
                List<Set<String>> pairs = ranking.charts().stream()
                        .filter(chart -> chart.chart().type().id().equals(idiom))
                        .map(chart -> Set.copyOf(chart.chart().spec().fields().subList(0, 2)))
                        .toList();
                assertEquals(Collections.nCopies(6, Set.of("Channel", "Priority")), pairs, idiom);
            }
            assertEquals(
                    70,
                    ranking.charts().stream()
                            .filter(chart -> chart.chart().type().id().equals("bar"))
                            .mapToDouble(Recommendation::score)
                            .max()
                            .orElseThrow());
        }
    }

    @Test
    void weightsAndThresholdComeFromAFile(@TempDir Path folder) {
        Function<String, List<String>> accepted = json -> run(
                        "recommend",
                        example("penguins.csv"),
                        "--method",
                        "tag2s2",
                        "--all",
                        "--json",
                        "--weights",
                        write(folder, "w.json", json))
                .json()
                .getAsJsonArray("charts")
                .asList()
                .stream()
                .map(chart -> chart.getAsJsonObject().get("idiom").getAsString())
                .distinct()
                .sorted()
                .toList();
        assertTrue(accepted.apply("{}").containsAll(List.of("bar", "pie")));
        assertEquals(List.of(), accepted.apply("{\"threshold\": 76}"));
        assertEquals(List.of("bar"), accepted.apply("{\"threshold\": 76, \"weights\": {\"bar.tuples\": 16}}"));
    }

    @Test
    void statisticsMatchTheThesis() {
        assertEquals(
                33.447, Statistics.deviation(new double[] {176, 125, 155, 115, 195, 180, 203, 105, 145, 155}), 0.001);
        assertEquals(
                9.560, Statistics.deviation(new double[] {166, 163, 164, 155, 175, 140, 155, 168, 166, 163}), 0.001);
        assertEquals(
                0.954,
                Statistics.correlation(
                        new double[] {8, 6, 6, 5, 7, 6, 3, 4, 3, 8, 6, 6, 5, 7, 6, 3, 4, 3, 3},
                        new double[] {81, 80, 75, 65, 91, 80, 40, 44, 32, 85, 75, 77, 62, 78, 70, 39, 48, 35, 36}),
                0.001);
    }

    static Stream<org.junit.jupiter.params.provider.Arguments> winners() {
        IntFunction<Object> year = i -> 2001 + i;
        IntFunction<Object> group = i -> "Group " + i;
        return Stream.of(
                grid("pie", 1, 3, group, (p, s) -> 10.0 + s),
                grid("bar", 1, 9, group, (p, s) -> 30.0 + s),
                grid("slope", 2, 5, year, (p, s) -> (1.0 + p) * (s + 1)),
                grid("grouped-bar", 4, 2, group, (p, s) -> (1.0 + 3 * p) * (s + 1)),
                grid("multi-graph", 12, 9, year, (p, s) -> 10.0 + (p * (s + 2) + s) % 7 * 5),
                grid("line", 12, 3, year, (p, s) -> 100.0 * (s + 1) + p),
                grid("area", 12, 2, year, (p, s) -> s == 0 ? 20.0 + p / 4.0 : 80 - p / 4.0),
                grid("stacked-bar", 8, 2, group, (p, s) -> s == 0 ? 48.0 + p % 2 * 4 : 52 - p % 2 * 4.0),
                grid("stacked-column", 8, 2, group, (p, s) -> s == 0 ? 30.0 + p : 70.0 - p));
    }

    private static org.junit.jupiter.params.provider.Arguments grid(
            String idiom,
            int tuples,
            int categories,
            IntFunction<Object> position,
            BiFunction<Integer, Integer, Double> value) {
        IntFunction<List<?>> row = i -> List.of(
                position.apply(i / categories), "Kind " + i % categories, value.apply(i / categories, i % categories));
        return org.junit.jupiter.params.provider.Arguments.of(
                idiom, tuples * categories, row, tuples > 1 ? List.of("x", "Kind") : List.of("Kind"));
    }

    @ParameterizedTest(name = "{0}")
    @MethodSource("winners")
    void eachIdiomWinsOnItsOwnData(String idiom, int rows, IntFunction<List<?>> row, List<String> fields) {
        try (Table table = table("x,Kind,Amount", rows, row)) {
            Ranking ranking = rank(table, ALL.withFields(fields));
            Recommendation own = ranking.charts().stream()
                    .filter(chart -> chart.chart().type().id().equals(idiom))
                    .findFirst()
                    .orElseThrow(() -> new AssertionError(describe(ranking)));
            assertEquals(
                    10,
                    own.reasons().stream().filter(reason -> reason.points() > 0).count(),
                    own.reasons().toString());
            // The thesis's weights cap some idioms at 70, so those win by meeting all ten criteria.
            assertEquals(
                    List.of("bar", "grouped-bar", "stacked-bar", "stacked-column")
                                    .contains(idiom)
                            ? 70
                            : 75,
                    own.score());
        }
    }

    @Test
    void scatterAndBubbleNeedAStrongCorrelation() {
        Random random = new Random(2);
        try (Table table =
                table("a,b,c", 80, i -> List.of(i + 0.5, i + 9 * random.nextGaussian(), 1 + random.nextDouble()))) {
            assertEquals(List.of("bubble", "bubble", "scatter", "scatter"), idioms(rank(table, ALL)));
        }
    }
}
