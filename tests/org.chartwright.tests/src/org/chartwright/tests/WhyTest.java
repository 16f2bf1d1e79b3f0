package org.chartwright.tests;

import static org.chartwright.tests.Fixtures.MONITOR;
import static org.chartwright.tests.Fixtures.TOOLKIT;
import static org.chartwright.tests.Fixtures.assertMentions;
import static org.chartwright.tests.Fixtures.csv;
import static org.chartwright.tests.Fixtures.run;
import static org.chartwright.tests.Fixtures.table;
import static org.chartwright.tests.Fixtures.write;
import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import com.google.gson.JsonObject;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.LocalDate;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.Set;
import java.util.function.Function;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.chartwright.chart.Encoding;
import org.chartwright.core.Json;
import org.chartwright.data.Condition;
import org.chartwright.data.Table;
import org.chartwright.recommend.Account;
import org.chartwright.recommend.Comparison;
import org.chartwright.recommend.Request;
import org.chartwright.scene.Size;
import org.chartwright.tests.Fixtures.Outcome;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** What accounts for a gap, on seeded tables of varied shape and on some worked out by hand. */
class WhyTest {
    private static final int TABLES = 100;

    private static Account account(Table table, String measure) {
        return TOOLKIT.recommender()
                .account(
                        table,
                        new Comparison(
                                measure.isEmpty() ? Encoding.COUNT : Encoding.of(measure),
                                List.of(Condition.parse("Year = 2023")),
                                List.of(Condition.parse("Year = 2024"))),
                        Request.DEFAULT,
                        MONITOR);
    }

    /**
     * Two to five fields of two to eight values. Every fourth table has the same rows in both years, and every third
     * skewed amounts.
     */
    private record Case(int seed, int[] levels, List<Condition> planted, String measure) {
        static Case of(int seed) {
            Random random = new Random(31L * seed + 5);
            int[] levels = random.ints(2 + random.nextInt(4), 3, 9).toArray();
            return new Case(
                    seed,
                    levels,
                    IntStream.range(0, 1 + random.nextInt(2))
                            .mapToObj(i -> Condition.parse(field(i) + " = " + level(i, random.nextInt(levels[i]))))
                            .toList(),
                    List.of("Sales", "Price", "", "Sales", "Price").get(seed % 5));
        }

        static String field(int i) {
            return "Kind" + (char) ('A' + i);
        }

        static String level(int field, int level) {
            return "" + (char) ('P' + field) + (char) ('a' + level) + "x";
        }

        Table made(boolean changed, double growth) {
            Random random = new Random(seed);
            List<List<?>> rows = new ArrayList<>();
            double[] sizes = random.doubles(levels[1], 0.7, 1.5).toArray();
            List<Integer> picks = List.of();
            for (int i = 0; i < 100 * levels[0] * levels[1]; i++) {
                picks = seed % 4 == 0 && i % 2 == 1
                        ? picks
                        : Arrays.stream(levels).mapToObj(random::nextInt).toList();
                List<Object> row = new ArrayList<>(IntStream.range(0, levels.length)
                        .boxed()
                        .map(named(picks))
                        .toList());
                boolean hit = changed
                        && i % 2 == 1
                        && planted.stream().allMatch(condition -> row.containsAll(condition.values()));
                double amount = 100
                        * sizes[picks.get(1)]
                        * (seed % 3 == 0 ? Math.exp(0.5 * random.nextGaussian()) : 1 + 0.15 * random.nextGaussian());
                row.addAll(List.of(
                        2023 + i % 2,
                        Math.rint(100
                                        * amount
                                        * (i % 2 == 1 ? growth : 1)
                                        * (hit ? measure.equals("Sales") ? 3.5 : 0.4 : 1))
                                / 100));
                rows.addAll(Collections.nCopies(hit && measure.isEmpty() ? 3 : 1, row));
            }
            return table(
                    IntStream.range(0, levels.length).mapToObj(Case::field).collect(Collectors.joining(",")) + ",Year,"
                            + (measure.isEmpty() ? "Price" : measure),
                    rows.size(),
                    rows::get);
        }

        private static Function<Integer, String> named(List<Integer> picks) {
            return i -> level(i, picks.get(i));
        }
    }

    @Test
    void aPlantedSegmentIsTheFirstDriverAndTheStepsAddUp() {
        List<String> missed = new ArrayList<>();
        for (int seed = 0; seed < TABLES; seed++) {
            Case planted = Case.of(seed);
            try (Table table = planted.made(true, 1 + seed % 3 * 0.04)) {
                Account account = account(table, planted.measure);
                if (account.drivers().isEmpty()
                        || !Set.copyOf(account.drivers().get(0).segment().conditions())
                                .equals(Set.copyOf(planted.planted))) {
                    missed.add(seed + " " + planted.planted + " " + account.sentences());
                }
                double steps = account.charts().get(0).layOut(Size.DEFAULT).scene().data().stream()
                        .flatMap(datum -> datum.entries().stream())
                        .filter(entry -> entry.name().equals("Step"))
                        .mapToDouble(entry -> (Double) entry.value())
                        .sum();
                assertEquals(account.to() - account.from(), steps, 1e-9 * account.from());
            }
        }
        assertTrue(missed.size() <= 5, String.join("\n", missed));
    }

    @Test
    void noiseIsChanceAndGrowthEverywhereIsEven() {
        Map<Account.Verdict, Integer> noise = new EnumMap<>(Account.Verdict.class);
        Map<Account.Verdict, Integer> growth = new EnumMap<>(Account.Verdict.class);
        for (int seed = 0; seed < 40; seed++) {
            Case plain = Case.of(seed);
            try (Table table = plain.made(false, seed % 2 == 0 || plain.measure.isEmpty() ? 1 : 1.4)) {
                (seed % 2 == 0 || plain.measure.isEmpty() ? noise : growth)
                        .merge(account(table, plain.measure).verdict(), 1, Integer::sum);
            }
        }
        assertTrue(
                noise.get(Account.Verdict.CHANCE) >= 21 && growth.get(Account.Verdict.EVEN) >= 15,
                noise + " " + growth);
    }

    @Test
    void aShiftOfTheMixIsToldFromAChangeWithin() {
        // Prices stay at 10 and 30, while the dear ones go from a fifth of the rows to three fifths: 14 becomes 22.
        try (Table table = table(
                "Year,Tier,Price",
                1000,
                i -> i / 2 % 5 < (i % 2 == 0 ? 1 : 3)
                        ? List.of(2023 + i % 2, "Dear", 29.5 + i / 10 % 2)
                        : List.of(2023 + i % 2, "Cheap", 9.5 + i / 10 % 2))) {
            Account account = account(table, "Price");
            Account.Driver dear = account.drivers().get(0);
            assertEquals("Dear", dear.segment().name());
            assertArrayEquals(
                    new double[] {14, 22, 0, 8},
                    new double[] {account.from(), account.to(), dear.within(), dear.mix()},
                    1e-9);
        }
    }

    private static Path shop(Path folder) {
        return write(folder, "shop.csv", """
                Year,Region,Product,Sales
                2023,West,Tea,400
                2023,West,Milk,200
                2023,East,Tea,350
                2023,East,Milk,250
                2024,West,Tea,120
                2024,West,Milk,195
                2024,East,Tea,340
                2024,East,Milk,245
                """);
    }

    @Test
    void theCommandKeepsItsContractAndItsChartsCanBeDrawnAgain(@TempDir Path folder) throws IOException {
        JsonObject json = run(
                        "why",
                        shop(folder),
                        "--field",
                        "Sales",
                        "--from",
                        "Year = 2023",
                        "--to",
                        "Year = 2024",
                        "--json",
                        "--out",
                        folder.resolve("report"))
                .json();
        assertMentions(
                json,
                "\"from\":1200,\"to\":900",
                "\"drivers\":[{\"where\":{\"Product\":\"Tea\",\"Region\":\"West\"},\"change\":-280,",
                "\"rest\":-20",
                "Tea in West accounts for −280, or 93% of the gap.");
        JsonObject first = json.getAsJsonArray("charts").get(0).getAsJsonObject();
        assertEquals("waterfall", Json.text(first, "idiom"));
        run(
                "render",
                shop(folder),
                "--spec",
                write(folder, "spec.json", first.toString()),
                "-o",
                folder.resolve("again.svg"));
        assertEquals(
                Files.readString(folder.resolve("report/chart-01.svg")), Files.readString(folder.resolve("again.svg")));
        assertMentions(run("why", shop(folder), "--to", "Region = West").out(), "4 for West, against 4 for East");
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            value = {
                "--field;Sales|2|--to",
                "--to;Year = 2024;--from;Region = West|2|2 rows in common",
                "--to;Year = 1999|1|No row meets",
                "--to;Sales > 0|1|nothing to compare",
                "--to;Yaer = 1|2|Did you mean"
            })
    void aWrongQuestionGetsOneLine(String words, int code, String message, @TempDir Path folder) {
        Outcome outcome = run(Stream.concat(Stream.of("why", shop(folder)), Stream.of(words.split(";")))
                .toArray());
        assertEquals(code, outcome.code());
        assertMentions(outcome.err(), message);
    }

    @Test
    void aYearThatIsNotOverIsComparedLikeForLike(@TempDir Path folder) {
        // 100 a month in 2023, and 110 in each of seven months of 2024.
        Path file = write(
                folder,
                "t.csv",
                csv(
                        "Month,Sales",
                        IntStream.range(0, 19)
                                .<List<?>>mapToObj(
                                        i -> List.of(LocalDate.of(2023, 1, 1).plusMonths(i), i < 12 ? 100 : 110))
                                .toList()));
        assertMentions(
                run("why", file, "--field", "Sales", "--from", "Month = 2023", "--to", "Month = 2024")
                        .out(),
                "a gap of −430 (36% less)",
                "nothing to match Aug 2023 to Dec 2023, which accounts for −500",
                "the gap is +70 (10% more)");
    }

    @Test
    void noiseInOneFieldOfFewValuesNamesNoDriver() {
        long named = IntStream.range(0, 60)
                .filter(seed -> {
                    Random random = new Random(977L * seed + 3);
                    try (Table table = table(
                            "Year,Tier,Price",
                            400,
                            i -> List.of(
                                    2023 + random.nextInt(2),
                                    "Tier " + (char) ('a' + random.nextInt(3)),
                                    50 + random.nextGaussian()))) {
                        return !account(table, "Price").drivers().isEmpty();
                    }
                })
                .count();
        assertTrue(named <= 6, named + " of 60");
    }

    @Test
    void aGapThatTurnsRoundWithinAllGroupsIsToldSo() {
        // Each tier's price rises by 1, while the shares go from 60, 30 and 10% to 10, 30 and 60%: 25 becomes 16.
        try (Table table = table("Year,Tier,Price", 2000, i -> {
            int tier = i / 2 % 10 < (i % 2 == 0 ? 6 : 1) ? 0 : i / 2 % 10 < (i % 2 == 0 ? 9 : 4) ? 1 : 2;
            return List.of(
                    2023 + i % 2, List.of("Gold", "Silver", "Bronze").get(tier), 29.5 - 10 * tier + i % 2 + i / 20 % 2);
        })) {
            assertMentions(
                    account(table, "Price").sentences(),
                    "mix accounts for −10, and changes within the segments for +1: like for like, the gap turns round",
                    "Bronze makes up 60% for 2024, against 10% for 2023");
        }
    }

    @ParameterizedTest
    @ValueSource(ints = {0, 50})
    void rowsThatLackASegmentsFieldStillCount(int lift, @TempDir Path folder) {
        // Each side has 100 rows. Its fifth of them without a team has 1,000 each, and the teams have 10 or 20.
        Path file = Fixtures.write(
                folder,
                "gaps.csv",
                Fixtures.csv(
                        "Side,Team,Sales",
                        IntStream.range(0, 200)
                                .<List<?>>mapToObj(i -> List.of(
                                        i < 100 ? "old" : "new",
                                        i % 5 == 0 ? "" : "Team " + "ABCD".charAt(i % 5 - 1),
                                        i % 5 == 0 ? 1000 : i < 100 ? 10 : 20 + (i % 5 == 1 ? lift : 0)))
                                .toList()));
        JsonObject why = Fixtures.run(
                        "why",
                        file,
                        "--field",
                        "Sales",
                        "--quantity",
                        "Sales=amount",
                        "--grain",
                        "Sales=none",
                        "--to",
                        "Side = new",
                        "--json")
                .json();
        assertEquals(
                List.of(20_800.0, 21_600.0 + 20 * lift),
                List.of(why.get("from").getAsDouble(), why.get("to").getAsDouble()));
    }
}
