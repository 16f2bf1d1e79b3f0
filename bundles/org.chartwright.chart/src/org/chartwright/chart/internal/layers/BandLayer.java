package org.chartwright.chart.internal.layers;

import java.util.DoubleSummaryStatistics;
import java.util.List;
import java.util.stream.IntStream;
import org.chartwright.chart.Grid;
import org.chartwright.chart.Layer;
import org.chartwright.chart.SharedPlot;
import org.chartwright.scene.Axis;
import org.chartwright.scene.Canvas;
import org.chartwright.scene.Outline;
import org.chartwright.scene.Rgb;
import org.chartwright.scene.Shape;
import org.chartwright.scene.Style;

/** A shade between the lowest and the highest series, broken where one of them has no value. */
public record BandLayer(Grid grid, Rgb colour, Axis axis) implements Layer {
    private static final double SHADE = 0.2;

    @Override
    public Axis values(Canvas canvas, boolean upright) {
        return axis;
    }

    @Override
    public void draw(SharedPlot on) {
        List<DoubleSummaryStatistics> ranges = IntStream.range(
                        0, grid.positions().size())
                .mapToObj(p -> IntStream.range(0, grid.series().size())
                        .mapToDouble(s -> grid.value(p, s))
                        .summaryStatistics())
                .toList();
        for (List<Integer> run : on.lines(grid)
                .runs(ranges.stream()
                        .mapToDouble(DoubleSummaryStatistics::getMax)
                        .toArray())) {
            Outline outline = new Outline();
            run.forEach(p -> outline.line(on.position(p), on.value(ranges.get(p).getMax())));
            for (int i = run.size() - 1; i >= 0; i--) {
                outline.line(
                        on.position(run.get(i)), on.value(ranges.get(run.get(i)).getMin()));
            }
            on.canvas().add(new Shape.Path(outline.close(), Style.filled(colour).faded(SHADE)));
        }
    }
}
