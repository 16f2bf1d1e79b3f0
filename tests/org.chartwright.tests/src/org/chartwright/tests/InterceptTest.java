package org.chartwright.tests;

import static org.chartwright.tests.Fixtures.assertMentions;
import static org.chartwright.tests.Fixtures.idioms;
import static org.chartwright.tests.Fixtures.rank;
import static org.chartwright.tests.Fixtures.scene;
import static org.chartwright.tests.Fixtures.spec;
import static org.chartwright.tests.Fixtures.table;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.Arrays;
import java.util.Comparator;
import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.Random;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.chartwright.chart.ChartSpec;
import org.chartwright.chart.Task;
import org.chartwright.contract.SceneChecks;
import org.chartwright.data.Table;
import org.chartwright.recommend.Recommendation;
import org.chartwright.recommend.Request;
import org.chartwright.scene.Mark;
import org.chartwright.scene.Scene;
import org.chartwright.scene.Shape;
import org.chartwright.scene.Size;
import org.chartwright.scene.Svg;
import org.chartwright.scene.Text;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** The geometry is Ruan, Wang and Guan's (2021), measured on the laid-out scene. */
class InterceptTest {
    private static Table items(double[][] states) {
        return table(
                "Item,Before,After",
                states.length,
                i -> List.of("Item " + i, Double.isNaN(states[i][0]) ? "" : states[i][0], states[i][1]));
    }

    private static double[][] random(long seed, int count) {
        Random random = new Random(seed);
        double[][] states = new double[count][];
        Arrays.setAll(states, i -> {
            double before = i < 2 ? 200 * i - 100 : 160 * random.nextDouble() - 80;
            return new double[] {before, i < 2 ? before : before + 38 * random.nextDouble() - 19};
        });
        return states;
    }

    private static Scene draw(Table table, String... options) {
        ChartSpec spec = spec(table, "intercept", "Item", "Before", "After");
        for (String option : options) {
            spec = spec.withOption(option.split("=")[0], option.split("=")[1]);
        }
        return scene(table, spec);
    }

    private static int index(Mark mark) {
        return Integer.parseInt(mark.datum().entries().get(0).shown().substring("Item ".length()));
    }

    private static double length(Shape line) {
        return Math.hypot(line.bounds().width(), line.bounds().height());
    }

    private static Set<Integer> emphasised(Scene scene) {
        return scene.marks().stream()
                .filter(Mark::emphasis)
                .map(InterceptTest::index)
                .collect(Collectors.toSet());
    }

    @ParameterizedTest
    @CsvSource({"1,20,1", "2,321,10", "3,321,30", "4,60,0", "5,5000,15", "6,12,40"})
    void exactlyTheTopChangesOfEachHalfAreEmphasised(long seed, int count, int top) {
        double[][] states = random(seed, count);
        Set<Integer> expected = new HashSet<>();
        for (int sign : new int[] {-1, 1}) {
            IntStream.range(0, count)
                    .boxed()
                    .filter(i -> sign * (states[i][1] - states[i][0]) > 0)
                    .sorted(Comparator.comparingDouble(i -> sign * (states[i][0] - states[i][1])))
                    .limit(top)
                    .forEach(expected::add);
        }
        try (Table table = items(states)) {
            Scene scene = draw(table, "top=" + top);
            SceneChecks.all(scene);
            assertEquals(count, scene.marks().size());
            assertEquals(expected, emphasised(scene));
            assertEquals(expected.size(), Svg.of(scene).split("class=\"mark emphasis\"", -1).length - 1);
        }
    }

    @Test
    void lengthsFollowTheFormulasAndDifferencesGrowAsTheRadiusShrinks() {
        double[][] states = {{0, 0}, {100, 100}, {10, 40}, {50, 83}};
        try (Table table = items(states)) {
            double gap = 0;
            for (double ratio : new double[] {1, 0.9, 0.8, 0.7}) {
                Scene scene = draw(table, "inner-right=" + ratio);
                double r = scene.handles().get(1).x() - scene.width() / 2 - 7;
                double outer = r / ratio;
                double[] bold = new double[states.length];
                for (Mark mark : scene.marks().stream().filter(Mark::emphasis).toList()) {
                    double cos = Math.cos(Math.PI * (states[index(mark)][1] - states[index(mark)][0]) / 100);
                    double chord = Math.sqrt(r * r + outer * outer - 2 * r * outer * cos);
                    bold[index(mark)] = length(mark.shapes().get(1));
                    assertEquals(chord, length(mark.shapes().get(0)), 1e-6);
                    assertEquals(2 * r * (r - outer * cos) / chord, bold[index(mark)], 1e-6);
                }
                assertTrue(bold[3] / bold[2] - 1 > gap);
                gap = bold[3] / bold[2] - 1;
            }
        }
    }

    @Test
    void anglesAreInTheRatioOfTheChanges() {
        try (Table table = items(new double[][] {{33, 35}, {37, 40}})) {
            Scene scene = draw(table, "inner-right=1");
            double outer = scene.handles().get(1).x() - scene.width() / 2 - 7;
            double[] angles = scene.marks().stream()
                    .sorted(Comparator.comparingInt(InterceptTest::index))
                    .mapToDouble(mark -> Math.asin(length(mark.shapes().get(0)) / 2 / outer))
                    .toArray();
            assertEquals(2 / 3.0, angles[0] / angles[1], 1e-9);
        }
    }

    @Test
    void whatGeometryForbidsIsSaidOnTheChart() {
        try (Table ties = items(new double[][] {{0, 0}, {10, 10}, {0.1, 1.3}, {2.2, 3.4}, {5, 8}, {Double.NaN, 4}});
                Table huge = items(new double[][] {{0, 100}, {10, 70}, {40, 45}})) {
            assertEquals(Set.of(4), emphasised(draw(ties, "top=2")));
            assertMentions(draw(ties, "top=2").notes(), "ties cannot be split", "1 item without both states");
            assertEquals(Set.of(0, 1), emphasised(draw(huge, "top=1")));
            assertMentions(draw(huge, "top=1").notes(), "half the range");
        }
    }

    @Test
    void aBetterRankIsOnTheRightAndChosenItemsAreNamed() {
        try (Table table = items(new double[][] {{3, 1}, {1, 2}, {2, 3}, {4, 4}})) {
            Scene scene = draw(table, "ranks=true", "top=0", "highlight=Item 3");
            assertEquals(
                    Set.of(0, 3),
                    scene.marks().stream()
                            .filter(mark -> mark.bounds().centreX() > scene.width() / 2)
                            .map(InterceptTest::index)
                            .collect(Collectors.toSet()));
            assertEquals(
                    List.of("Item 0 (+2)", "Item 3 (0)"),
                    scene.texts().stream()
                            .map(Text::text)
                            .filter(text -> text.startsWith("Item"))
                            .toList());
        }
    }

    @Test
    void bothLayoutsAreRecommendedAndGiveTheSameMarks() {
        double[][] states = random(8, 80);
        Random random = new Random(1);
        try (Table wide = items(states);
                Table tall = table(
                        "Item,Phase,Level",
                        160,
                        i -> List.of("Item " + i / 2, i % 2 == 0 ? "Before" : "After", states[i / 2][i % 2]));
                Table unlike = table(
                        "Item,Height,Weight",
                        80,
                        i -> List.of("Item " + i, 150 + 0.5 * i, 50 + 0.4 * i + 5 * random.nextGaussian()))) {
            assertEquals("intercept", idioms(rank(wide)).get(0));
            Recommendation first = rank(tall, Request.DEFAULT.withTask(Optional.of(Task.CHANGE)))
                    .charts()
                    .get(0);
            assertEquals(
                    draw(wide).marks().stream().map(Mark::bounds).toList(),
                    first.layOut(Size.DEFAULT).scene().marks().stream()
                            .map(Mark::bounds)
                            .toList());
            assertFalse(idioms(rank(unlike)).contains("intercept"));
        }
    }
}
