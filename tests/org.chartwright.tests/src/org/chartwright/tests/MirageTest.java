package org.chartwright.tests;

import static org.chartwright.tests.Challenged.assertBreaksOnly;
import static org.chartwright.tests.Challenged.caveats;
import static org.chartwright.tests.Fixtures.rank;
import static org.chartwright.tests.Fixtures.spec;
import static org.chartwright.tests.Fixtures.table;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;

import java.time.LocalDate;
import java.util.List;
import java.util.Optional;
import java.util.Random;
import java.util.function.Function;
import java.util.function.IntFunction;
import java.util.function.IntUnaryOperator;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.chartwright.chart.ChartSpec;
import org.chartwright.chart.Encoding;
import org.chartwright.data.Aggregate;
import org.chartwright.data.Fold;
import org.chartwright.data.Table;
import org.chartwright.data.TimeUnit;
import org.chartwright.recommend.Request;
import org.junit.jupiter.api.Test;

/** Patterns that come from how the rows were gathered, and not from what they measure. Each has a sound twin. */
class MirageTest {
    private static final List<String> TEAMS =
            IntStream.range(0, 6).mapToObj(i -> "Team " + (char) ('A' + i)).toList();

    @Test
    void aSlopeThroughAFewThingsRepeatedIsNoSlope() {
        IntFunction<Table> squads = own -> table(
                "Team,Worth,Points",
                120,
                i -> List.of(
                        TEAMS.get(i % 6), 10.5 * (i % 6) + own * i / 40.0, 3.5 * (i % 6) + i % 2 * 4 + own * i / 60.0));
        try (Table repeated = squads.apply(0);
                Table own = squads.apply(1)) {
            assertBreaksOnly("repeats", repeated, own, "scatter", "Worth", "Points");
        }
    }

    /** Ten wards in each of three towns. One of Ash's leans far, and has so many rows. */
    private static Table wards(int copies) {
        return table("Town,Ward,Lean", 60 + copies, i -> {
            int ward = i < 60 ? i / 2 : 0;
            return List.of(
                    List.of("Ash", "Elm", "Oak").get(ward / 10),
                    "Ward " + (char) ('A' + ward % 26) + ward / 26,
                    ward == 0
                            ? 19.5
                            : 1.25 + ward % 10 + List.of(0.0, 4.1, -3.2).get(ward / 10));
        });
    }

    @Test
    void aThingWithManyRowsDoesNotLiftItsGroup() {
        try (Table lifted = wards(40);
                Table even = wards(0)) {
            assertBreaksOnly("repeats", lifted, even, "bar", "Town", "Lean");
        }
    }

    @Test
    void twoTrendsAreNoRelation() {
        IntFunction<Table> years = sign -> {
            Random random = new Random(3);
            return table("Year,Use,Price", 50, i -> {
                double shock = 5 * random.nextGaussian();
                return List.of(1970 + i, 100 + i + shock, 50 + i + sign * shock + 2 * random.nextGaussian());
            });
        };
        try (Table against = years.apply(-1);
                Table with = years.apply(1)) {
            assertBreaksOnly("time", against, with, "scatter", "Use", "Price");
        }
    }

    @Test
    void oppositeSeasonsAreNoRelation() {
        IntFunction<Table> months = sign -> {
            Random random = new Random(5);
            return table("Month,North,South", 96, i -> {
                double shock = 3 * random.nextGaussian();
                double season = 8 * Math.sin(i * Math.PI / 6);
                return List.of(
                        LocalDate.of(2010, 1, 1).plusMonths(i),
                        50 + season + shock,
                        50 - season + sign * shock + 3 * random.nextGaussian());
            });
        };
        try (Table together = months.apply(1);
                Table opposed = months.apply(-1)) {
            assertBreaksOnly("time", together, opposed, "scatter", "North", "South");
        }
    }

    @Test
    void storesThatAreNumberedFromOneAreMembersToo() {
        IntFunction<Table> stores = joined -> table(
                "Store ID,Year,Score",
                160,
                i -> List.of(
                        1 + i % 20,
                        2010 + i / 20,
                        i % 20 < 15
                                ? 40.5 + i % 20 + i / 20
                                : i / 20 < joined ? "" : (Object) (120.5 + i % 20 + i / 20)));
        try (Table joining = stores.apply(4);
                Table steady = stores.apply(0)) {
            assertBreaksOnly("members", joining, steady, "line", "Year", "Score");
        }
    }

    @Test
    void otherPlayersOnEachDayAreNoTrend() {
        Function<IntUnaryOperator, Table> serves = day -> table(
                "Day,Server,Seconds",
                120,
                i -> List.of(
                        LocalDate.of(2015, 5, 28).plusDays(day.applyAsInt(i)),
                        "Player " + (char) ('A' + i / 10),
                        40.5 - i / 10 * 2 - 2 * day.applyAsInt(i) + i * 7 % 3));
        try (Table apart = serves.apply(i -> i / 40);
                Table all = serves.apply(i -> i % 3)) {
            assertBreaksOnly("kinds", apart, all, "line", "Day", "Seconds");
        }
    }

    @Test
    void hoursFromDifferentErasAreNoDailyCycle() {
        Function<IntUnaryOperator, Table> bulletins = hour -> table(
                "Issued,Level",
                200,
                i -> List.of(
                        LocalDate.of(2021, 1, 1).plusDays(i).atTime(8 + hour.applyAsInt(i), 0),
                        10.5 + 3 * hour.applyAsInt(i) + i % 3));
        try (Table eras = bulletins.apply(i -> i / 50);
                Table mixed = bulletins.apply(i -> i % 4)) {
            ChartSpec spec = spec(eras, "bar", "Issued", "Level")
                    .change("category", time -> time.withUnit(TimeUnit.HOUR_OF_DAY));
            assertEquals(List.of(List.of("time"), List.of()), List.of(caveats(eras, spec), caveats(mixed, spec)));
        }
    }

    @Test
    void whatBeganLaterHasHadLessTime() {
        IntFunction<Table> watched = end -> table(
                "Year,Days",
                300,
                i -> List.of(2000 + i % 10, Math.min(end - 2000 - i % 10, 20) * 365 * (1 + i / 10) / 30));
        try (Table cut = watched.apply(2010);
                Table whole = watched.apply(2050)) {
            assertBreaksOnly("unfinished", cut, whole, "line", "Year", "Days");
        }
    }

    @Test
    void seriesThatTakeTurnsAreNotOneLine() {
        IntFunction<Table> apart = gap -> table(
                "Date,Firm,Revenue",
                24,
                i -> List.of(
                        LocalDate.of(2020, 1, 1).plusMonths(i),
                        i % 2 == 0 ? "Alder" : "Birch",
                        100 + 3 * i + gap * (i % 2)));
        try (Table jagged = apart.apply(50);
                Table smooth = apart.apply(0)) {
            assertBreaksOnly("turns", jagged, smooth, "line", "Date", "Revenue");
        }
    }

    @Test
    void anEventIsNotExplainedByTheTimeThatItEnded() {
        Function<String, Table> trial =
                cause -> table(cause + ",status", 400, i -> List.of(3 * i + i % 2, i % 10 < (i < 200 ? 7 : 1) ? 1 : 0));
        try (Table ended = trial.apply("futime");
                Table dosed = trial.apply("dose")) {
            Function<Table, Boolean> rates =
                    table -> rank(table, Request.DEFAULT.withTop(Request.ALL)).charts().stream()
                            .anyMatch(chart -> chart.chart().title().startsWith("Status rate by"));
            assertEquals(List.of(false, true), List.of(rates.apply(ended), rates.apply(dosed)));
        }
    }

    @Test
    void rowsChosenByTheirEndSayNothingOfTheirStarts() {
        IntFunction<Table> permits = longest -> table(
                "Applied,Issued",
                360,
                i -> List.of(
                        LocalDate.of(2024, 1, 1).plusDays(i / 2 - (i % 9 == 0 ? i * 37 % longest : 3)),
                        LocalDate.of(2024, 1, 1).plusDays(i / 2)));
        try (Table slow = permits.apply(900);
                Table quick = permits.apply(20)) {
            assertBreaksOnly("unfinished", slow, quick, "line", "Applied");
        }
    }

    @Test
    void zeroGetsABandOfItsOwnWhereItIsUnlikeItsNeighbours() {
        IntFunction<Table> mails = leap -> table("Signs,Score", 600, i -> {
            double signs = i < 360 ? 0 : (i - 359) / 24.0;
            return List.of(signs, 10 + signs + (signs > 0 ? leap : 0) + i % 5 / 2.0);
        });
        try (Table leaps = mails.apply(20);
                Table even = mails.apply(0)) {
            ChartSpec spec = spec(leaps, "line", "Signs", "Score").change("x", signs -> signs.withBins(4));
            assertEquals(List.of(List.of("bands"), List.of()), List.of(caveats(leaps, spec), caveats(even, spec)));
        }
    }

    @Test
    void anOpenBandMayNotHideATurn() {
        IntFunction<Table> wines = slope -> table("Salt,Score", 1000, i -> {
            double salt = i < 880 ? i / 100.0 : 8.8 + Math.pow(i - 879, 2) / 200;
            return List.of(salt, 20 + Math.min(salt, 20) + (salt > 30 ? 15 * slope : 0) + i % 5 / 2.0);
        });
        try (Table turns = wines.apply(-2);
                Table levels = wines.apply(0)) {
            ChartSpec spec = spec(turns, "line", "Salt", "Score").change("x", salt -> salt.withBins(4));
            assertEquals(
                    List.of(true, false),
                    List.of(
                            caveats(turns, spec).contains("bands"),
                            caveats(levels, spec).contains("bands")));
        }
    }

    @Test
    void anAverageThatFallsOnlyByItsMixIsNoFall() {
        IntFunction<Table> cars = own -> table("Year,Maker,Revs", 300, i -> {
            boolean sporty = i / 5 % 10 < 9 - 2 * (i % 5);
            return List.of(
                    2015 + i % 5,
                    sporty ? "Swift" : "Sturdy",
                    (sporty ? 6000.5 : 3000.5) - own * (i % 5) + i * 37 % 200);
        });
        try (Table mixed = cars.apply(0);
                Table falling = cars.apply(500)) {
            assertBreaksOnly("kinds", mixed, falling, "line", "Year", "Revs");
        }
    }

    @Test
    void oneWrongRowDoesNotPutItsGroupLast() {
        Function<Double, Table> sites = first -> table(
                "Region,Northing",
                240,
                i -> List.of("Region " + "ABCD".charAt(i % 4), i == 1 ? first : 6000.5 + 40 * (i % 4) + i * 7 % 23));
        try (Table wrong = sites.apply(15.5);
                Table right = sites.apply(6050.5)) {
            assertBreaksOnly("extremes", wrong, right, "bar", "Region", "Northing");
        }
    }

    @Test
    void aYearWithOneRowIsNotComparedWithAWholeOne() {
        IntFunction<Table> days = count -> table("Year,Rainfall", count, i -> List.of(2016 + i / 366, i % 7 / 10.0));
        try (Table begun = days.apply(367);
                Table whole = days.apply(731)) {
            assertBreaksOnly("incomplete-period", begun, whole, "bar", "Year", "Rainfall");
        }
    }

    @Test
    void aLastDayFarUnderAllOthersGetsAWarning() {
        IntFunction<Table> days = last -> table(
                "Day,Steps",
                30,
                i -> List.of(LocalDate.of(2024, 4, 1).plusDays(i), i == 29 ? last : 9000 + i * i * 131 % 900));
        try (Table begun = days.apply(4000);
                Table whole = days.apply(8900)) {
            assertBreaksOnly("incomplete-period", begun, whole, "line", "Day", "Steps");
        }
    }

    @Test
    void aFoldInWhichNoRowHasEveryYearStillGetsItsCaveat() {
        try (Table table = table(
                "Country,2019,2020,2021,2022",
                40,
                i -> Stream.concat(
                                Stream.of("Land " + i),
                                IntStream.range(0, 4)
                                        .mapToObj(year -> year == i % 4 ? "" : (Object) (60.5 + i + 9 * year)))
                        .toList())) {
            assertEquals(
                    List.of("members"),
                    caveats(
                            table,
                            ChartSpec.of("line")
                                    .withFold(Optional.of(
                                            new Fold(List.of("2019", "2020", "2021", "2022"), "Year", "Score")))
                                    .with("x", Encoding.of("Year"))
                                    .with("value", Encoding.of("Score").withAggregate(Aggregate.MEAN))));
            assertFalse(rank(table).charts().isEmpty());
        }
    }
}
