package org.chartwright.idiom.funnel;

import java.util.List;
import java.util.stream.Stream;
import org.chartwright.data.Aggregate;
import org.chartwright.data.Column;
import org.chartwright.data.Condition;
import org.chartwright.data.Field;
import org.chartwright.data.FieldType;
import org.chartwright.data.Filter;
import org.chartwright.recommend.QuestionSource;
import org.chartwright.recommend.Reading;
import org.chartwright.recommend.TableQuestion;
import org.eclipse.core.runtime.IProgressMonitor;

/** Asks for the stages of a process: a column that lists them with a count, or a column for each. */
public final class FunnelQuestions implements QuestionSource {
    private static final String SHAPE = "stages";
    private static final int MOST_STAGES = 12;

    @Override
    public List<TableQuestion> ask(Reading reading, List<Field> picked, IProgressMonitor monitor) {
        List<Field> counts = (picked.size() > 1 ? picked : reading.table().fields())
                .stream()
                        .filter(field -> field.kind() == Column.Kind.NUMBER
                                && field.type() == FieldType.QUANTITATIVE
                                && !field.hidden()
                                && StageWords.counts(field))
                        .filter(field -> reading.role(field.name()).value().isMeasure())
                        .toList();
        Stream<TableQuestion> listed = reading.table().fields().stream()
                .filter(stage -> stage.kind() == Column.Kind.TEXT
                        && !stage.hidden()
                        && stage.distinct() >= Stages.LEAST
                        && stage.distinct() <= MOST_STAGES)
                .filter(stage -> StageWords.namesStages(stage.name())
                        || StageWords.areStages(
                                stage.levels().stream().map(Object::toString).toList()))
                .limit(1)
                .flatMap(stage -> counts.stream()
                        .limit(1)
                        .map(count -> TableQuestion.of(List.of(count.name()), List.of(stage.name()))));
        List<String> columns = counts.stream()
                .map(Field::name)
                .filter(StageWords::isStage)
                .limit(MOST_STAGES)
                .toList();
        // Stages are compared over the same rows.
        List<Condition> complete = columns.stream()
                .filter(name -> reading.table().field(name).missing() > 0)
                .map(name -> new Condition(name, Filter.Test.PRESENT, List.of()))
                .toList();
        return Stream.concat(
                        listed,
                        columns.size() < Stages.LEAST
                                ? Stream.empty()
                                : Stream.of(TableQuestion.of(columns, List.of()).withFilters(complete)))
                .map(question -> question.withShape(SHAPE)
                        .withAggregate(
                                reading.table()
                                                .field(question.explained().get(0))
                                                .quantity()
                                                .adds()
                                        ? Aggregate.SUM
                                        : Aggregate.MEAN))
                .toList();
    }
}
