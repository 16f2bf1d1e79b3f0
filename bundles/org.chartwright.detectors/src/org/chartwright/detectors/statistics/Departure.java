package org.chartwright.detectors.statistics;

import java.util.Arrays;
import java.util.function.IntPredicate;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.chartwright.data.Row;
import org.chartwright.data.Statistics;
import org.eclipse.jdt.annotation.Nullable;

/**
 * How a subset of the rows departs from the rest.
 *
 * @param explained the sum of squares that it explains, by which subsets are compared
 * @param change how far it departs, with its sign
 * @param from the first period that departs
 * @param lasts whether it stays so, as opposed to for that period alone
 */
public record Departure(Effect effect, double explained, double change, double rows, int from, boolean lasts) {
    public static final Departure NONE = new Departure(Effect.NONE, 0, 0, 0, 0, false);
    /** The sums of a period are those of 1, the value and its square. */
    public static final int PERIOD_TERMS = 3;

    private static final int LEAST_PERIODS = 6;
    private static final int LEAST_ROWS = 8;
    private static final int LEAST_DOTS = 25;
    /** A share must change by this much of itself, and correlations must differ by this much. */
    private static final double LEAST_FACTOR = 0.5;

    private static final double UNLIKE = 0.5;
    private static final double MOST_LAG = 0.9;

    /** The difference between a subset and the rest in each period that has both. */
    private record Gaps(int[] periods, double[] values, double[] weights, double[] rows, double noise) {
        double mean(IntPredicate which) {
            double sum = 0;
            for (int i = 0; i < values.length; i++) {
                sum += which.test(i) ? weights[i] * values[i] : 0;
            }
            return sum / total(weights, which);
        }

        static double total(double[] numbers, IntPredicate which) {
            double sum = 0;
            for (int i = 0; i < numbers.length; i++) {
                sum += which.test(i) ? numbers[i] : 0;
            }
            return sum;
        }
    }

    /** The clearest step or spike in the difference of the means. */
    public static Departure ofMeans(double[] own, double[] all) {
        int[] periods = IntStream.range(0, all.length / PERIOD_TERMS)
                .filter(t -> own[PERIOD_TERMS * t] > 0 && own[PERIOD_TERMS * t] < all[PERIOD_TERMS * t])
                .toArray();
        double[] values = new double[periods.length];
        double[] weights = new double[periods.length];
        double[] rows = new double[periods.length];
        double within = 0;
        for (int i = 0; i < periods.length; i++) {
            int at = PERIOD_TERMS * periods[i];
            rows[i] = own[at];
            values[i] = own[at + 1] / own[at] - (all[at + 1] - own[at + 1]) / (all[at] - own[at]);
            weights[i] = own[at] * (all[at] - own[at]) / all[at];
            within += own[at + 2] - own[at + 1] * own[at + 1] / own[at];
        }
        double freedom = Arrays.stream(rows).sum() - periods.length;
        return clearest(new Gaps(periods, values, weights, rows, freedom > 0 ? within / freedom : 0), 0);
    }

    /** The same in the subset's share of the rows. */
    public static Departure ofCounts(double[] own, double[] all) {
        int[] periods = IntStream.range(0, all.length / PERIOD_TERMS).toArray();
        double[] weights =
                Arrays.stream(periods).mapToDouble(t -> all[PERIOD_TERMS * t]).toArray();
        double[] rows =
                Arrays.stream(periods).mapToDouble(t -> own[PERIOD_TERMS * t]).toArray();
        double share = Arrays.stream(rows).sum() / Arrays.stream(weights).sum();
        return clearest(
                new Gaps(
                        periods,
                        Arrays.stream(periods)
                                .mapToDouble(t -> rows[t] / weights[t])
                                .toArray(),
                        weights,
                        Arrays.stream(weights).map(weight -> share * weight).toArray(),
                        share * (1 - share)),
                share);
    }

    private static Departure clearest(Gaps gaps, double share) {
        int count = gaps.periods.length;
        double mean = gaps.mean(i -> true);
        double total = Arrays.stream(gaps.weights).sum();
        double rows = Arrays.stream(gaps.rows).sum();
        Departure best = NONE;
        double[] before = new double[PERIOD_TERMS];
        for (int i = 0; i < count && count >= LEAST_PERIODS; i++) {
            double own = gaps.weights[i] * (gaps.values[i] - mean);
            double step = before[1] * before[1] * total / (before[0] * (total - before[0]));
            double spike = own * own * total / (gaps.weights[i] * (total - gaps.weights[i]));
            if (i >= 2
                    && count - i >= 2
                    && Math.min(before[2], rows - before[2]) >= LEAST_ROWS
                    && step > best.explained) {
                best = new Departure(Effect.NONE, step, -step / before[1], rows, i, true);
            }
            if (gaps.rows[i] >= LEAST_ROWS && gaps.weights[i] >= LEAST_ROWS / 2.0 && spike > best.explained) {
                best = new Departure(Effect.NONE, spike, spike / own, rows, i, false);
            }
            before[0] += gaps.weights[i];
            before[1] += own;
            before[2] += gaps.rows[i];
        }
        return best == NONE || !Double.isFinite(best.change) || Math.abs(best.change) < LEAST_FACTOR * share
                ? NONE
                : best.tested(gaps, share);
    }

    /**
     * The error is the larger of the scatter of the periods and that of the rows. Slow swings count as fewer periods.
     */
    private Departure tested(Gaps gaps, double share) {
        IntPredicate departs = i -> lasts ? i >= from : i == from;
        double[] levels = {gaps.mean(departs.negate()), gaps.mean(departs)};
        int count = gaps.periods.length;
        double[] rest = IntStream.range(0, count)
                .mapToDouble(i -> Math.sqrt(gaps.weights[i]) * (gaps.values[i] - levels[departs.test(i) ? 1 : 0]))
                .toArray();
        double scatter = Arrays.stream(rest).map(value -> value * value).sum() / (count - 2);
        double lag = Statistics.correlation(Arrays.copyOf(rest, count - 1), Arrays.copyOfRange(rest, 1, count));
        double swings =
                lasts && lag > 2 / Math.sqrt(count) ? (1 + Math.min(MOST_LAG, lag)) / (1 - Math.min(MOST_LAG, lag)) : 1;
        double noise = Math.max(scatter * swings, gaps.noise);
        // Where the rows say how much noise there is, the few periods need not.
        double freedom = count - 2 + (scatter * swings < 2 * gaps.noise ? Math.max(0, rows - count) : 0);
        double size = share > 0
                ? Math.min(1, Math.abs(change) / share / 2)
                : Math.abs(change) / Math.sqrt(change * change + 4 * Math.max(scatter, gaps.noise));
        return new Departure(
                new Effect(
                                size,
                                Effect.ofVariance(explained, 1, noise * freedom, freedom, explained)
                                        .p())
                        .bestOf(2.0 * count),
                explained,
                change,
                rows,
                gaps.periods[from],
                lasts);
    }

    /** The difference of two correlations, by Fisher's z, from the sums of 1, x, y, xx, yy and xy. */
    public static Departure ofCorrelations(double[] own, double[] all) {
        double[] rest =
                IntStream.range(0, all.length).mapToDouble(i -> all[i] - own[i]).toArray();
        Correlations both = new Correlations(Stream.of(own, rest)
                .map(sums -> new Row(new @Nullable Object[] {
                    "",
                    sums[0],
                    (sums[5] - sums[1] * sums[2] / sums[0])
                            / Math.sqrt(
                                    (sums[3] - sums[1] * sums[1] / sums[0]) * (sums[4] - sums[2] * sums[2] / sums[0]))
                }))
                .toList());
        double change = both.each()[0] - both.each()[1];
        // A correlation that is only weaker may come from a narrow range.
        boolean stronger = Math.abs(both.each()[0]) > UNLIKE;
        return Math.min(own[0], rest[0]) >= LEAST_DOTS
                        && Double.isFinite(change)
                        && Math.abs(change) >= UNLIKE
                        && stronger
                ? new Departure(
                        new Effect(
                                Math.min(1, Math.abs(change)) * Math.abs(both.each()[0]),
                                both.unlike().p()),
                        change * change * own[0] * rest[0] / all[0],
                        change,
                        own[0],
                        0,
                        true)
                : NONE;
    }
}
