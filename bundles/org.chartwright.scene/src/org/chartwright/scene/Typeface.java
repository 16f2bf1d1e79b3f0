package org.chartwright.scene;

import static java.util.Objects.requireNonNull;

import java.io.InputStream;
import java.util.ArrayList;
import java.util.List;
import org.chartwright.scene.internal.FontWidths;
import org.chartwright.scene.internal.InstalledFonts;

/**
 * Liberation Sans at a size. It is measured from the font that ships with the product, so text measures the same on
 * every machine. Arial and Helvetica have the same widths.
 *
 * @param family another font to show it in, which is shrunk to the room of this one; empty for none
 */
public record Typeface(double size, boolean bold, String family) {
    /** The families to ask a viewer for, in CSS. */
    public static final String FAMILY = "Liberation Sans, Arial, Helvetica, sans-serif";

    /** For ticks and category labels. */
    public static final Typeface LABEL = new Typeface(12, false);

    public static final Typeface STRONG = new Typeface(12, true);

    /** The smallest text allowed. */
    public static final Typeface SMALL = new Typeface(11, false);

    private static final String ELLIPSIS = "…";

    /** In the font that ships with the product. */
    public Typeface(double size, boolean bold) {
        this(size, bold, "");
    }

    /** The families that this machine has. */
    public static List<String> families() {
        return InstalledFonts.families();
    }

    /** The size at which its family fits the room that was measured. */
    public double shownSize() {
        return size * InstalledFonts.fit(this);
    }

    /** The families to ask a viewer for, in CSS. A name is kept to what cannot end its quotes or its element. */
    public String css() {
        return family.isEmpty() ? FAMILY : "'" + family.replaceAll("[^\\p{L}\\p{N} ._+-]", "") + "', " + FAMILY;
    }

    /** The font's TrueType file. */
    public InputStream open() {
        return requireNonNull(
                Typeface.class.getResourceAsStream("fonts/LiberationSans-" + (bold ? "Bold" : "Regular") + ".ttf"));
    }

    public double width(String text) {
        return FontWidths.of(bold).width(text) * size;
    }

    /** Whether the font has a glyph for the character. Other characters come from the viewer's fonts. */
    public boolean has(int codePoint) {
        return FontWidths.of(bold).has(codePoint);
    }

    /** The distance from one line to the next. */
    public double lineHeight() {
        return Math.ceil(size * 1.22);
    }

    /** The text, or as much of it as fits with an ellipsis. */
    public String shorten(String text, double room) {
        int end = fitting(text, room);
        if (end == text.length()) {
            return text;
        }
        end = fitting(text, room - width(ELLIPSIS));
        return end == 0 ? "" : text.substring(0, end).stripTrailing() + ELLIPSIS;
    }

    /** Breaks the text at spaces, or anywhere in scripts without them. The last line allowed is shortened. */
    public List<String> wrap(String text, double room, int maxLines) {
        List<String> lines = new ArrayList<>();
        String rest = text.strip();
        while (!rest.isEmpty() && lines.size() < maxLines) {
            int end = fitting(rest, room);
            int cut = end;
            while (cut > 0 && cut < rest.length() && !breaksBefore(rest, cut)) {
                cut--;
            }
            if (lines.size() == maxLines - 1 || cut == 0) {
                lines.add(shorten(rest, room));
                break;
            }
            lines.add(rest.substring(0, cut).stripTrailing());
            rest = rest.substring(cut).stripLeading();
        }
        return lines;
    }

    private static boolean breaksBefore(String text, int at) {
        return text.charAt(at) == ' '
                || "-_/".indexOf(text.charAt(at - 1)) >= 0 && at > 1
                || Character.isIdeographic(text.codePointAt(at));
    }

    /** How many chars fit. */
    private int fitting(String text, double room) {
        FontWidths widths = FontWidths.of(bold);
        double used = 0;
        int end = 0;
        while (end < text.length()) {
            int codePoint = text.codePointAt(end);
            used += widths.width(codePoint) * size;
            if (used > room + 1e-6) {
                break;
            }
            end += Character.charCount(codePoint);
        }
        return end;
    }
}
