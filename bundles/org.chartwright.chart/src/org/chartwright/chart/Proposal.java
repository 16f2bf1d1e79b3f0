package org.chartwright.chart;

/**
 * A chart that an idiom puts forward.
 *
 * @param specialty why the idiom was made for just this shape of data, as a sentence; else empty
 * @param fit from 0 to 1, how good a case of its specialty this is
 */
public record Proposal(ChartSpec spec, String specialty, double fit) {
    /** A chart that claims no specialty. */
    public static Proposal of(ChartSpec spec) {
        return new Proposal(spec, "", 0);
    }
}
