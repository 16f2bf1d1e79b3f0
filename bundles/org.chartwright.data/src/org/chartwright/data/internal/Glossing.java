package org.chartwright.data.internal;

import java.math.BigDecimal;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.TreeMap;
import org.chartwright.core.UsageException;
import org.chartwright.data.Column;
import org.chartwright.data.Expr;
import org.chartwright.data.FieldType;
import org.chartwright.data.Filter;
import org.chartwright.data.Gloss;
import org.chartwright.data.Operation;

/** What a gloss does to a column: to its values, its type, and the names of its codes. */
final class Glossing {
    private static final Set<String> GROUPING_ROLES = Set.of("category", "flag", "place", "band");
    private static final Set<String> MEASURING_ROLES = Set.of("measure", "count", "size", "weight");

    private Glossing() {}

    /** A column's values without those that mean missing. */
    static Expr present(Expr stored, Column.Kind kind, Gloss gloss) {
        List<Object> missing = gloss.missing().stream()
                .flatMap(text -> value(text, kind).stream())
                .toList();
        return missing.isEmpty()
                ? stored
                : Operation.IF.of(new Expr.Passes(new Filter(stored, Filter.Test.NOT_IN, missing)), stored);
    }

    /** A column of numbers has no word left in it to find. */
    private static Optional<Object> value(String text, Column.Kind kind) {
        try {
            return Optional.of(
                            switch (kind) {
                                case TEXT -> text;
                                case TIME -> Conditions.time(text);
                                default -> Double.valueOf(new BigDecimal(text.strip()).doubleValue());
                            })
                    .filter(value -> !(value instanceof Double number) || Double.isFinite(number))
                    .map(Object.class::cast);
        } catch (NumberFormatException e) {
            if (text.matches("(?s).*\\d.*")) {
                throw new UsageException("\"" + text + "\" is no number. List each value, or use a formula.");
            }
            return Optional.empty();
        }
    }

    /** The inferred type, unless names for codes or a role speak against it. */
    static FieldType type(FieldType inferred, Column.Kind kind, Gloss gloss) {
        if (kind == Column.Kind.NUMBER
                && gloss.role().filter(MEASURING_ROLES::contains).isPresent()) {
            return FieldType.QUANTITATIVE;
        }
        if (inferred == FieldType.TEXT && gloss.role().equals(Optional.of("name"))) {
            return FieldType.NOMINAL;
        }
        boolean coded = !gloss.levels().isEmpty();
        if (kind == Column.Kind.TIME
                || !coded && gloss.role().filter(GROUPING_ROLES::contains).isEmpty()) {
            return inferred;
        }
        boolean unordered = kind == Column.Kind.NUMBER && coded && gloss.role().equals(Optional.of("category"));
        return inferred.isCategory() && !unordered ? inferred : FieldType.NOMINAL;
    }

    /** The name of each coded value. */
    static Map<Object, String> names(Column column, Gloss gloss) {
        Map<Object, String> names = new HashMap<>();
        Set<String> taken = new HashSet<>();
        new TreeMap<>(gloss.levels()).forEach((code, name) -> {
            if (!taken.add(name)) {
                throw new UsageException("Two codes of " + column.name() + " have the name \"" + name
                        + "\". To merge them, use a formula.");
            }
            names.put(
                    value(code, column.kind())
                            .orElseThrow(() -> new UsageException(
                                    "The codes of " + column.name() + " are numbers, and \"" + code + "\" is none.")),
                    name);
        });
        return names;
    }

    /** An order with codes in place of their names. */
    static List<String> codes(List<String> order, Map<Object, String> names) {
        return order.stream()
                .map(level -> names.entrySet().stream()
                        .filter(named -> named.getValue().equals(level))
                        .findFirst()
                        .map(named -> Facts.level(named.getKey(), false))
                        .orElse(level))
                .toList();
    }
}
