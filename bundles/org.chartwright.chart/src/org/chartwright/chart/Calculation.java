package org.chartwright.chart;

import java.util.Arrays;
import java.util.stream.IntStream;
import org.chartwright.core.Ids;
import org.chartwright.core.UsageException;
import org.chartwright.data.Aggregate;

/**
 * What a chart does to its aggregated values. All but the share run along the positions, in each series by itself.
 * Later releases may add some.
 */
public enum Calculation {
    NONE,
    RUNNING_TOTAL,
    /** The difference from the position before. */
    CHANGE,
    /** With the first value as 100. */
    INDEX,
    /** The percentage of the total; with series, of the total at each position. */
    SHARE;

    private static final double PERCENT = 100;

    /** Refuses what would mean nothing. */
    void check(Binding position, Binding value, boolean stacked) {
        if (this == INDEX && stacked) {
            throw new UsageException("Indexes do not add up, so they cannot be stacked. Draw them as lines.");
        }
        if ((this == CHANGE || this == INDEX) && !position.isOrdered()) {
            throw new UsageException(Ids.of(this) + " needs an order to run along, and "
                    + position.field().name() + " has none.");
        }
        if ((this == RUNNING_TOTAL || this == SHARE) && !value.aggregate().addsUp()
                || this == RUNNING_TOTAL && value.aggregate() == Aggregate.LAST && position.isTime()) {
            throw new UsageException(Ids.of(this) + " needs a sum or a count, and this is the "
                    + Ids.of(value.aggregate()) + " of " + value.field().name() + ".");
        }
    }

    /**
     * Changes values by position and series in place.
     *
     * @param hidden the sum of the groups that are left out
     */
    void apply(double[][] values, double hidden) {
        if (this == SHARE) {
            double all =
                    hidden + Arrays.stream(values).mapToDouble(Calculation::sum).sum();
            for (double[] row : values) {
                double whole = row.length > 1 ? sum(row) : all;
                Arrays.setAll(row, s -> whole == 0 ? Double.NaN : PERCENT * row[s] / whole);
            }
        } else if (this != NONE && values.length > 0) {
            IntStream.range(0, values[0].length).forEach(s -> along(values, s));
        }
    }

    private void along(double[][] values, int s) {
        double kept = Double.NaN;
        for (double[] row : values) {
            double value = row[s];
            if (this == CHANGE) {
                row[s] = value - kept;
                kept = value;
            } else if (this == INDEX) {
                kept = Double.isNaN(kept) && value > 0 ? value : kept;
                row[s] = PERCENT * value / kept;
            } else {
                kept = Double.isNaN(kept) ? value : kept + (Double.isNaN(value) ? 0 : value);
                row[s] = kept;
            }
        }
    }

    private static double sum(double[] values) {
        return Arrays.stream(values).filter(Double::isFinite).sum();
    }
}
