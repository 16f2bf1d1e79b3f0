package org.chartwright.recommend;

import java.util.Set;
import java.util.function.Supplier;

/**
 * A criterion's own sentence for a chart, which is used where no detector has one. Its other parts have no effect.
 *
 * @param sentence true of all rows of the chart's table; asked for only if the chart is shown
 * @param topic such as "trend"
 * @param fields those that the story is about
 * @deprecated Contribute a {@link Detector}.
 */
@Deprecated
public record Finding(Supplier<String> sentence, Kind kind, String topic, Set<String> fields) {
    /** How much there is to see. */
    public enum Kind {
        /** Fields are related, beyond chance. */
        RELATION,
        /** Something stands out that is no relation, such as skew. */
        FEATURE,
        /** It only shows what is there. */
        OVERVIEW,
        /** Nothing at all, such as categories that are equally common. */
        FLAT
    }
}
