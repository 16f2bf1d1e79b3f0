package org.chartwright.tests;

import static org.chartwright.tests.Fixtures.MONITOR;
import static org.chartwright.tests.Fixtures.TOOLKIT;
import static org.chartwright.tests.Fixtures.assertMentions;
import static org.chartwright.tests.Fixtures.example;
import static org.chartwright.tests.Fixtures.open;
import static org.chartwright.tests.Fixtures.scene;
import static org.chartwright.tests.Fixtures.spec;
import static org.chartwright.tests.Fixtures.table;
import static org.junit.jupiter.api.Assertions.assertEquals;

import java.time.LocalDate;
import java.time.LocalDateTime;
import java.util.DoubleSummaryStatistics;
import java.util.List;
import java.util.Optional;
import java.util.Random;
import java.util.Set;
import java.util.function.Function;
import java.util.stream.Collectors;
import org.chartwright.chart.ChartSpec;
import org.chartwright.contract.SceneChecks;
import org.chartwright.data.Formats;
import org.chartwright.data.Table;
import org.chartwright.data.TimeUnit;
import org.chartwright.scene.Datum;
import org.chartwright.scene.Rgb;
import org.chartwright.scene.Scene;
import org.chartwright.scene.Shape;
import org.chartwright.scene.Size;
import org.chartwright.scene.Text;
import org.chartwright.scene.Typeface;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** Numbers come from all rows, and whatever is merged, thinned or left out is said on the chart. */
class HonestChartsTest {
    private static double sum(Scene scene, int entry) {
        return scene.marks().stream()
                .mapToDouble(mark -> (Double) mark.datum().entries().get(entry).value())
                .sum();
    }

    @Test
    void aLongTailBecomesOtherAndNothingIsLost() {
        try (Table table = table("Shop,Sales", 101, i -> List.of("Shop " + i % 50, i == 100 ? "" : i + 0.5))) {
            Scene scene = scene(
                    table,
                    spec(table, "bar", "Shop", "Sales")
                            .withOption("other", "on")
                            .withOption("ends", "top"));
            assertEquals(20, scene.marks().size());
            assertEquals(5000, sum(scene, 1), 1e-9);
            assertMentions(scene.notes(), "“Other” merges all but 19", "1 row with no sales");
            Datum other = scene.marks().get(19).datum();
            assertEquals(63, table.page(other.rows(), 0, 200, MONITOR).size());
        }
    }

    @ParameterizedTest
    @CsvSource({"800,500", "420,300", "372,226"})
    void everyBarKeepsItsLabel(int width, int height) {
        try (Table table = table("Name,Sales", 40, i -> List.of("Quite a long product description " + i, 10.5 + i))) {
            Scene scene = TOOLKIT.draw(table, spec(table, "bar", "Name", "Sales"), new Size(width, height), MONITOR)
                    .scene();
            assertEquals(
                    scene.marks().size(),
                    scene.texts().stream()
                            .filter(text ->
                                    text.text().matches("….*\\d+|Other \\(total\\)") && text.align() == Text.Align.END)
                            .count());
        }
    }

    @Test
    void manyPointsBecomeDensityThatCountsEveryRow() {
        Random random = new Random(1);
        try (Table table = table("x,y", 50_000, i -> List.of(random.nextGaussian(), random.nextGaussian()))) {
            Scene scene = scene(table, spec(table, "scatter", "x", "y"));
            SceneChecks.all(scene);
            assertEquals(50_000, sum(scene, 2));
            assertMentions(scene.notes(), "All 50,000 rows");
        }
    }

    @Test
    void aLongSeriesKeepsItsPeaks() {
        try (Table table = table(
                "At,Level",
                30_000,
                i -> List.of(
                        LocalDateTime.of(2020, 1, 1, 0, 0, 1).plusMinutes(i),
                        i == 12_345 ? 99.5 : i == 20_001 ? -42.5 : Math.sin(i / 500.0)))) {
            Scene scene = scene(
                    table,
                    spec(table, "line", "At", "Level").change("x", encoding -> encoding.withUnit(TimeUnit.MINUTE)));
            SceneChecks.all(scene);
            DoubleSummaryStatistics drawn = scene.marks().stream()
                    .mapToDouble(mark -> (Double) mark.datum().entries().get(1).value())
                    .summaryStatistics();
            assertEquals(List.of(-42.5, 99.5), List.of(drawn.getMin(), drawn.getMax()));
            assertEquals(30_000, scene.data().size());
            assertMentions(scene.notes(), "Thinned");
        }
    }

    @Test
    void aGapInTimeIsAGapInTheLine() {
        try (Table table = table(
                "Month,Level", 20, i -> List.of(LocalDate.of(2020, 1, 1).plusMonths(i < 10 ? i : i + 4), 1.5 * i))) {
            assertEquals(
                    2,
                    scene(table, spec(table, "line", "Month", "Level")).nodes().stream()
                            .filter(node -> node instanceof Shape.Path path
                                    && path.style().width() == 2)
                            .count());
        }
    }

    @Test
    void aPeriodThatTheDataOnlyPartlyCoversIsNamed() {
        try (Table table =
                table("Day,Sales", 740, i -> List.of(LocalDate.of(2020, 1, 1).plusDays(i), 5.5))) {
            assertMentions(scene(table, spec(table, "line", "Day", "Sales")).notes(), "only part of Jan 2022");
        }
    }

    @Test
    void aValueKeepsItsColourFromChartToChart() {
        try (Table table = open(example("penguins.csv"))) {
            Function<ChartSpec, Set<Optional<Rgb>>> gentoo = spec -> scene(table, spec).marks().stream()
                    .filter(mark -> mark.datum().tooltip().contains("Gentoo"))
                    .map(mark -> mark.shapes().get(0).style().fill())
                    .collect(Collectors.toSet());
            assertEquals(
                    gentoo.apply(spec(table, "pie", "Species")),
                    gentoo.apply(spec(table, "scatter", "Body Mass (g)", "Beak Depth (mm)", "Species")));
        }
    }

    /**
     * Helvetica's widths, from Adobe's metrics, in thousandths of an em: H 722, e 556, l 222, o 556; bold l 278, o 611.
     */
    @Test
    void textMeasuresAsHelveticaDoes() {
        assertEquals(2278, new Typeface(1000, false).width("Hello"), 2);
        assertEquals(2445, new Typeface(1000, true).width("Hello"), 2);
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            value = {
                "5076.02|5,076",
                "43.92|43.9",
                "-0.001234|−0.00123",
                "999999|1M",
                "1234567|1.23M",
                "2.5e18|2.5e18",
                "3e-9|3e−9",
                "0|0"
            })
    void numbersReadWell(double value, String expected) {
        assertEquals(expected, Formats.compact(value));
    }
}
