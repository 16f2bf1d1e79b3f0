package org.chartwright.tests;

import static org.chartwright.tests.Fixtures.assertMentions;
import static org.chartwright.tests.Fixtures.idioms;
import static org.chartwright.tests.Fixtures.rank;
import static org.chartwright.tests.Fixtures.scene;
import static org.chartwright.tests.Fixtures.spec;
import static org.chartwright.tests.Fixtures.table;
import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.ArrayList;
import java.util.List;
import java.util.Random;
import org.chartwright.chart.ChartSpec;
import org.chartwright.data.Table;
import org.chartwright.scene.Bounds;
import org.chartwright.scene.Mark;
import org.chartwright.scene.Node;
import org.chartwright.scene.Scene;
import org.chartwright.scene.Shape;
import org.chartwright.scene.Svg;
import org.chartwright.scene.Text;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** Every item is a dot of its own inside its cell. */
class QuadrantTest {
    private static final List<String> WORDS = List.of("very low", "low", "medium", "high", "very high");

    private static Table register(long seed, int count) {
        Random random = new Random(seed);
        return table(
                "Risk,Likelihood,Impact",
                count,
                i -> List.of(
                        "Risk number " + i,
                        i < 2 ? 2 + 3 * i : 2 + random.nextInt(4),
                        WORDS.get(i == 0 ? 4 : 1 + random.nextInt(3))));
    }

    private static Scene draw(Table table) {
        return scene(table, spec(table, "quadrant", "Likelihood", "Impact", "Risk"));
    }

    /** The places of the grid lines, from the left or from the bottom. */
    private static double[] lines(Scene scene, boolean upright) {
        return scene.nodes().stream()
                .filter(Shape.Path.class::isInstance)
                .map(Node::bounds)
                .filter(box -> (upright ? box.width() : box.height()) == 0)
                .mapToDouble(box -> upright ? box.x() : -box.y())
                .map(at -> Math.rint(at * 1e6) / 1e6)
                .distinct()
                .sorted()
                .toArray();
    }

    @ParameterizedTest
    @CsvSource({"1,8", "2,40", "3,300", "4,1400"})
    void dotsNeverOverlapLeaveTheirCellOrTouchALine(long seed, int count) {
        try (Table table = register(seed, count);
                Table again = register(seed, count)) {
            Scene scene = draw(table);
            double[] xs = lines(scene, true);
            double[] ys = lines(scene, false);
            // Nobody chose 1 or "very low", and their cells are there all the same.
            assertEquals(
                    List.of(6, 6, count),
                    List.of(xs.length, ys.length, scene.marks().size()));
            List<Shape.Circle> dots = new ArrayList<>();
            for (Mark mark : scene.marks()) {
                Shape.Circle dot = (Shape.Circle) mark.shapes().get(0);
                int column = Integer.parseInt(mark.datum().entries().get(1).shown()) - 1;
                int row = WORDS.indexOf(mark.datum().entries().get(2).shown());
                assertTrue(
                        Bounds.between(xs[column], -ys[row], xs[column + 1], -ys[row + 1])
                                .grow(-1)
                                .contains(dot.bounds()),
                        mark.datum().tooltip());
                dots.forEach(other -> assertTrue(
                        Math.hypot(other.x() - dot.x(), other.y() - dot.y()) > other.radius() + dot.radius()));
                dots.add(dot);
            }
            Shape.Circle alone = (Shape.Circle) scene.marks().stream()
                    .filter(mark -> mark.datum().tooltip().contains("very high"))
                    .findFirst()
                    .orElseThrow()
                    .shapes()
                    .get(0);
            assertArrayEquals(
                    new double[] {(xs[1] + xs[2]) / 2, -(ys[4] + ys[5]) / 2},
                    new double[] {alone.x(), alone.y()},
                    1e-5);
            assertEquals(Svg.of(scene), Svg.of(draw(again)));
            assertEquals(count, Svg.of(scene).split("<circle class=\"mark\"", -1).length - 1);
            assertMentions(scene.notes(), "no meaning");
        }
    }

    @Test
    void aFullCellShowsItsCount() {
        try (Table table =
                table("Risk,Likelihood,Impact", 2000, i -> List.of("r" + i, i == 0 ? 1 : 5, i == 0 ? "low" : "high"))) {
            Scene scene = draw(table);
            assertEquals(2, scene.marks().size());
            assertMentions(scene.texts().stream().map(Text::text).toList(), "1,999", "r0");
        }
    }

    @Test
    void optionsSetTheScalesDividersAndNames() {
        try (Table table = register(5, 20)) {
            ChartSpec spec = spec(table, "quadrant", "Likelihood", "Impact")
                    .withOption("x-min", "0")
                    .withOption("x-max", "7")
                    .withOption("x-divider", "2")
                    .withOption("y-order", "very high, high, medium, low")
                    .withOption("top-right", "Act now");
            Scene scene = scene(table, spec);
            assertEquals(List.of(9, 5), List.of(lines(scene, true).length, lines(scene, false).length));
            assertEquals(lines(scene, true)[2], scene.handles().get(0).x(), 1e-5);
            assertEquals(
                    List.of("low", "medium", "high", "very high", "Act now"),
                    scene.texts().stream()
                            .map(Text::text)
                            .filter(text -> WORDS.contains(text) || text.startsWith("Act"))
                            .toList());
        }
    }

    @Test
    void twoMeasuresKeepTheirTruePositionsAndGetNoRecommendation() {
        Random random = new Random(1);
        try (Table measures = table("Name,Cost,Gain", 30, i -> List.of("n" + i, 10.5 * i, 50 * random.nextDouble()));
                Table rated = register(6, 30)) {
            double[] xs = scene(measures, spec(measures, "quadrant", "Cost", "Gain")).marks().stream()
                    .mapToDouble(mark -> mark.bounds().centreX())
                    .sorted()
                    .toArray();
            assertEquals((xs[29] - xs[0]) / 29, xs[8] - xs[7], 1e-9);
            assertFalse(idioms(rank(measures)).contains("quadrant"));
            assertEquals("quadrant", idioms(rank(rated)).get(0));
        }
    }
}
