package org.chartwright.recommend.internal;

import java.util.Arrays;
import java.util.Collection;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Stream;
import org.chartwright.data.Field;
import org.chartwright.data.FieldType;
import org.chartwright.data.Fold;
import org.chartwright.data.Table;
import org.chartwright.scene.Theme;

/** The sets of fields worth charting together. Their number is bounded, however wide the table is. */
final class Subjects {
    private static final int MAX_SINGLES = 60;
    private static final int MAX_PAIRS = 120;
    private static final int ALL_TRIPLES_UP_TO = 7;
    private static final int EXTENDED_PAIRS = 24;
    private static final int THIRDS = 3;
    private static final int KEYED_MEASURES = 12;

    /** Fields in the order to try first, and the table or fold that has them. */
    record Subject(Table table, List<Field> fields) {}

    private final Relations survey;
    private final List<Field> picked;
    private final Map<Set<Field>, Subject> subjects = new LinkedHashMap<>();

    Subjects(Relations survey, List<String> names) {
        this.survey = survey;
        picked = names.stream().map(survey.table()::field).toList();
        if (picked.isEmpty()) {
            List<List<Field>> pairs = survey.strongestPairs(MAX_PAIRS);
            survey.fields().stream()
                    .sorted(Comparator.comparingDouble(
                            field -> survey.fields().size() > MAX_SINGLES ? -Math.abs(field.skew()) : 0))
                    .limit(MAX_SINGLES)
                    .forEach(this::add);
            pairs.forEach(pair -> add(pair.get(0), pair.get(1)));
            addTriples(pairs);
            addKeyed();
            survey.folds().forEach(this::addFolded);
        } else {
            addPicked();
        }
    }

    Collection<Subject> all() {
        return subjects.values();
    }

    /** Pairs that were pruned had their chance too. */
    int trials() {
        return picked.isEmpty()
                ? Math.max(subjects.size(), survey.pairCount())
                : picked.size() == 1 ? Math.max(subjects.size(), survey.fields().size()) : subjects.size();
    }

    private void add(Field... fields) {
        add(
                survey.table(),
                Arrays.stream(fields)
                        .sorted(Comparator.comparingInt(survey.table().fields()::indexOf))
                        .toList());
    }

    private void add(Table table, List<Field> fields) {
        if (Set.copyOf(fields).size() == fields.size()) {
            subjects.putIfAbsent(Set.copyOf(fields), new Subject(table, fields));
        }
    }

    private void addPicked() {
        add(survey.table(), picked);
        for (Field other : related(picked, picked.size() == 1 ? 30 : 6, false)) {
            add(survey.table(), Stream.concat(picked.stream(), Stream.of(other)).toList());
            if (picked.size() == 1) {
                related(List.of(picked.get(0), other), 2, true)
                        .forEach(third -> add(survey.table(), List.of(picked.get(0), other, third)));
            }
        }
        // Several like measures can share one axis.
        List<Field> measures = picked.stream()
                .filter(field -> field.type() == FieldType.QUANTITATIVE)
                .toList();
        if (measures.size() > 1 && Folds.areAlike(measures)) {
            Fold fold = Folds.of(survey.table(), measures);
            Table folded = survey.table().fold(fold);
            add(
                    folded,
                    Stream.concat(
                                    picked.stream().filter(field -> !measures.contains(field)),
                                    Stream.of(folded.field(fold.key()), folded.field(fold.value())))
                            .toList());
        }
    }

    private void addTriples(List<List<Field>> pairs) {
        boolean few = survey.fields().size() <= ALL_TRIPLES_UP_TO;
        int bubbles = 0;
        for (List<Field> pair : pairs.subList(0, Math.min(pairs.size(), EXTENDED_PAIRS))) {
            List<Field> thirds = related(pair, few ? ALL_TRIPLES_UP_TO : THIRDS, !few);
            thirds.forEach(third -> add(pair.get(0), pair.get(1), third));
            if (pair.stream().allMatch(field -> field.type() == FieldType.QUANTITATIVE) && bubbles++ < 3) {
                List<Field> groups = related(pair, MAX_SINGLES, true).stream()
                        .filter(field -> field.type().isCategory())
                        .limit(2)
                        .toList();
                groups.forEach(group -> add(pair.get(0), pair.get(1), group));
                for (Field weight : measures().stream()
                        .filter(field ->
                                field.aggregate().addsUp() && survey.label().isPresent())
                        .limit(2)
                        .toList()) {
                    add(pair.get(0), pair.get(1), weight);
                    groups.forEach(group -> add(pair.get(0), pair.get(1), weight, group));
                }
            }
        }
    }

    /** A table's keys go with each of its measures, however weak the association. */
    private void addKeyed() {
        List<Field> keys = survey.keys();
        List<Field> measures = measures().stream().limit(KEYED_MEASURES).toList();
        if (keys.size() == 2) {
            measures.forEach(measure -> add(keys.get(0), keys.get(1), measure));
        }
        survey.label().ifPresent(label -> {
            measures.forEach(measure -> add(label, measure));
            survey.statePairs().forEach(pair -> add(survey.table(), List.of(label, pair.get(0), pair.get(1))));
            if (measures.size() == 2) {
                add(label, measures.get(0), measures.get(1));
            }
        });
        List<Field> ratings = survey.fields().stream()
                .filter(field -> !field.scale().isEmpty())
                .limit(4)
                .toList();
        List<Field> groups = survey.fields().stream()
                .filter(field -> field.type() == FieldType.NOMINAL && field.distinct() <= Theme.HUES)
                .limit(2)
                .toList();
        ratings.forEach(first -> ratings.forEach(second -> {
            add(first, second);
            groups.forEach(group -> add(first, second, group));
        }));
    }

    private void addFolded(Fold fold) {
        Table folded = survey.table().fold(fold);
        List<Field> both = List.of(folded.field(fold.key()), folded.field(fold.value()));
        add(folded, both);
        survey.fields().stream()
                .filter(field -> field.type() != FieldType.QUANTITATIVE
                        && (both.get(0).type() != FieldType.NOMINAL
                                || field.distinct() >= 0.95 * survey.table().rows()))
                .limit(4)
                .forEach(field -> add(folded, List.of(field, both.get(0), both.get(1))));
    }

    private List<Field> measures() {
        return survey.fields().stream()
                .filter(field -> field.type() == FieldType.QUANTITATIVE)
                .toList();
    }

    /** The other fields that go most strongly with these. */
    private List<Field> related(List<Field> fields, int count, boolean onlyClear) {
        return survey.fields().stream()
                .filter(other -> !fields.contains(other)
                        && (!onlyClear || fields.stream().anyMatch(field -> survey.isClear(field, other))))
                .sorted(Comparator.comparingDouble(other -> -fields.stream()
                        .mapToDouble(field -> survey.strength(field.name(), other.name()))
                        .sum()))
                .limit(count)
                .toList();
    }
}
