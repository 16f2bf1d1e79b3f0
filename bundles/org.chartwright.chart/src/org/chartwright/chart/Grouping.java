package org.chartwright.chart;

import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.DoubleSummaryStatistics;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.OptionalInt;
import java.util.Set;
import java.util.stream.Collectors;
import org.chartwright.chart.internal.groups.Shortlist;
import org.chartwright.chart.internal.spec.CommonOptions;
import org.chartwright.chart.internal.words.Titles;
import org.chartwright.data.Aggregate;
import org.chartwright.data.Expr;
import org.chartwright.data.FieldType;
import org.chartwright.data.Filter;
import org.chartwright.data.Formats;
import org.chartwright.data.Row;
import org.chartwright.scene.Datum;
import org.eclipse.jdt.annotation.Nullable;

/** The groups of a slot: all its values, or the largest ones and "Other". */
public final class Grouping {
    private static final double DWARFING = 2.5;

    private final Binding binding;
    private final Optional<List<Object>> kept;
    /** How many of those kept stand before "Other". */
    private final int before;

    private final boolean unsure;

    private Grouping(Binding binding, Optional<List<Object>> kept, int before, boolean unsure) {
        this.unsure = unsure;
        this.before = before;
        this.binding = binding;
        this.kept = kept;
    }

    /**
     * At most {@code room} groups, "Other" included. Times and bins are never cut. "Other" takes no group that the
     * chart points at, no loss and no extreme, unless that is only the end of a long tail or a handful of rows.
     */
    public static Grouping of(Chart chart, Binding binding, int room) {
        OptionalInt keep = CommonOptions.keep(chart, binding);
        if (keep.isPresent() && keep.getAsInt() < room) {
            Optional<List<Object>> largest = Shortlist.largest(chart.groupsOf(binding), binding, keep.getAsInt());
            return new Grouping(binding, largest, largest.map(List::size).orElse(0), false);
        }

        if (binding.is(FieldType.TEMPORAL) && binding.slot().role() != Slot.Role.SERIES
                || binding.is(FieldType.QUANTITATIVE)
                || binding.field().distinct() <= Math.max(2, room)) {
            return new Grouping(binding, Optional.empty(), 0, false);
        }
        if (chart.first(Slot.Role.VALUE)
                .filter(value -> value.slot().channel() == Channel.LABEL)
                .isPresent()) {
            // In a list of numbers, nothing would show the leap from one end to the other.
            Optional<List<Object>> largest = Shortlist.largest(chart.groupsOf(binding), binding, Math.max(2, room) - 1);
            return new Grouping(binding, largest, largest.map(List::size).orElse(0), false);
        }
        return Shortlist.of(chart.groupsOf(binding), binding, Math.max(2, room))
                .map(list -> new Grouping(binding, Optional.of(list.kept()), list.fromTop(), list.unsure()))
                .orElse(new Grouping(binding, Optional.empty(), 0, false));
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
        String merged = binding.chart()
                .first(Slot.Role.VALUE)
                .filter(value -> value.aggregate() != Aggregate.COUNT
                        && value.aggregate() != Aggregate.DISTINCT
                        && !value.encoding().calculation().looksBack()
                        && !binding.chart().type().partWhole())
                .map(value -> " (" + Titles.word(value.aggregate()) + ")")
                .orElse("");
        return new Level(
                Optional.empty(),
                label + merged,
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
                        .thenComparingDouble(level -> binding.is(FieldType.TEMPORAL)
                                ? binding.calendar().place(level.number(), binding.timeUnit())
                                : 0)
                        .thenComparing((a, b) ->
                                Row.compare(a.value().orElse(""), b.value().orElse(""))))
                .toList();
    }

    /** The total of "Other" in a result of one key, if it would squash the named groups and nobody asked for it. */
    OptionalDouble dwarfing(List<Row> rows) {
        Chart chart = binding.chart();
        boolean optional = kept.isPresent()
                && CommonOptions.get(chart, "other").equals("automatic")
                && CommonOptions.get(chart, "keep").isEmpty()
                && CommonOptions.get(chart, "facet").isEmpty()
                && !chart.type().partWhole()
                && chart.first(Slot.Role.SERIES).isEmpty();
        double largest = rows.stream()
                .filter(row -> row.find(0).isPresent())
                .mapToDouble(row -> Math.abs(row.number(1)))
                .max()
                .orElse(0);
        return rows.stream()
                .filter(row -> optional && row.find(0).isEmpty())
                .mapToDouble(row -> row.number(1))
                .filter(total -> largest > 0 && total > DWARFING * largest)
                .findFirst();
    }

    /** What the chart must say if it leaves that total out. */
    String note(String total) {
        return "Only " + kept.orElseThrow().size() + " values of "
                + binding.field().phrase() + " are shown" + (keepsLowerEnd() && before > 0 ? ", from both ends" : "")
                + "; the rest add up to " + total + ".";
    }

    boolean keepsLowerEnd() {
        return kept.filter(values -> before < values.size()).isPresent();
    }

    /** One label could not say how each of several values was merged. */
    boolean dropsOther() {
        Chart chart = binding.chart();
        return kept.isPresent()
                && binding.slot().role() == Slot.Role.POSITION
                && (CommonOptions.get(chart, "other").equals("off")
                        || chart.bindings(Slot.Role.VALUE).size() > 1);
    }

    /**
     * Unordered levels by the values of a result, largest first, with "Other" where it left a gap; or as the user asks.
     */
    List<Level> ordered(List<Level> levels, List<Row> rows, int column, int valueColumn) {
        Chart chart = binding.chart();
        boolean placed =
                binding.slot().role() == Slot.Role.POSITION && !binding.isTime() && !binding.is(FieldType.QUANTITATIVE);
        String sort = placed ? CommonOptions.get(chart, "sort") : "automatic";
        if (sort.equals("name") || (binding.isOrdered() || placed && areGrades(levels)) && sort.equals("automatic")) {
            return sort.equals("name")
                    ? levels.stream()
                            .sorted(Comparator.comparing(Level::isOther)
                                    .thenComparing(Level::label, String.CASE_INSENSITIVE_ORDER))
                            .toList()
                    : levels;
        }
        Map<Optional<Object>, DoubleSummaryStatistics> sizes = rows.stream()
                .collect(Collectors.groupingBy(
                        row -> row.find(column), Collectors.summarizingDouble(row -> row.number(valueColumn))));
        boolean sums = chart.first(Slot.Role.VALUE)
                .filter(value -> value.aggregate().addsUp())
                .isPresent();
        Map<Optional<Object>, Double> leading =
                placed && chart.showsShares() && valueColumn > 1 ? ofLargestSeries(rows, valueColumn) : Map.of();
        List<Level> sorted = new ArrayList<>(levels.stream()
                .filter(level -> !level.isOther() && sizes.containsKey(level.value()))
                .sorted(Comparator.comparingDouble(level -> -(!leading.isEmpty()
                        ? leading.getOrDefault(level.value(), 0.0)
                                / sizes.get(level.value()).getSum()
                        : sums
                                ? sizes.get(level.value()).getSum()
                                : sizes.get(level.value()).getAverage())))
                .toList());
        levels.stream()
                .filter(Level::isOther)
                .forEach(other -> sorted.add(placed ? Math.min(before, sorted.size()) : sorted.size(), other));
        if (sort.equals("ascending")) {
            Collections.reverse(sorted);
        }
        return List.copyOf(sorted);
    }

    /** What the largest series has at each position. Stacks of shares are ordered by that. */
    private static Map<Optional<Object>, Double> ofLargestSeries(List<Row> rows, int valueColumn) {
        Map<Optional<Object>, Double> totals = rows.stream()
                .collect(Collectors.groupingBy(
                        row -> row.find(1),
                        LinkedHashMap::new,
                        Collectors.summingDouble(row -> row.number(valueColumn))));
        return totals.entrySet().stream().max(Map.Entry.comparingByValue()).stream()
                .flatMap(largest -> rows.stream().filter(row -> row.find(1).equals(largest.getKey())))
                .collect(Collectors.toMap(row -> row.find(0), row -> row.number(valueColumn)));
    }

    /** Whether some levels are a run of letters, or one letter with digits, which are read in their order. */
    private static boolean areGrades(List<Level> levels) {
        List<String> labels = levels.stream().map(Level::label).toList();
        return labels.size() > 3
                && labels.stream().allMatch(label -> label.matches("[A-Z]\\d?"))
                && labels.get(labels.size() - 1).charAt(0) - labels.get(0).charAt(0) < labels.size();
    }

    /** What the chart must say if some values were merged. */
    public Optional<String> note() {
        return kept.map(values -> (dropsOther()
                        ? "Only "
                        : "“" + level(null).datum().entries().get(0).shown() + "” merges all but ")
                + values.size() + " values of " + binding.field().phrase()
                + (binding.encoding().unit().isEmpty()
                        ? " (" + Formats.number(binding.field().distinct()) + " in all)"
                        : "")
                + (dropsOther() ? " are shown." : ".") + (unsure ? " Groups with few rows are not ranked." : ""));
    }
}
