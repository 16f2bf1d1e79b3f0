package org.chartwright.chart.internal.annotations;

import java.util.ArrayList;
import java.util.Collections;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.chartwright.chart.Chart;
import org.chartwright.chart.Grid;
import org.chartwright.chart.IdiomType;
import org.chartwright.chart.Palette;
import org.chartwright.data.Filter;
import org.chartwright.scene.Mark;
import org.chartwright.scene.Outline;
import org.chartwright.scene.Plot;
import org.chartwright.scene.Rgb;
import org.chartwright.scene.Shape;
import org.chartwright.scene.Style;

/** Draws the confidence intervals of a grid: as whiskers on bars and dots, and as a band under a line. */
record Whiskers(Chart chart, Grid grid, AnnotationCanvas over) {
    private static final double CAP = 3.5;
    private static final int MOST_BANDS = 4;
    private static final double BAND = 0.14;

    void draw() {
        if (!grid.hasIntervals()
                || over.overlay.plots().size() != 1
                || !AnnotationCanvas.scales(over.overlay.plots().get(0), grid.value())) {
            return;
        }
        Plot plot = over.overlay.plots().get(0);
        boolean line = chart.type().geometry() == IdiomType.Geometry.LINE;
        if (line && grid.series().size() > MOST_BANDS) {
            return;
        }
        Map<List<Filter>, Mark> marks = new HashMap<>();
        over.marks.forEach(mark -> marks.put(mark.datum().rows(), mark));
        List<Rgb> colours = Palette.of(over.canvas.hues(), grid.split(), grid.series());
        for (int s = 0; s < grid.series().size(); s++) {
            List<double[]> low = new ArrayList<>();
            List<double[]> high = new ArrayList<>();
            for (int p = 0; p < grid.positions().size(); p++) {
                Mark mark = marks.get(grid.datum(p, s).rows());
                if (mark != null && grid.high(p, s) > grid.low(p, s)) {
                    low.add(point(plot, mark, grid.low(p, s)));
                    high.add(point(plot, mark, grid.high(p, s)));
                }
            }
            if (line && low.size() > 1) {
                Outline band = new Outline();
                Collections.reverse(high);
                Stream.concat(low.stream(), high.stream())
                        .forEach(at -> band.line(
                                at[0],
                                Math.max(plot.area().y(), Math.min(plot.area().bottom(), at[1]))));
                over.overlay.behind(new Shape.Path(
                        band.close(), Style.filled(colours.get(s)).faded(BAND)));
            } else {
                IntStream.range(0, low.size()).forEach(i -> whisker(plot, low.get(i), high.get(i)));
            }
        }
        over.note((line ? "Bands" : "Whiskers") + " are 95% confidence intervals.");
    }

    private double[] point(Plot plot, Mark mark, double value) {
        double at = AnnotationCanvas.place(plot, grid.value(), value);
        double kept = Double.isFinite(at) ? at : plot.area().bottom();
        return AnnotationCanvas.isAcross(plot, grid.value())
                ? new double[] {kept, mark.bounds().centreY()}
                : new double[] {mark.bounds().centreX(), kept};
    }

    private void whisker(Plot plot, double[] low, double[] high) {
        Style style = Style.line(over.canvas.theme().ink(), 1).faded(0.8);
        double across = AnnotationCanvas.isAcross(plot, grid.value()) ? 0 : CAP;
        over.line(plot, List.of(low, high), style);
        for (double[] end : List.of(low, high)) {
            over.line(
                    plot,
                    List.of(
                            new double[] {end[0] - across, end[1] - CAP + across},
                            new double[] {end[0] + across, end[1] + CAP - across}),
                    style);
        }
    }
}
