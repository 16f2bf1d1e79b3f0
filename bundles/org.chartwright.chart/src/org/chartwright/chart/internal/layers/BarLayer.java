package org.chartwright.chart.internal.layers;

import java.util.Arrays;
import java.util.DoubleSummaryStatistics;
import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.stream.IntStream;
import org.chartwright.chart.Bars;
import org.chartwright.chart.Grid;
import org.chartwright.chart.Layer;
import org.chartwright.chart.Palette;
import org.chartwright.chart.SharedPlot;
import org.chartwright.chart.Slot;
import org.chartwright.chart.Stacks;
import org.chartwright.data.Formats;
import org.chartwright.scene.Axis;
import org.chartwright.scene.Bounds;
import org.chartwright.scene.Canvas;
import org.chartwright.scene.Datum;
import org.chartwright.scene.Labels;
import org.chartwright.scene.Mark;
import org.chartwright.scene.Plot;
import org.chartwright.scene.Rgb;
import org.chartwright.scene.Shape;
import org.chartwright.scene.Style;
import org.chartwright.scene.Text;
import org.chartwright.scene.Theme;
import org.chartwright.scene.Typeface;

/** Bars from zero: single, side by side or stacked. */
public final class BarLayer implements Layer {
    /** The least and the usual greatest height of a lying bar's band. */
    public static final double ROW = 15;

    public static final double MAX_ROW = 44;
    private static final double MAX_COLUMN = 120;

    /** The distance of a label from a whisker. */
    private static final double CLEAR = 6;

    /** What holds for all bars of one plot, and the series that have been named on it. */
    private record Page(SharedPlot on, List<Rgb> colours, boolean labelled, int leastRows, Set<Integer> named) {}

    private final Grid grid;
    private final Bars.Arrangement arrangement;
    private final Optional<Rgb> colour;
    private final boolean alone;
    private final Stacks stacks;
    private final double reach;
    private final DoubleSummaryStatistics extent;

    public BarLayer(Grid grid, Bars.Arrangement arrangement, Optional<Rgb> colour, boolean alone) {
        this.grid = grid;
        this.arrangement = arrangement;
        this.colour = colour;
        this.alone = alone;
        extent = grid.extent();
        reach = Math.max(-grid.range().getMin(), grid.range().getMax());
        stacks = Stacks.of(grid, arrangement == Bars.Arrangement.PERCENT);
    }

    @Override
    public Grid grid() {
        return grid;
    }

    @Override
    public boolean needsBands() {
        return true;
    }

    /** With room for the labels, but a rate's axis ends at 100%. */
    @Override
    public Axis values(Canvas canvas, boolean upright) {
        if (arrangement != Bars.Arrangement.GROUPED) {
            return stacks.axis();
        }
        double min = Math.min(0, extent.getMin());
        double max = Math.max(0, extent.getMax());
        double share = canvas.isSmall()
                ? 0
                : upright
                        ? 0.05
                        : 1.6
                                * (widestLabel() + 6)
                                / (canvas.area().width()
                                        / grid.chart().bindings(Slot.Role.VALUE).size());
        double end = max > 0 ? max + share * (max - min) : 0;
        boolean capped = grid.value().isShare() && !grid.value().isCalculated() && end > 100;
        Axis axis = grid.value().axis(min < 0 ? min - share * (max - min) : 0, end);
        return upright && min >= 0 && !capped ? axis : axis.tight();
    }

    @Override
    public void draw(SharedPlot on) {
        boolean grouped = arrangement == Bars.Arrangement.GROUPED;
        boolean upright = on.isUpright();
        int abreast = grouped ? grid.series().size() : 1;
        double band = on.band();
        double thickness = Math.min(band * 0.76 / abreast, upright ? MAX_COLUMN : MAX_ROW * 1.3);
        boolean labelled = grid.chart()
                .labelsValues(alone
                        && !on.canvas().isSmall()
                        && (upright ? widestLabel() <= thickness + (abreast == 1 ? band * 0.2 : 0) : thickness >= 10));
        Page page = new Page(
                on,
                Palette.of(on.canvas().hues(), grid.split(), grid.series()),
                labelled,
                grid.leastRows(),
                new HashSet<>());
        for (int p = 0; p < grid.positions().size(); p++) {
            for (int s = 0; s < grid.series().size(); s++) {
                double side = on.position(p) + thickness * ((abreast > 1 ? s : 0) - abreast / 2.0);
                double from = grouped ? 0 : stacks.from(p, s);
                double to = grouped ? grid.value(p, s) : stacks.to(p, s);
                Bounds box = upright
                        ? Bounds.between(side, on.value(from), side + thickness, on.value(to))
                        : Bounds.between(on.value(from), side, on.value(to), side + thickness);
                if (Double.isFinite(grid.value(p, s)) && (grouped || grid.rows(p, s) > 0)) {
                    bar(page, p, s, box, to - from);
                }
            }
        }
    }

    private void bar(Page page, int p, int s, Bounds box, double size) {
        SharedPlot on = page.on;
        Set<Integer> named = page.named;
        boolean upright = on.isUpright();
        boolean labelled = page.labelled;
        Canvas canvas = on.canvas();
        Theme theme = canvas.theme();
        boolean single = grid.split().isEmpty();
        boolean thin = single && grid.rows(p, s) < page.leastRows;
        if (thin && !canvas.isSmall()) {
            canvas.note("Grey bars have under " + page.leastRows + " rows.");
        }
        Rgb fill = !single
                ? page.colours.get(s)
                : grid.positions().get(p).isOther() || thin
                        ? theme.context()
                        : Palette.chosen(grid.position(), grid.positions().get(p))
                                .orElse(colour.orElse(canvas.hues().hue(size < 0 ? 1 : 0)));
        Style style = Style.filled(fill).faded(grid.isPartial(p) ? 0.5 : 1);
        Datum datum = stacks.datum(p, s);
        boolean parted = !single && Math.min(box.width(), box.height()) > 3;
        canvas.add(Mark.of(
                        datum,
                        new Shape.Rect(
                                box,
                                parted
                                        ? style.outlined(theme.hasColour() ? theme.background() : theme.ink(), 0.6)
                                        : style))
                .sized(
                        upright ? Mark.Extent.HEIGHT : Mark.Extent.WIDTH,
                        size,
                        grid.chart().bindings(Slot.Role.VALUE).indexOf(grid.value())));
        String text = arrangement == Bars.Arrangement.PERCENT ? Formats.percent(size / 100) : label(size);
        if (arrangement != Bars.Arrangement.GROUPED) {
            // A series is named once, on the first of its parts with room.
            boolean first = grid.chart().labelsValues(true)
                    && !named.contains(s)
                    && Labels.inside(canvas, grid.series().get(s).label() + ": " + text, box, fill)
                    && named.add(s);
            if (!first && labelled) {
                Labels.inside(canvas, text, box, fill);
            }
        } else if (labelled) {
            canvas.add(valueLabel(on, p, s, box, text));
            if (!single
                    && !named.contains(s)
                    && Labels.inside(canvas, grid.series().get(s).label(), box, fill)) {
                named.add(s);
            }
        }
    }

    /** A value stands at the end of its bar: beside the whisker if there is room, and else past it. */
    private Text valueLabel(SharedPlot on, int p, int s, Bounds box, String text) {
        Canvas canvas = on.canvas();
        Plot plot = on.plot();
        double value = grid.value(p, s);
        int away = value < 0 ? -1 : 1;
        double far = Math.max(extent.getMin(), Math.min(extent.getMax(), value < 0 ? grid.low(p, s) : grid.high(p, s)));
        Text label = Text.of(
                        text,
                        0,
                        0,
                        Text.Align.MIDDLE,
                        Typeface.SMALL,
                        canvas.theme().ink())
                .haloed(canvas.theme().background());
        if (on.isUpright()) {
            boolean beside = grid.hasIntervals() && label.bounds().width() + CLEAR <= box.width() / 2 + CLEAR / 2;
            return beside
                    ? label.at(box.centreX() + CLEAR, plot.y(value) - 9 * away, Text.Align.START)
                    : label.at(box.centreX(), plot.y(far) - 9 * away, Text.Align.MIDDLE);
        }
        boolean above = grid.hasIntervals() && box.height() >= 2 * ROW;
        return label.at(
                plot.x(above ? value : far) + 4 * away,
                box.centreY() - (above ? 10 : 0),
                value < 0 ? Text.Align.END : Text.Align.START);
    }

    private double widestLabel() {
        return IntStream.range(0, grid.series().size())
                .mapToObj(grid::line)
                .flatMapToDouble(Arrays::stream)
                .filter(Double::isFinite)
                .map(value -> Typeface.SMALL.width(label(value)))
                .max()
                .orElse(0);
    }

    private String label(double value) {
        return grid.value().markLabel(value, reach);
    }
}
