package org.chartwright.scene;

import java.awt.Font;
import java.awt.FontFormatException;
import java.awt.font.FontRenderContext;
import java.awt.font.TextAttribute;
import java.awt.font.TextLayout;
import java.awt.geom.AffineTransform;
import java.io.IOException;
import java.io.InputStream;
import java.text.AttributedString;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.chartwright.core.DataException;
import org.chartwright.scene.internal.InstalledFonts;

/**
 * Turns text into outlines without a display: shaped, in reading order, with other scripts from the machine's fonts.
 */
public final class AwtText {
    /** Glyphs are taken at a large size, where hinting does not distort them. */
    private static final float EM = 200;

    private static final FontRenderContext CONTEXT = new FontRenderContext(null, true, true);

    private final Map<Boolean, Font> fonts = new HashMap<>();
    private final Map<Typeface, Optional<Font>> families = new HashMap<>();
    private final List<Font> fallbacks = new ArrayList<>();

    /** The outline of a text in its place. It is never wider than the text was measured. */
    public java.awt.Shape outline(Text text) {
        String string = text.text();
        Optional<Font> chosen = families.computeIfAbsent(
                text.face(), face -> InstalledFonts.find(face).map(font -> font.deriveFont(EM)));
        AttributedString styled = new AttributedString(string);
        styled.addAttribute(TextAttribute.RUN_DIRECTION, TextAttribute.RUN_DIRECTION_LTR);
        for (int i = 0; i < string.length(); i += Character.charCount(string.codePointAt(i))) {
            int c = string.codePointAt(i);
            styled.addAttribute(
                    TextAttribute.FONT,
                    chosen.isPresent() && chosen.get().canDisplay(c)
                            ? chosen.get()
                            : text.face().has(c)
                                    ? own(text.face())
                                    : fallback(c).deriveFont(text.face().bold() ? Font.BOLD : Font.PLAIN, EM),
                    i,
                    i + Character.charCount(c));
        }
        TextLayout layout = new TextLayout(styled.getIterator(), CONTEXT);
        double scale = text.face().shownSize() / EM;
        double width = Math.min(text.bounds().width(), layout.getAdvance() * scale);
        AffineTransform place = AffineTransform.getTranslateInstance(
                text.x() - width * text.align().ordinal() / 2, text.baseline());
        place.scale(layout.getAdvance() > 0 ? width / layout.getAdvance() : scale, scale);
        return layout.getOutline(place);
    }

    private Font own(Typeface face) {
        return fonts.computeIfAbsent(face.bold(), bold -> {
            try (InputStream in = face.open()) {
                return Font.createFont(Font.TRUETYPE_FONT, in).deriveFont(EM);
            } catch (IOException | FontFormatException e) {
                throw new DataException(
                        "Java cannot load fonts on this machine (" + e.getMessage()
                                + "). Install fontconfig, or export SVG.",
                        e);
            }
        });
    }

    private Font fallback(int codePoint) {
        if (fallbacks.isEmpty()) {
            fallbacks.add(new Font(Font.SANS_SERIF, Font.PLAIN, 1));
            fallbacks.addAll(List.of(
                    java.awt.GraphicsEnvironment.getLocalGraphicsEnvironment().getAllFonts()));
        }
        return fallbacks.stream()
                .filter(font -> font.canDisplay(codePoint))
                .findFirst()
                .orElse(fallbacks.get(0));
    }
}
