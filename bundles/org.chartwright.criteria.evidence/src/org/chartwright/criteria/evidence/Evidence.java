package org.chartwright.criteria.evidence;

import java.util.List;
import java.util.Optional;
import org.chartwright.chart.Chart;
import org.chartwright.data.Formats;
import org.chartwright.recommend.Candidate;
import org.chartwright.recommend.Criterion;
import org.chartwright.recommend.Finding;
import org.chartwright.recommend.Verdict;

/** Ranks a chart by the size of what it shows, and rules it out if that could be chance. */
public final class Evidence implements Criterion {
    private static final double SPECIALIST = 0.75;

    @Override
    public Optional<Verdict> judge(Candidate candidate) {
        Chart chart = candidate.chart();
        Optional<String> restated = restated(candidate);
        boolean specialist = !candidate.proposal().specialty().isEmpty();
        if (specialist) {
            // Its worth is in the items that it lets the reader find. A relation only tells two such charts apart.
            double effect = Signals.best(candidate)
                    .filter(signal -> signal.kind() == Finding.Kind.RELATION)
                    .map(Signal::effect)
                    .orElse(0.0);
            return Verdict.of(
                    SPECIALIST + 0.05 * effect,
                    "It shows each item, so it claims no relation that chance could explain.",
                    new Finding(
                            () -> Captions.describe(chart),
                            Finding.Kind.FEATURE,
                            chart.type().id(),
                            Signal.names(Signals.subject(chart))));
        }
        Optional<Signal> found = restated.isPresent() ? Optional.empty() : Signals.best(candidate);
        if (found.isPresent()) {
            Signal signal = found.get();
            return Verdict.of(
                    degree(signal),
                    reason(signal, candidate),
                    new Finding(signal.sentence(), signal.kind(), signal.topic(), signal.fields()));
        }
        String why = restated.map(reason -> "It is no discovery, since " + reason + ".")
                .orElse(
                        Signals.subject(chart).size() > 2
                                ? "Not every one of its fields adds more than chance would."
                                : "It shows nothing beyond what chance would give.");
        return candidate.isPicked()
                ? Verdict.of(
                        0,
                        why,
                        new Finding(
                                () -> Captions.describe(chart), Finding.Kind.FLAT, "", Signal.names(chart.bindings())))
                : Verdict.veto(why);
    }

    private static Optional<String> restated(Candidate candidate) {
        List<String> names = Signals.subject(candidate.chart()).stream()
                .map(binding -> binding.field().name())
                .toList();
        return names.stream()
                .flatMap(a -> names.stream().flatMap(b -> candidate.survey().restatement(a, b).stream()))
                .findFirst();
    }

    private static double degree(Signal signal) {
        return switch (signal.kind()) {
            case RELATION -> 0.4 + 0.6 * signal.effect();
            case FEATURE -> 0.25 + 0.5 * signal.effect();
            case OVERVIEW -> 0.1 + 0.5 * signal.effect();
            case FLAT -> 0.05;
        };
    }

    private static String reason(Signal signal, Candidate candidate) {
        String size = " (effect " + Formats.fixed(signal.effect(), 2) + ")";
        String strength = signal.effect() >= 0.6 ? "A strong " : signal.effect() >= 0.3 ? "A clear " : "A slight ";
        return switch (signal.kind()) {
            case RELATION ->
                strength + signal.topic() + size + ", beyond chance"
                        + (candidate.trials() > 1
                                ? " among the " + Formats.number(candidate.trials()) + " sets of fields tried."
                                : ".");
            case FEATURE -> "The " + signal.topic() + " stands out" + size + ".";
            case OVERVIEW -> "An overview of what is there" + size + "; it claims no relation.";
            case FLAT -> "An overview in which nothing stands out.";
        };
    }
}
