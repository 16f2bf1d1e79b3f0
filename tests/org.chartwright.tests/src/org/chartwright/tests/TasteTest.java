package org.chartwright.tests;

import static org.chartwright.tests.Fixtures.assertMentions;
import static org.chartwright.tests.Fixtures.example;
import static org.chartwright.tests.Fixtures.rank;
import static org.chartwright.tests.Fixtures.run;
import static org.chartwright.tests.Fixtures.table;
import static org.chartwright.tests.Fixtures.with;
import static org.chartwright.tests.Fixtures.write;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import com.google.gson.JsonObject;
import java.nio.file.Path;
import java.time.LocalDate;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.chartwright.chart.ChartSpec;
import org.chartwright.data.Table;
import org.chartwright.recommend.Recommendation;
import org.chartwright.recommend.Request;
import org.chartwright.recommend.internal.taste.Taste;
import org.junit.jupiter.api.AfterAll;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** Simulated users choose among the charts of some tables, and their taste is then tried on others. */
class TasteTest {
    private static final int SEEN = 8;
    private static final int UNSEEN = 6;
    private static final List<Table> TABLES = new ArrayList<>();
    private static final List<List<Recommendation>> SHOWN = new ArrayList<>();

    /** Each has columns of its own, with a trend, differences between groups, relations and a skewed number. */
    @BeforeAll
    static void rankTheTables() {
        for (int seed = 0; seed < SEEN + UNSEEN; seed++) {
            Random random = new Random(seed);
            double[] slopes = random.doubles(5, 0.4, 1.2).toArray();
            String suffix = " " + (char) ('a' + seed) + "q";
            TABLES.add(table(
                    Stream.of("Day", "Team", "Site", "Length", "Speed", "Wait", "Score")
                            .map(name -> name + suffix)
                            .collect(Collectors.joining(",")),
                    400,
                    i -> {
                        int day = random.nextInt(900);
                        int team = random.nextInt(4);
                        int site = random.nextInt(3);
                        double length = random.nextGaussian();
                        double speed = slopes[0] * site + random.nextGaussian();
                        return List.of(
                                LocalDate.of(2020, 1, 1).plusDays(day),
                                "Team " + "ABCD".charAt(team),
                                "Site " + "XYZ".charAt(site),
                                50 + 5 * length,
                                20 + speed,
                                Math.exp(slopes[1] * length + random.nextGaussian()),
                                70
                                        + slopes[2] * team
                                        + slopes[3] * length
                                        + slopes[4] * (day / 300.0 + speed)
                                        + random.nextGaussian());
                    }));
            SHOWN.add(rank(TABLES.get(seed)).charts());
        }
    }

    @AfterAll
    static void closeThem() {
        TABLES.forEach(Table::close);
    }

    private static boolean is(Recommendation chart, String idiom) {
        return chart.chart().type().id().equals(idiom);
    }

    /** One choice in each table in turn: of a chart of one idiom, and one time in five of any chart by a slip. */
    private static Taste after(int choices, Taste.Choice choice, String idiom, long seed) {
        Random random = new Random(seed);
        Taste taste = Taste.NONE;
        for (int turn = 0; taste.choices() < choices && turn < 10 * choices; turn++) {
            List<Recommendation> shown = SHOWN.get(turn % SEEN);
            boolean slip = random.nextInt(5) == 0;
            List<Recommendation> meant =
                    shown.stream().filter(chart -> slip || is(chart, idiom)).toList();
            taste = meant.isEmpty() ? taste : taste.after(choice, meant.get(random.nextInt(meant.size())), shown);
        }
        return taste;
    }

    private static List<List<Recommendation>> firstOfUnseen(Taste taste, int count) {
        return TABLES.stream()
                .skip(SEEN)
                .map(table -> rank(table, taste.applyTo(Request.DEFAULT)).charts().stream()
                        .limit(count)
                        .toList())
                .toList();
    }

    private static long inFirstThree(Taste taste, String idiom) {
        return firstOfUnseen(taste, 3).stream()
                .flatMap(List::stream)
                .filter(chart -> is(chart, idiom))
                .count();
    }

    @ParameterizedTest
    @CsvSource({"KEPT,box", "KEPT,line", "EDITED,box", "DISMISSED,scatter"})
    void aFixedTasteShowsWithinAFewChoices(Taste.Choice choice, String idiom) {
        List<Long> counts = IntStream.of(0, 3, 5, 10, 20)
                .mapToObj(choices -> inFirstThree(after(choices, choice, idiom, 1), idiom))
                .toList();
        System.out.println(choice + " " + idiom + " among the first three after 0, 3, 5, 10 and 20 choices: " + counts);
        long sign = choice == Taste.Choice.DISMISSED ? -1 : 1;
        assertTrue(
                sign * (counts.get(3) - counts.get(0)) >= 2
                        && (counts.get(4) == 0 || counts.get(4) - counts.get(0) >= 3),
                counts.toString());
    }

    @Test
    void randomClicksChangeLittle() {
        List<List<Recommendation>> before = firstOfUnseen(Taste.NONE, 5);
        int same = 0;
        int all = 0;
        for (int seed = 0; seed < 6; seed++) {
            Random random = new Random(seed);
            Taste taste = Taste.NONE;
            for (int turn = 0; turn < 10 << seed % 3 * 2; turn++) {
                List<Recommendation> shown = SHOWN.get(turn % SEEN);
                taste = taste.after(
                        Taste.Choice.values()[random.nextInt(3)], shown.get(random.nextInt(shown.size())), shown);
            }
            List<List<Recommendation>> now = firstOfUnseen(taste, 5);
            for (int i = 0; i < UNSEEN; i++) {
                List<ChartSpec> specs =
                        now.get(i).stream().map(chart -> chart.chart().spec()).toList();
                same += (int) before.get(i).stream()
                        .filter(chart -> specs.contains(chart.chart().spec()))
                        .count();
                all += before.get(i).size();
            }
        }
        System.out.println("Of the first five, " + same + " of " + all + " stay after 10, 40 or 160 random clicks");
        assertTrue(same >= 0.9 * all, same + " of " + all);
    }

    @Test
    void itCanBeSwitchedOffAndForgotten() {
        Taste taste = after(10, Taste.Choice.KEPT, "box", 1);
        assertTrue(taste.applyTo(Request.DEFAULT).leanings().get("idiom.box") > 5);
        Taste off = taste.switched(false);
        assertEquals(Map.of(), off.applyTo(Request.DEFAULT).leanings());
        assertEquals(off, off.after(Taste.Choice.KEPT, SHOWN.get(0).get(0), SHOWN.get(0)));
        assertEquals(taste, off.switched(true));
        assertEquals(Map.of(), taste.forgotten().applyTo(Request.DEFAULT).leanings());
    }

    @Test
    void theCommandLineUsesItOnlyWhenAsked(@TempDir Path home) {
        with("chartwright.home", home.toString(), () -> {
            Path penguins = example("penguins.csv");
            JsonObject plain = run("recommend", penguins, "--json").json();
            Taste taste = after(10, Taste.Choice.KEPT, "box", 1);
            taste.write(Taste.file());
            assertEquals(taste, Taste.read(home.resolve("taste.json")));
            assertEquals(plain, run("recommend", penguins, "--json").json());
            assertMentions(
                    run("recommend", penguins, "--json", "--taste").json(),
                    "\"criterion\":\"taste\"",
                    "You have often chosen",
                    "box charts");

            write(home, "taste.json", "{\"format\": \"chartwright-taste\", \"version\": 2}");
            assertEquals(plain, run("recommend", penguins, "--json").json());
            Fixtures.Outcome newer = run("recommend", penguins, "--taste");
            assertEquals(1, newer.code());
            assertMentions(newer.err(), "taste.json", "version");
        });
    }
}
