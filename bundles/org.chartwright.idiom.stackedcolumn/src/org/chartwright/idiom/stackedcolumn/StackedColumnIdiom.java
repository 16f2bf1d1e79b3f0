package org.chartwright.idiom.stackedcolumn;

import java.util.List;
import org.chartwright.chart.Bars;
import org.chartwright.chart.Binding;
import org.chartwright.chart.Chart;
import org.chartwright.chart.Grid;
import org.chartwright.chart.Idiom;
import org.chartwright.chart.Proposal;
import org.chartwright.chart.Slot;
import org.chartwright.scene.Canvas;

/** Upright bars made of parts, for periods and other sequences. */
public final class StackedColumnIdiom implements Idiom {
    @Override
    public void draw(Chart chart, Canvas canvas) {
        Bars.draw(
                chart,
                canvas,
                chart.flag("percent") ? Bars.Arrangement.PERCENT : Bars.Arrangement.STACKED,
                Bars.Direction.VERTICAL,
                Grid.limit(chart, Slot.Role.POSITION));
    }

    /** Many names need the room that lying bars give them. */
    @Override
    public List<Proposal> propose(Chart chart) {
        Binding x = chart.slot("x");
        return !x.isOrdered() && x.field().distinct() > 6 ? List.of() : List.of(Proposal.of(chart.spec()));
    }
}
