package org.chartwright.tests;

import static org.chartwright.tests.Fixtures.assertFinds;
import static org.chartwright.tests.Fixtures.assertMentions;
import static org.chartwright.tests.Fixtures.describe;
import static org.chartwright.tests.Fixtures.example;
import static org.chartwright.tests.Fixtures.idioms;
import static org.chartwright.tests.Fixtures.open;
import static org.chartwright.tests.Fixtures.orders;
import static org.chartwright.tests.Fixtures.rank;
import static org.chartwright.tests.Fixtures.showing;
import static org.chartwright.tests.Fixtures.table;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.time.LocalDate;
import java.util.Collections;
import java.util.List;
import java.util.Optional;
import java.util.Random;
import java.util.Set;
import java.util.function.Function;
import org.chartwright.chart.Chart;
import org.chartwright.chart.ChartSpec;
import org.chartwright.data.Formats;
import org.chartwright.data.Table;
import org.chartwright.recommend.Ranking;
import org.chartwright.recommend.Request;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** The default method on real and planted tables. The figures for the real ones were computed outside the product. */
class StoriesTest {
    @ParameterizedTest
    @ValueSource(ints = {10_869, 40_000})
    void findsThePlantedPatternsAndNoNoise(int count) {
        List<List<?>> rows = orders(count);
        try (Table table = table(Fixtures.ORDER_COLUMNS, count, rows::get)) {
            Ranking ranking = rank(table);
            assertFinds(ranking, "with peaks in November and December");
            assertFinds(ranking, "negative only for South");
            showing(ranking, "Category", "Sales");
            showing(ranking, "Sales", "Profit");
            assertEquals(
                    List.of(),
                    ranking.charts().stream()
                            .flatMap(chart -> chart.chart().spec().fields().stream())
                            .filter(List.of("Segment", "ShipMode", "Channel")::contains)
                            .toList());
            double south = rows.stream()
                    .filter(row -> row.get(1).equals("South"))
                    .mapToDouble(row -> (Double) row.get(9))
                    .sum();
            assertFinds(ranking, "South (" + Formats.number(south / 1000) + "k)");
        }
    }

    @Test
    void penguins() {
        try (Table table = open(example("penguins.csv"))) {
            Ranking ranking = rank(table);
            assertFinds(rank(table, Request.DEFAULT.withTarget(Optional.of("Body Mass (g)"))), "(r = 0.871)");
            assertFinds(
                    rank(table, Request.DEFAULT.withFields(List.of("Species", "Body Mass (g)"))),
                    "Gentoo (5,076 g), ahead of Chinstrap (3,733 g) and Adelie (3,701 g)");
            assertMentions(
                    showing(ranking, "Beak Length (mm)", "Beak Depth (mm)", "Species")
                            .finding(),
                    "within each species",
                    "−0.235");
            assertFalse(ranking.charts().stream()
                    .anyMatch(chart -> chart.chart().spec().toJson().toString().contains("\"sum\"")));
            assertEquals(List.of("FEMALE", "MALE"), table.field("Sex").levels());
        }
    }

    @Test
    void weather() {
        try (Table table = open(example("seattle-weather.csv"))) {
            Ranking ranking = rank(table);
            assertMentions(showing(ranking, "date", "temp_max").finding(), "highest in August (26.1)");
            showing(ranking, "weather");
            assertFinds(rank(table, Request.DEFAULT.withFields(List.of("precipitation"))), "Precipitation is skewed");
            assertTrue(ranking.charts().stream()
                            .filter(chart ->
                                    chart.chart().spec().fields().toString().contains("temp_"))
                            .count()
                    <= ranking.charts().size() / 2);
        }
    }

    @Test
    void countries() {
        try (Table panel = open(example("gapminder.csv"));
                Table year = open(example("gapminder-health-income.csv"))) {
            Ranking ranking = rank(panel);
            assertFinds(ranking, "r = −0.834");
            assertTrue(idioms(ranking).contains("intercept"));
            showing(ranking, "year", "life_expect");
            Chart first = rank(year).charts().get(0).chart();
            assertEquals(
                    List.of("income", "health", "population"),
                    first.spec().fields().subList(0, 3));
            assertTrue(first.slot("x").isLog());
        }
    }

    @Test
    void electricityAndAntibiotics() {
        try (Table iowa = open(example("iowa-electricity.csv"));
                Table burtin = open(example("burtin.csv"))) {
            assertFinds(rank(iowa), "The share of Renewables rose from 4% in 2001 to 39% in 2017");
            assertEquals("scale-stack", idioms(rank(burtin)).get(0));
        }
    }

    @Test
    void manySeriesGetPanelsAndOneTimeAxis() {
        Random random = new Random(5);
        try (Table table = table("series,year,month,rate,date", 14 * 120, i -> {
            LocalDate month = LocalDate.of(2000, 1, 1).plusMonths(i / 14);
            return List.of(
                    "Industry " + (char) ('a' + i % 14),
                    month.getYear(),
                    month.getMonthValue(),
                    4 + i % 14 * 0.2 + i / 14 * 0.03 + random.nextGaussian(),
                    month);
        })) {
            Ranking ranking = rank(table);
            assertEquals("multi-graph", idioms(ranking).get(0));
            assertFalse(ranking.charts().stream()
                    .anyMatch(
                            chart -> !Collections.disjoint(chart.chart().spec().fields(), List.of("year", "month"))));
        }
    }

    @Test
    void restatementsAreNoDiscovery() {
        Random random = new Random(6);
        try (Table table = table("a,b,c,d,e,f,g", 400, i -> {
            double a = 50 + 9 * random.nextGaussian();
            double b = 30 + 9 * random.nextGaussian();
            double d = 20 + 5 * random.nextGaussian();
            int code = random.nextInt(4);
            return List.of(
                    a,
                    b,
                    a + b,
                    d,
                    Math.round(10 * (1.8 * d + 32)) / 10.0,
                    code,
                    List.of("Oak", "Elm", "Ash", "Fir").get(code));
        })) {
            Ranking ranking = rank(table);
            assertTrue(
                    ranking.charts().stream()
                            .allMatch(chart -> chart.chart().spec().fields().size() == 1),
                    describe(ranking).toString());
        }
    }

    @Test
    void oddShapesGetGoodCharts() {
        Random random = new Random(7);
        try (Table one = table("v", 200, i -> List.of(random.nextGaussian()));
                Table words = table(
                        "a,b",
                        300,
                        i -> List.of("a" + i % 3, random.nextInt(4) == 0 ? "b" + random.nextInt(3) : "b" + i % 3));
                Table years = table(
                        "Land,2019,2020,2021,2022,2023",
                        4,
                        i -> List.of("Land " + i, 10.5 + i, 13.5 + 2 * i, 15.5 + 3 * i, 19.5 + 4 * i, 22.5 + 5 * i));
                Table products = table(
                        "Month,Apples,Pears,Plums",
                        24,
                        i -> List.of(
                                LocalDate.of(2020, 1, 1).plusMonths(i),
                                50 + 3 * i + random.nextInt(9),
                                120 - 2 * i + random.nextInt(9),
                                70 + random.nextInt(9)))) {
            assertEquals(List.of("histogram"), idioms(rank(one)));
            assertEquals(2, rank(words).charts().get(0).chart().spec().fields().size());
            assertEquals(
                    "line",
                    showing(rank(years), "Land", "2019", "2021", "2023")
                            .chart()
                            .type()
                            .id());
            assertEquals(
                    "line",
                    showing(rank(products), "Month", "Apples", "Pears", "Plums")
                            .chart()
                            .type()
                            .id());
        }
    }

    @Test
    void pickedFieldsAreInEveryChartWithTheirAlternativesFirst() {
        try (Table table = open(example("penguins.csv"))) {
            List<String> picked = List.of("Body Mass (g)", "Species");
            Ranking ranking = rank(table, Request.DEFAULT.withFields(picked));
            assertEquals(
                    Set.of("bar", "box", "dot-plot", "points"),
                    Set.copyOf(idioms(ranking).subList(0, 4)));
            assertTrue(ranking.charts().stream()
                    .allMatch(chart -> chart.chart().spec().fields().containsAll(picked)));
        }
    }

    @Test
    void theUserSteersByLikingAndDismissing() {
        try (Table table = open(example("penguins.csv"))) {
            List<ChartSpec> usual = rank(table).charts().stream()
                    .map(chart -> chart.chart().spec())
                    .toList();
            Function<Request, List<ChartSpec>> steered = request -> rank(table, request).charts().stream()
                    .map(chart -> chart.chart().spec())
                    .toList();
            assertFalse(steered.apply(Request.DEFAULT.withDismissed(usual.subList(0, 1)))
                    .contains(usual.get(0)));
            assertEquals(
                    usual.get(6),
                    steered.apply(Request.DEFAULT.withLiked(usual.subList(6, 7)))
                            .get(0));
        }
    }
}
