package org.chartwright.recommend.internal.questions;

import java.util.List;
import java.util.stream.Stream;
import org.chartwright.data.Field;
import org.chartwright.data.FieldType;
import org.chartwright.recommend.QuestionSource;
import org.chartwright.recommend.Reading;
import org.chartwright.recommend.TableQuestion;
import org.chartwright.recommend.internal.answers.AnswerShape;
import org.chartwright.scene.Theme;
import org.eclipse.core.runtime.IProgressMonitor;

/** Asks for the leading measures, and the rows themselves, on the best map of regions and by the first position. */
public final class MapQuestions implements QuestionSource {
    private static final int MOST_MEASURES = 4;

    @Override
    public List<TableQuestion> ask(Reading reading, List<Field> picked, IProgressMonitor monitor) {
        Subjects subjects = new Subjects(reading, picked);
        List<List<Field>> values = Stream.concat(
                        subjects.fields.stream()
                                .filter(field -> subjects.uses.isMeasurable(field)
                                        && (subjects.uses.role(field).isMeasure() || subjects.uses.isTarget(field)))
                                .limit(MOST_MEASURES)
                                .map(List::of),
                        Stream.of(List.<Field>of()))
                .toList();
        Stream<TableQuestion> regions = reading.places().stream()
                .limit(1)
                .flatMap(place -> Stream.concat(
                        values.stream()
                                .map(value -> Subjects.ask(value, place.field()).withShape(AnswerShape.REGIONS.id())),
                        kinds(subjects, place.field())));
        Stream<TableQuestion> positions = reading.positions().stream()
                .limit(1)
                .flatMap(position -> values.stream()
                        .filter(value -> value.stream().allMatch(field -> field.type() == FieldType.QUANTITATIVE))
                        .map(value -> TableQuestion.of(
                                Stream.concat(value.stream(), Stream.of(position.longitude(), position.latitude()))
                                        .map(Field::name)
                                        .toList())));
        return Stream.concat(regions, positions).toList();
    }

    /** A category of which each region has one, if the table is about it or has nothing else. */
    private static Stream<TableQuestion> kinds(Subjects subjects, Field region) {
        return subjects.splits(Theme.HUES).stream()
                .filter(kind -> subjects.reading.key().equals(List.of(region))
                        && (subjects.uses.isTarget(kind)
                                || subjects.measures().findAny().isEmpty()))
                .limit(1)
                .map(kind -> Subjects.ask(kind, region).withShape(AnswerShape.KINDS_OF_REGION.id()));
    }
}
