package org.chartwright.data.calendar;

import static java.util.Objects.requireNonNull;

import java.util.List;
import java.util.Set;
import java.util.TreeSet;
import java.util.function.DoublePredicate;
import java.util.function.Predicate;
import java.util.stream.Collectors;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.chartwright.data.Aggregate;
import org.chartwright.data.Condition;
import org.chartwright.data.Expr;
import org.chartwright.data.Field;
import org.chartwright.data.Filter;
import org.chartwright.data.NoRowsException;
import org.chartwright.data.Query;
import org.chartwright.data.Row;
import org.chartwright.data.Statistics;
import org.chartwright.data.Table;
import org.chartwright.data.TimeUnit;
import org.chartwright.data.internal.ProfiledTable;
import org.eclipse.core.runtime.IProgressMonitor;
import org.eclipse.core.runtime.NullProgressMonitor;

/**
 * The stretch of time that a table's rows cover. A period can be full without a row on its last day: the shop may be
 * closed on Sundays, or sell only now and then.
 *
 * @param known no row would be expected between the last one and this time
 * @param usualGap how long the rows commonly pause, in seconds
 * @param hole the first and last day of a recent stretch without rows that is far longer than that; else empty
 */
public record Coverage(
        BusinessCalendar calendar, double first, double last, double known, double usualGap, List<Double> hole) {
    private static final double DAY = TimeUnit.DAY.seconds();
    private static final int DAYS_LOOKED_AT = 400;
    /** Fewer days than this do not show which weekdays are closed. */
    private static final int FEWEST_DAYS = 14;

    private static final double USUAL = 0.9;
    /** A hole lies in the last so many days, and is so many usual steps long. */
    private static final int RECENT_DAYS = 70;

    private static final int HOLE_STEPS = 7;
    /** The rows may start this far into a period that they cover. */
    private static final double LATE_START = 0.1;

    /**
     * Of all rows, as far as conditions on fixed dates keep them. So every chart of a table has the same last month.
     */
    public static Coverage of(Table table, Field time, List<Condition> further) {
        IProgressMonitor monitor = new NullProgressMonitor();
        Predicate<Condition> fixed =
                condition -> TimeConditions.isOn(condition, time, table) && !NamedPeriods.isRelative(condition);
        Table rows = ((ProfiledTable) table)
                .keeping(fixed, true)
                .where(further.stream().filter(fixed).toList(), monitor);
        Field own = rows.field(time.name());
        if (own.distinct() == 0) {
            throw new NoRowsException(time.name() + " has no value in any row, so it has no last date.");
        }
        BusinessCalendar calendar = BusinessCalendar.of(table, time);
        TimeUnit step = own.resolution();
        // Some dates of a finer field may by chance all be firsts of months.
        if (step.compareTo(TimeUnit.MONTH) >= 0
                && step == table.unfiltered().field(time.name()).resolution()) {
            return new Coverage(
                    calendar, step.of(own.min()), own.max(), step.plus(step.of(own.max()), 1), 0, List.of());
        }
        List<Row> days = rows.query(
                Query.of(List.of(new Expr.Period(own.expr(), TimeUnit.DAY)), List.of(Aggregate.MAX.of(own.expr())))
                        .where(Filter.of(own.expr(), Filter.Test.AT_LEAST, own.max() - DAYS_LOOKED_AT * DAY)),
                monitor);
        return daily(calendar, own, days);
    }

    private static Coverage daily(BusinessCalendar calendar, Field time, List<Row> rows) {
        TreeSet<Double> days = rows.stream().map(row -> row.number(0)).collect(Collectors.toCollection(TreeSet::new));
        Set<Double> weekdays = days.stream().map(TimeUnit.WEEKDAY::of).collect(Collectors.toSet());
        DoublePredicate open =
                day -> days.last() - days.first() < FEWEST_DAYS * DAY || weekdays.contains(TimeUnit.WEEKDAY.of(day));
        double[] pauses = days.tailSet(days.first(), false).stream()
                .mapToDouble(day -> DoubleStream.iterate(
                                requireNonNull(days.lower(day)) + DAY, at -> at < day, at -> at + DAY)
                        .filter(open)
                        .count())
                .toArray();
        long pause = pauses.length == 0 ? 0 : (long) Statistics.quantile(pauses, USUAL);
        DoublePredicate holiday = day -> {
            double before = TimeUnit.YEAR.plus(day, -1);
            return pause == 0
                    && before > days.first()
                    && day - days.last() <= 2 * DAY
                    && open.test(before)
                    && !days.contains(before);
        };
        double known = DoubleStream.iterate(days.last() + DAY, day -> day + DAY)
                .filter(open.and(holiday.negate()))
                .skip(pause)
                .findFirst()
                .orElseThrow();
        List<Double> all = List.copyOf(days);
        List<Double> hole = IntStream.range(0, pauses.length)
                .filter(i -> pauses.length >= FEWEST_DAYS
                        && pauses[i] >= HOLE_STEPS * (pause + 1)
                        && all.get(i + 1) > days.last() - RECENT_DAYS * DAY)
                .mapToObj(i -> List.of(all.get(i) + DAY, all.get(i + 1) - DAY))
                .reduce((earlier, later) -> later)
                .orElse(List.of());
        return new Coverage(calendar, time.min(), time.max(), known, pause * DAY, hole);
    }

    /** The start of the latest period that has all of its rows. */
    public double lastFull(TimeUnit unit) {
        double start = calendar.start(last, unit);
        // Times of day do not say whether more is to come.
        boolean running = unit == TimeUnit.DAY && last != start;
        return unit.plus(start, 1) <= known && !running ? start : unit.plus(start, -1);
    }

    /**
     * Up to when the rows are compared with those of an earlier time: the end of a period if it is full, or else of the
     * last day. Times of day end with the last row.
     */
    public double end(TimeUnit unit) {
        return Stream.of(unit, unit == TimeUnit.WEEK ? unit : TimeUnit.MONTH)
                .mapToDouble(each -> each.plus(lastFull(each), 1))
                .reduce(last == TimeUnit.DAY.of(last) ? last + DAY : Math.floor(last) + 1, Math::max);
    }

    /** Whether the rows reach back to the start of a period. */
    public boolean reaches(double start, TimeUnit unit) {
        return first - start <= Math.max(LATE_START * unit.seconds(), usualGap);
    }

    /** Whether a field's times start or end well inside a period. */
    public static boolean isPartial(Field time, TimeUnit unit, double start) {
        double end = unit.plus(start, 1);
        // Sparse events seldom fall on a period's very first day.
        double step =
                Math.max(time.resolution().seconds(), 3 * (time.max() - time.min()) / Math.max(1, time.distinct()));
        double uncovered = Math.max(0, time.min() - start)
                + Math.max(0, end - time.max() - time.resolution().seconds());
        return unit.compareTo(time.resolution()) > 0
                && uncovered > LATE_START * (end - start)
                && (uncovered > step
                        || time.distinct() * time.resolution().seconds() > 0.6 * (time.max() - time.min()));
    }
}
