package org.chartwright.recommend.internal.reading;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.StringJoiner;
import java.util.TreeMap;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import org.chartwright.data.Column;
import org.chartwright.data.Field;
import org.chartwright.data.FieldType;
import org.chartwright.data.Filter;
import org.chartwright.data.Measure;
import org.chartwright.data.Query;
import org.chartwright.data.Row;
import org.chartwright.data.Table;
import org.eclipse.core.runtime.IProgressMonitor;

/**
 * A column whose cells list several answers, such as "Java; SQL".
 *
 * @param answers the commonest first
 */
public record MultiSelect(Field field, String separator, List<String> answers) {
    private static final List<String> SEPARATORS = List.of(";", "|", ",");
    private static final int MOST_ANSWERS = 24;
    private static final int LEAST_ANSWERS = 3;
    private static final int MOST_CELLS = 2000;
    /** At least this share of the rows list several, and the commonest answers are this share of all that is listed. */
    private static final double SEVERAL = 0.15;

    private static final double COVERED = 0.85;
    /** Prose has commas, but other separators part tags, which have a long tail. */
    private static final double COVERED_OF_TAGS = 0.2;

    static List<MultiSelect> in(Table table, IProgressMonitor monitor) {
        return table.fields().stream()
                .filter(field -> field.kind() == Column.Kind.TEXT
                        && !field.hidden()
                        && field.type() != FieldType.ORDINAL
                        && field.distinct() > LEAST_ANSWERS)
                .filter(field -> field.levels().isEmpty()
                        || field.levels().stream()
                                .anyMatch(level -> SEPARATORS.stream().anyMatch(level.toString()::contains)))
                .flatMap(field -> {
                    List<Row> cells = table.sample()
                            .query(
                                    Query.of(List.of(field.expr()), List.of(Measure.ROWS))
                                            .where(Filter.present(field.expr()))
                                            .top(MOST_CELLS, 0),
                                    monitor);
                    return SEPARATORS.stream()
                            .flatMap(separator -> of(field, separator, cells).stream())
                            .limit(1);
                })
                .toList();
    }

    private static Optional<MultiSelect> of(Field field, String separator, List<Row> cells) {
        double rows = cells.stream().mapToDouble(cell -> cell.number(1)).sum();
        if (cells.stream()
                        .filter(cell -> cell.value(0).toString().contains(separator))
                        .mapToDouble(cell -> cell.number(1))
                        .sum()
                < SEVERAL * rows) {
            return Optional.empty();
        }
        Map<String, Double> counts = new TreeMap<>();
        Map<String, Set<Integer>> places = new HashMap<>();
        List<List<String>> lists = cells.stream()
                .map(cell ->
                        List.of(cell.value(0).toString().split(" ?" + Pattern.quote(separator) + " ?(?![^()]*\\))")))
                .toList();
        Set<String> unfinished = unfinished(lists);
        for (int c = 0; c < lists.size(); c++) {
            List<String> items = joined(lists.get(c), unfinished, separator);
            for (int i = 0; i < items.size(); i++) {
                counts.merge(items.get(i), cells.get(c).number(1), Double::sum);
                places.computeIfAbsent(items.get(i), item -> new HashSet<>()).add(i);
            }
        }
        counts.remove("");
        List<String> answers = counts.keySet().stream()
                .filter(item -> counts.get(item) > 1)
                .sorted(Comparator.comparingDouble(item -> -counts.get(item)))
                .limit(MOST_ANSWERS)
                .toList();
        // In "Oslo, Norway" each part has a place of its own.
        boolean mixed = 2
                        * answers.stream()
                                .filter(answer -> places.get(answer).size() > 1)
                                .count()
                >= answers.size();
        return Optional.of(new MultiSelect(field, separator, answers))
                .filter(any -> mixed
                        && answers.size() >= LEAST_ANSWERS
                        && cells.size() > answers.size()
                        && answers.stream().mapToDouble(counts::get).sum()
                                >= (separator.equals(",") ? COVERED : COVERED_OF_TAGS)
                                        * counts.values().stream()
                                                .mapToDouble(count -> count)
                                                .sum());
    }

    /**
     * The pieces of answers that hold the separator: one always goes on with the same next, which comes after no other.
     */
    private static Set<String> unfinished(List<List<String>> lists) {
        Map<String, Set<String>> after = new HashMap<>();
        Map<String, Set<String>> before = new HashMap<>();
        for (List<String> list : lists) {
            for (int i = 0; i < list.size(); i++) {
                after.computeIfAbsent(list.get(i), any -> new HashSet<>())
                        .add(i + 1 < list.size() ? list.get(i + 1) : "");
                before.computeIfAbsent(list.get(i), any -> new HashSet<>()).add(i > 0 ? list.get(i - 1) : "");
            }
        }
        return after.entrySet().stream()
                .filter(piece -> piece.getValue().size() == 1
                        && !piece.getValue().contains("")
                        && before.get(piece.getValue().iterator().next()).size() == 1)
                .map(Map.Entry::getKey)
                .collect(Collectors.toSet());
    }

    private static List<String> joined(List<String> pieces, Set<String> unfinished, String separator) {
        List<String> items = new ArrayList<>();
        StringJoiner item = new StringJoiner(separator + " ");
        for (String piece : pieces) {
            item.add(piece);
            if (!unfinished.contains(piece)) {
                items.add(item.toString());
                item = new StringJoiner(separator + " ");
            }
        }
        return items;
    }
}
