package org.chartwright.data.internal;

import java.util.Arrays;
import java.util.List;
import org.chartwright.data.Measure;

/** Computes measures over grouped rows as SQL does: missing values are skipped, and nothing sums to missing. */
public final class Aggregation {
    private final int[] rows;
    private final int[] ids;
    private final int groups;
    private double[] summed = {};
    private double[] counts = {};
    private double[] sums = {};

    Aggregation(int[] rows, Groups groups) {
        this.rows = rows;
        this.ids = groups.ids();
        this.groups = groups.count();
    }

    /** Linear interpolation in a sorted range; NaN if it is empty. */
    public static double quantile(double[] sorted, int from, int to, double fraction) {
        if (from == to) {
            return Double.NaN;
        }
        double place = (to - from - 1) * fraction;
        int below = from + (int) place;
        return below + 1 < to
                ? sorted[below] + (place - (int) place) * (sorted[below + 1] - sorted[below])
                : sorted[below];
    }

    double[] compute(Measure measure, List<double[]> operands) {
        double[] result = new double[groups];
        if (operands.isEmpty()) {
            for (int id : ids) {
                result[id]++;
            }
            return result;
        }
        double[] x = operands.get(0);
        double[] y = operands.get(operands.size() - 1);
        // A mean and a variance of one value mostly come together, and share the pass.
        if (x != summed || y != x) {
            counts = new double[groups];
            sums = sums(x, y, counts);
            summed = y == x ? x : sums;
        }
        switch (measure.statistic()) {
            case SUM -> Arrays.setAll(result, g -> counts[g] > 0 ? sums[g] : Double.NaN);
            case MEAN -> Arrays.setAll(result, g -> sums[g] / counts[g]);
            case VARIANCE -> {
                double[] squares = products(x, x, sums, sums, counts, y);
                Arrays.setAll(result, g -> counts[g] > 1 ? squares[g] / (counts[g] - 1) : Double.NaN);
            }
            case CORRELATION -> {
                double[] ySums = sums(y, x, new double[groups]);
                double[] xy = products(x, y, sums, ySums, counts, y);
                double[] xx = products(x, x, sums, sums, counts, y);
                double[] yy = products(y, y, ySums, ySums, counts, x);
                Arrays.setAll(result, g -> xy[g] / Math.sqrt(xx[g] * yy[g]));
            }
            case RATIO -> {
                double[] below = sums(y, x, new double[groups]);
                Arrays.setAll(result, g -> sums[g] / below[g]);
            }
            case MIN, MAX -> extremes(x, measure.statistic() == Measure.Statistic.MIN, result);
            case LAST -> last(x, y, result);
            case DISTINCT, QUANTILE -> ordered(measure, x, counts, result);
            default -> System.arraycopy(counts, 0, result, 0, groups);
        }
        return result;
    }

    /** Sums and counts x over the rows that have the other value too. */
    private double[] sums(double[] x, double[] other, double[] counts) {
        double[] sums = new double[groups];
        for (int i = 0; i < rows.length; i++) {
            if (!Double.isNaN(x[rows[i]] + other[rows[i]])) {
                sums[ids[i]] += x[rows[i]];
                counts[ids[i]]++;
            }
        }
        return sums;
    }

    private double[] products(double[] x, double[] y, double[] xSums, double[] ySums, double[] counts, double[] other) {
        double[] products = new double[groups];
        double[] xMeans = new double[groups];
        double[] yMeans = new double[groups];
        for (int g = 0; g < groups; g++) {
            xMeans[g] = xSums[g] / counts[g];
            yMeans[g] = ySums[g] / counts[g];
        }
        for (int i = 0; i < rows.length; i++) {
            int g = ids[i];
            double product = (x[rows[i]] - xMeans[g]) * (y[rows[i]] - yMeans[g]);
            if (!Double.isNaN(product + other[rows[i]])) {
                products[g] += product;
            }
        }
        return products;
    }

    private void extremes(double[] x, boolean least, double[] result) {
        Arrays.fill(result, Double.NaN);
        for (int i = 0; i < rows.length; i++) {
            double value = x[rows[i]];
            if (Double.isNaN(result[ids[i]]) || (least ? value < result[ids[i]] : value > result[ids[i]])) {
                result[ids[i]] = value;
            }
        }
    }

    private void last(double[] x, double[] order, double[] result) {
        double[] latest = new double[groups];
        Arrays.fill(latest, Double.NEGATIVE_INFINITY);
        Arrays.fill(result, Double.NaN);
        for (int i = 0; i < rows.length; i++) {
            if (!Double.isNaN(x[rows[i]]) && order[rows[i]] > latest[ids[i]]) {
                latest[ids[i]] = order[rows[i]];
                result[ids[i]] = x[rows[i]];
            }
        }
    }

    private void ordered(Measure measure, double[] x, double[] counts, double[] result) {
        int[] starts = new int[groups + 1];
        for (int g = 0; g < groups; g++) {
            starts[g + 1] = starts[g] + (int) counts[g];
        }
        double[] sorted = new double[starts[groups]];
        int[] next = starts.clone();
        for (int i = 0; i < rows.length; i++) {
            if (!Double.isNaN(x[rows[i]])) {
                sorted[next[ids[i]]++] = x[rows[i]];
            }
        }
        for (int g = 0; g < groups; g++) {
            Arrays.sort(sorted, starts[g], starts[g + 1]);
            if (measure.statistic() == Measure.Statistic.QUANTILE) {
                result[g] = quantile(sorted, starts[g], starts[g + 1], measure.fraction());
            } else {
                for (int i = starts[g]; i < starts[g + 1]; i++) {
                    result[g] += i == starts[g] || sorted[i] != sorted[i - 1] ? 1 : 0;
                }
            }
        }
    }
}
