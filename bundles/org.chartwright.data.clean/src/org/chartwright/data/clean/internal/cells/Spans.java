package org.chartwright.data.clean.internal.cells;

import java.time.Duration;
import java.time.format.DateTimeParseException;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.chartwright.data.TimeUnit;

/** Reads durations and times of day. Which of the two "8:37" is, is left to the whole column. */
public final class Spans {
    /** What a cell's form allows. */
    public enum Form {
        /** A time of day, such as "6:30 PM". */
        CLOCK,
        /** A duration, such as "1 h 25 min". */
        LENGTH,
        /** Either, such as "08:37:12". */
        FULL,
        /** Such as "8:37": a time of day, hours and minutes, or minutes and seconds. */
        PAIR
    }

    /** A cell's seconds; those of a pair are as hours and minutes. */
    public record Span(double seconds, Form form) {}

    public static final double MINUTE = TimeUnit.MINUTE.seconds();
    public static final double HOUR = TimeUnit.HOUR.seconds();
    public static final double DAY = TimeUnit.DAY.seconds();

    private static final int LONGEST = 60;
    private static final int HALF_DAY = 12;
    private static final String AMOUNT = "(\\d{1,9}(?:[.,]\\d+)?)";
    private static final Pattern MERIDIEM =
            Pattern.compile("(?i)(0?\\d|1[0-2])(?:[:.]([0-5]\\d)(?::([0-5]\\d))?)? ?([ap])\\.? ?m\\.?");
    private static final Pattern COLONS = Pattern.compile(
            "(?i)(-)?(?:(\\d{1,6})(?: days?,? \\+?|d |\\.(?=\\d\\d:\\d\\d:)))?(\\d{1,6}):([0-5]\\d)(?::([0-5]\\d))?([.,]\\d{1,9})?( ?uhr| ?h)?");
    private static final Pattern WORDS = Pattern.compile("(?i)(-)?(?:" + AMOUNT + " ?(?:d|days?),? ?)?(?:" + AMOUNT
            + " ?(?:h|hrs?|hours?|std)\\.?,? ?(?:and )?)?(?:" + AMOUNT + " ?(?:m|mins?|minutes?)\\.?,? ?(?:and )?)?(?:"
            + AMOUNT + " ?(?:s|secs?|seconds?)\\.?)?");
    private static final Pattern FRENCH = Pattern.compile("(\\d{1,3}) ?h ?([0-5]\\d)");
    private static final Pattern ISO = Pattern.compile("-?P(\\d+D)?T[-\\d.HMS]+");

    private Spans() {}

    public static Optional<Span> read(String cell) {
        if (cell.length() < 2 || cell.length() > LONGEST || "0123456789-P".indexOf(cell.charAt(0)) < 0) {
            return Optional.empty();
        }
        Matcher parts = COLONS.matcher(FRENCH.matcher(cell).matches() ? cell.replaceFirst(" ?h ?", ":") + ":00" : cell);
        if (parts.matches()) {
            return Optional.of(colons(parts));
        }
        parts = MERIDIEM.matcher(cell);
        if (parts.matches()) {
            double hour = amount(parts, 1) % HALF_DAY + (parts.group(4).equalsIgnoreCase("p") ? HALF_DAY : 0);
            return Optional.of(new Span(hour * HOUR + amount(parts, 2) * MINUTE + amount(parts, 3), Form.CLOCK));
        }
        parts = WORDS.matcher(cell);
        // "30s" and "1980s" are decades far more often than seconds.
        if (parts.matches() && !cell.matches("\\d+0s")) {
            double seconds =
                    amount(parts, 2) * DAY + amount(parts, 3) * HOUR + amount(parts, 4) * MINUTE + amount(parts, 5);
            return Optional.of(new Span(parts.group(1) == null ? seconds : -seconds, Form.LENGTH));
        }
        try {
            return ISO.matcher(cell).matches()
                    ? Optional.of(new Span(Duration.parse(cell).toMillis() / 1000.0, Form.LENGTH))
                    : Optional.empty();
        } catch (DateTimeParseException | ArithmeticException e) {
            return Optional.empty();
        }
    }

    private static Span colons(Matcher parts) {
        boolean pair = parts.group(5) == null;
        double clock = amount(parts, 3) * HOUR + amount(parts, 4) * MINUTE + amount(parts, 5);
        boolean split = pair && parts.group(6) != null;
        double seconds = (split ? clock / MINUTE : clock) + amount(parts, 6);
        double days = amount(parts, 2) * DAY;
        if (parts.group(1) != null && parts.group(2) != null && parts.group().contains("day")) {
            // Python writes a negative length as whole days back and a time forward.
            return new Span(seconds - days, Form.LENGTH);
        }
        Form form =
                split || parts.group(2) != null ? Form.LENGTH : pair && parts.group(7) == null ? Form.PAIR : Form.FULL;
        return new Span((parts.group(1) == null ? 1 : -1) * (seconds + days), form);
    }

    private static double amount(Matcher parts, int group) {
        return parts.group(group) == null
                ? 0
                : Double.parseDouble(parts.group(group).replace(',', '.'));
    }
}
