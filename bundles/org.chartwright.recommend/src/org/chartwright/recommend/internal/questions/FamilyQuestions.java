package org.chartwright.recommend.internal.questions;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.function.IntFunction;
import java.util.stream.Stream;
import org.chartwright.data.Column;
import org.chartwright.data.Field;
import org.chartwright.data.FieldType;
import org.chartwright.data.Names;
import org.chartwright.recommend.QuestionSource;
import org.chartwright.recommend.Reading;
import org.chartwright.recommend.TableQuestion;
import org.chartwright.recommend.internal.answers.AnswerShape;
import org.chartwright.recommend.internal.reading.Folds;
import org.chartwright.recommend.internal.reading.MultiSelect;
import org.chartwright.scene.Theme;
import org.eclipse.core.runtime.IProgressMonitor;

/** Asks about like columns, and about cells that list several answers. */
public final class FamilyQuestions implements QuestionSource {
    private static final int MOST_FAMILIES = 4;

    /** The most periods that one line is folded from. */
    private static final int MOST_PERIODS = 200;

    /** Columns count as equally well filled within one of so many parts of the rows. */
    private static final int FILL_STEPS = 6;

    private static final double UNLIKE = 5;

    /** So many lines can have a panel each. */
    private static final int MOST_LINES = 16;

    @Override
    public List<TableQuestion> ask(Reading reading, List<Field> picked, IProgressMonitor monitor) {
        Subjects subjects = new Subjects(reading, picked);
        List<TableQuestion> asked = new ArrayList<>();
        for (MultiSelect list :
                subjects.reading.recipes().lists().stream().limit(MOST_FAMILIES).toList()) {
            asked.add(Subjects.ask(list.field()));
            reading.target()
                    .map(Reading.Guess::value)
                    .filter(target -> target.type() == FieldType.QUANTITATIVE)
                    .ifPresent(target -> asked.add(Subjects.ask(target, list.field())));
        }
        List<Field> groups = Stream.concat(reading.key().stream(), subjects.fields.stream())
                .filter(field -> field.type().isCategory()
                        && field.distinct() <= Subjects.MOST_PANELS
                        && subjects.fields.contains(field))
                .distinct()
                .limit(2)
                .toList();
        List<List<Field>> periods = subjects.reading.periods();
        for (List<Field> series : periods.stream().limit(MOST_FAMILIES).toList()) {
            List<Field> kept = series.subList(Math.max(0, series.size() - MOST_PERIODS), series.size());
            asked.add(Subjects.ask(kept.get(kept.size() - 1), kept.get(0)).withShape(AnswerShape.RELATION.id()));
            asked.add(Subjects.ask(kept));
            groups.forEach(group -> asked.add(Subjects.ask(kept, group)));
        }
        List<List<Field>> families = reading.families().stream()
                .map(family ->
                        family.fields().stream().map(reading.table()::field).toList())
                .toList();
        families.stream()
                .filter(members -> members.get(0).type() == FieldType.QUANTITATIVE && !periods.contains(members))
                .limit(MOST_FAMILIES)
                .forEach(members -> sideBySide(subjects, members, groups, asked));
        families.stream()
                .map(members -> members.stream().limit(Subjects.MOST_PANELS).toList())
                .filter(members -> isBattery(reading, members))
                .limit(MOST_FAMILIES)
                .forEach(members -> asked.add(Subjects.ask(members).withShape(AnswerShape.SHARES.id())));
        return asked;
    }

    private static boolean isBattery(Reading reading, List<Field> members) {
        Field first = members.get(0);
        return first.type().isCategory()
                && members.stream().allMatch(member -> member.kind() == first.kind())
                && (reading.shape().value() == Reading.Shape.SURVEY
                        || first.type() == FieldType.ORDINAL
                                && (first.kind() == Column.Kind.TEXT || Names.isRating(first.heading())));
    }

    /** A family's first well-filled members, along the key and by themselves. */
    private static void sideBySide(
            Subjects subjects, List<Field> family, List<Field> groups, List<TableQuestion> asked) {
        Reading reading = subjects.reading;
        IntFunction<List<Field>> best = count -> family.stream()
                .sorted(Comparator.comparingLong((Field field) ->
                        field.missing() * FILL_STEPS / reading.table().rows()))
                .limit(count)
                .sorted(Comparator.comparingInt(family::indexOf))
                .toList();
        // Columns with no more in common than their range may be in any units, and their averages make no ranking.
        boolean unknown = Folds.of(family, reading.table()).value().equals(Folds.NAMELESS)
                && family.get(0).unit().isEmpty()
                && !family.get(0).quantity().adds()
                && Folds.sizes(family) > UNLIKE;
        if (reading.time().filter(reading.key()::contains).isEmpty() && !unknown) {
            asked.add(Subjects.ask(best.apply(Subjects.MOST_PANELS)));
        }
        Stream.of(reading.time().stream(), reading.key().stream().filter(subjects.fields::contains), groups.stream())
                .flatMap(each -> each)
                .forEach(axis -> asked.add(
                        Subjects.ask(best.apply(axis.type() == FieldType.TEMPORAL ? MOST_LINES : Theme.HUES), axis)));
    }
}
