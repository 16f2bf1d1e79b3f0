package org.chartwright.criteria.evidence;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Function;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.chartwright.chart.Chart;
import org.chartwright.data.Aggregate;
import org.chartwright.data.Expr;
import org.chartwright.data.Field;
import org.chartwright.data.Filter;
import org.chartwright.data.Measure;
import org.chartwright.data.Query;
import org.chartwright.data.Row;
import org.chartwright.scene.Steps;

/** The count, mean and variance of a measure in each group of rows: all that an analysis of variance needs. */
record Cells(List<Row> rows, int keys) {
    /** Groups a measure by the keys. Heavy tails are tamed first, so that one extreme row makes no finding. */
    static Cells of(Chart chart, Field measure, Expr... keys) {
        Expr value = tamed(measure);
        List<Filter> present = Stream.concat(Stream.of(keys), Stream.of(value))
                .map(Filter::present)
                .toList();
        return new Cells(
                chart.query(Query.of(
                                List.of(keys),
                                List.of(
                                        Measure.ROWS,
                                        Aggregate.MEAN.of(value),
                                        Measure.of(Measure.Statistic.VARIANCE, value)))
                        .where(present)),
                keys.length);
    }

    static Expr tamed(Field field) {
        if (field.min() > 0 && (field.heavyTailed() || field.skew() > 2)) {
            return new Expr.Log(field.expr());
        }
        double typical = Math.max(Math.abs(field.quantile(0.25)), Math.abs(field.quantile(0.75)));
        double scale = typical > 0 ? typical : 1e-4 * Math.max(Math.abs(field.min()), Math.abs(field.max()));
        // One significant digit, so that engines with different samples agree.
        return Math.abs(field.skew()) > 2 && scale > 0
                ? new Expr.Compress(field.expr(), Steps.near(scale))
                : field.expr();
    }

    /** The share of rows that tell anything: a column of nearly all zeros is worth far fewer rows than it has. */
    static double informative(Field field) {
        double median = field.quantile(0.5);
        long tied = IntStream.range(0, 200)
                .filter(i -> field.quantile((i + 0.5) / 200) == median)
                .count();
        return Math.min(1, 4 * (1.001 - tied / 200.0));
    }

    double count(Row row) {
        return row.number(keys);
    }

    double mean(Row row) {
        return row.number(keys + 1);
    }

    double total() {
        return rows.stream().mapToDouble(this::count).sum();
    }

    double within() {
        return rows.stream()
                .mapToDouble(row -> count(row) > 1 && Double.isFinite(row.number(keys + 2))
                        ? (count(row) - 1) * row.number(keys + 2)
                        : 0)
                .sum();
    }

    /** The sum of squares between all cells. */
    double between() {
        return between(row -> row);
    }

    /** The sum of squares between the values of one key. */
    double between(int key) {
        return between(row -> row.value(key));
    }

    int levels(int key) {
        return (int) rows.stream().map(row -> row.value(key)).distinct().count();
    }

    /** The test that the cells differ. */
    Effect difference() {
        return Effect.ofVariance(between(), rows.size() - 1.0, within(), total() - rows.size(), between() + within());
    }

    /** The test that the cells differ beyond what one key explains. */
    Effect beyond(int key) {
        return Effect.ofVariance(
                between() - between(key),
                rows.size() - (double) levels(key),
                within(),
                total() - rows.size(),
                between() + within());
    }

    private double between(Function<Row, Object> group) {
        double grand = rows.stream().mapToDouble(row -> count(row) * mean(row)).sum() / total();
        Map<Object, double[]> sums = new LinkedHashMap<>();
        for (Row row : rows) {
            double[] sum = sums.computeIfAbsent(group.apply(row), key -> new double[2]);
            sum[0] += count(row);
            sum[1] += count(row) * (mean(row) - grand);
        }
        return sums.values().stream()
                .mapToDouble(sum -> sum[1] * sum[1] / sum[0])
                .sum();
    }
}
