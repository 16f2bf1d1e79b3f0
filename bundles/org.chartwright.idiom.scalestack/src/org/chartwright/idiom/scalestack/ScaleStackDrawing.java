package org.chartwright.idiom.scalestack;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.chartwright.chart.Chart;
import org.chartwright.chart.Grid;
import org.chartwright.chart.Palette;
import org.chartwright.chart.Slot;
import org.chartwright.chart.Stacks;
import org.chartwright.data.Formats;
import org.chartwright.scene.Axis;
import org.chartwright.scene.Bounds;
import org.chartwright.scene.Canvas;
import org.chartwright.scene.Mark;
import org.chartwright.scene.Plot;
import org.chartwright.scene.Rgb;
import org.chartwright.scene.Shape;
import org.chartwright.scene.Style;
import org.chartwright.scene.Text;
import org.chartwright.scene.Theme;
import org.chartwright.scene.Typeface;

/** Draws the rows and their bars. "Along" is the direction of the bars, and "across" that of the categories. */
final class ScaleStackDrawing {
    private static final double ROW_GAP = 9;

    private final Canvas canvas;
    private final Theme theme;
    private final Grid grid;
    private final Stacks stacks;
    private final boolean upright;
    private final Decades decades;
    private final Plot plot;
    private final double length;

    ScaleStackDrawing(Chart chart, Canvas canvas) {
        this.canvas = canvas;
        theme = canvas.theme();
        Grid whole = Grid.of(chart, 40, Grid.limit(chart, Slot.Role.SERIES));
        Palette.legend(canvas, whole.split(), whole.series()).draw();
        String orientation = chart.option("orientation");
        upright = orientation.equals("automatic")
                ? whole.bands().fitsAcross(canvas.area().width() - 60)
                : orientation.equals("vertical");
        int room = (int)
                (upright
                        ? (canvas.area().width() - 50) / 16
                        : (canvas.area().height() - (canvas.isSmall() ? 6 : 42)) / 13);
        grid = (room < whole.positions().size() ? Grid.of(chart, room, Grid.limit(chart, Slot.Role.SERIES)) : whole)
                .noted(canvas);
        stacks = Stacks.of(grid, false);
        double space = upright ? canvas.area().height() - 50 : canvas.area().width() * 0.7;
        decades = Decades.of(
                IntStream.range(0, grid.positions().size())
                        .boxed()
                        .flatMapToDouble(p -> DoubleStream.of(total(p, 1), total(p, -1)))
                        .toArray(),
                (int) (space / (upright ? 38 : 62)),
                (int) (space / (ROW_GAP + 5)));
        Axis rows = Axis.bands(List.of("")).titled(grid.value().title());
        double labels = decades.rows().stream()
                .mapToDouble(row -> Typeface.SMALL.width(limit(row)))
                .max()
                .orElse(0);
        canvas.inset(upright || canvas.isSmall() ? 0 : 16, 0, 0, 0);
        // A blank label as wide as the limits keeps their margin.
        plot = upright
                ? Plot.of(
                        canvas,
                        grid.bands(),
                        Axis.bands(List.of(" ".repeat((int) Math.ceil(labels / Typeface.LABEL.width(" ")))))
                                .titled(grid.value().title()))
                : Plot.of(canvas, rows, grid.bands());
        length = Math.max(
                1,
                ((upright ? plot.area().height() : plot.area().width()) + ROW_GAP)
                                / decades.rows().size()
                        - ROW_GAP);
    }

    /** The end of the stack on one side of zero. */
    private double total(int p, int sign) {
        return sign
                        * IntStream.range(0, grid.series().size())
                                .mapToDouble(s -> sign * stacks.to(p, s))
                                .filter(end -> end > 0)
                                .max()
                                .orElse(0)
                + 0.0;
    }

    private static String limit(Decades.Decade row) {
        return Formats.compact(row.sign() * row.limit());
    }

    void draw() {
        if (!canvas.isSmall()) {
            canvas.note(
                    "Each " + (upright ? "row" : "column")
                            + " is a linear scale from zero. A value is a thick bar on the scale that fits it, and a thin line on those that it overflows.");
        }
        if (decades.skipped() > 0) {
            canvas.note("Left out at the dashed lines: " + Formats.count(decades.skipped(), "empty scale") + ".");
        }
        if (decades.dropped() > 0) {
            canvas.note("No room for the " + Formats.count(decades.dropped(), "smallest scale") + ".");
        }
        IntStream.range(0, decades.rows().size()).forEach(this::row);
        List<Rgb> colours = Palette.of(canvas.hues(), grid.split(), grid.series());
        for (int p = 0; p < grid.positions().size(); p++) {
            for (int s = 0; s < colours.size(); s++) {
                if (Double.isFinite(grid.value(p, s))) {
                    part(
                            p,
                            s,
                            grid.split().isEmpty() && grid.value(p, s) < 0
                                    ? canvas.hues().hue(1)
                                    : colours.get(s));
                }
            }
            label(p, total(p, 1));
            if (total(p, -1) < 0) {
                label(p, total(p, -1));
            }
        }
    }

    /** The distance along the plot of a share of a row. Negative rows run the other way. */
    private double along(int row, double share) {
        return row * (length + ROW_GAP) + length * (decades.rows().get(row).sign() > 0 ? share : 1 - share);
    }

    private Bounds box(double from, double to, double middle, double thickness) {
        Bounds area = plot.area();
        return upright
                ? Bounds.between(
                        middle - thickness / 2, area.bottom() - from, middle + thickness / 2, area.bottom() - to)
                : Bounds.between(area.x() + from, middle - thickness / 2, area.x() + to, middle + thickness / 2);
    }

    private Bounds strip(double from, double to) {
        return upright
                ? box(from, to, plot.area().centreX(), plot.area().width())
                : box(from, to, plot.area().centreY(), plot.area().height());
    }

    private Shape rule(double at, Style style) {
        Bounds line = strip(at, at);
        return Shape.line(line.x(), line.y(), line.right(), line.bottom(), style);
    }

    private void row(int index) {
        Decades.Decade row = decades.rows().get(index);
        canvas.add(new Shape.Rect(
                strip(along(index, 0), along(index, 1)),
                Style.filled(theme.background().mix(theme.ink(), 0.045))));
        canvas.add(rule(along(index, 0.5), Style.line(theme.background(), 1)));
        canvas.add(rule(along(index, 0), Style.line(theme.context(), 1)));
        if (decades.breaksBefore(index)) {
            canvas.add(rule(
                    index * (length + ROW_GAP) - ROW_GAP / 2,
                    Style.line(theme.muted(), 1).dashed(List.of(4.0, 3.0))));
        }
        tick(index, 1, limit(row));
        if (length >= 30) {
            tick(index, 0, "0");
        }
        if (length >= (upright ? 44 : 110)) {
            tick(index, 0.5, Formats.compact(row.sign() * row.limit() / 2));
        }
    }

    /** Labels at a row's ends lean into the row, so that they clear those of its neighbours. */
    private void tick(int row, double share, String label) {
        Bounds at = strip(along(row, share), along(row, share));
        double lean = (0.5 - share) * 2 * decades.rows().get(row).sign();
        Text text = Text.of(label, at.x() - 6, at.y() - 3 * lean, Text.Align.END, Typeface.SMALL, theme.muted());
        if (upright || !canvas.isSmall()) {
            canvas.add(upright ? text : text.at(at.x(), at.y() - 9, Text.Align.values()[1 - (int) lean]));
        }
    }

    private double middle(int p) {
        return upright ? plot.x(p) : plot.y(p);
    }

    private double thickness() {
        return Math.min(46, 0.68 * (upright ? plot.bandWidth() : plot.bandHeight()));
    }

    private void part(int p, int s, Rgb colour) {
        double value = grid.value(p, s);
        double total = total(p, value < 0 ? -1 : 1);
        int own = total == 0 ? -1 : decades.rows().indexOf(Decades.Decade.of(total));
        List<Shape> shapes = new ArrayList<>();
        for (int index = 0; index < decades.rows().size(); index++) {
            Decades.Decade row = decades.rows().get(index);
            if (row.sign() != (value < 0 ? -1 : 1) && total != 0) {
                continue;
            }
            double from = Math.abs(stacks.from(p, s)) / row.limit();
            double to = Math.abs(stacks.to(p, s)) / row.limit();
            if (index == own) {
                shapes.add(
                        0,
                        new Shape.Rect(
                                box(along(index, from), along(index, to), middle(p), thickness()),
                                Style.filled(colour)));
            } else if (Math.abs(total) < row.limit()) {
                shapes.add(new Shape.Rect(
                        box(along(index, from), along(index, Math.max(to, from + 1 / length)), middle(p), thickness()),
                        Style.filled(total == 0 ? theme.context() : colour).faded(0.55)));
            } else if (stacks.from(p, s) == 0 && value != 0) {
                shapes.add(new Shape.Rect(
                        box(
                                along(index, 0),
                                along(index, 1 + ROW_GAP / length),
                                middle(p),
                                Math.min(2, thickness() / 3)),
                        Style.filled(grid.split().isPresent() ? theme.context() : colour)
                                .faded(0.55)));
            }
        }
        Mark mark = Mark.of(grid.datum(p, s), shapes.toArray(Shape[]::new));
        canvas.add(own < 0 ? mark : mark.sized(upright ? Mark.Extent.HEIGHT : Mark.Extent.WIDTH, value, own));
    }

    private void label(int p, double total) {
        int firstPositive =
                (int) decades.rows().stream().filter(row -> row.sign() < 0).count();
        int row = total == 0
                ? Math.min(firstPositive, decades.rows().size() - 1)
                : decades.rows().indexOf(Decades.Decade.of(total));
        if (canvas.isSmall() || row < 0 || total == 0 && (total(p, -1) < 0 || Double.isNaN(grid.value(p, 0)))) {
            return;
        }
        double end = along(row, Math.abs(total) / decades.rows().get(row).limit());
        Bounds tip = box(end, end, middle(p), 0);
        int sign = decades.rows().get(row).sign();
        Text text = Text.of(
                        Formats.compact(total),
                        tip.x(),
                        tip.y() - 8 * sign,
                        Text.Align.MIDDLE,
                        Typeface.SMALL,
                        theme.ink())
                .haloed(theme.background());
        if (!canvas.add(
                        upright
                                ? text
                                : text.at(tip.x() + 4 * sign, tip.y(), sign > 0 ? Text.Align.START : Text.Align.END))
                && !upright) {
            canvas.add(text.at(tip.x() - 4 * sign, tip.y(), sign > 0 ? Text.Align.END : Text.Align.START));
        }
    }
}
