package org.chartwright.scene;

import java.util.List;
import java.util.Optional;

/**
 * How a shape is painted. With neither fill nor stroke it is unseen, but still takes the pointer.
 *
 * @param dashes lengths of dash and gap in turn; empty for a solid line
 */
public record Style(Optional<Rgb> fill, Optional<Rgb> stroke, double width, double opacity, List<Double> dashes) {
    public static final Style UNSEEN = new Style(Optional.empty(), Optional.empty(), 0, 1, List.of());

    public static Style filled(Rgb colour) {
        return new Style(Optional.of(colour), Optional.empty(), 0, 1, List.of());
    }

    public static Style line(Rgb colour, double width) {
        return UNSEEN.outlined(colour, width);
    }

    public Style outlined(Rgb colour, double strokeWidth) {
        return new Style(fill, Optional.of(colour), strokeWidth, opacity, dashes);
    }

    public Style faded(double toOpacity) {
        return new Style(fill, stroke, width, toOpacity, dashes);
    }

    public Style dashed(List<Double> pattern) {
        return new Style(fill, stroke, width, opacity, List.copyOf(pattern));
    }

    /** The dashes as graphics libraries take them. */
    public float[] dashArray() {
        float[] lengths = new float[dashes.size()];
        for (int i = 0; i < lengths.length; i++) {
            lengths[i] = dashes.get(i).floatValue();
        }
        return lengths;
    }
}
