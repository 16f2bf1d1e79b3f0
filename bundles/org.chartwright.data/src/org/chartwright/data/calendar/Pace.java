package org.chartwright.data.calendar;

import java.util.stream.IntStream;

/**
 * How far apart the times of a series commonly are.
 *
 * @param usual the median step; 0 if there are too few
 * @param longest the longest step that is no gap
 */
public record Pace(double usual, double longest) {
    private static final int FEWEST_STEPS = 6;

    /** Of rising times. Weekends make a fifth of the steps between working days, and are no gap. */
    public static Pace of(double[] times) {
        double[] steps = IntStream.range(1, times.length)
                .mapToDouble(i -> times[i] - times[i - 1])
                .sorted()
                .toArray();
        return new Pace(
                steps.length > 1 ? steps[(steps.length - 1) / 2] : 0,
                steps.length < FEWEST_STEPS
                        ? Double.POSITIVE_INFINITY
                        : 1.9 * steps[(int) (0.85 * (steps.length - 1))]);
    }

    /** Whether a step is a gap that would take up most of a window of so many points. */
    public boolean parts(double step, int window) {
        return step > longest && step > usual * (1 + window / 2.0);
    }
}
