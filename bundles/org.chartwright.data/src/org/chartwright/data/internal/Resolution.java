package org.chartwright.data.internal;

import java.util.Arrays;
import org.chartwright.data.TimeUnit;

/** Finds the step of a series of times. */
final class Resolution {
    private Resolution() {}

    /** The coarsest unit that keeps the times apart and at whose start, or end, they all lie. */
    static TimeUnit of(double[] sorted) {
        double[] times = Arrays.stream(sorted).distinct().toArray();
        for (int i = TimeUnit.LINEAR.size() - 1; i > 0; i--) {
            if (fits(TimeUnit.LINEAR.get(i), times)) {
                return TimeUnit.LINEAR.get(i);
            }
        }
        return TimeUnit.SECOND;
    }

    private static boolean fits(TimeUnit unit, double[] times) {
        double day = TimeUnit.DAY.seconds();
        double previous = Double.NaN;
        for (double time : times) {
            double start = unit.of(time);
            // Within a day counts, because midnight in one zone is morning in another.
            boolean aligned = unit.seconds() >= day
                    ? time - start < day || unit.compareTo(TimeUnit.WEEK) > 0 && unit.plus(start, 1) - time <= day
                    : time == start;
            if (start == previous || !aligned) {
                return false;
            }
            previous = start;
        }
        return true;
    }
}
