package org.chartwright.idiom.slope;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.DoubleSummaryStatistics;
import java.util.List;
import java.util.Optional;
import java.util.function.DoubleUnaryOperator;
import java.util.stream.IntStream;
import org.chartwright.chart.Chart;
import org.chartwright.chart.Grid;
import org.chartwright.chart.Idiom;
import org.chartwright.chart.Palette;
import org.chartwright.chart.Proposal;
import org.chartwright.chart.Slot;
import org.chartwright.data.Formats;
import org.chartwright.scene.Bounds;
import org.chartwright.scene.Canvas;
import org.chartwright.scene.Datum;
import org.chartwright.scene.Labels;
import org.chartwright.scene.Mark;
import org.chartwright.scene.Outline;
import org.chartwright.scene.Rgb;
import org.chartwright.scene.Shape;
import org.chartwright.scene.Style;
import org.chartwright.scene.Text;
import org.chartwright.scene.Theme;
import org.chartwright.scene.Typeface;

/** One straight line for each series from the first state to the last, with values at both ends. */
public final class SlopeIdiom implements Idiom {
    @Override
    public void draw(Chart chart, Canvas canvas) {
        Grid grid = Grid.of(chart, 400, (int) Math.min(
                        Grid.limit(chart, Slot.Role.SERIES), (canvas.area().height() - 50) / 14))
                .noted(canvas);
        int[] states = {0, grid.positions().size() - 1};
        if (states[1] > 1) {
            canvas.note("Only the first and the last of " + Formats.count(states[1] + 1, "value") + " of "
                    + grid.position().phrase() + " are shown.");
        }
        Theme theme = canvas.theme();
        Bounds area = canvas.area();
        int count = grid.series().size();
        DoubleSummaryStatistics range = IntStream.range(0, count)
                .boxed()
                .flatMapToDouble(s -> Arrays.stream(states).mapToDouble(p -> grid.value(p, s)))
                .filter(Double::isFinite)
                .summaryStatistics();
        double room = Math.min(
                area.width() * 0.32,
                14
                        + IntStream.range(0, count)
                                .mapToDouble(s -> Typeface.LABEL.width(label(grid, states[0], s) + "00"))
                                .max()
                                .orElse(0));
        double half = Math.min(190, area.width() / 2 - room);
        double top = area.y() + 30;
        DoubleUnaryOperator y = value -> range.getMax() > range.getMin()
                ? area.bottom()
                        - 8
                        - (area.bottom() - 8 - top) * (value - range.getMin()) / (range.getMax() - range.getMin())
                : (top + area.bottom()) / 2;
        List<Rgb> colours = count <= Theme.HUES
                ? Palette.of(canvas.hues(), grid.split(), grid.series())
                : IntStream.range(0, count)
                        .mapToObj(s -> canvas.hues().hue(grid.value(states[1], s) < grid.value(0, s) ? 1 : 0))
                        .toList();
        for (int side = 0; side < 2; side++) {
            int p = states[side];
            double x = area.centreX() + (2 * side - 1) * half;
            canvas.add(Shape.line(x, top - 8, x, area.bottom(), Style.line(theme.grid(), 1)));
            canvas.add(Text.of(
                            grid.positions().get(p).label(),
                            x,
                            area.y() + 8,
                            Text.Align.MIDDLE,
                            Typeface.STRONG,
                            theme.ink())
                    .within(2 * Math.min(half, room) - 6));
            List<Text> labels = new ArrayList<>();
            for (int s = 0; s < count; s++) {
                if (Double.isFinite(grid.value(p, s))) {
                    String value = grid.value().format(grid.value(p, s));
                    String name = Typeface.LABEL.shorten(
                            grid.series().get(s).label(), room - 14 - Typeface.LABEL.width(value));
                    labels.add(new Text(
                            (name.isEmpty() ? value : name + ": " + value).strip(),
                            x + (2 * side - 1) * 10,
                            y.applyAsDouble(grid.value(p, s)),
                            side == 0 ? Text.Align.END : Text.Align.START,
                            Typeface.LABEL,
                            theme.legible(colours.get(s)),
                            label(grid, p, s),
                            Optional.empty()));
                }
            }
            Labels.column(
                    canvas, labels, labels.stream().mapToDouble(label -> x).toArray(), top - 8, area.bottom());
        }
        for (int s = 0; s < count; s++) {
            slope(canvas, grid, states, s, half, y, colours.get(s));
        }
    }

    private static void slope(
            Canvas canvas, Grid grid, int[] states, int s, double half, DoubleUnaryOperator y, Rgb colour) {
        List<Shape> shapes = new ArrayList<>();
        Outline line = new Outline();
        Datum datum = grid.series().get(s).datum();
        for (int side = 0; side < 2; side++) {
            double value = grid.value(states[side], s);
            if (Double.isFinite(value)) {
                double x = canvas.area().centreX() + (2 * side - 1) * half;
                line.line(x, y.applyAsDouble(value));
                shapes.add(new Shape.Circle(x, y.applyAsDouble(value), 3.5, Style.filled(colour)));
                datum = datum.and(Datum.Entry.of(
                        grid.value().title() + ", "
                                + grid.positions().get(states[side]).label(),
                        value));
            }
        }
        if (!shapes.isEmpty()) {
            shapes.add(0, new Shape.Path(line, canvas.theme().line(colour, 0, 2)));
            canvas.add(Mark.of(datum, shapes.toArray(Shape[]::new)));
        }
    }

    private static String label(Grid grid, int p, int s) {
        return grid.series().get(s).label() + " " + grid.value().format(grid.value(p, s));
    }

    @Override
    public List<Proposal> propose(Chart chart) {
        return chart.slot("x").field().distinct() == 2 && chart.slot("x").isOrdered()
                ? List.of(Proposal.of(chart.spec()))
                : List.of();
    }
}
