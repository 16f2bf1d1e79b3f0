package org.chartwright.criteria.evidence;

import org.apache.commons.numbers.gamma.RegularizedBeta;
import org.apache.commons.numbers.gamma.RegularizedGamma;
import org.chartwright.recommend.Candidate;

/**
 * The outcome of a test.
 *
 * @param size from 0 to 1, on the scale of a correlation
 * @param p the chance of so large an effect in noise
 */
record Effect(double size, double p) {
    static final Effect NONE = new Effect(0, 1);

    /** The chance of any false finding in one table. */
    private static final double ALPHA = 0.005;
    /** Smaller effects are not worth a chart, however sure. */
    private static final double LEAST = 0.1;

    /** An F test of a sum of squares against the error, sized by omega squared as a share of the total. */
    static Effect ofVariance(double explained, double freedom, double error, double errorFreedom, double total) {
        if (!(freedom >= 1 && errorFreedom >= 1 && total > 0 && explained > 1e-12 * total)) {
            return NONE;
        }
        double noise = Math.max(0, error) / errorFreedom;
        double size = Math.sqrt(Math.min(1, Math.max(0, explained - freedom * noise) / (total + noise)));
        return new Effect(
                size,
                RegularizedBeta.value(
                        Math.max(0, error) / (Math.max(0, error) + explained), errorFreedom / 2, freedom / 2));
    }

    static Effect ofCorrelation(double r, double rows) {
        return Double.isNaN(r)
                ? NONE
                : new Effect(
                        Math.min(1, Math.abs(r)),
                        ofVariance(r * r, 1, 1 - r * r, rows - 2, 1).p());
    }

    static double chiSquared(double statistic, double freedom) {
        return freedom >= 1 && statistic > 0 && Double.isFinite(statistic)
                ? RegularizedGamma.Q.value(freedom / 2, statistic / 2)
                : 1;
    }

    /** Whether it is large enough, and survives Bonferroni's correction for all that was tried. */
    boolean holds(Candidate candidate) {
        return size >= LEAST && p * candidate.trials() <= ALPHA;
    }

    Effect times(double factor) {
        return new Effect(Math.min(1, size * factor), p);
    }
}
