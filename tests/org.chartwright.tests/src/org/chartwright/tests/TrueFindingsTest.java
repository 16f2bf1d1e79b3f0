package org.chartwright.tests;

import static org.chartwright.tests.Fixtures.MONITOR;
import static org.chartwright.tests.Fixtures.TOOLKIT;
import static org.chartwright.tests.Fixtures.assertMentions;
import static org.chartwright.tests.Fixtures.idioms;
import static org.chartwright.tests.Fixtures.rank;
import static org.chartwright.tests.Fixtures.scene;
import static org.chartwright.tests.Fixtures.showing;
import static org.chartwright.tests.Fixtures.spec;
import static org.chartwright.tests.Fixtures.table;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.time.LocalDate;
import java.util.ArrayList;
import java.util.List;
import java.util.Random;
import java.util.function.IntPredicate;
import java.util.function.Predicate;
import org.chartwright.chart.ChartSpec;
import org.chartwright.data.Table;
import org.chartwright.recommend.Ranking;
import org.chartwright.recommend.Recommendation;
import org.chartwright.recommend.Request;
import org.chartwright.scene.Size;
import org.junit.jupiter.api.Test;

/** A finding is true of what the chart draws. */
class TrueFindingsTest {
    private static String finding(Table table, String idiom, String... fields) {
        return TOOLKIT.draw(table, spec(table, idiom, fields), Size.DEFAULT, MONITOR)
                .finding();
    }

    private static boolean claims(Table table, String idiom, String... fields) {
        return TOOLKIT.recommender()
                .assess(table, spec(table, idiom, fields), Request.DEFAULT.withFields(List.of(fields)), MONITOR)
                .insight()
                .filter(insight -> insight.effect() > 0.1)
                .isPresent();
    }

    @Test
    void equalTotalsOfUnequalOrdersAreNoStory() {
        List<List<?>> orders = new ArrayList<>();
        Random random = new Random(3);
        for (int month = 0; month < 36; month++) {
            for (int count = 120 - 3 * month, i = 0; i < count; i++) {
                orders.add(List.of(
                        LocalDate.of(2021, 1, 1).plusMonths(month),
                        "g" + month / 9,
                        12_000.0 / count + random.nextGaussian()));
            }
        }
        try (Table table = table("Month,Group,Sales", orders.size(), orders::get)) {
            assertFalse(claims(table, "line", "Month", "Sales"));
            assertFalse(claims(table, "bar", "Group", "Sales"));
        }
    }

    @Test
    void aCorrelationCountsOnlyTheDotsThatAreDrawn() {
        try (Table table = table(
                "Height,Speed,Kind",
                120,
                i -> i < 60 ? List.of(i + 0.5, i + 0.25 * (i % 7), "k" + i % 2) : List.of(i + 0.5, -9.5 * i, ""))) {
            assertMentions(finding(table, "scatter", "Height", "Speed", "Kind"), "rises with");
        }
    }

    @Test
    void aLiftInARareOutcomeIsFoundAndItsTautologyIsNot() {
        IntPredicate buys = i -> i / 2 % 100 < (i % 2 == 0 ? 8 : 11);
        try (Table table = table(
                "Variant,Bought,Revenue",
                12_000,
                i -> List.of(
                        i % 2 == 0 ? "control" : "treatment",
                        buys.test(i) ? "yes" : "no",
                        buys.test(i) ? 20.5 + i % 37 : 0))) {
            Ranking ranking = rank(table);
            assertMentions(showing(ranking, "Variant", "Bought").finding(), "11%", "8%");
            assertTrue(ranking.charts().stream()
                    .noneMatch(chart -> chart.chart().spec().fields().containsAll(List.of("Bought", "Revenue"))));
        }
    }

    @Test
    void smallSeriesBesideAHugeOneGetALogScale() {
        try (Table table = table(
                "Day,Ticker,Price",
                90,
                i -> List.of(LocalDate.of(2024, 1, 1).plusDays(i / 3), "t" + i % 3, (i % 3 == 0 ? 4000 : 20.5) + i))) {
            ChartSpec spec = spec(table, "line", "Day", "Ticker", "Price");
            Predicate<ChartSpec> saysLog = each -> scene(table, each).texts().stream()
                    .anyMatch(text -> text.text().contains("log scale"));
            assertTrue(saysLog.test(spec));
            assertFalse(saysLog.test(spec.withOption("scale", "linear")));
        }
    }

    @Test
    void monthsWithShortYearsAreATimeAxisWithoutTheirTotal() {
        try (Table table = table(
                "Item,Jan-24,Feb-24,Mar-24,Apr-24,May-24,FY24",
                3,
                i -> List.of(
                        "Item " + i, 10.5 + i, 14.5 + i, 17.5 + 3 * i, 22.5 + 4 * i, 25.5 + 6 * i, 90.5 + 15 * i))) {
            ChartSpec spec = showing(rank(table), "Jan-24", "May-24").chart().spec();
            assertEquals("line", spec.idiom());
            assertFalse(spec.fields().contains("FY24"));
        }
    }

    @Test
    void twoSteadyTrendsAreToldOverTimeNotAgainstEachOther() {
        Random random = new Random(5);
        try (Table table = table(
                "Day,Battery,Mass",
                200,
                i -> List.of(
                        LocalDate.of(2024, 1, 1).plusDays(i),
                        100 - 0.3 * i + random.nextGaussian(),
                        5000 + 9 * i + 30 * random.nextGaussian()))) {
            assertEquals(List.of("line", "line"), idioms(rank(table)).subList(0, 2));
        }
    }

    @Test
    void twoYearsAreNamedAndNotTakenForYesAndNo() {
        try (Table table = table("Year,Delay", 100, i -> List.of(2019 + i % 2, i % 2 == 0 ? 40.5 : 10.5))) {
            assertMentions(finding(table, "bar", "Year", "Delay"), "2019 (40.5)", "2020 (10.5)");
        }
    }

    @Test
    void aFewTimesOfDayAmongDatesMakeNoChartByHour() {
        try (Table table = table(
                "When,Kind",
                400,
                i -> List.of(
                        LocalDate.of(2020, 1, 1).plusDays(3L * i + i % 2) + (i % 100 == 0 ? "T14:30:00" : "T00:00:00"),
                        "k" + i % 3))) {
            List<Recommendation> all =
                    rank(table, Request.DEFAULT.withTop(Request.ALL)).charts();
            assertFalse(all.isEmpty());
            assertEquals(
                    List.of(),
                    all.stream()
                            .map(chart -> chart.chart().title())
                            .filter(title -> title.contains("hour"))
                            .toList());
        }
    }

    @Test
    void anAverageIsNotToldAsAnAverageOfAverages() {
        Random random = new Random(3);
        try (Table table = table(
                "Day,Price",
                2000,
                i -> List.of(LocalDate.of(2020, 1, 1).plusDays(i / 2), (i < 1000 ? 20 : 40) + random.nextGaussian()))) {
            assertMentions(finding(table, "line", "Day", "Price"), "Average price stepped up", "from about 20");
        }
    }

    @Test
    void closeNumbersKeepTheDigitsThatDiffer() {
        try (Table table = table(
                "Plant,Diameter", 100, i -> List.of(i % 2 == 0 ? "North" : "South", i % 2 == 0 ? 25.01 : 25.04))) {
            assertMentions(finding(table, "bar", "Plant", "Diameter"), "25.04", "25.01");
        }
    }
}
