package org.chartwright.scene.internal;

import java.awt.GraphicsEnvironment;
import java.awt.font.FontRenderContext;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.concurrent.ConcurrentHashMap;
import org.chartwright.scene.Typeface;

/** The fonts of this machine, for text that is not set in the product's own. */
public final class InstalledFonts {
    private static final String SAMPLE = "Total sales by Region, Jan 2019: $1,234,567.80 and 25% more";
    private static final float SIZE = 200;
    private static final Map<Typeface, Double> FITS = new ConcurrentHashMap<>();

    private InstalledFonts() {}

    /** The families by name; none where Java cannot load fonts. */
    public static List<String> families() {
        try {
            return List.of(GraphicsEnvironment.getLocalGraphicsEnvironment().getAvailableFontFamilyNames(Locale.ROOT));
        } catch (LinkageError | InternalError | RuntimeException e) {
            return List.of();
        }
    }

    /** The font of a face's family, if it is installed. */
    public static Optional<java.awt.Font> find(Typeface face) {
        return face.family().isEmpty()
                ? Optional.empty()
                : families().stream()
                        .filter(face.family()::equalsIgnoreCase)
                        .findFirst()
                        .map(family ->
                                new java.awt.Font(family, face.bold() ? java.awt.Font.BOLD : java.awt.Font.PLAIN, 1));
    }

    /** What a face's size is multiplied by, so that its family takes no more room than was measured. */
    public static double fit(Typeface face) {
        return face.family().isEmpty()
                ? 1
                : FITS.computeIfAbsent(
                        new Typeface(SIZE, face.bold(), face.family()),
                        large -> find(large)
                                .map(font -> Math.min(
                                        1,
                                        large.width(SAMPLE)
                                                / font.deriveFont(SIZE)
                                                        .getStringBounds(
                                                                SAMPLE, new FontRenderContext(null, true, true))
                                                        .getWidth()))
                                .orElse(1.0));
    }
}
