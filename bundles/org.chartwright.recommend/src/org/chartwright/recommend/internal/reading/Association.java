package org.chartwright.recommend.internal.reading;

/**
 * How two banded fields go together, from their contingency table. It sees any shape of relation.
 *
 * @param strength from 0 to 1, less what chance gives: the correlation ratio of the ranks where a field has an order,
 *     and else Cramér's V
 * @param surprise how many standard deviations the chi-squared statistic lies above chance
 */
record Association(double strength, double surprise) {
    static final Association NONE = new Association(0, 0);

    static Association of(Sampled a, Sampled b) {
        // Row and column 0 take the missing values, which spares a test in the hot loop.
        int width = b.bandCount() + 1;
        int[] cells = new int[(a.bandCount() + 1) * width];
        byte[] first = a.bands();
        byte[] second = b.bands();
        for (int i = 0; i < first.length; i++) {
            cells[(first[i] + 1) * width + second[i] + 1]++;
        }
        double[] rows = new double[a.bandCount() + 1];
        double[] columns = new double[width];
        double total = 0;
        for (int r = 1; r < rows.length; r++) {
            for (int c = 1; c < width; c++) {
                rows[r] += cells[r * width + c];
                columns[c] += cells[r * width + c];
                total += cells[r * width + c];
            }
        }
        double[] rowRanks = Sampled.middles(rows);
        double[] columnRanks = Sampled.middles(columns);
        double[] rowSums = new double[rows.length];
        double[] columnSums = new double[width];
        double chi = -total;
        for (int r = 1; r < rows.length; r++) {
            for (int c = 1; c < width; c++) {
                double seen = cells[r * width + c];
                chi += seen > 0 ? seen * seen * total / (rows[r] * columns[c]) : 0;
                rowSums[r] += seen * (columnRanks[c] - total / 2);
                columnSums[c] += seen * (rowRanks[r] - total / 2);
            }
        }
        double freedom = (used(rows) - 1.0) * (used(columns) - 1);
        if (total == 0 || freedom <= 0) {
            return NONE;
        }
        double share = a.isOrdered() || b.isOrdered()
                ? Math.max(
                        b.isOrdered() ? explained(rows, rowSums, columns, columnRanks, total) : 0,
                        a.isOrdered() ? explained(columns, columnSums, rows, rowRanks, total) : 0)
                : (chi - freedom) / total / (Math.min(used(rows), used(columns)) - 1);
        // The table's own statistic spreads its power over every shape, so in few rows a plain shift shows sooner in
        // the ranks.
        double shift = Math.max(
                b.isOrdered() ? shift(explained(rows, rowSums, columns, columnRanks, total), used(rows), total) : 0,
                a.isOrdered() ? shift(explained(columns, columnSums, rows, rowRanks, total), used(columns), total) : 0);
        return new Association(
                Math.sqrt(Math.max(0, Math.min(1, share))), Math.max(shift, (chi - freedom) / Math.sqrt(2 * freedom)));
    }

    /** The adjusted share of the ranks' variance that lies between groups, given each group's sum of centred ranks. */
    private static double explained(double[] groups, double[] sums, double[] classes, double[] ranks, double total) {
        double between = 0;
        for (int g = 0; g < groups.length; g++) {
            between += groups[g] > 0 ? sums[g] * sums[g] / groups[g] : 0;
        }
        double all = 0;
        for (int c = 0; c < classes.length; c++) {
            all += classes[c] * (ranks[c] - total / 2) * (ranks[c] - total / 2);
        }
        // With hardly more rows than groups, any grouping explains everything.
        return total < 1.5 * used(groups) ? 0 : 1 - (1 - between / all) * (total - 1) / (total - used(groups));
    }

    /** Kruskal and Wallis's H from the adjusted share, as a normal deviate by Fisher's approximation. */
    private static double shift(double share, int groups, double total) {
        double h = total - 1 - (1 - share) * (total - groups);
        return Math.sqrt(2 * Math.max(0, h)) - Math.sqrt(2 * (groups - 1.0) - 1);
    }

    private static int used(double[] margins) {
        int used = 0;
        for (double margin : margins) {
            used += margin > 0 ? 1 : 0;
        }
        return used;
    }
}
