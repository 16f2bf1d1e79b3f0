package org.chartwright.detectors.statistics;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Function;
import java.util.function.ToDoubleFunction;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.chartwright.chart.Binding;
import org.chartwright.chart.Chart;
import org.chartwright.data.Aggregate;
import org.chartwright.data.Expr;
import org.chartwright.data.Field;
import org.chartwright.data.Filter;
import org.chartwright.data.Measure;
import org.chartwright.data.Query;
import org.chartwright.data.Row;
import org.chartwright.data.Statistics;
import org.chartwright.scene.Steps;

/** The count, mean and variance of a measure in each group of rows: all that an analysis of variance needs. */
public record Cells(List<Row> rows, int keys) {
    private static final double SKEWED = 2;
    /** The scale of a column that is mostly zero, as a share of its largest value. */
    private static final double SPARSE_SCALE = 1e-4;

    private static final int QUANTILES = 200;
    /** A column tells all that its rows can if this share of them differ from its median. */
    private static final double VARIED = 0.25;
    /** In a sparse column, a group needs this many telling rows, or one lucky row would pass for a difference. */
    private static final int TELLING_ROWS = 20;
    /** The same for the expected rows of an outcome. */
    private static final int EXPECTED_ROWS = 2;

    private static final double PERCENT = 100;

    /** Groups a measure by the keys. Heavy tails are tamed first, so that one extreme row makes no finding. */
    public static Cells of(Chart chart, Field measure, Expr... keys) {
        return of(chart, tamed(measure), keys);
    }

    public static Cells of(Chart chart, Expr value, Expr... keys) {
        List<Filter> present = Stream.concat(Stream.of(keys), Stream.of(value))
                .map(Filter::present)
                .toList();
        List<Measure> measures =
                List.of(Measure.ROWS, Aggregate.MEAN.of(value), Measure.of(Measure.Statistic.VARIANCE, value));
        return new Cells(chart.query(Query.of(List.of(keys), measures).where(present)), keys.length);
    }

    /** The field, or else its logarithm or the like if it has a long tail. */
    public static Expr tamed(Field field) {
        if (field.min() > 0 && (field.heavyTailed() || field.skew() > SKEWED)) {
            return new Expr.Log(field.expr());
        }
        double typical = Math.max(Math.abs(field.quantile(0.25)), Math.abs(field.quantile(0.75)));
        double scale = typical > 0 ? typical : SPARSE_SCALE * Math.max(Math.abs(field.min()), Math.abs(field.max()));
        // One significant digit, so that engines with different samples agree.
        return Math.abs(field.skew()) > SKEWED && scale > 0
                ? new Expr.Compress(field.expr(), Steps.near(scale))
                : field.expr();
    }

    /** The share of rows that tell anything: a column of nearly all zeros is worth far fewer rows than it has. */
    public static double informative(Field field) {
        double median = field.quantile(0.5);
        long others = IntStream.range(0, QUANTILES)
                .filter(i -> field.quantile((i + 0.5) / QUANTILES) != median)
                .count();
        return Math.min(1, (others + VARIED) / QUANTILES / VARIED);
    }

    /** Without the groups that are too small for a sparse measure or a rare outcome to be tested in. */
    public Cells sound(Binding value) {
        double informative = informative(value.field());
        double least = value.isShare()
                ? EXPECTED_ROWS / Math.min(share(), 1 - share())
                : informative < 1 ? TELLING_ROWS / informative : 0;
        return new Cells(rows.stream().filter(row -> count(row) >= least).toList(), keys);
    }

    /** An effect among these cells on the scale of the value, which may be a rare outcome. */
    public Effect scaled(Effect effect, Binding value) {
        return value.isShare() ? effect.onOutcome(share()) : effect;
    }

    private double share() {
        return grandMean() / PERCENT;
    }

    public double count(Row row) {
        return row.number(keys);
    }

    public double mean(Row row) {
        return row.number(keys + 1);
    }

    public double total() {
        return rows.stream().mapToDouble(this::count).sum();
    }

    private double grandMean() {
        return rows.stream().mapToDouble(row -> count(row) * mean(row)).sum() / total();
    }

    /** The sum of squares inside the cells. */
    public double within() {
        return rows.stream()
                .mapToDouble(row -> count(row) > 1 && Double.isFinite(row.number(keys + 2))
                        ? (count(row) - 1) * row.number(keys + 2)
                        : 0)
                .sum();
    }

    /** The sum of squares between all cells. */
    public double between() {
        return between(row -> row);
    }

    /** The sum of squares between the values of one key. */
    public double between(int key) {
        return between(row -> row.value(key));
    }

    public int levels(int key) {
        return (int) rows.stream().map(row -> row.value(key)).distinct().count();
    }

    /** The test that the cells differ. */
    public Effect difference() {
        return Effect.ofVariance(between(), rows.size() - 1.0, within(), total() - rows.size(), between() + within());
    }

    /** The test that the cells differ beyond what one key explains. */
    public Effect beyond(int key) {
        return Effect.ofVariance(
                between() - between(key),
                rows.size() - (double) levels(key),
                within(),
                total() - rows.size(),
                between() + within());
    }

    /** The test of the second of two keys, among the deviations from the means of the first. */
    public Effect secondWithinFirst() {
        Map<Object, double[]> first = sums(row -> row.value(0), this::mean);
        double explained = squares(
                sums(row -> row.value(1), row -> mean(row) - first.get(row.value(0))[1] / first.get(row.value(0))[0]));
        double left = between() + within() - between(0);
        return Effect.ofVariance(
                explained, levels(1) - 1.0, left - explained, total() - levels(0) - levels(1) + 1, left);
    }

    /** The test that the cells of one key differ in their sums, if their rows come at random. */
    public Effect totals() {
        double[] sums = rows.stream().mapToDouble(row -> count(row) * mean(row)).toArray();
        double noise = (between() + within() + total() * grandMean() * grandMean()) / rows.size();
        double chi = Math.pow(Statistics.deviation(sums), 2) * (rows.size() - 1) / noise;
        return new Effect(Effect.unevenness(sums), Effect.chiSquared(chi, rows.size() - 1.0));
    }

    private double between(Function<Row, Object> group) {
        double grand = grandMean();
        return squares(sums(group, row -> mean(row) - grand));
    }

    private static double squares(Map<Object, double[]> sums) {
        return sums.values().stream()
                .mapToDouble(sum -> sum[1] * sum[1] / sum[0])
                .sum();
    }

    /** The rows of each group, and their sum of a value. */
    private Map<Object, double[]> sums(Function<Row, Object> group, ToDoubleFunction<Row> value) {
        Map<Object, double[]> sums = new LinkedHashMap<>();
        for (Row row : rows) {
            double[] sum = sums.computeIfAbsent(group.apply(row), key -> new double[2]);
            sum[0] += count(row);
            sum[1] += count(row) * value.applyAsDouble(row);
        }
        return sums;
    }
}
