package org.chartwright.chart.internal.groups;

import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import org.chartwright.chart.Binding;
import org.chartwright.data.Aggregate;
import org.chartwright.data.Measure;
import org.chartwright.data.Row;
import org.chartwright.data.Statistics;

/** The 95% confidence intervals of a grid of means or percentages. */
public record Intervals(double[][] means, double[][] counts, double[][] variances, boolean shares, double pooled) {
    private static final double Z = 1.959964;
    /** A smaller group's own spread is too unsure, and borrows that of all groups. */
    private static final int OWN_SPREAD = 5;

    private static final double PERCENT = 100;

    /** Nothing if no group has any spread, or most are single rows, whose values are exact. */
    public static Optional<Intervals> of(double[][] means, double[][] counts, double[][] variances, boolean shares) {
        double squares = 0;
        double freedom = 0;
        for (int p = 0; p < means.length; p++) {
            for (int s = 0; s < means[p].length; s++) {
                if (counts[p][s] > 1 && Double.isFinite(variances[p][s])) {
                    squares += (counts[p][s] - 1) * variances[p][s];
                    freedom += counts[p][s] - 1;
                }
            }
        }
        double[] sizes = Arrays.stream(counts)
                .flatMapToDouble(Arrays::stream)
                .filter(rows -> rows > 0)
                .toArray();
        return squares > 0 && Statistics.quantile(sizes, 0.5) > 1
                ? Optional.of(new Intervals(means, counts, variances, shares, squares / freedom))
                : Optional.empty();
    }

    /** What {@link #variance} needs of each group. */
    public static List<Measure> measures(Binding value) {
        return value.ratio()
                .map(parts -> List.of(
                        Measure.of(Measure.Statistic.VARIANCE, parts.numerator()),
                        Measure.of(Measure.Statistic.VARIANCE, parts.denominator()),
                        Measure.of(Measure.Statistic.CORRELATION, parts.numerator(), parts.denominator()),
                        Aggregate.MEAN.of(parts.denominator())))
                .orElseGet(() -> List.of(
                        Measure.of(Measure.Statistic.VARIANCE, value.field().expr())));
    }

    /** The variance of one row about a mean; for a ratio of sums, that of its linear approximation. */
    public static double variance(Binding value, double mean, Row row, int at) {
        if (value.ratio().isEmpty()) {
            return row.number(at);
        }
        double covariance =
                row.find(at + 2).isEmpty() ? 0 : row.number(at + 2) * Math.sqrt(row.number(at) * row.number(at + 1));
        return Math.max(0, row.number(at) - 2 * mean * covariance + mean * mean * row.number(at + 1))
                / Math.pow(row.number(at + 3), 2);
    }

    /** The lower end for the side −1, and the upper for 1. */
    public double end(int p, int s, int side) {
        double rows = counts[p][s];
        return rows <= (shares ? 0 : 1)
                ? means[p][s]
                : shares
                        ? wilson(means[p][s] / PERCENT, rows, side)
                        : means[p][s] + side * student(rows, variances[p][s]);
    }

    /** Wilson's (1927) interval. */
    private static double wilson(double share, double rows, int side) {
        double pull = Z * Z / rows;
        return PERCENT
                * (share + pull / 2 + side * Z * Math.sqrt(share * (1 - share) / rows + pull / (4 * rows)))
                / (1 + pull);
    }

    /** Half of Student's interval, with t from its Cornish-Fisher expansion. */
    private double student(double rows, double variance) {
        double freedom = rows - 1;
        return rows < OWN_SPREAD
                ? Z * Math.sqrt(Math.max(pooled, Double.isNaN(variance) ? 0 : variance) / rows)
                : (Z
                                + (Math.pow(Z, 3) + Z) / (4 * freedom)
                                + (5 * Math.pow(Z, 5) + 16 * Math.pow(Z, 3) + 3 * Z) / (96 * freedom * freedom))
                        * Math.sqrt(variance / rows);
    }
}
