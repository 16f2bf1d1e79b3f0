package org.chartwright.detectors;

import java.util.List;
import org.chartwright.chart.Binding;
import org.chartwright.chart.Calculation;
import org.chartwright.chart.Slot;
import org.chartwright.recommend.Detector;
import org.chartwright.recommend.Insight;
import org.chartwright.recommend.Question;

/** A running total rises by definition, so what there is to tell is where it ends and where it passes half of that. */
public final class RunningTotals implements Detector {
    static boolean answer(Question question) {
        return question.chart()
                .first(Slot.Role.VALUE)
                .filter(value -> value.encoding().calculation() == Calculation.RUNNING_TOTAL
                        || value.encoding().calculation() == Calculation.YEAR_TO_DATE
                                && question.by().stream().limit(1).anyMatch(Binding::isTime))
                .isPresent();
    }

    @Override
    public List<Insight> detect(Question question) {
        return answer(question)
                ? List.of(question.insight("running-total", QuestionKind.KNOWN, Double.NaN))
                : List.of();
    }
}
