package org.chartwright.idiom.bar;

import java.util.List;
import org.chartwright.chart.Bars;
import org.chartwright.chart.Binding;
import org.chartwright.chart.Chart;
import org.chartwright.chart.Grid;
import org.chartwright.chart.Idiom;
import org.chartwright.chart.Proposal;
import org.chartwright.chart.Slot;
import org.chartwright.core.Ids;
import org.chartwright.data.FieldType;
import org.chartwright.scene.Canvas;

/** One bar for each category. */
public final class BarIdiom implements Idiom {
    private static final int FEW_PERIODS = 12;
    private static final int MOST_TOTALS = 120;

    @Override
    public void draw(Chart chart, Canvas canvas) {
        Bars.draw(
                chart,
                canvas,
                Bars.Arrangement.GROUPED,
                Ids.parse(Bars.Direction.class, "orientation", chart.option("orientation")),
                (int) chart.number("top", Grid.limit(chart, Slot.Role.POSITION)));
    }

    /**
     * Time goes into bars by its cycles, as totals, or if it has only a few steps. Counts of a number are a
     * histogram's.
     */
    @Override
    public List<Proposal> propose(Chart chart) {
        Binding category = chart.slot("category");
        boolean binned =
                category.is(FieldType.QUANTITATIVE) && chart.slot("value").countsRows();
        return binned
                        || category.isTime()
                                && category.field().distinct()
                                        > (chart.slot("value").aggregate().addsUp() ? MOST_TOTALS : FEW_PERIODS)
                ? List.of()
                : List.of(Proposal.of(chart.spec()));
    }
}
