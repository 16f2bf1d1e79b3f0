package org.chartwright.idiom.area;

import java.util.List;
import java.util.stream.IntStream;
import org.chartwright.chart.Chart;
import org.chartwright.chart.Grid;
import org.chartwright.chart.Idiom;
import org.chartwright.chart.Layer;
import org.chartwright.chart.Lines;
import org.chartwright.chart.Proposal;
import org.chartwright.chart.SharedPlot;
import org.chartwright.chart.Stacks;
import org.chartwright.scene.Canvas;

/** Layers stacked from zero, named at their ends. */
public final class AreaIdiom implements Idiom {
    @Override
    public void draw(Chart chart, Canvas canvas) {
        Grid grid = Grid.of(chart).noted(canvas);
        Lines lines = new Lines(canvas, grid);
        Stacks stacks = Stacks.of(grid, chart.flag("percent"));
        double room = lines.reserveNames();
        SharedPlot on = SharedPlot.draw(canvas, true, List.of(Layer.areas(stacks, grid)));
        int last = grid.positions().size() - 1;
        lines.name(
                on.plot(),
                IntStream.range(0, grid.series().size())
                        .mapToDouble(s -> on.value((stacks.from(last, s) + stacks.to(last, s)) / 2))
                        .toArray(),
                room);
    }

    /** An area says "amount", so a rate gets a line instead. */
    @Override
    public List<Proposal> propose(Chart chart) {
        boolean amount = chart.slot("value").countsRows()
                || chart.slot("value").field().quantity().adds();
        boolean split = chart.find("series").isPresent();
        return chart.slot("x").field().distinct() < 5
                        || Lines.countsRatings(chart)
                        || !split && (!amount || chart.showsShares())
                ? List.of()
                : List.of(Proposal.of(chart.spec()));
    }
}
