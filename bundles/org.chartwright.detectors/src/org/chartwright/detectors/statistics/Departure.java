package org.chartwright.detectors.statistics;

import java.util.Arrays;
import java.util.function.IntPredicate;
import java.util.function.Supplier;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.chartwright.data.Row;
import org.chartwright.data.Statistics;
import org.chartwright.recommend.Question;
import org.eclipse.jdt.annotation.Nullable;

/**
 * How a subset of the rows departs from the rest.
 *
 * @param effect tests it, which is spared most subsets
 * @param leastP what the chance of that test cannot be below
 * @param explained the sum of squares that it explains, by which subsets are compared
 * @param change how far it departs, with its sign
 * @param from the first period that departs
 * @param lasts whether it stays so, as opposed to for that period alone
 */
public record Departure(
        Supplier<Effect> effect, double leastP, double explained, double change, double rows, int from, boolean lasts) {
    public static final Departure NONE = new Departure(() -> Effect.NONE, 1, 0, 0, 0, 0, false);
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

    /** Whether it is beyond chance as the best of so many. */
    public boolean holds(Question question, double tries) {
        return new Effect(1, leastP).bestOf(tries).holds(question)
                && effect.get().bestOf(tries).holds(question);
    }

    /** The clearest step or spike in the difference of the means. */
    public static Departure ofMeans(double[] own, double[] all) {
        int[] periods = new int[all.length / PERIOD_TERMS];
        int count = 0;
        for (int t = 0; t < periods.length; t++) {
            if (own[PERIOD_TERMS * t] > 0 && own[PERIOD_TERMS * t] < all[PERIOD_TERMS * t]) {
                periods[count++] = t;
            }
        }
        double[] values = new double[count];
        double[] weights = new double[count];
        double[] rows = new double[count];
        double within = 0;
        double freedom = 0;
        for (int i = 0; i < count; i++) {
            int at = PERIOD_TERMS * periods[i];
            rows[i] = own[at];
            values[i] = own[at + 1] / own[at] - (all[at + 1] - own[at + 1]) / (all[at] - own[at]);
            weights[i] = own[at] * (all[at] - own[at]) / all[at];
            within += own[at + 2] - own[at + 1] * own[at + 1] / own[at];
            freedom += own[at] - 1;
        }
        return clearest(
                new Gaps(Arrays.copyOf(periods, count), values, weights, rows, freedom > 0 ? within / freedom : 0), 0);
    }

    /** The same in the subset's share of the rows. */
    public static Departure ofCounts(double[] own, double[] all) {
        int[] periods = new int[all.length / PERIOD_TERMS];
        double[] weights = new double[periods.length];
        double[] values = new double[periods.length];
        double subset = 0;
        double whole = 0;
        for (int t = 0; t < periods.length; t++) {
            periods[t] = t;
            weights[t] = all[PERIOD_TERMS * t];
            values[t] = own[PERIOD_TERMS * t] / weights[t];
            subset += own[PERIOD_TERMS * t];
            whole += weights[t];
        }
        double share = subset / whole;
        double[] expected = new double[periods.length];
        Arrays.setAll(expected, t -> share * weights[t]);
        return clearest(new Gaps(periods, values, weights, expected, share * (1 - share)), share);
    }

    private static Departure clearest(Gaps gaps, double share) {
        int count = gaps.periods.length;
        double mean = 0;
        double total = 0;
        double rows = 0;
        for (int i = 0; i < count; i++) {
            mean += gaps.weights[i] * gaps.values[i];
            total += gaps.weights[i];
            rows += gaps.rows[i];
        }
        mean /= total;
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
                best = new Departure(NONE.effect, 1, step, -step / before[1], rows, i, true);
            }
            if (gaps.rows[i] >= LEAST_ROWS && gaps.weights[i] >= LEAST_ROWS / 2.0 && spike > best.explained) {
                best = new Departure(NONE.effect, 1, spike, spike / own, rows, i, false);
            }
            before[0] += gaps.weights[i];
            before[1] += own;
            before[2] += gaps.rows[i];
        }
        return best == NONE || !Double.isFinite(best.change) || Math.abs(best.change) < LEAST_FACTOR * share
                ? NONE
                : best.among(gaps, share);
    }

    /**
     * The error is at least the rows' noise, and no test has thinner tails than a normal, whose own Mills' ratio
     * bounds.
     */
    private Departure among(Gaps gaps, double share) {
        double z = Math.sqrt(explained / gaps.noise);
        double normal = Math.sqrt(2 / Math.PI) * z / (1 + z * z) * Math.exp(-z * z / 2);
        return new Departure(
                () -> tested(gaps, share),
                normal > 0 ? 2.0 * gaps.periods.length * normal : 0,
                explained,
                change,
                rows,
                gaps.periods[from],
                lasts);
    }

    /**
     * The error is the larger of the scatter of the periods and that of the rows. Slow swings count as fewer periods.
     */
    private Effect tested(Gaps gaps, double share) {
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
        return new Effect(
                        size,
                        Effect.ofVariance(explained, 1, noise * freedom, freedom, explained)
                                .p())
                .bestOf(2.0 * count);
    }

    /** The difference of two correlations, by Fisher's z, from the sums of 1, x, y, xx, yy and xy. */
    public static Departure ofCorrelations(double[] own, double[] all) {
        double[] rest = new double[all.length];
        Arrays.setAll(rest, i -> all[i] - own[i]);
        double inside = correlation(own);
        double change = inside - correlation(rest);
        // A correlation that is only weaker may come from a narrow range.
        boolean stronger = Math.abs(inside) > UNLIKE;
        Supplier<Effect> test = () -> new Effect(
                Math.min(1, Math.abs(change)) * Math.abs(inside),
                new Correlations(Stream.of(own, rest)
                                .map(sums -> new Row(new @Nullable Object[] {"", sums[0], correlation(sums)}))
                                .toList())
                        .unlike()
                        .p());
        return Math.min(own[0], rest[0]) >= LEAST_DOTS
                        && Double.isFinite(change)
                        && Math.abs(change) >= UNLIKE
                        && stronger
                ? new Departure(test, 0, change * change * own[0] * rest[0] / all[0], change, own[0], 0, true)
                : NONE;
    }

    private static double correlation(double[] sums) {
        return (sums[5] - sums[1] * sums[2] / sums[0])
                / Math.sqrt((sums[3] - sums[1] * sums[1] / sums[0]) * (sums[4] - sums[2] * sums[2] / sums[0]));
    }
}
