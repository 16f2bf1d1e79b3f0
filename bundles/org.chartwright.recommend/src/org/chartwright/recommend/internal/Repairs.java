package org.chartwright.recommend.internal;

import java.util.List;
import java.util.Optional;
import java.util.function.Consumer;
import org.chartwright.chart.ChartSpec;
import org.chartwright.chart.Proposal;
import org.chartwright.chart.Reason;
import org.chartwright.recommend.Recommendation;

/**
 * Answers the objections to a chart that was not specified by the user: with a sound version, or else by dropping it.
 *
 * @param dropped is told the caveat of each that is dropped
 */
record Repairs(Run run, Consumer<String> dropped) {
    /** A repair may need repairs of its own, up to so many in all. */
    private static final int MOST = 3;

    /** The chart or its repair. One whose fields the user picked stays, with its caveats, if it has no repair. */
    Optional<Recommendation> of(Judged judged) {
        Telling told = Telling.of(judged, run);
        Optional<Recommendation> sound = run.method.varied() ? sound(judged, told, MOST) : Optional.of(told.chart());
        if (sound.isEmpty() && !judged.entrant().isPicked()) {
            dropped.accept(told.objections().get(0).objection().caveat());
            return sound;
        }
        return sound.or(() -> Optional.of(told.chart()));
    }

    private Optional<Recommendation> sound(Judged judged, Telling told, int left) {
        List<Challenges.Raised> open = left == 0 ? List.of() : told.objections();
        for (Challenges.Raised raised : open) {
            for (ChartSpec spec : raised.objection().repairs()) {
                Optional<Recommendation> repaired = repaired(judged, spec, raised)
                        .flatMap(better -> sound(better, Telling.of(better, run), left - 1));
                if (repaired.isPresent()) {
                    return repaired;
                }
            }
            if (raised.objection().fatal()) {
                return Optional.empty();
            }
        }
        return told.isBroken() ? Optional.empty() : Optional.of(told.chart());
    }

    /**
     * It must pass by itself, and still have something to show. Then it takes the place and the points of the chart.
     */
    private Optional<Judged> repaired(Judged broken, ChartSpec spec, Challenges.Raised raised) {
        Proposal first = broken.proposal();
        return Guesses.attempt(() -> run.judge(new Proposal(spec, first.specialty(), first.fit()), run.table, false))
                .filter(own -> run.accepts(own)
                        && !own.chart().spec().equals(broken.chart().spec())
                        && (own.entrant().insight().isPresent()
                                || broken.entrant().insight().isEmpty()))
                .map(own -> new Judged(own.entrant(), broken.reasons(), List.of(), own.sentence(), true)
                        .plus(List.of(new Reason(
                                raised.by().id(),
                                0,
                                "Repaired. At first: " + raised.objection().caveat()))));
    }
}
