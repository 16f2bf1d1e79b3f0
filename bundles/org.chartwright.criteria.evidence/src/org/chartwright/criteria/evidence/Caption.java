package org.chartwright.criteria.evidence;

import java.util.Optional;
import java.util.function.Supplier;
import org.chartwright.chart.Chart;
import org.chartwright.recommend.Candidate;
import org.chartwright.recommend.Criterion;
import org.chartwright.recommend.Finding;
import org.chartwright.recommend.Verdict;

/** Gives the charts of other methods their finding, and no points. */
public final class Caption implements Criterion {
    @Override
    public Optional<Verdict> judge(Candidate candidate) {
        Chart chart = candidate.chart();
        Supplier<String> sentence = () -> Signals.best(candidate)
                .map(signal -> signal.sentence().get())
                .orElseGet(() -> Captions.describe(chart));
        return Verdict.of(
                0,
                "What the chart shows earns no points in this method.",
                new Finding(sentence, Finding.Kind.OVERVIEW, "", Signal.names(chart.bindings())));
    }
}
