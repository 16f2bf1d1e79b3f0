package org.chartwright.idiom.sankey;

import java.util.List;
import java.util.Optional;
import org.chartwright.chart.Chart;
import org.chartwright.chart.Claim;
import org.chartwright.recommend.Challenge;
import org.chartwright.recommend.Objection;
import org.chartwright.recommend.Question;

/** Tells whoever asked for a diagram of flows that they form a cycle. */
public final class CycleChallenge implements Challenge {
    static String caveat(Network network) {
        return Network.told(network.cycle()) + " So each name stands on both sides.";
    }

    @Override
    public Optional<Objection> raise(Question question, List<Claim> claims) {
        Chart chart = question.chart();
        return Optional.of(chart)
                .filter(own -> own.type().id().equals("sankey"))
                .map(Network::of)
                .filter(network -> !network.cycle().isEmpty())
                .map(network ->
                        new Objection(caveat(network), List.of(chart.spec().withOption("nodes", "apart")), false));
    }
}
