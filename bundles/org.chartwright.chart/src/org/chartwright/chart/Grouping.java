package org.chartwright.chart;

import java.util.Comparator;
import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import org.chartwright.data.Expr;
import org.chartwright.data.FieldType;
import org.chartwright.data.Filter;
import org.chartwright.data.Formats;
import org.chartwright.data.Measure;
import org.chartwright.data.Query;
import org.chartwright.data.Row;
import org.chartwright.scene.Datum;
import org.eclipse.jdt.annotation.Nullable;

/** The groups of a slot: all its values, or the largest ones and "Other". */
public final class Grouping {
    private final Binding binding;
    private final Optional<List<Object>> kept;

    private Grouping(Binding binding, Optional<List<Object>> kept) {
        this.binding = binding;
        this.kept = kept;
    }

    /**
     * At most {@code limit} groups, "Other" included. Times and bins are never cut. Groups are ranked by the chart's
     * value where that adds up or all have about as many rows, and otherwise by their number of rows.
     */
    public static Grouping of(Chart chart, Binding binding, int limit) {
        if (binding.is(FieldType.TEMPORAL) && binding.slot().role() != Slot.Role.SERIES
                || binding.is(FieldType.QUANTITATIVE)
                || binding.field().distinct() <= Math.max(2, limit)) {
            return new Grouping(binding, Optional.empty());
        }
        int most = Math.max(2, limit);
        Measure rank = chart.first(Slot.Role.VALUE)
                .filter(value -> value.aggregate().addsUp() || isBalanced(chart, binding, most))
                .map(Binding::measure)
                .orElse(Measure.ROWS);
        List<Row> top = chart.query(Query.of(List.of(binding.key()), List.of(rank))
                .where(chart.complete())
                .top(most + 1, 0));
        return new Grouping(
                binding,
                top.size() <= most
                        ? Optional.empty()
                        : Optional.of(top.stream()
                                .limit(most - 1L)
                                .map(row -> row.value(0))
                                .toList()));
    }

    private static boolean isBalanced(Chart chart, Binding binding, int most) {
        List<Row> fullest = chart.query(Query.of(List.of(binding.key()), List.of(Measure.ROWS))
                .where(chart.complete())
                .top(most + 1, 0));
        return fullest.isEmpty()
                || fullest.get(0).number(1)
                        <= 2.0 * chart.table().rows() / binding.field().distinct();
    }

    /** What to group by. Among complete rows, a missing key is "Other". */
    public Expr key() {
        return kept.<Expr>map(values -> new Expr.Keep(binding.key(), values)).orElse(binding.key());
    }

    /** The level of a key in a result. */
    public Level level(@Nullable Object key) {
        if (key != null) {
            return Level.of(binding, key);
        }
        List<Object> values = kept.orElse(List.of());
        String label = values.stream().anyMatch(value -> value.toString().equalsIgnoreCase("other"))
                ? "All the rest"
                : "Other";
        return new Level(
                Optional.empty(),
                label,
                new Datum(
                        List.of(Datum.Entry.of(binding.title(), label)),
                        List.of(new Filter(binding.key(), Filter.Test.NOT_IN, values))));
    }

    /** The levels that a column of a result holds: in their own order if they have one, else by name; "Other" last. */
    public List<Level> levels(List<Row> rows, int column) {
        List<Object> order = binding.is(FieldType.ORDINAL) ? binding.field().levels() : List.of();
        Set<Optional<Object>> keys = new HashSet<>();
        rows.forEach(row -> keys.add(row.find(column)));
        return keys.stream()
                .map(key -> key.isPresent() ? level(key.get()) : level(null))
                .sorted(Comparator.comparing(Level::isOther)
                        .thenComparing(level -> order.indexOf(level.value().orElse("")))
                        .thenComparing((a, b) ->
                                Row.compare(a.value().orElse(""), b.value().orElse(""))))
                .toList();
    }

    /** What the chart must say if some values were merged. */
    public Optional<String> note() {
        return kept.map(values -> "“" + level(null).label() + "” merges all but " + values.size() + " values of "
                + binding.field().phrase()
                + (binding.encoding().unit().isEmpty()
                        ? " (" + Formats.number(binding.field().distinct()) + " in all)."
                        : "."));
    }
}
