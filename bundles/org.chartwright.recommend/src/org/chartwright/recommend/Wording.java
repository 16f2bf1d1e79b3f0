package org.chartwright.recommend;

import java.util.List;
import org.chartwright.chart.Annotation;
import org.chartwright.recommend.internal.Pointing;

/** Puts insights of a kind into words. Contribute it as the class of a {@code kind}. */
@FunctionalInterface
public interface Wording {
    /** One sentence from the insight's anchors. The question's bindings name the fields and format their numbers. */
    String say(Insight insight, Question question);

    /**
     * What points at it in a chart. By default, the groups and series of its anchors that the sentence names stand out.
     */
    default List<Annotation> point(Insight insight, Question question) {
        return Pointing.named(insight, say(insight, question));
    }
}
