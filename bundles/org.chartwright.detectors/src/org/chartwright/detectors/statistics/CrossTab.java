package org.chartwright.detectors.statistics;

import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.chartwright.chart.Chart;
import org.chartwright.data.Expr;
import org.chartwright.data.Filter;
import org.chartwright.data.Measure;
import org.chartwright.data.Query;
import org.chartwright.data.Row;

/** The cases in each combination of two keys. A row of it is the two keys and their count. */
public record CrossTab(List<Row> cells) {
    /** A value is left out of the test if a cell of two such would expect fewer cases than this. */
    private static final double LEAST_EXPECTED = 1.0 / 3;

    /** Counts rows, or sums a column that says how many cases each stands for. */
    public static CrossTab of(Chart chart, Expr first, Expr second, Measure cases) {
        return new CrossTab(chart
                .query(Query.of(List.of(first, second), List.of(cases))
                        .where(Filter.present(first), Filter.present(second)))
                .stream()
                .filter(row -> row.number(2) > 0)
                .toList());
    }

    public double total() {
        return cells.stream().mapToDouble(row -> row.number(2)).sum();
    }

    /** The cases of each value of one key. */
    public Map<Object, Double> margin(int key) {
        Map<Object, Double> sums = new LinkedHashMap<>();
        cells.forEach(row -> sums.merge(row.value(key), row.number(2), Double::sum));
        return sums;
    }

    /**
     * Cramér's V with the bias taken off, and a G test. Rare values are left out, since they make the test too eager.
     */
    public Effect test() {
        double least = Math.sqrt(LEAST_EXPECTED * total());
        Map<Object, Double> rows = margin(0);
        Map<Object, Double> columns = margin(1);
        return new CrossTab(cells.stream()
                        .filter(row -> rows.get(row.value(0)) >= least && columns.get(row.value(1)) >= least)
                        .toList())
                .testAll();
    }

    private Effect testAll() {
        Map<Object, Double> rows = margin(0);
        Map<Object, Double> columns = margin(1);
        int smaller = Math.min(rows.size(), columns.size());
        if (smaller < 2) {
            return Effect.NONE;
        }
        double total = total();
        double chi = -total;
        double g = 0;
        for (Row cell : cells) {
            double expected = rows.get(cell.value(0)) * columns.get(cell.value(1)) / total;
            chi += cell.number(2) * cell.number(2) / expected;
            g += 2 * cell.number(2) * Math.log(cell.number(2) / expected);
        }
        double freedom = (rows.size() - 1.0) * (columns.size() - 1);
        Effect v = new Effect(
                Math.min(1, Math.sqrt(Math.max(0, chi - freedom) / total / Math.min(2, smaller - 1))),
                Effect.chiSquared(Math.min(chi, g), freedom));
        return columns.size() == 2 ? v.onOutcome(Collections.min(columns.values()) / total) : v;
    }
}
