package org.chartwright.data.calendar;

import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import org.chartwright.core.UsageException;
import org.chartwright.data.Column;
import org.chartwright.data.Condition;
import org.chartwright.data.Field;
import org.chartwright.data.Filter;
import org.chartwright.data.Formats;
import org.chartwright.data.Notation;
import org.chartwright.data.Operation;
import org.chartwright.data.Table;
import org.chartwright.data.TimeUnit;
import org.chartwright.data.internal.ProfiledTable;
import org.chartwright.data.model.FullNames;

/** What conditions on a field of times come to: their filter, their name, and the rows that they hide. */
public final class TimeConditions {
    private TimeConditions() {}

    static boolean isOn(Condition condition, Field time, Table table) {
        return FullNames.of(table, List.of()).of(condition.field()).equals(time.name());
    }

    private static List<NamedPeriods> named(Condition condition, Table table, List<Condition> beside) {
        Field time = table.field(condition.field());
        if (time.kind() != Column.Kind.TIME
                || time.notation() != Notation.PLAIN && !NamedPeriods.isRelative(condition)) {
            return List.of();
        }
        BusinessCalendar calendar = BusinessCalendar.of(table, time);
        List<NamedPeriods> named = condition.values().stream()
                .flatMap(value -> NamedPeriods.of(value, calendar, () -> Coverage.of(table, time, beside)).stream())
                .toList();
        if (!named.isEmpty()
                && (named.size() < condition.values().size()
                        || named.stream().map(NamedPeriods::unit).distinct().count() > 1)) {
            throw new UsageException("The times in the condition on " + time.name() + " must all be equally precise.");
        }
        return named;
    }

    /**
     * The filter of a condition that names periods in words.
     *
     * @param beside the conditions that are applied together with it
     */
    public static Optional<Filter> filter(Condition condition, Table table, List<Condition> beside) {
        List<NamedPeriods> named = named(condition, table, beside);
        return named.stream().findFirst().map(first -> {
            Field time = table.field(condition.field());
            List<Object> starts = named.stream()
                    .<Object>flatMap(periods -> periods.starts().stream())
                    .toList();
            return new Filter(
                    BusinessCalendar.of(table, time).period(time.expr(), first.unit()),
                    condition.test(),
                    switch (condition.test()) {
                        case BELOW, AT_LEAST -> starts.subList(0, 1);
                        case ABOVE, AT_MOST -> starts.subList(starts.size() - 1, starts.size());
                        default -> starts;
                    });
        });
    }

    /** A condition with its times as charts write them: "Nov 2019" for 2019-11, or for "last full month". */
    public static Condition worded(Condition condition, Table table) {
        return table.fields().stream()
                .filter(time -> time.kind() == Column.Kind.TIME
                        && time.notation() == Notation.PLAIN
                        && !condition.values().isEmpty()
                        && isOn(condition, time, table))
                .findFirst()
                .map(time -> worded(condition, table, time))
                .orElse(condition);
    }

    private static Condition worded(Condition condition, Table table, Field time) {
        BusinessCalendar calendar = BusinessCalendar.of(table, time);
        List<NamedPeriods> named = named(condition, table, List.of());
        Filter filter = condition.on(table);
        TimeUnit unit = calendar.unitOf(filter.value(), time.expr()).orElseThrow();
        boolean listed = condition.test() == Filter.Test.IN || condition.test() == Filter.Test.NOT_IN;
        return new Condition(
                condition.field(),
                condition.test(),
                listed && !named.isEmpty()
                        ? named.stream().map(periods -> periods.label(calendar)).toList()
                        : filter.operands().stream()
                                .map(start -> named.isEmpty()
                                        ? Formats.time((Double) start, unit)
                                        : calendar.label((Double) start, unit))
                                .toList());
    }

    /** The conditions that a table's rows meet on a time. */
    public static List<Condition> on(Table table, Field time) {
        return table.source().conditions().stream()
                .filter(condition -> !condition.values().isEmpty() && isOn(condition, time, table))
                .toList();
    }

    /** The unbroken run of periods that a table's conditions name for a time. Of several, the shortest. */
    public static Optional<NamedPeriods> period(Table table, Field time) {
        BusinessCalendar calendar = BusinessCalendar.of(table, time);
        return on(table, time).stream()
                .filter(condition -> condition.test() == Filter.Test.IN)
                .flatMap(condition -> {
                    Filter filter = condition.on(table);
                    List<Double> starts = filter.operands().stream()
                            .map(Double.class::cast)
                            .distinct()
                            .sorted()
                            .toList();
                    return calendar
                            .unitOf(filter.value(), time.expr())
                            .filter(unit -> !unit.isCyclic()
                                    && unit.plus(starts.get(0), starts.size() - 1) == starts.get(starts.size() - 1))
                            .map(unit -> new NamedPeriods(
                                    unit,
                                    starts,
                                    named(condition, table, List.of()).stream().anyMatch(NamedPeriods::running)))
                            .stream();
                })
                .min(Comparator.comparingDouble(
                        periods -> periods.end() - periods.starts().get(0)));
    }

    /** The table without them, for looking back before the times that it shows. */
    public static Table lifted(Table table, Field time) {
        List<Condition> lifted = on(table, time);
        return lifted.isEmpty()
                ? table
                : ((ProfiledTable) table).keeping(condition -> !lifted.contains(condition), false);
    }

    /** Their filters, moved a year back: by 52 weeks where weeks are compared, so that weekdays stay. */
    public static List<Filter> yearBefore(Table table, Field time, boolean byWeeks) {
        BusinessCalendar calendar = BusinessCalendar.of(table, time);
        return on(table, time).stream()
                .map(condition -> condition.on(table))
                .map(filter -> {
                    TimeUnit unit = calendar.unitOf(filter.value(), time.expr()).orElseThrow();
                    if (byWeeks) {
                        return new Filter(
                                calendar.period(
                                        Operation.SUBTRACT.of(
                                                time.expr(), BusinessCalendar.yearBefore(0, TimeUnit.WEEK)),
                                        unit),
                                filter.test(),
                                filter.operands());
                    }
                    double last =
                            (Double) filter.operands().get(filter.operands().size() - 1);
                    // Days move together, so that there are as many also across a 29 February.
                    return new Filter(
                            filter.value(),
                            filter.test(),
                            filter.operands().stream()
                                    .map(Double.class::cast)
                                    .<Object>map(start -> unit == TimeUnit.DAY
                                            ? start + BusinessCalendar.yearBefore(last, unit) - last
                                            : BusinessCalendar.yearBefore(start, unit))
                                    .toList());
                })
                .toList();
    }
}
