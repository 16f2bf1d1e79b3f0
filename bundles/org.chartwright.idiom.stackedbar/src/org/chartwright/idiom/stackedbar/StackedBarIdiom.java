package org.chartwright.idiom.stackedbar;

import java.util.List;
import org.chartwright.chart.Bars;
import org.chartwright.chart.Chart;
import org.chartwright.chart.Grid;
import org.chartwright.chart.Idiom;
import org.chartwright.chart.Proposal;
import org.chartwright.chart.Slot;
import org.chartwright.data.FieldType;
import org.chartwright.scene.Canvas;

/** Horizontal bars made of parts. */
public final class StackedBarIdiom implements Idiom {
    @Override
    public void draw(Chart chart, Canvas canvas) {
        Bars.draw(
                chart,
                canvas,
                chart.flag("percent") ? Bars.Arrangement.PERCENT : Bars.Arrangement.STACKED,
                Bars.Direction.HORIZONTAL,
                Grid.limit(chart, Slot.Role.POSITION));
    }

    /** Time runs across, which is for columns. */
    @Override
    public List<Proposal> propose(Chart chart) {
        return chart.slot("category").is(FieldType.TEMPORAL) ? List.of() : List.of(Proposal.of(chart.spec()));
    }
}
