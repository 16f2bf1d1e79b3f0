package org.chartwright.tests;

import static org.chartwright.tests.Fixtures.assertFinds;
import static org.chartwright.tests.Fixtures.assertMentions;
import static org.chartwright.tests.Fixtures.rank;
import static org.chartwright.tests.Fixtures.table;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.time.LocalDate;
import java.util.List;
import java.util.Random;
import org.chartwright.chart.Chart;
import org.chartwright.chart.Grid;
import org.chartwright.data.Table;
import org.chartwright.recommend.Recommendation;
import org.junit.jupiter.api.Test;

/** Small and awkward tables, each of a kind that recommenders get wrong. */
class OddRankingsTest {
    private static String first(Table table) {
        Chart chart = rank(table).charts().get(0).chart();
        return chart.type() + " " + chart.spec().fields();
    }

    @Test
    void firmsThatReportOnDifferentDaysGetALineEach() {
        try (Table table = table(
                "Date,Firm,Revenue",
                24,
                i -> List.of(
                        LocalDate.of(2020, i % 2 == 0 ? 3 : 1, 28).plusMonths(3L * (i / 2)),
                        i % 2 == 0 ? "Alder" : "Birch",
                        i % 2 == 0 ? 102 + 4 * i : 56 + 6 * i))) {
            assertEquals("line [Date, Firm, Revenue]", first(table));
        }
    }

    @Test
    void longNamesKeepThePartThatDiffers() {
        try (Table table = table(
                "Service,Requests",
                60,
                i -> List.of(
                        "Regional customer support and maintenance department office " + (char) ('A' + i % 26) + i,
                        100 + 7 * (i * 31 % 60)))) {
            assertEquals("bar [Service, Requests]", first(table));
            assertMentions(rank(table).charts().get(0).finding(), "office D29 (513)");
        }
    }

    @Test
    void aFewValuesAreBars() {
        try (Table steps = table("Gears,Weight", "3,1510.5", "4,1322.1", "5,1205.0", "6,1400.2", "8,1890.3");
                Table days = table("price,type", "80,2024-02-27", "95,2024-02-18", "130,2024-02-06")) {
            assertEquals("bar [Gears, Weight]", first(steps));
            assertEquals("bar [type, price]", first(days));
        }
    }

    @Test
    void oneValueNearZeroIsNoSpanOfMagnitudes() {
        try (Table table = table("Part,Drift", "a,0.6", "b,-2.1e-10", "c,-0.6", "d,0.3")) {
            assertEquals("bar [Part, Drift]", first(table));
        }
    }

    @Test
    void anOutlierIsSetApartFromFineBins() {
        Random random = new Random(1);
        try (Table table = table(
                "Revenue", 200, i -> List.of(i == 0 ? 4e9 : Math.rint(90_000 + 14_000 * random.nextGaussian())))) {
            Recommendation chart = rank(table).charts().get(0);
            assertEquals("histogram", chart.chart().type().id());
            assertTrue(
                    Grid.of(chart.chart()).range().getMax() < 60,
                    chart.chart().spec().toString());
            assertMentions(chart.finding(), "1 value lies far above");
        }
    }

    @Test
    void closeValuesGetTheDigitsThatTellThemApart() {
        try (Table table = table(
                "Sample,Frequency",
                60,
                i -> List.of("ABC".substring(i % 3, i % 3 + 1), 1e6 + 0.004 * (i % 3) + 0.0002 * (i % 2)))) {
            assertFinds(rank(table), "1,000,000.008");
        }
    }

    @Test
    void aSpecialistDoesNotBeatARealRelation() {
        Random random = new Random(4);
        try (Table table = table("Name,Likelihood,Impact,Height,Weight", 80, i -> {
            double height = 150 + 40 * random.nextDouble();
            return List.of(
                    "Item " + i,
                    1 + random.nextInt(5),
                    1 + random.nextInt(5),
                    height,
                    0.9 * height - 85 + 7 * random.nextGaussian());
        })) {
            assertEquals("scatter [Height, Weight, Name]", first(table));
        }
    }
}
