package org.chartwright.geo.drawing;

import java.math.BigDecimal;
import java.math.MathContext;
import java.util.Arrays;
import java.util.Collections;
import java.util.DoubleSummaryStatistics;
import java.util.List;
import java.util.function.DoubleFunction;
import java.util.stream.Collectors;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.chartwright.data.Formats;
import org.chartwright.data.Statistics;
import org.chartwright.scene.Hues;
import org.chartwright.scene.Legend;
import org.chartwright.scene.Rgb;
import org.chartwright.scene.Steps;

/**
 * A few classes of values with round edges. A class includes its lower edge.
 *
 * @param edges between the classes, rising
 * @param middle the edge that the colours diverge from; NaN if they run from light to dark
 */
public record Classes(List<Double> edges, double middle) {
    private static final int MOST = 6;
    /** Equal steps serve unless one would hold more than this share of the values. */
    private static final double CROWDED = 0.45;
    /** Zero is a natural middle if this share of the values lies on each side. */
    private static final double BOTH_SIDES = 0.05;

    private static final double TAIL = 0.02;

    /**
     * Equal steps for values that are spread evenly, and else classes of about equal size.
     *
     * @param given the user's middle; NaN to take zero if there are values on both sides of it
     */
    public static Classes of(double[] values, double given) {
        double middle = Double.isNaN(given)
                        && Statistics.quantile(values, BOTH_SIDES) < 0
                        && Statistics.quantile(values, 1 - BOTH_SIDES) > 0
                ? 0
                : given;
        DoubleSummaryStatistics range = Arrays.stream(values).summaryStatistics();
        DoubleStream edges;
        if (Double.isNaN(middle)) {
            double[] distinct = Arrays.stream(values).distinct().sorted().toArray();
            edges = distinct.length <= 2
                    ? Arrays.stream(distinct)
                            .map(value -> rounded(value, (range.getMax() - range.getMin()) / MOST))
                            .skip(1)
                    : edges(hasClasses(values, range) ? values : distinct, MOST);
        } else {
            double[] far =
                    Arrays.stream(values).map(value -> Math.abs(value - middle)).toArray();
            edges = DoubleStream.concat(
                    DoubleStream.of(middle),
                    edges(far, MOST / 2)
                            .filter(edge -> edge > 0)
                            .limit(MOST / 2)
                            .flatMap(edge -> DoubleStream.of(middle - edge, middle + edge)));
        }
        return new Classes(
                edges.filter(edge -> edge > range.getMin() && edge <= range.getMax() || edge == middle)
                        .sorted()
                        .distinct()
                        .boxed()
                        .toList(),
                middle);
    }

    /** For numbers of rows, which span powers of ten: classes that grow by one factor. */
    public static Classes ofCounts(double[] counts) {
        double most = Statistics.quantile(counts, 1 - TAIL);
        return new Classes(
                IntStream.range(1, MOST)
                        .mapToDouble(i -> Steps.near(Math.pow(most, i / (MOST - 1.0))))
                        .filter(edge -> edge > 1)
                        .distinct()
                        .boxed()
                        .toList(),
                Double.NaN);
    }

    /** Where most regions have one value, their quantiles part nothing. */
    private static boolean hasClasses(double[] values, DoubleSummaryStatistics range) {
        return edges(values, MOST)
                        .filter(edge -> edge > range.getMin() && edge <= range.getMax())
                        .distinct()
                        .count()
                > 1;
    }

    private static DoubleStream edges(double[] values, int count) {
        double low = Statistics.quantile(values, TAIL);
        double high = Statistics.quantile(values, 1 - TAIL);
        double step = high > low ? Steps.near((high - low) / (count - 0.5)) : 1;
        double[] equal = IntStream.rangeClosed(1, MOST + 2)
                .mapToDouble(i -> rounded((Math.floor(low / step) + i) * step, step))
                .filter(edge -> edge < high)
                .toArray();
        Classes trial = new Classes(Arrays.stream(equal).boxed().toList(), Double.NaN);
        long fullest = Collections.max(Arrays.stream(values)
                .boxed()
                .collect(Collectors.groupingBy(trial::index, Collectors.counting()))
                .values());
        return fullest <= CROWDED * MOST / count * values.length
                ? Arrays.stream(equal)
                : IntStream.range(1, count)
                        .mapToDouble(i -> rounded(
                                Statistics.quantile(values, (double) i / count),
                                (Statistics.quantile(values, (i + 0.5) / count)
                                                - Statistics.quantile(values, (i - 0.5) / count))
                                        / 2));
    }

    /** To a round step of about this size. */
    private static double rounded(double value, double room) {
        return room > 0
                ? BigDecimal.valueOf(Math.rint(value / Steps.near(room)) * Steps.near(room))
                        .round(new MathContext(12))
                        .doubleValue()
                : value;
    }

    public int index(double value) {
        return (int) edges.stream().filter(edge -> edge <= value).count();
    }

    public Rgb colour(int index, Hues hues) {
        if (Double.isNaN(middle)) {
            return hues.ramp(edges.isEmpty() ? 0.6 : 0.12 + 0.88 * index / edges.size());
        }
        int below = edges.indexOf(middle) + 1;
        double steps = Math.max(below, edges.size() + 1 - below);
        return hues.diverging((index < below ? index - below : index - below + 1) / steps);
    }

    /** Adds a key for each class, or for each value if there are only one or two. */
    public void explain(Legend legend, String title, double[] values, DoubleFunction<String> format, Hues hues) {
        legend.heading(title);
        double[] few = Arrays.stream(values).distinct().limit(3).sorted().toArray();
        // An edge that is rounded would misplace the values next to it.
        boolean rounded = edges.stream().map(format::apply).distinct().count() < edges.size()
                || edges.stream()
                        .anyMatch(own ->
                                own != Math.rint(own) && format.apply(own).matches("[^.a-zA-Z]*"));
        DoubleFunction<String> edge = rounded ? Formats::exact : format;
        if (few.length < 3) {
            Arrays.stream(few).forEach(value -> legend.key(format.apply(value), colour(index(value), hues)));
            return;
        }
        for (int i = 0; i <= edges.size() && !edges.isEmpty(); i++) {
            legend.key(
                    i == 0
                            ? "under " + edge.apply(edges.get(0))
                            : edge.apply(edges.get(i - 1))
                                    + (i == edges.size() ? " or more" : " to " + edge.apply(edges.get(i))),
                    colour(i, hues));
        }
    }
}
