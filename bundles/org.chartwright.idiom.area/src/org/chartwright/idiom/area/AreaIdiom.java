package org.chartwright.idiom.area;

import java.util.List;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.chartwright.chart.Chart;
import org.chartwright.chart.Grid;
import org.chartwright.chart.Idiom;
import org.chartwright.chart.Lines;
import org.chartwright.chart.Palette;
import org.chartwright.chart.Proposal;
import org.chartwright.chart.Stacks;
import org.chartwright.scene.Bounds;
import org.chartwright.scene.Canvas;
import org.chartwright.scene.Mark;
import org.chartwright.scene.Outline;
import org.chartwright.scene.Plot;
import org.chartwright.scene.Rgb;
import org.chartwright.scene.Shape;
import org.chartwright.scene.Style;
import org.chartwright.scene.Theme;

/** Layers stacked from zero, named at their ends. */
public final class AreaIdiom implements Idiom {
    @Override
    public void draw(Chart chart, Canvas canvas) {
        Grid grid = Grid.of(chart).noted(canvas);
        Lines lines = new Lines(canvas, grid);
        Stacks stacks = Stacks.of(grid, chart.flag("percent"));
        double room = lines.reserveNames();
        Plot plot = Plot.of(canvas, lines.across(), stacks.axis());
        int count = grid.positions().size();
        double[] totals = IntStream.range(0, count)
                .mapToDouble(p ->
                        IntStream.range(0, grid.series().size()).anyMatch(s -> Double.isFinite(grid.value(p, s)))
                                ? grid.total(p)
                                : Double.NaN)
                .toArray();
        List<List<Integer>> runs = lines.runs(totals);
        Set<Integer> drawn = runs.stream().flatMap(List::stream).collect(Collectors.toSet());
        List<Rgb> colours = Palette.of(canvas.theme(), grid.split(), grid.series());
        for (int s = 0; s < colours.size(); s++) {
            for (List<Integer> run : runs) {
                canvas.add(layer(canvas.theme(), plot, lines, stacks, s, run, colours.get(s)));
            }
        }
        double[] ends = new double[colours.size()];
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
            ends[s] = plot.y((stacks.from(count - 1, s) + stacks.to(count - 1, s)) / 2);
        }
        lines.name(plot, ends, room);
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

    /** An area says "amount", so a rate gets a line instead. */
    @Override
    public List<Proposal> propose(Chart chart) {
        boolean amount = chart.slot("value").countsRows() || chart.slot("value").field().quantity().adds();
        boolean split = chart.find("series").isPresent();
        return chart.slot("x").field().distinct() < 5 || Lines.countsRatings(chart) || !split && (!amount || chart.showsShares())
                ? List.of()
                : List.of(Proposal.of(chart.spec()));
    }
}
