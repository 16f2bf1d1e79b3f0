package org.chartwright.recommend;

import java.util.List;

/**
 * Measures one family of insights. Contribute it to {@code org.chartwright.recommend.detectors}, with the kinds that it
 * returns. It only measures: how much an insight matters is for the ranking to say. One instance serves all threads.
 */
@FunctionalInterface
public interface Detector {
    /** What there is to say of a question; nothing if its fields are not of this detector's sort. Be quick. */
    List<Insight> detect(Question question);

    /**
     * One of its insights with anchors from all rows, for a {@link Wording} that is no {@link Template}. It is asked
     * only for those that are shown.
     */
    default Insight locate(Question question, Insight insight) {
        return insight;
    }
}
