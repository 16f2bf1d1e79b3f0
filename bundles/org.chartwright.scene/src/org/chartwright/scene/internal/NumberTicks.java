package org.chartwright.scene.internal;

import java.util.ArrayList;
import java.util.List;
import org.chartwright.data.Formats;
import org.chartwright.scene.Steps;

/** Ticks at 1, 2 or 5 times a power of ten. */
public final class NumberTicks {
    private static final double ACROSS = 80;
    private static final double DOWN = 42;
    private static final double SLACK = 1e-9;

    private NumberTicks() {}

    public static Ticks linear(
            double min, double max, double length, boolean across, boolean whole, boolean tight, String unit) {
        double low = Double.isFinite(min) ? min : 0;
        double high = Double.isFinite(max) ? max : 0;
        if (high - low <= Math.abs(high) * 1e-12) {
            double pad = low == 0 ? 1 : Math.abs(low) * 0.1;
            high += pad;
            low -= low == 0 ? 0 : pad;
        }
        double step = Steps.near((high - low) / Math.max(1.5, length / (across ? ACROSS : DOWN)));
        for (step = whole ? Math.max(1, step) : step; ; step = Steps.near(step * 2.1)) {
            double first = tight ? Math.ceil(low / step - SLACK) : Math.floor(low / step + SLACK);
            double last = tight ? Math.floor(high / step + SLACK) : Math.ceil(high / step - SLACK);
            double largest = Math.max(Math.abs(first), Math.abs(last)) * step;
            List<Ticks.Tick> list = new ArrayList<>();
            for (int i = 0; i <= last - first; i++) {
                double value = (first + i) * step + 0.0;
                list.add(new Ticks.Tick(value, Formats.withUnit(Formats.tick(value, step, largest), unit), ""));
            }
            Ticks ticks = tight
                    ? new Ticks(low, high, list)
                    : new Ticks(Math.min(low, first * step), Math.max(high, last * step), list);
            if (list.size() <= 3
                    || length * step / (ticks.max() - ticks.min()) >= (across ? ticks.widest() + 12 : 16)) {
                return ticks;
            }
        }
    }

    public static Ticks log(double min, double max, double length, boolean across, String unit) {
        double low = min > 0 && max > min ? min : min > 0 ? min / 2 : 1;
        double high = max > low ? Math.max(max, min > 0 && max == min ? 2 * max : 0) : low * 10;
        double decades = Math.log10(high) - Math.log10(low);
        double perDecade = length / decades;
        double room = across ? 52 : 24;
        double[] multiples = decades < 0.8
                ? new double[] {1, 1.5, 2, 3, 4, 5, 7}
                : perDecade * 0.3 >= room
                        ? new double[] {1, 2, 5}
                        : perDecade * 0.47 >= room ? new double[] {1, 3} : new double[] {1};
        int every = (int) Math.max(1, Math.ceil(room / perDecade));
        List<Ticks.Tick> ticks = new ArrayList<>();
        for (int exponent = Formats.magnitude(low); exponent <= Formats.magnitude(high); exponent++) {
            for (double multiple : multiples) {
                double value = multiple * Formats.power(exponent);
                if (value >= low && value <= high && exponent % every == 0) {
                    ticks.add(new Ticks.Tick(
                            value,
                            Formats.withUnit(
                                    value >= 1000 && value < 1e5 && high >= 1e4
                                            ? Formats.number(value / 1000) + "k"
                                            : Formats.compact(value),
                                    unit),
                            ""));
                }
            }
        }
        return new Ticks(low, high, ticks);
    }
}
