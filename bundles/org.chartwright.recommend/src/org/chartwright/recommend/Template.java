package org.chartwright.recommend;

import java.util.List;
import org.chartwright.chart.Annotation;
import org.chartwright.chart.Sentence;

/**
 * Words the insights of a kind as a template over claims. The text, what points it out in the chart, the JSON and the
 * challenges all come from those claims. Contribute it as the class of a {@code kind}.
 */
@FunctionalInterface
public interface Template extends Wording {
    /** What all rows of the question's chart show of an insight. Every number and name in it belongs to a claim. */
    @Override
    Sentence tell(Insight insight, Question question);

    @Override
    default String say(Insight insight, Question question) {
        return tell(insight, question).text();
    }

    @Override
    default List<Annotation> point(Insight insight, Question question) {
        return tell(insight, question).annotations();
    }
}
