package org.chartwright.criteria.perception;

import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;
import org.chartwright.chart.Binding;
import org.chartwright.chart.Chart;
import org.chartwright.data.Field;
import org.chartwright.recommend.Candidate;
import org.chartwright.recommend.Criterion;
import org.chartwright.recommend.Verdict;

/** Scores APT's chart by how far down their rankings its channels are, and tells the skips. */
public final class AptCriterion implements Criterion {
    @Override
    public Optional<Verdict> judge(Candidate candidate) {
        Chart chart = candidate.chart();
        if (!chart.type().composable()) {
            return Verdict.veto("APT draws only on an idiom that combines channels freely.");
        }
        List<Field> shown = chart.bindings().stream().map(Binding::field).toList();
        List<Field> asked = AptMethod.fields(candidate.survey(), candidate.request());
        List<Apt.Step> steps =
                Apt.assign(Set.copyOf(asked).equals(Set.copyOf(shown)) ? asked : shown, chart.type(), chart.theme());
        return Verdict.of(
                steps.stream().mapToDouble(Apt.Step::quality).average().orElse(0),
                steps.stream().map(Apt.Step::describe).collect(Collectors.joining(" ")));
    }
}
