package org.chartwright.data;

import java.time.LocalDateTime;
import java.time.format.DateTimeFormatter;
import java.util.Locale;

/** How people write a column's numbers or times. Later releases may add constants. */
public enum Notation {
    PLAIN,
    /** A number in the unit s, min, h or d, written like "1 h 25 min". */
    DURATION,
    /** A time on 1 January 1970, of which only the clock counts. */
    TIME_OF_DAY,
    /** A year that ends in the next, such as "2003-04". It is stored as 1 January of the first. */
    SPLIT_YEAR,
    /** A year such as "FY2019", stored as its 1 January. */
    FISCAL_YEAR;

    private static final int CENTURY = 100;

    /** The group of a time under a unit. */
    public String time(double value, TimeUnit unit) {
        LocalDateTime time = TimeUnit.toDateTime(value);
        return switch (unit.isCyclic() ? PLAIN : this) {
            case TIME_OF_DAY -> time.toLocalTime().toString();
            case SPLIT_YEAR -> String.format(Locale.ROOT, "%d-%02d", time.getYear(), (time.getYear() + 1) % CENTURY);
            case FISCAL_YEAR -> "FY" + time.getYear();
            default -> Formats.time(value, unit);
        };
    }

    /** A time in ISO 8601. A time of day has no date. */
    public String iso(double value) {
        return this == TIME_OF_DAY
                ? DateTimeFormatter.ISO_LOCAL_TIME.format(TimeUnit.toDateTime(value))
                : Formats.iso(value);
    }
}
