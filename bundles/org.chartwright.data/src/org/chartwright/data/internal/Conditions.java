package org.chartwright.data.internal;

import java.math.BigDecimal;
import java.time.LocalDateTime;
import java.time.format.DateTimeParseException;
import java.util.EnumSet;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import org.chartwright.core.UsageException;
import org.chartwright.data.Column;
import org.chartwright.data.Condition;
import org.chartwright.data.Expr;
import org.chartwright.data.Field;
import org.chartwright.data.FieldType;
import org.chartwright.data.Filter;
import org.chartwright.data.Notation;
import org.chartwright.data.TimeUnit;
import org.chartwright.data.calendar.NamedPeriods;

/** The text form of conditions, and their meaning on a field. */
public final class Conditions {
    private static final Pattern SYMBOL = Pattern.compile(
            "\\s*(\"(?:[^\"]|\"\")*\"|'[^']*'|.+?)\\s*(!=|<>|<=|>=|==|=|<|>)\\s*(.*?)\\s*", Pattern.DOTALL);
    private static final Pattern WORD =
            Pattern.compile("(?is)\\s*(\"(?:[^\"]|\"\")*\"|'[^']*'|.+)\\s+(in\\b|is missing|is present)\\s*(.*?)\\s*");
    private static final Pattern ITEM = Pattern.compile("\\s*(\"(?:[^\"]|\"\")*\"|'[^']*'|[^,]+)\\s*(?:,|$)");
    private static final Pattern PLAIN = Pattern.compile("[^\\s\"'=<>!,()]([^\"'=<>!,]*[^\\s\"'=<>!,])?");

    private Conditions() {}

    public static Condition parse(String text) {
        Matcher symbol = SYMBOL.matcher(text);
        Matcher word = WORD.matcher(text);
        boolean quotedList = word.matches()
                && word.group(3).matches("(?s)\\(?(.*,\\s*)?[\"'].*")
                && !word.group(1).matches("(?s)[^\"'].*[=<>].*");
        if (!quotedList
                && symbol.matches()
                && !symbol.group(3).isEmpty()
                && !(word.matches() && word.group(1).matches("\"[^\"]*\"( not)?"))) {
            Filter.Test test =
                    switch (symbol.group(2)) {
                        case "!=", "<>" -> Filter.Test.NOT_IN;
                        case "<" -> Filter.Test.BELOW;
                        case "<=" -> Filter.Test.AT_MOST;
                        case ">" -> Filter.Test.ABOVE;
                        case ">=" -> Filter.Test.AT_LEAST;
                        default -> Filter.Test.IN;
                    };
            return new Condition(unquote(symbol.group(1)), test, List.of(unquote(symbol.group(3))));
        }
        if (word.matches()) {
            String name = word.group(1).strip();
            String verb = word.group(2).toLowerCase(Locale.ROOT);
            if (verb.startsWith("is") && word.group(3).isEmpty()) {
                return new Condition(
                        unquote(name), verb.endsWith("missing") ? Filter.Test.MISSING : Filter.Test.PRESENT, List.of());
            }
            String bare = name.replaceFirst("(?i)\\s+not$", "");
            List<String> values = items(word.group(3).replaceFirst("(?s)^\\((.*)\\)$", "$1"));
            if (verb.equals("in") && !values.isEmpty()) {
                return new Condition(unquote(bare), bare.equals(name) ? Filter.Test.IN : Filter.Test.NOT_IN, values);
            }
        }
        throw new UsageException("Cannot read the condition \"" + text
                + "\". Write it like \"Sales >= 100\", \"Region = South\" or \"Region in North, South\".");
    }

    public static String format(Condition condition) {
        boolean one = condition.values().size() == 1 && !NamedPeriods.isRelative(condition);
        String verb =
                switch (condition.test()) {
                    case IN -> one ? "=" : "in";
                    case NOT_IN -> one ? "!=" : "not in";
                    case BELOW -> "<";
                    case AT_MOST -> "<=";
                    case ABOVE -> ">";
                    case AT_LEAST -> ">=";
                    case PRESENT -> "is present";
                    case MISSING -> "is missing";
                };
        return (quote(condition.field()) + " " + verb + " " + list(condition.values())).strip();
    }

    public static List<String> items(String list) {
        return ITEM.matcher(list)
                .results()
                .map(item -> unquote(item.group(1).strip()))
                .toList();
    }

    public static String list(List<String> items) {
        return items.stream().map(Conditions::quote).collect(Collectors.joining(", "));
    }

    public static Filter resolve(Condition condition, Field field) {
        Filter.Test test = condition.test();
        boolean compares = !EnumSet.of(Filter.Test.IN, Filter.Test.NOT_IN, Filter.Test.PRESENT, Filter.Test.MISSING)
                .contains(test);
        if (compares && condition.values().size() != 1) {
            throw new UsageException("The condition on " + field.name() + " needs exactly one value.");
        }
        if (field.kind() == Column.Kind.TIME && !condition.values().isEmpty()) {
            // "2019" means all of that year, so the field is compared at the precision of the value.
            List<String> written = condition.values().stream()
                    .map(value -> dated(value, field.notation()))
                    .toList();
            TimeUnit precision = precision(written.get(0));
            List<Object> times = written.stream()
                    .<Object>map(value -> time(value, precision, field))
                    .toList();
            return new Filter(new Expr.Period(field.expr(), precision), test, times);
        }
        List<Object> values =
                condition.values().stream().map(value -> value(value, field)).toList();
        if (compares && field.kind() == Column.Kind.TEXT) {
            int place = field.levels().indexOf(values.get(0));
            if (field.type() != FieldType.ORDINAL || place < 0) {
                throw new UsageException(
                        field.name() + " has no order with \"" + values.get(0) + "\" in it. Use =, != or in.");
            }
            int cut = test == Filter.Test.BELOW || test == Filter.Test.AT_LEAST ? place : place + 1;
            boolean lower = test == Filter.Test.BELOW || test == Filter.Test.AT_MOST;
            return new Filter(
                    field.expr(),
                    Filter.Test.IN,
                    lower
                            ? field.levels().subList(0, cut)
                            : field.levels().subList(cut, field.levels().size()));
        }
        return new Filter(field.expr(), test, values);
    }

    private static Object value(String text, Field field) {
        if (field.levels().contains(text)) {
            return text;
        }
        for (Object level : field.levels()) {
            if (field.format(level).equalsIgnoreCase(text)) {
                return level;
            }
        }
        if (field.kind() == Column.Kind.TEXT) {
            // A level that the file writes as 2.50 is also found as 2.5.
            return field.levels().stream()
                    .filter(level -> level.toString().matches("-?\\d+\\.\\d*0")
                            && level.toString().replaceFirst("\\.?0+$", "").equals(text))
                    .findFirst()
                    .orElse(text);
        }
        try {
            double number = new BigDecimal(text).doubleValue();
            if (Double.isFinite(number)) {
                return number;
            }
            throw new NumberFormatException();
        } catch (NumberFormatException e) {
            throw new UsageException(
                    field.name() + " holds numbers, and \"" + text + "\" is none. Write it like 1234.5.");
        }
    }

    /** A time of day or a fiscal year as the date that stands for it. */
    private static String dated(String text, Notation notation) {
        return switch (notation) {
            case TIME_OF_DAY ->
                text.matches("\\d\\d?:.*") ? "1970-01-01T" + (text.charAt(1) == ':' ? "0" : "") + text : text;
            case SPLIT_YEAR, FISCAL_YEAR -> text.replaceFirst("(?i)^(?:FY ?)?(\\d{4}).*", "$1");
            default -> text;
        };
    }

    private static TimeUnit precision(String time) {
        return switch (time.length()) {
            case 4 -> TimeUnit.YEAR;
            case 7 -> TimeUnit.MONTH;
            case 10 -> TimeUnit.DAY;
            case 16 -> TimeUnit.MINUTE;
            default -> TimeUnit.SECOND;
        };
    }

    private static Double time(String text, TimeUnit precision, Field field) {
        if (precision(text) != precision) {
            throw new UsageException("The times in the condition on " + field.name() + " must all be equally precise.");
        }
        return iso(text)
                .orElseThrow(
                        () -> new UsageException(
                                field.name() + " holds times, and \"" + text + "\" is none. Write it like "
                                        + (field.notation() == Notation.TIME_OF_DAY
                                                ? "09:30 or 21:30:15."
                                                : "2019, 2019-04, 2019-04-30, Q2 2019, FY2019, last full month or last 12 months.")));
    }

    /** The first moment of a time that a formula writes out. */
    public static Double time(String text) {
        return iso(text)
                .orElseThrow(() -> new UsageException("\"" + text + "\" is no date. Write it like 2019-04-30."));
    }

    private static Optional<Double> iso(String text) {
        String complete = "0000-01-01T00:00:00";
        try {
            return Optional.of(TimeUnit.toSeconds(LocalDateTime.parse(
                    text.replace(' ', 'T') + complete.substring(Math.min(text.length(), complete.length())))));
        } catch (DateTimeParseException e) {
            return Optional.empty();
        }
    }

    private static String quote(String text) {
        return PLAIN.matcher(text).matches() && !text.endsWith(" not")
                ? text
                : "\"" + text.replace("\"", "\"\"") + "\"";
    }

    private static String unquote(String text) {
        if (text.length() > 1 && text.startsWith("\"") && text.endsWith("\"")) {
            return text.substring(1, text.length() - 1).replace("\"\"", "\"");
        }
        return text.length() > 1 && text.startsWith("'") && text.endsWith("'")
                ? text.substring(1, text.length() - 1)
                : text;
    }
}
