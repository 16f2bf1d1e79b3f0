package org.chartwright.chart;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.Comparator;
import java.util.DoubleSummaryStatistics;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.SortedSet;
import java.util.TreeSet;
import java.util.stream.IntStream;
import org.chartwright.data.Column;
import org.chartwright.data.FieldType;
import org.chartwright.data.Formats;
import org.chartwright.data.calendar.Pace;
import org.chartwright.scene.Axis;
import org.chartwright.scene.Bounds;
import org.chartwright.scene.Canvas;
import org.chartwright.scene.Labels;
import org.chartwright.scene.Mark;
import org.chartwright.scene.Outline;
import org.chartwright.scene.Plot;
import org.chartwright.scene.Rgb;
import org.chartwright.scene.Shape;
import org.chartwright.scene.Style;
import org.chartwright.scene.Text;
import org.chartwright.scene.Typeface;

/** Draws the series of a {@link Grid} as lines, with gaps where the data has them. */
public final class Lines {
    /** The most points of one chart that become marks. */
    private static final int MAX_MARKS = 4000;

    private static final int MOST_NAMED_BANDS = 14;

    private final Canvas canvas;
    private final Grid grid;
    private final boolean banded;

    public Lines(Canvas canvas, Grid grid) {
        this(canvas, grid, false);
    }

    /** With {@code banded}, even times and numbers each stand in a band. */
    Lines(Canvas canvas, Grid grid, boolean banded) {
        this.canvas = canvas;
        this.grid = grid;
        this.banded = banded;
    }

    /** The axis of the positions: times, numbers or bands. */
    public Axis across() {
        if (grid.position().isTime()) {
            return grid.position().axis(place(0), place(grid.positions().size() - 1));
        }
        return isScale()
                ? grid.position()
                        .axis(place(0), place(grid.positions().size() - 1))
                        .withGrid(false)
                        .tight()
                : grid.bands()
                        .titled(
                                grid.position().field().kind() == Column.Kind.NUMBER
                                        ? grid.position().title()
                                        : "");
    }

    /** The axis of the values. It starts at zero if that is near, so that small wobbles do not look large. */
    public Axis up() {
        DoubleSummaryStatistics range = grid.extent();
        boolean zero = range.getMin() > 0
                && range.getMin() < range.getMax() * (grid.value().aggregate().addsUp() ? 0.6 : 0.3);
        return grid.value().axis(zero ? 0 : range.getMin(), range.getMax());
    }

    /** Whether an idiom's option "scale" asks for log, or is "automatic" where small series would lie flat. */
    public static boolean isLog(Chart chart, Grid grid) {
        String scale =
                chart.type().options().stream().anyMatch(option -> option.name().equals("scale"))
                        ? chart.option("scale")
                        : "";
        return scale.equals("log") && grid.range().getMin() > 0 || scale.equals("automatic") && grid.spansMagnitudes();
    }

    /** The axis of the values, for an idiom with the option "scale". */
    public Axis up(Chart chart) {
        DoubleSummaryStatistics range = grid.range();
        boolean log = isLog(chart, grid);
        if (chart.option("scale").equals("log") && !log) {
            canvas.note("The scale is linear, since a log scale needs positive values.");
        }
        return log
                ? grid.value()
                        .own(Axis.log(range.getMin(), range.getMax()))
                        .inUnit(grid.value().unit())
                        .withGrid(true)
                        .titled(grid.value().title() + ", log scale")
                : up();
    }

    /** Whether the chart only counts the rows at each step of a scale, which bars do better than a line. */
    public static boolean countsRatings(Chart chart) {
        return chart.spec().fields().size() == 1
                && chart.first(Slot.Role.POSITION)
                        .filter(position -> position.is(FieldType.ORDINAL))
                        .isPresent();
    }

    /** An open band has no place on a scale, so then each band stands under its name. */
    private boolean isScale() {
        return !banded && grid.position().isTime()
                || !banded
                        && grid.position().is(FieldType.QUANTITATIVE)
                        && grid.position()
                                .bins()
                                .filter(bins ->
                                        (bins.openBelow() || bins.openAbove()) && bins.count() <= MOST_NAMED_BANDS)
                                .isEmpty();
    }

    /** A position's value on {@link #across}. */
    public double place(int p) {
        double number = grid.positions().get(p).number();
        return isScale()
                ? grid.position()
                        .bins()
                        .map(bins -> bins.edge(number + (bins.singles() ? 0 : 0.5)))
                        .orElse(number)
                : p;
    }

    /** Takes room on the right for the series' names, and returns its width. */
    public double reserveNames() {
        double widest = grid.split().isEmpty()
                ? 0
                : Math.min(
                        canvas.area().width() * 0.25,
                        grid.series().stream()
                                .mapToDouble(level -> Typeface.STRONG.width(level.label()))
                                .max()
                                .orElse(0));
        canvas.inset(0, widest > 0 ? Math.max(0, widest - 2) : 0, 0, 0);
        return widest;
    }

    /** Writes the series' names to the right of the plot, near the given heights. */
    public void name(Plot plot, double[] ys, double room) {
        List<Rgb> colours = Palette.of(canvas.hues(), grid.split(), grid.series());
        Bounds area = plot.area();
        List<Integer> shown = IntStream.range(0, ys.length)
                .filter(s -> Double.isFinite(ys[s]))
                .boxed()
                .toList();
        List<Text> names = shown.stream()
                .map(s -> Text.of(
                                grid.series().get(s).label(),
                                area.right() + 10,
                                ys[s],
                                Text.Align.START,
                                Typeface.STRONG,
                                canvas.theme().legible(colours.get(s)))
                        .within(room))
                .toList();
        Labels.column(
                canvas,
                names,
                shown.stream().mapToDouble(s -> area.right() + 2).toArray(),
                area.y() - 6,
                area.bottom() + 4);
    }

    /** The unbroken stretches of a series as lists of positions, thinned without losing peaks if it is long. */
    public List<List<Integer>> runs(double[] values) {
        // Each series has its own step: one that reports a month after another has no gaps for that.
        int[] own = IntStream.range(0, values.length)
                .filter(p -> Double.isFinite(values[p]))
                .toArray();
        Pace pace = Pace.of(Arrays.stream(own)
                .filter(any -> grid.position().isTime())
                .mapToDouble(this::place)
                .toArray());
        double gap = pace.longest();
        double stride = 1.5 * pace.usual();
        int bucket = values.length * grid.series().size() <= MAX_MARKS
                ? 1
                : (int) Math.ceil(2.0 * values.length * grid.series().size() / MAX_MARKS);
        if (bucket > 1) {
            canvas.note("Thinned to the highest and lowest of every " + Formats.number(bucket) + " points.");
        }
        List<List<Integer>> runs = new ArrayList<>();
        int last = -1;
        int lastPresent = -1;
        for (int from = 0; from < values.length; from += bucket) {
            List<Integer> present = IntStream.range(from, Math.min(values.length, from + bucket))
                    .filter(p -> Double.isFinite(values[p]))
                    .boxed()
                    .toList();
            if (present.isEmpty()) {
                continue;
            }
            int first = present.get(0);
            if (last < 0
                    || first - lastPresent > bucket && place(first) - place(lastPresent) > stride
                    || place(first) - place(lastPresent) > gap * bucket) {
                runs.add(new ArrayList<>());
            }
            Comparator<Integer> byValue = Comparator.comparingDouble(p -> values[p]);
            SortedSet<Integer> kept =
                    new TreeSet<>(List.of(Collections.min(present, byValue), Collections.max(present, byValue)));
            runs.get(runs.size() - 1).addAll(kept);
            last = kept.last();
            lastPresent = present.get(present.size() - 1);
        }
        return runs;
    }

    /** The average of each value and those before it in a window; NaN until the window is full. */
    public static double[] movingAverage(double[] values, int window) {
        double[] averages = new double[values.length];
        Arrays.fill(averages, Double.NaN);
        int[] present = IntStream.range(0, values.length)
                .filter(p -> Double.isFinite(values[p]))
                .toArray();
        double sum = 0;
        for (int i = 0; i < present.length; i++) {
            sum += values[present[i]] - (i >= window ? values[present[i - window]] : 0);
            averages[present[i]] = i >= window - 1 ? sum / window : Double.NaN;
        }
        return averages;
    }

    /** The same for a series of a grid. After a gap in its times, it starts again. */
    public static double[] movingAverage(Grid grid, int s, int window) {
        double[] values = grid.line(s);
        int[] own = IntStream.range(0, values.length)
                .filter(p -> grid.position().isTime() && Double.isFinite(values[p]))
                .toArray();
        double[] times = Arrays.stream(own)
                .mapToDouble(p -> grid.positions().get(p).number())
                .toArray();
        Pace pace = Pace.of(times);
        int[] cuts = IntStream.concat(
                        IntStream.range(0, own.length)
                                .filter(i -> i > 0 && pace.parts(times[i] - times[i - 1], window))
                                .map(i -> own[i]),
                        IntStream.of(values.length))
                .toArray();
        return IntStream.range(0, cuts.length)
                .boxed()
                .flatMapToDouble(i -> Arrays.stream(
                        movingAverage(Arrays.copyOfRange(values, i == 0 ? 0 : cuts[i - 1], cuts[i]), window)))
                .toArray();
    }

    /** Draws one series faintly under its moving average, if the idiom's option "smooth" gives a window. */
    public void draw(Chart chart, Plot plot, int s, Style style) {
        draw(plot, s, style, (int) chart.number("smooth", 1));
    }

    /** The same with a window of so many points. */
    public void draw(Plot plot, int s, Style style, int window) {
        draw(
                plot,
                s,
                window > 1 ? style.outlined(style.stroke().orElseThrow(), 1).faded(0.35) : style);
        if (window > 1) {
            double[] averages = movingAverage(grid, s, window);
            for (List<Integer> run : runs(averages)) {
                Outline line = new Outline();
                run.forEach(p -> line.line(plot.x(place(p)), plot.y(averages[p])));
                canvas.add(new Shape.Path(line, style.outlined(style.stroke().orElseThrow(), 2.2)));
            }
            canvas.note("The bold line is the average of the last " + window + " points.");
        }
    }

    /** Draws one series, with a mark on each point. A stretch to a partly covered period is dotted. */
    public void draw(Plot plot, int s, Style style) {
        double[] values = grid.line(s);
        List<List<Integer>> runs = runs(values);
        boolean dots = plot.area().width() / values.length >= 22;
        Set<Integer> drawn = new HashSet<>();
        for (List<Integer> run : runs) {
            Outline solid = new Outline();
            for (int i = 0; i < run.size(); i++) {
                int p = run.get(i);
                if (!grid.isPartial(p)) {
                    solid.line(plot.x(place(p)), plot.y(values[p]));
                }
                int before = i > 0 ? run.get(i - 1) : p;
                if (before != p && (grid.isPartial(p) || grid.isPartial(before))) {
                    canvas.add(Shape.line(
                            plot.x(place(before)),
                            plot.y(values[before]),
                            plot.x(place(p)),
                            plot.y(values[p]),
                            style.dashed(List.of(1.5, 3.0))));
                }
            }
            canvas.add(new Shape.Path(solid, style));
            for (int p : run) {
                Style dot =
                        dots || run.size() == 1 ? Style.filled(style.stroke().orElseThrow()) : Style.UNSEEN;
                canvas.add(Mark.of(
                        grid.datum(p, s),
                        new Shape.Circle(plot.x(place(p)), plot.y(values[p]), dot == Style.UNSEEN ? 5 : 3, dot)));
                drawn.add(p);
            }
        }
        if (grid.value().chart().labelsValues(false)) {
            drawn.stream()
                    .sorted()
                    .forEach(p -> canvas.add(Text.of(
                                    grid.value()
                                            .markLabel(values[p], grid.range().getMax()),
                                    plot.x(place(p)),
                                    plot.y(values[p]) - 11,
                                    Text.Align.MIDDLE,
                                    Typeface.SMALL,
                                    canvas.theme().ink())
                            .haloed(canvas.theme().background())));
        }
        IntStream.range(0, values.length)
                .filter(p -> Double.isFinite(values[p]) && !drawn.contains(p))
                .forEach(p -> canvas.keep(grid.datum(p, s)));
    }
}
