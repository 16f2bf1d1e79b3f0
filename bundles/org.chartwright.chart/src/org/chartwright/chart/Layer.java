package org.chartwright.chart;

import java.util.List;
import java.util.Optional;
import org.chartwright.chart.internal.layers.AreaLayer;
import org.chartwright.chart.internal.layers.BandLayer;
import org.chartwright.chart.internal.layers.BarLayer;
import org.chartwright.chart.internal.layers.LineLayer;
import org.chartwright.chart.internal.layers.PointLayer;
import org.chartwright.scene.Axis;
import org.chartwright.scene.Canvas;
import org.chartwright.scene.Rgb;

/**
 * One kind of marks for the numbers of a {@link Grid}. Layers over the same positions can share a {@link SharedPlot}.
 */
public interface Layer {
    Grid grid();

    /** Whether its marks have a width, so that each position needs a band. */
    default boolean needsBands() {
        return false;
    }

    /** The axis that its values need. */
    Axis values(Canvas canvas, boolean upright);

    void draw(SharedPlot on);

    /** Bars from zero, in the colours of their series. */
    static Layer bars(Grid grid, Bars.Arrangement arrangement) {
        return new BarLayer(grid, arrangement, Optional.empty(), true);
    }

    /** Bars in one colour, with their values only if no other layer would cross those. */
    static Layer bars(Grid grid, Rgb colour, boolean alone) {
        return new BarLayer(grid, Bars.Arrangement.GROUPED, Optional.of(colour), alone);
    }

    /**
     * A line for each series. It must be upright.
     *
     * @param window how many points a moving average takes; 1 for none
     */
    static Layer lines(Grid grid, List<Rgb> colours, Axis values, int window) {
        return new LineLayer(grid, colours, values, window);
    }

    /** The series piled up from zero. It must be upright. */
    static Layer areas(Stacks stacks, Grid grid) {
        return new AreaLayer(grid, stacks);
    }

    /** A shade from the lowest series to the highest, which has no marks. It must be upright. */
    static Layer band(Grid grid, Rgb colour, Axis values) {
        return new BandLayer(grid, colour, values);
    }

    /** A dot for each number. */
    static Layer points(Grid grid, List<Rgb> colours) {
        return new PointLayer(grid, colours);
    }
}
