package org.chartwright.detectors.statistics;

import java.util.Arrays;
import java.util.DoubleSummaryStatistics;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.chartwright.data.Statistics;
import org.chartwright.data.TimeUnit;

/**
 * One series over time, and the tests on it: trend, season, level shift and swings.
 *
 * @param weights how many rows each value averages; 1 for counts and sums
 * @param within the sum of squares inside the periods, with its degrees of freedom
 * @param yardstick the size of a change that counts as large
 */
public record Course(
        double[] times, double[] values, double[] weights, double within, double withinFreedom, double yardstick) {
    /** The data must have been round a cycle nearly twice. */
    public static final double ROUNDS = 1.8;
    /** The fewest periods on either side of a shift. */
    private static final int LEAST_SIDE = 3;
    /** A shift makes this share of its jump within two periods. */
    private static final double SUDDEN = 0.6;
    /** Two levels leave at most this share of what a line leaves unexplained. */
    private static final double BETTER = 0.75;
    /** Swings have at least this correlation between neighbours. */
    private static final double LASTING = 0.5;
    /** A swing spans about this many standard deviations. */
    private static final double SWING = 3;
    /** A spike lies this many standard deviations from the others. */
    private static final double FAR = 7;
    /** From this many periods on, their own scatter is known. */
    private static final int ENOUGH = 12;

    /** The best split into two levels; {@code at} is the first period of the second. */
    public record Shift(Effect effect, int at) {}

    public int size() {
        return values.length;
    }

    public Effect trend() {
        double[] line = line(values);
        double explained = squares(line);
        return weighed(explained, 1, squares(values) - explained, size() - 2.0, Math.abs(line[size() - 1] - line[0]));
    }

    /** Differences between the places of a cycle, once the trend is taken out. It takes two cycles to tell. */
    public Effect season(TimeUnit cycle) {
        return times[size() - 1] - times[0] < ROUNDS * length(cycle)
                        || phases(cycle).size() < 3
                ? Effect.NONE
                : season(phases(cycle));
    }

    /** The same for any grouping of the periods. */
    public Effect season(Map<?, List<Integer>> phases) {
        if (size() < ROUNDS * phases.size()) {
            return Effect.NONE;
        }
        double[] rest = minus(values, line(values));
        double[] profile = profile(rest, phases);
        DoubleSummaryStatistics range = Arrays.stream(profile).summaryStatistics();
        double explained = squares(profile);
        Effect effect = weighed(
                explained,
                phases.size() - 1.0,
                squares(rest) - explained,
                size() - phases.size() - 1.0,
                range.getMax() - range.getMin());
        // Slow swings pass for a season in a few rounds, since neighbours that agree are worth fewer periods.
        double r = Math.max(0, lagged(minus(rest, profile)));
        int[] some = phases.values().iterator().next().stream().mapToInt(i -> i).toArray();
        boolean runs = some.length > 1 && some[1] == some[0] + 1;
        double worth = runs ? (1 - r) / (1 + r) * size() - phases.size() : Double.POSITIVE_INFINITY;
        return worth < size() - phases.size() - 1.0
                ? new Effect(
                        effect.size(),
                        Math.max(
                                effect.p(),
                                Effect.ofVariance(
                                                explained,
                                                phases.size() - 1.0,
                                                squares(rest) - explained,
                                                worth,
                                                squares(rest))
                                        .p()))
                : effect;
    }

    /** The same series with a cycle taken out. */
    public Course without(TimeUnit cycle) {
        return new Course(
                times,
                minus(values, profile(minus(values, line(values)), phases(cycle))),
                weights,
                within,
                withinFreedom,
                yardstick);
    }

    public Shift shift() {
        double total = Arrays.stream(weights).sum();
        double mean = mean(values);
        double best = 0;
        double jump = 0;
        int at = 0;
        double before = 0;
        double sum = 0;
        for (int i = 1; i < size(); i++) {
            before += weights[i - 1];
            sum += weights[i - 1] * (values[i - 1] - mean);
            double explained = sum * sum * total / (before * (total - before));
            if (i >= LEAST_SIDE && size() - i >= LEAST_SIDE && explained > best) {
                best = explained;
                jump = Math.abs(sum) * total / (before * (total - before));
                at = i;
            }
        }
        // It is a shift only if two levels leave clearly less unexplained than a line, and the step is sudden.
        double rest = squares(values) - best;
        boolean sudden = at > 0
                && Math.abs(Statistics.mean(Arrays.copyOfRange(values, at, at + 2))
                                - Statistics.mean(Arrays.copyOfRange(values, at - 2, at)))
                        > SUDDEN * jump;
        if (!sudden || rest > BETTER * (squares(values) - squares(line(values)))) {
            return new Shift(Effect.NONE, at);
        }
        return new Shift(weighed(best, 1, rest, size() - 2.0, jump).bestOf(size()), at);
    }

    /** Rises and falls that last, seen as correlation between neighbouring periods. */
    public Effect swings() {
        double r = lagged(values);
        return r > LASTING
                ? Effect.ofCorrelation(r, size() - 1.0)
                        .times(Math.min(1, SWING * Statistics.deviation(values) / yardstick))
                : Effect.NONE;
    }

    /** One period far from all the others. */
    public Effect spike() {
        double[] rest = minus(values, line(values));
        Arrays.setAll(rest, i -> rest[i] * Math.sqrt(weights[i]));
        int at = Statistics.highest(Arrays.stream(rest).map(Math::abs).toArray());
        double explained = rest[at] * rest[at];
        double others = Arrays.stream(rest).map(value -> value * value).sum() - explained;
        boolean far = size() >= ENOUGH && explained > FAR * FAR * others / (size() - 3);
        Effect effect = Effect.ofVariance(explained, 1, others, size() - 3.0, explained + others);
        return far ? effect.bestOf(size()) : Effect.NONE;
    }

    /** The size says how well the model fits the periods, lessened if the change is small against the yardstick. */
    private Effect weighed(double explained, double freedom, double rest, double restFreedom, double change) {
        // The periods' own scatter is the error where there are enough of them to know it.
        boolean enough = restFreedom >= ENOUGH;
        Effect effect = Effect.ofVariance(
                explained,
                freedom,
                rest + (enough ? 0 : within),
                restFreedom + (enough ? 0 : withinFreedom),
                squares(values));
        return effect.times(Math.min(1, change / yardstick));
    }

    /** The seconds of one round of a cycle. */
    public static double length(TimeUnit cycle) {
        return (cycle == TimeUnit.MONTH_OF_YEAR
                        ? TimeUnit.YEAR
                        : cycle == TimeUnit.WEEKDAY ? TimeUnit.WEEK : TimeUnit.DAY)
                .seconds();
    }

    private Map<Double, List<Integer>> phases(TimeUnit cycle) {
        return IntStream.range(0, size()).boxed().collect(Collectors.groupingBy(i -> cycle.of(times[i])));
    }

    private double[] profile(double[] series, Map<?, List<Integer>> phases) {
        double[] profile = new double[size()];
        for (List<Integer> phase : phases.values()) {
            double mean =
                    phase.stream().mapToDouble(i -> weights[i] * series[i]).sum()
                            / phase.stream().mapToDouble(i -> weights[i]).sum();
            phase.forEach(i -> profile[i] = mean);
        }
        return profile;
    }

    private static double lagged(double[] series) {
        return Statistics.correlation(
                Arrays.copyOfRange(series, 0, series.length - 1), Arrays.copyOfRange(series, 1, series.length));
    }

    private double[] line(double[] series) {
        double meanTime = mean(times);
        double meanValue = mean(series);
        double products = 0;
        for (int i = 0; i < size(); i++) {
            products += weights[i] * (times[i] - meanTime) * (series[i] - meanValue);
        }
        double slope = products / squares(times);
        return Arrays.stream(times)
                .map(time -> meanValue + slope * (time - meanTime))
                .toArray();
    }

    private double mean(double[] series) {
        double sum = 0;
        double total = 0;
        for (int i = 0; i < series.length; i++) {
            sum += weights[i] * series[i];
            total += weights[i];
        }
        return sum / total;
    }

    private double squares(double[] series) {
        double mean = mean(series);
        double sum = 0;
        for (int i = 0; i < series.length; i++) {
            sum += weights[i] * (series[i] - mean) * (series[i] - mean);
        }
        return sum;
    }

    private static double[] minus(double[] a, double[] b) {
        return IntStream.range(0, a.length).mapToDouble(i -> a[i] - b[i]).toArray();
    }
}
