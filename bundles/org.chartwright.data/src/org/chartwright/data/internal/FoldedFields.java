package org.chartwright.data.internal;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.chartwright.core.UsageException;
import org.chartwright.data.Column;
import org.chartwright.data.Field;
import org.chartwright.data.FieldOverride;
import org.chartwright.data.FieldType;
import org.chartwright.data.Fold;
import org.chartwright.data.Names;
import org.chartwright.data.Row;
import org.chartwright.data.Table;

/** The fields of a folded table. */
final class FoldedFields {
    private FoldedFields() {}

    static List<Field> of(Table table, Fold fold) {
        List<TypedField> parts = fold.columns().stream()
                .map(name -> (TypedField) table.field(name))
                .toList();
        boolean answers = parts.stream()
                .allMatch(part ->
                        !part.levels().isEmpty() && part.kind() == parts.get(0).kind());
        if (Set.copyOf(parts).size() < Math.max(2, parts.size())
                || !answers && parts.stream().anyMatch(part -> part.type() != FieldType.QUANTITATIVE)) {
            throw new UsageException(
                    "A fold needs two or more different fields, all quantitative or all with few levels.");
        }
        List<Field> fields = new ArrayList<>(table.fields());
        fields.removeAll(parts);
        if (fold.key().equals(fold.value())
                || table.fields().stream()
                        .anyMatch(field ->
                                field.name().equals(fold.key()) || field.name().equals(fold.value()))) {
            throw new UsageException("The key and the value of a fold need names of their own.");
        }
        Stats merged = Stats.merge(parts.stream().map(TypedField::stats).toList());
        List<Object> keys = fold.keys();
        double[] times = keys.stream()
                .filter(Double.class::isInstance)
                .mapToDouble(Double.class::cast)
                .sorted()
                .toArray();
        boolean temporal = times.length > 0;
        Stats keyStats = new Stats(
                merged.rows(),
                0,
                keys.size(),
                temporal ? times[0] : Double.NaN,
                temporal ? times[times.length - 1] : Double.NaN,
                times,
                keys);
        FieldType keyType = temporal
                ? FieldType.TEMPORAL
                : WordedScales.of(keys).isPresent() ? FieldType.ORDINAL : FieldType.NOMINAL;
        fields.add(new TypedField(
                new Column(fold.key(), temporal ? Column.Kind.TIME : Column.Kind.TEXT, ""),
                keyStats,
                keyType,
                naming(temporal ? Map.of() : labels(parts, keys))));
        if (answers) {
            fields.add(answers(fold.value(), parts, merged));
            return fields;
        }

        fields.add(new TypedField(
                        new Column(
                                fold.value(),
                                Column.Kind.NUMBER,
                                parts.get(0).unit(),
                                parts.get(0).notation(),
                                List.of()),
                        merged,
                        FieldType.QUANTITATIVE,
                        FieldOverride.NONE)
                .meaning(any -> parts.get(0).quantity().folded(fold)));
        return fields;
    }

    private static Field answers(String name, List<TypedField> parts, Stats merged) {
        List<Object> levels = parts.stream()
                .flatMap(part -> part.levels().stream())
                .distinct()
                .sorted(Row::compare)
                .toList();
        return new TypedField(
                new Column(name, parts.get(0).kind(), ""),
                new Stats(
                        merged.rows(),
                        merged.missing(),
                        levels.size(),
                        merged.min(),
                        merged.max(),
                        merged.sorted(),
                        levels),
                parts.stream().allMatch(part -> part.type() == FieldType.ORDINAL)
                        ? FieldType.ORDINAL
                        : FieldType.NOMINAL,
                naming(
                        parts.stream()
                                                .map(part -> part.gloss().levels())
                                                .distinct()
                                                .count()
                                        == 1
                                ? parts.get(0).gloss().levels()
                                : Map.of()));
    }

    private static FieldOverride naming(Map<String, String> levels) {
        return FieldOverride.NONE.withGloss(gloss -> gloss.withLevels(levels));
    }

    /** The labels that a brief gives the columns, by their keys, unless two are the same. */
    private static Map<String, String> labels(List<TypedField> parts, List<Object> keys) {
        Map<String, String> labels = new HashMap<>();
        for (int i = 0; i < parts.size(); i++) {
            TypedField part = parts.get(i);
            if (!part.label().equals(Names.label(part.heading()))
                    && part.gloss().label().isPresent()) {
                labels.put(keys.get(i).toString(), part.label());
            }
        }
        return Set.copyOf(labels.values()).size() == labels.size() ? labels : Map.of();
    }
}
