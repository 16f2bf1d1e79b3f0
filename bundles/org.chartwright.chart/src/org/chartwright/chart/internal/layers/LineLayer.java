package org.chartwright.chart.internal.layers;

import java.util.List;
import org.chartwright.chart.Grid;
import org.chartwright.chart.Layer;
import org.chartwright.chart.Lines;
import org.chartwright.chart.SharedPlot;
import org.chartwright.scene.Axis;
import org.chartwright.scene.Canvas;
import org.chartwright.scene.Rgb;

/** A line for each series, the first on top. */
public record LineLayer(Grid grid, List<Rgb> colours, Axis axis, int window) implements Layer {
    private static final int MANY = 200;

    @Override
    public Axis values(Canvas canvas, boolean upright) {
        return axis;
    }

    @Override
    public void draw(SharedPlot on) {
        Lines lines = on.lines(grid);
        for (int s = colours.size() - 1; s >= 0; s--) {
            lines.draw(
                    on.plot(),
                    s,
                    on.canvas().theme().line(colours.get(s), s, grid.positions().size() > MANY ? 1.5 : 2),
                    window);
        }
    }
}
