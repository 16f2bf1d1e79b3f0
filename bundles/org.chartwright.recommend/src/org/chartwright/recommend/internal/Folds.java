package org.chartwright.recommend.internal;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.DoubleSummaryStatistics;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import org.chartwright.data.Field;
import org.chartwright.data.FieldType;
import org.chartwright.data.Fold;
import org.chartwright.data.Formats;
import org.chartwright.data.Names;
import org.chartwright.data.Table;

/** Finds columns that hold one quantity side by side. */
final class Folds {
    private static final Pattern PERIOD = Pattern.compile(
            "\\d+|q|fy|jan(uary)?|feb(ruary)?|mar(ch)?|apr(il)?|may|june?|july?|aug(ust)?|sep(t|tember)?|oct(ober)?|nov(ember)?|dec(ember)?");
    private static final int MAX_SIDE_BY_SIDE = 15;

    private Folds() {}

    /** Groups of columns whose names differ only by a year, quarter or month, each in the order of time. */
    static List<List<Field>> series(List<Field> fields) {
        Map<List<String>, List<Field>> byStem = new LinkedHashMap<>();
        for (Field field : fields) {
            if (field.type() == FieldType.QUANTITATIVE && !stem(field).equals(Names.words(field.name()))) {
                // A year's total is not one of its months.
                List<String> pattern = Names.words(field.name()).stream()
                        .map(word -> !PERIOD.matcher(word).matches() || word.matches("q|fy")
                                ? word
                                : word.matches("\\d+") ? "#" : "#month")
                        .toList();
                byStem.computeIfAbsent(pattern, key -> new ArrayList<>()).add(field);
            }
        }
        List<List<Field>> series = new ArrayList<>();
        for (List<Field> group : byStem.values()) {
            List<Object> keys = new Fold(group.stream().map(Field::name).toList(), "", "").keys();
            boolean dated = keys.get(0) instanceof Double;
            if (group.size() > 1 && dated) {
                series.add(group.stream()
                        .sorted(Comparator.comparing(field -> (Double) keys.get(group.indexOf(field))))
                        .toList());
            } else if (group.size() > 2
                    && group.stream().allMatch(field -> field.name().matches("(?i)q[1-4]|[a-z]{3,9}"))
                    && group.size() <= 12) {
                series.add(group);
            }
        }
        return series;
    }

    private static List<String> stem(Field field) {
        return Names.words(field.name()).stream()
                .filter(word -> !PERIOD.matcher(word).matches())
                .toList();
    }

    /** All the measures if they are alike, or else those alike that share a word. */
    static List<List<Field>> sideBySide(List<Field> measures) {
        if (measures.size() > 1 && measures.size() <= MAX_SIDE_BY_SIDE && areAlike(measures)) {
            return List.of(measures);
        }
        Map<String, List<Field>> byWord = new LinkedHashMap<>();
        measures.forEach(field -> Names.words(field.label()).stream()
                .distinct()
                .filter(word -> word.length() > 2)
                .forEach(word ->
                        byWord.computeIfAbsent(word, key -> new ArrayList<>()).add(field)));
        return byWord.values().stream()
                .filter(group -> group.size() > 1 && group.size() <= MAX_SIDE_BY_SIDE && areAlike(group))
                .distinct()
                .limit(2)
                .toList();
    }

    /** One unit, one way of adding up, sizes that suit one axis, and no names of different measurements. */
    static boolean areAlike(List<Field> measures) {
        DoubleSummaryStatistics sizes = measures.stream()
                .mapToDouble(field -> Math.max(Math.abs(field.quantile(0.1)), Math.abs(field.quantile(0.9))))
                .summaryStatistics();
        Field first = measures.get(0);
        boolean related = !shared(measures).isEmpty()
                || measures.stream().noneMatch(field -> Names.isRate(field.label()))
                        && (measures.size() > 2 || sizes.getMax() <= 3 * sizes.getMin());
        return related
                && sizes.getMax() <= 12 * sizes.getMin()
                && measures.stream()
                        .allMatch(field -> field.unit().equals(first.unit()) && field.aggregate() == first.aggregate());
    }

    private static List<String> shared(List<Field> measures) {
        return stem(measures.get(0)).stream()
                .filter(word -> word.length() > 1
                        && measures.stream()
                                .allMatch(field -> Names.words(field.label()).contains(word)))
                .toList();
    }

    /** The fold of these columns, with names for its two fields that the table does not use. */
    static Fold of(Table table, List<Field> measures) {
        List<String> columns = measures.stream().map(Field::name).toList();
        boolean dated = new Fold(columns, "", "").keys().get(0) instanceof Double;
        String key = dated
                ? "Period"
                : measures.stream().allMatch(field -> stem(field).isEmpty())
                        ? (columns.get(0).matches("(?i)q\\d") ? "Quarter" : "Month")
                        : "Series";
        String value = shared(measures).isEmpty() ? "Value" : Formats.capitalise(String.join(" ", shared(measures)));
        Set<String> taken = table.fields().stream().map(Field::name).collect(Collectors.toCollection(HashSet::new));
        return new Fold(columns, free(key, taken), free(value, taken));
    }

    private static String free(String wanted, Set<String> taken) {
        String name = wanted;
        for (int n = 2; !taken.add(name); n++) {
            name = wanted + " " + n;
        }
        return name;
    }
}
