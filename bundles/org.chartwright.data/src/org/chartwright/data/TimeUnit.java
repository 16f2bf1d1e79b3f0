package org.chartwright.data;

import java.time.LocalDate;
import java.time.LocalDateTime;
import java.time.ZoneOffset;
import java.time.temporal.ChronoUnit;
import java.time.temporal.IsoFields;
import java.time.temporal.TemporalUnit;
import java.util.List;
import org.chartwright.core.Ids;

/**
 * A way to group times. A linear unit gives the start of a period; weeks start on Monday. A cyclic unit gives a place
 * in a cycle: hours from 0, weekdays and months from 1.
 */
public enum TimeUnit {
    SECOND(1, ChronoUnit.SECONDS),
    MINUTE(60, ChronoUnit.MINUTES),
    HOUR(3600, ChronoUnit.HOURS),
    DAY(86_400, ChronoUnit.DAYS),
    WEEK(604_800, ChronoUnit.WEEKS),
    MONTH(2_629_746, ChronoUnit.MONTHS),
    QUARTER(7_889_238, IsoFields.QUARTER_YEARS),
    YEAR(31_556_952, ChronoUnit.YEARS),
    HOUR_OF_DAY(3600, ChronoUnit.HOURS),
    WEEKDAY(86_400, ChronoUnit.DAYS),
    MONTH_OF_YEAR(2_629_746, ChronoUnit.MONTHS);

    /** The linear units, finest first. */
    public static final List<TimeUnit> LINEAR = List.of(SECOND, MINUTE, HOUR, DAY, WEEK, MONTH, QUARTER, YEAR);

    private static final long FIRST_MONDAY = 4 * 86_400;

    private final long seconds;
    private final TemporalUnit unit;

    TimeUnit(long seconds, TemporalUnit unit) {
        this.seconds = seconds;
        this.unit = unit;
    }

    /** The average length of one step. */
    public double seconds() {
        return seconds;
    }

    public boolean isCyclic() {
        return compareTo(YEAR) > 0;
    }

    /** The linear unit that steps as this one does. */
    public TimeUnit linear() {
        return switch (this) {
            case HOUR_OF_DAY -> HOUR;
            case WEEKDAY -> DAY;
            case MONTH_OF_YEAR -> MONTH;
            default -> this;
        };
    }

    /** The group of a time. */
    public double of(double time) {
        long whole = (long) Math.floor(time);
        long day = Math.floorDiv(whole, DAY.seconds);
        return switch (this) {
            case SECOND, MINUTE, HOUR, DAY -> whole - Math.floorMod(whole, seconds);
            case WEEK -> whole - Math.floorMod(whole - FIRST_MONDAY, seconds);
            case MONTH -> (day - LocalDate.ofEpochDay(day).getDayOfMonth() + 1) * DAY.seconds;
            case QUARTER -> (day - LocalDate.ofEpochDay(day).get(IsoFields.DAY_OF_QUARTER) + 1) * DAY.seconds;
            case YEAR -> startOfYear(LocalDate.ofEpochDay(day).getYear());
            case HOUR_OF_DAY -> Math.floorDiv(whole - day * DAY.seconds, seconds);
            case WEEKDAY -> LocalDate.ofEpochDay(day).getDayOfWeek().getValue();
            case MONTH_OF_YEAR -> LocalDate.ofEpochDay(day).getMonthValue();
        };
    }

    /** The time a number of steps later. */
    public double plus(double time, long steps) {
        return toSeconds(toDateTime(time).plus(steps, unit));
    }

    /** The unit as a word in a title. */
    public String noun() {
        return Ids.of(this).replace('-', ' ');
    }

    public static double startOfYear(int year) {
        return toSeconds(LocalDate.of(year, 1, 1).atStartOfDay());
    }

    public static LocalDateTime toDateTime(double time) {
        long millis = Math.round(time * 1000);
        return LocalDateTime.ofEpochSecond(
                Math.floorDiv(millis, 1000), Math.floorMod(millis, 1000) * 1_000_000, ZoneOffset.UTC);
    }

    public static double toSeconds(LocalDateTime time) {
        return time.toEpochSecond(ZoneOffset.UTC) + time.getNano() / 1e9;
    }
}
