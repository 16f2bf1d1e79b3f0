package org.chartwright.detectors.statistics;

import java.util.Arrays;
import java.util.Comparator;
import java.util.DoubleSummaryStatistics;
import java.util.List;
import java.util.stream.Stream;
import org.chartwright.chart.Chart;
import org.chartwright.data.Expr;
import org.chartwright.data.Filter;
import org.chartwright.data.Measure;
import org.chartwright.data.Query;
import org.chartwright.data.Row;

/**
 * The correlation of two measures in each of some groups.
 *
 * @param groups each with its key, its rows and its correlation
 */
public record Correlations(List<Row> groups) {
    private static final int LEAST_ROWS = 8;
    private static final double NEARLY_ONE = 0.9999;
    /** Fisher's z has the variance 1 / (n − 3). */
    private static final int LOST = 3;

    /** The count of rows that have both, and their correlation. */
    public static Row overall(Chart chart, Expr a, Expr b) {
        List<Expr> pair =
                Stream.of(a, b).sorted(Comparator.comparing(Expr::toString)).toList();
        // Charts that drop no further rows share one query.
        boolean dropsRows = chart.bindings().stream()
                .skip(2)
                .anyMatch(binding -> !binding.countsRows() && binding.field().missing() > 0);
        Stream<Filter> drawn = dropsRows ? chart.complete().stream() : Stream.empty();
        return chart.query(Query.of(Measure.ROWS, Measure.of(Measure.Statistic.CORRELATION, pair.get(0), pair.get(1)))
                        .where(Stream.concat(pair.stream().map(Filter::present), drawn)
                                .toList()))
                .get(0);
    }

    /** In the groups that have enough rows. */
    public static Correlations within(Chart chart, Expr group, Expr a, Expr b) {
        return new Correlations(chart
                .query(Query.of(List.of(group), List.of(Measure.ROWS, Measure.of(Measure.Statistic.CORRELATION, a, b)))
                        .where(chart.complete()))
                .stream()
                .filter(row -> row.number(1) >= LEAST_ROWS && Double.isFinite(row.number(2)))
                .toList());
    }

    public double[] each() {
        return groups.stream().mapToDouble(row -> row.number(2)).toArray();
    }

    private double weight() {
        return groups.stream().mapToDouble(row -> row.number(1) - LOST).sum();
    }

    /** The groups' mean correlation, by Fisher's z. */
    public double pooled() {
        return Math.tanh(groups.stream()
                        .mapToDouble(row -> (row.number(1) - LOST) * fisher(row.number(2)))
                        .sum()
                / weight());
    }

    /** The test of the pooled correlation. */
    public Effect together() {
        return Effect.ofCorrelation(pooled(), weight() + LOST);
    }

    /** The test of one group's correlation. */
    public Effect of(int group) {
        return Effect.ofCorrelation(
                groups.get(group).number(2), groups.get(group).number(1));
    }

    /** The test that the groups' correlations differ. It is halved, since real tails are heavier than it assumes. */
    public Effect unlike() {
        double pooled = fisher(pooled());
        double chi = groups.stream()
                .mapToDouble(row -> (row.number(1) - LOST) * Math.pow(fisher(row.number(2)) - pooled, 2))
                .sum();
        DoubleSummaryStatistics range = Arrays.stream(each()).summaryStatistics();
        return groups.size() < 2
                ? Effect.NONE
                : new Effect((range.getMax() - range.getMin()) / 2, Effect.chiSquared(chi / 2, groups.size() - 1.0));
    }

    private static double fisher(double r) {
        double kept = Math.max(-NEARLY_ONE, Math.min(NEARLY_ONE, r));
        return Math.log((1 + kept) / (1 - kept)) / 2;
    }
}
