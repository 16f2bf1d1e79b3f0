package org.chartwright.scene;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.stream.IntStream;
import org.chartwright.scene.internal.Ticks;

/** A rectangle with two scales. Making one draws its axes, with margins that grow from the measured labels. */
public final class Plot {
    static final double LINE = Typeface.LABEL.lineHeight();
    static final double GAP = 6;
    private static final Typeface PANEL = new Typeface(11, true);

    private final Bounds area;
    private final Axis xAxis;
    private final Axis yAxis;
    private final Ticks xTicks;
    private final Ticks yTicks;

    Plot(Bounds area, Axis xAxis, Axis yAxis, Ticks xTicks, Ticks yTicks) {
        this.area = area;
        this.xAxis = xAxis;
        this.yAxis = yAxis;
        this.xTicks = xTicks;
        this.yTicks = yTicks;
    }

    /** One plot in the canvas's free area. */
    public static Plot of(Canvas canvas, Axis x, Axis y) {
        return facets(canvas, x, y, List.of(""), 1).get(0);
    }

    /** The number of columns that gives facets the best shape, and if it can, room for their names. */
    public static int columnsFor(Bounds area, List<String> names) {
        double widest = names.stream().mapToDouble(PANEL::width).max().orElse(0);
        return IntStream.rangeClosed(1, Math.max(1, names.size()))
                .boxed()
                .max(Comparator.comparingDouble(columns -> {
                    double width = (area.width() - 40) / columns;
                    return Math.min(width / 1.5, area.height() / Math.ceil((double) names.size() / columns) - 20)
                            * (width - 9 >= widest ? 1 : 0.72);
                }))
                .orElseThrow();
    }

    /** One titled plot for each name, row by row, all with the same scales. */
    public static List<Plot> facets(Canvas canvas, Axis x, Axis y, List<String> names, int columns) {
        return kept(canvas, layOut(canvas, canvas.layers.across.apply(x), canvas.layers.up.apply(y), names, columns));
    }

    /** One plot under another, all with the same axis across and each with its own upwards. */
    public static List<Plot> rows(Canvas canvas, Axis x, List<Axis> ys) {
        return kept(
                canvas,
                PlotStrips.rows(
                        canvas,
                        canvas.layers.across.apply(x),
                        ys.stream().map(canvas.layers.up).toList()));
    }

    /** Plots side by side, all with the same bands down the page and each with its own axis across. */
    public static List<Plot> columns(Canvas canvas, List<Axis> xs, Axis y) {
        return kept(
                canvas,
                PlotStrips.columns(canvas, xs.stream().map(canvas.layers.across).toList(), canvas.layers.up.apply(y)));
    }

    private static List<Plot> kept(Canvas canvas, List<Plot> plots) {
        canvas.layers.plots.addAll(plots);
        return plots;
    }

    /** The room beside the plot that its labels take. */
    static double margin(Bounds inner, Axis y, Ticks ticks) {
        return GAP
                + Math.min(
                        inner.width() * 0.36,
                        y.kind() == Axis.Kind.BANDS
                                ? y.labels().stream()
                                        .mapToDouble(Typeface.LABEL::width)
                                        .max()
                                        .orElse(0)
                                : ticks.widest());
    }

    /** The same under it. */
    static double margin(Axis x, Ticks ticks, BandLabels bands) {
        return GAP
                + LINE
                        * (x.kind() == Axis.Kind.BANDS
                                ? bands.lines()
                                : ticks.ticks().stream()
                                                .anyMatch(tick -> !tick.larger().isEmpty())
                                        ? 2
                                        : 1);
    }

    /** The room on its right for half of the last label. */
    static double overhang(Axis x, double width) {
        return x.kind() == Axis.Kind.BANDS
                ? 0
                : Math.max(0, Math.min(20, x.ticks(width, true).widest() / 2 - x.margin()));
    }

    private static List<Plot> layOut(Canvas canvas, Axis x, Axis y, List<String> names, int columns) {
        Bounds inner = canvas.layers.inPanel ? canvas.area() : titles(canvas, x, y);
        int rows = (names.size() + columns - 1) / columns;
        double header = names.equals(List.of("")) ? 0 : Math.min(LINE + 5, inner.height() / (2 * rows));
        double top = y.kind() == Axis.Kind.BANDS ? 0 : 6;
        double gapY = rows > 1 ? Math.min(8, header / 2) : 0;
        Ticks yTicks = y.ticks((inner.height() - 2 * LINE) / rows - header - gapY, false);
        double left = margin(inner, y, yTicks);
        double gapX = columns > 1 ? Math.min(18, inner.width() / (3 * columns)) : 0;
        double right = overhang(x, inner.width() / columns);
        double width = Math.max(1, (inner.width() - left - right + gapX) / columns - gapX);
        Ticks xTicks = x.ticks(width - 2 * x.margin(), true);
        BandLabels bands = new BandLabels(x, width, canvas.isSmall() ? 1 : 2);
        double below = margin(x, xTicks, bands);
        double height = Math.max(1, (inner.height() - top - below + gapY) / rows - gapY - header);
        List<Plot> plots = new ArrayList<>();
        for (int i = 0; i < names.size(); i++) {
            Bounds area = new Bounds(
                    inner.x() + left + i % columns * (width + gapX),
                    inner.y() + top + header + i / columns * (height + header + gapY),
                    width,
                    height);
            Plot plot = new Plot(area, x, y, xTicks, yTicks);
            canvas.add(Text.of(
                            names.get(i),
                            area.x(),
                            area.y() - header / 2 - 2,
                            Text.Align.START,
                            PANEL,
                            canvas.theme().ink())
                    .within(width + gapX / 2));
            plot.drawY(canvas, i % columns == 0 ? left - GAP : 0);
            plot.drawX(canvas, bands, i + columns >= names.size());
            plots.add(plot);
        }
        return plots;
    }

    /** Draws the axis titles, and returns what is left of the free area. */
    static Bounds titles(Canvas canvas, Axis x, Axis y) {
        Bounds area = canvas.area();
        if (area.height() < 130) {
            return area;
        }
        Rgb colour = canvas.theme().ink();
        boolean above =
                canvas.add(Text.of(y.title(), area.x(), area.y() + LINE / 2, Text.Align.START, Typeface.LABEL, colour)
                        .within(area.width()));
        boolean below = canvas.add(
                Text.of(x.title(), area.right(), area.bottom() - LINE / 2, Text.Align.END, Typeface.LABEL, colour)
                        .within(area.width()));
        return area.inset(above ? LINE + 4 : 0, 0, below ? LINE + 3 : 0, 0);
    }

    public Bounds area() {
        return area;
    }

    public Axis across() {
        return xAxis;
    }

    public Axis up() {
        return yAxis;
    }

    /** Where a value is across; for bands, the middle of the band at that index. */
    public double x(double value) {
        return area.x() + along(xAxis, xTicks, value, area.width());
    }

    /** Where a value is down the page. */
    public double y(double value) {
        double offset = along(yAxis, yTicks, value, area.height());
        return yAxis.kind() == Axis.Kind.BANDS ? area.y() + offset : area.bottom() - offset;
    }

    /** The value at a position across, for handles. */
    public double valueAtX(double x) {
        return inverse(xAxis, xTicks, x - area.x(), area.width());
    }

    /** The value at a position down the page, for handles. */
    public double valueAtY(double y) {
        return inverse(
                yAxis, yTicks, yAxis.kind() == Axis.Kind.BANDS ? y - area.y() : area.bottom() - y, area.height());
    }

    /** The width of one band. */
    public double bandWidth() {
        return x(1) - x(0);
    }

    /** The height of one band. */
    public double bandHeight() {
        return y(1) - y(0);
    }

    private static double along(Axis axis, Ticks ticks, double value, double length) {
        double share = axis.kind() == Axis.Kind.LOG
                ? (Math.log(value) - Math.log(ticks.min())) / (Math.log(ticks.max()) - Math.log(ticks.min()))
                : (value - ticks.min()) / (ticks.max() - ticks.min());
        double margin = Math.min(axis.margin(), length / 4);
        return margin + share * (length - 2 * margin);
    }

    private static double inverse(Axis axis, Ticks ticks, double offset, double length) {
        double margin = Math.min(axis.margin(), length / 4);
        double share = (offset - margin) / (length - 2 * margin);
        return axis.kind() == Axis.Kind.LOG
                ? ticks.min() * Math.pow(ticks.max() / ticks.min(), share)
                : ticks.min() + share * (ticks.max() - ticks.min());
    }

    void drawY(Canvas canvas, double labelRoom) {
        Theme theme = canvas.theme();
        double edge = area.x() - GAP;
        for (Ticks.Tick tick : yTicks.ticks()) {
            double y = y(tick.value());
            if (yAxis.hasGrid()) {
                canvas.add(Shape.line(area.x(), y, area.right(), y, rule(theme, yAxis, tick)));
            }
            if (labelRoom > 0) {
                canvas.add(Text.of(tick.label(), edge, y, Text.Align.END, Typeface.LABEL, theme.muted()));
            }
        }
        Typeface face = bandHeight() < LINE ? Typeface.SMALL : Typeface.LABEL;
        int every = yAxis.isSequence() ? (int) Math.ceil(13 / bandHeight()) : 1;
        for (int i = 0; i < yAxis.labels().size() && labelRoom > 0; i += every) {
            String label = yAxis.labels().get(i);
            int lines =
                    face.wrap(label, labelRoom, bandHeight() > 2 * LINE ? 2 : 1).size();
            canvas.paragraph(
                    Text.of(label, edge, y(i) - (lines - 1) * face.lineHeight() / 2, Text.Align.END, face, theme.ink()),
                    labelRoom,
                    lines);
        }
    }

    void drawX(Canvas canvas, BandLabels bands, boolean labelled) {
        Theme theme = canvas.theme();
        double y = area.bottom() + GAP + LINE / 2;
        for (Ticks.Tick tick : xTicks.ticks()) {
            double x = x(tick.value());
            if (xAxis.hasGrid()) {
                canvas.add(Shape.line(x, area.y(), x, area.bottom(), rule(theme, xAxis, tick)));
            } else if (labelled) {
                canvas.add(Shape.line(x, area.bottom(), x, area.bottom() + 4, Style.line(theme.context(), 1)));
            }
            if (labelled && tickLabel(canvas, tick.label(), x, y)) {
                tickLabel(canvas, tick.larger(), x, y + LINE);
            }
        }
        if (labelled) {
            bands.draw(canvas, this, y);
        }
    }

    /** A wide label at an end of the axis turns inwards rather than be lost. */
    private boolean tickLabel(Canvas canvas, String label, double x, double y) {
        Text text = Text.of(
                label, x, y, Text.Align.MIDDLE, Typeface.LABEL, canvas.theme().muted());
        return canvas.add(text)
                || x >= area.right() - 1 - xAxis.margin() && canvas.add(text.at(area.right(), y, Text.Align.END))
                || x <= area.x() + 1 + xAxis.margin() && canvas.add(text.at(area.x(), y, Text.Align.START));
    }

    private static Style rule(Theme theme, Axis axis, Ticks.Tick tick) {
        return Style.line(tick.value() == 0 && axis.kind() == Axis.Kind.LINEAR ? theme.context() : theme.grid(), 1);
    }
}
