package org.chartwright.tests;

import static org.chartwright.tests.Fixtures.MONITOR;
import static org.chartwright.tests.Fixtures.assertMentions;
import static org.chartwright.tests.Fixtures.contributed;
import static org.chartwright.tests.Fixtures.describe;
import static org.chartwright.tests.Fixtures.example;
import static org.chartwright.tests.Fixtures.open;
import static org.chartwright.tests.Fixtures.rank;
import static org.chartwright.tests.Fixtures.run;
import static org.chartwright.tests.Fixtures.table;
import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertNotEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import com.google.gson.JsonElement;
import java.io.ByteArrayOutputStream;
import java.io.DataOutputStream;
import java.io.IOException;
import java.nio.file.Files;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.Random;
import java.util.Set;
import java.util.function.Function;
import java.util.function.IntSupplier;
import java.util.function.ToLongFunction;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.chartwright.core.DataException;
import org.chartwright.data.Table;
import org.chartwright.recommend.Candidate;
import org.chartwright.recommend.Criterion;
import org.chartwright.recommend.Detector;
import org.chartwright.recommend.Insight;
import org.chartwright.recommend.Question;
import org.chartwright.recommend.Ranking;
import org.chartwright.recommend.Recommendation;
import org.chartwright.recommend.Request;
import org.chartwright.recommend.Verdict;
import org.chartwright.recommend.Weights;
import org.chartwright.recommend.Wording;
import org.chartwright.recommend.internal.models.Features;
import org.chartwright.recommend.internal.models.Model;
import org.chartwright.recommend.internal.models.Models;
import org.chartwright.recommend.internal.models.Trees;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** The fitted models: their arithmetic and file, what steers them, and where the list ends. */
public class FittedRankingTest {
    /** A stranger's kind of insight, which no model has seen: one of the penguins' weaker relations. */
    public static final class Hunch implements Detector, Wording, Criterion {
        private static boolean isHunch(List<String> fields) {
            return Set.copyOf(fields).equals(Set.of("Body Mass (g)", "Sex"));
        }

        @Override
        public List<Insight> detect(Question question) {
            return isHunch(question.chart().spec().fields())
                    ? List.of(question.insight("hunch", 0.9, 1e-9))
                    : List.of();
        }

        @Override
        public String say(Insight insight, Question question) {
            return "A hunch.";
        }

        @Override
        public Optional<Verdict> judge(Candidate candidate) {
            return candidate.chart().spec().fields().size() == 1 ? Verdict.of(1, "It is simple.") : Optional.empty();
        }
    }

    private static Request weighted(String key, double value) {
        return Request.DEFAULT.withWeights(Weights.NONE.withWeight("", key, Optional.of(value)));
    }

    private static String target(Table table, Request request) {
        return Fixtures.TOOLKIT
                .recommender()
                .read(table, request, MONITOR)
                .target()
                .map(guess -> guess.value().name())
                .orElse("");
    }

    private static List<String> kinds(Ranking ranking) {
        return ranking.charts().stream()
                .flatMap(chart -> chart.insight().stream())
                .map(Insight::kind)
                .toList();
    }

    /** Five numbers that all follow one hidden one alike, so that only names and places tell them apart. */
    private static Table alike(String names) {
        Random random = new Random(3);
        return table(names, 300, i -> {
            double hidden = random.nextGaussian();
            return IntStream.range(0, 5)
                    .mapToObj(at -> Math.pow(4, at) * (9 + hidden + random.nextGaussian()))
                    .toList();
        });
    }

    @Test
    void aModelAddsItsLinesAndItsLeaves() {
        Trees trees = new Trees(
                new int[] {2},
                List.of(
                        new Trees.Node(-1, 0, 0, 0, -1),
                        new Trees.Node(-1, 0, 0, 0, 3),
                        new Trees.Node(1, 0.5f, 0, 1, 1)));
        Model model = new Model(List.of("a", "b"), 0.25, List.of(new Model.Line(1, 2), new Model.Line(0, 0)), trees);
        Features features =
                new Features().put("a", Math.exp(3) - 1).put("b", 0.5).put("unknown", 7);
        assertEquals(0.25 + 2 * (3 - 1) + 3, model.logOdds(features), 1e-5);
        assertEquals(4, model.shifts(features).get("a"), 1e-5);
        assertEquals(3 - 1, model.shifts(features).get("b"), 1e-5);
        assertEquals(0.25 + 2 * (0 - 1) - 1, model.logOdds(new Features()), 1e-5);
    }

    @Test
    void theShippedFileIsReadWholeAndAnotherVersionIsRefused() throws IOException {
        byte[] shipped = Files.readAllBytes(Fixtures.ROOT.resolve(
                "bundles/org.chartwright.recommend/src/org/chartwright/recommend/internal/models/models.bin"));
        ByteArrayOutputStream again = new ByteArrayOutputStream();
        Models.shipped().write(new DataOutputStream(again));
        assertArrayEquals(shipped, again.toByteArray());
        assertTrue(shipped.length < 15_000_000);
        shipped["chartwright-models ".length()]++;
        assertMentions(
                assertThrows(DataException.class, () -> Models.read(shipped)).getMessage(), "version 1");
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            value = {
                "width,humidity,profitability,altitude,tenure|profitability",
                "width,netrevenue,humidity,altitude,tenure|netrevenue",
                "edad,altura,peso,precio,humedad|precio"
            })
    void aNameSpeaksForTheTarget(String names, String expected) {
        try (Table table = alike(names)) {
            assertEquals(expected, target(table, Request.DEFAULT));
        }
    }

    @Test
    void theListEndsEarlyUnlessANumberIsAskedFor() {
        Function<List<String>, List<JsonElement>> specs =
                flags -> run(Stream.concat(Stream.of("recommend", example("shop-plan.csv"), "--json"), flags.stream())
                                .toArray())
                        .json()
                        .getAsJsonArray("charts")
                        .asList()
                        .stream()
                        .map(chart -> chart.getAsJsonObject().get("spec"))
                        .toList();
        List<JsonElement> worthy = specs.apply(List.of());
        List<JsonElement> ten = specs.apply(List.of("--top", "10"));
        assertTrue(worthy.size() >= 3 && worthy.size() < ten.size(), worthy.size() + " of " + ten.size());
        assertEquals(worthy, ten.subList(0, worthy.size()));
    }

    @ParameterizedTest
    @ValueSource(strings = {"penguins.csv", "store-sales.csv", "seattle-weather.csv", "gapminder.csv"})
    void scoresFallAndNoStoryComesTwice(String file) {
        try (Table table = open(example(file))) {
            List<Recommendation> charts =
                    rank(table, Request.DEFAULT.withTop(10)).charts();
            List<Double> scores = charts.stream().map(Recommendation::score).toList();
            assertEquals(scores.stream().sorted(Comparator.reverseOrder()).toList(), scores);
            assertEquals(
                    charts.size(),
                    charts.stream().map(Recommendation::finding).distinct().count());
            assertMentions(
                    charts.stream().map(Recommendation::reasons).toList(),
                    "The chance that an analyst would show it is",
                    "For it: ",
                    "less likely to tell something new");
        }
    }

    @Test
    void aStrangersDetectorWinsByItsWeightAndItsEffect() {
        String type = getClass().getName() + "$Hunch";
        Function<Double, String> first = weight -> {
            String[] finding = new String[1];
            contributed(
                    "org.chartwright.recommend.detectors",
                    "<detector id='hunches' class='" + type
                            + "'/><kind id='hunch' name='hunch' tasks='compare' weight='" + weight + "' class='" + type
                            + "'/>",
                    () -> finding[0] = run("recommend", example("penguins.csv"), "--json")
                            .json()
                            .getAsJsonArray("charts")
                            .get(0)
                            .getAsJsonObject()
                            .get("finding")
                            .getAsString());
            return finding[0];
        };
        assertEquals("A hunch.", first.apply(1.15));
        assertNotEquals("A hunch.", first.apply(0.3));
    }

    @Test
    void aStrangersCriterionLiftsWhatTheModelWouldNot() {
        IntSupplier fields = () -> run("recommend", example("penguins.csv"), "--json")
                .json()
                .getAsJsonArray("charts")
                .get(0)
                .getAsJsonObject()
                .getAsJsonArray("fields")
                .size();
        assertTrue(fields.getAsInt() > 1);
        contributed(
                "org.chartwright.recommend.criteria",
                "<criterion id='simple' weight='80' class='" + getClass().getName() + "$Hunch'/>",
                () -> assertEquals(1, fields.getAsInt()));
    }

    @Test
    void replacedWeightsStillPullTheSameWay() {
        try (Table table = alike("width,humidity,profitability,altitude,tenure")) {
            assertEquals("width", target(table, weighted("target.first", 20)));
            assertEquals("tenure", target(table, weighted("target.last", 20)));
            assertEquals("tenure", target(table, weighted("shift.target.last", 20)));
            assertEquals("profitability", target(table, weighted("target.last", 0.9)));
            assertEquals("profitability", target(table, weighted("target.last-measure", 20)));
            assertEquals("", target(table, weighted("target.threshold", 100)));
            assertMentions(rank(table, weighted("target.last", 20)).notes(), "Fitted models have replaced target.last");
            assertMentions(
                    rank(table, weighted("interest.grouping", 0.1)).notes(),
                    "Ignored in the weights: fitted models have replaced interest.grouping");
            assertMentions(rank(table, weighted("shift.target.lats", 1)).notes(), "Did you mean \"shift.target.last\"");
        }
        try (Table table = open(example("penguins.csv"))) {
            assertEquals(describe(rank(table)), describe(rank(table, weighted("interest.records", 0.68))));
            assertEquals(describe(rank(table)), describe(rank(table, weighted("interest.events", 0))));
            assertEquals(
                    1,
                    rank(table, weighted("variety.least", 200).withTop(10))
                            .charts()
                            .size());
            assertTrue(rank(table, weighted("variety.story", -50)).charts().stream()
                    .flatMap(chart -> chart.reasons().stream())
                    .noneMatch(reason -> reason.criterion().equals("variety") && reason.points() > 0));
            String kind = kinds(rank(table)).get(0);
            assertFalse(kinds(rank(table, weighted("kind." + kind, 0))).contains(kind));
            assertEquals(
                    1,
                    rank(table, weighted("interest.records", 10))
                            .charts()
                            .get(0)
                            .chart()
                            .spec()
                            .fields()
                            .size());
            ToLongFunction<Request> idioms = request -> Fixtures.idioms(rank(table, request.withTop(5))).stream()
                    .distinct()
                    .count();
            assertTrue(idioms.applyAsLong(weighted("variety.idiom", 60)) > idioms.applyAsLong(Request.DEFAULT));
        }
    }
}
