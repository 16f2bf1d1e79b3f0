package org.chartwright.idiom.table;

import java.util.HashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.chartwright.chart.Binding;
import org.chartwright.chart.Calculation;
import org.chartwright.chart.Chart;
import org.chartwright.chart.Slot;
import org.chartwright.core.Ids;
import org.chartwright.core.UsageException;
import org.chartwright.data.Aggregate;
import org.chartwright.data.Expr;
import org.chartwright.data.Formats;
import org.chartwright.data.Measure;
import org.chartwright.data.Query;
import org.chartwright.data.Row;
import org.chartwright.data.calendar.BusinessCalendar;
import org.chartwright.data.calendar.Coverage;
import org.chartwright.scene.Datum;

/**
 * The numbers of a table. Each total is asked of the rows, so a ratio comes from its sums and a distinct count is not
 * added up.
 */
final class Pivot {
    private static final double PERCENT = 100;

    /**
     * Some members of the rows' fields, outermost first, and perhaps one of the columns. Fewer members mean a total.
     */
    record Place(List<Members.Member> path, Optional<Members.Member> column) {
        Datum datum() {
            return members().map(Members.Member::datum).reduce(new Datum(List.of(), List.of()), Datum::and);
        }

        private Stream<Members.Member> members() {
            return Stream.concat(path.stream(), column.stream());
        }

        private List<Optional<Object>> key() {
            return members().flatMap(member -> member.key().stream()).toList();
        }
    }

    private record Asked(Optional<Binding> value, int depth, boolean byColumn) {}

    final List<Members> rows;
    final Optional<Members> columns;
    private final Chart chart;
    private final Map<Asked, Map<List<Optional<Object>>, Double>> answers = new HashMap<>();
    private final Map<Integer, Map<List<Optional<Object>>, Set<List<Optional<Object>>>>> children = new HashMap<>();
    private final Map<Binding, Boolean> mixedSigns = new HashMap<>();
    private final Set<String> notes = new LinkedHashSet<>();

    Pivot(Chart chart, List<Members> rows, Optional<Members> columns) {
        this.chart = chart;
        this.rows = rows;
        this.columns = columns;
        Stream.concat(rows.stream(), columns.stream())
                .forEach(members -> members.note().ifPresent(notes::add));
        Binding first = chart.slot("value");
        for (Binding time : chart.bindings().stream().filter(Binding::isTime).toList()) {
            List<String> partial = DoubleStream.of(
                            time.field().min(), time.field().max())
                    .map(end -> BusinessCalendar.of(chart.table(), time.field()).start(end, time.timeUnit()))
                    .distinct()
                    .filter(start -> first.aggregate() != Aggregate.LAST
                            && !first.aggregate().isAverage()
                            && Coverage.isPartial(time.field(), time.timeUnit(), start))
                    .mapToObj(time::label)
                    .toList();
            if (!partial.isEmpty()) {
                notes.add("The data covers only part of " + Formats.list(partial) + ".");
            }
        }
        if (first.aggregate() == Aggregate.LAST) {
            notes.add("Each number is that of its own latest time, so a total may differ from the sum of its lines.");
        }
        for (Binding value : chart.bindings(Slot.Role.VALUE)) {
            Calculation calculation = value.encoding().calculation();
            if (value.isCalculated() && !calculation.looksBack() && calculation != Calculation.SHARE) {
                throw new UsageException(
                        Ids.of(calculation)
                                + " does not apply to a table. It takes share, year-to-date, change-on-year and growth-on-year.");
            }
            if (calculation == Calculation.SHARE
                    && !value.aggregate().addsUp()
                    && value.aggregate() != Aggregate.DISTINCT) {
                throw new UsageException("share needs a sum or a count, and this is the " + Ids.of(value.aggregate())
                        + " of " + value.field().name() + ".");
            }
        }
    }

    /** What was merged, and what the values that have been asked for must say. */
    List<String> notes() {
        return List.copyOf(notes);
    }

    /** The keys of the members under some others that have rows, or had them in the time that a value looks back to. */
    Set<List<Optional<Object>>> under(List<Members.Member> path) {
        int cut = Members.KEYS * path.size();
        return children.computeIfAbsent(
                        path.size(),
                        depth -> Stream.concat(
                                        Stream.of(Optional.<Binding>empty()),
                                        chart.bindings(Slot.Role.VALUE).stream()
                                                .filter(value -> value.encoding()
                                                        .calculation()
                                                        .looksBack())
                                                .map(Optional::of))
                                .flatMap(value -> answer(new Asked(value, depth + 1, false)).keySet().stream())
                                .collect(Collectors.groupingBy(
                                        key -> key.subList(0, cut),
                                        Collectors.mapping(key -> key.subList(cut, key.size()), Collectors.toSet()))))
                .getOrDefault(new Place(path, Optional.empty()).key(), Set.of());
    }

    /** NaN where there is none. A share is of the column's total. */
    double number(Binding value, Place place) {
        double plain = plain(value, place);
        if (value.encoding().calculation() != Calculation.SHARE) {
            return plain;
        }
        double whole = plain(value, new Place(List.of(), place.column()));
        boolean mixed = mixedSigns.computeIfAbsent(
                value,
                any -> answer(new Asked(Optional.of(value), rows.size(), columns.isPresent())).values().stream()
                        .anyMatch(part -> part < 0));
        if (mixed) {
            notes.add("No shares are given, since some parts are below zero.");
        }
        return whole > 0 && !mixed ? PERCENT * plain / whole : Double.NaN;
    }

    private double plain(Binding value, Place place) {
        return answer(new Asked(
                        Optional.of(value), place.path().size(), place.column().isPresent()))
                .getOrDefault(place.key(), Double.NaN);
    }

    private Map<List<Optional<Object>>, Double> answer(Asked asked) {
        return answers.computeIfAbsent(asked, any -> {
            List<Expr> keys = Stream.concat(
                            rows.stream().limit(asked.depth()), columns.filter(own -> asked.byColumn()).stream())
                    .flatMap(members -> members.keys().stream())
                    .toList();
            // Only the finest cells are noted, since the totals would say the same again.
            boolean finest = asked.depth() == rows.size() && asked.byColumn() == columns.isPresent();
            List<Row> found = asked.value()
                    .map(value -> value.grouped(keys, List.of(), finest ? notes::add : note -> {}))
                    .orElseGet(() -> chart.query(Query.of(keys, List.of(Measure.ROWS))));
            if (found.size() == Query.MAX_ROWS) {
                throw new UsageException("The table would have " + Formats.number(Query.MAX_ROWS)
                        + " cells or more, which is the limit. Keep fewer groups.");
            }
            if (finest && found.isEmpty()) {
                asked.value()
                        .ifPresent(value -> notes.add(
                                "The data has no rows from a year before, so " + value.phrase() + " is blank."));
            }
            return found.stream()
                    .collect(Collectors.toMap(
                            row -> IntStream.range(0, keys.size())
                                    .mapToObj(row::find)
                                    .toList(),
                            row -> row.number(keys.size())));
        });
    }
}
