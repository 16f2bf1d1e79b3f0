package org.chartwright.data.meaning;

import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.chartwright.data.Column;
import org.chartwright.data.Field;
import org.chartwright.data.FieldType;
import org.chartwright.data.words.Lexicon;

/** Finds whole numbers that only stand for the names of another column. */
record Codes(Sketch sketch) {
    private static final int LEAST_CODES = 8;

    /** Measures that fill one in so many of the numbers in their range would not all differ. */
    private static final int DENSE = 3;

    /** The field whose values it stands for. */
    Optional<Field> of(Field number) {
        String name = number.heading();
        if (!number.integral()
                || number.min() < 0
                || !number.unit().isEmpty()
                || number.distinct() < LEAST_CODES
                || sketch.rows() < 2 * number.distinct()
                || Stream.of(
                                Lexicon.ADDITIVE,
                                Lexicon.RATE,
                                Lexicon.MEASURE,
                                Lexicon.RANK,
                                Lexicon.STEP,
                                Lexicon.FIGURE,
                                Lexicon.YEAR)
                        .anyMatch(meaning -> meaning.within(name))
                || number.max() - number.min() >= DENSE * number.distinct()) {
            return Optional.empty();
        }
        return sketch.fields(FieldType.NOMINAL, FieldType.IDENTIFIER)
                .filter(names -> names.kind() == Column.Kind.TEXT && names.distinct() == number.distinct())
                .filter(names -> sketch.repeats(sketch.groups(List.of(names)), number) > 0)
                .findFirst();
    }
}
