package org.chartwright.recommend.internal.questions;

import java.util.List;
import org.chartwright.data.Field;
import org.chartwright.data.FieldType;
import org.chartwright.recommend.QuestionSource;
import org.chartwright.recommend.Reading;
import org.chartwright.recommend.TableQuestion;
import org.eclipse.core.runtime.IProgressMonitor;

/** Asks for the spread or the shares of each field by itself. */
public final class ColumnQuestions implements QuestionSource {
    private static final int MOST = 30;

    @Override
    public List<TableQuestion> ask(Reading reading, List<Field> picked, IProgressMonitor monitor) {
        Subjects subjects = new Subjects(reading, picked);
        return subjects.causes.stream()
                .filter(field -> field.type() != FieldType.TEMPORAL
                        && subjects.uses.role(field) != Reading.Role.STEP
                        && !subjects.reading.recipes().isMeter(field))
                .limit(MOST)
                .map(field -> Subjects.ask(field))
                .toList();
    }
}
