package org.chartwright.recommend.internal;

/**
 * How two banded fields go together, from their contingency table. It sees any shape of relation.
 *
 * @param strength the contingency coefficient after taking off what chance gives, from 0 to 1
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
        double chi = -total;
        for (int r = 1; r < rows.length; r++) {
            for (int c = 1; c < width; c++) {
                double seen = cells[r * width + c];
                chi += seen > 0 ? seen * seen * total / (rows[r] * columns[c]) : 0;
            }
        }
        double freedom = (used(rows) - 1.0) * (used(columns) - 1);
        if (total == 0 || freedom <= 0) {
            return NONE;
        }
        double excess = Math.max(0, chi - freedom);
        return new Association(Math.sqrt(excess / (excess + total)), (chi - freedom) / Math.sqrt(2 * freedom));
    }

    private static int used(double[] margins) {
        int used = 0;
        for (double margin : margins) {
            used += margin > 0 ? 1 : 0;
        }
        return used;
    }
}
