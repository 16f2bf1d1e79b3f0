package org.chartwright.tests;

import static org.chartwright.tests.Fixtures.MONITOR;
import static org.chartwright.tests.Fixtures.TOOLKIT;
import static org.chartwright.tests.Fixtures.assertFinds;
import static org.chartwright.tests.Fixtures.assertMentions;
import static org.chartwright.tests.Fixtures.rank;
import static org.chartwright.tests.Fixtures.scene;
import static org.chartwright.tests.Fixtures.showing;
import static org.chartwright.tests.Fixtures.spec;
import static org.chartwright.tests.Fixtures.table;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.time.LocalDate;
import java.util.List;
import java.util.Optional;
import java.util.Random;
import java.util.Set;
import java.util.function.ToDoubleFunction;
import java.util.stream.IntStream;
import org.chartwright.chart.ChartSpec;
import org.chartwright.data.Table;
import org.chartwright.recommend.Ranking;
import org.chartwright.recommend.Recommendation;
import org.chartwright.recommend.Request;
import org.chartwright.scene.Size;
import org.junit.jupiter.api.Test;

/** Insights that take a third field, and the fields that are derived unasked. */
class ThirdFieldTest {
    private static final List<String> REGIONS = List.of("North", "South", "East", "West");
    private static final List<String> PRODUCTS = List.of("Tea", "Milk", "Soda", "Coffee", "Juice");

    /** Prices over two years, times a factor by region, product and day. */
    private static Table prices(int seed, String measure, ToDoubleFunction<List<Integer>> factor) {
        Random random = new Random(seed);
        return table("Date,Region,Product,Channel,Cost," + measure, 1500 + 500 * (seed % 4), i -> {
            List<Integer> at = List.of(random.nextInt(4), random.nextInt(5), random.nextInt(730));
            double noise = seed % 3 == 0 ? Math.exp(0.6 * random.nextGaussian()) : 1 + 0.2 * random.nextGaussian();
            return List.of(
                    LocalDate.of(2022, 1, 1).plusDays(at.get(2)),
                    REGIONS.get(at.get(0)),
                    PRODUCTS.get(at.get(1)),
                    "Way " + random.nextInt(2 + seed % 7),
                    Math.rint(1000 * random.nextDouble()) / 10,
                    Math.rint(1e4 * noise * factor.applyAsDouble(at)) / 100);
        });
    }

    private static boolean reportsSubset(Ranking ranking) {
        return ranking.charts().stream()
                .flatMap(chart -> chart.insight().stream())
                .anyMatch(insight ->
                        !insight.subset().isEmpty() || insight.anchor("driver").isPresent());
    }

    @Test
    void theOnePairThatBreaksIsShownAgainstTheRest() {
        try (Table table = prices(7, "Price", at -> at.get(0) == 3 && at.get(1) == 0 && at.get(2) >= 485 ? 0.5 : 1)) {
            Recommendation chart = rank(table).charts().get(0);
            assertMentions(chart.finding(), "For Tea in West, average price fell", "before May 2023");
            assertEquals(
                    Set.of("Date", "Price", "Region", "Product"),
                    Set.copyOf(chart.chart().columns()));
            assertEquals(
                    chart.finding(),
                    TOOLKIT.draw(table, ChartSpec.fromJson(chart.chart().spec().toJson()), Size.DEFAULT, MONITOR)
                            .finding());
        }
    }

    @Test
    void atMostOneInAHundredTablesOfNoiseReportsASubset() {
        assertTrue(IntStream.range(0, 100)
                        .filter(seed -> {
                            try (Table table = prices(seed, seed % 2 == 0 ? "Price" : "Sales", at -> 1)) {
                                return reportsSubset(rank(table));
                            }
                        })
                        .count()
                <= 1);
    }

    @Test
    void growthEverywhereIsNoBreak() {
        try (Table table = prices(7, "Price", at -> (at.get(1) == 0 ? 4 : 1) * (at.get(2) > 365 ? 1.5 : 1))) {
            assertFalse(rank(table).charts().stream()
                    .anyMatch(chart -> chart.chart().title().contains("against the rest")));
        }
    }

    @Test
    void aStepSaysWhichSegmentAccountsForIt() {
        try (Table table = prices(7, "Sales", at -> at.get(0) == 3 && at.get(2) >= 365 ? 5 : 1)) {
            assertMentions(
                    scene(table, spec(table, "line", "Date", "Sales")).description(),
                    "stepped up in",
                    "West accounts for");
        }
    }

    @Test
    void aCommonCauseIsToldAsThat() {
        Random random = new Random(1);
        try (Table table = table("Heat,Cones,Swimmers", 600, i -> {
            double heat = 20 + 6 * random.nextGaussian();
            return List.of(heat, 4 * heat + 9 * random.nextGaussian(), heat + 2.5 * random.nextGaussian());
        })) {
            assertMentions(showing(rank(table), "Cones", "Swimmers").finding(), "but both follow heat");
            assertMentions(
                    scene(table, spec(table, "scatter", "Cones", "Swimmers")).description(),
                    "The link may be due to heat, which goes with both.");
        }
    }

    @Test
    void aReversalWithinGroupsLeads() {
        // The kidney stones of Charig and others (1986): 273 of 350 against 289 of 350, but 81/87 > 234/270 and 192/263
        // > 55/80.
        try (Table table = table(
                "Treatment,Stone,Success,Count",
                "Open,Small,yes,81",
                "Open,Small,no,6",
                "Open,Large,yes,192",
                "Open,Large,no,71",
                "Keyhole,Small,yes,234",
                "Keyhole,Small,no,36",
                "Keyhole,Large,yes,55",
                "Keyhole,Large,no,25")) {
            assertMentions(
                    rank(table).charts().get(0).finding(),
                    "higher for Keyhole (83%) than for Open (78%), but is higher for Open within each stone");
        }
    }

    @Test
    void aScatterIsColouredByTheFieldThatPartsItsLines() {
        Random random = new Random(2);
        try (Table table = table("Station,Rider,Distance,Fare", 900, i -> {
            double distance = 1 + i % 3 * 4 + 4 * random.nextDouble();
            return List.of(
                    "Stop " + i % 3,
                    i % 2 == 0 ? "Member" : "Guest",
                    distance,
                    2 + (i % 2 == 0 ? 1 : 1.6) * distance + 0.5 * random.nextGaussian());
        })) {
            Recommendation chart = showing(rank(table), "Distance", "Fare");
            assertMentions(chart.finding(), "a separate line for each rider", "1.6 for Guest");
        }
    }

    @Test
    void theTimeBetweenAStartAndAnEndIsDerived() {
        Random random = new Random(3);
        try (Table table = table("Ordered,Shipped,Mode", 600, i -> {
            LocalDate day = LocalDate.of(2023, 1, 1).plusDays(random.nextInt(365));
            return List.of(day, day.plusDays(i % 2 * 4 + i / 2 % 3), i % 2 == 0 ? "Express" : "Ground");
        })) {
            Ranking ranking = rank(table, Request.DEFAULT.withTarget(Optional.of("Time from ordered to shipped")));
            assertMentions(ranking.notes(), "Derived Time from ordered to shipped = days_between(Ordered, Shipped).");
            assertFinds(ranking, "Ground (5 d) than for Express (1 d)");
        }
    }

    @Test
    void aCountIsRankedPerHead() {
        try (Table table = table(
                "Town,Population,Thefts",
                15,
                i -> List.of(
                        "Town " + (char) ('A' + i),
                        10_000 * (i + 1) * (i + 1),
                        (i == 2 ? 90 : 20 + i % 5 * 4) * (i + 1) * (i + 1)))) {
            assertFinds(rank(table), "Thefts per 1,000 population is highest for Town C (9)");
        }
    }

    @Test
    void aMeterIsChartedByItsChange() {
        try (Table table = table(
                "Date,Meter reading",
                90,
                i -> List.of(LocalDate.of(2024, 1, 1).plusDays(i), 500 + 10 * i + 20 * Math.max(0, i - 44) + i % 2))) {
            assertMentions(
                    rank(table).charts().get(0).finding(),
                    "Change in meter reading stepped up on 15 Feb 2024",
                    "10 before to 30 since");
        }
    }

    @Test
    void theAnswersOfAListAreCountedEachByItself() {
        List<String> cells = List.of("Java; SQL", "SQL", "Rust; Java; SQL", "SQL; Go", "Java");
        try (Table table = table(
                "Tools,Home",
                200,
                i -> List.of(
                        cells.get(i % 5),
                        i % 2 == 0
                                ? "Oslo, Norway"
                                : i % 3 == 0 ? "Lyon, France" : i % 7 == 0 ? "Nice, France" : "Bergen, Norway"))) {
            Ranking ranking = rank(table);
            assertFinds(ranking, "highest for SQL (80%)");
            assertEquals(
                    1,
                    ranking.notes().stream()
                            .filter(note -> note.contains("several answers"))
                            .count());
        }
    }

    @Test
    void aSurveysWeightsCount() {
        // Yes has half of the rows, and three quarters of the weight.
        try (Table table = table(
                "Approved,Area,Survey weight",
                400,
                i -> List.of(i % 2 == 0 ? "yes" : "no", "Area " + i % 3, i % 2 == 0 ? 1.5 : 0.5))) {
            Ranking ranking = rank(table);
            assertFinds(ranking, "75% of 400");
            assertMentions(ranking.notes(), "weighted by Survey weight");
        }
    }
}
