package org.chartwright.detectors;

import java.util.List;
import java.util.Optional;
import java.util.function.DoubleUnaryOperator;
import org.chartwright.chart.Binding;
import org.chartwright.chart.Level;
import org.chartwright.data.Aggregate;
import org.chartwright.data.Expr;
import org.chartwright.data.Field;
import org.chartwright.data.Measure;
import org.chartwright.data.Query;
import org.chartwright.detectors.statistics.Cells;
import org.chartwright.detectors.statistics.Effect;
import org.chartwright.recommend.Insight;
import org.chartwright.recommend.Question;
import org.chartwright.scene.Datum;

/** Tests whether one number follows another along a curve, by its means in bins. */
final class Bends {
    private static final int MOST_BINS = 12;
    private static final int LEAST_BINS = 4;
    private static final int LEAST_ROWS = 40;
    private static final int ROWS_PER_BIN = 6;
    /** No curve improves on a line this good. */
    private static final double STRAIGHT = 0.9;
    /** The least effect of the bend itself, and how many times the line's the curve's effect must be. */
    private static final double BENT = 0.25;

    private static final double BETTER = 1.15;

    private Bends() {}

    /** The curve's effect, if it is clearly more than the line's. */
    static Optional<Effect> of(Question question, Binding x, Binding y, Effect straight) {
        if (x.field().distinct() <= LEAST_BINS
                || question.chart().table().rows() < LEAST_ROWS
                || straight.size() > STRAIGHT) {
            return Optional.empty();
        }
        Cells bins = Cells.of(question.chart(), y.field(), bins(question, x));
        double total = bins.between() + bins.within();
        Effect bend = Effect.ofVariance(
                bins.between() - straight.size() * straight.size() * total,
                bins.rows().size() - 2.0,
                bins.within(),
                bins.total() - bins.rows().size(),
                total);
        return Optional.of(bins.difference())
                .filter(curve ->
                        bend.size() >= BENT && bend.holds(question) && curve.size() >= BETTER * straight.size());
    }

    private static Expr.Bin bins(Question question, Binding x) {
        Field field = x.field();
        boolean log = field.heavyTailed();
        DoubleUnaryOperator scale = log ? Math::log10 : value -> value;
        double low = scale.applyAsDouble(field.min());
        int count = (int) Math.max(
                LEAST_BINS, Math.min(MOST_BINS, question.chart().table().rows() / ROWS_PER_BIN));
        return new Expr.Bin(
                log ? new Expr.Log(field.expr()) : field.expr(),
                low,
                (scale.applyAsDouble(field.max()) - low) / count,
                count);
    }

    /** The highest and the lowest mean, each at the mean x of its bin. */
    static List<Insight.Anchor> anchors(Question question, Binding x, Binding y) {
        List<Measure> measures = List.of(
                Aggregate.MEAN.of(y.field().expr()), Aggregate.MEAN.of(x.field().expr()), Measure.ROWS);
        List<Insight.Anchor> means = question
                .chart()
                .query(Query.of(List.of(bins(question, x)), measures)
                        .where(question.chart().complete()))
                .stream()
                .filter(row -> row.number(3) >= ROWS_PER_BIN / 2)
                .map(row -> Insight.Anchor.of(
                        "",
                        row.number(1),
                        new Level(
                                Optional.of(row.number(2)), x.format(row.number(2)), new Datum(List.of(), List.of()))))
                .toList();
        return means.size() < 2 ? List.of() : new Marks(means, false).extremes();
    }
}
