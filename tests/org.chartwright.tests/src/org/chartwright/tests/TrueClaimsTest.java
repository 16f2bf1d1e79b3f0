package org.chartwright.tests;

import static org.junit.jupiter.api.Assertions.assertAll;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.LocalDate;
import java.util.List;
import java.util.Optional;
import java.util.Random;
import java.util.Set;
import java.util.function.IntFunction;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.chartwright.chart.Claim;
import org.chartwright.chart.Level;
import org.chartwright.data.Expr;
import org.chartwright.data.Measure;
import org.chartwright.data.Table;
import org.chartwright.data.TimeUnit;
import org.chartwright.recommend.Ranking;
import org.chartwright.recommend.Recommendation;
import org.chartwright.recommend.Request;
import org.chartwright.scene.Datum;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;
import org.junit.jupiter.params.provider.ValueSource;

/** Every claim of every recommended chart is true of the rows. */
class TrueClaimsTest {
    /** Checks a table's charts, of which there must be some, and returns their claims. */
    static List<Claim> check(Table table, Request request) {
        Ranking ranking = Fixtures.rank(table, request);
        assertFalse(ranking.charts().isEmpty(), "There is no chart to check");
        assertEquals(
                List.of(),
                ranking.notes().stream()
                        .filter(note -> note.startsWith("Left out the"))
                        .toList());
        for (Recommendation chart : ranking.charts()) {
            String said = "[" + chart.chart().type().id() + "] " + chart.chart().title() + ": " + chart.finding();
            assertTrue(chart.finding().isEmpty() || !chart.claims().isEmpty(), "No claim is behind " + said);
            chart.claims()
                    .forEach(claim -> assertAll(
                            claim.kind() + " of " + said, () -> new Recomputation(chart.chart()).check(claim)));
        }
        return ranking.charts().stream()
                .flatMap(chart -> chart.claims().stream())
                .toList();
    }

    /** The examples, or the tables that a file in the system property chartwright.input lists. */
    static Stream<Path> files() throws IOException {
        String list = System.getProperty("chartwright.input", "");
        return list.isEmpty()
                ? Files.readAllLines(Fixtures.example("examples.list")).stream()
                        .map(line -> Fixtures.example(line.split("\\|")[0]))
                : Files.readAllLines(Path.of(list)).stream().map(Path::of);
    }

    @ParameterizedTest
    @MethodSource("files")
    void ofRealTables(Path file) {
        try (Table table = Fixtures.open(file)) {
            assertFalse(check(table, Request.DEFAULT).isEmpty());
        }
    }

    @Test
    void ofOrders() {
        List<List<?>> orders = Fixtures.orders(1500);
        try (Table table = Fixtures.table(Fixtures.ORDER_COLUMNS, orders.size(), orders::get)) {
            Set<String> kinds = check(table, Request.DEFAULT.withTop(30)).stream()
                    .map(Claim::kind)
                    .collect(Collectors.toSet());
            assertTrue(kinds.containsAll(List.of("extreme", "change", "correlation")), kinds.toString());
        }
    }

    /** Panels with gaps, ties, a stock, a stored ratio and a course that turns at a random time. */
    @ParameterizedTest
    @ValueSource(ints = {1, 2, 3, 4, 5, 6})
    void ofPanels(int seed) {
        Random random = new Random(seed);
        int things = 3 + 4 * seed;
        int turn = 1 + random.nextInt(10);
        try (Table table =
                Fixtures.table("Site,Group,Month,Headcount,Visits,Orders,Order rate,Score", things * 36, i -> {
                    int month = i / things;
                    int visits = 200 + 30 * (i % things) - 9 * Math.abs(month - 3 * turn) + 300 + random.nextInt(40);
                    int orders = visits / (5 + i % things % 3) + random.nextInt(9);
                    return List.of(
                            "Site " + (char) ('A' + i % things),
                            "Group " + "XYZ".charAt(i % things % 3),
                            LocalDate.of(2020, 1, 1).plusMonths(month),
                            10 + i % things + month / 3,
                            visits,
                            orders,
                            (double) orders / visits,
                            random.nextInt(12) == 0 ? "" : random.nextInt(20) + i % things % 3 * 4);
                })) {
            assertTrue(check(table, Request.DEFAULT.withTop(15)).size() > 5);
        }
    }

    @Test
    void aFalseClaimIsCaught() {
        try (Table table = Fixtures.table("Shop,Sales", "North,131", "South,77", "East,57")) {
            Recommendation chart = Fixtures.showing(Fixtures.rank(table), "Shop", "Sales");
            Claim.Extreme top = (Claim.Extreme) chart.claims().get(0);
            Stream.<Claim>of(
                            new Claim.Extreme(top.of(), false, top.points(), 1),
                            new Claim.Extreme(top.of(), true, top.points(), 2),
                            new Claim.Value(
                                    top.of(), Claim.Point.of(130, top.point().first())),
                            new Claim.Share(
                                    top.of(), Claim.Point.of(0.5, top.point().first())))
                    .forEach(claim ->
                            assertThrows(AssertionError.class, () -> new Recomputation(chart.chart()).check(claim)));
        }
    }

    @Test
    void aChangeCannotRunBackInTime() {
        Claim.Numbers years = Claim.Numbers.of(Measure.ROWS, new Expr.Period(new Expr.Ref("Year"), TimeUnit.YEAR));
        IntFunction<Claim.Point> in = year -> Claim.Point.of(
                1,
                new Level(
                        Optional.of(TimeUnit.startOfYear(year)),
                        String.valueOf(year),
                        new Datum(List.of(), List.of())));
        assertThrows(
                IllegalArgumentException.class, () -> new Claim.Change(years, in.apply(2004), in.apply(2001), false));
    }
}
