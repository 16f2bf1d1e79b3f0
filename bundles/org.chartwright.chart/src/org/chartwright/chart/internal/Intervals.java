package org.chartwright.chart.internal;

/** 95% confidence intervals, each as its two ends. */
public final class Intervals {
    private static final double Z = 1.959964;
    /** A smaller group's own spread is too unsure, and borrows that of all groups. */
    private static final int OWN_SPREAD = 5;

    private static final double PERCENT = 100;

    private Intervals() {}

    /** Wilson's (1927) interval of a percentage. */
    public static double[] ofShare(double percent, double rows) {
        double share = percent / PERCENT;
        double pull = Z * Z / rows;
        double half = Z * Math.sqrt(share * (1 - share) / rows + pull / (4 * rows));
        return new double[] {
            PERCENT * (share + pull / 2 - half) / (1 + pull), PERCENT * (share + pull / 2 + half) / (1 + pull)
        };
    }

    /** Student's interval of a mean, with t from its Cornish-Fisher expansion. */
    public static double[] ofMean(double mean, double rows, double variance, double pooledVariance) {
        double freedom = rows - 1;
        double half = rows < OWN_SPREAD
                ? Z * Math.sqrt(Math.max(pooledVariance, Double.isNaN(variance) ? 0 : variance) / rows)
                : (Z
                                + (Math.pow(Z, 3) + Z) / (4 * freedom)
                                + (5 * Math.pow(Z, 5) + 16 * Math.pow(Z, 3) + 3 * Z) / (96 * freedom * freedom))
                        * Math.sqrt(variance / rows);
        return new double[] {mean - half, mean + half};
    }
}
