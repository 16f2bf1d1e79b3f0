package org.chartwright.recommend.internal.reading;

import java.util.DoubleSummaryStatistics;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.stream.Collectors;
import org.chartwright.data.Field;
import org.chartwright.data.FieldType;
import org.chartwright.data.Fold;
import org.chartwright.data.Formats;
import org.chartwright.data.Names;
import org.chartwright.data.Table;
import org.chartwright.data.words.Lexicon;

/** Puts like columns onto one axis. */
public final class Folds {
    /** The name of a fold's value if its columns have no word in common. */
    public static final String NAMELESS = "Value";

    /** More shared words than this, without what stood between them, make no name. */
    private static final int MOST_WORDS = 3;

    private Folds() {}

    /** How many times the largest of some measures is the smallest. */
    public static double sizes(List<Field> measures) {
        DoubleSummaryStatistics sizes =
                measures.stream().mapToDouble(Families::size).summaryStatistics();
        return sizes.getMax() / sizes.getMin();
    }
    /** Whether some measures can share one axis. */
    public static boolean areAlike(List<Field> measures) {
        return Families.ofMeasures(measures, any -> true).stream()
                        .anyMatch(family -> family.fields().size() == measures.size())
                || Periods.series(measures).contains(measures);
    }
    /** The fold of some columns, with names for its two fields that the table does not use. */
    public static Fold of(List<Field> measures, Table table) {
        List<String> columns = measures.stream().map(Field::name).toList();
        List<String> shared = Periods.stem(measures.get(0)).stream()
                .filter(word -> measures.stream()
                        .allMatch(field -> Names.words(field.label()).contains(word)))
                .toList();
        String key = new Fold(columns, "", "").keys().get(0) instanceof Double
                ? "Period"
                : measures.stream().allMatch(field -> Periods.stem(field).isEmpty())
                        ? (columns.get(0).matches("(?i)q\\d") ? "Quarter" : "Month")
                        : "Series";
        Set<String> taken = table.fields().stream().map(Field::name).collect(Collectors.toCollection(HashSet::new));
        if (measures.get(0).type() != FieldType.QUANTITATIVE) {
            return new Fold(columns, free("Question", taken), free("Answer", taken));
        }
        if (measures.size() > 2
                && Names.areRatingSteps(measures.stream().map(Field::label).toList())) {
            return new Fold(columns, free("Answer", taken), free("Answers", taken));
        }
        String value = String.join(" ", shared);
        return new Fold(
                columns,
                free(key, taken),
                free(
                        value.matches(".*\\p{L}{2}.*")
                                        && shared.size() <= MOST_WORDS
                                        && !Lexicon.JOINING.is(value)
                                        && measures.stream()
                                                .noneMatch(
                                                        field -> field.label().equalsIgnoreCase(value))
                                ? Formats.capitalise(value)
                                : NAMELESS,
                        taken));
    }

    private static String free(String wanted, Set<String> taken) {
        String name = wanted;
        for (int n = 2; !taken.add(name); n++) {
            name = wanted + " value".repeat(n - 1);
        }
        return name;
    }
}
