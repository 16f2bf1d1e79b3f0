package org.chartwright.challenges;

import java.util.List;
import org.chartwright.chart.Chart;
import org.chartwright.chart.ChartSpec;
import org.chartwright.chart.Encoding;
import org.chartwright.chart.Slot;
import org.chartwright.data.Field;
import org.chartwright.scene.Theme;

/** Makes the repair that tells kinds of row apart. */
final class Colouring {
    private Colouring() {}

    /** With a colour for each kind, if the idiom has a slot for that. */
    static List<ChartSpec> by(Chart chart, Field kind) {
        return chart.type().slots().stream()
                .filter(slot -> slot.role() == Slot.Role.SERIES
                        && slot.accepts(kind)
                        && kind.distinct() <= Theme.HUES
                        && chart.find(slot.name()).isEmpty())
                .limit(1)
                .map(slot -> chart.spec().with(slot.name(), Encoding.of(kind.name())))
                .toList();
    }
}
