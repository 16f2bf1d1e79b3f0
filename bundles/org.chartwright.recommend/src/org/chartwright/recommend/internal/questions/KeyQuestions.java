package org.chartwright.recommend.internal.questions;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.chartwright.data.Aggregate;
import org.chartwright.data.Field;
import org.chartwright.data.FieldType;
import org.chartwright.data.words.Lexicon;
import org.chartwright.recommend.QuestionSource;
import org.chartwright.recommend.Reading;
import org.chartwright.recommend.TableQuestion;
import org.eclipse.core.runtime.IProgressMonitor;

/** Asks a table's plainest questions: its measures by what it is listed by, and its rows over time. */
public final class KeyQuestions implements QuestionSource {
    private static final int MOST_MEASURES = 12;

    @Override
    public List<TableQuestion> ask(Reading reading, List<Field> picked, IProgressMonitor monitor) {
        Subjects subjects = new Subjects(reading, picked);
        List<TableQuestion> asked = new ArrayList<>();
        subjects.measures()
                .limit(MOST_MEASURES)
                .forEach(measure -> reading.key().stream()
                        .filter(subjects.fields::contains)
                        .forEach(key -> asked.add(Subjects.ask(measure, key))));
        subjects.causes.stream()
                .filter(field -> field.type() == FieldType.TEMPORAL)
                .limit(2)
                .filter(time -> !LinkQuestions.countsEvents(reading, time))
                .forEach(time -> asked.addAll(subjects.overTime(Optional.empty(), time)));
        // In a table of counts, a field with two values may be an outcome, whose rate the counts give.
        reading.key().stream()
                .filter(outcome -> reading.shape().value() == Reading.Shape.COUNTS
                        && outcome.distinct() == 2
                        && isOutcome(subjects, outcome))
                .limit(1)
                .forEach(outcome -> reading.key().stream()
                        .filter(cause -> cause != outcome)
                        .forEach(cause -> asked.add(Subjects.ask(outcome, cause).withAggregate(Aggregate.MEAN))));
        return asked;
    }

    private static boolean isOutcome(Subjects subjects, Field field) {
        return subjects.uses.isMeasurable(field)
                || Lexicon.OUTCOME.in(field.heading())
                || field.levels().stream().anyMatch(level -> Lexicon.EVENT.is(field.format(level)));
    }
}
