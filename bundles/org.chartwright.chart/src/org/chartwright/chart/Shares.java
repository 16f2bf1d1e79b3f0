package org.chartwright.chart;

import java.util.Arrays;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;

/** Recognises values that are already shares of a whole. */
public final class Shares {
    private Shares() {}

    /** Whether every row of values sums to 100, or every row to 1, within rounding. */
    public static boolean sumToWhole(double[][] rows) {
        return rows.length > 0
                && DoubleStream.of(100, 1)
                        .anyMatch(whole -> Arrays.stream(rows).allMatch(row -> {
                            double slack = whole * Math.min(0.02, 0.005 * row.length + 1e-9);
                            return Math.abs(Arrays.stream(row)
                                                    .filter(Double::isFinite)
                                                    .sum()
                                            - whole)
                                    <= slack;
                        }));
    }

    /** Whether the grid's series, or its positions if it has no series, are shares. */
    public static boolean areIn(Grid grid) {
        return sumToWhole(
                grid.split().isEmpty()
                        ? new double[][] {grid.line(0)}
                        : IntStream.range(0, grid.positions().size())
                                .mapToObj(p -> IntStream.range(0, grid.series().size())
                                        .mapToDouble(s -> grid.value(p, s))
                                        .toArray())
                                .toArray(double[][]::new));
    }
}
