package org.chartwright.data;

import java.math.BigDecimal;
import java.math.MathContext;
import java.math.RoundingMode;
import java.text.DecimalFormat;
import java.text.DecimalFormatSymbols;
import java.time.LocalDateTime;
import java.time.LocalTime;
import java.time.format.DateTimeFormatter;
import java.time.temporal.IsoFields;
import java.util.List;
import java.util.Locale;
import java.util.function.DoubleFunction;
import java.util.regex.Pattern;
import org.chartwright.core.UsageException;

/** Numbers and times as people read them. The machine's locale and time zone change nothing. */
public final class Formats {
    private static final List<String> MONTHS = List.of(
            "January",
            "February",
            "March",
            "April",
            "May",
            "June",
            "July",
            "August",
            "September",
            "October",
            "November",
            "December");
    private static final List<String> WEEKDAYS =
            List.of("Monday", "Tuesday", "Wednesday", "Thursday", "Friday", "Saturday", "Sunday");
    private static final List<String> DURATION_UNITS = List.of("s", "min", "h", "d");
    private static final List<String> SUFFIXES = List.of("", "k", "M", "B", "T");

    /** What makes a spreadsheet run a cell, also in full width and after spaces. A negative number is safe. */
    private static final Pattern RUNS = Pattern.compile("(?s)(?!-\\d+(\\.\\d+)?$)([\\t\\r]|\\s*[-=+@＝＋－＠]).*");

    private Formats() {}

    /** A text as a cell that no spreadsheet takes for a formula. */
    public static String inert(String text) {
        return RUNS.matcher(text).matches() ? "'" + text : text;
    }

    /** Three significant digits, but never fewer than the whole part has: 5,076 and 43.9 and 0.00123. */
    public static String number(double value) {
        return rounded(value, 3);
    }

    /** Enough digits for a tooltip: up to six significant, or the whole part. */
    public static String exact(double value) {
        return rounded(value, 6);
    }

    /** Like {@link #number}, with k, M, B or T from a hundred thousand on. */
    public static String compact(double value) {
        return compact(value, value);
    }

    /** The same for one of several numbers: thousands are shortened too if the largest is. */
    public static String compact(double value, double largest) {
        if (!Double.isFinite(value)
                || Math.abs(value) < (Math.abs(largest) < 1e5 ? 1e5 : 1e3)
                || Math.abs(value) >= 9.995e14) {
            return number(value);
        }
        double rounded = BigDecimal.valueOf(value).round(new MathContext(3)).doubleValue();
        int group = magnitude(rounded) / 3;
        return number(rounded / Math.pow(1000, group)) + SUFFIXES.get(group);
    }

    /** A tick of an axis whose ticks are {@code step} apart and reach {@code largest}: one precision for all. */
    public static String tick(double value, double step, double largest) {
        if (value == 0) {
            return "0";
        }
        if (largest >= 1e15 || largest < 1e-5) {
            return scientific(value, Math.max(1, magnitude(largest) - magnitude(step) + 1));
        }
        int group = largest >= 1e4 ? magnitude(largest) / 3 : 0;
        while (group > 0 && step / Math.pow(1000, group) < 0.1) {
            group--;
        }
        double scale = Math.pow(1000, group);
        return fixed(value / scale, Math.max(0, -magnitude(step / scale * 1.000001))) + SUFFIXES.get(group);
    }

    /** A fixed number of decimals, with grouped thousands. */
    public static String fixed(double value, int decimals) {
        return grouped(BigDecimal.valueOf(value).setScale(decimals, RoundingMode.HALF_UP));
    }

    /**
     * A user's way of writing numbers of a unit, such as "#,##0.00", "$0" or "0.0%". A percent sign multiplies by 100,
     * unless the unit is percent already.
     *
     * @throws UsageException if it is no such pattern
     */
    public static DoubleFunction<String> pattern(String pattern, String unit) {
        if (!pattern.matches("[^0-9#.,;'‰¤]*(#,#)?#*0(\\.0*#*)?[^0-9#.,;'‰¤E]*")
                || pattern.chars().filter(c -> c == '%').count() > 1) {
            throw new UsageException("format must be like #,##0.00 or $0 or 0.0%, not \"" + pattern + "\".");
        }
        double scale = pattern.contains("%") && unit.equals("%") ? 100 : 1;
        return value -> {
            DecimalFormat format = new DecimalFormat(pattern, DecimalFormatSymbols.getInstance(Locale.ROOT));
            format.setRoundingMode(RoundingMode.HALF_UP);
            String digits = format.format(BigDecimal.valueOf(Double.isFinite(value) ? Math.abs(value) / scale : 0));
            return !Double.isFinite(value) ? "–" : (value < 0 && !digits.equals(format.format(0)) ? "−" : "") + digits;
        };
    }

    /** All digits and no grouping, as a code or a file holds it. */
    public static String plain(double value) {
        return Double.isFinite(value)
                ? BigDecimal.valueOf(value).stripTrailingZeros().toPlainString()
                : "";
    }

    /** A share such as 0.437 as "44%". It never rounds to 0% or 100% what is not. */
    public static String percent(double share) {
        double size = Math.abs(share) * 100;
        if (size > 0 && size < 0.05) {
            return "under 0.1%";
        }
        if (size < 100 && size >= 99.95) {
            return "over 99.9%";
        }
        return fixed(share * 100, size > 0 && size < 1 || size >= 99.5 && size < 100 ? 1 : 0) + "%";
    }

    /** A formatted number with its unit: "$12", "12%", "12 g". */
    public static String withUnit(String number, String unit) {
        if (!unit.isEmpty()
                && Character.getType(unit.charAt(unit.length() - 1)) == Character.CURRENCY_SYMBOL
                && (unit.length() == 1 || unit.matches("(US|AU|CA|NZ|HK|[RACS])\\$"))) {
            return number.startsWith("−") ? "−" + unit + number.substring(1) : unit + number;
        }
        return unit.isEmpty() || unit.equals("%") ? number + unit : number + " " + unit;
    }

    /** A length of time in the unit s, min, h or d, by its two largest parts: "1 h 25 min". */
    public static String duration(double value, String unit) {
        int top = DURATION_UNITS.indexOf(unit);
        double seconds = Math.abs(value) * TimeUnit.LINEAR.get(top).seconds();
        if (!Double.isFinite(value) || value == 0) {
            return withUnit(number(value), unit);
        }
        // Hours stay hours in a column of hours, since 38 h of work are not 1 d 14 h.
        int large = Math.max(top, DURATION_UNITS.indexOf("h"));
        while (large > 0
                && seconds
                        < TimeUnit.LINEAR.get(large).seconds()
                                - TimeUnit.LINEAR.get(large - 1).seconds() / 2) {
            large--;
        }
        String sign = value < 0 ? "−" : "";
        if (large == 0) {
            return sign + number(seconds) + " s";
        }
        double small = TimeUnit.LINEAR.get(large - 1).seconds();
        long steps = Math.round(seconds / small);
        long inLarge = Math.round(TimeUnit.LINEAR.get(large).seconds() / small);
        return sign + number(steps / inLarge) + " " + DURATION_UNITS.get(large)
                + (steps % inLarge == 0 ? "" : " " + steps % inLarge + " " + DURATION_UNITS.get(large - 1));
    }

    /** "1 row", "1,200 rows". */
    public static String count(double count, String noun) {
        return number(count) + " " + noun + (count == 1 ? "" : "s");
    }

    /** "A", "A and B", "A, B and C". */
    public static String list(List<String> items) {
        int last = items.size() - 1;
        return last < 1
                ? String.join("", items)
                : String.join(", ", items.subList(0, last)) + " and " + items.get(last);
    }

    /** The text with its first letter in upper case. */
    public static String capitalise(String text) {
        return text.isEmpty() ? text : Character.toUpperCase(text.charAt(0)) + text.substring(1);
    }

    /** The group of a time under a unit: "2019", "Q2 2019", "Apr 2019", "30 Apr 2019", "April". */
    public static String time(double value, TimeUnit unit) {
        LocalDateTime time = TimeUnit.toDateTime(value);
        String month = MONTHS.get(time.getMonthValue() - 1).substring(0, 3) + " " + time.getYear();
        String day = time.getDayOfMonth() + " " + month;
        return switch (unit) {
            case YEAR -> String.valueOf(time.getYear());
            case QUARTER -> "Q" + time.get(IsoFields.QUARTER_OF_YEAR) + " " + time.getYear();
            case MONTH -> month;
            case WEEK ->
                "week " + time.get(IsoFields.WEEK_OF_WEEK_BASED_YEAR) + " of " + time.get(IsoFields.WEEK_BASED_YEAR);
            case DAY -> day;
            case HOUR, MINUTE, SECOND -> day + " " + time.toLocalTime();
            case HOUR_OF_DAY -> LocalTime.of((int) value, 0).toString();
            case WEEKDAY -> WEEKDAYS.get((int) value - 1);
            case MONTH_OF_YEAR -> MONTHS.get((int) value - 1);
        };
    }

    /** ISO 8601: a date, or a date and time if it is not midnight. */
    public static String iso(double value) {
        LocalDateTime time = TimeUnit.toDateTime(value);
        return time.toLocalTime().equals(LocalTime.MIDNIGHT)
                ? time.toLocalDate().toString()
                : DateTimeFormatter.ISO_LOCAL_DATE_TIME.format(time);
    }

    /** The power of ten of a number's first digit. Exact for powers of ten, where a logarithm may slip. */
    public static int magnitude(double value) {
        BigDecimal decimal = BigDecimal.valueOf(value);
        return value == 0 ? 0 : decimal.precision() - decimal.scale() - 1;
    }

    /** Ten to a power, as the nearest double. */
    public static double power(int exponent) {
        return Double.parseDouble("1e" + exponent);
    }

    private static String rounded(double value, int digits) {
        if (!Double.isFinite(value)) {
            return "–";
        }
        if (value != 0 && (Math.abs(value) >= 9.995e14 || Math.abs(value) < 1e-6)) {
            return scientific(value, digits);
        }
        int decimals = Math.max(0, digits - 1 - magnitude(value));
        return grouped(BigDecimal.valueOf(value)
                .setScale(decimals, RoundingMode.HALF_UP)
                .stripTrailingZeros());
    }

    private static String scientific(double value, int digits) {
        BigDecimal rounded =
                BigDecimal.valueOf(value).round(new MathContext(digits)).stripTrailingZeros();
        int exponent = rounded.precision() - rounded.scale() - 1;
        return (rounded.scaleByPowerOfTen(-exponent).toPlainString() + "e" + exponent).replace('-', '−');
    }

    private static String grouped(BigDecimal value) {
        StringBuilder digits = new StringBuilder(value.abs().toPlainString());
        int point = digits.indexOf(".");
        for (int i = (point < 0 ? digits.length() : point) - 3; i > 0; i -= 3) {
            digits.insert(i, ',');
        }
        return (value.signum() < 0 ? "−" : "") + digits;
    }
}
