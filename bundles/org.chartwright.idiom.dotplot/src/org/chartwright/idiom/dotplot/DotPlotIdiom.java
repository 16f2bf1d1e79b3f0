package org.chartwright.idiom.dotplot;

import java.util.Arrays;
import java.util.Comparator;
import java.util.DoubleSummaryStatistics;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.ToDoubleFunction;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.chartwright.chart.Binding;
import org.chartwright.chart.Chart;
import org.chartwright.chart.Claim;
import org.chartwright.chart.Grid;
import org.chartwright.chart.Idiom;
import org.chartwright.chart.Level;
import org.chartwright.chart.Palette;
import org.chartwright.chart.Proposal;
import org.chartwright.chart.Sentence;
import org.chartwright.data.Aggregate;
import org.chartwright.data.Column;
import org.chartwright.data.Formats;
import org.chartwright.data.Query;
import org.chartwright.scene.Canvas;
import org.chartwright.scene.Mark;
import org.chartwright.scene.Plot;
import org.chartwright.scene.Rgb;
import org.chartwright.scene.Shape;
import org.chartwright.scene.Style;
import org.chartwright.scene.Symbol;
import org.chartwright.scene.Text;
import org.chartwright.scene.Theme;
import org.chartwright.scene.Typeface;

/** A row for each category with a dot for each series, joined where there are several. */
public final class DotPlotIdiom implements Idiom {
    private static final double LEAST_ROW = 12;
    private static final double MOST_ROW = 44;
    /** The height of the axis and its title. */
    private static final double AXIS = 42;

    private static final double LABEL_ROOM = 40;
    /** Bars from zero look alike if the least is this share of the greatest. */
    private static final double ALIKE = 0.7;
    /** Bars have room for this many. */
    private static final int LONG = 20;

    @Override
    public void draw(Chart chart, Canvas canvas) {
        Grid all = Grid.of(chart);
        Palette.legend(canvas, all.split(), all.series()).draw();
        int room = (int) ((canvas.area().height() - AXIS) / LEAST_ROW);
        Grid grid = (room < all.positions().size()
                        ? Grid.of(chart, room, all.series().size())
                        : all)
                .noted(canvas);
        canvas.inset(
                0,
                0,
                Math.max(
                        0,
                        canvas.area().height()
                                - AXIS
                                - MOST_ROW * (grid.positions().size() + 1)),
                0);
        boolean labelled = chart.labelsValues(!canvas.isSmall() && grid.series().size() <= 2);
        DoubleSummaryStatistics extent = grid.extent();
        double slack = slack(grid, extent);
        Plot plot = Plot.of(
                canvas,
                grid.value()
                        .axis(
                                Math.max(
                                        Math.min(
                                                extent.getMin(),
                                                grid.value().countsRows()
                                                        ? 0
                                                        : grid.value().field().min()),
                                        extent.getMin() - slack),
                                extent.getMax() + slack)
                        .tight()
                        .padded(labelled ? LABEL_ROOM : LEAST_ROW),
                grid.bands().titled(grid.position().bandTitle()));
        for (int p = 0; p < grid.positions().size(); p++) {
            row(canvas, grid, extent, plot, p, labelled);
        }
    }

    /** Averages are drawn against the middle half of their rows, so that a small gap looks small. */
    private static double slack(Grid grid, DoubleSummaryStatistics extent) {
        Binding value = grid.value();
        return value.aggregate().isAverage() && !value.isCalculated() && !value.isShare()
                ? Math.max(
                                0,
                                value.field().quantile(0.75)
                                        - value.field().quantile(0.25)
                                        - extent.getMax()
                                        + extent.getMin())
                        / 2
                : 0;
    }

    private static void row(
            Canvas canvas, Grid grid, DoubleSummaryStatistics extent, Plot plot, int p, boolean labelled) {
        Theme theme = canvas.theme();
        double y = plot.y(p);
        List<Integer> present = IntStream.range(0, grid.series().size())
                .filter(s -> Double.isFinite(grid.value(p, s)))
                .boxed()
                .sorted(Comparator.comparingDouble(s -> grid.value(p, s)))
                .toList();
        canvas.add(Shape.line(
                plot.area().x(),
                y,
                plot.area().right(),
                y,
                Style.line(theme.grid(), 1).dashed(List.of(1.0, 3.0))));
        if (present.size() > 1) {
            canvas.add(Shape.line(
                    plot.x(grid.value(p, present.get(0))),
                    y,
                    plot.x(grid.value(p, present.get(present.size() - 1))),
                    y,
                    Style.line(theme.context(), 2).faded(0.6)));
        }
        List<Rgb> colours = Palette.of(canvas.hues(), grid.split(), grid.series());
        Level level = grid.positions().get(p);
        for (int s : present) {
            Rgb colour = grid.split().isPresent()
                    ? colours.get(s)
                    : level.isOther()
                            ? theme.context()
                            : Palette.chosen(grid.position(), level)
                                    .orElse(canvas.hues().hue(0));
            Symbol symbol = theme.hasColour() ? Symbol.CIRCLE : Symbol.of(s);
            canvas.add(Mark.of(
                    grid.datum(p, s),
                    symbol.at(
                            plot.x(grid.value(p, s)),
                            y,
                            Math.max(2, Math.min(5.5, plot.bandHeight() * 0.36)),
                            Style.filled(colour))));
            boolean left = present.size() > 1 && s == present.get(0);
            if (labelled && (left || s == present.get(present.size() - 1))) {
                double end = plot.x(
                        Math.max(extent.getMin(), Math.min(extent.getMax(), left ? grid.low(p, s) : grid.high(p, s))));
                canvas.add(Text.of(
                                grid.value().markLabel(grid.value(p, s), Math.max(-extent.getMin(), extent.getMax())),
                                end + (left ? -9 : 9),
                                y,
                                left ? Text.Align.END : Text.Align.START,
                                Typeface.SMALL,
                                theme.muted())
                        .haloed(theme.background()));
            }
        }
    }

    /** For many pairs, the gap is the story. */
    @Override
    public Optional<Sentence> sentence(Chart chart) {
        Grid grid = Grid.of(chart);
        if (grid.series().size() != 2
                || grid.positions().size() <= Theme.HUES
                || grid.value().isCalculated()) {
            return Optional.empty();
        }
        List<Integer> pairs = IntStream.range(0, grid.positions().size())
                .filter(p -> !grid.positions().get(p).isOther() && Double.isFinite(grid.value(p, 0) - grid.value(p, 1)))
                .boxed()
                .toList();
        Claim.Numbers each =
                Claim.Numbers.of(grid.value().measure(), grid.position().key());
        // The tally is of all pairs, of which the chart may name only the two ends.
        List<Map<Object, Double>> sides = grid.series().stream()
                .map(series -> chart
                        .query(Query.of(each.keys(), List.of(each.measure()))
                                .where(chart.complete())
                                .where(series.datum().rows()))
                        .stream()
                        .filter(row -> Double.isFinite(row.number(1)))
                        .collect(Collectors.toMap(row -> row.value(0), row -> row.number(1))))
                .toList();
        double[] gaps = sides.get(0).entrySet().stream()
                .mapToDouble(first -> first.getValue() - sides.get(1).getOrDefault(first.getKey(), Double.NaN))
                .filter(Double::isFinite)
                .toArray();
        int upper = Arrays.stream(gaps).map(Math::signum).sum() >= 0 ? 0 : 1;
        ToDoubleFunction<Integer> gap = p -> grid.value(p, upper) - grid.value(p, 1 - upper);
        Claim.Ahead ahead = new Claim.Ahead(
                each.where(grid.series().get(upper).datum().rows()),
                each.where(grid.series().get(1 - upper).datum().rows()),
                Arrays.stream(gaps)
                        .filter(own -> upper == 0 ? own > 0 : own < 0)
                        .count(),
                gaps.length);
        long level = Arrays.stream(gaps).filter(own -> own == 0).count();
        return pairs.stream()
                .max(Comparator.comparingDouble(gap))
                .filter(p -> gap.applyAsDouble(p) > 0)
                .map(p -> {
                    Claim.Point high = Claim.Point.of(grid, p, upper);
                    Claim.Point low = Claim.Point.of(grid, p, 1 - upper);
                    return Sentence.of(
                                    "“{}” is above “{}” in {} of the {} pairs{}. Its widest lead{} is for {}: {} against {}.",
                                    grid.series().get(upper).label(),
                                    grid.series().get(1 - upper).label(),
                                    Formats.number(ahead.count()),
                                    Formats.number(ahead.groups()),
                                    level > 0 ? " and level in " + Formats.number(level) : "",
                                    pairs.size() < gaps.length ? " among those named" : "",
                                    high.first().label(),
                                    grid.value().format(high.value()),
                                    grid.value().format(low.value(), high.value()))
                            .claiming(
                                    ahead,
                                    new Claim.Value(Claim.Numbers.of(grid), high),
                                    new Claim.Value(Claim.Numbers.of(grid), low));
                });
    }

    /** It is for what bars show badly: values that are alike, more items than bars have room for, and pairs. */
    @Override
    public List<Proposal> propose(Chart chart) {
        long items = chart.slot("category").field().distinct();
        if (chart.slot("category").field().kind() == Column.Kind.NUMBER) {
            // Steps of a number read better along a line.
            return List.of();
        }
        if (chart.find("series")
                .filter(series -> series.field().distinct() > series.slot().comfortable())
                .isPresent()) {
            return List.of();
        }
        if (chart.find("series").isPresent()) {
            boolean pairs = chart.slot("series").field().distinct() == 2 && items > Theme.HUES;
            return pairs
                    ? List.of(new Proposal(
                            chart.spec(),
                            "Each of " + Formats.number(items) + " items has two values, whose gap it shows.",
                            0.5))
                    : items > Theme.HUES ? List.of(Proposal.of(chart.spec())) : List.of();
        }
        DoubleSummaryStatistics range = Grid.of(chart).range();
        boolean alike = range.getMin() > ALIKE * range.getMax()
                && range.getMin() < range.getMax()
                && chart.slot("value").aggregate() == Aggregate.MEAN;
        boolean fits = items > LONG && items <= chart.slot("category").slot().comfortable();
        return alike || fits ? List.of(Proposal.of(chart.spec())) : List.of();
    }
}
