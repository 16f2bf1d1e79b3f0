package org.chartwright.recommend;

import java.util.List;
import org.chartwright.chart.Annotation;
import org.chartwright.chart.Sentence;
import org.chartwright.recommend.internal.claims.Anchors;

/**
 * Puts insights of a kind into words that carry no claims, and so are not challenged. New kinds use a {@link Template}.
 */
@FunctionalInterface
public interface Wording {
    /** One sentence from the insight's anchors. The question's bindings name the fields and format their numbers. */
    String say(Insight insight, Question question);

    /** What points at it in a chart. By default, the groups and series of its anchors stand out. */
    default List<Annotation> point(Insight insight, Question question) {
        return Anchors.emphasis(insight);
    }

    /** Both together. */
    default Sentence tell(Insight insight, Question question) {
        return new Sentence(say(insight, question), List.of(), point(insight, question));
    }
}
