package org.chartwright.criteria.tag2s2;

import org.chartwright.data.Formats;
import org.chartwright.data.Statistics;

/** High when a series' sample standard deviation exceeds a fifth of its mean. */
public final class Deviation extends Expected {
    private static final double HIGH = 0.2;

    public Deviation() {
        super("deviation");
    }

    @Override
    Fit fit(Combination data, String expected) {
        if (data.isNumerical() || data.tuples() < 2) {
            return Fit.MOOT;
        }
        double most = data.series().stream()
                .mapToDouble(series -> Statistics.deviation(series) / Math.abs(Statistics.mean(series)))
                .filter(share -> !Double.isNaN(share))
                .max()
                .orElse(0);
        boolean high = most > HIGH;
        // A series that moves a lot is the very story of a line, so the graded form minds little.
        double nearness = high ? 0.8 + 0.2 * HIGH / most : 0.5 + 0.5 * most / HIGH;
        return new Fit(
                high == expected.equals("high"),
                nearness,
                "The series vary by " + (most > 10 ? "over ten times" : "up to " + Formats.percent(most) + " of")
                        + " their mean; it suits " + expected + " deviation, and 20% is the divide.");
    }
}
