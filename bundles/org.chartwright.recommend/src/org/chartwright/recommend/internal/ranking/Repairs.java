package org.chartwright.recommend.internal.ranking;

import java.util.List;
import java.util.Optional;
import java.util.function.Consumer;
import org.chartwright.chart.ChartSpec;
import org.chartwright.chart.Proposal;
import org.chartwright.chart.Reason;
import org.chartwright.data.Filter;
import org.chartwright.recommend.Recommendation;
import org.chartwright.recommend.internal.claims.Challenges;
import org.chartwright.recommend.internal.claims.Teller;
import org.chartwright.recommend.internal.reading.Guesses;

/**
 * Answers the objections to a chart that was not specified by the user: with a sound version, or else by dropping it.
 *
 * @param dropped is told the caveat of each that is dropped
 */
record Repairs(Scorer scorer, Consumer<String> dropped) {
    /** A repair may need repairs of its own, up to so many in all. */
    private static final int MOST = 3;

    /** The chart or its repair. One whose fields the user picked stays, with its caveats, if it has no repair. */
    Optional<Recommendation> of(Judged judged) {
        Teller.Told told = scorer.tell(judged);
        Optional<Recommendation> sound =
                scorer.method.varied() ? sound(judged, told, MOST) : Optional.of(judged.as(told));
        if (sound.isEmpty() && !judged.candidate().isPicked()) {
            dropped.accept(told.objections().get(0).objection().caveat());
            return sound;
        }
        return sound.or(() -> Optional.of(judged.as(told)));
    }

    private Optional<Recommendation> sound(Judged judged, Teller.Told told, int left) {
        List<Challenges.Raised> open = left == 0 ? List.of() : told.objections();
        for (Challenges.Raised raised : open) {
            for (ChartSpec spec : raised.objection().repairs()) {
                Optional<Recommendation> repaired =
                        repaired(judged, spec, raised).flatMap(better -> sound(better, scorer.tell(better), left - 1));
                if (repaired.isPresent()) {
                    return repaired;
                }
            }
            if (raised.objection().fatal()) {
                return Optional.empty();
            }
        }
        return told.isBroken() ? Optional.empty() : Optional.of(judged.as(told));
    }

    /**
     * It must pass by itself, and still have something to show. Then it takes the place and the points of the chart.
     */
    private Optional<Judged> repaired(Judged broken, ChartSpec spec, Challenges.Raised raised) {
        if (hidesWhatWasAsked(broken, spec)) {
            return Optional.empty();
        }
        Proposal first = broken.proposal();
        return Guesses.attempt(
                        () -> scorer.judge(new Proposal(spec, first.specialty(), first.fit()), scorer.table, false))
                .filter(own -> scorer.accepts(own)
                        && !own.chart().spec().equals(broken.chart().spec())
                        && (own.candidate().insight().isPresent()
                                || broken.candidate().insight().isEmpty()))
                .map(own -> new Judged(own.candidate(), broken.reasons(), List.of(), own.sentence(), true)
                        .plus(List.of(new Reason(
                                raised.by().id(),
                                0,
                                "Repaired. At first: " + raised.objection().caveat()))));
    }

    /** Whether a repair keeps one value of the very field that the user wants compared. */
    private static boolean hidesWhatWasAsked(Judged broken, ChartSpec spec) {
        return broken.candidate().isPicked()
                && spec.filters().stream()
                        .anyMatch(filter -> filter.test() == Filter.Test.IN
                                && filter.values().size() == 1
                                && !broken.chart().spec().filters().contains(filter)
                                && spec.fields().contains(filter.field()));
    }
}
