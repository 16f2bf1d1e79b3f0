package org.chartwright.recommend;

import java.util.Optional;

/**
 * Judges one aspect of a chart. Contribute it to {@code org.chartwright.recommend.criteria}. It should read what the
 * idiom declares, never its id. One instance serves all threads, so keep no state in it.
 */
@FunctionalInterface
public interface Criterion {
    /** The verdict, or nothing if the criterion has nothing to say of this chart. */
    Optional<Verdict> judge(Candidate candidate);
}
