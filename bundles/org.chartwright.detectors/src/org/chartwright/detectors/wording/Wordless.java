package org.chartwright.detectors.wording;

import org.chartwright.chart.Sentence;
import org.chartwright.recommend.Insight;
import org.chartwright.recommend.Question;
import org.chartwright.recommend.Template;

/** For insights that only their idiom can put into words, as a map can of what it found a place for. */
public final class Wordless implements Template {
    @Override
    public Sentence tell(Insight insight, Question question) {
        return Sentence.NONE;
    }
}
