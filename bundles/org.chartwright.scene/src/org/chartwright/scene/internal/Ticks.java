package org.chartwright.scene.internal;

import java.util.List;
import org.chartwright.scene.Typeface;

/** The range that an axis covers, and its ticks. */
public record Ticks(double min, double max, List<Tick> ticks) {
    /** A labelled value; {@code larger} is the larger unit of a date where it changes, else empty. */
    public record Tick(double value, String label, String larger) {}

    public double widest() {
        return ticks.stream()
                .mapToDouble(tick -> Math.max(Typeface.LABEL.width(tick.label()), Typeface.LABEL.width(tick.larger())))
                .max()
                .orElse(0);
    }
}
