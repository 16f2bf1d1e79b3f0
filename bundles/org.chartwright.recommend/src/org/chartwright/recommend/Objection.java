package org.chartwright.recommend;

import java.util.List;
import org.chartwright.chart.ChartSpec;

/**
 * Why a chart would mislead, and what would not.
 *
 * @param caveat one sentence for the chart's reader, if it is shown as it is
 * @param repairs sound versions of the chart, the best first; each is judged and challenged in its turn
 * @param fatal whether it is dropped from the recommendations when no repair stands
 */
public record Objection(String caveat, List<ChartSpec> repairs, boolean fatal) {
    public Objection {
        repairs = List.copyOf(repairs);
    }

    /** One that only a repair can answer. */
    public static Objection of(String caveat, ChartSpec... repairs) {
        return new Objection(caveat, List.of(repairs), true);
    }
}
