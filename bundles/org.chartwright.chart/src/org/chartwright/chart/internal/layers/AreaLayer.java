package org.chartwright.chart.internal.layers;

import java.util.List;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.chartwright.chart.Grid;
import org.chartwright.chart.Layer;
import org.chartwright.chart.Lines;
import org.chartwright.chart.Palette;
import org.chartwright.chart.SharedPlot;
import org.chartwright.chart.Stacks;
import org.chartwright.scene.Axis;
import org.chartwright.scene.Bounds;
import org.chartwright.scene.Canvas;
import org.chartwright.scene.Mark;
import org.chartwright.scene.Outline;
import org.chartwright.scene.Plot;
import org.chartwright.scene.Rgb;
import org.chartwright.scene.Shape;
import org.chartwright.scene.Style;
import org.chartwright.scene.Theme;

/** The series piled up from zero. */
public record AreaLayer(Grid grid, Stacks stacks) implements Layer {
    @Override
    public Axis values(Canvas canvas, boolean upright) {
        return stacks.axis();
    }

    @Override
    public void draw(SharedPlot on) {
        Canvas canvas = on.canvas();
        Plot plot = on.plot();
        Lines lines = on.lines(grid);
        int count = grid.positions().size();
        double[] totals = IntStream.range(0, count)
                .mapToDouble(p ->
                        IntStream.range(0, grid.series().size()).anyMatch(s -> Double.isFinite(grid.value(p, s)))
                                ? grid.total(p)
                                : Double.NaN)
                .toArray();
        List<List<Integer>> runs = lines.runs(totals);
        Set<Integer> drawn = runs.stream().flatMap(List::stream).collect(Collectors.toSet());
        List<Rgb> colours = Palette.of(canvas.hues(), grid.split(), grid.series());
        for (int s = 0; s < colours.size(); s++) {
            for (List<Integer> run : runs) {
                canvas.add(layer(canvas.theme(), plot, lines, stacks, s, run, colours.get(s)));
            }
        }
        for (int s = 0; s < colours.size(); s++) {
            for (int p = 0; p < count; p++) {
                if (Double.isFinite(grid.value(p, s)) && drawn.contains(p)) {
                    canvas.add(Mark.of(
                            stacks.datum(p, s),
                            new Shape.Circle(plot.x(lines.place(p)), plot.y(stacks.to(p, s)), 5, Style.UNSEEN)));
                } else if (Double.isFinite(grid.value(p, s))) {
                    canvas.keep(stacks.datum(p, s));
                } else if (Double.isFinite(totals[p])) {
                    canvas.note("A layer is empty where it has no rows.");
                }
            }
        }
    }

    private static Shape layer(
            Theme theme, Plot plot, Lines lines, Stacks stacks, int s, List<Integer> run, Rgb colour) {
        int first = run.get(0);
        if (run.size() == 1) {
            double x = plot.x(lines.place(first));
            return new Shape.Rect(
                    Bounds.between(x - 2, plot.y(stacks.from(first, s)), x + 2, plot.y(stacks.to(first, s))),
                    Style.filled(colour));
        }
        Outline outline = new Outline();
        run.forEach(p -> outline.line(plot.x(lines.place(p)), plot.y(stacks.to(p, s))));
        for (int i = run.size() - 1; i >= 0; i--) {
            outline.line(plot.x(lines.place(run.get(i))), plot.y(stacks.from(run.get(i), s)));
        }
        return new Shape.Path(
                outline.close(),
                Style.filled(colour)
                        .outlined(theme.hasColour() ? theme.background() : theme.ink(), 0.5)
                        .faded(0.9));
    }
}
