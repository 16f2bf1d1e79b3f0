package org.chartwright.tests;

import static org.chartwright.tests.Fixtures.MONITOR;
import static org.chartwright.tests.Fixtures.TOOLKIT;
import static org.chartwright.tests.Fixtures.assertFinds;
import static org.chartwright.tests.Fixtures.assertMentions;
import static org.chartwright.tests.Fixtures.csv;
import static org.chartwright.tests.Fixtures.names;
import static org.chartwright.tests.Fixtures.rank;
import static org.chartwright.tests.Fixtures.run;
import static org.chartwright.tests.Fixtures.spec;
import static org.chartwright.tests.Fixtures.table;
import static org.chartwright.tests.Fixtures.write;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import com.google.gson.JsonObject;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.LocalDate;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.Random;
import java.util.function.IntFunction;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.chartwright.chart.ChartSpec;
import org.chartwright.chart.Encoding;
import org.chartwright.data.Field;
import org.chartwright.data.Fold;
import org.chartwright.data.Formats;
import org.chartwright.data.Table;
import org.chartwright.recommend.Reading;
import org.chartwright.recommend.Recommendation;
import org.chartwright.recommend.Request;
import org.chartwright.scene.Size;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.Arguments;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.MethodSource;

/** What a table is taken to be, how the user overrules that, and the stories that follow from it. */
class ReadingTest {
    @TempDir
    Path folder;

    /** 200 women of whom 150 survived, and 400 men of whom 80 did. */
    private Path voyage() {
        return write(
                folder,
                "t.csv",
                csv(
                        "PassengerId,Survived,Sex,Deck,Fare,Fare with tax",
                        IntStream.range(0, 600)
                                .<List<?>>mapToObj(i -> List.of(
                                        i + 1,
                                        (i < 200 ? i % 4 > 0 : i % 5 == 0) ? 1 : 0,
                                        i < 200 ? "female" : "male",
                                        "deck " + i % 3,
                                        10.5 + i * 7 % 60 + 30 * (i % 3),
                                        2 * (10.5 + i * 7 % 60 + 30 * (i % 3))))
                                .toList()));
    }

    private static Reading read(Table table) {
        return TOOLKIT.recommender().read(table, Request.DEFAULT, MONITOR);
    }

    @Test
    void aFlagIsToldAsARate() {
        JsonObject json = run("recommend", voyage(), "--json").json();
        assertEquals("Survived", json.get("target").getAsString());
        JsonObject first = json.getAsJsonArray("charts").get(0).getAsJsonObject();
        assertEquals(
                "75% of women survived, against 20% of men.",
                first.get("finding").getAsString());
        assertMentions(
                first.get("insight"),
                "\"kind\":\"rate\"",
                "\"rows\":600",
                "{\"role\":\"highest\",\"at\":[\"female\"],\"value\":75}");
        assertMentions(run("recommend", voyage()).out(), "600 passengers; about: Survived", "--target NAME");
    }

    @Test
    void theUserOverrulesTheTargetAndTheRoles() {
        JsonObject price = run("recommend", voyage(), "--target", "Fare with tax", "--json")
                .json();
        assertEquals(
                "[\"Deck\",\"Fare with tax\"]",
                price.getAsJsonArray("charts")
                        .get(0)
                        .getAsJsonObject()
                        .get("fields")
                        .toString());
        assertTrue(run("recommend", voyage(), "--target", "none", "--json")
                .json()
                .get("target")
                .isJsonNull());
        assertFalse(run("recommend", voyage(), "--role", "Sex=id", "--json")
                .json()
                .get("charts")
                .toString()
                .contains("Sex"));
    }

    @ParameterizedTest
    @CsvSource({
        "--target,Survive,Survived",
        "--target,PassengerId,cannot be the target",
        "--role,Sex=measure,cannot have the role",
        "--role,Sex,NAME=ROLE",
        "--role,Sex=bnd,band"
    })
    void aWrongWordIsRefused(String option, String value, String message) {
        Fixtures.Outcome outcome = run("recommend", voyage(), option, value);
        assertEquals(2, outcome.code());
        assertMentions(outcome.err(), message);
    }

    @Test
    void describeGivesRolesTiesAndFamiliesWithReasons() {
        assertMentions(
                run("describe", voyage()).out(),
                "flag, since it says yes or no: Survived",
                "Fare and Fare with tax: one is the other on another scale.");
        Path ports = write(folder, "p.csv", "Year,Oslo,Riga,Cork\n2019,5,7,6\n2020,6,9,4\n2021,8,8,5\n2022,9,7,3\n");
        assertMentions(
                run("describe", ports, "--json").json(),
                "\"shape\":\"time-series\"",
                "\"families\":[{\"fields\":[\"Oslo\",\"Riga\",\"Cork\"],\"reason\":");
    }

    static Stream<Arguments> shapes() {
        LocalDate day = LocalDate.of(2020, 1, 1);
        return Stream.of(
                shape(
                        Reading.Shape.NAMED_THINGS,
                        "a",
                        i -> List.of("Town " + (char) ('a' + i % 26) + (char) ('a' + i / 26), "k" + i % 2, noise(i))),
                shape(Reading.Shape.TIME_SERIES, "a", i -> List.of(day.plusDays(i), "k" + i % 2, noise(i))),
                shape(
                        Reading.Shape.THINGS_OVER_TIME,
                        "b a",
                        i -> List.of(day.plusMonths(i / 4), "k" + i % 4, noise(i))),
                shape(Reading.Shape.EVENTS, "", i -> List.of(day.plusDays(i * i % 23), "k" + i % 2, noise(i))),
                shape(Reading.Shape.RECORDS, "", i -> List.of(noise(i + 99), "k" + i % 2, noise(i))),
                shape(Reading.Shape.REPEATED_MEASURES, "b a", i -> List.of(2.5 * (i % 12), "k" + i / 12, noise(i))),
                shape(Reading.Shape.CROSS_TABLE, "a b", i -> List.of("j" + i % 6, "k" + i / 6, noise(i))));
    }

    private static Arguments shape(Reading.Shape shape, String key, IntFunction<List<?>> row) {
        return Arguments.of(shape, key, row);
    }

    private static double noise(int seed) {
        return new Random(seed * 7919L).doubles(3).sum();
    }

    @ParameterizedTest
    @MethodSource("shapes")
    void theKeyTellsWhatARowIs(Reading.Shape shape, String key, IntFunction<List<?>> row) {
        try (Table table = table("a,b,c", 60, row)) {
            assertEquals(shape, read(table).shape().value());
            assertEquals(key, read(table).key().stream().map(Field::name).collect(Collectors.joining(" ")));
        }
    }

    @Test
    void repeatedMeasuresGetACurveForEachGroup() {
        Random random = new Random(1);
        try (Table table = table(
                "Plant,Day,Feed,Mass",
                240,
                i -> List.of(
                        100 + i / 8,
                        3 * (i % 8),
                        i / 8 % 2 == 0 ? "plain" : "rich",
                        5 + (i / 8 % 2 + 1) * (i % 8) + random.nextGaussian()))) {
            Recommendation curves = Fixtures.showing(rank(table, Request.DEFAULT.withTop(2)), "Day", "Mass");
            assertEquals(
                    "line [Day, Feed, Mass]",
                    curves.chart().type() + " " + curves.chart().spec().fields());
            assertMentions(curves.finding(), "For rich", "rises with day");
        }
    }

    @Test
    void aTableOfCountsIsWeighedByThem() {
        try (Table table = table("Coat,Eyes,Count", "dark,brown,90", "dark,blue,10", "fair,brown,20", "fair,blue,60")) {
            assertEquals(Reading.Shape.COUNTS, read(table).shape().value());
            // Either way round: 60 of 80 and 10 of 100, or 60 of 70 and 20 of 110.
            String finding = rank(table).charts().get(0).finding();
            assertTrue(finding.matches(".*(75%.*10%|86%.*18%).*"), finding);
        }
    }

    @Test
    void slowSwingsAreNoSeason() {
        for (int seed = 0; seed < 8; seed++) {
            double[] walk = new Random(seed).doubles(730, -1, 1).toArray();
            Arrays.parallelPrefix(walk, Double::sum);
            try (Table table = table(
                    "Day,Level",
                    walk.length,
                    i -> List.of(LocalDate.of(2020, 1, 1).plusDays(i), 100 + walk[i]))) {
                String finding = rank(table).charts().get(0).finding();
                assertFalse(finding.matches(".*(cycle|peaks in).*"), finding);
            }
        }
    }

    @Test
    void theManualNamesEveryWeight() throws IOException {
        String manual = Files.readString(Fixtures.ROOT.resolve("docs/ranking.md"));
        Path bundles = Fixtures.ROOT.resolve("bundles");
        Matcher taste = Pattern.compile("(?m)^    ([A-Z]+)_([A-Z_]+)\\((-?[\\d.]+)\\)")
                .matcher(
                        Files.readString(
                                bundles.resolve(
                                        "org.chartwright.recommend/src/org/chartwright/recommend/internal/weights/BuiltInWeight.java")));
        List<String> weights = taste.results()
                .map(found -> "`"
                        + (found.group(1) + "." + found.group(2))
                                .toLowerCase(Locale.ROOT)
                                .replace('_', '-') + "` | " + Formats.exact(Double.parseDouble(found.group(3))) + " |")
                .toList();
        assertTrue(weights.size() > 10);
        assertEquals(
                List.of(),
                weights.stream().filter(weight -> !manual.contains(weight)).toList());
    }

    @ParameterizedTest
    @CsvSource({"0,64%", "2,98%"})
    void aVeryStrongEffectOnAnOutcomeIsNoTie(int exceptions, String rate) {
        int most = exceptions == 0 ? 64 : 98;
        try (Table table = table(
                "Arm,Died",
                200,
                i -> List.of(
                        i < 100 ? "placebo" : "drug", (i < 100 ? i < most : i < 100 + exceptions) ? "yes" : "no"))) {
            assertMentions(rank(table).charts().get(0).finding(), rate);
        }
    }

    @Test
    void everyChartOfTwoStatesOrOfAFoldHasASentence() {
        try (Table table = table("Score before,Score after", 40, i -> List.of(10.5 + i, 12.5 + i + i % 3))) {
            assertMentions(
                    TOOLKIT.draw(table, spec(table, "scatter", "Score before", "Score after"), Size.DEFAULT, MONITOR)
                            .finding(),
                    "rises with");
            ChartSpec folded = ChartSpec.of("histogram")
                    .withFold(Optional.of(new Fold(names(table), "When", "Score")))
                    .with("x", Encoding.of("Score"));
            assertMentions(TOOLKIT.draw(table, folded, Size.DEFAULT, MONITOR).finding(), "runs from 10.5");
        }
    }

    @Test
    void theQuantitiesOfALongTableAreNotPooled() {
        try (Table table = table(
                "Town,Variable,Estimate",
                24,
                i -> List.of(
                        "Town " + (char) ('a' + i / 2),
                        i % 2 == 0 ? "income" : "rent",
                        i % 2 == 0 ? 30_000 + 700 * i : 900 - 11 * i))) {
            assertFinds(rank(table), "highest for Town l (45,400)");
            assertFinds(rank(table), "highest for Town a (889)");
        }
    }

    @Test
    void thingsOverTheYearsAreRankedInTheLatest() {
        // The one with the shortest record has the highest average, and is last in the end.
        try (Table table = table(
                "Land,Year,Spending",
                47,
                i -> i < 40
                        ? List.of("Land " + "ab".charAt(i % 2), 2000 + i / 2, 10.5 * i)
                        : List.of("Land c", 1973 + i, 300.5 + i))) {
            Recommendation ranking = rank(table, Request.DEFAULT.withTop(10)).charts().stream()
                    .filter(chart -> chart.chart().spec().fields().size() == 2
                            && chart.chart().spec().fields().contains("Land"))
                    .findFirst()
                    .orElseThrow();
            assertEquals("Spending by land, 2019", ranking.chart().title());
            assertMentions(ranking.finding(), "highest for Land b (410)");
        }
    }
}
