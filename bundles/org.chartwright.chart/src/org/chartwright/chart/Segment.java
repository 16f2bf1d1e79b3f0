package org.chartwright.chart;

import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Predicate;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.chartwright.data.Condition;
import org.chartwright.data.Field;
import org.chartwright.data.FieldType;
import org.chartwright.data.Filter;
import org.chartwright.data.Formats;
import org.chartwright.data.Formula;
import org.chartwright.data.Names;
import org.chartwright.data.Table;
import org.chartwright.data.brief.CodeNames;

/** The rows that meet some conditions, and a name for them such as "Tea in West". */
public record Segment(List<Condition> conditions, String name) {
    /** The name of the rows that are in no segment. */
    public static final String REST = "The rest";

    public Segment {
        conditions = List.copyOf(conditions);
    }

    /**
     * With a name made of the conditions' values.
     *
     * @param isPlace says so of a field, whose value then comes last, after "in"
     */
    public static Segment of(List<Condition> conditions, Table table, Predicate<String> isPlace) {
        Map<Boolean, List<String>> words = conditions.stream()
                .collect(Collectors.partitioningBy(
                        condition -> condition.test() == Filter.Test.IN && isPlace.test(condition.field()),
                        Collectors.mapping(
                                condition -> words(CodeNames.of(condition, table), table.field(condition.field())),
                                Collectors.toList())));
        return new Segment(
                conditions,
                Stream.of(words.get(false), words.get(true))
                        .filter(some -> !some.isEmpty())
                        .map(some -> String.join(", ", some))
                        .collect(Collectors.joining(" in ")));
    }

    /** A bare number, letter or yes needs its field's name. */
    private static String words(Condition condition, Field field) {
        String time = Map.of(
                        Filter.Test.BELOW,
                        "Before ",
                        Filter.Test.AT_MOST,
                        "Up to ",
                        Filter.Test.ABOVE,
                        "After ",
                        Filter.Test.AT_LEAST,
                        "Since ")
                .get(condition.test());
        if (condition.test() != Filter.Test.IN) {
            return time != null && field.type() == FieldType.TEMPORAL
                    ? time + condition.values().get(0)
                    : condition.toString();
        }
        String values = String.join(" or ", condition.values());
        return field.type() != FieldType.TEMPORAL
                        && values.matches(
                                "(?i)[-−]?[\\d.,]+( to .*| or .*)?|.|yes|no|true|false|none|low|medium|high|other|first|second|third")
                ? field.label() + " " + values
                : values;
    }

    /**
     * A field that names the first segment that a row is in, with the segments' order.
     *
     * @param name is numbered if the table has such a field
     * @param rest the name of the other rows; empty to leave them missing
     */
    public static Formula field(String name, List<Segment> segments, String rest, Table table) {
        Set<String> used = new HashSet<>(Set.of(rest));
        String cases = segments.stream()
                .map(segment -> Formula.meets(segment.conditions) + ", "
                        + Formula.quoted(
                                used.add(segment.name)
                                        ? segment.name
                                        : Formats.list(segment.conditions.stream()
                                                .map(Condition::toString)
                                                .toList())))
                .collect(Collectors.joining(", "));
        return new Formula(
                Names.free(name, table), "cases(" + cases + (rest.isEmpty() ? "" : ", " + Formula.quoted(rest)) + ")");
    }

    /** Whether a field sets one segment against {@link #REST}. */
    public static boolean isField(Field field) {
        return field.formula().isPresent()
                && field.levels().size() == 2
                && field.levels().get(1).equals(REST);
    }
}
