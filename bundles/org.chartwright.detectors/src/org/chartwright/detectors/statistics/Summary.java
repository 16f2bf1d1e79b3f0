package org.chartwright.detectors.statistics;

import java.util.Arrays;
import java.util.List;
import java.util.function.DoubleUnaryOperator;
import org.chartwright.chart.Chart;
import org.chartwright.data.Aggregate;
import org.chartwright.data.Expr;
import org.chartwright.data.Field;
import org.chartwright.data.Measure;
import org.chartwright.data.Operation;
import org.chartwright.data.Query;
import org.chartwright.data.Row;

/** The count, the mean and the quartiles of a number. */
public record Summary(double rows, double mean, double low, double median, double high, double deviation) {
    /** Outliers lie this many boxes beyond the box. */
    public static final double FENCE = 3.5;

    private static final int FINE = 10_000;

    public static Summary of(Chart chart, Field field) {
        Summary plain = plain(chart, field.expr());
        return chart.weight()
                .map(weight -> plain.weighted(chart, field, weight.expr()))
                .orElse(plain);
    }

    /** Exact for a field with few enough values, and else true to a very fine bin. */
    private Summary weighted(Chart chart, Field field, Expr weight) {
        Expr key = field.distinct() <= FINE
                ? field.expr()
                : new Expr.Bin(
                        field.expr(),
                        low - FENCE * box(),
                        Math.max(Double.MIN_NORMAL, (2 * FENCE + 1) * box() / FINE),
                        FINE);
        List<Row> cells = chart.query(Query.of(
                        List.of(key),
                        List.of(
                                Aggregate.SUM.of(weight),
                                Aggregate.MIN.of(field.expr()),
                                Aggregate.SUM.of(Operation.MULTIPLY.of(weight, field.expr()))))
                .where(chart.complete()));
        double[] sums = cells.stream().mapToDouble(cell -> cell.number(1)).toArray();
        Arrays.parallelPrefix(sums, Double::sum);
        double total = sums.length == 0 ? 0 : sums[sums.length - 1];
        DoubleUnaryOperator at = share -> cells.get((int) Arrays.stream(sums)
                        .takeWhile(sum -> sum < share * total)
                        .count())
                .number(2);
        return total > 0
                ? new Summary(
                        rows,
                        cells.stream().mapToDouble(cell -> cell.number(3)).sum() / total,
                        at.applyAsDouble(0.25),
                        at.applyAsDouble(0.5),
                        at.applyAsDouble(0.75),
                        deviation)
                : this;
    }

    private static Summary plain(Chart chart, Expr value) {
        Row all = chart.query(Query.of(
                        Aggregate.COUNT.of(value),
                        Aggregate.MEAN.of(value),
                        Measure.quantile(value, 0.25),
                        Measure.quantile(value, 0.5),
                        Measure.quantile(value, 0.75),
                        Measure.of(Measure.Statistic.VARIANCE, value)))
                .get(0);
        return new Summary(
                all.number(0), all.number(1), all.number(2), all.number(3), all.number(4), Math.sqrt(all.number(5)));
    }

    public double box() {
        return high - low;
    }
}
