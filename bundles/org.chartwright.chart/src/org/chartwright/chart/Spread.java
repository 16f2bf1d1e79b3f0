package org.chartwright.chart;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.stream.Collectors;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.chartwright.data.Aggregate;
import org.chartwright.data.Expr;
import org.chartwright.data.Measure;
import org.chartwright.data.Query;
import org.chartwright.data.Row;
import org.chartwright.scene.Datum;

/**
 * The distribution of a chart's first VARIABLE in one group of its POSITION.
 *
 * @param values the numbers named by {@link #NAMES}
 */
public record Spread(Level level, List<Double> values) {
    /** What the values are, in order. */
    public static final List<String> NAMES = List.of(
            "Lowest",
            "5th percentile",
            "Lower quartile",
            "Median",
            "Upper quartile",
            "95th percentile",
            "Highest",
            "Average",
            "Rows");

    /** One for each of at most {@code limit} groups; unordered ones come by their median, largest first. */
    public static List<Spread> of(Chart chart, int limit, Consumer<String> notes) {
        Binding variable = chart.first(Slot.Role.VARIABLE).orElseThrow();
        Expr value = variable.field().expr();
        Optional<Grouping> grouping =
                chart.first(Slot.Role.POSITION).map(binding -> Grouping.of(chart, binding, limit));
        List<Measure> measures = new ArrayList<>(
                List.of(Aggregate.MIN.of(value), Aggregate.MAX.of(value), Aggregate.MEAN.of(value), Measure.ROWS));
        measures.addAll(
                1,
                DoubleStream.of(0.05, 0.25, 0.5, 0.75, 0.95)
                        .mapToObj(fraction -> Measure.quantile(value, fraction))
                        .toList());
        List<Row> rows =
                chart.query(Query.of(grouping.map(Grouping::key).stream().toList(), measures)
                        .where(chart.complete()));
        List<Level> levels = grouping.map(groups -> groups.levels(rows, 0))
                .orElse(List.of(new Level(Optional.of(""), "", new Datum(List.of(), List.of()))));
        int keys = grouping.isPresent() ? 1 : 0;
        Map<Optional<Object>, Row> byKey = rows.stream()
                .collect(Collectors.toMap(row -> keys == 0 ? Optional.<Object>of("") : row.find(0), row -> row));
        List<Spread> spreads = new ArrayList<>(levels.stream()
                .map(level -> new Spread(
                        level,
                        IntStream.range(0, NAMES.size())
                                .mapToObj(i -> byKey.get(level.value()).number(keys + i))
                                .toList()))
                .toList());
        grouping.ifPresent(groups -> {
            List<Level> order = groups.ordered(levels, rows, 0, keys + 3);
            spreads.sort(Comparator.comparingInt(spread -> order.indexOf(spread.level())));
        });
        grouping.flatMap(Grouping::note).ifPresent(notes);
        chart.leftOut(spreads.stream()
                        .mapToDouble(spread -> spread.values().get(8))
                        .sum())
                .ifPresent(notes);
        return spreads;
    }
}
