package org.chartwright.chart;

import java.util.List;
import java.util.stream.IntStream;
import org.chartwright.scene.Axis;
import org.chartwright.scene.Canvas;
import org.chartwright.scene.Plot;

/** A plot of a grid's positions, on which layers are drawn in order. They share both axes. */
public final class SharedPlot {
    /** More periods than this stand on a line of time, and not each under its name. */
    private static final int NAMED_PERIODS = 12;

    private final Canvas canvas;
    private final Positions positions;
    private final Plot plot;

    /** How the positions are laid out, which the first layer's grid and all layers' needs decide. */
    private record Positions(Grid grid, Lines lines, boolean upright, boolean banded, boolean timeline) {
        static Positions of(Canvas canvas, List<Layer> layers, boolean upright) {
            Grid grid = layers.get(0).grid();
            boolean banded = !upright || layers.stream().anyMatch(Layer::needsBands);
            boolean timeline = banded
                    && upright
                    && grid.position().isTime()
                    && grid.positions().size() > NAMED_PERIODS;
            return new Positions(grid, new Lines(canvas, grid, banded && !timeline), upright, banded, timeline);
        }

        double step() {
            return timeline
                    ? IntStream.range(1, grid.positions().size())
                            .mapToDouble(p -> lines.place(p) - lines.place(p - 1))
                            .min()
                            .orElseThrow()
                    : 1;
        }

        Axis axis() {
            if (timeline) {
                return grid.position()
                        .axis(
                                lines.place(0) - step() / 2,
                                lines.place(grid.positions().size() - 1) + step() / 2);
            }
            return banded ? grid.bands().titled(grid.position().bandTitle()) : lines.across();
        }
    }

    private SharedPlot(Canvas canvas, Positions positions, Plot plot) {
        this.canvas = canvas;
        this.positions = positions;
        this.plot = plot;
    }

    /**
     * Draws layers on one plot in the free area. Its axis of values is the first layer's, widened for the others.
     *
     * @param upright whether the positions run across
     */
    public static SharedPlot draw(Canvas canvas, boolean upright, List<Layer> layers) {
        Positions positions = Positions.of(canvas, layers, upright);
        Axis values = values(canvas, upright, layers);
        return drawn(
                canvas,
                positions,
                upright ? Plot.of(canvas, positions.axis(), values) : Plot.of(canvas, values, positions.axis()),
                layers);
    }

    /**
     * Draws a plot for each list of layers, all with the same positions: one under another, or if not upright side by
     * side.
     */
    public static List<SharedPlot> panels(Canvas canvas, boolean upright, List<List<Layer>> panels) {
        Positions positions =
                Positions.of(canvas, panels.stream().flatMap(List::stream).toList(), upright);
        List<Axis> values =
                panels.stream().map(layers -> values(canvas, upright, layers)).toList();
        List<Plot> plots =
                upright ? Plot.rows(canvas, positions.axis(), values) : Plot.columns(canvas, values, positions.axis());
        return IntStream.range(0, plots.size())
                .mapToObj(i -> drawn(canvas, positions, plots.get(i), panels.get(i)))
                .toList();
    }

    private static Axis values(Canvas canvas, boolean upright, List<Layer> layers) {
        return layers.stream()
                .map(layer -> layer.values(canvas, upright))
                .reduce(Axis::covering)
                .orElseThrow();
    }

    private static SharedPlot drawn(Canvas canvas, Positions positions, Plot plot, List<Layer> layers) {
        SharedPlot shared = new SharedPlot(canvas, positions, plot);
        layers.forEach(layer -> layer.draw(shared));
        return shared;
    }

    public Canvas canvas() {
        return canvas;
    }

    public Plot plot() {
        return plot;
    }

    public boolean isUpright() {
        return positions.upright;
    }

    /** Where the middle of a position is, in pixels along its axis. */
    public double position(int p) {
        return isUpright() ? plot.x(positions.lines.place(p)) : plot.y(p);
    }

    /** Where a value is, in pixels along the other. */
    public double value(double value) {
        return isUpright() ? plot.y(value) : plot.x(value);
    }

    /** The pixels that each position has, if some layer needs bands. */
    public double band() {
        return isUpright() ? plot.x(positions.step()) - plot.x(0) : plot.bandHeight();
    }

    /** The lines of a grid, placed as the positions are here. */
    public Lines lines(Grid grid) {
        return new Lines(canvas, grid, positions.banded && !positions.timeline);
    }
}
