package org.chartwright.ui.tests;

import static org.chartwright.ui.tests.Controls.link;
import static org.chartwright.ui.tests.Controls.tick;
import static org.chartwright.ui.tests.Robot.command;
import static org.chartwright.ui.tests.Robot.editor;
import static org.chartwright.ui.tests.Robot.get;
import static org.chartwright.ui.tests.Robot.scene;

import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.chartwright.chart.Chart;
import org.chartwright.chart.Slot;
import org.chartwright.data.TimeUnit;
import org.chartwright.scene.Datum;
import org.chartwright.ui.chart.ChartEditor;

/** Makes and reads charts in their editor. */
final class Charts {
    private Charts() {}

    static ChartEditor build(String... fields) {
        command("newChart");
        Stream.of(fields).forEach(field -> tick("Fields", field));
        return editor(ChartEditor.class);
    }

    static Chart chart(ChartEditor editor) {
        return get(() -> editor.model().figure().orElseThrow().chart());
    }

    static void groupBy(ChartEditor editor, String unit) {
        TimeUnit now = chart(editor).first(Slot.Role.POSITION).orElseThrow().timeUnit();
        link(now.noun() + " ▾", unit);
    }

    static String tooltips(ChartEditor editor) {
        return scene(editor.model()).data().stream().map(Datum::tooltip).collect(Collectors.joining("|"));
    }
}
