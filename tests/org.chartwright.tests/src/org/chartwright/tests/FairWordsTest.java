package org.chartwright.tests;

import static org.chartwright.tests.Fixtures.MONITOR;
import static org.chartwright.tests.Fixtures.TOOLKIT;
import static org.chartwright.tests.Fixtures.assertMentions;
import static org.chartwright.tests.Fixtures.rank;
import static org.chartwright.tests.Fixtures.scene;
import static org.chartwright.tests.Fixtures.spec;
import static org.chartwright.tests.Fixtures.table;
import static org.junit.jupiter.api.Assertions.assertEquals;

import java.time.LocalDate;
import java.util.List;
import java.util.Map;
import java.util.function.Function;
import java.util.function.IntFunction;
import java.util.function.IntToDoubleFunction;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.chartwright.chart.Chart;
import org.chartwright.chart.ChartSpec;
import org.chartwright.chart.Encoding;
import org.chartwright.chart.Grid;
import org.chartwright.chart.Level;
import org.chartwright.data.Table;
import org.chartwright.data.TimeUnit;
import org.chartwright.recommend.Request;
import org.junit.jupiter.api.Test;

/** Titles, labels and sentences say no more than the rows bear out. */
class FairWordsTest {
    private static String said(Table table, String idiom, String... fields) {
        return scene(table, spec(table, idiom, fields)).description();
    }

    private static String name(int i) {
        return "Item " + (char) ('a' + i % 26) + (char) ('a' + i / 26);
    }

    private static List<String> bins(Table table, String field, int wanted) {
        ChartSpec spec = ChartSpec.of("plain")
                .with("position", Encoding.of(field).withBins(wanted))
                .with("value", Encoding.COUNT);
        return Grid.of(Chart.plain(spec, table, MONITOR)).positions().stream()
                .map(Level::label)
                .toList();
    }

    @Test
    void aTallyOfPairsCountsThoseThatAreNotNamedToo() {
        try (Table table = table(
                "School,Test,Mark",
                400,
                i -> List.of(
                        name(i / 2),
                        i % 2 == 0 ? "Maths" : "Reading",
                        500.5 + i / 2 + (i % 2 == 0 ? 0 : i / 2 < 150 ? 3 : i / 2 < 160 ? 0 : -5)))) {
            assertMentions(
                    said(table, "dot-plot", "School", "Test", "Mark"),
                    "“Reading” is above “Maths” in 150 of the 200 pairs and level in 10");
        }
    }

    @Test
    void onlyAGapMakesValuesLieFarFromTheRest() {
        Function<IntToDoubleFunction, Table> masses =
                tail -> table("Mass", 400, i -> List.of(i < 390 ? 50 + i / 39.0 : tail.applyAsDouble(i - 389)));
        try (Table apart = masses.apply(i -> i < 8 ? 60 + i / 10.0 : 90 + i);
                Table thinning = masses.apply(i -> 60 + 2.5 * i)) {
            assertMentions(said(apart, "histogram", "Mass"), "3 values lie far above the rest, as far as 100");
            assertMentions(said(thinning, "histogram", "Mass"), "has a long tail that reaches 85");
        }
    }

    @Test
    void binsAreNamedByTheValuesThatTheyHold() {
        try (Table table = table("Tenure,Stars", 300, i -> List.of(i % 15, 3 + i % 5 / 2.0))) {
            assertEquals(List.of("0 to 4", "5 to 9", "10 to 14"), bins(table, "Tenure", 3));
            assertEquals(List.of("3.0", "3.5", "4.0", "4.5", "5.0"), bins(table, "Stars", 20));
        }
    }

    @Test
    void noisyEndsAreNoChange() {
        List<Integer> noise =
                List.of(-20, 15, -5, 25, -25, 10, 0, -15, 20, -10, 5, -22, 18, -3, 12, -18, 8, -8, -12, 22);
        IntFunction<Table> years =
                rise -> table("Year,Level", 20, i -> List.of(2000 + i, 100.5 + rise * i + noise.get(i)));
        try (Table flat = years.apply(0);
                Table rising = years.apply(30)) {
            assertMentions(said(flat, "line", "Year", "Level"), "highest in 2003", "lowest in 2004");
            assertMentions(said(rising, "line", "Year", "Level"), "rose from 80.5 in 2000");
        }
    }

    @Test
    void anAverageOfAmountsSaysWhatOneRowIs() {
        try (Table table = table(
                "Region,Nation,Month,Visitors",
                240,
                i -> List.of(
                        i % 20 < 4 ? "East" : "West",
                        name(i % 20),
                        LocalDate.of(2020, 1 + i / 20, 1),
                        (i % 20 < 4 ? 9000 : 4000) + i * 37 % 500))) {
            assertMentions(
                    said(table, "box", "Region", "Visitors"),
                    "Median visitors per nation and month are higher for East");
        }
    }

    @Test
    void aYearOfBirthIsNotTakenForTheYear() {
        try (Table table = table(
                "Birth date,Height",
                400,
                i -> List.of(LocalDate.of(1960, 1, 1).plusDays(31L * i), 170.5 + i / 50.0 + i % 3))) {
            ChartSpec spec =
                    spec(table, "line", "Birth date", "Height").change("x", time -> time.withUnit(TimeUnit.YEAR));
            assertMentions(
                    scene(table, spec).description(),
                    "Average height by year of birth date",
                    "By year of birth date, average height");
        }
    }

    @Test
    void rowsAreCalledByAThingOnlyIfEachIsOne() {
        IntFunction<Table> prizes = people ->
                table("Laureate,Field", 100, i -> List.of("Anna " + name(i % people), "Field " + "ABC".charAt(i % 3)));
        try (Table once = prizes.apply(100);
                Table twice = prizes.apply(90)) {
            assertEquals(
                    List.of("laureates", "rows"),
                    Stream.of(once, twice)
                            .map(table -> rank(table).reading().orElseThrow().noun())
                            .toList());
        }
    }

    @Test
    void aSingleRowHasNoInterval() {
        try (Table table = table(
                "Group,Mass",
                41,
                i -> List.of(i == 40 ? "Lone" : "Group " + "AB".charAt(i % 2), 10.5 + i % 2 * 9 + i % 5))) {
            Grid grid = Grid.of(TOOLKIT.recommender()
                    .assess(table, spec(table, "bar", "Group", "Mass"), Request.DEFAULT, MONITOR)
                    .chart());
            assertEquals(
                    Map.of("Group A", true, "Group B", true, "Lone", false),
                    IntStream.range(0, 3)
                            .boxed()
                            .collect(Collectors.toMap(
                                    p -> grid.positions().get(p).label(), p -> grid.high(p, 0) > grid.low(p, 0))));
        }
    }

    @Test
    void placesAreNeitherLostByTheirDotsNorJoinedByTheirRemarks() {
        List<String> places =
                List.of("Sierra.Leone", "Congo (DRC)", "Congo (Republic)", "Chad", "Mali", "Niger", "Gabon");
        try (Table table = table("Country,Density", 7, i -> List.of(places.get(i), 90.5 - 10 * i))) {
            assertEquals(
                    7,
                    scene(table, spec(table, "choropleth", "Country", "Density"))
                            .data()
                            .size());
        }
    }
}
