package org.chartwright.criteria.evidence;

import java.util.Optional;
import org.chartwright.recommend.Aptness;
import org.chartwright.recommend.Candidate;
import org.chartwright.recommend.Criterion;
import org.chartwright.recommend.Verdict;

/**
 * Ranks the answers to the user's question, in place of their evidence. Any other chart loses what it falls short by.
 */
public final class Answering implements Criterion {
    /** How much that counts where the choice of the question matters more. */
    private static final double UNASKED = 0.4;

    @Override
    public Optional<Verdict> judge(Candidate candidate) {
        Aptness aptness = candidate.aptness();
        if (aptness.asked()) {
            return Verdict.of(aptness.degree(), aptness.reason());
        }
        return aptness.degree() < 1
                ? Verdict.of((aptness.degree() - 1) * (candidate.isPicked() ? 1 : UNASKED), aptness.reason())
                : Optional.empty();
    }
}
