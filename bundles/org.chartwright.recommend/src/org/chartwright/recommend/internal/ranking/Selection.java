package org.chartwright.recommend.internal.ranking;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.Predicate;
import org.chartwright.core.Parallel;
import org.chartwright.data.Statistics;
import org.chartwright.recommend.Request;

/**
 * Picks charts one by one: always the best that is left, after deductions for repeating those already picked. A chart
 * that was screened on a sample is judged on all rows before it is picked, so few charts cost queries.
 */
final class Selection {
    /** How far a sample's score may fall short of the true one. */
    private static final double SAMPLE_ERROR = 1;

    private final Scorer scorer;
    private final List<Judged> pool;

    Selection(Scorer scorer, List<Judged> accepted) {
        this.scorer = scorer;
        pool = new ArrayList<>(accepted);
    }

    /** Hands the charts to {@code keep} in order; one that it refuses is passed over. */
    void select(Predicate<Judged> keep) {
        // A first pick by the sample's scores tells which charts to judge on all rows, and those are judged together.
        List<Judged> likely =
                pool.stream().allMatch(Judged::exact) ? List.of() : pick(new ArrayList<>(pool), false, judged -> true);
        List<Optional<Judged>> exact = Parallel.map(likely, 1, this::recheck, scorer.monitor);
        for (int i = 0; i < likely.size(); i++) {
            replace(pool, pool.indexOf(likely.get(i)), exact.get(i));
        }
        pick(pool, true, keep);
    }

    private Optional<Judged> recheck(Judged judged) {
        return judged.exact()
                ? Optional.of(judged)
                : scorer.tryJudge(judged.proposal(), scorer.table).filter(scorer::accepts);
    }

    private static void replace(List<Judged> list, int index, Optional<Judged> with) {
        list.remove(index);
        with.ifPresent(judged -> list.add(index, judged));
    }

    private List<Judged> pick(List<Judged> left, boolean exactly, Predicate<Judged> keep) {
        Placing placing = new Placing(scorer, left);
        List<Judged> chosen = new ArrayList<>();
        left.removeIf(placing::isDismissed);
        boolean varied = scorer.method.varied();
        int rechecks = 0;
        while (chosen.size() < scorer.request.top()) {
            if (varied && scorer.request.top() != Request.ALL) {
                left.removeIf(placing::isRedundant);
            }
            if (left.isEmpty()) {
                break;
            }
            double margin = exactly && rechecks < scorer.request.top() ? SAMPLE_ERROR : 0;
            // The first of equals wins, so the order is the plan's.
            int best = Statistics.highest(left.stream()
                    .mapToDouble(judged ->
                            Math.round(100 * (judged.score() + placing.points(judged) + (judged.exact() ? 0 : margin))))
                    .toArray());
            Judged judged = left.get(best);
            if (exactly && !judged.exact()) {
                rechecks++;
                replace(left, best, recheck(judged));
            } else if (scorer.accepts(left.remove(best)) && keep.test(judged.plus(placing.reasons(judged)))) {
                chosen.add(judged);
                placing.add(judged);
            }
        }
        return chosen;
    }
}
