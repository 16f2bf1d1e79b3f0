package org.chartwright.recommend.internal.questions;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.function.ToDoubleFunction;
import org.chartwright.data.Field;
import org.chartwright.recommend.QuestionSource;
import org.chartwright.recommend.Reading;
import org.chartwright.recommend.TableQuestion;
import org.chartwright.scene.Theme;
import org.eclipse.core.runtime.IProgressMonitor;

/**
 * Asks what an analyst is likeliest to ask, however weakly the fields go together: the pairs with the best chances of
 * their parts, the best of those split once more, and rankings by any column of names.
 */
public final class LikelyQuestions implements QuestionSource {
    private static final int MOST_PAIRS = 16;
    private static final int MOST_SPLIT = 3;
    private static final int MOST_NAMES = 2;

    private record Pair(Field explained, Field by, double chance) {}

    @Override
    public List<TableQuestion> ask(Reading reading, List<Field> picked, IProgressMonitor monitor) {
        Subjects subjects = new Subjects(reading, picked);
        ToDoubleFunction<Field> explaining =
                field -> subjects.reading.chances(field.name()).explaining();
        List<Field> causes = subjects.causes.stream()
                .sorted(Comparator.comparingDouble(explaining).reversed())
                .limit(MOST_PAIRS)
                .toList();
        List<Pair> pairs = subjects.causes.stream()
                .filter(field -> !subjects.uses.isSequence(field))
                .flatMap(field -> causes.stream()
                        .filter(cause -> cause != field)
                        .map(cause -> new Pair(
                                field,
                                cause,
                                subjects.reading.standing(field.name()) * explaining.applyAsDouble(cause))))
                .sorted(Comparator.comparingDouble(Pair::chance).reversed())
                .filter(pair ->
                        reading.tie(pair.explained.name(), pair.by.name()).isEmpty())
                .filter(pair -> subjects.uses.isMeasurable(pair.explained)
                        || pair.explained.distinct() <= Theme.HUES
                                && pair.by.type().isCategory())
                .limit(MOST_PAIRS)
                .toList();
        List<TableQuestion> asked = new ArrayList<>();
        pairs.forEach(pair -> asked.add(Subjects.ask(pair.explained, pair.by)));
        List<Field> splits = subjects.splits(Theme.HUES);
        pairs.stream()
                .filter(pair -> subjects.uses.isMeasurable(pair.explained) && !subjects.uses.isScale(pair.by))
                .limit(MOST_SPLIT)
                .forEach(pair -> causes.stream()
                        .filter(split -> splits.contains(split)
                                && split != pair.explained
                                && split != pair.by
                                && split.distinct() <= pair.by.distinct())
                        .limit(1)
                        .forEach(split -> asked.add(Subjects.ask(pair.explained, pair.by, split))));
        List<Field> measures = subjects.measures()
                .sorted(Comparator.comparingDouble(field -> -subjects.reading.standing(field.name())))
                .limit(MOST_SPLIT)
                .toList();
        subjects.fields.stream()
                .filter(field -> subjects.uses.role(field) == Reading.Role.NAME)
                .limit(MOST_NAMES)
                .forEach(names -> measures.forEach(measure -> asked.add(Subjects.ask(measure, names))));
        return asked;
    }
}
