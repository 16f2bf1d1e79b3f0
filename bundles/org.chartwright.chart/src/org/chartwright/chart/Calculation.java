package org.chartwright.chart;

import java.util.Arrays;
import java.util.stream.IntStream;
import org.chartwright.core.Ids;
import org.chartwright.core.UsageException;
import org.chartwright.data.Aggregate;

/**
 * What a chart does to its aggregated values. The running total, the change and the index run along the positions, in
 * each series by itself. Later releases may add some.
 */
public enum Calculation {
    NONE,
    RUNNING_TOTAL,
    /** The difference from the position before. */
    CHANGE,
    /** With the first value as 100. */
    INDEX,
    /** The percentage of the total; with series, of the total at each position. */
    SHARE,
    /** The total since the year began. */
    YEAR_TO_DATE,
    /** The difference from the same time a year before. */
    CHANGE_ON_YEAR,
    /** That difference as a percentage. */
    GROWTH_ON_YEAR;

    private static final double PERCENT = 100;

    /** Whether it takes rows from before those that the chart shows. */
    public boolean looksBack() {
        return this == YEAR_TO_DATE || this == CHANGE_ON_YEAR || this == GROWTH_ON_YEAR;
    }

    /** Refuses what would mean nothing. */
    void check(Binding position, Binding value, boolean stacked) {
        if ((this == INDEX || this == GROWTH_ON_YEAR) && stacked) {
            throw new UsageException((this == INDEX ? "Indexes" : "Growth rates")
                    + " do not add up, so they cannot be stacked. Draw them as lines.");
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
        } else if (this != NONE && !looksBack() && values.length > 0) {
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
