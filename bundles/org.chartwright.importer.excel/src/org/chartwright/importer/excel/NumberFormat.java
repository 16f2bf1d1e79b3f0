package org.chartwright.importer.excel;

import java.math.BigDecimal;
import java.math.MathContext;
import java.time.Duration;
import java.time.LocalDate;
import java.time.LocalTime;
import java.time.format.DateTimeFormatter;
import java.util.Locale;
import java.util.Objects;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.chartwright.data.Formats;
import org.chartwright.data.TimeUnit;

/**
 * What a cell's number format says that its number means. Codes and built-in ids are those of ECMA-376, 18.8.30.
 *
 * @param padding the number of digits that the format fills up to with zeros
 */
record NumberFormat(Meaning meaning, String currency, int padding) {
    /** What a number stands for. */
    enum Meaning {
        NUMBER,
        PERCENT,
        DATE,
        CLOCK,
        DURATION
    }

    static final NumberFormat GENERAL = new NumberFormat(Meaning.NUMBER, "", 0);

    private static final Pattern CURRENCY =
            Pattern.compile("\\[\\$([^-\\]]+)|(?<!\\[)((?:US|AU|CA|NZ|HK|[RACS])?\\p{Sc})");

    /** A blank as wide as the next character, a filling with it, or what only marks a literal: 18.8.31. */
    private static final Pattern UNSEEN = Pattern.compile("[_*].|[\\\\\"]");

    private static final Pattern LITERALS = Pattern.compile(
            "\"[^\"]*\"|\\\\.|[_*].|\\[(?![hms]+\\])[^\\]]*\\]|general|standard|g/\\S+", Pattern.CASE_INSENSITIVE);

    /** Excel itself shows 15 digits, which hides binary noise such as 0.30000000000000004. */
    private static final MathContext SHOWN = new MathContext(15);

    private static final int LONGEST_PLAIN = 30;
    private static final int DAY_AFTER_9999 = 2_958_466;

    /** The 1900 system counts a 29 February 1900 that never was. */
    private static final int FALSE_LEAP_DAY = 60;

    /** A clock format on fewer days than this is on a sum of hours; on more, it hides a date. */
    private static final int LONGEST_HOURS = 3660;

    private static final long DAY_MILLIS = 86_400_000;

    /** A format that the file gives only by its id. Those from 27 on are East Asian and Thai. */
    static NumberFormat builtIn(int id) {
        Meaning meaning =
                switch (id) {
                    case 9, 10, 67, 68 -> Meaning.PERCENT;
                    case 18, 19, 20, 21, 32, 33, 75, 76 -> Meaning.CLOCK;
                    case 45, 46, 47, 78, 79, 80 -> Meaning.DURATION;
                    default ->
                        id >= 14 && id <= 22 || id >= 27 && id <= 36 || id >= 50 && id <= 58 || id >= 71 && id <= 81
                                ? Meaning.DATE
                                : Meaning.NUMBER;
                };
        return new NumberFormat(meaning, "", 0);
    }

    static NumberFormat of(String code) {
        String bare = LITERALS.matcher(code).replaceAll("").split(";", -1)[0].toLowerCase(Locale.ROOT);
        Matcher currency = CURRENCY.matcher(UNSEEN.matcher(code).replaceAll(""));
        String symbol = currency.find() ? Objects.toString(currency.group(1), currency.group(2)) : "";
        return new NumberFormat(
                meaning(bare),
                symbol.matches("(US|AU|CA|NZ|HK|[RACS])?\\p{Sc}|USD|EUR|GBP|CHF") ? symbol : "",
                bare.matches("0{2,}") ? bare.length() : 0);
    }

    private static Meaning meaning(String bare) {
        if (bare.contains("[")) {
            return Meaning.DURATION;
        }
        // An "m" is a month unless it stands with hours or seconds.
        if (bare.matches("(?s).*[yd].*|[^hs]*m[^hs]*")) {
            return Meaning.DATE;
        }
        if (bare.contains("h")) {
            return Meaning.CLOCK;
        }
        return bare.contains("s") ? Meaning.DURATION : bare.contains("%") ? Meaning.PERCENT : Meaning.NUMBER;
    }

    /** The value in the plain form that {@code Rows} asks of typed cells. */
    String write(double value, boolean from1904) {
        if (!Double.isFinite(value)) {
            return "#NUM!";
        }
        long millis = Math.round(value * DAY_MILLIS);
        boolean timed = meaning != Meaning.NUMBER && meaning != Meaning.PERCENT && Math.abs(value) < DAY_AFTER_9999;
        boolean inOneDay = millis >= 0 && millis < DAY_MILLIS;
        if (timed && inOneDay && (meaning == Meaning.CLOCK || meaning == Meaning.DATE && millis > 0 && !from1904)) {
            return DateTimeFormatter.ISO_LOCAL_TIME.format(LocalTime.MIDNIGHT.plus(Duration.ofMillis(millis)));
        }
        if (timed && (meaning == Meaning.DURATION || meaning == Meaning.CLOCK && value < LONGEST_HOURS)) {
            return Duration.ofMillis(millis).toString();
        }
        return timed ? date(value, from1904) : number(value);
    }

    /** LibreOffice writes dates before 1900 as negative days. */
    private static String date(double days, boolean from1904) {
        if (!from1904 && Math.floor(days) == FALSE_LEAP_DAY) {
            return "1900-02-29";
        }
        LocalDate zero = from1904
                ? LocalDate.of(1904, 1, 1)
                : LocalDate.of(1899, 12, days >= 0 && days < FALSE_LEAP_DAY ? 31 : 30);
        return Formats.iso(TimeUnit.toSeconds(zero.atStartOfDay()) + Math.round(days * DAY_MILLIS) / 1000.0);
    }

    private String number(double value) {
        BigDecimal number = BigDecimal.valueOf(value).round(SHOWN).stripTrailingZeros();
        if (Math.abs(number.precision() - number.scale()) > LONGEST_PLAIN) {
            return number.toString();
        }
        if (meaning == Meaning.PERCENT) {
            return number.movePointRight(2).toPlainString() + "%";
        }
        String digits = number.toPlainString();
        boolean padded = padding > digits.length() && number.signum() >= 0 && number.scale() <= 0;
        return currency + (padded ? "0".repeat(padding - digits.length()) : "") + digits;
    }
}
