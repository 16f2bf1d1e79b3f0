package org.chartwright.criteria.perception;

import java.util.Optional;
import org.chartwright.chart.Proposal;
import org.chartwright.recommend.Candidate;
import org.chartwright.recommend.Criterion;
import org.chartwright.recommend.Verdict;

/** Rewards an idiom for the shape of data that it says it was made for. */
public final class Specialty implements Criterion {
    /** The degree of the poorest case of a specialty. */
    private static final double LEAST = 0.8;

    @Override
    public Optional<Verdict> judge(Candidate candidate) {
        Proposal proposal = candidate.proposal();
        return proposal.specialty().isEmpty()
                ? Optional.empty()
                : Verdict.of(
                        LEAST + (1 - LEAST) * (proposal.fit() > 0 ? Math.min(1, proposal.fit()) : 0),
                        proposal.specialty());
    }
}
