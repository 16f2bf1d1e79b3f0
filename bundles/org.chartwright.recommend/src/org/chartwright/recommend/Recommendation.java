package org.chartwright.recommend;

import java.util.List;
import java.util.Optional;
import org.chartwright.chart.Chart;
import org.chartwright.chart.Claim;
import org.chartwright.chart.Figure;
import org.chartwright.chart.Reason;
import org.chartwright.scene.Size;

/**
 * A judged chart.
 *
 * @param vetoes why it must not be recommended; empty if it may
 * @param insight what the finding was worded from
 * @param claims what the finding says, in numbers
 */
public record Recommendation(
        Chart chart,
        String finding,
        List<Reason> reasons,
        List<String> vetoes,
        Optional<Insight> insight,
        List<Claim> claims) {
    /** A chart without claims. */
    public Recommendation(
            Chart chart, String finding, List<Reason> reasons, List<String> vetoes, Optional<Insight> insight) {
        this(chart, finding, reasons, vetoes, insight, List.of());
    }

    /** A chart without an insight. */
    public Recommendation(Chart chart, String finding, List<Reason> reasons, List<String> vetoes) {
        this(chart, finding, reasons, vetoes, Optional.empty());
    }

    /** The sum of the reasons' points, which are in tenths. */
    public double score() {
        return Math.round(10 * reasons.stream().mapToDouble(Reason::points).sum()) / 10.0;
    }

    public Figure layOut(Size size) {
        return new Figure(chart, chart.layOut(size, finding), finding, reasons);
    }
}
