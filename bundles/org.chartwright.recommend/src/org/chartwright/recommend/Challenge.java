package org.chartwright.recommend;

import java.util.List;
import java.util.Optional;
import org.chartwright.chart.Claim;

/**
 * Tries to break what a chart says, by changing something that should not matter. Contribute it to
 * {@code org.chartwright.recommend.challenges}. One instance serves all threads.
 */
@FunctionalInterface
public interface Challenge {
    /**
     * Asked only of charts that are about to be shown. Their queries are answered in shared scans, for which it may be
     * asked more than once, so it must leave no trace.
     *
     * @param question its chart is on all rows
     * @param claims those of the chart's sentence; may be none
     */
    Optional<Objection> raise(Question question, List<Claim> claims);
}
