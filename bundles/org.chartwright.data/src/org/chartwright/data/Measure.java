package org.chartwright.data;

import java.util.List;
import java.util.Optional;

/**
 * A number computed from a group of rows. Missing values are skipped.
 *
 * @param operands none for ROWS, two for CORRELATION, RATIO and LAST, else one; none if it has a first stage
 * @param fraction for QUANTILE, between 0 and 1
 * @param first what is computed for smaller groups first; the statistic is then of those results. A RATIO of a RATIO
 *     takes each of those groups' two values once
 */
public record Measure(Statistic statistic, List<Expr> operands, double fraction, Optional<Stage> first) {
    /** The number of rows. */
    public static final Measure ROWS = new Measure(Statistic.ROWS, List.of(), 0);

    /**
     * VARIANCE is the sample variance, QUANTILE interpolates linearly, CORRELATION is Pearson's, and RATIO is one sum
     * over another in the rows that have both. LAST is the value where a second one is greatest; it comes only from
     * {@link #then}.
     */
    public enum Statistic {
        ROWS,
        COUNT,
        DISTINCT,
        SUM,
        MEAN,
        MIN,
        MAX,
        VARIANCE,
        QUANTILE,
        CORRELATION,
        RATIO,
        LAST
    }

    /** A measure for each combination of some more keys. */
    public record Stage(Measure measure, List<Expr> keys) {
        public Stage {
            keys = List.copyOf(keys);
        }
    }

    public Measure {
        operands = List.copyOf(operands);
    }

    /** A measure of the rows themselves. */
    public Measure(Statistic statistic, List<Expr> operands, double fraction) {
        this(statistic, operands, fraction, Optional.empty());
    }

    public static Measure of(Statistic statistic, Expr... operands) {
        return new Measure(statistic, List.of(operands), 0);
    }

    public static Measure quantile(Expr value, double fraction) {
        return new Measure(Statistic.QUANTILE, List.of(value), fraction);
    }

    /**
     * Groups twice: this measure for each combination of some keys, and then an aggregate of the results. The last is
     * the result at the greatest value of the first key.
     */
    public Measure then(Aggregate aggregate, List<Expr> keys) {
        Measure outer = aggregate == Aggregate.LAST ? of(Statistic.LAST) : aggregate.of(keys.get(0));
        return new Measure(outer.statistic, List.of(), outer.fraction, Optional.of(new Stage(this, keys)));
    }
}
