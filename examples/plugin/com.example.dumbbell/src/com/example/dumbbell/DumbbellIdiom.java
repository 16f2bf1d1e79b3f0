package com.example.dumbbell;

import java.util.ArrayList;
import java.util.DoubleSummaryStatistics;
import java.util.List;
import org.chartwright.chart.Chart;
import org.chartwright.chart.Grid;
import org.chartwright.chart.Idiom;
import org.chartwright.chart.Palette;
import org.chartwright.chart.Proposal;
import org.chartwright.scene.Axis;
import org.chartwright.scene.Canvas;
import org.chartwright.scene.Handle;
import org.chartwright.scene.Mark;
import org.chartwright.scene.Plot;
import org.chartwright.scene.Rgb;
import org.chartwright.scene.Shape;
import org.chartwright.scene.Style;
import org.chartwright.scene.Symbol;

/** Two dots in each category, joined by a bar that shows their gap. */
public final class DumbbellIdiom implements Idiom {
    @Override
    public List<Proposal> propose(Chart chart) {
        boolean suits = chart.slot("group").field().distinct() == 2
                && chart.slot("category").field().distinct() > 2;
        return suits
                ? List.of(new Proposal(chart.spec(), "Two groups are compared in each of several categories.", 1))
                : List.of();
    }

    @Override
    public void draw(Chart chart, Canvas canvas) {
        Grid all = Grid.of(chart);
        Palette.legend(canvas, all.split(), all.series()).draw();
        // Categories without room for a label merge into "Other", and a note says so.
        int room = Math.max(2, (int) (canvas.area().height() - 40) / 16);
        Grid grid = Grid.of(chart, Math.min(room, 20), 2).noted(canvas);

        DoubleSummaryStatistics range = grid.range();
        double target = chart.number("target", (range.getMin() + range.getMax()) / 2);
        range.accept(target);
        Axis values =
                grid.value().axis(range.getMin(), range.getMax()).padded(8).withGrid(true);
        Plot plot = Plot.of(canvas, values, grid.bands());

        double x = plot.x(target);
        canvas.add(Shape.line(
                x,
                plot.area().y(),
                x,
                plot.area().bottom(),
                Style.line(canvas.theme().muted(), 1).dashed(List.of(4.0, 3.0))));
        canvas.add(new Handle("target", x, plot.area().y(), (toX, toY) -> plot.valueAtX(toX)));
        canvas.note("The dashed line is at " + grid.value().format(target) + ".");

        List<Rgb> colours = Palette.of(canvas.theme(), grid.split(), grid.series());
        for (int p = 0; p < grid.positions().size(); p++) {
            List<Mark> dots = new ArrayList<>();
            double y = plot.y(p);
            for (int s = 0; s < colours.size(); s++) {
                if (Double.isFinite(grid.value(p, s))) {
                    dots.add(Mark.of(
                            grid.datum(p, s),
                            Symbol.CIRCLE.at(plot.x(grid.value(p, s)), y, 6, Style.filled(colours.get(s)))));
                }
            }
            if (dots.size() == 2) {
                canvas.add(Shape.line(
                        dots.get(0).bounds().centreX(),
                        y,
                        dots.get(1).bounds().centreX(),
                        y,
                        Style.line(canvas.theme().context(), 3)));
            }
            dots.forEach(canvas::add);
        }
    }
}
