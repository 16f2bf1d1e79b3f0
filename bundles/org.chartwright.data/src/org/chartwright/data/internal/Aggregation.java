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
    private double[] arranged = {};
    private double[] sorted = {};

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

    double[] of(Measure.Statistic statistic, double[]... operands) {
        return compute(new Measure(statistic, List.of(), 0), List.of(operands));
    }

    /** The means where each row is itself the mean of so many values. */
    private double[] pooledMeans(double[] sizes, double[] means) {
        double[] totals = new double[groups];
        double[] pooled = new double[groups];
        for (int i = 0; i < rows.length; i++) {
            totals[ids[i]] += sizes[rows[i]];
        }
        // Parts that agree then give exactly their own mean, and so no variance.
        double[] least = of(Measure.Statistic.MIN, means);
        for (int i = 0; i < rows.length; i++) {
            int g = ids[i];
            pooled[g] += sizes[rows[i]] > 0 ? sizes[rows[i]] / totals[g] * (means[rows[i]] - least[g]) : 0;
        }
        Arrays.setAll(pooled, g -> least[g] + pooled[g]);
        return pooled;
    }

    /** The same for sample variances. */
    double[] pooledVariances(double[] sizes, double[] means, double[] variances) {
        double[] pooled = pooledMeans(sizes, means);
        double[] totals = new double[groups];
        double[] squares = new double[groups];
        for (int i = 0; i < rows.length; i++) {
            double size = sizes[rows[i]];
            double gap = means[rows[i]] - pooled[ids[i]];
            totals[ids[i]] += size;
            squares[ids[i]] += (size > 1 ? (size - 1) * variances[rows[i]] : 0) + (size > 0 ? size * gap * gap : 0);
        }
        Arrays.setAll(squares, g -> totals[g] > 1 ? squares[g] / (totals[g] - 1) : Double.NaN);
        return squares;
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
            case DISTINCT -> distinct(x, result);
            case QUANTILE -> quantiles(x, measure.fraction(), result);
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

    private void distinct(double[] x, double[] result) {
        int[] pairs = new Groups(ids, groups).split(Groups.of(x), rows).ids();
        boolean[] seen = new boolean[rows.length];
        for (int i = 0; i < rows.length; i++) {
            if (!seen[pairs[i]] && !Double.isNaN(x[rows[i]])) {
                seen[pairs[i]] = true;
                result[ids[i]]++;
            }
        }
    }

    /** Several quantiles of one value mostly come together, and share the sort. */
    private void quantiles(double[] x, double fraction, double[] result) {
        int[] starts = new int[groups + 1];
        for (int g = 0; g < groups; g++) {
            starts[g + 1] = starts[g] + (int) counts[g];
        }
        if (x != arranged) {
            arranged = x;
            sorted = new double[starts[groups]];
            int[] next = starts.clone();
            for (int i = 0; i < rows.length; i++) {
                if (!Double.isNaN(x[rows[i]])) {
                    sorted[next[ids[i]]++] = x[rows[i]];
                }
            }
            for (int g = 0; g < groups; g++) {
                Arrays.sort(sorted, starts[g], starts[g + 1]);
            }
        }
        Arrays.setAll(result, g -> quantile(sorted, starts[g], starts[g + 1], fraction));
    }
}
