package org.chartwright.tests;

import static org.chartwright.tests.Fixtures.TOOLKIT;
import static org.junit.jupiter.api.Assertions.assertThrows;

import java.util.List;
import java.util.stream.Stream;
import org.chartwright.chart.IdiomType;
import org.chartwright.contract.IdiomContract;
import org.chartwright.contract.SceneChecks;
import org.chartwright.scene.Bounds;
import org.chartwright.scene.Datum;
import org.chartwright.scene.Mark;
import org.chartwright.scene.Node;
import org.chartwright.scene.Scene;
import org.chartwright.scene.Shape;
import org.chartwright.scene.Style;
import org.chartwright.scene.Text;
import org.chartwright.scene.Theme;
import org.chartwright.scene.Typeface;
import org.junit.jupiter.api.DynamicTest;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.TestFactory;

/** Every registered idiom keeps the contract, and the contract's checks can fail. */
class IdiomContractTest {
    @TestFactory
    Stream<DynamicTest> everyIdiomKeepsTheContract() {
        return IdiomContract.tests(
                TOOLKIT.idioms().all().stream().map(IdiomType::id).toArray(String[]::new));
    }

    @Test
    void theChecksCatchWhatTheyAreFor() {
        Text text = Text.of("Label", 50, 50, Text.Align.START, Typeface.LABEL, Theme.LIGHT.ink());
        assertThrows(AssertionError.class, () -> SceneChecks.all(of(text, text.at(60, 55, Text.Align.START))));
        assertThrows(AssertionError.class, () -> SceneChecks.all(of(text.at(190, 50, Text.Align.START))));
        assertThrows(AssertionError.class, () -> SceneChecks.all(of(bar(Double.NaN, 1))));
        assertThrows(AssertionError.class, () -> SceneChecks.all(of(bar(20, 10), bar(30, 20))));
        SceneChecks.all(of(text, bar(20, 10), bar(40, 20)));
    }

    private static Mark bar(double height, double value) {
        return Mark.of(
                        new Datum(List.of(Datum.Entry.of("Value", value)), List.of()),
                        new Shape.Rect(new Bounds(0, 0, 10, height), Style.UNSEEN))
                .sized(Mark.Extent.HEIGHT, value);
    }

    private static Scene of(Node... nodes) {
        return new Scene(
                200, 100, 1, Theme.LIGHT.background(), "", "", List.of(), List.of(nodes), List.of(), List.of());
    }
}
