package org.chartwright.recommend.internal.weights;

import org.chartwright.core.Ids;
import org.chartwright.recommend.Request;

/**
 * The weights of the default method that are chosen and not fitted, apart from those that kinds and criteria declare. A
 * weights file can change each.
 */
public enum BuiltInWeight {
    /** The least chance of a target. */
    TARGET_LEAST(0.1),

    /** The whole interest of a chart that no detector measures, where its idiom finds its shape at its best. */
    INTEREST_VOUCHED(0.9),
    /** A third field explains it. */
    INTEREST_EXPLAINED(0.45),
    /** Dots are sized by how large their things are. */
    INTEREST_SIZED(1.12),
    /** Each other field beyond a value and two groupings. */
    INTEREST_EXTRA(0.6),
    /** The idiom is made first for another task, or does not serve the kind's first. */
    INTEREST_LATER_TASK(0.92),
    /** The largest p of a question about the target, times (clear relations + 1) / questions. */
    CHANCE_TARGET(0.04),
    /** The same for any other. */
    CHANCE_OTHER(0.01),
    /** Smaller effects are not worth a chart, however sure. */
    CHANCE_LEAST_EFFECT(0.1),
    /** Lost for each chart above in the same idiom, if that claims a specialty. */
    VARIETY_SPECIALIST(12),
    /** Lost under --all by a chart that repeats a story. */
    VARIETY_REDUNDANT(40),
    /** Lost for each field beyond the two or more that you picked. */
    VARIETY_FOCUS(60),
    /** Gained for "more like this" and lost for "not this". */
    VARIETY_STEERING(70),
    /** The list ends where a chart's points, less those that a usual one has besides its evidence, are under this. */
    VARIETY_END(22),
    /** The same for a list that was narrowed, or whose length was asked for. */
    VARIETY_LEAST(4);

    private final double usual;
    private final String key;

    BuiltInWeight(double usual) {
        this.usual = usual;
        key = Ids.of(this).replaceFirst("-", ".");
    }

    /** Its name in a weights file, such as "target.least". */
    public String key() {
        return key;
    }

    /** Whether the reading or the detectors depend on it, and not only the ranking. */
    public boolean readsTable() {
        return !key.startsWith("interest.") && !key.startsWith("variety.");
    }

    /** Its value for a request. */
    public double of(Request request) {
        return request.weights().weight(request.method(), key).orElse(usual);
    }
}
