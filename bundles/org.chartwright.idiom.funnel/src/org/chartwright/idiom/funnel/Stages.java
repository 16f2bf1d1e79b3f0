package org.chartwright.idiom.funnel;

import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import org.chartwright.chart.Binding;
import org.chartwright.chart.Chart;
import org.chartwright.chart.Claim;
import org.chartwright.chart.Grid;
import org.chartwright.data.Field;
import org.chartwright.data.Fold;

/**
 * The stages of a chart: in their own order if they have one, and else in that of their columns or their first rows.
 *
 * @param order the grid's positions
 */
record Stages(Grid grid, List<Integer> order) {
    static final int LEAST = 3;

    /** So many rows are read for the order of the stages. */
    private static final int ROWS_READ = 1000;

    static Stages of(Chart chart) {
        return chart.remember(Stages.class, () -> {
            Binding stage = chart.slot("stage");
            Grid grid = Grid.of(chart, stage.slot().comfortable(), 1);
            List<Object> listed = stage.isOrdered() || !chart.common("sort").equals("automatic")
                    ? List.of()
                    : listed(chart, stage.field());
            return new Stages(
                    grid,
                    IntStream.range(0, grid.positions().size())
                            .filter(p -> Double.isFinite(grid.value(p, 0)))
                            .boxed()
                            .sorted(Comparator.comparingInt(p -> grid.positions()
                                    .get(p)
                                    .value()
                                    .map(listed::indexOf)
                                    .filter(at -> at >= 0)
                                    .orElse(listed.size())))
                            .toList());
        });
    }

    private static List<Object> listed(Chart chart, Field stage) {
        Optional<Fold> fold = chart.spec().fold().filter(own -> own.key().equals(stage.name()));
        int column = chart.source().fields().stream().map(Field::name).toList().indexOf(stage.name());
        return fold.map(Fold::keys)
                .orElseGet(() -> column < 0
                        ? List.of()
                        : chart.source().page(List.of(), 0, ROWS_READ, chart.monitor()).stream()
                                .flatMap(row -> row.find(column).stream())
                                .distinct()
                                .toList());
    }

    int count() {
        return order.size();
    }

    Claim.Point point(int i) {
        return Claim.Point.of(grid, order.get(i), 0);
    }

    double value(int i) {
        return grid.value(order.get(i), 0);
    }

    /** The share of an earlier stage that reaches a later; NaN if the earlier has nothing. */
    double rate(int from, int to) {
        return value(from) > 0 && value(to) >= 0 && !point(to).first().isOther() ? value(to) / value(from) : Double.NaN;
    }

    boolean shrink() {
        return count() >= LEAST
                && IntStream.range(1, count()).allMatch(i -> rate(i - 1, i) <= 1)
                && rate(0, count() - 1) < 1;
    }
}
