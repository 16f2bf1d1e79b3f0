package org.chartwright.data.clean.internal;

import java.util.Objects;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** Reads one number as people write it. */
final class NumberReader {
    /** The decimal mark. */
    enum Mark {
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
    record Quantity(double value, String unit) {}

    private static final String CURRENCY =
            "(?:US|AU|CA|NZ|HK|[RACS])?\\p{Sc}|USD|EUR|GBP|CHF|JPY|CNY|INR|CAD|AUD|SEK|NOK|DKK|PLN|kr\\.?|zł|Kč";
    private static final Pattern PARTS = Pattern.compile("([-+]?) ?(" + CURRENCY
            + ")? ?([-+(]?) ?([\\d.,](?:[\\d.,' ’]*[\\d.,])?(?:[eE][-+]?\\d+)?)(\\)?) ?(" + CURRENCY
            + "|%|‰|°[CF]?|[kmc]m|[km]?g|m|lbs?|oz|m?[lL]|ms|min|h|[kMG]Wh?|mph|km/h|[kKMGT]B)?(-?)");
    /** Money in thousands, millions or billions: "$56.7M". Without a currency, the letter may be a unit. */
    private static final Pattern SCALED = Pattern.compile("(-?(?:" + CURRENCY + ") ?[\\d.,]*\\d) ?([kKmMB]|bn)");

    private static final int LONGEST = 400;

    private NumberReader() {}

    static Optional<Quantity> read(String cell, Mark mark) {
        if (cell.length() > LONGEST) {
            return Optional.empty();
        }
        String text = cell.replace('−', '-').replace('–', '-');
        Matcher scaled =
                text.isEmpty() || !Character.isLetter(text.charAt(text.length() - 1)) ? null : SCALED.matcher(text);
        if (scaled != null && scaled.matches()) {
            int power =
                    3 * (1 + "kmb".indexOf(Character.toLowerCase(scaled.group(2).charAt(0))));
            return read(scaled.group(1) + "e" + power, mark);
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
                ? Optional.of(new Quantity(
                        value + 0.0, Objects.toString(parts.group(2), Objects.toString(parts.group(6), ""))))
                : Optional.empty();
    }
}
