package org.chartwright.criteria.evidence;

import java.util.Collections;
import java.util.EnumSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Stream;
import org.chartwright.chart.Binding;
import org.chartwright.chart.Chart;
import org.chartwright.chart.Task;
import org.chartwright.data.Expr;
import org.chartwright.data.Filter;
import org.chartwright.data.Measure;
import org.chartwright.data.Query;
import org.chartwright.data.Row;
import org.chartwright.recommend.Candidate;

/** Whether the mix of one grouping changes with another. */
final class Mixes {
    private static final Set<Task> TASKS = EnumSet.of(Task.PART_WHOLE, Task.COMPARE, Task.CORRELATION);
    private static final double LEAST_EXPECTED = 3;
    /** Among more values than this some always go together, and a chart can show few of them. */
    private static final int MANY = 24;

    private Mixes() {}

    static List<Signal> of(Candidate candidate, Binding across, Binding series) {
        if (Math.max(across.field().distinct(), series.field().distinct())
                > 0.5 * candidate.chart().table().rows()) {
            return List.of();
        }
        return List.of(Signal.relation(
                "association",
                TASKS,
                test(candidate.chart(), across.key(), series.key())
                        .times(
                                Math.max(
                                                        across.field().distinct(),
                                                        series.field().distinct())
                                                > MANY
                                        ? 0.5
                                        : 1),
                List.of(across, series),
                () -> Captions.mix(candidate.chart(), across, series)));
    }

    /**
     * Cramér's V with the bias taken off, and a G test. Rare values are left out, since they make the test too eager.
     */
    static Effect test(Chart chart, Expr first, Expr second) {
        boolean inOrder = first.toString().compareTo(second.toString()) < 0;
        List<Row> all = counts(chart, inOrder ? first : second, inOrder ? second : first);
        double least = Math.sqrt(LEAST_EXPECTED
                        * all.stream().mapToDouble(row -> row.number(2)).sum())
                / 3;
        Map<Object, Double> allRows = margin(all, 0);
        Map<Object, Double> allColumns = margin(all, 1);
        List<Row> cells = all.stream()
                .filter(row -> allRows.get(row.value(0)) >= least && allColumns.get(row.value(1)) >= least)
                .toList();
        Map<Object, Double> rows = margin(cells, 0);
        Map<Object, Double> columns = margin(cells, 1);
        double total = cells.stream().mapToDouble(row -> row.number(2)).sum();
        double chi = -total;
        double g = 0;
        for (Row cell : cells) {
            double expected = rows.get(cell.value(0)) * columns.get(cell.value(1)) / total;
            chi += cell.number(2) * cell.number(2) / expected;
            g += 2 * cell.number(2) * Math.log(cell.number(2) / expected);
        }
        int smaller = Math.min(rows.size(), columns.size());
        double freedom = (rows.size() - 1.0) * (columns.size() - 1);
        if (smaller < 2) {
            return Effect.NONE;
        }
        double v = Math.min(1, Math.sqrt(Math.max(0, chi - freedom) / total / Math.min(2, smaller - 1)));
        // V understates a difference in a rare outcome: 8% against 11% is a third more, but V is 0.05.
        double rarest = Stream.of(rows, columns)
                .filter(margin -> margin.size() == 2)
                .mapToDouble(margin -> Collections.min(margin.values()) / total)
                .min()
                .orElse(0.5);
        double lifted = rarest < 0.3 ? Math.min(0.3, v * Math.min(4, 0.8 / Math.sqrt(rarest * (1 - rarest)))) : 0;
        return new Effect(Math.max(v, lifted) * (smaller > 3 ? 0.8 : 1), Effect.chiSquared(Math.min(chi, g), freedom));
    }

    static List<Row> counts(Chart chart, Expr first, Expr second) {
        return chart.query(Query.of(List.of(first, second), List.of(Measure.ROWS))
                .where(Filter.present(first), Filter.present(second)));
    }

    static Map<Object, Double> margin(List<Row> cells, int key) {
        Map<Object, Double> sums = new LinkedHashMap<>();
        cells.forEach(row -> sums.merge(row.value(key), row.number(2), Double::sum));
        return sums;
    }
}
