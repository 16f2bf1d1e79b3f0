package org.chartwright.tests;

import static org.chartwright.tests.AnswerTest.answer;
import static org.chartwright.tests.AnswerTest.outline;
import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.LocalDate;
import java.util.List;
import java.util.Random;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.chartwright.chart.Chart;
import org.chartwright.chart.Grid;
import org.chartwright.chart.Level;
import org.chartwright.data.Table;
import org.chartwright.recommend.Recommendation;
import org.chartwright.recommend.Request;
import org.chartwright.scene.Scene;
import org.chartwright.scene.Shape;
import org.chartwright.scene.Size;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** Several columns that are named together become one chart. */
class LikeColumnsTest {
    @TempDir
    Path folder;

    /** Three years of months: six like columns, one far larger, a range, and a rate. */
    private static List<List<?>> months() {
        Random random = new Random(5);
        return IntStream.range(0, 36)
                .<List<?>>mapToObj(m -> Stream.of(
                                Stream.of(LocalDate.of(2021, 1, 1).plusMonths(m)),
                                IntStream.range(0, 6).mapToObj(shop -> 100 + 20 * shop + m * shop + random.nextInt(30)),
                                Stream.of(
                                        4000 + 50 * m + random.nextInt(400),
                                        2.5 + random.nextInt(40) / 10.0,
                                        12.5 + random.nextInt(60) / 10.0,
                                        3 + random.nextDouble()))
                        .flatMap(each -> each)
                        .toList())
                .toList();
    }

    private Path monthly() {
        return Fixtures.write(
                folder,
                "months.csv",
                Fixtures.csv(
                        "Month,Sales Ash,Sales Elm,Sales Fir,Sales Oak,Sales Yew,Sales Box,Sales Web,Temp min,Temp max,Churn (%)",
                        months()));
    }

    @Test
    void anyNumberOfLikeColumnsIsOneChart() {
        try (Table table = Fixtures.open(monthly())) {
            Recommendation lines = answer(
                    table, "Sales Ash", "Sales Elm", "Sales Fir", "Sales Oak", "Sales Yew", "Sales Box", "Month");
            assertEquals("line x=Month series=Series value=Sales:sum", outline(lines.chart()));
            assertEquals(
                    "Sales by month: Ash, Elm, Fir, Oak, Yew and Box",
                    lines.chart().title());
            assertEquals(6 * 36, lines.layOut(Size.DEFAULT).scene().data().size());
        }
    }

    @Test
    void likeColumnsOfUnlikeSizeAreRebased() {
        try (Table table = Fixtures.open(monthly())) {
            Chart chart = answer(table, "Sales Web", "Sales Ash", "Month").chart();
            assertEquals("line x=Month series=Series value=Sales:sum:index", outline(chart));
            assertTrue(
                    answer(table, "Sales Web", "Sales Ash", "Month").finding().startsWith("The index of "));
            Grid grid = Grid.of(chart);
            int web = grid.series().stream().map(Level::label).toList().indexOf("Web");
            assertEquals(
                    100.0
                            * (Integer) months().get(35).get(7)
                            / (Integer) months().get(0).get(7),
                    grid.value(35, web),
                    1e-9);
        }
    }

    @Test
    void aMinimumAndAMaximumAreABandOrTheirGap() {
        try (Table table = Fixtures.open(monthly())) {
            List<Recommendation> charts = Fixtures.rank(
                            table,
                            Request.DEFAULT
                                    .withFields(List.of("Temp max", "Temp min", "Month"))
                                    .withTop(Request.ALL))
                    .charts();
            Chart band = charts.get(0).chart();
            assertEquals(
                    1,
                    filledPaths(band.layOut(Size.DEFAULT, ""))
                            - filledPaths(band.with(band.spec().withOption("band", ""))
                                    .layOut(Size.DEFAULT, "")));
            Chart gap = charts.stream()
                    .map(Recommendation::chart)
                    .filter(chart -> !chart.spec().formulas().isEmpty())
                    .findFirst()
                    .orElseThrow();
            assertEquals(
                    (Double) months().get(0).get(9) - (Double) months().get(0).get(8),
                    Grid.of(gap).value(0, 0),
                    1e-9);
        }
    }

    private static long filledPaths(Scene scene) {
        return scene.nodes().stream()
                .filter(node ->
                        node instanceof Shape.Path path && path.style().fill().isPresent())
                .count();
    }

    @Test
    void aPartAndItsWholeAreARateOfSums() {
        try (Table table = Fixtures.table(
                "Depot,Late,Orders", 90, i -> List.of("Depot " + (char) ('A' + i % 15), i % 15 + i / 15, 40 + i))) {
            Grid grid = Grid.of(answer(table, "Late", "Orders", "Depot").chart());
            int first = grid.positions().stream().map(Level::label).toList().indexOf("Depot A");
            // Late is 0 to 5, of 40, 55 and so on to 115 orders.
            assertEquals(100.0 * 15 / 465, grid.value(first, 0), 1e-9);
        }
    }

    @Test
    void questionsOfYesOrNoAreTheirSharesOfYes() {
        try (Table table = Fixtures.table(
                "Swims,Runs,Rides,Club",
                40,
                i -> List.of(
                        i < 10 ? "Yes" : "No",
                        i % 2 == 0 ? "Yes" : "No",
                        i % 4 > 0 ? "Yes" : "No",
                        i < 20 ? "North" : "South"))) {
            assertArrayEquals(
                    new double[] {75, 50, 25},
                    Grid.of(answer(table, "Swims", "Runs", "Rides").chart()).line(0),
                    1e-9);
            Grid split = Grid.of(answer(table, "Swims", "Runs", "Rides", "Club").chart());
            assertEquals(List.of(50.0, 0.0), List.of(split.value(2, 0), split.value(2, 1)));
        }
    }

    @Test
    void renderGivesTheRecommendedChartWithOrWithoutItsIdiom() throws IOException {
        List<Object> fields =
                List.of("--field", "Sales Ash", "--field", "Sales Elm", "--field", "Sales Fir", "--field", "Month");
        Path file = monthly();
        Path spec = Fixtures.write(
                folder,
                "spec.json",
                run(List.of("recommend", file, "--json"), fields)
                        .json()
                        .getAsJsonArray("charts")
                        .get(0)
                        .toString());
        run(List.of("render", file, "--spec", spec, "-o", folder.resolve("spec.svg")), List.of());
        run(List.of("render", file, "-o", folder.resolve("bare.svg")), fields);
        run(List.of("render", file, "--idiom", "line", "-o", folder.resolve("named.svg")), fields);
        assertEquals(Files.readString(folder.resolve("spec.svg")), Files.readString(folder.resolve("bare.svg")));
        assertEquals(Files.readString(folder.resolve("spec.svg")), Files.readString(folder.resolve("named.svg")));
    }

    private static Fixtures.Outcome run(List<Object> first, List<Object> more) {
        Fixtures.Outcome outcome =
                Fixtures.run(Stream.concat(first.stream(), more.stream()).toArray());
        assertEquals(0, outcome.code(), outcome.err());
        return outcome;
    }
}
