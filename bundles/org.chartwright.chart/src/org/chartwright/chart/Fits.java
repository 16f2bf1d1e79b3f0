package org.chartwright.chart;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.DoubleUnaryOperator;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.chartwright.chart.internal.annotations.AnnotationCanvas;
import org.chartwright.chart.internal.annotations.FitLines;
import org.chartwright.data.Aggregate;
import org.chartwright.data.Expr;
import org.chartwright.data.Field;
import org.chartwright.data.Measure;
import org.chartwright.data.Query;
import org.chartwright.data.Row;
import org.chartwright.scene.Canvas;

/** Lines through the dots of two numbers. */
public final class Fits {
    private static final int MOST_BINS = 12;
    private static final int MOST_LINES = 4;
    private static final int LEAST_BINS = 4;
    private static final int ROWS_PER_BIN = 6;
    private static final int LEAST_ROWS = 3;
    /** A point of a curve needs this many rows, where the table has enough for that. */
    private static final int SURE_ROWS = 15;

    /**
     * A straight line or a curve, by its points in the units of x and y.
     *
     * @param group the colour whose rows it is fitted to; empty for all rows
     */
    public record Line(Optional<Level> group, List<double[]> points) {}

    private Fits() {}

    /** The bins across that a curve is averaged in. */
    public static Expr.Bin bins(Chart chart, Field x) {
        boolean log = x.heavyTailed();
        DoubleUnaryOperator scale = log ? Math::log10 : value -> value;
        double low = scale.applyAsDouble(x.min());
        int count = (int) Math.max(LEAST_BINS, Math.min(MOST_BINS, chart.table().rows() / ROWS_PER_BIN));
        return new Expr.Bin(
                log ? new Expr.Log(x.expr()) : x.expr(),
                low,
                Math.max(Double.MIN_NORMAL, (scale.applyAsDouble(x.max()) - low) / count),
                count);
    }

    /** The lines of a fit, a curve or y = x; none unless the chart shows two numbers row by row. */
    public static List<Line> of(Chart chart, Annotation.Kind kind) {
        List<Binding> axes = Stream.of(Channel.X, Channel.Y)
                .flatMap(channel -> chart.find(channel).stream())
                .filter(axis -> Cloud.isContinuous(axis) && !axis.isTime())
                .toList();
        if (axes.size() < 2) {
            return List.of();
        }
        Binding x = axes.get(0);
        Binding y = axes.get(1);
        if (kind == Annotation.Kind.IDENTITY) {
            double low = Math.max(x.field().min(), y.field().min());
            double high = Math.min(x.field().max(), y.field().max());
            return low >= high
                    ? List.of()
                    : List.of(new Line(
                            Optional.empty(),
                            IntStream.rangeClosed(0, MOST_BINS)
                                    .mapToDouble(i -> low + (high - low) * i / MOST_BINS)
                                    .mapToObj(at -> new double[] {at, at})
                                    .toList()));
        }
        if (kind == Annotation.Kind.CURVE) {
            List<Measure> measures = List.of(
                    Aggregate.MEAN.of(x.field().expr()),
                    Aggregate.MEAN.of(y.field().expr()),
                    Measure.ROWS);
            return List.of(new Line(
                    Optional.empty(),
                    chart
                            .query(Query.of(List.of(bins(chart, x.field())), measures)
                                    .where(chart.complete()))
                            .stream()
                            .filter(row -> row.number(3)
                                    >= Math.max(
                                            ROWS_PER_BIN,
                                            Math.min(SURE_ROWS, chart.table().rows() / (2.0 * MOST_BINS))))
                            .map(row -> new double[] {row.number(1), row.number(2)})
                            .toList()));
        }
        List<Line> groups = chart.find(Channel.HUE)
                .filter(hue -> !Cloud.isContinuous(hue) && hue.field().distinct() <= MOST_LINES)
                .map(hue -> straight(chart, x, y, Optional.of(hue)))
                .orElse(List.of());
        return Stream.concat(groups.stream(), straight(chart, x, y, Optional.empty()).stream())
                .toList();
    }

    /** Least squares on the scales that are drawn, from each group's first x to its last. */
    private static List<Line> straight(Chart chart, Binding x, Binding y, Optional<Binding> group) {
        List<Measure> measures = List.of(
                Aggregate.MEAN.of(x.scaled()),
                Aggregate.MEAN.of(y.scaled()),
                Measure.of(Measure.Statistic.VARIANCE, x.scaled()),
                Measure.of(Measure.Statistic.VARIANCE, y.scaled()),
                Measure.of(Measure.Statistic.CORRELATION, x.scaled(), y.scaled()),
                Aggregate.MIN.of(x.scaled()),
                Aggregate.MAX.of(x.scaled()),
                Measure.ROWS);
        int keys = group.isPresent() ? 1 : 0;
        List<Line> lines = new ArrayList<>();
        for (Row sums : chart.query(
                Query.of(group.map(Binding::key).stream().toList(), measures).where(chart.complete()))) {
            double slope = sums.number(keys + 4) * Math.sqrt(sums.number(keys + 3) / sums.number(keys + 2));
            if (Double.isFinite(slope) && sums.number(keys + 7) >= (keys == 0 ? LEAST_ROWS : ROWS_PER_BIN)) {
                lines.add(new Line(
                        group.map(hue -> Level.of(hue, sums.value(0))),
                        DoubleStream.of(sums.number(keys + 5), sums.number(keys + 6))
                                .mapToObj(at -> new double[] {
                                    unscaled(x, at),
                                    unscaled(y, sums.number(keys + 1) + slope * (at - sums.number(keys)))
                                })
                                .toList()));
            }
        }
        return lines;
    }

    private static double unscaled(Binding binding, double value) {
        return binding.isLog() ? Math.pow(10, value) : value;
    }

    /** Draws the least-squares lines of a chart whose dots are on the canvas. */
    public static void draw(Chart chart, Canvas canvas) {
        AnnotationCanvas over = new AnnotationCanvas(canvas, 0);
        if (!chart.shows(Annotation.Kind.FIT)) {
            FitLines.draw(chart, Annotation.Kind.FIT, over);
        }
        over.finish();
    }
}
