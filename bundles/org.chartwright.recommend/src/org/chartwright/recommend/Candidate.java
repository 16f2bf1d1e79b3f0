package org.chartwright.recommend;

import java.util.Optional;
import java.util.function.Supplier;
import org.chartwright.chart.Chart;
import org.chartwright.chart.Proposal;

/**
 * A chart before a criterion. Its table may be a sample; the best candidates are judged again on all rows.
 *
 * @noimplement Later releases may add methods.
 */
public interface Candidate {
    Chart chart();

    Request request();

    Survey survey();

    /** What the table was taken to be. */
    Reading reading();

    /** The best insight that the chart's idiom can show of its fields, without anchors. */
    Optional<Insight> insight();

    Interest interest();

    /** How well it answers the user's question, or else its own. */
    Aptness aptness();

    /** What its idiom or method put forward, with any claim to a specialty. */
    Proposal proposal();

    /** How many questions like this chart's were tried, for guarding against chance. */
    int trials();

    /** Whether the user asked for every field that the chart shows. */
    boolean isPicked();

    /** Computes something once for all candidates on the same rows. The key must tell both what it is and its type. */
    <T> T remember(Object key, Supplier<T> compute);
}
