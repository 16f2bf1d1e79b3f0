package org.chartwright.criteria.evidence;

import java.util.Optional;
import org.chartwright.recommend.Candidate;
import org.chartwright.recommend.Criterion;
import org.chartwright.recommend.Interest;
import org.chartwright.recommend.Verdict;

/** Ranks a chart by the interest of its insight, and rules it out if it has none and was not asked for. */
public final class Evidence implements Criterion {
    /** The user's own question is answered, whatever there is to see. */
    @Override
    public Optional<Verdict> judge(Candidate candidate) {
        if (candidate.aptness().asked()) {
            return Optional.empty();
        }
        Interest interest = candidate.interest();
        return candidate.insight().isPresent() || interest.degree() > 0 || candidate.isPicked()
                ? Verdict.of(interest.degree(), interest.reason())
                : Verdict.veto(interest.reason());
    }
}
