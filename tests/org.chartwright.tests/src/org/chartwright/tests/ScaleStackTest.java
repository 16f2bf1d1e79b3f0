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

import java.util.List;
import java.util.Random;
import org.chartwright.data.Table;
import org.chartwright.scene.Bounds;
import org.chartwright.scene.Mark;
import org.chartwright.scene.Node;
import org.chartwright.scene.Scene;
import org.chartwright.scene.Shape;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** Every value can be read back from its bar and the scale of its row. */
class ScaleStackTest {
    private static Table values(double... values) {
        return table("Name,Amount", values.length, i -> List.of(String.valueOf((char) ('A' + i)), values[i]));
    }

    /** The end of the labelled row that a bar is in, and the value that its length gives on that scale. */
    private static double[] read(Scene scene, Mark mark) {
        Bounds bar = mark.shapes().get(0).bounds();
        List<Bounds> rows = scene.nodes().stream()
                .filter(Shape.Rect.class::isInstance)
                .map(Node::bounds)
                .filter(box -> box.width() > scene.width() / 2)
                .toList();
        Bounds row = rows.stream()
                .filter(box -> box.grow(1e-6).contains(bar))
                .findFirst()
                .orElseThrow();
        double limit = scene.texts().stream()
                .filter(text -> text.x() < row.x() && text.y() > row.y() && text.y() < row.bottom())
                .mapToDouble(text -> number(text.text()))
                .reduce(0, (a, b) -> Math.abs(a) > Math.abs(b) ? a : b);
        return new double[] {limit, limit * bar.height() / row.height()};
    }

    private static double number(String label) {
        return Double.parseDouble(label.replace(",", "")
                .replace('−', '-')
                .replace("k", "e3")
                .replace("M", "e6")
                .replace("B", "e9")
                .replace("T", "e12"));
    }

    private static Scene draw(Table table, String... fields) {
        return scene(table, spec(table, "scale-stack", fields).withOption("orientation", "vertical"));
    }

    @Test
    void theBlogsValuesAndExactPowersLandInTheirRows() {
        double[] values = {13, 123, 3617, 627, 2938172, 3, 509, 8261, 19, 29128, 1, 28, 1000, 0.001};
        int[] magnitudes = {1, 2, 3, 2, 6, 0, 2, 3, 1, 4, 0, 1, 3, -3};
        try (Table table = values(values)) {
            Scene scene = draw(table, "Name", "Amount");
            assertEquals(values.length, scene.marks().size());
            for (Mark mark : scene.marks()) {
                assertEquals(
                        magnitudes[mark.datum().entries().get(0).shown().charAt(0) - 'A'] + 1,
                        Math.log10(read(scene, mark)[0]),
                        1e-9);
            }
        }
    }

    @ParameterizedTest
    @ValueSource(longs = {1, 2, 3, 4, 5, 6})
    void valuesOfEitherSignCanBeReadBack(long seed) {
        Random random = new Random(seed);
        try (Table table = values(random.doubles(9)
                .map(share ->
                        (random.nextInt(4) == 0 ? -1 : 1) * (1 + 8.9 * share) * Math.pow(10, random.nextInt(12) - 3))
                .toArray())) {
            Scene scene = draw(table, "Name", "Amount");
            for (Mark mark : scene.marks()) {
                double value = (Double) mark.datum().entries().get(1).value();
                assertEquals(value, read(scene, mark)[1], 1e-6 * Math.abs(value));
                mark.shapes().forEach(shape -> assertTrue(shape.bounds().height() >= 1 - 1e-9));
            }
        }
    }

    @Test
    void partsShareTheRowOfTheirTotal() {
        try (Table table = table("Name,Amount,Part", "A,700,x", "A,600,y", "B,2,x", "B,0,y")) {
            Scene scene = draw(table, "Name", "Amount", "Part");
            assertArrayEquals(
                    new double[] {10_000, 700}, read(scene, scene.marks().get(0)), 1e-6);
            assertArrayEquals(
                    new double[] {10_000, 600}, read(scene, scene.marks().get(1)), 1e-6);
        }
    }

    @Test
    void emptyDecadesAreLeftOutVisiblyAndZeroIsShown() {
        try (Table table = values(2e-6, 0, 5e9)) {
            Scene scene = draw(table, "Name", "Amount");
            assertEquals(3, scene.marks().size());
            assertMentions(scene.notes(), "14 empty scales");
        }
    }

    @Test
    void itIsRecommendedOnlyForThreePowersOfTen() {
        try (Table wide = values(2, 30, 450, 2100, 7);
                Table narrow = values(20, 30, 450, 2100, 70)) {
            assertEquals("scale-stack", idioms(rank(wide)).get(0));
            assertFalse(idioms(rank(narrow)).contains("scale-stack"));
        }
    }
}
