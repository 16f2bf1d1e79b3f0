package org.chartwright.recommend.internal.questions;

import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Consumer;
import java.util.stream.Stream;
import org.chartwright.core.Contribution;
import org.chartwright.core.ContributionException;
import org.chartwright.core.Extensions;
import org.chartwright.data.Field;
import org.chartwright.recommend.QuestionSource;
import org.chartwright.recommend.TableQuestion;
import org.chartwright.recommend.internal.reading.Guesses;
import org.chartwright.recommend.internal.reading.TableReading;
import org.eclipse.core.runtime.IProgressMonitor;

/** The installed sources of questions. */
public final class QuestionSources {
    private static final String POINT = "org.chartwright.recommend.questions";
    private static final double LATE = 100;

    private final List<Contribution<QuestionSource>> all;

    public QuestionSources(Extensions extensions) {
        all = extensions
                .read(
                        POINT,
                        "source",
                        QuestionSource.class,
                        entry -> Map.entry(entry, entry.declaration().number("stage", LATE)))
                .stream()
                .sorted(Map.Entry.comparingByValue())
                .map(Map.Entry::getKey)
                .toList();
    }

    /** The questions of the whole table, or those that have all the picked fields. A source that fails gives none. */
    public List<TableQuestion> ask(
            TableReading reading, List<Field> picked, Consumer<String> faults, IProgressMonitor monitor) {
        Set<TableQuestion> asked = new LinkedHashSet<>();
        for (Contribution<QuestionSource> source : all) {
            try {
                Guesses.attempt(() -> source.call(loaded -> List.copyOf(loaded.ask(reading, picked, monitor))))
                        .ifPresent(asked::addAll);
            } catch (ContributionException e) {
                faults.accept(String.valueOf(e.getMessage()));
            }
        }
        List<String> names = picked.stream().map(Field::name).toList();
        return asked.stream()
                .filter(question -> question.fields().containsAll(names))
                .flatMap(question -> picked.isEmpty()
                        ? Guesses.attempt(() -> new Subsets(reading).of(question, monitor)).stream()
                                .flatMap(List::stream)
                        : Stream.of(question))
                .toList();
    }
}
