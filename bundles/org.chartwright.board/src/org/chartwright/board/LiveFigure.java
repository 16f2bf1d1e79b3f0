package org.chartwright.board;

import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.chartwright.core.Ids;
import org.chartwright.core.UsageException;
import org.chartwright.data.Aggregate;
import org.chartwright.data.Condition;
import org.chartwright.data.Filter;

/**
 * A figure in a text, as it is asked for: {@code {growth of sum Sales where Date in last full month}}.
 *
 * @param group the field whose values are ranked, or the time whose period is named; else empty
 * @param field empty to count rows
 * @param format as the option of that name takes it; may be empty
 */
public record LiveFigure(
        Form form, String group, Aggregate aggregate, String field, List<Condition> conditions, String format) {
    /** What is said of the value. */
    public enum Form {
        VALUE(""),
        GROWTH("growth of "),
        YEARLY_GROWTH("yearly growth of "),
        TOP("top "),
        BOTTOM("bottom "),
        PERIOD("period of ");

        private final String opening;

        Form(String opening) {
            this.opening = opening;
        }

        /** Whether it names a value of a field. */
        public boolean ranks() {
            return this == TOP || this == BOTTOM;
        }
    }

    private static final String NAME = "(\\[[^\\]]+]|.+?)";
    private static final String REST = "(?: where (.+?))?(?: as ([^ ]*[0#][^ ]*))?";
    private static final String VALUE = "(" + String.join("|", Ids.all(Aggregate.class))
            + "|total|average)(?: (?!where |as )(?:of )?" + NAME + ")?";
    private static final Pattern PLAIN = Pattern.compile("(?i)(growth of |yearly growth of |)()" + VALUE + REST);
    private static final Pattern RANKED = Pattern.compile("(?i)(top |bottom )" + NAME + " by " + VALUE + REST);
    private static final Pattern PERIOD = Pattern.compile("(?i)(period of )" + NAME + "()()" + REST);
    private static final Pattern AND = Pattern.compile("(?i) and (?=(?:[^\"]*\"[^\"]*\")*[^\"]*$)");

    /** Longer words in braces are text. */
    private static final int LONGEST = 1000;

    /** Nothing unless the words begin as a figure does. */
    static Optional<LiveFigure> parse(String words) {
        return Stream.of(PLAIN, RANKED, PERIOD)
                .filter(any -> words.length() <= LONGEST)
                .map(form -> form.matcher(words.strip()))
                .filter(Matcher::matches)
                .findFirst()
                .map(parts -> {
                    String aggregate = parts.group(3).toLowerCase(Locale.ROOT);
                    return new LiveFigure(
                            Stream.of(Form.values())
                                    .filter(form -> form.opening.equalsIgnoreCase(parts.group(1)))
                                    .findFirst()
                                    .orElseThrow(),
                            bare(parts.group(2)),
                            Ids.parse(
                                    Aggregate.class,
                                    "aggregate",
                                    Map.of("", "count", "total", "sum", "average", "mean")
                                            .getOrDefault(aggregate, aggregate)),
                            bare(Objects.toString(parts.group(4), "")),
                            parts.group(5) == null ? List.of() : conditions(parts.group(5)),
                            Objects.toString(parts.group(6), ""));
                })
                .filter(figure -> !figure.field.isEmpty() || figure.aggregate == Aggregate.COUNT);
    }

    private static String bare(String name) {
        return name.replaceFirst("^\\[(.*)]$", "$1");
    }

    /** An "and" parts conditions only where another follows it: "Aisle = Food and Drink" is one. */
    private static List<Condition> conditions(String words) {
        List<String> parts = new ArrayList<>();
        for (String part : AND.split(words)) {
            parts.add(
                    parts.isEmpty() || condition(part).isPresent()
                            ? part
                            : parts.remove(parts.size() - 1) + " and " + part);
        }
        // What is no condition is taken for a column's name, so that it is reported and not dropped.
        return parts.stream()
                .map(part -> condition(part).orElse(new Condition(part, Filter.Test.PRESENT, List.of())))
                .toList();
    }

    private static Optional<Condition> condition(String words) {
        try {
            return Optional.of(Condition.parse(words));
        } catch (UsageException e) {
            return Optional.empty();
        }
    }

    /** The columns that it names. */
    public List<String> columns() {
        return Stream.concat(Stream.of(group, field), conditions.stream().map(Condition::field))
                .filter(name -> !name.isEmpty())
                .toList();
    }

    LiveFigure renamed(String from, String to) {
        return new LiveFigure(
                form,
                group.equals(from) ? to : group,
                aggregate,
                field.equals(from) ? to : field,
                conditions.stream()
                        .map(condition -> condition.renamed(from, to))
                        .toList(),
                format);
    }

    private static String written(String name) {
        return name.matches("(?i)(.* )?(where|as|by|of)( .*)?") ? "[" + name + "]" : name;
    }

    /** As it is typed, with its braces. */
    @Override
    public String toString() {
        String value = Ids.of(aggregate) + (field.isEmpty() ? "" : " " + written(field));
        return "{" + form.opening
                + (form == Form.PERIOD ? written(group) : form.ranks() ? written(group) + " by " + value : value)
                + (conditions.isEmpty()
                        ? ""
                        : conditions.stream()
                                .map(Condition::toString)
                                .collect(Collectors.joining(" and ", " where ", "")))
                + (format.isEmpty() ? "" : " as " + format) + "}";
    }
}
