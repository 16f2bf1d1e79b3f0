package org.chartwright.recommend.internal.insights;

import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.chartwright.chart.Binding;
import org.chartwright.chart.Slot;
import org.chartwright.data.Fold;
import org.chartwright.recommend.internal.answers.ChartQuestion;

/**
 * The table's own columns behind a question.
 *
 * @param outcome what is explained, unless rows are only counted
 * @param values the columns of that; several for like columns
 * @param by those that explain it, without a fold's key
 */
record StoryColumns(Optional<Binding> outcome, List<String> values, List<String> by) {
    /** The target stays the outcome where it only colours two of its drivers. */
    static StoryColumns of(ChartQuestion question) {
        Optional<Fold> fold = question.chart().spec().fold();
        Optional<Binding> outcome = question.by().stream()
                .skip(1)
                .filter(question::isTarget)
                .findFirst()
                .or(question::outcome)
                .filter(binding ->
                        question.subject().size() > 1 || question.value().isPresent());
        List<String> values = outcome
                .map(binding -> binding.field().name())
                .map(name -> fold.filter(by -> by.value().equals(name))
                        .map(Fold::columns)
                        .orElse(List.of(name)))
                .orElse(List.of())
                .stream()
                .flatMap(name -> question.known(name).stream())
                .distinct()
                .toList();
        List<String> by = question.subject().stream()
                .filter(binding -> outcome.filter(binding::equals).isEmpty())
                .map(binding -> binding.field().name())
                .filter(name -> fold.filter(folded -> folded.key().equals(name)).isEmpty())
                .flatMap(name -> question.known(name).stream())
                .toList();

        return new StoryColumns(outcome, values, by);
    }

    List<String> all() {
        return Stream.concat(values.stream(), by.stream()).toList();
    }

    /** Whether the value grows with the number of rows, as a count or a total does. */
    boolean isSummed(ChartQuestion question) {
        return question.value()
                .map(value -> value.slot().role() == Slot.Role.VALUE
                        && value.aggregate().addsUp()
                        && !question.isSummary())
                .orElse(values.isEmpty());
    }
}
