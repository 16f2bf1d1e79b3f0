package org.chartwright.criteria.evidence;

import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.chartwright.chart.Binding;
import org.chartwright.chart.Chart;
import org.chartwright.chart.Slot;
import org.chartwright.chart.Task;
import org.chartwright.data.FieldType;
import org.chartwright.recommend.Candidate;
import org.chartwright.recommend.Finding;

/** Chooses the tests that suit a chart by the roles of its slots, and the signal that the chart shows best. */
final class Signals {
    /** Up to this many rows, a table may be a summary, whose every row is worth showing. */
    static final int SUMMARY_ROWS = 60;

    private static final double LATER_TASK = 0.92;

    private Signals() {}

    /** The bindings that have a field, without one that only names the marks. */
    static List<Binding> subject(Chart chart) {
        return chart.bindings().stream()
                .filter(binding -> !binding.countsRows()
                        && !(binding.slot().role() == Slot.Role.ITEM
                                && binding.slot().optional()))
                .toList();
    }

    static Optional<Signal> best(Candidate candidate) {
        List<Task> served = candidate.chart().showsShares()
                ? List.of(Task.PART_WHOLE)
                : candidate.chart().type().tasks();
        return all(candidate).stream()
                .filter(signal -> signal.p() == 0 && signal.kind() != Finding.Kind.RELATION
                        || new Effect(signal.effect(), signal.p()).holds(candidate))
                .filter(signal -> served.isEmpty() || served.stream().anyMatch(signal.tasks()::contains))
                .map(signal -> served.isEmpty() || signal.tasks().contains(served.get(0))
                        ? signal
                        : signal.withEffect(signal.effect() * LATER_TASK))
                .min(Comparator.comparing((Signal signal) -> signal.kind().compareTo(Finding.Kind.OVERVIEW) >= 0)
                        .thenComparing(signal -> !candidate
                                .request()
                                .task()
                                .map(signal.tasks()::contains)
                                .orElse(true))
                        .thenComparing(Signal::kind)
                        .thenComparingDouble(signal -> -signal.effect()));
    }

    private static List<Signal> all(Candidate candidate) {
        Chart chart = candidate.chart();
        Optional<Binding> value = chart.first(Slot.Role.VALUE);
        List<Binding> numbers = subject(chart).stream()
                .filter(binding ->
                        binding.is(FieldType.QUANTITATIVE) && binding.slot().role() != Slot.Role.VALUE)
                .toList();
        List<Binding> groups = subject(chart).stream()
                .filter(binding ->
                        !binding.is(FieldType.QUANTITATIVE) && binding.slot().role() != Slot.Role.VALUE)
                .toList();
        Optional<Binding> measure =
                value.filter(binding -> !binding.countsRows() && binding.is(FieldType.QUANTITATIVE));
        List<Binding> measures =
                Stream.concat(numbers.stream(), measure.stream()).toList();
        boolean gridded = value.isPresent() && chart.first(Slot.Role.POSITION).isPresent();
        if (measures.size() > 1) {
            return groups.size() > 1 || groups.stream().anyMatch(Binding::isTime)
                    ? List.of()
                    : new Associations(candidate, measures, groups.stream().findFirst()).signals();
        }
        if (groups.isEmpty()) {
            return measures.isEmpty() ? List.of() : Distributions.ofNumber(candidate, measures.get(0));
        }
        if (groups.size() > 2 || gridded && !numbers.isEmpty()) {
            return List.of();
        }
        if (gridded
                && groups.get(0).is(FieldType.TEMPORAL)
                && groups.get(0).slot().role() == Slot.Role.POSITION) {
            return new Timelines(
                            candidate, groups.get(0), groups.stream().skip(1).findFirst(), value.get())
                    .signals();
        }
        if (groups.size() == 1) {
            return measures.isEmpty()
                    ? Distributions.ofCategory(candidate, groups.get(0))
                    : Differences.oneWay(candidate, groups.get(0), measures.get(0));
        }
        return measures.isEmpty()
                ? Mixes.of(candidate, groups.get(0), groups.get(1))
                : Differences.twoWay(candidate, groups.get(0), groups.get(1), measures.get(0));
    }
}
