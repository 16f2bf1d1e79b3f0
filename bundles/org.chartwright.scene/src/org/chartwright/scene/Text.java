package org.chartwright.scene;

import java.util.Optional;

/**
 * One line of text.
 *
 * @param y the middle of the line
 * @param full the text before it was shortened, for a tooltip
 * @param halo a colour to ring the letters with, so that they read on top of marks
 */
public record Text(
        String text, double x, double y, Align align, Typeface face, Rgb colour, String full, Optional<Rgb> halo)
        implements Node {
    /** The width of the stroke that makes the halo. */
    public static final double HALO = 3;

    /** Which part of the text is at x. */
    public enum Align {
        START,
        MIDDLE,
        END
    }

    public static Text of(String text, double x, double y, Align align, Typeface face, Rgb colour) {
        return new Text(text, x, y, align, face, colour, text, Optional.empty());
    }

    /** Shortened to a width. */
    public Text within(double room) {
        return new Text(face.shorten(text, room), x, y, align, face, colour, full, halo);
    }

    public Text haloed(Rgb ring) {
        return new Text(text, x, y, align, face, colour, full, Optional.of(ring));
    }

    public Text at(double otherX, double otherY, Align otherAlign) {
        return new Text(text, otherX, otherY, otherAlign, face, colour, full, halo);
    }

    public double baseline() {
        return y + 0.35 * face.size();
    }

    @Override
    public Bounds bounds() {
        double width = face.width(text);
        return new Bounds(x - width * align.ordinal() / 2, y - face.size() / 2, width, face.size());
    }
}
