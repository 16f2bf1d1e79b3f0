package org.chartwright.data.calendar;

import java.util.List;
import java.util.Optional;
import org.chartwright.core.UsageException;
import org.chartwright.data.Column;
import org.chartwright.data.Condition;
import org.chartwright.data.Field;
import org.chartwright.data.Filter;
import org.chartwright.data.Formats;
import org.chartwright.data.Notation;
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

    /** The table without them, for looking back before the times that it shows. */
    public static Table lifted(Table table, Field time) {
        List<Condition> lifted = on(table, time);
        return lifted.isEmpty()
                ? table
                : ((ProfiledTable) table).keeping(condition -> !lifted.contains(condition), false);
    }

    /** Their filters, moved a year back. Weeks, and days if a chart goes by weeks, keep their weekdays. */
    public static List<Filter> yearBefore(Table table, Field time, boolean byWeeks) {
        BusinessCalendar calendar = BusinessCalendar.of(table, time);
        return on(table, time).stream()
                .map(condition -> condition.on(table))
                .map(filter -> {
                    TimeUnit unit = calendar.unitOf(filter.value(), time.expr()).orElseThrow();
                    TimeUnit step = byWeeks && unit.compareTo(TimeUnit.WEEK) < 0 ? TimeUnit.WEEK : unit;
                    return new Filter(
                            filter.value(),
                            filter.test(),
                            filter.operands().stream()
                                    .<Object>map(start -> BusinessCalendar.yearBefore((Double) start, step))
                                    .toList());
                })
                .toList();
    }
}
