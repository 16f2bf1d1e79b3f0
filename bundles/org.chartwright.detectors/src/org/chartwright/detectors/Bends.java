package org.chartwright.detectors;

import java.util.Arrays;
import java.util.DoubleSummaryStatistics;
import java.util.Optional;
import java.util.stream.IntStream;
import org.chartwright.chart.Binding;
import org.chartwright.chart.Fits;
import org.chartwright.chart.Support;
import org.chartwright.detectors.statistics.Cells;
import org.chartwright.detectors.statistics.Effect;
import org.chartwright.recommend.Question;

/** Tests whether one number follows another along a curve, by its means in bins. */
final class Bends {

    private static final int LEAST_BINS = 4;
    private static final int LEAST_ROWS = 40;

    /** No curve improves on a line this good. */
    private static final double STRAIGHT = 0.9;
    /** The least effect of the bend itself, and how many times the line's the curve's effect must be. */
    private static final double BENT = 0.25;

    private static final double BETTER = 1.15;

    /** Half that bend is enough if the curve does this much better. */
    private static final double FAR_BETTER = 1.3;

    /** The most that a curve travels up and down, as a multiple of its range. */
    private static final double WINDING = 2.3;

    private Bends() {}

    /** The curve's effect, if it is clearly more than the line's. */
    static Optional<Effect> of(Question question, Binding x, Binding y, Effect straight) {
        if (x.field().distinct() <= LEAST_BINS
                || question.chart().table().rows() < LEAST_ROWS
                || straight.size() > STRAIGHT) {
            return Optional.empty();
        }
        Cells bins = Cells.of(question.chart(), y.field(), Fits.bins(question.chart(), x.field()));
        double total = bins.between() + bins.within();
        Effect bend = Effect.ofVariance(
                bins.between() - straight.size() * straight.size() * total,
                bins.rows().size() - 2.0,
                bins.within(),
                bins.total() - bins.rows().size(),
                total);
        return Optional.of(bins.difference())
                .filter(curve -> isSmooth(bins)
                        && bend.holds(question)
                        && (bend.size() >= BENT && curve.size() >= BETTER * straight.size()
                                || bend.size() >= BENT / 2 && curve.size() >= FAR_BETTER * straight.size()));
    }

    /** A curve turns once or twice. Means that go up and down all the way are those of clusters. */
    private static boolean isSmooth(Cells bins) {
        double[] means = bins.rows().stream()
                .filter(row -> !Support.isHandful(bins.count(row)))
                .mapToDouble(bins::mean)
                .toArray();
        DoubleSummaryStatistics range = Arrays.stream(means).summaryStatistics();
        return IntStream.range(1, means.length)
                        .mapToDouble(i -> Math.abs(means[i] - means[i - 1]))
                        .sum()
                <= WINDING * (range.getMax() - range.getMin());
    }
}
