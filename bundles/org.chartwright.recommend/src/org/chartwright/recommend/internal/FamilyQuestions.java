package org.chartwright.recommend.internal;

import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.function.IntFunction;
import java.util.stream.Stream;
import org.chartwright.chart.ChartSpec;
import org.chartwright.data.Column;
import org.chartwright.data.Field;
import org.chartwright.data.FieldType;
import org.chartwright.data.Names;
import org.chartwright.recommend.Reading;
import org.chartwright.recommend.internal.reading.Folds;
import org.chartwright.recommend.internal.reading.MultiSelect;
import org.chartwright.recommend.internal.reading.TableReading;
import org.chartwright.scene.Theme;

/** Adds the questions about like columns to those that are asked. */
record FamilyQuestions(TableReading reading, Asking asking, List<Field> fields, Set<ChartSpec> asked) {
    private static final int MOST_FAMILIES = 4;
    /** The most periods that one line is folded from. */
    private static final int MOST_PERIODS = 200;
    /** Columns count as equally well filled within one of so many parts of the rows. */
    private static final int FILL_STEPS = 6;

    private static final double UNLIKE = 5;

    void families() {
        for (MultiSelect list :
                reading.recipes().lists().stream().limit(MOST_FAMILIES).toList()) {
            asked.add(asking.weighted(list.question(Optional.empty(), reading.table()), Optional.empty()));
            reading.target()
                    .map(Reading.Guess::value)
                    .filter(target -> target.type() == FieldType.QUANTITATIVE)
                    .ifPresent(target -> asked.add(list.question(Optional.of(target), reading.table())));
        }
        List<Field> groups = Stream.concat(reading.key().stream(), fields.stream())
                .filter(field -> field.type().isCategory()
                        && field.distinct() <= Questions.MOST_PANELS
                        && fields.contains(field))
                .distinct()
                .limit(2)
                .toList();
        for (List<Field> series :
                reading.periods().stream().limit(MOST_FAMILIES).toList()) {
            List<Field> kept = series.subList(Math.max(0, series.size() - MOST_PERIODS), series.size());
            asked.add(asking.cloud(kept.get(0), kept.get(kept.size() - 1), Optional.empty()));
            asked.add(asking.folded(kept, Optional.empty()));
            groups.forEach(group -> asked.add(asking.folded(kept, Optional.of(group))));
        }
        reading.families().stream()
                .map(family ->
                        family.fields().stream().map(reading.table()::field).toList())
                .filter(members -> members.get(0).type() == FieldType.QUANTITATIVE
                        && !reading.periods().contains(members))
                .limit(MOST_FAMILIES)
                .forEach(members -> sideBySide(members, groups));
        reading.families().stream()
                .map(family -> family.fields().stream()
                        .map(reading.table()::field)
                        .limit(Questions.MOST_PANELS)
                        .toList())
                .filter(members -> members.get(0).type().isCategory()
                        && members.stream()
                                .allMatch(member ->
                                        member.kind() == members.get(0).kind()))
                .filter(members -> reading.shape().value() == Reading.Shape.SURVEY
                        || members.get(0).type() == FieldType.ORDINAL
                                && (members.get(0).kind() == Column.Kind.TEXT
                                        || Names.isRating(members.get(0).name())))
                .limit(MOST_FAMILIES)
                .forEach(members -> asked.add(asking.battery(members)));
    }
    /** A family's first well-filled members, along the key and by themselves. */
    private void sideBySide(List<Field> family, List<Field> groups) {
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
            asked.add(asking.folded(best.apply(Questions.MOST_PANELS), Optional.empty()));
        }
        Stream.of(reading.time().stream(), reading.key().stream().filter(fields::contains), groups.stream())
                .flatMap(each -> each)
                .forEach(axis -> asked.add(asking.folded(best.apply(Theme.HUES), Optional.of(axis))));
    }
}
