package org.chartwright.data.clean.internal.cells;

import java.time.DateTimeException;
import java.time.Duration;
import java.time.LocalDate;
import java.time.LocalDateTime;
import java.time.YearMonth;
import java.time.temporal.ChronoField;
import java.time.temporal.IsoFields;
import java.util.Arrays;
import java.util.EnumMap;
import java.util.EnumSet;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import org.chartwright.data.calendar.Cycles;

/** Takes one date apart. Which part is the day is left to the whole column. */
public final class DateReader {
    /** The order of day, month and year. */
    public enum Order {
        DMY,
        MDY,
        YMD,
        YDM
    }

    /** How sure its form alone makes it a date. */
    public enum Form {
        CERTAIN,
        /** Such as 20190430 or 4.2019: a date if the whole column is. */
        LIKELY,
        /** Such as 190430 or 4/19: a date only if the column's name or the user says so. */
        POSSIBLE,
        /** Such as "30 April". */
        YEARLESS
    }

    /**
     * A cell that reads as a time in at least one order.
     *
     * @param readings the clock time under each order that gives a real one
     * @param offset seconds ahead of UTC, if the cell says
     */
    public record Written(Map<Order, LocalDateTime> readings, Form form, OptionalInt offset, boolean shortYear) {
        public boolean plausible(boolean named) {
            return named || form == Form.CERTAIN || form == Form.LIKELY;
        }
    }

    /** The year that dates without one get; it has a 29 February. */
    public static final int NO_YEAR = 2000;

    private static final Pattern SERIAL = Pattern.compile("(2[5-9]|[34]\\d)\\d{3}(\\.\\d+)?");
    private static final Pattern WEEKDAY = Pattern.compile("(?i)^(mon|tue|wed|thu|fri|sat|sun)[a-z]*\\.?,? ");
    private static final Pattern WEEK = Pattern.compile(
            "(?i)(\\d{4})[-/ ._]?(?:w|kw|cw|wk|week)[- ]?(\\d\\d?)(?:-([1-7]))?|(?:w|kw|cw|wk|week)[- ]?(\\d\\d?),?[-/ .](\\d{4})");
    private static final Pattern QUARTER =
            Pattern.compile("(?i)(\\d{4})[-/ ._]?q([1-4])|(?:q([1-4])[-/ ._]?|([1-4])q ?)'?(\\d{4}|\\d\\d)");
    private static final Pattern TOKENS = Pattern.compile(
            "(?i)(\\d+|\\p{L}{3,10})(?:st|nd|rd|th)?(?:[-/., '_]{1,3}(?:of |de )?|(?<=\\d)(?=\\p{L})|(?<=\\p{L})(?=\\d))(\\d+|\\p{L}{3,10})(?:st|nd|rd|th)?(?:(?:[-/., '_]{1,3}(?:de )?|(?<=\\d)(?=\\p{L})|(?<=\\p{L})(?=\\d))(\\d+))?\\.?");

    private DateReader() {}

    /** A date that its file types is in ISO 8601, and so reads alike in every order. */
    public static Optional<Written> split(Cell cell) {
        return split(cell.text()).map(written -> {
            if (!cell.typed()
                    || Cells.isNumber(cell.text())
                    || !written.readings().containsKey(Order.YMD)) {
                return written;
            }
            Map<Order, LocalDateTime> readings = new EnumMap<>(Order.class);
            EnumSet.allOf(Order.class)
                    .forEach(order -> readings.put(order, written.readings().get(Order.YMD)));
            return new Written(readings, written.form(), written.offset(), false);
        });
    }

    public static Optional<Written> split(String cell) {
        if (cell.length() < 3 || cell.length() > 100 || cell.chars().noneMatch(Character::isDigit)) {
            return Optional.empty();
        }
        if (isSerial(cell)) {
            LocalDateTime time =
                    LocalDateTime.of(1899, 12, 30, 0, 0).plusSeconds(Math.round(Double.parseDouble(cell) * 86_400));
            return written(
                    Arrays.stream(Order.values()).collect(Collectors.toMap(order -> order, order -> time)),
                    Form.POSSIBLE,
                    false);
        }
        String text = WEEKDAY.matcher(cell)
                .replaceFirst("")
                .replaceFirst("^(\\d{4})[年M](\\d\\d?)(?:月|$)", "$1-$2 ")
                .replace("日", "")
                // JavaScript names the zone again after its offset.
                .replaceFirst("(?<=\\d{4}) \\([\\p{L} ]+\\)$", "")
                .strip();
        try {
            Matcher clock = Clocks.CLOCK.matcher(text);
            if (!clock.matches()) {
                return date(text);
            }
            Duration time = Clocks.time(clock);
            OptionalInt offset = clock.group(7) == null
                    ? OptionalInt.empty()
                    : OptionalInt.of(Clocks.offset(clock.group(7).toLowerCase(Locale.ROOT)));
            return date(clock.group(1)).map(day -> {
                Map<Order, LocalDateTime> readings = new EnumMap<>(day.readings());
                readings.replaceAll((order, midnight) -> midnight.plus(time));
                return new Written(
                        readings, day.form() == Form.YEARLESS ? Form.YEARLESS : Form.CERTAIN, offset, day.shortYear());
            });
        } catch (DateTimeException | NumberFormatException e) {
            return Optional.empty();
        }
    }

    /** Whether it could be a spreadsheet's day number, from 1968 to 2036. */
    public static boolean isSerial(String cell) {
        return SERIAL.matcher(cell).matches();
    }

    private static Optional<Written> date(String text) {
        Matcher week = WEEK.matcher(text);
        if (week.matches()) {
            LocalDate fourth = LocalDate.of(Integer.parseInt(Objects.toString(week.group(1), week.group(5))), 1, 4);
            int number = Integer.parseInt(Objects.toString(week.group(2), week.group(4)));
            fourth.range(IsoFields.WEEK_OF_WEEK_BASED_YEAR).checkValidValue(number, IsoFields.WEEK_OF_WEEK_BASED_YEAR);
            return fixed(
                    fourth.plusWeeks(number - 1L)
                            .with(ChronoField.DAY_OF_WEEK, Integer.parseInt(Objects.toString(week.group(3), "1"))),
                    false);
        }
        Matcher quarter = QUARTER.matcher(text);
        if (quarter.matches()) {
            String year = Objects.toString(quarter.group(1), quarter.group(5));
            int number = Integer.parseInt(
                    Objects.toString(quarter.group(2), Objects.toString(quarter.group(3), quarter.group(4))));
            return fixed(LocalDate.of(year(year), 3 * number - 2, 1), year.length() == 2);
        }
        if (text.matches("\\d{4}|\\d{6}|\\d{8}")) {
            return compact(text);
        }
        Matcher tokens = TOKENS.matcher(text);
        if (!tokens.matches()) {
            return Optional.empty();
        }
        return tokens.group(3) == null
                ? twoParts(text, tokens.group(1), tokens.group(2))
                : threeParts(text, tokens.group(1), tokens.group(2), tokens.group(3));
    }

    private static Optional<Written> fixed(LocalDate day, boolean shortYear) {
        Map<Order, LocalDateTime> readings = new EnumMap<>(Order.class);
        EnumSet.allOf(Order.class).forEach(order -> readings.put(order, day.atStartOfDay()));
        return Optional.of(new Written(readings, Form.CERTAIN, OptionalInt.empty(), shortYear));
    }

    private static Optional<Written> compact(String digits) {
        Map<Order, LocalDateTime> readings = new EnumMap<>(Order.class);
        int length = digits.length();
        if (length == 4) {
            return Optional.empty();
        }
        boolean century = digits.matches("(19|20).*");
        if (century) {
            put(
                    readings,
                    Order.YMD,
                    digits.substring(0, 4),
                    digits.substring(4, 6),
                    length == 6 ? "1" : digits.substring(6));
        }
        Form form = readings.isEmpty() ? Form.POSSIBLE : Form.LIKELY;
        int year = length - 4;
        if (length == 6 && readings.isEmpty() || length == 8 && century) {
            put(
                    readings,
                    Order.YMD,
                    digits.substring(0, year),
                    digits.substring(year, year + 2),
                    digits.substring(year + 2));
            put(
                    readings,
                    Order.YDM,
                    digits.substring(0, year),
                    digits.substring(year + 2),
                    digits.substring(year, year + 2));
        }
        if (length == 6 && digits.matches("(0[1-9]|1[0-2])(19|20)\\d\\d")) {
            put(readings, Order.MDY, digits.substring(2), digits.substring(0, 2), "1");
            return written(Map.of(Order.MDY, readings.get(Order.MDY)), Form.POSSIBLE, false);
        }
        if (length == 6 && form == Form.POSSIBLE || digits.matches("....(19|20)..")) {
            put(readings, Order.DMY, digits.substring(4), digits.substring(2, 4), digits.substring(0, 2));
            put(readings, Order.MDY, digits.substring(4), digits.substring(0, 2), digits.substring(2, 4));
        }
        return written(readings, form, length == 6 && form == Form.POSSIBLE);
    }

    private static Optional<Written> threeParts(String text, String a, String b, String c) {
        Map<Order, LocalDateTime> readings = new EnumMap<>(Order.class);
        put(readings, Order.DMY, c, b, a);
        put(readings, Order.MDY, c, a, b);
        put(readings, Order.YMD, a, b, c);
        put(readings, Order.YDM, a, c, b);
        boolean shortYear = a.length() != 4 && c.length() != 4 || isWord(a) && c.length() != 4;
        boolean named = isWord(a) || isWord(b);
        // A named month leaves no doubt, and ISO 8601 next to none, so these mix with any other form.
        if (named && !shortYear && !readings.isEmpty()) {
            return fixed(
                    readings.getOrDefault(
                                    Order.YMD, readings.values().iterator().next())
                            .toLocalDate(),
                    false);
        }
        if (a.length() == 4 && text.charAt(4) == '-') {
            put(readings, Order.DMY, a, b, c);
            put(readings, Order.MDY, a, b, c);
        }
        boolean versionLike = shortYear && !named && text.matches("\\d\\.\\d+\\.\\d+|\\d+\\.\\d\\.\\d+|.*[ ,].*");
        return written(readings, versionLike ? Form.LIKELY : Form.CERTAIN, shortYear);
    }

    private static Optional<Written> twoParts(String text, String a, String b) {
        Map<Order, LocalDateTime> readings = new EnumMap<>(Order.class);
        boolean named = isWord(a) || isWord(b);
        boolean yearFirst = a.matches("\\d{4}");
        if (yearFirst || b.matches("\\d{4}")) {
            put(readings, Order.YMD, yearFirst ? a : b, yearFirst ? b : a, "1");
            if (readings.isEmpty()) {
                return Optional.empty();
            }
            boolean recent = (yearFirst ? a : b).matches("(19|20)..");
            Form form = named || recent && text.matches("\\d+[-/ ]\\d+")
                    ? Form.CERTAIN
                    : recent && (!yearFirst || b.length() == 2) ? Form.LIKELY : Form.POSSIBLE;
            return fixed(readings.get(Order.YMD).toLocalDate(), false)
                    .map(day -> new Written(day.readings(), form, day.offset(), false));
        }
        // "Jan-19" is how spreadsheets show a month; "Jan 19" and "19 Jan" are days.
        if (isWord(a) && text.matches("\\p{L}+(-|/| ?')\\d\\d")) {
            put(readings, Order.YMD, b, a, "1");
            return readings.isEmpty()
                    ? Optional.empty()
                    : fixed(readings.get(Order.YMD).toLocalDate(), true);
        }
        put(readings, Order.DMY, String.valueOf(NO_YEAR), b, a);
        put(readings, Order.MDY, String.valueOf(NO_YEAR), a, b);
        if (!named) {
            put(readings, Order.YMD, a, b, "1");
            put(readings, Order.YDM, b, a, "1");
        }
        return written(readings, Form.YEARLESS, false);
    }

    private static Optional<Written> written(Map<Order, LocalDateTime> readings, Form form, boolean shortYear) {
        return readings.isEmpty()
                ? Optional.empty()
                : Optional.of(new Written(readings, form, OptionalInt.empty(), shortYear));
    }

    private static void put(Map<Order, LocalDateTime> readings, Order order, String year, String month, String day) {
        if (isWord(year) || isWord(day) || day.length() > 2 || year.length() != 2 && year.length() != 4) {
            return;
        }
        int number = isWord(month) ? Cycles.month(month) : month.length() > 2 ? 0 : Integer.parseInt(month);
        if (number >= 1
                && number <= 12
                && year(year) >= 1000
                && YearMonth.of(year(year), number).isValidDay(Integer.parseInt(day))) {
            readings.put(
                    order,
                    LocalDate.of(year(year), number, Integer.parseInt(day)).atStartOfDay());
        }
    }

    private static boolean isWord(String token) {
        return !Character.isDigit(token.charAt(0));
    }

    /** Two digits mean 1950 to 2049, until the whole column says otherwise. */
    public static int year(String digits) {
        int year = Integer.parseInt(digits);
        return digits.length() == 2 ? year + (year < 50 ? 2000 : 1900) : year;
    }
}
