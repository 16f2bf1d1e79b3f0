package org.chartwright.data.internal;

import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.chartwright.data.Condition;
import org.chartwright.data.Expr;
import org.chartwright.data.Field;
import org.chartwright.data.Filter;
import org.chartwright.data.Fold;
import org.chartwright.data.Source;

/**
 * What a table shows of its profile.
 *
 * @param met the filter that each of its conditions came to
 * @param folded the value of each of the fold's columns
 */
record View(
        Source source,
        List<Field> fields,
        Map<Condition, Filter> met,
        Optional<Fold> fold,
        List<Expr> folded,
        List<String> notes) {
    /** The same over the rows that meet some conditions. */
    View over(Profile part, Map<Condition, Filter> conditions) {
        return new View(
                source.withConditions(List.copyOf(conditions.keySet())),
                fields.stream()
                        .map(field ->
                                fold.filter(by -> List.of(by.key(), by.value()).contains(field.name()))
                                                .isPresent()
                                        ? field
                                        : ((TypedField) field).over(part))
                        .toList(),
                conditions,
                fold,
                folded,
                notes);
    }
}
