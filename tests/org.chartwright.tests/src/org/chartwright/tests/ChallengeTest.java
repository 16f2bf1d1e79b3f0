package org.chartwright.tests;

import static org.chartwright.tests.Challenged.assertBreaksOnly;
import static org.chartwright.tests.Challenged.caveats;
import static org.chartwright.tests.Challenged.repaired;
import static org.chartwright.tests.Fixtures.assertMentions;
import static org.chartwright.tests.Fixtures.rank;
import static org.chartwright.tests.Fixtures.run;
import static org.chartwright.tests.Fixtures.spec;
import static org.chartwright.tests.Fixtures.table;
import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.LocalDate;
import java.util.List;
import java.util.Optional;
import java.util.Random;
import java.util.function.DoubleUnaryOperator;
import java.util.function.Function;
import java.util.function.IntFunction;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.chartwright.chart.ChartSpec;
import org.chartwright.chart.Claim;
import org.chartwright.chart.Encoding;
import org.chartwright.chart.Grid;
import org.chartwright.chart.Level;
import org.chartwright.data.Aggregate;
import org.chartwright.data.Fold;
import org.chartwright.data.Table;
import org.chartwright.data.TimeUnit;
import org.chartwright.recommend.Challenge;
import org.chartwright.recommend.Objection;
import org.chartwright.recommend.Question;
import org.chartwright.recommend.Recommendation;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** Each challenge breaks a chart that would mislead, and leaves its sound twin alone. */
public class ChallengeTest {
    private static Table films(String last) {
        return table(
                "Title,Year,Gross sales",
                30,
                i -> List.of(
                        i == 29 ? last : "Film " + (char) ('A' + i % 26) + "o".repeat(1 + i / 26),
                        1980 + i % 17,
                        i == 29 ? 810 : 1000 - 20 * i));
    }

    @Test
    void aFilmAndItsRemakeAreTwoThings() {
        try (Table remade = films("Film Bo");
                Table unique = films("Film Last")) {
            assertBreaksOnly("namesakes", remade, unique, "bar", "Title", "Gross sales");
            Recommendation chart = repaired(remade, "Title", "Gross sales");
            assertMentions(chart.finding(), "highest for Film Ao (1,000)");
            assertMentions(
                    Grid.of(chart.chart()).positions().stream()
                            .map(Level::label)
                            .toList(),
                    "Film Bo (1981)",
                    "Film Bo (1992)");
        }
    }

    /** Twenty countries rise by half a point a year, and five more are there from the fourth year or the first. */
    private static Table panel(int joined) {
        return table(
                "Country,Year,Score",
                25 * 8,
                i -> List.of(
                        "Land " + (char) ('A' + i % 25),
                        2010 + i / 25,
                        i % 25 < 20
                                ? 60 + i % 25 + 0.5 * (i / 25)
                                : i / 25 < joined ? "" : (Object) (10.0 + i % 25 + 0.5 * (i / 25))));
    }

    @Test
    void anAverageThatMovesWithItsMembersIsDrawnForThoseWhoStay() {
        try (Table joining = panel(3);
                Table steady = panel(0)) {
            assertBreaksOnly("members", joining, steady, "line", "Year", "Score");
            Recommendation chart = repaired(joining, "Year", "Score");
            assertArrayEquals(
                    IntStream.range(0, 8).mapToDouble(year -> 69.5 + 0.5 * year).toArray(),
                    Grid.of(chart.chart()).line(0),
                    1e-9);
            assertMentions(chart.chart().footnotes(), "Only the values of country that every period has.");
        }
    }

    @Test
    void membersAreKeptConstantWhereYearsAreColumns() {
        IntFunction<Table> wide = joined -> table(
                "Country,2019,2020,2021,2022",
                40,
                i -> Stream.concat(
                                Stream.of("Land " + i),
                                IntStream.range(0, 4)
                                        .mapToObj(year ->
                                                i < 34 ? 60.5 + i + year : year < joined ? "" : (Object) (5.5 + year)))
                        .toList());
        ChartSpec spec = ChartSpec.of("line")
                .withFold(Optional.of(new Fold(List.of("2019", "2020", "2021", "2022"), "Year", "Score")))
                .with("x", Encoding.of("Year"))
                .with("value", Encoding.of("Score").withAggregate(Aggregate.MEAN));
        try (Table joining = wide.apply(2);
                Table steady = wide.apply(0)) {
            assertEquals(
                    List.of(List.of("members"), List.of()), List.of(caveats(joining, spec), caveats(steady, spec)));
        }
    }

    private static Table releases(int last) {
        return table("Year,Genre", 800 + last, i -> List.of(2010 + i / 100, "Genre " + i % 3));
    }

    @Test
    void aYearThatIsCutOffIsNoFall() {
        try (Table cut = releases(40);
                Table whole = releases(95)) {
            assertBreaksOnly("incomplete-period", cut, whole, "line", "Year");
        }
    }

    @Test
    void monthsThatAreCoveredTwiceAreNotCompared() {
        IntFunction<Table> days = count ->
                table("Day,Sales", count, i -> List.of(LocalDate.of(2022, 1, 1).plusDays(i), 10 + i % 3));
        try (Table uneven = days.apply(540);
                Table even = days.apply(730)) {
            ChartSpec spec =
                    spec(even, "bar", "Day", "Sales").change("category", day -> day.withUnit(TimeUnit.MONTH_OF_YEAR));
            assertEquals(
                    List.of(List.of("incomplete-period"), List.of()),
                    List.of(caveats(uneven, spec), caveats(even, spec)));
        }
    }

    private static Table drinks(double first) {
        return table(
                "Group,Drinks",
                90,
                i -> List.of("Group " + "ABC".charAt(i % 3), i == 0 ? first : 2.5 + i % 3 + i / 3 % 4 * 0.5));
    }

    @Test
    void aLeadFromOneRowGivesWayToTheMedian() {
        try (Table far = drinks(203);
                Table near = drinks(3)) {
            assertBreaksOnly("extremes", far, near, "bar", "Group", "Drinks");
            assertMentions(repaired(far, "Group", "Drinks").finding(), "Median drinks", "highest for Group C");
        }
    }

    @Test
    void aSlopeFromOneRowIsNoSlope() {
        Random random = new Random(2);
        try (Table far = table(
                        "Width,Depth",
                        60,
                        i -> i == 0 ? List.of(90.5, 80.5) : List.of(random.nextGaussian(), random.nextGaussian()));
                Table near = table(
                        "Width,Depth", 60, i -> List.of(i + random.nextGaussian(), i + 9 * random.nextGaussian()))) {
            assertBreaksOnly("extremes", far, near, "scatter", "Width", "Depth");
            assertEquals(
                    List.of(),
                    rank(far).charts().stream()
                            .filter(chart -> chart.finding().contains("rises with"))
                            .toList());
        }
    }

    @Test
    void aSlopeThatTurnsRoundWithinKindsIsFlagged() {
        IntFunction<Table> birds = sign -> {
            Random random = new Random(4);
            return table("Kind,Width,Depth", 120, i -> {
                double own = random.nextGaussian();
                return List.of(
                        "Kind " + "AB".charAt(i % 2),
                        20 + 4 * (i % 2) + own,
                        20 + 4 * (i % 2) + sign * own + random.nextGaussian());
            });
        };
        try (Table turned = birds.apply(-1);
                Table alike = birds.apply(1)) {
            assertBreaksOnly("kinds", turned, alike, "scatter", "Width", "Depth");
        }
    }

    @Test
    void theFirstFewOfATieAreNoLeaders() {
        IntFunction<Table> rated = tied -> table(
                "Film,Rating",
                200,
                i -> List.of("Film " + (char) ('a' + i % 26) + (char) ('a' + i / 26), i < tied ? 5 : 4.9 - i / 100.0));
        try (Table many = rated.apply(60);
                Table few = rated.apply(2)) {
            assertBreaksOnly("ties", many, few, "bar", "Film", "Rating");
            assertEquals(
                    List.of(),
                    rank(many).charts().stream()
                            .filter(chart -> chart.chart().columns().contains("Film"))
                            .toList());
        }
    }

    @Test
    void aMapOfSingleRowsIsNoMapOfRegions() {
        List<String> states = List.of("Texas", "Ohio", "Utah", "Iowa", "Maine", "Idaho", "Oregon", "Nevada");
        try (Table thin = table(
                        "State,Income", 46, i -> List.of(states.get(i < 40 ? i % 2 : i - 38), 40.5 + i * 7 % 31));
                Table full = table("State,Income", 80, i -> List.of(states.get(i % 8), 40.5 + i * 7 % 31))) {
            assertBreaksOnly("thin-groups", thin, full, "choropleth", "State", "Income");
        }
    }

    @Test
    void aBumpThatFitsOneBinIsNoCurve() {
        Function<DoubleUnaryOperator, Table> shaped = shape -> table(
                "Dose,Yield", 600, i -> List.of(i / 50.0, 50 + 10 * shape.applyAsDouble(i / 50.0) + i * 7 % 11 / 3.0));
        try (Table bump = shaped.apply(x -> (int) x == 5 ? 1 : 0);
                Table arch = shaped.apply(x -> Math.sin(x / 3.8))) {
            assertBreaksOnly("bins", bump, arch, "scatter", "Dose", "Yield");
        }
    }

    @Test
    void aGuessedFormulaWhoseEdgesCoincideFailsNothing() {
        Random random = new Random(1);
        try (Table table = table(
                "Shift,Wear,Output",
                400,
                i -> List.of(
                        i % 2 == 0 ? "Day" : "Night",
                        i % 20 == 0 ? random.nextDouble() * 1e-5 : 1e-7 * (1 + random.nextDouble() / 1e3),
                        i % 2 + random.nextGaussian()))) {
            assertFalse(rank(table).charts().isEmpty());
        }
    }

    /** Objects to every histogram, and has no repair. */
    public static final class NoSpreads implements Challenge {
        @Override
        public Optional<Objection> raise(Question question, List<Claim> claims) {
            return Optional.of(Objection.of("No spreads."))
                    .filter(any -> question.by().isEmpty());
        }
    }

    /** Throws. */
    public static final class Throwing implements Challenge {
        @Override
        public Optional<Objection> raise(Question question, List<Claim> claims) {
            throw new IllegalStateException("broken on purpose");
        }
    }

    private static void with(Class<?> challenge, Runnable test) {
        Fixtures.contributed(
                "org.chartwright.recommend.challenges",
                "<challenge id=\"own\" name=\"Own\" class=\"" + challenge.getName() + "\"/>",
                test);
    }

    @Test
    void aStrangersChallengeDropsARecommendationAndWarnsOnAChartThatWasAskedFor(@TempDir Path folder) {
        Path file = Fixtures.write(
                folder,
                "mass.csv",
                Fixtures.csv(
                        "Mass",
                        IntStream.range(0, 90)
                                .<List<?>>mapToObj(i -> List.of(i * i / 7.0))
                                .toList()));
        assertFalse(
                run("recommend", file, "--json").json().getAsJsonArray("charts").isEmpty());
        with(NoSpreads.class, () -> {
            assertMentions(run("recommend", file).err(), "Nothing to recommend", "No spreads.");
            assertMentions(run("recommend", file, "--field", "Mass", "--json").json(), "\"caveats\":[\"No spreads.\"]");
        });
        with(
                Throwing.class,
                () -> assertMentions(
                        run("recommend", file, "--json").json(), "Left out the challenge \\\"own\\\"", "\"rank\":1"));
    }

    @ParameterizedTest
    @ValueSource(strings = {"svg", "html", "vl.json"})
    void theCaveatIsOnThePicture(String extension, @TempDir Path folder) throws IOException {
        Path file =
                Fixtures.write(folder, "paid.csv", "Shop,Currency,Amount\nA,EUR,5\nA,JPY,900\nB,EUR,7\nB,JPY,400\n");
        Path out = folder.resolve("chart." + extension);
        assertEquals(
                0,
                run("render", file, "--idiom", "bar", "--field", "Shop", "--field", "Amount", "-o", out)
                        .code());
        assertMentions(Files.readString(out), "Caution: Amount is in another unit");
    }
}
