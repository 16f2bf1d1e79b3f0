package org.chartwright.criteria.evidence;

import java.util.Optional;
import org.chartwright.recommend.Candidate;
import org.chartwright.recommend.Criterion;
import org.chartwright.recommend.Interest;
import org.chartwright.recommend.Verdict;

/** Ranks a chart by the interest of its insight, and rules it out if it has none and was not asked for. */
public final class Evidence implements Criterion {
    @Override
    public Optional<Verdict> judge(Candidate candidate) {
        Interest interest = candidate.interest();
        return candidate.insight().isPresent() || candidate.isPicked()
                ? Verdict.of(interest.degree(), interest.reason())
                : Verdict.veto(interest.reason());
    }
}
