package org.chartwright.detectors;

import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.chartwright.chart.Binding;
import org.chartwright.chart.Level;
import org.chartwright.data.Aggregate;
import org.chartwright.data.Filter;
import org.chartwright.data.Measure;
import org.chartwright.data.Query;
import org.chartwright.data.Row;
import org.chartwright.recommend.Insight;
import org.chartwright.recommend.Question;
import org.chartwright.scene.Datum;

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

    /** The start and end of the thing that changed most. */
    static List<Insight.Anchor> anchors(Question question, Binding before, Binding after) {
        return question.item().stream()
                .flatMap(item -> question
                        .chart()
                        .query(Query.of(
                                        List.of(
                                                item.key(),
                                                before.field().expr(),
                                                after.field().expr()),
                                        List.of())
                                .where(question.chart().complete())
                                .where(Filter.present(item.key())))
                        .stream()
                        .max(Comparator.comparingDouble(row -> Math.abs(row.number(2) - row.number(1))))
                        .stream()
                        .flatMap(row -> Stream.of(
                                        state("start", before, row.number(1)), state("end", after, row.number(2)))
                                .map(anchor -> anchor.in(Level.of(item, row.value(0))))))
                .toList();
    }

    private static Insight.Anchor state(String role, Binding column, double value) {
        return Insight.Anchor.of(
                role,
                value,
                new Level(Optional.of(column.field().name()), column.field().label(), new Datum(List.of(), List.of())));
    }
}
