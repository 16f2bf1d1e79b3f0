package org.chartwright.recommend.internal.questions;

import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.chartwright.data.Field;
import org.chartwright.data.FieldType;
import org.chartwright.recommend.Reading;
import org.chartwright.recommend.TableQuestion;
import org.chartwright.recommend.internal.answers.AnswerShape;
import org.chartwright.recommend.internal.answers.FieldUses;
import org.chartwright.recommend.internal.reading.TableReading;
import org.chartwright.scene.Theme;

/** The fields that the built-in sources ask about, and the ways of asking that they share. */
final class Subjects {
    /** The most things that get a panel each. */
    static final int MOST_PANELS = 24;

    static final int MAIN_FIELDS = 4;
    static final int OTHER_CAUSES = 6;
    static final int SPLITS = 3;

    /** A field of this standing may be the outcome as well as the target. */
    private static final double CLOSE_SECOND = 0.4;

    final TableReading reading;
    final FieldUses uses;

    /** The picked ones, and then the others by their importance. */
    final List<Field> fields;

    /** Those that are no names. */
    final List<Field> causes;

    Subjects(Reading read, List<Field> picked) {
        reading = (TableReading) read;
        uses = new FieldUses(reading);
        fields = Stream.concat(picked.stream(), reading.fields().stream().filter(this::standsAlone))
                .distinct()
                .filter(field -> field.type() != FieldType.TEXT)
                .toList();
        causes = fields.stream()
                .filter(field -> uses.role(field) != Reading.Role.NAME)
                .toList();
    }

    private boolean standsAlone(Field field) {
        return uses.role(field) != Reading.Role.COORDINATE
                && uses.list(field).isEmpty()
                && (field.type() != FieldType.TEMPORAL
                        || reading.time().stream()
                                .flatMap(time -> time.parts().stream())
                                .noneMatch(part -> part.column().equals(field.name())));
    }

    static TableQuestion ask(List<Field> explained, Field... by) {
        return TableQuestion.of(
                explained.stream().map(Field::name).toList(),
                Stream.of(by).map(Field::name).toList());
    }

    static TableQuestion ask(Field explained, Field... by) {
        return ask(List.of(explained), by);
    }

    Stream<Field> measures() {
        return fields.stream().filter(field -> uses.role(field).isMeasure());
    }

    List<Field> strongest(List<Field> among, Field with, int count) {
        return among.stream()
                .filter(other ->
                        other != with && reading.tie(with.name(), other.name()).isEmpty())
                .sorted(Comparator.comparingDouble(other -> -reading.strength(with.name(), other.name())))
                .limit(count)
                .toList();
    }

    /** The categories with at most so many levels. */
    List<Field> splits(int levels) {
        return fields.stream()
                .filter(field -> field.type().isCategory()
                        && field.distinct() <= levels
                        && uses.role(field) != Reading.Role.CALENDAR_PART)
                .toList();
    }

    /** Two fields, the likelier outcome first. A measure is explained by a category sooner than the reverse. */
    List<Field> ordered(Field a, Field b) {
        if (uses.areScales(a, b)
                && a.heavyTailed() != b.heavyTailed()
                && Math.min(reading.standing(a.name()), reading.standing(b.name())) > CLOSE_SECOND
                && reading.sureness() < 0.5) {
            // Where either may be the outcome, the one that spans magnitudes is more often the cause.
            return a.heavyTailed() ? List.of(b, a) : List.of(a, b);
        }
        Comparator<Field> outcome = Comparator.comparing(uses::isTarget)
                .thenComparing(field -> !uses.isSequence(field))
                .thenComparing(uses::isScale)
                .thenComparing(field -> field.type() == FieldType.QUANTITATIVE || field.distinct() <= Theme.HUES)
                .thenComparingDouble(field -> reading.standing(field.name()))
                .thenComparingInt(reading.table().fields()::indexOf);
        return outcome.compare(a, b) > 0 ? List.of(a, b) : List.of(b, a);
    }

    /** How two fields go together; both ways round for a curve, which may be a function in only one direction. */
    List<TableQuestion> pair(Field a, Field b) {
        List<Field> pair = ordered(a, b);
        if (!uses.isMeasurable(pair.get(0))
                && pair.get(0).distinct() == 2
                && uses.isMeasurable(pair.get(1))
                && pair.get(1).type() == FieldType.QUANTITATIVE) {
            return List.of(ask(pair.get(1), pair.get(0)));
        }
        return uses.areScales(a, b) && reading.isCurved(a.name(), b.name())
                ? List.of(ask(pair.get(0), pair.get(1)), ask(pair.get(1), pair.get(0)))
                : List.of(ask(pair.get(0), pair.get(1)));
    }

    /** Two numbers in the colours of a category. */
    TableQuestion coloured(Field a, Field b, Field colour) {
        List<Field> pair = ordered(a, b);
        return ask(pair.get(0), pair.get(1), colour).withShape(AnswerShape.RELATION.id());
    }

    /** The same for the two categories that go most with them. */
    List<TableQuestion> coloured(Field a, Field b) {
        return splits(Theme.HUES).stream()
                .sorted(Comparator.comparingDouble(
                        split -> -reading.strength(split.name(), a.name()) - reading.strength(split.name(), b.name())))
                .limit(2)
                .map(split -> coloured(a, b, split))
                .toList();
    }

    /** A value, or else the number of rows, along a time: as a whole, in series and by its cycles. */
    List<TableQuestion> overTime(Optional<Field> value, Field time) {
        List<Field> explained = value.stream().toList();
        List<Field> things = reading.key().stream()
                .filter(key -> key != time
                        && reading.key().contains(time)
                        && key.type().isCategory())
                .toList();
        Stream<Field> splits = Stream.concat(
                        value.isPresent() ? things.stream() : Stream.empty(),
                        strongest(splits(value.isPresent() ? Theme.HUES : MOST_PANELS), value.orElse(time), SPLITS)
                                .stream())
                .filter(split -> things.contains(split) || reading.shape().value() != Reading.Shape.TIME_SERIES);
        return Stream.of(
                        Stream.of(ask(explained, time)),
                        splits.map(split -> ask(explained, time, split)),
                        Cycles.worthAsking(time, reading.table()).stream()
                                .map(cycle -> reading.calendarPart(time, cycle)
                                        .map(part -> ask(explained, part))
                                        .orElse(ask(explained, time).withCycle(cycle))))
                .flatMap(each -> each)
                .toList();
    }
}
