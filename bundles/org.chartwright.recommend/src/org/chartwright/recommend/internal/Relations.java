package org.chartwright.recommend.internal;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.IntStream;
import org.chartwright.core.Memo;
import org.chartwright.core.Watchdog;
import org.chartwright.data.Column;
import org.chartwright.data.Field;
import org.chartwright.data.FieldType;
import org.chartwright.data.Fold;
import org.chartwright.data.Names;
import org.chartwright.data.Query;
import org.chartwright.data.Row;
import org.chartwright.data.Table;
import org.chartwright.recommend.Survey;
import org.eclipse.core.runtime.IProgressMonitor;

/** The survey of one table. */
public final class Relations implements Survey {
    private static final double CLEAR = 3;

    final Memo memo = new Memo();

    private final Table table;
    private final Map<String, Sampled> sampled = new LinkedHashMap<>();
    private final Map<String, Integer> indices = new HashMap<>();
    private final Association[][] associations;
    private final Restatements restatements;
    private final List<Field> fields;
    private final Optional<Field> label;
    private final List<Field> keys;
    private final List<Fold> folds;

    public Relations(Table table, IProgressMonitor monitor) {
        this.table = table;
        List<Field> varying = table.fields().stream()
                .filter(field -> !field.hidden()
                        && field.type() != FieldType.TEXT
                        && field.distinct() > (table.rows() == 1 ? 0 : 1))
                .toList();
        List<Row> rows = varying.isEmpty()
                ? List.of()
                : table.sample()
                        .query(Query.of(varying.stream().map(Field::expr).toList(), List.of()), monitor);
        for (Field field : varying) {
            indices.put(field.name(), sampled.size());
            sampled.put(field.name(), Sampled.of(field, rows, sampled.size()));
        }
        List<Sampled> all = List.copyOf(sampled.values());
        associations = new Association[all.size()][];
        for (int i = 0; i < all.size(); i++) {
            Watchdog.check(monitor);
            Sampled one = all.get(i);
            associations[i] = all.subList(0, i).stream()
                    .map(other -> one.is(FieldType.IDENTIFIER) || other.is(FieldType.IDENTIFIER)
                            ? Association.NONE
                            : Association.of(one, other))
                    .toArray(Association[]::new);
        }
        label = varying.stream()
                .filter(field -> field.distinct() >= 0.95 * table.rows()
                        && (field.type() == FieldType.IDENTIFIER || field.type().isCategory()))
                .min(Comparator.comparing((Field field) -> field.kind() != Column.Kind.TEXT)
                        .thenComparing(field -> field.type() == FieldType.IDENTIFIER));
        List<List<Field>> series = Folds.series(varying);
        restatements = new Restatements(all, series, this, monitor);
        fields = varying.stream()
                .filter(field -> field.type() != FieldType.IDENTIFIER && !restatements.isCopy(field.name()))
                .toList();
        keys = findKeys(all.stream()
                .filter(column -> !column.is(FieldType.QUANTITATIVE) && !restatements.isCopy(column.name()))
                .toList());
        boolean keyed = label.isPresent() && table.rows() <= 60
                || fields.stream()
                        .anyMatch(field -> field.type() == FieldType.TEMPORAL && field.distinct() == table.rows());
        List<Field> parts = fields.stream()
                .filter(field -> field.type() == FieldType.QUANTITATIVE && !restatements.isTotal(field.name()))
                .toList();
        folds = (!series.isEmpty()
                        ? series
                        : keyed || table.rows() == 1 ? Folds.sideBySide(parts) : List.<List<Field>>of())
                .stream().map(group -> Folds.of(table, group)).toList();
    }

    /** Two fields whose combinations each occur once and nearly all occur, as in a panel or a cross table. */
    private List<Field> findKeys(List<Sampled> discrete) {
        for (int i = 0; i < discrete.size(); i++) {
            for (Sampled second : discrete.subList(i + 1, discrete.size())) {
                Sampled first = discrete.get(i);
                double cells =
                        (double) first.field().distinct() * second.field().distinct();
                if (cells >= table.rows()
                        && cells <= 1.5 * table.rows()
                        && IntStream.range(0, first.ids().length)
                                        .mapToLong(row -> (long) first.ids()[row] << 32 ^ second.ids()[row])
                                        .distinct()
                                        .count()
                                == first.ids().length) {
                    return List.of(first.field(), second.field());
                }
            }
        }
        return List.of();
    }

    @Override
    public Table table() {
        return table;
    }

    @Override
    public List<Field> fields() {
        return fields;
    }

    @Override
    public Optional<Field> label() {
        return label;
    }

    @Override
    public double strength(String a, String b) {
        return association(a, b).strength();
    }

    @Override
    public Optional<String> restatement(String a, String b) {
        return restatements.between(a, b);
    }

    @Override
    public String family(String field) {
        return restatements.family(field);
    }

    List<Field> keys() {
        return keys;
    }

    List<Fold> folds() {
        return folds;
    }

    List<String> notes() {
        return restatements.notes();
    }

    int pairCount() {
        return Math.max(1, fields.size() * (fields.size() + 1) / 2);
    }

    boolean isClear(Field a, Field b) {
        return association(a.name(), b.name()).surprise() > CLEAR;
    }

    /** The pairs that chance explains least. */
    List<List<Field>> strongestPairs(int count) {
        record Pair(Field first, Field second, double surprise) {}
        List<Pair> pairs = new ArrayList<>();
        for (int i = 0; i < fields.size(); i++) {
            for (Field second : fields.subList(i + 1, fields.size())) {
                pairs.add(new Pair(
                        fields.get(i),
                        second,
                        association(fields.get(i).name(), second.name()).surprise()));
            }
        }
        return pairs.stream()
                .sorted(Comparator.comparingDouble(pair -> -pair.surprise()))
                .limit(count)
                .map(pair -> List.of(pair.first(), pair.second()))
                .toList();
    }

    /** Pairs of columns that hold one quantity before and after: of a series, its first and its last. */
    List<List<Field>> statePairs() {
        List<Field> measures = sampled.values().stream()
                .map(Sampled::field)
                .filter(field -> field.type() == FieldType.QUANTITATIVE)
                .toList();
        List<List<Field>> pairs = new ArrayList<>(Folds.series(measures).stream()
                .map(series -> List.of(series.get(0), series.get(series.size() - 1)))
                .toList());
        List<Field> rest = measures.stream().filter(fields::contains).limit(20).toList();
        rest.forEach(before -> rest.stream()
                .filter(after -> Names.areStates(before.name(), after.name()))
                .forEach(after -> pairs.add(List.of(before, after))));
        return pairs;
    }

    private Association association(String a, String b) {
        int i = indices.getOrDefault(a, -1);
        int j = indices.getOrDefault(b, -1);
        return i < 0 || j < 0 || i == j ? Association.NONE : associations[Math.max(i, j)][Math.min(i, j)];
    }
}
