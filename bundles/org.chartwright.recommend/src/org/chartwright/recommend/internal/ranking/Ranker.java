package org.chartwright.recommend.internal.ranking;

import java.util.ArrayList;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.chartwright.core.ContributionException;
import org.chartwright.core.Parallel;
import org.chartwright.data.Formats;
import org.chartwright.data.Table;
import org.chartwright.recommend.Method;
import org.chartwright.recommend.Ranking;
import org.chartwright.recommend.Recommendation;

/** Ranks a table's charts: plan, screen on the sample, then select and judge again on all rows. */
public final class Ranker {
    private final Scorer scorer;

    /** Whether the challenges left nothing, which has been said. */
    private boolean challenged;

    private List<Placed> placed = List.of();

    public Ranker(Scorer scorer) {
        this.scorer = scorer;
    }

    public Ranking rank() {
        scorer.monitor.subTask("Ranking charts");
        Method.Plan plan = scorer.method
                .contribution()
                .call(chosen -> chosen.plan(scorer.analysis, scorer.request, scorer.idioms, scorer.monitor));
        plan.notes().forEach(scorer::note);
        List<Recommendation> charts = scorer.withWorkingCriteria(() -> select(plan));
        scorer.analysis.faults().forEach(scorer::note);
        return new Ranking(
                scorer.request.method(),
                plan.considered(),
                scorer.notes(),
                charts,
                Optional.of(scorer.analysis.reading()));
    }

    /** The charts of the last ranking, with the features of their places. */
    public List<Placed> placed() {
        return placed;
    }

    private List<Recommendation> select(Method.Plan plan) {
        Table sample = scorer.analysis.table().sample();
        List<Judged> accepted = new ArrayList<>();
        Map<String, Integer> vetoes = new LinkedHashMap<>();
        for (Optional<Judged> screened :
                Parallel.map(plan.proposals(), 24, proposal -> scorer.tryJudge(proposal, sample), scorer.monitor)) {
            screened.ifPresent(judged -> {
                judged.vetoes().forEach(veto -> vetoes.merge(veto, 1, Integer::sum));
                if (scorer.accepts(judged)) {
                    accepted.add(judged);
                }
            });
        }
        List<Recommendation> charts = scorer.prepared(own -> (own == scorer ? this : new Ranker(own)).choose(accepted));
        if (charts.isEmpty()
                && !challenged
                && (plan.notes().isEmpty() || !plan.proposals().isEmpty())) {
            scorer.note(whyNothing(plan, vetoes));
        } else if (scorer.method.varied() && scorer.request.fields().isEmpty() && !charts.isEmpty()) {
            sayWhatStandsOut(accepted);
        }
        return charts;
    }

    private List<Recommendation> choose(List<Judged> accepted) {
        List<String> objections = new ArrayList<>();
        List<Judged> asked = new BriefAnswers(scorer).all();
        placed = new Selection(scorer, asked, accepted).select(judged -> {
            try {
                Optional<Recommendation> sound = new Repairs(scorer, objections::add).of(judged);
                // An idiom that cannot even name its chart is found out here, while another can take its place.
                sound.ifPresent(chart -> chart.chart().title());
                return sound;
            } catch (ContributionException e) {
                scorer.leaveOut(judged.chart().type().id(), e);
                return Optional.empty();
            }
        });
        List<Recommendation> charts = new BriefAnswers(scorer)
                .lead(asked, placed.stream().map(Placed::chart).toList());
        if (charts.isEmpty() && !objections.isEmpty()) {
            scorer.note("Nothing to recommend: every chart would mislead. " + objections.get(0));
            challenged = true;
        }
        return charts;
    }

    private void sayWhatStandsOut(List<Judged> accepted) {
        if (accepted.stream().noneMatch(judged -> judged.story().claims())) {
            boolean feature =
                    accepted.stream().anyMatch(judged -> !judged.story().flat());
            scorer.note(
                    scorer.analysis.reading().fields().size() < 2 && feature
                            ? "With one field to chart, there are no relations to find."
                            : "Nothing stands out" + (feature ? " between the columns" : "")
                                    + ": no trend, difference or association is stronger than chance would give in "
                                    + Formats.count(scorer.analysis.table().rows(), "row")
                                    + ". These charts are an overview.");
        }
    }

    private String whyNothing(Method.Plan plan, Map<String, Integer> vetoes) {
        Optional<String> empty = scorer.request.fields().stream()
                .filter(name -> scorer.table.field(name).distinct() == 0)
                .findFirst();
        if (empty.isPresent()) {
            return "Nothing to recommend: " + empty.get() + " has no value in any row.";
        }
        if (plan.proposals().isEmpty()) {
            return scorer.request.fields().isEmpty()
                    ? "Nothing to recommend: no installed idiom can show the fields that vary. Check their types."
                    : "Nothing to recommend: no installed idiom shows " + Formats.list(scorer.request.fields())
                            + (scorer.request.fields().size() > 1
                                    ? " together. Pick fewer fields"
                                    : ". Pick another field")
                            + " or change a type.";
        }
        return vetoes.values().stream().mapToInt(count -> count).sum()
                        >= plan.proposals().size()
                ? "Nothing to recommend. Most charts were ruled out like this: "
                        + Collections.max(vetoes.entrySet(), Map.Entry.comparingByValue())
                                .getKey()
                : "Nothing to recommend: no chart reaches the threshold of " + Formats.number(scorer.threshold())
                        + " points.";
    }
}
