package org.chartwright.data.internal;

import java.util.Arrays;
import java.util.List;

/**
 * What is known of one column's values.
 *
 * @param rows of the table, missing values included
 * @param sorted the sample's numbers or times in order; empty for text
 * @param values the distinct values in order: all of them if {@code distinct} is at most {@link #MAX_LEVELS}, else the
 *     sample's
 */
record Stats(long rows, long missing, long distinct, double min, double max, double[] sorted, List<Object> values) {
    static final int MAX_LEVELS = 60;

    long present() {
        return rows - missing;
    }

    boolean integral() {
        for (double value : sorted) {
            if (value != Math.rint(value)) {
                return false;
            }
        }
        return min == Math.rint(min) && max == Math.rint(max);
    }

    double skew() {
        double mean = Arrays.stream(sorted).average().orElse(0);
        double squares = 0;
        double cubes = 0;
        for (double value : sorted) {
            double offset = value - mean;
            squares += offset * offset;
            cubes += offset * offset * offset;
        }
        return squares > 0 ? Math.sqrt(sorted.length) * cubes / Math.pow(squares, 1.5) : 0;
    }

    /** The statistics of several numeric columns taken as one. The distinct count is an estimate. */
    static Stats merge(List<Stats> parts) {
        double[] sorted = parts.stream()
                .flatMapToDouble(part -> Arrays.stream(part.sorted()))
                .sorted()
                .toArray();
        return new Stats(
                parts.stream().mapToLong(Stats::rows).sum(),
                parts.stream().mapToLong(Stats::missing).sum(),
                parts.stream().mapToLong(Stats::distinct).sum(),
                parts.stream()
                        .mapToDouble(Stats::min)
                        .filter(Double::isFinite)
                        .min()
                        .orElse(Double.NaN),
                parts.stream()
                        .mapToDouble(Stats::max)
                        .filter(Double::isFinite)
                        .max()
                        .orElse(Double.NaN),
                sorted,
                List.of());
    }
}
