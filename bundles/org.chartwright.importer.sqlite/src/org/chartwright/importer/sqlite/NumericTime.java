package org.chartwright.importer.sqlite;

import java.time.LocalDateTime;
import java.time.ZoneOffset;
import java.time.format.DateTimeFormatter;
import java.util.Optional;
import java.util.stream.Stream;

/** The ways in which programs keep a time in SQLite as a number, which has no type for one. */
enum NumericTime {
    JULIAN_DAYS("Julian days", 86_400, -2_440_587.5),
    SECONDS("seconds since 1970", 1, 0),
    MILLISECONDS("milliseconds since 1970", 1e-3, 0),
    MICROSECONDS("microseconds since 1970", 1e-6, 0);

    /** The years 1800 and 2200, and 1973, before which a count since 1970 could as well be in a finer unit. */
    private static final double FIRST = -5.4e9;

    private static final double LAST = 7.3e9;
    private static final double CLEAR = 1e8;
    private static final double MILLIS = 1000;

    final String words;
    private final double seconds;
    private final double shift;

    NumericTime(String words, double seconds, double shift) {
        this.words = words;
        this.seconds = seconds;
        this.shift = shift;
    }

    /**
     * The one that makes sense of a number. Programs that write to one column may each have their own.
     *
     * @param declared whether its type says that it holds times, and not only its name
     */
    static Optional<NumericTime> of(double number, boolean declared) {
        return Stream.of(values())
                .filter(form -> form.toSeconds(number) >= (declared || form == JULIAN_DAYS ? FIRST : CLEAR)
                        && form.toSeconds(number) <= LAST)
                .findFirst();
    }

    private double toSeconds(double number) {
        return (number + shift) * seconds;
    }

    /** In ISO 8601 and UTC, to the millisecond as SQLite has it. */
    String iso(double number) {
        return DateTimeFormatter.ISO_LOCAL_DATE_TIME.format(LocalDateTime.ofInstant(
                java.time.Instant.ofEpochMilli(Math.round(toSeconds(number) * MILLIS)), ZoneOffset.UTC));
    }
}
