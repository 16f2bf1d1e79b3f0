package org.chartwright.detectors.statistics;

import org.apache.commons.numbers.gamma.RegularizedBeta;
import org.apache.commons.numbers.gamma.RegularizedGamma;
import org.chartwright.data.Statistics;
import org.chartwright.recommend.Insight;
import org.chartwright.recommend.Question;

/**
 * The outcome of a test.
 *
 * @param size from 0 to 1, on the scale of a correlation
 * @param p the chance of so large an effect in noise
 */
public record Effect(double size, double p) {
    public static final Effect NONE = new Effect(0, 1);
    private static final double ROUNDING = 1e-12;
    /** An outcome is rare below this share of the rows. */
    private static final double RARE = 0.3;
    /** The most that the effect on a rare outcome is raised by, and to. */
    private static final double MOST_LIFT = 4;

    private static final double MOST_LIFTED = 0.45;

    /** An F test of a sum of squares against the error, sized by omega squared as a share of the total. */
    public static Effect ofVariance(double explained, double freedom, double error, double errorFreedom, double total) {
        if (!(freedom >= 1 && errorFreedom >= 1 && total > 0 && explained > ROUNDING * total)) {
            return NONE;
        }
        double noise = Math.max(0, error) / errorFreedom;
        double size = Math.sqrt(Math.min(1, Math.max(0, explained - freedom * noise) / (total + noise)));
        return new Effect(
                size,
                RegularizedBeta.value(
                        Math.max(0, error) / (Math.max(0, error) + explained), errorFreedom / 2, freedom / 2));
    }

    public static Effect ofCorrelation(double r, double rows) {
        return Double.isNaN(r)
                ? NONE
                : new Effect(
                        Math.min(1, Math.abs(r)),
                        ofVariance(r * r, 1, 1 - r * r, rows - 2, 1).p());
    }

    /** The chance of a chi-squared statistic or more. */
    public static double chiSquared(double statistic, double freedom) {
        return freedom >= 1 && statistic > 0 && Double.isFinite(statistic)
                ? RegularizedGamma.Q.value(freedom / 2, statistic / 2)
                : 1;
    }

    /** How unlike some values are, from 0 to 1: their standard deviation over their root mean square. */
    public static double unevenness(double[] values) {
        double deviation = Statistics.deviation(values);
        return deviation > 0 ? deviation / Math.hypot(deviation, Statistics.mean(values)) : 0;
    }

    public boolean holds(Question question) {
        return question.holds(size, p);
    }

    /** As an insight of a kind. */
    public Insight as(String kind, Question question) {
        return question.insight(kind, size, p);
    }

    public Effect times(double factor) {
        return new Effect(Math.min(1, size * factor), p);
    }

    /** With Bonferroni's correction for being the best of several. */
    public Effect bestOf(double tries) {
        return new Effect(size, Math.min(1, p * tries));
    }

    /** A correlation understates a difference in a rare outcome: 8% against 11% is a third more, but r is 0.05. */
    public Effect onOutcome(double share) {
        double rarer = Math.min(share, 1 - share);
        double lift = Math.min(MOST_LIFT, 2 * Math.sqrt(RARE * (1 - RARE) / (rarer * (1 - rarer))) - 1);
        return rarer < RARE ? new Effect(Math.max(size, Math.min(MOST_LIFTED, size * lift)), p) : this;
    }
}
