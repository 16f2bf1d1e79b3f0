package org.chartwright.chart.internal.groups;

import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.chartwright.chart.Binding;
import org.chartwright.chart.Chart;
import org.chartwright.data.Aggregate;
import org.chartwright.data.Expr;
import org.chartwright.data.Field;
import org.chartwright.data.Measure;
import org.chartwright.data.Operation;
import org.chartwright.data.Row;
import org.chartwright.data.Statistics;
import org.chartwright.data.words.Lexicon;

/** The 95% confidence intervals of a grid of means or percentages. */
public record Intervals(
        double[][] means, double[][] counts, double[][] variances, boolean shares, double pooled, double freedom) {
    private static final double Z = 1.959964;
    private static final double[] T = {
        12.706205, 4.302653, 3.182446, 2.776445, 2.570582, 2.446912, 2.364624, 2.306004, 2.262157, 2.228139
    };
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
                ? Optional.of(new Intervals(means, counts, variances, shares, squares / freedom, freedom))
                : Optional.empty();
    }

    /** Whether a value has them: they are for plain means, which are no parts of a whole. */
    public static boolean suit(Chart chart, Binding value) {
        return value.aggregate() == Aggregate.MEAN
                && !chart.type().partWhole()
                && !value.isCalculated()
                && !value.groupsTwice();
    }

    /** The weight of a mean that is no ratio of its own. */
    private static Optional<Field> weight(Chart chart, Binding value) {
        return chart.weight().filter(any -> value.field().quantity().ratio().isEmpty());
    }

    /** How many cases a group's rows stand for: their counts, or under other weights Kish's (1965) effective number. */
    public static double cases(Chart chart, Binding value, double rows, Row row, int at) {
        return weight(chart, value)
                .map(weight -> weight.integral()
                                && Lexicon.FREQUENCY.in(weight.heading())
                                && !Lexicon.SAMPLING.in(weight.heading())
                        ? row.number(at)
                        : Math.pow(row.number(at), 2) / row.number(at + 1))
                .orElse(rows);
    }

    /** What {@link #variance} and {@link #cases} need of each group. */
    public static List<Measure> measures(Chart chart, Binding value) {
        if (weight(chart, value).isPresent()) {
            Expr weight = weight(chart, value).orElseThrow().expr();
            // About the field's median, so that large values keep their digits.
            Expr off = Operation.SUBTRACT.of(value.field().expr(), value.field().quantile(0.5));
            return Stream.of(
                            weight,
                            Operation.MULTIPLY.of(weight, weight),
                            Operation.MULTIPLY.of(weight, Operation.MULTIPLY.of(off, off)))
                    .map(Aggregate.SUM::of)
                    .toList();
        }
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
    public static double variance(Chart chart, Binding value, double mean, Row row, int at) {
        if (weight(chart, value).isPresent()) {
            double cases = cases(chart, value, 0, row, at);
            return Math.max(
                            0,
                            row.number(at + 2) / row.number(at)
                                    - Math.pow(mean - value.field().quantile(0.5), 2))
                    * cases
                    / (cases - 1);
        }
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

    /** Half of Student's interval. */
    private double student(double rows, double variance) {
        return rows < OWN_SPREAD
                ? quantile(freedom) * Math.sqrt(Math.max(pooled, Double.isNaN(variance) ? 0 : variance) / rows)
                : quantile(rows - 1) * Math.sqrt(variance / rows);
    }

    /**
     * The 97.5% point of Student's t: tabled for few degrees of freedom, and beyond by its Cornish-Fisher expansion.
     */
    private static double quantile(double degrees) {
        return degrees < T.length + 1
                ? T[Math.max(1, (int) (degrees + 1e-9)) - 1]
                : Z
                        + (Math.pow(Z, 3) + Z) / (4 * degrees)
                        + (5 * Math.pow(Z, 5) + 16 * Math.pow(Z, 3) + 3 * Z) / (96 * degrees * degrees)
                        + (3 * Math.pow(Z, 7) + 19 * Math.pow(Z, 5) + 17 * Math.pow(Z, 3) - 15 * Z)
                                / (384 * Math.pow(degrees, 3));
    }
}
