package org.chartwright.recommend;

import java.util.List;
import java.util.OptionalInt;
import org.chartwright.chart.IdiomType;

/**
 * Why a chart was or was not recommended.
 *
 * @param rank its place in the list, from 1
 * @param summary the answer in a sentence or two
 * @param rivals the best chart of each other idiom on the same fields, best first
 * @param misfits the idioms that cannot show those fields
 */
public record Explanation(
        Recommendation chart, OptionalInt rank, String summary, List<Rival> rivals, List<IdiomType> misfits) {
    /** Another idiom on the same fields, and why it wins or loses. */
    public record Rival(Recommendation chart, String why) {}
}
