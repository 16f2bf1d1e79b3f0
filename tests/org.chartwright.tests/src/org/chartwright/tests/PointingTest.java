package org.chartwright.tests;

import static org.chartwright.tests.Fixtures.MONITOR;
import static org.chartwright.tests.Fixtures.TOOLKIT;
import static org.chartwright.tests.Fixtures.assertMentions;
import static org.chartwright.tests.Fixtures.idioms;
import static org.chartwright.tests.Fixtures.rank;
import static org.chartwright.tests.Fixtures.scene;
import static org.chartwright.tests.Fixtures.spec;
import static org.chartwright.tests.Fixtures.table;
import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.awt.BasicStroke;
import java.util.List;
import java.util.Random;
import java.util.Set;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.chartwright.chart.ChartSpec;
import org.chartwright.chart.Grid;
import org.chartwright.chart.Lines;
import org.chartwright.data.Table;
import org.chartwright.recommend.Recommendation;
import org.chartwright.scene.Bounds;
import org.chartwright.scene.Node;
import org.chartwright.scene.Scene;
import org.chartwright.scene.Shape;
import org.chartwright.scene.Size;
import org.chartwright.scene.Text;
import org.junit.jupiter.api.Test;

/** A chart shows what its sentence says, and what points at it hides nothing. */
class PointingTest {
    private static final Pattern NAME = Pattern.compile("\\b[QZ]x[a-z]+\\b");

    private static String name(String prefix, int number) {
        return prefix + (char) ('a' + number % 26) + (char) ('a' + number / 26);
    }

    /** Groups that differ, some of them far down a long list, with a trend, a step or a peak, and a related measure. */
    private static Table generated(int seed) {
        Random random = new Random(seed);
        int groups = new int[] {3, 7, 30, 60}[seed % 4];
        double[] effects = random.doubles(groups, -40, 60).toArray();
        return table("Year,Site,Kind,Yield,Rain", 900, i -> {
            int year = random.nextInt(24);
            int group = random.nextInt(groups);
            int kind = random.nextInt(3);
            double rain = 100 * random.nextDouble();
            double course = new double[] {4.0 * year, year > 11 ? 70 : 0, 90 - 7.0 * Math.abs(year - 12)}[seed % 3];
            return List.of(
                    1990 + year,
                    name("Qx", group),
                    name("Zx", kind),
                    Math.round(10 * (effects[group] + course + 25 * kind + 0.7 * rain + 8 * random.nextGaussian()))
                            / 10.0,
                    Math.round(10 * rain) / 10.0);
        });
    }

    private static Scene drawn(Recommendation chart, Size size) {
        return chart.chart().layOut(size, chart.finding());
    }

    @Test
    void sentencesNameWhatIsDrawnAndAnnotationsCoverNoLabel() {
        int quoted = 0;
        int annotations = 0;
        for (int seed = 0; seed < 24; seed++) {
            try (Table table = generated(seed)) {
                for (Recommendation chart : rank(table).charts()) {
                    Scene scene = drawn(chart, new Size(800, 500));
                    List<String> labels = scene.texts().stream()
                            .map(Text::text)
                            .filter(text -> !chart.finding().contains(text) || text.length() < 12)
                            .toList();
                    NAME.matcher(chart.finding())
                            .results()
                            .forEach(name -> assertTrue(
                                    labels.stream().anyMatch(label -> label.contains(name.group())),
                                    name.group() + " is not in " + scene.description()));
                    quoted += Claims.check(scene, chart.finding());
                    annotations += assertLabelsAreClear(scene) + assertLabelsAreClear(drawn(chart, new Size(480, 340)));
                }
            }
        }
        assertTrue(quoted > 250 && annotations > 200, quoted + " numbers and " + annotations + " annotations");
    }

    private static int assertLabelsAreClear(Scene scene) {
        for (int index : scene.annotations()) {
            Node node = scene.nodes().get(index);
            for (Text label : scene.texts()) {
                Bounds box = label.bounds().grow(-0.5);
                boolean covers = node instanceof Text text
                        ? !text.equals(label) && text.bounds().overlaps(box)
                        : node instanceof Shape shape
                                && shape.style().stroke().isPresent()
                                && shape.bounds().grow(1).overlaps(box)
                                && new BasicStroke((float) shape.style().width())
                                        .createStrokedShape(shape.outline().toPath2D())
                                        .intersects(box.x(), box.y(), box.width(), box.height());
                assertFalse(covers, "“" + label.text() + "” is covered in: " + scene.description());
            }
        }
        return scene.annotations().size();
    }

    @Test
    void aSmallGroupHasAWiderInterval() {
        // With t(3) = 3.182 and s = 5.774, four rows give ± 9.19, which is cut to the 10 that the values span.
        try (Table table = table("Team,Price", 404, i -> List.of(i < 4 ? "Few" : "Many", i % 2 == 0 ? 10.5 : 20.5))) {
            Grid grid = Grid.of(TOOLKIT.idioms()
                    .bind(spec(table, "bar", "Team", "Price").withOption("annotate", "intervals"), table, MONITOR));
            int few = grid.positions().get(0).label().equals("Few") ? 0 : 1;
            assertEquals(10, grid.high(few, 0) - grid.low(few, 0), 1e-9);
            // t(399) = 1.966 and s = 5.006.
            assertEquals(2 * 1.966 * 5.006 / 20, grid.high(1 - few, 0) - grid.low(1 - few, 0), 0.005);
        }
    }

    @Test
    void annotationsCanBeSwitchedOff() {
        try (Table table = generated(1)) {
            ChartSpec spec = spec(table, "bar", "Site", "Rain").withOption("annotate", "average");
            assertFalse(scene(table, spec).annotations().isEmpty());
            assertEquals(
                    Set.of(), scene(table, spec.withOption("annotate", "none")).annotations());
        }
    }

    @Test
    void aBatteryOfQuestionsGetsDivergingBars() {
        List<String> scale = List.of("Strongly disagree", "Disagree", "Neutral", "Agree", "Strongly agree");
        Random random = new Random(3);
        try (Table table = table(
                "Pay is fair,I feel heard,Work is safe,Tools are good",
                300,
                i -> IntStream.range(0, 4)
                        .mapToObj(question -> scale.get((int)
                                Math.max(0, Math.min(4, Math.round(0.8 + 0.8 * question + random.nextGaussian())))))
                        .toList())) {
            assertEquals("diverging-bar", idioms(rank(table)).get(0));
        }
    }

    @Test
    void aHierarchyOfSumsGetsATreemap() {
        Random random = new Random(4);
        try (Table table = table(
                "Division,Unit,Revenue",
                24,
                i -> List.of(name("Qx", i % 4), name("Zx", i), 1000 + random.nextInt(9000) * (1 + i % 4)))) {
            assertMentions(idioms(rank(table)), "treemap");
        }
    }

    @Test
    void aMovingAverageIsOfTheLastPoints() {
        assertArrayEquals(
                new double[] {Double.NaN, Double.NaN, 2, 5}, Lines.movingAverage(new double[] {1, 2, 3, 10}, 3), 1e-12);
    }

    @Test
    void aStepThatIsUndoneAtTheEndIsToldAsAPeak() {
        try (Table table = table("Year,Price", 18, i -> List.of(2000 + i, (i < 9 || i == 17 ? 25.5 : 60.5) + i % 3))) {
            assertMentions(
                    scene(table, spec(table, "line", "Year", "Price")).description(),
                    "to a peak of 62.5",
                    "then fell to 27.5 in 2017");
        }
    }

    @Test
    void aDotPlotOfPairsTellsTheirGap() {
        try (Table table = table(
                "Job,Shift,Pay",
                24,
                i -> List.of(
                        name("Qx", i / 2),
                        i % 2 == 0 ? "Day" : "Night",
                        20.5 + i / 2 + i % 2 * (i == 9 ? 9 : i == 3 ? -1 : 2)))) {
            assertMentions(
                    scene(table, spec(table, "dot-plot", "Job", "Shift", "Pay")).description(),
                    "“Night” is above “Day” in 11 of the 12 pairs. Its widest lead is for Qxea: 33.5 against 24.5.");
        }
    }

    @Test
    void aWrongOrUnexplainedNumberIsCaught() {
        try (Table table = generated(0)) {
            Scene scene = scene(table, spec(table, "bar", "Site", "Yield"));
            Stream.of("Yield is highest for Qxaa (12345).", "There are 3 of them.")
                    .forEach(sentence -> assertThrows(AssertionError.class, () -> Claims.check(scene, sentence)));
        }
    }

    @Test
    void aTieNamesAllItsLeaders() {
        try (Table table = table("Team,Price", "Ash,9.5", "Elm,9.5", "Fir,9.5", "Oak,9.5", "Yew,2.5")) {
            assertMentions(
                    scene(table, spec(table, "bar", "Team", "Price")).description(),
                    "highest for Ash, Elm, Fir and 1 other, all at 9.5");
        }
    }

    @Test
    void countsThatAreNotStackedAreNotToldAsShares() {
        Random random = new Random(5);
        try (Table table = table(
                "Year,Guest", 2000, i -> List.of(2000 + i % 20, random.nextInt(22) <= i % 20 ? "Actor" : "Writer"))) {
            assertFalse(scene(table, spec(table, "line", "Year", "Guest"))
                    .description()
                    .contains("share"));
            assertMentions(scene(table, spec(table, "area", "Year", "Guest")).description(), "The share of Actor rose");
        }
    }
}
