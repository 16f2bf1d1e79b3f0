package org.chartwright.chart;

import java.util.Arrays;
import org.chartwright.data.Statistics;

/** Says how many rows an average needs behind it before it may be ranked or named. */
public final class Support {
    private static final int ENOUGH = 10;
    private static final int HANDFUL = 5;

    /** A period of a panel has this share of its usual members. */
    private static final double MEMBERS = 0.8;

    /** Handfuls are passed over if the other periods still hold this share of the rows. */
    private static final double BULK = 0.8;

    private static final double FEW = 0.2;

    private Support() {}

    /** Whether an average of so many rows says little of their group, whatever the other groups have. */
    public static boolean isHandful(double rows) {
        return rows < HANDFUL;
    }

    /** Whether nearly all rows are in handfuls. Then each group is a thing of its own, and no sample of something. */
    public static boolean areThings(double[] rows) {
        return Arrays.stream(rows).filter(count -> !isHandful(count)).sum()
                < FEW * Arrays.stream(rows).sum();
    }

    /** For one of some groups with these rows. None, unless there are both several such groups and smaller ones. */
    public static int ofGroup(double[] rows) {
        int least = Statistics.mean(rows) > ENOUGH * HANDFUL ? ENOUGH : HANDFUL;
        long enough = Arrays.stream(rows).filter(count -> count >= least).count();
        return enough < 2 || enough == rows.length || areThings(rows) ? 0 : least;
    }

    /** For one of some periods with these rows. */
    public static double ofPeriod(double[] rows) {
        boolean bulk = Arrays.stream(rows).filter(count -> count >= HANDFUL).sum()
                >= BULK * Arrays.stream(rows).sum();
        return Math.max(bulk ? HANDFUL : 0, Math.min(ENOUGH, usual(rows) / 2));
    }

    /** The same in a panel, whose rows are its members. This holds for totals too. */
    public static double ofMembers(double[] rows) {
        return MEMBERS * usual(rows);
    }

    private static double usual(double[] rows) {
        return Statistics.quantile(
                Arrays.stream(rows).filter(count -> count > 0).toArray(), 0.5);
    }
}
