package org.chartwright.recommend.internal.ranking;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import java.util.function.Predicate;
import java.util.stream.Stream;
import org.chartwright.core.Parallel;
import org.chartwright.data.Statistics;
import org.chartwright.recommend.Recommendation;
import org.chartwright.recommend.Request;
import org.chartwright.recommend.internal.models.Features;

/**
 * Picks charts one by one: always the best that is left, after deductions for repeating those already picked. A chart
 * that was screened on a sample is judged on all rows, and then challenged, before it is picked. So few charts cost
 * queries.
 */
final class Selection {
    /** How far a sample's score may fall short of the true one. */
    private static final double SAMPLE_ERROR = 1;

    private final Scorer scorer;
    private final List<Judged> leading;
    private final int room;
    private final List<Judged> pool;

    /** @param leading the charts that stand above those that are picked here */
    Selection(Scorer scorer, List<Judged> leading, List<Judged> accepted) {
        this.scorer = scorer;
        this.leading = leading;
        room = scorer.request.top() - leading.size();
        pool = new ArrayList<>(accepted);
    }

    /** @param challenge gives what is left of a chart after its challenges, if anything */
    List<Placed> select(Function<Judged, Optional<Recommendation>> challenge) {
        // A first pick by the sample's scores tells which charts to judge on all rows, and those are judged together.
        List<Judged> likely = pool.stream().allMatch(Judged::exact) ? List.of() : likely();
        List<Optional<Judged>> exact = Parallel.map(likely, 1, scorer::onAllRows, scorer.monitor);
        for (int i = 0; i < likely.size(); i++) {
            replace(pool.indexOf(likely.get(i)), exact.get(i));
        }
        Placing placing = start(pool);
        List<Placed> chosen = new ArrayList<>();
        int rechecks = 0;
        while (chosen.size() < room) {
            int best = best(pool, placing, rechecks < scorer.request.top() ? SAMPLE_ERROR : 0);
            if (best < 0) {
                break;
            }
            Judged judged = pool.get(best);
            if (!judged.exact()) {
                rechecks++;
                replace(best, scorer.onAllRows(judged));
            } else if (judged.sound().isEmpty()) {
                replace(
                        best,
                        Optional.of(judged)
                                .filter(scorer::accepts)
                                .flatMap(challenge)
                                .map(judged::leaving));
            } else if (scorer.accepts(pool.remove(best)) && isNew(judged, chosen)) {
                double most = chosen.isEmpty()
                        ? Double.POSITIVE_INFINITY
                        : chosen.get(chosen.size() - 1).chart().score();
                chosen.add(new Placed(
                        judged.placed(placing.reasons(judged, most)),
                        scorer.method.varied() ? placing.features(judged) : new Features()));
                placing.add(judged);
            }
        }
        return chosen;
    }

    /** A list with only the leading charts. Those that were dismissed leave the given ones. */
    private Placing start(List<Judged> left) {
        Placing placing = new Placing(scorer, left);
        leading.forEach(placing::add);
        left.removeIf(placing::isDismissed);
        return placing;
    }

    private List<Judged> likely() {
        List<Judged> left = new ArrayList<>(pool);
        Placing placing = start(left);
        List<Judged> chosen = new ArrayList<>();
        while (chosen.size() < room) {
            int best = best(left, placing, 0);
            if (best < 0) {
                break;
            }
            chosen.add(left.get(best));
            placing.add(left.remove(best));
        }
        return chosen;
    }

    /** Drops what can no longer be picked, and gives the place of the best of the rest; −1 if the list ends. */
    private int best(List<Judged> left, Placing placing, double margin) {
        if (scorer.method.varied() && scorer.request.top() != Request.ALL) {
            left.removeIf(judged -> placing.isRedundant(judged) || placing.isFiller(judged));
        }
        if (left.isEmpty()) {
            return -1;
        }
        Predicate<Judged> mayFollow = placing.mayFollow(left);
        // The first of equals wins, so the order is the plan's.
        int best = Statistics.highest(left.stream()
                .mapToDouble(judged -> mayFollow.test(judged)
                        ? Math.round(100 * (placing.total(judged) + (judged.exact() ? 0 : margin)))
                        : -Double.MAX_VALUE)
                .toArray());
        return left.indexOf(placing.fullest(left.get(best), left));
    }

    /** Two charts may have been repaired into one, or have the same to say. */
    private boolean isNew(Judged judged, List<Placed> chosen) {
        Recommendation own = judged.sound().orElseThrow();
        boolean once = scorer.method.varied()
                && scorer.request.top() != Request.ALL
                && !judged.candidate().isPicked()
                && !own.finding().isEmpty();
        return Stream.concat(
                        leading.stream().flatMap(first -> first.sound().stream()),
                        chosen.stream().map(Placed::chart))
                .noneMatch(
                        above -> above.chart().spec().equals(own.chart().spec()) || once && tellsTheSame(above, own));
    }

    private void replace(int index, Optional<Judged> with) {
        pool.remove(index);
        with.ifPresent(judged -> pool.add(index, judged));
    }

    /** Two findings may have the same words, or name the same numbers, as a season does by month and on a line. */
    private static boolean tellsTheSame(Recommendation some, Recommendation other) {
        List<Float> numbers = numbers(some);
        return some.finding().equals(other.finding())
                || numbers.size() > 1
                        && numbers.equals(numbers(other))
                        && some.chart().type().geographic()
                                == other.chart().type().geographic()
                        && some.chart().columns().stream()
                                        .filter(other.chart().columns()::contains)
                                        .count()
                                > 1;
    }

    private static List<Float> numbers(Recommendation chart) {
        return chart.insight().stream()
                .flatMap(insight -> insight.anchors().stream())
                .map(anchor -> (float) anchor.value())
                .toList();
    }
}
