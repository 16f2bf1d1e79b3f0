package org.chartwright.idiom.histogram;

import org.chartwright.chart.Bins;
import org.chartwright.chart.Chart;
import org.chartwright.chart.Grid;
import org.chartwright.chart.Idiom;
import org.chartwright.data.Field;
import org.chartwright.scene.Bounds;
import org.chartwright.scene.Canvas;
import org.chartwright.scene.Mark;
import org.chartwright.scene.Plot;
import org.chartwright.scene.Shape;
import org.chartwright.scene.Style;
import org.chartwright.scene.Theme;

/** Touching bars over bins of equal width. */
public final class HistogramIdiom implements Idiom {
    @Override
    public void draw(Chart chart, Canvas canvas) {
        Grid grid = Grid.of(chart).noted(canvas);
        Bins bins = grid.position().bins().orElseThrow();
        // A bin of one value is centred on it.
        double shift = bins.singles() ? -0.5 : 0;
        Plot plot = Plot.of(
                canvas,
                grid.position()
                        .axis(bins.edge(shift), bins.edge(bins.count() + shift))
                        .tight()
                        .withGrid(false),
                grid.value().axis(0, grid.range().getMax()));
        Theme theme = canvas.theme();
        for (int p = 0; p < bins.count(); p++) {
            boolean open = p == 0 && bins.openBelow() || p == bins.count() - 1 && bins.openAbove();
            Bounds box = Bounds.between(
                    plot.x(bins.edge(p + shift)),
                    plot.y(0),
                    plot.x(bins.edge(p + 1 + shift)),
                    plot.y(grid.value(p, 0)));
            if (open) {
                Field field = grid.position().field();
                canvas.note(
                        p == 0
                                ? "The first bar reaches down to "
                                        + grid.position().format(field.min()) + "."
                                : "The last bar reaches up to "
                                        + grid.position().format(field.max()) + ".");
            }
            if (grid.value(p, 0) > 0) {
                Bounds bar = box.width() > 4 ? box.inset(0, 0.5, 0, 0.5) : box;
                canvas.add(Mark.of(
                                grid.datum(p, 0),
                                new Shape.Rect(
                                        bar,
                                        Style.filled(
                                                open
                                                        ? theme.context()
                                                        : canvas.hues().hue(0))))
                        .sized(Mark.Extent.HEIGHT, grid.value(p, 0)));
            }
        }
    }
}
