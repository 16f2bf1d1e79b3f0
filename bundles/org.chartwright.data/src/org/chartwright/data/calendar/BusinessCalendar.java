package org.chartwright.data.calendar;

import java.time.DayOfWeek;
import java.time.Month;
import java.time.ZoneId;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.stream.Stream;
import org.chartwright.core.Ids;
import org.chartwright.core.UsageException;
import org.chartwright.data.Column;
import org.chartwright.data.Expr;
import org.chartwright.data.Field;
import org.chartwright.data.Formats;
import org.chartwright.data.Importers;
import org.chartwright.data.Notation;
import org.chartwright.data.Operation;
import org.chartwright.data.Source;
import org.chartwright.data.Table;
import org.chartwright.data.TimeUnit;

/**
 * Where a source's years and weeks begin, and whose clock its times are on. A period is known by its first moment.
 *
 * @param firstMonth of the fiscal year, which is named for the calendar year that it ends in
 */
public record BusinessCalendar(Month firstMonth, DayOfWeek firstDay, Optional<ZoneId> zone) {
    public static final String FISCAL_YEAR_START = "fiscal-year-start";
    public static final String WEEK_START = "week-start";
    public static final String TIME_ZONE = "time-zone";

    /** The options of a source that say so. Every importer takes them. */
    public static final List<Importers.Setting> SETTINGS = List.of(
            new Importers.Setting(
                    FISCAL_YEAR_START, "The month in which years and quarters begin, such as April or 4", List.of()),
            new Importers.Setting(WEEK_START, "The day on which weeks begin, such as Sunday", List.of()),
            new Importers.Setting(
                    TIME_ZONE,
                    "Show times, which are taken as UTC unless they say otherwise, in a zone such as Europe/Paris",
                    List.of()));

    private static final BusinessCalendar STANDARD =
            new BusinessCalendar(Month.JANUARY, DayOfWeek.MONDAY, Optional.empty());
    private static final int MONTHS = 12;
    private static final int MONTHS_IN_QUARTER = 3;
    private static final int DAYS = 7;
    private static final int WEEKS = 52;
    private static final int SHORTEST_NAME = 3;

    /** @throws UsageException if an option names no month, day or zone */
    public static BusinessCalendar of(Source source) {
        return new BusinessCalendar(
                source.option(FISCAL_YEAR_START)
                        .map(text -> text.strip().matches("0?[1-9]|1[0-2]")
                                ? Month.of(Integer.parseInt(text.strip()))
                                : named(Month.class, "month", text))
                        .orElse(Month.JANUARY),
                source.option(WEEK_START)
                        .map(text -> named(DayOfWeek.class, "day of the week", text))
                        .orElse(DayOfWeek.MONDAY),
                source.option(TIME_ZONE).map(ZoneShift::zone));
    }

    /** As far as a field's times are fine enough to be regrouped: a column of years has no fiscal years. */
    public static BusinessCalendar of(Table table, Field time) {
        BusinessCalendar stated = of(table.source());
        if (stated.equals(STANDARD) || time.kind() != Column.Kind.TIME || time.notation() != Notation.PLAIN) {
            return STANDARD;
        }
        boolean whole = stated.firstMonth.firstMonthOfQuarter() == stated.firstMonth;
        return new BusinessCalendar(
                time.resolution().compareTo(whole ? TimeUnit.QUARTER : TimeUnit.MONTH) <= 0
                        ? stated.firstMonth
                        : Month.JANUARY,
                time.resolution().compareTo(TimeUnit.DAY) <= 0 ? stated.firstDay : DayOfWeek.MONDAY,
                stated.zone);
    }

    private static <E extends Enum<E>> E named(Class<E> type, String what, String text) {
        String given = text.strip().toLowerCase(Locale.ROOT);
        return Ids.parse(
                type,
                what,
                Ids.all(type).stream()
                        .filter(name -> given.length() >= SHORTEST_NAME && name.startsWith(given))
                        .findFirst()
                        .orElse(text));
    }

    /** Whether its periods of a unit are not those of the ordinary calendar. */
    public boolean shifts(TimeUnit unit) {
        return unit == TimeUnit.WEEK
                ? firstDay != DayOfWeek.MONDAY
                : (unit == TimeUnit.QUARTER || unit == TimeUnit.YEAR) && firstMonth != Month.JANUARY;
    }

    /** The group of a time under a unit. */
    public double start(double time, TimeUnit unit) {
        if (!shifts(unit)) {
            return unit.of(time);
        }
        return unit == TimeUnit.WEEK
                ? unit.of(time + weekLead()) - weekLead()
                : TimeUnit.MONTH.plus(TimeUnit.MONTH.of(time), -(monthsIn(time) % months(unit)));
    }

    /** The same for an engine. */
    public Expr period(Expr time, TimeUnit unit) {
        if (!shifts(unit)) {
            return new Expr.Period(time, unit);
        }
        if (unit == TimeUnit.WEEK) {
            return Operation.SUBTRACT.of(new Expr.Period(Operation.ADD.of(time, weekLead()), unit), weekLead());
        }
        Expr months = Operation.ADD.of(new Expr.Period(time, TimeUnit.MONTH_OF_YEAR), MONTHS - firstMonth.getValue());
        Expr back = Operation.SUBTRACT.of(
                months,
                Operation.MULTIPLY.of(Operation.FLOOR.of(Operation.DIVIDE.of(months, months(unit))), months(unit)));
        // Months of average length, counted back from the middle of one, end well inside another.
        return new Expr.Period(
                Operation.ADD.of(
                        new Expr.Period(time, TimeUnit.MONTH),
                        Operation.MULTIPLY.of(Operation.SUBTRACT.of(0.5, back), TimeUnit.MONTH.seconds())),
                TimeUnit.MONTH);
    }

    /** The unit by which a key groups a time, in this calendar or the ordinary one. */
    public Optional<TimeUnit> unitOf(Expr key, Expr time) {
        return Stream.of(TimeUnit.values())
                .filter(unit -> key.equals(period(time, unit)) || key.equals(new Expr.Period(time, unit)))
                .findFirst();
    }

    /** A period as a label: "Apr 2019", "Q1 FY2020", "week of 7 Apr 2019". */
    public String label(double start, TimeUnit unit) {
        if (!shifts(unit)) {
            return Formats.time(start, unit);
        }
        String year = "FY" + (TimeUnit.toDateTime(start(start, TimeUnit.YEAR)).getYear() + 1);
        return unit == TimeUnit.WEEK
                ? "week of " + Formats.time(start, TimeUnit.DAY)
                : unit == TimeUnit.YEAR ? year : "Q" + (monthsIn(start) / MONTHS_IN_QUARTER + 1) + " " + year;
    }

    /** The first moment of the year that has a number as its name. */
    double startOfYear(int name) {
        return start(TimeUnit.startOfYear(name), TimeUnit.YEAR);
    }

    /** Where a group stands among those of its unit. Weekdays and months follow from the first. */
    public double place(double group, TimeUnit unit) {
        return unit == TimeUnit.WEEKDAY
                ? Math.floorMod((int) group - firstDay.getValue(), DAYS)
                : unit == TimeUnit.MONTH_OF_YEAR ? Math.floorMod((int) group - firstMonth.getValue(), MONTHS) : group;
    }

    /** The same date a year earlier, or for weeks the same weekday 52 weeks earlier. */
    public static double yearBefore(double time, TimeUnit unit) {
        return unit == TimeUnit.WEEK ? unit.plus(time, -WEEKS) : TimeUnit.YEAR.plus(time, -1);
    }

    /** The same for the end of a stretch of time, which still takes in the same last day. */
    public static double endOfYearBefore(double end, TimeUnit unit) {
        return unit == TimeUnit.WEEK || end != TimeUnit.DAY.of(end) || end == TimeUnit.MONTH.of(end)
                ? yearBefore(end, unit)
                : TimeUnit.DAY.plus(yearBefore(TimeUnit.DAY.plus(end, -1), unit), 1);
    }

    /** What a chart must say of its fiscal years. */
    public String fiscalNote() {
        return "Fiscal years begin in " + Formats.time(firstMonth.getValue(), TimeUnit.MONTH_OF_YEAR)
                + ", and are named for the year in which they end.";
    }

    private double weekLead() {
        return (DAYS + 1 - firstDay.getValue()) * TimeUnit.DAY.seconds();
    }

    private int monthsIn(double time) {
        return Math.floorMod(TimeUnit.toDateTime(time).getMonthValue() - firstMonth.getValue(), MONTHS);
    }

    private static int months(TimeUnit unit) {
        return unit == TimeUnit.YEAR ? MONTHS : MONTHS_IN_QUARTER;
    }
}
