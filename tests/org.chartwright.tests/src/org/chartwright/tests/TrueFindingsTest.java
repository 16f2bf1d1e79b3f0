package org.chartwright.tests;

import static org.chartwright.tests.Fixtures.MONITOR;
import static org.chartwright.tests.Fixtures.TOOLKIT;
import static org.chartwright.tests.Fixtures.assertMentions;
import static org.chartwright.tests.Fixtures.spec;
import static org.chartwright.tests.Fixtures.table;
import static org.junit.jupiter.api.Assertions.assertEquals;

import java.time.LocalDate;
import java.util.ArrayList;
import java.util.List;
import java.util.Random;
import org.chartwright.chart.Reason;
import org.chartwright.data.Table;
import org.chartwright.recommend.Request;
import org.chartwright.scene.Size;
import org.junit.jupiter.api.Test;

/** A finding is true of what the chart draws. */
class TrueFindingsTest {
    private static String finding(Table table, String idiom, String... fields) {
        return TOOLKIT.draw(table, spec(table, idiom, fields), Size.DEFAULT, MONITOR)
                .finding();
    }

    private static double evidence(Table table, String idiom, String... fields) {
        return TOOLKIT
                .recommender()
                .assess(table, spec(table, idiom, fields), Request.DEFAULT.withFields(List.of(fields)), MONITOR)
                .reasons()
                .stream()
                .filter(reason -> reason.criterion().equals("evidence"))
                .mapToDouble(Reason::points)
                .sum();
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
            assertEquals(0, evidence(table, "line", "Month", "Sales"));
            assertEquals(0, evidence(table, "bar", "Group", "Sales"));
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
    void closeNumbersKeepTheDigitsThatDiffer() {
        try (Table table = table(
                "Plant,Diameter", 100, i -> List.of(i % 2 == 0 ? "North" : "South", i % 2 == 0 ? 25.01 : 25.04))) {
            assertMentions(finding(table, "bar", "Plant", "Diameter"), "25.04", "25.01");
        }
    }
}
