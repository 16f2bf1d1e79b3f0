package org.chartwright.detectors;

import org.chartwright.chart.Binding;
import org.chartwright.data.Aggregate;
import org.chartwright.data.Measure;
import org.chartwright.data.Query;
import org.chartwright.data.Row;
import org.chartwright.recommend.Question;

/** How named things change between two columns that hold one quantity. */
final class Changes {
    /** Who changed is worth seeing even where most changed little. */
    private static final double LEAST = 0.7;

    private Changes() {}

    /** The typical change against the spread of the values, from 0 to 1. */
    static double size(Question question, Binding before, Binding after) {
        Row moments = question.chart()
                .query(Query.of(
                                Aggregate.MEAN.of(before.field().expr()),
                                Aggregate.MEAN.of(after.field().expr()),
                                Measure.of(
                                        Measure.Statistic.VARIANCE,
                                        before.field().expr()),
                                Measure.of(
                                        Measure.Statistic.VARIANCE,
                                        after.field().expr()),
                                Measure.of(
                                        Measure.Statistic.CORRELATION,
                                        before.field().expr(),
                                        after.field().expr()))
                        .where(question.chart().complete()))
                .get(0);
        double spread = moments.number(2) + moments.number(3);
        double squares = Math.pow(moments.number(1) - moments.number(0), 2)
                + spread
                - 2 * moments.number(4) * Math.sqrt(moments.number(2) * moments.number(3));
        return squares > 0 ? Math.max(LEAST, Math.sqrt(Math.sqrt(squares / (squares + spread)))) : 0;
    }
}
