package org.chartwright.ui.rows;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.chartwright.data.Column;
import org.chartwright.data.Condition;
import org.chartwright.data.Field;
import org.chartwright.data.Filter;
import org.chartwright.data.Formats;
import org.chartwright.data.Table;
import org.chartwright.data.brief.CodeNames;
import org.chartwright.data.calendar.NamedPeriods;

/**
 * One filter as a person would say it, such as "Order Date in 2013".
 *
 * @param conditions one, or the two ends of a range
 * @param brief only the value, where that says enough
 */
public record FilterWords(List<Condition> conditions, String text, String brief) {
    private static final int MOST_NAMED = 4;

    /** In their order, with the two ends of a range as one. */
    public static List<FilterWords> of(List<Condition> conditions, Table table) {
        List<FilterWords> all = new ArrayList<>();
        for (int i = 0;
                i < conditions.size();
                i += all.get(all.size() - 1).conditions.size()) {
            Condition first = worded(conditions.get(i), table);
            Optional<Field> field = table.fields().stream()
                    .filter(each -> each.name().equals(first.field()))
                    .findFirst();
            boolean time = field.filter(each -> each.kind() == Column.Kind.TIME).isPresent();
            Optional<Condition> end = conditions.stream()
                    .skip(i + 1L)
                    .findFirst()
                    .filter(next -> first.test() == Filter.Test.AT_LEAST
                            && next.field().equals(first.field())
                            && (next.test() == Filter.Test.AT_MOST || next.test() == Filter.Test.BELOW));
            String text = end.map(last -> first.field() + " from " + values(first)
                            + (last.test() == Filter.Test.BELOW && !time ? " to under " : " to ")
                            + values(worded(last, table)))
                    .orElseGet(() -> single(first, time));
            all.add(new FilterWords(
                    Stream.concat(Stream.of(conditions.get(i)), end.stream()).toList(),
                    text,
                    first.test() == Filter.Test.IN && (time || values(first).matches("(?s)(?!yes$|no$).*\\p{L}{2}.*"))
                            ? values(first)
                            : text));
        }
        return all;
    }

    private static String single(Condition condition, boolean time) {
        if (condition.test() == Filter.Test.NOT_IN && condition.values().equals(List.of("yes"))) {
            return "Not " + condition.field();
        }
        if (condition.test() == Filter.Test.IN && condition.values().equals(List.of("yes"))) {
            return condition.field();
        }
        return (condition.field() + " "
                        + switch (condition.test()) {
                            case IN -> time ? "in" : "is";
                            case NOT_IN -> time ? "not in" : "is not";
                            case BELOW -> time ? "before" : "under";
                            case AT_MOST -> time ? "up to" : "at most";
                            case ABOVE -> time ? "after" : "over";
                            case AT_LEAST -> time ? "since" : "at least";
                            case PRESENT -> "has a value";
                            case MISSING -> "is missing";
                        }
                        + " " + values(condition))
                .strip();
    }

    /** A filter that moves with the data says so, and not where it now stands. */
    private static Condition worded(Condition condition, Table table) {
        return NamedPeriods.isRelative(condition) ? condition : CodeNames.of(condition, table);
    }

    private static String values(Condition condition) {
        List<String> named = condition.values().stream().limit(MOST_NAMED).toList();
        int more = condition.values().size() - named.size();
        return (String.join(", ", named.subList(0, Math.max(0, named.size() - (more > 0 ? 0 : 1))))
                + (named.size() > 1 ? " or " : "")
                + (more > 0 ? Formats.count(more, "other") : named.isEmpty() ? "" : named.get(named.size() - 1)));
    }
}
