package org.chartwright.recommend.internal.questions;

import java.util.List;
import java.util.stream.Stream;
import org.chartwright.data.Field;
import org.chartwright.recommend.QuestionSource;
import org.chartwright.recommend.Reading;
import org.chartwright.recommend.TableQuestion;
import org.chartwright.scene.Theme;
import org.eclipse.core.runtime.IProgressMonitor;

/** Asks the user's own question, and for two fields also how a third splits them. */
public final class PickedQuestions implements QuestionSource {
    @Override
    public List<TableQuestion> ask(Reading reading, List<Field> picked, IProgressMonitor monitor) {
        if (picked.isEmpty()) {
            return List.of();
        }
        Stream<List<Field>> split = new Subjects(reading, picked)
                .splits(Theme.HUES).stream()
                        .filter(third -> picked.size() == 2 && !picked.contains(third))
                        .limit(Subjects.OTHER_CAUSES)
                        .map(third -> List.of(picked.get(0), picked.get(1), third));
        return Stream.concat(Stream.of(picked), split)
                .map(fields -> TableQuestion.of(fields.stream().map(Field::name).toList()))
                .toList();
    }
}
