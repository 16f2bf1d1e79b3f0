package org.chartwright.fitting;

import java.util.Arrays;
import java.util.EnumMap;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.function.Function;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.chartwright.data.Field;
import org.chartwright.recommend.internal.models.ColumnModels;
import org.chartwright.recommend.internal.models.ColumnPart;
import org.chartwright.recommend.internal.models.Features;
import org.chartwright.recommend.internal.models.Model;
import org.chartwright.recommend.internal.reading.TableReading;

/** Fits the parts of columns: first from names alone, then the target, and then the other parts. */
final class ColumnFit {
    /** A table with more columns than this weighs no more than one with so many. */
    private static final double USUAL_WIDTH = 12;

    private static final double NAME_PENALTY = 0.5;

    /** One table's charted columns, with the parts that its label gives each. */
    record Columns(String table, List<ColumnModels.Described> described, List<Set<ColumnPart>> parts) {
        static Columns of(Label label, TableReading reading) {
            Map<Field, ColumnModels.Described> all = reading.focus().described();
            return new Columns(
                    label.table(),
                    List.copyOf(all.values()),
                    all.keySet().stream()
                            .map(field -> Arrays.stream(ColumnPart.values())
                                    .filter(part -> label.gives(part, field.name(), field.origins()))
                                    .collect(Collectors.toSet()))
                            .toList());
        }

        Set<String> names() {
            return described.stream().map(column -> Label.key(column.label())).collect(Collectors.toSet());
        }
    }

    private final List<Columns> tables;
    private final TableFolds folds;
    private final Boosting boosting;

    ColumnFit(List<Columns> tables, TableFolds folds, long seed) {
        this.tables = tables;
        this.folds = folds;
        boosting = new Boosting(0.6, 35, 200, 4, 2, name -> false, seed);
    }

    /** For each fold. A later step learns from what the earlier ones say of tables that they have not seen. */
    List<ColumnModels> fit(Vocabulary vocabulary) {
        Map<Features, float[]> rows = new IdentityHashMap<>();
        tables.forEach(table ->
                table.described.forEach(column -> rows.put(column.features(), vocabulary.rowOfName(column.label()))));
        Map<ColumnPart, List<Boosting.Slopes>> lines = new EnumMap<>(ColumnPart.class);
        for (ColumnPart part : ColumnPart.values()) {
            lines.put(
                    part,
                    folds.fit(
                            examples(
                                    part,
                                    table -> table.described.stream()
                                            .map(ColumnModels.Described::features)
                                            .toList()),
                            own -> Boosting.slopes(
                                    own,
                                    own.stream()
                                            .map(example -> Objects.requireNonNull(rows.get(example.features())))
                                            .toList(),
                                    NAME_PENALTY)));
        }
        List<ColumnModels> models = IntStream.rangeClosed(0, TableFolds.ALL)
                .mapToObj(fold -> new ColumnModels(
                        vocabulary.with(lines.entrySet().stream()
                                .collect(Collectors.toMap(
                                        Map.Entry::getKey,
                                        entry -> entry.getValue().get(fold)))),
                        new EnumMap<>(ColumnPart.class)))
                .toList();
        Function<Columns, ColumnModels> unseen = table -> models.get(folds.of(table.table));
        Function<Columns, List<Features>> named = table -> unseen.apply(table).named(table.described);
        Function<Columns, double[]> targets = table -> unseen.apply(table).targets(named.apply(table), any -> 0);
        for (ColumnPart part : ColumnPart.values()) {
            List<Model> fitted = folds.fit(
                    examples(
                            part,
                            part == ColumnPart.TARGET
                                    ? named
                                    : table -> ColumnModels.knowing(named.apply(table), targets.apply(table))),
                    boosting::fit);
            IntStream.range(0, fitted.size())
                    .forEach(fold -> models.get(fold).parts().put(part, fitted.get(fold)));
        }
        return models;
    }

    private List<Example> examples(ColumnPart part, Function<Columns, List<Features>> features) {
        return tables.stream()
                .flatMap(table -> {
                    List<Features> all = features.apply(table);
                    return IntStream.range(0, all.size())
                            .filter(i -> part != ColumnPart.TARGET || all.get(i).get(ColumnModels.CANDIDATE) > 0)
                            .mapToObj(i -> new Example(
                                    table.table,
                                    all.get(i),
                                    table.parts.get(i).contains(part) ? 1 : 0,
                                    Math.min(1, USUAL_WIDTH / all.size()),
                                    0));
                })
                .toList();
    }
}
