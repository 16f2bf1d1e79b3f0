package org.chartwright.chart.internal.layers;

import java.util.List;
import org.chartwright.chart.Grid;
import org.chartwright.chart.Layer;
import org.chartwright.chart.SharedPlot;
import org.chartwright.scene.Axis;
import org.chartwright.scene.Canvas;
import org.chartwright.scene.Mark;
import org.chartwright.scene.Rgb;
import org.chartwright.scene.Style;
import org.chartwright.scene.Symbol;
import org.chartwright.scene.Theme;

/** A dot for each number. */
public record PointLayer(Grid grid, List<Rgb> colours) implements Layer {
    private static final double RADIUS = 5;

    @Override
    public Axis values(Canvas canvas, boolean upright) {
        return grid.value().axis(grid.range().getMin(), grid.range().getMax()).padded(2 * RADIUS);
    }

    @Override
    public void draw(SharedPlot on) {
        Theme theme = on.canvas().theme();
        for (int s = 0; s < colours.size(); s++) {
            for (int p = 0; p < grid.positions().size(); p++) {
                double along = on.position(p);
                double value = on.value(grid.value(p, s));
                if (Double.isFinite(value)) {
                    on.canvas()
                            .add(Mark.of(
                                    grid.datum(p, s),
                                    Symbol.of(theme.hasColour() ? 0 : s)
                                            .at(
                                                    on.isUpright() ? along : value,
                                                    on.isUpright() ? value : along,
                                                    RADIUS,
                                                    Style.filled(colours.get(s)).outlined(theme.background(), 1))));
                }
            }
        }
    }
}
