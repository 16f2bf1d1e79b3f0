package org.chartwright.recommend.internal.questions;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import org.chartwright.data.Field;
import org.chartwright.data.FieldType;
import org.chartwright.recommend.QuestionSource;
import org.chartwright.recommend.Reading;
import org.chartwright.recommend.TableQuestion;
import org.chartwright.recommend.internal.answers.AnswerShape;
import org.eclipse.core.runtime.IProgressMonitor;

/**
 * Asks about the pairs of fields that go together most, and about pairs of ratings, which may place items in a matrix.
 */
public final class PairQuestions implements QuestionSource {
    private static final int MOST_PAIRS = 60;
    private static final int COLOURED = 8;

    private record Pair(Field first, Field second, double surprise) {}

    @Override
    public List<TableQuestion> ask(Reading reading, List<Field> picked, IProgressMonitor monitor) {
        Subjects subjects = new Subjects(reading, picked);
        List<Pair> strongest = pairs(subjects, subjects.causes).stream()
                .filter(pair -> pair.surprise > 0 || subjects.causes.size() <= Subjects.OTHER_CAUSES)
                .sorted(Comparator.comparingDouble(pair -> -pair.surprise))
                .filter(pair ->
                        reading.tie(pair.first.name(), pair.second.name()).isEmpty())
                .filter(pair -> pair.first.type() != FieldType.TEMPORAL || pair.second.type() != FieldType.TEMPORAL)
                .limit(MOST_PAIRS)
                .toList();
        List<TableQuestion> asked = new ArrayList<>();
        strongest.forEach(pair -> asked.addAll(subjects.pair(pair.first, pair.second)));
        strongest.stream()
                .filter(pair -> subjects.uses.areScales(pair.first, pair.second))
                .limit(COLOURED)
                .forEach(pair -> asked.addAll(subjects.coloured(pair.first, pair.second)));
        List<Field> ratings = reading.table().fields().stream()
                .filter(field ->
                        subjects.fields.contains(field) && !field.scale().isEmpty())
                .limit(Subjects.MAIN_FIELDS)
                .toList();
        pairs(subjects, ratings)
                .forEach(pair -> asked.add(Subjects.ask(pair.second, pair.first).withShape(AnswerShape.RELATION.id())));
        return asked;
    }

    private static List<Pair> pairs(Subjects subjects, List<Field> fields) {
        List<Pair> pairs = new ArrayList<>();
        for (int i = 0; i < fields.size(); i++) {
            for (Field second : fields.subList(i + 1, fields.size())) {
                pairs.add(new Pair(
                        fields.get(i),
                        second,
                        subjects.reading.surprise(fields.get(i).name(), second.name())));
            }
        }
        return pairs;
    }
}
