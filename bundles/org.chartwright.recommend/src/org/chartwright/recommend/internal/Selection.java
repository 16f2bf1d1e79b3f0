package org.chartwright.recommend.internal;

import java.util.ArrayList;
import java.util.List;
import java.util.function.Predicate;
import org.chartwright.recommend.Request;

/**
 * Picks charts one by one: always the best that is left, after deductions for repeating those already picked. A chart
 * that was screened on a sample is judged on all rows before it is picked, so few charts cost queries.
 */
final class Selection {
    /** How far a sample's score may fall short of the true one. */
    private static final double SAMPLE_ERROR = 1;

    private final Run run;
    private final List<Judged> pool;
    private final Variety variety;
    private long rechecks;

    Selection(Run run, List<Judged> accepted) {
        this.run = run;
        pool = new ArrayList<>(accepted);
        variety = new Variety(run.survey, run.request, accepted);
    }

    /** The charts in order; one that {@code keep} refuses is passed over. */
    List<Judged> select(Predicate<Judged> keep) {
        List<Judged> chosen = new ArrayList<>();
        pool.removeIf(variety::isDismissed);
        boolean varied = run.method.varied();
        while (chosen.size() < run.request.top()) {
            if (varied && run.request.top() != Request.ALL) {
                pool.removeIf(variety::isRedundant);
            }
            if (pool.isEmpty()) {
                break;
            }
            // The first of equals wins, so the order is the plan's.
            double margin = rechecks < 2L * run.request.top() ? SAMPLE_ERROR : 0;
            int best = 0;
            double bestScore = Double.NEGATIVE_INFINITY;
            for (int i = 0; i < pool.size(); i++) {
                Judged judged = pool.get(i);
                double score = judged.score() + variety.points(judged, varied) + (judged.exact() ? 0 : margin);
                if (score > bestScore + 1e-6) {
                    best = i;
                    bestScore = score;
                }
            }
            Judged judged = pool.remove(best);
            if (!judged.exact()) {
                rechecks++;
                int place = best;
                run.tryJudge(judged.proposal(), run.survey.table())
                        .filter(run::accepts)
                        .ifPresent(exact -> pool.add(place, exact));
            } else if (run.accepts(judged) && keep.test(judged.plus(variety.reasons(judged, varied)))) {
                chosen.add(judged);
                variety.add(judged);
            }
        }
        return chosen;
    }
}
