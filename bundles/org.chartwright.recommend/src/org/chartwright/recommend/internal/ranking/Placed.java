package org.chartwright.recommend.internal.ranking;

import org.chartwright.recommend.Recommendation;
import org.chartwright.recommend.internal.models.Features;

/**
 * A chart in a list.
 *
 * @param features what the model of places is given of it there
 */
public record Placed(Recommendation chart, Features features) {
    /** How the names of those features start that do not depend on the list. */
    public static final String SETTING = "setting.";

    /** The story's chance by itself. */
    public static final String CHANCE = SETTING + "chance";
}
