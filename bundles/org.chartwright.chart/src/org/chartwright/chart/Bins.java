package org.chartwright.chart;

import java.math.BigDecimal;
import java.math.MathContext;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import org.chartwright.data.Aggregate;
import org.chartwright.data.Expr;
import org.chartwright.data.Field;
import org.chartwright.data.Filter;
import org.chartwright.data.Formats;
import org.chartwright.data.Measure;
import org.chartwright.data.Query;
import org.chartwright.data.Row;
import org.chartwright.scene.Steps;

/**
 * Bins of equal width with round edges. A bin includes its lower edge, and the last one its upper edge too.
 *
 * @param log whether the widths are equal in the logarithm
 * @param openBelow whether the first bin also takes a few far values below it
 * @param openAbove the same for the last bin
 * @param singles whether each bin is one value
 * @param greatest of whole numbers in narrow bins, which are named by the numbers that they hold; else NaN
 */
public record Bins(Expr.Bin expr, boolean log, boolean openBelow, boolean openAbove, boolean singles, double greatest) {
    /** In a bin up to this wide, it matters which whole number is its last. */
    private static final int NARROW = 20;
    /** A field with more values than this is not searched for a step of its own. */
    private static final int FEW_VALUES = 100;

    /** Bins that are named by their edges. */
    public Bins(Expr.Bin expr, boolean log, boolean openBelow, boolean openAbove, boolean singles) {
        this(expr, log, openBelow, openAbove, singles, Double.NaN);
    }

    /** The step in which all of a field's values come, as half stars or hundredths do; 0 if there is none. */
    private static double ownStep(Chart chart, Field field) {
        double[] values = field.distinct() > FEW_VALUES || field.distinct() < 3
                ? new double[0]
                : chart
                        .table()
                        .sample()
                        .query(
                                Query.of(List.of(field.expr()), List.of(Measure.ROWS))
                                        .where(Filter.present(field.expr())),
                                chart.monitor())
                        .stream()
                        .mapToDouble(row -> row.number(0))
                        .toArray();
        double gap = IntStream.range(1, values.length)
                .mapToDouble(i -> values[i] - values[i - 1])
                .min()
                .orElse(0);
        double step = gap > 0 ? new BigDecimal(gap).round(new MathContext(2)).doubleValue() : 0;
        return step > 0
                        && values.length == field.distinct()
                        && Arrays.stream(values)
                                .allMatch(value -> Math.abs(value / step - Math.rint(value / step)) < 1e-6)
                ? step
                : field.integral() ? 1 : 0;
    }

    private static double greatest(Field field, double step) {
        return field.integral() && step <= NARROW && step == Math.rint(step) ? field.max() : Double.NaN;
    }

    /** A tail is folded into the outer bin when it would take more than this share of the axis. */
    private static final double EMPTY_SHARE = 0.6;

    static Bins of(Chart chart, Field field, int wanted, boolean log) {
        Expr value = log ? new Expr.Log(field.expr()) : field.expr();
        double min = field.min();
        double max = field.max();
        if (log) {
            min = Math.log10(
                    min > 0
                            ? min
                            : chart.query(Query.of(Aggregate.MIN.of(field.expr()))
                                            .where(Filter.present(value)))
                                    .get(0)
                                    .number(0));
            max = Math.log10(max);
        } else if (Math.abs(field.skew()) > 2 && field.distinct() > 30) {
            Row tails = chart.query(Query.of(Measure.quantile(value, 0.01), Measure.quantile(value, 0.99)))
                    .get(0);
            if (tails.number(1) > tails.number(0)
                    && tails.number(1) - tails.number(0) < (1 - EMPTY_SHARE) * (max - min)) {
                double reach = (tails.number(1) - tails.number(0)) / 4;
                min = min < tails.number(0) - reach ? tails.number(0) : min;
                max = max > tails.number(1) + reach ? tails.number(1) : max;
            }
        }
        if (!Double.isFinite(min)) {
            return new Bins(new Expr.Bin(value, 0, 1, 1), false, false, false, false);
        }
        double own = log ? 0 : ownStep(chart, field);
        double step = Math.max(own, Steps.near(max > min ? (max - min) / wanted : min == 0 ? 1 : Math.abs(min) / 10));
        double start = Math.floor(min / step + Expr.Bin.NUDGE) * step;
        // A largest value on an edge, such as 100%, closes the last bin and opens no new one.
        boolean singles = step == own;
        int count =
                Math.max(1, (int) Math.floor((max - start) / step + (singles ? Expr.Bin.NUDGE : -Expr.Bin.NUDGE)) + 1);
        return new Bins(
                new Expr.Bin(value, start, step, count),
                log,
                !log && field.min() < start - step * 1e-6,
                !log && field.max() > start + (singles ? count - 1 : count + 1e-6) * step,
                singles,
                log ? Double.NaN : greatest(field, step));
    }

    /** The outer band of a count holds at least about so many rows. */
    private static final double THIN_END = 20;

    /** Bins whose outer two take the thin tails, so that an average in each has rows behind it. */
    static Bins bands(Chart chart, Field field, int wanted) {
        double tail = field.skew() > 2 ? 0.1 : 0.05;
        double low = field.quantile(0.05);
        double high = field.quantile(1 - tail) > low ? field.quantile(1 - tail) : field.quantile(1 - tail / 5);
        if (field.distinct() <= wanted) {
            // Each value keeps its own band, but for the handful of rows at either end.
            double thin = Math.min(tail, THIN_END / Math.max(1, chart.table().rows() - field.missing()));
            low = field.integral() ? Math.floor(field.quantile(thin)) : field.min();
            high = field.integral() ? Math.floor(field.quantile(1 - thin)) : field.max();
        }
        if (!(high > low)) {
            low = field.min();
            high = field.max();
        }
        double own = ownStep(chart, field);
        double step = Math.max(own, Steps.near(high > low ? (high - low) / wanted : 1));
        double start = Math.floor(low / step + Expr.Bin.NUDGE) * step;
        // The greatest value closes the last band, and opens none of its own.
        boolean closes = high == field.max() && step != own;
        int count =
                Math.max(1, (int) Math.floor((high - start) / step + (closes ? -Expr.Bin.NUDGE : Expr.Bin.NUDGE)) + 1);
        return new Bins(
                new Expr.Bin(field.expr(), start, step, count),
                false,
                field.min() < start - step * 1e-6,
                !closes && field.max() >= start + count * step,
                step == own,
                greatest(field, step));
    }

    public int count() {
        return expr.count();
    }

    /** The value at the lower edge of a bin; fractions lie inside it. */
    public double edge(double index) {
        double place = expr.start() + index * expr.step();
        return log ? Math.pow(10, place) : Math.abs(place) < expr.step() * 1e-9 ? 0 : place;
    }

    public String label(int index) {
        String low = edgeText(index);
        boolean closed = Double.isNaN(greatest) || index == count() - 1 && greatest == edge(index + 1.0);
        String high = closed ? edgeText(index + 1) : Formats.exact(edge(index + 1.0) - 1);
        return openBelow && index == 0
                ? "under " + edgeText(1)
                : openAbove && index == count() - 1 ? low + " or more" : singles ? low : low + " to " + high;
    }

    private String edgeText(int index) {
        return log
                ? Formats.compact(edge(index))
                : Formats.tick(edge(index), expr.step(), Math.max(Math.abs(edge(0)), Math.abs(edge(count()))));
    }
}
