package org.chartwright.data;

import java.util.Arrays;
import org.chartwright.data.internal.Aggregation;

/** Statistics of numbers that are already in the heap, such as the results of a query. NaN is a missing value. */
public final class Statistics {
    private Statistics() {}

    /** Pearson's correlation over the places where both have a value; NaN if either does not vary. */
    public static double correlation(double[] x, double[] y) {
        double count = 0;
        double meanX = 0;
        double meanY = 0;
        double xx = 0;
        double yy = 0;
        double xy = 0;
        for (int i = 0; i < x.length; i++) {
            if (!Double.isNaN(x[i] + y[i])) {
                double dx = x[i] - meanX;
                double dy = y[i] - meanY;
                meanX += dx / ++count;
                meanY += dy / count;
                xx += dx * (x[i] - meanX);
                yy += dy * (y[i] - meanY);
                xy += dx * (y[i] - meanY);
            }
        }
        return xy / Math.sqrt(xx * yy);
    }

    public static double mean(double[] values) {
        return averagePower(values, 0, false, 0);
    }

    /** The sum of the finite values' distances from a centre, or of their squares, over their count less some. */
    private static double averagePower(double[] values, double centre, boolean squared, int lost) {
        double sum = 0;
        // Kahan's summation keeps what rounding takes off.
        double error = 0;
        int count = 0;
        for (double value : values) {
            if (Double.isFinite(value)) {
                double term = (squared ? (value - centre) * (value - centre) : value - centre) - error;
                double next = sum + term;
                error = Double.isFinite(next) ? next - sum - term : 0;
                sum = next;
                count++;
            }
        }
        return count > lost ? (sum - error) / (count - lost) : Double.NaN;
    }

    /** The sample standard deviation; NaN for fewer than two values. */
    public static double deviation(double[] values) {
        return Math.sqrt(averagePower(values, mean(values), true, 1));
    }

    /** A linearly interpolated quantile. */
    public static double quantile(double[] values, double fraction) {
        double[] sorted = new double[values.length];
        int count = 0;
        for (double value : values) {
            if (Double.isFinite(value)) {
                sorted[count++] = value;
            }
        }
        Arrays.sort(sorted, 0, count);
        return Aggregation.quantile(sorted, 0, count, fraction);
    }

    /** The index of the greatest value, the first of equals; −1 if there is none. */
    public static int highest(double[] values) {
        int best = -1;
        for (int i = 0; i < values.length; i++) {
            best = !Double.isNaN(values[i]) && (best < 0 || values[i] > values[best]) ? i : best;
        }
        return best;
    }

    /** The index of the least value, the first of equals; −1 if there is none. */
    public static int lowest(double[] values) {
        return highest(Arrays.stream(values).map(value -> -value).toArray());
    }
}
