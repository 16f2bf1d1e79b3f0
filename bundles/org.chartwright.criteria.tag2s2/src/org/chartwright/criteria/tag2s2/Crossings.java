package org.chartwright.criteria.tag2s2;

import java.util.List;
import org.chartwright.data.Formats;

/** Few when the lines cross at most as often as there are lines. */
public final class Crossings extends Expected {
    public Crossings() {
        super("crossings");
    }

    @Override
    Fit fit(Combination data, String expected) {
        if (data.isNumerical() || data.tuples() < 2) {
            return Fit.MOOT;
        }
        List<double[]> series = data.series();
        long crossings = 0;
        for (int a = 0; a < series.size(); a++) {
            for (int b = 0; b < a; b++) {
                crossings += count(series.get(a), series.get(b));
            }
        }
        boolean few = crossings <= data.categories();
        // Stacked layers cannot cross, and panels that could share one plot are only a little worse for being apart.
        double nearness = data.chart.type().partWhole()
                ? 1
                : few ? (series.size() > 6 ? 1 : 0.3) : Math.sqrt((double) series.size() / crossings);
        return new Fit(
                few == expected.equals("few"),
                nearness,
                "As lines, the series cross " + Formats.count(crossings, "time") + "; it suits " + expected
                        + " crossings.");
    }

    /** How often two lines change sides between neighbouring positions. Touching is no crossing. */
    private static int count(double[] a, double[] b) {
        int crossings = 0;
        double side = 0;
        for (int p = 0; p < a.length; p++) {
            double now = Math.signum(a[p] - b[p]);
            crossings += now * side < 0 ? 1 : 0;
            side = now == 0 ? side : now;
        }
        return crossings;
    }
}
