package org.chartwright.idiom.line;

import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import org.chartwright.chart.Binding;
import org.chartwright.chart.Chart;
import org.chartwright.chart.Grid;
import org.chartwright.chart.Idiom;
import org.chartwright.chart.Layer;
import org.chartwright.chart.Lines;
import org.chartwright.chart.Palette;
import org.chartwright.chart.Proposal;
import org.chartwright.chart.SharedPlot;
import org.chartwright.data.FieldType;
import org.chartwright.scene.Axis;
import org.chartwright.scene.Canvas;
import org.chartwright.scene.Rgb;

/** Lines that are named at their ends. */
public final class LineIdiom implements Idiom {
    private static final int MOST_STEPS = 100;

    @Override
    public void draw(Chart chart, Canvas canvas) {
        Grid grid = Grid.of(chart).noted(canvas);
        Lines lines = new Lines(canvas, grid);
        double room = lines.reserveNames();
        Axis values = lines.up(chart);
        List<Rgb> colours = Palette.of(canvas.hues(), grid.split(), grid.series());
        Layer drawn = Layer.lines(grid, colours, values, (int) chart.number("smooth", 1));
        SharedPlot on = SharedPlot.draw(
                canvas,
                true,
                chart.flag("band") && colours.size() > 1
                        ? List.of(Layer.band(grid, canvas.theme().context(), values), drawn)
                        : List.of(drawn));
        lines.name(
                on.plot(),
                IntStream.range(0, colours.size())
                        .mapToDouble(s -> on.value(Arrays.stream(grid.line(s))
                                .filter(Double::isFinite)
                                .reduce(Double.NaN, (before, last) -> last)))
                        .toArray(),
                room);
    }

    /** Two measures are better served by their points, unless one is a step or the other exists only as an average. */
    @Override
    public List<Proposal> propose(Chart chart) {
        Binding x = chart.slot("x");
        Binding value = chart.slot("value");
        boolean stepped = !value.countsRows()
                && (x.field().distinct() == chart.table().rows()
                        || x.field().distinct() <= MOST_STEPS
                                && chart.table().rows() >= 2 * x.field().distinct()
                        || chart.table().field(value.field().name()).type().isCategory());
        return x.is(FieldType.QUANTITATIVE) && !stepped
                        || Lines.countsRatings(chart)
                        || x.field().distinct()
                                < (x.isTime()
                                                || x.is(FieldType.QUANTITATIVE)
                                                        && chart.find("series").isPresent()
                                        ? 3
                                        : 5)
                ? List.of()
                : List.of(Proposal.of(chart.spec()));
    }
}
