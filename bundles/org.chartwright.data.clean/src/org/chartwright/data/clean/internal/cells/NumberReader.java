package org.chartwright.data.clean.internal.cells;

import java.util.Objects;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** Reads one number as people write it. */
public final class NumberReader {
    /** The decimal mark. */
    public enum Mark {
        POINT("\\.", ","),
        COMMA(",", "\\.");

        private final Pattern digits;

        Mark(String decimal, String group) {
            // Groups of three, or the Indian groups of two before a last three.
            digits = Pattern.compile("(\\d*|[1-9]\\d{0,2}([ '’" + group + "])\\d{3}(?:\\2\\d{3})*|[1-9]\\d?(?:" + group
                    + "\\d\\d)+" + (group.equals(",") ? ",\\d{3}" : "(?!)") + ")(?:" + decimal
                    + "(\\d*))?([eE][-+]?\\d{1,3})?");
        }
    }

    /** A value with what it was written with: "$", "%", "kg" or nothing. */
    public record Written(double value, String unit) {}

    private static final String CURRENCY =
            "(?:US|AU|CA|NZ|HK|[RACS])?\\p{Sc}|USD|EUR|GBP|CHF|JPY|CNY|INR|CAD|AUD|SEK|NOK|DKK|PLN|kr\\.?|zł|Kč";
    private static final Pattern PARTS = Pattern.compile("([-+]?) ?(" + CURRENCY
            + ")? ?([-+(]?) ?([\\d.,](?:[\\d.,' ’]*[\\d.,])?(?:[eE][-+]?\\d+)?)(\\)?) ?(" + CURRENCY
            + "|%|‰|°[CF]?|[kmc]m|[km]?g|m|lbs?|oz|m?[lL]|ms|min|h|[kMG]Wh?|mph|km/h|[kKMGT]B)?(-?)");
    /** Thousands, millions or billions: "$56.7M", "543.8K". Without a currency, a small "m" is a unit. */
    private static final Pattern SCALED = Pattern.compile(
            "(-?(?:" + CURRENCY + ") ?[\\d.,]*\\d|-?\\d{1,3}(?:[.,]\\d+)*(?= ?[kKMB]| ?bn)) ?([kKmMB]|bn)");

    /** A statement's credit or debit. */
    private static final Pattern SIDED = Pattern.compile("(?i)([^-−(]*[\\d\\p{Sc}]) ?(cr|dr|db)\\.?");

    /** Eurostat's flags, such as "e" for an estimate, follow a space in the order of the alphabet. */
    static final String FLAGS = " (?=[a-z])b?c?d?e?f?n?p?r?s?u?z?";

    private static final Pattern FLAGGED = Pattern.compile("(-?[\\d.,]*\\d)" + FLAGS);

    private static final int LONGEST = 400;

    private NumberReader() {}

    public static Optional<Written> read(String cell, Mark mark) {
        if (cell.length() > LONGEST) {
            return Optional.empty();
        }
        String text = cell.replace('−', '-').replace('–', '-');
        if (!text.isEmpty() && (Character.isLetter(text.charAt(text.length() - 1)) || text.endsWith("."))) {
            Matcher scaled = SCALED.matcher(text);
            if (scaled.matches()) {
                int power = 3
                        * (1
                                + "kmb"
                                        .indexOf(Character.toLowerCase(
                                                scaled.group(2).charAt(0))));
                return read(scaled.group(1) + "e" + power, mark);
            }
            Matcher sided = SIDED.matcher(text);
            if (sided.matches()) {
                return read((sided.group(2).equalsIgnoreCase("cr") ? "" : "-") + sided.group(1), mark);
            }
            Matcher flagged = FLAGGED.matcher(text);
            if (flagged.matches()) {
                return read(flagged.group(1), mark);
            }
        }
        boolean bracketed = text.startsWith("(") && text.endsWith(")");
        Matcher parts = PARTS.matcher(
                bracketed
                        ? text.substring(1, text.length() - 1).strip()
                        : text.startsWith("'") ? text.substring(1) : text);
        if (!parts.matches()
                || parts.group(3).equals("(") != parts.group(5).equals(")")
                || parts.group(2) != null && parts.group(6) != null) {
            return Optional.empty();
        }
        String signs = (bracketed ? "-" : "") + parts.group(1) + parts.group(3).replace('(', '-') + parts.group(7);
        Matcher digits = mark.digits.matcher(parts.group(4));
        if (signs.length() > 1 || !digits.matches()) {
            return Optional.empty();
        }
        StringBuilder plain = new StringBuilder();
        digits.group(1).chars().filter(Character::isDigit).forEach(plain::appendCodePoint);
        plain.append('.').append(Objects.toString(digits.group(3), ""));
        if (plain.length() == 1) {
            return Optional.empty();
        }
        double value = Double.parseDouble(signs + plain + Objects.toString(digits.group(4), ""));
        return Double.isFinite(value)
                ? Optional.of(new Written(
                        value + 0.0, Objects.toString(parts.group(2), Objects.toString(parts.group(6), ""))))
                : Optional.empty();
    }

    /** What a number's last letters do, besides naming a unit. */
    public enum Suffix {
        SCALE,
        SIDE,
        FLAG
    }

    public static Optional<Suffix> suffix(String number) {
        return Character.isDigit(number.charAt(number.length() - 1))
                ? Optional.empty()
                : SCALED.matcher(number).matches()
                        ? Optional.of(Suffix.SCALE)
                        : SIDED.matcher(number).matches()
                                ? Optional.of(Suffix.SIDE)
                                : Optional.of(Suffix.FLAG)
                                        .filter(any -> FLAGGED.matcher(number).matches());
    }
}
