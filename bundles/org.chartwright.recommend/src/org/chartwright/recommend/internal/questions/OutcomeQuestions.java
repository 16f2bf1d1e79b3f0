package org.chartwright.recommend.internal.questions;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.chartwright.data.Aggregate;
import org.chartwright.data.Field;
import org.chartwright.data.FieldType;
import org.chartwright.data.Quantity;
import org.chartwright.recommend.QuestionSource;
import org.chartwright.recommend.Reading;
import org.chartwright.recommend.TableQuestion;
import org.chartwright.recommend.internal.answers.AnswerShape;
import org.chartwright.recommend.internal.reading.TableReading;
import org.chartwright.scene.Theme;
import org.eclipse.core.runtime.IProgressMonitor;

/** Asks everything about the few fields that are most worth explaining: their causes, their course, and who leads. */
public final class OutcomeQuestions implements QuestionSource {
    private static final int LIKELY_TARGETS = 3;
    private static final int TARGET_CAUSES = 30;
    private static final int MOST_PARTS = 60;

    @Override
    public List<TableQuestion> ask(Reading reading, List<Field> picked, IProgressMonitor monitor) {
        Subjects subjects = new Subjects(reading, picked);
        Stream<Field> likely = subjects.fields.stream()
                .filter(field -> subjects.reading.chances(field.name()).target() > 0 || subjects.uses.isTarget(field))
                .sorted(Comparator.comparing((Field field) -> !subjects.uses.isTarget(field))
                        .thenComparingDouble(field -> -subjects.reading.standing(field.name())))
                .limit(LIKELY_TARGETS);
        List<TableQuestion> asked = new ArrayList<>();
        for (Field field : Stream.of(
                        picked.stream(), likely, subjects.measures().limit(Subjects.MAIN_FIELDS + 1))
                .flatMap(each -> each)
                .distinct()
                .filter(field -> subjects.causes.contains(field) && field.type() != FieldType.TEMPORAL)
                .toList()) {
            List<Field> strong = subjects.strongest(
                    subjects.causes,
                    field,
                    subjects.uses.isTarget(field) || picked.contains(field) ? TARGET_CAUSES : Subjects.OTHER_CAUSES);
            List<Field> scales =
                    strong.stream().filter(subjects.uses::isScale).limit(2).toList();
            causes(subjects, field, strong, asked);
            if (field.type().isCategory() && field.distinct() <= Theme.HUES && scales.size() == 2) {
                asked.add(subjects.coloured(scales.get(0), scales.get(1), field));
            }
            if (subjects.uses.isMeasurable(field)) {
                reading.label()
                        .filter(label -> field.type() == FieldType.QUANTITATIVE)
                        .ifPresent(label -> asked.add(Subjects.ask(field, label)));
                reading.time().ifPresent(time -> asked.addAll(subjects.overTime(Optional.of(field), time)));
                crossed(subjects, field, strong, asked);
                scales.stream()
                        .filter(any -> subjects.uses.isScale(field))
                        .forEach(scale -> asked.addAll(subjects.coloured(field, scale)));
            }
        }
        return asked;
    }

    private static void causes(Subjects subjects, Field field, List<Field> strong, List<TableQuestion> asked) {
        List<Field> leading = subjects.causes.stream()
                .filter(cause -> cause != field && cause.type() != FieldType.QUANTITATIVE)
                .limit(Subjects.OTHER_CAUSES)
                .toList();
        for (Field cause : Stream.of(strong, leading, subjects.reading.key())
                .flatMap(List::stream)
                .filter(cause -> cause != field && subjects.causes.contains(cause))
                .toList()) {
            asked.addAll(subjects.pair(field, cause));
            // A total may only say how many rows there are.
            if (field.quantity().kind() == Quantity.Kind.AMOUNT
                    && cause.type().isCategory()
                    && subjects.reading.key().isEmpty()) {
                asked.add(Subjects.ask(field, cause).withAggregate(Aggregate.MEAN));
            }
        }
    }

    /** By two groupings at once. */
    private static void crossed(Subjects subjects, Field field, List<Field> strong, List<TableQuestion> asked) {
        List<Field> key = subjects.reading.key();
        List<Field> splits = subjects.strongest(subjects.splits(Theme.HUES), field, Subjects.SPLITS);
        List<Field> axes = Stream.of(
                        key.stream(),
                        splits.stream(),
                        strong.stream()
                                .limit(2)
                                .filter(cause ->
                                        cause.type() == FieldType.QUANTITATIVE && cause.distinct() <= Theme.HUES),
                        subjects.fields.stream().filter(step -> subjects.uses.role(step) == Reading.Role.STEP))
                .flatMap(each -> each)
                .filter(axis -> axis != field && axis.type() != FieldType.TEMPORAL && subjects.fields.contains(axis))
                .toList();
        for (Field axis : axes) {
            splits.stream()
                    .filter(split -> split != axis
                            && (split.distinct() < axis.distinct()
                                    || split.distinct() == axis.distinct() && axes.indexOf(axis) < axes.indexOf(split)))
                    .forEach(split -> asked.add(Subjects.ask(field, axis, split)));
        }
        if (field.quantity().adds() && field.min() >= 0) {
            hierarchies(subjects)
                    .forEach(nested -> asked.add(
                            Subjects.ask(field, nested.get(0), nested.get(1)).withShape(AnswerShape.PARTS.id())));
        }
        if (key.size() == 2 && key.stream().allMatch(each -> each.type().isCategory())) {
            List<Field> sorted = key.stream()
                    .sorted(Comparator.comparingLong(Field::distinct))
                    .toList();
            asked.add(Subjects.ask(field, sorted.get(1), sorted.get(0)));
        }
    }

    /** A few groups, each with its parts: a finer category, or the rows themselves where they have names. */
    private static List<List<Field>> hierarchies(Subjects subjects) {
        TableReading reading = subjects.reading;
        Stream<List<Field>> tied = reading.ties().stream()
                .filter(tie -> tie.kind().equals("hierarchy"))
                .map(tie -> List.of(
                        reading.table().field(tie.second()), reading.table().field(tie.first())))
                .filter(subjects.fields::containsAll);
        Stream<List<Field>> named = reading
                .label()
                .filter(label -> reading.key().equals(List.of(label)))
                .stream()
                .flatMap(label -> subjects.fields.stream()
                        .filter(group -> group.distinct() > 2 && group != label)
                        .map(group -> List.of(group, label)));
        return Stream.concat(tied, named)
                .filter(nested -> nested.get(0).type() == FieldType.NOMINAL
                        && nested.get(0).distinct() <= Theme.HUES
                        && nested.get(1).distinct() <= MOST_PARTS)
                .limit(2)
                .toList();
    }
}
