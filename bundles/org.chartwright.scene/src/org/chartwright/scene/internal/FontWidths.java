package org.chartwright.scene.internal;

import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.nio.ByteBuffer;
import java.nio.charset.StandardCharsets;
import java.util.Arrays;
import org.chartwright.scene.Typeface;

/**
 * Advance widths from a TrueType file's cmap and hmtx tables. The JDK's font code is slow to start and rounds by
 * platform.
 */
public final class FontWidths {
    private static final FontWidths REGULAR = new FontWidths(false);
    private static final FontWidths BOLD = new FontWidths(true);

    /** In ems; NaN where the font has no glyph. */
    private final float[] widths = new float[0x10000];

    private FontWidths(boolean bold) {
        ByteBuffer font;
        try (InputStream in = new Typeface(1, bold).open()) {
            font = ByteBuffer.wrap(in.readAllBytes());
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
        Arrays.fill(widths, Float.NaN);
        float unitsPerEm = font.getChar(table(font, "head") + 18);
        int lastMetric = font.getChar(table(font, "hhea") + 34) - 1;
        int metrics = table(font, "hmtx");
        int map = unicodeMap(font);
        int span = font.getChar(map + 6);
        for (int segment = map + 14; segment < map + 14 + span; segment += 2) {
            int first = font.getChar(segment + span + 2);
            int delta = font.getShort(segment + 2 * span + 2);
            int pointer = segment + 3 * span + 2;
            int offset = font.getChar(pointer);
            for (int c = first; c <= font.getChar(segment) && c < 0xFFFF; c++) {
                int listed = offset == 0 ? c : font.getChar(pointer + offset + 2 * (c - first));
                int glyph = offset != 0 && listed == 0 ? 0 : listed + delta & 0xFFFF;
                if (glyph != 0) {
                    widths[c] = font.getChar(metrics + 4 * Math.min(glyph, lastMetric)) / unitsPerEm;
                }
            }
        }
    }

    public static FontWidths of(boolean bold) {
        return bold ? BOLD : REGULAR;
    }

    public boolean has(int codePoint) {
        return codePoint < widths.length && !Float.isNaN(widths[codePoint]);
    }

    public double width(String text) {
        double width = 0;
        for (int i = 0; i < text.length(); i += Character.charCount(text.codePointAt(i))) {
            width += width(text.codePointAt(i));
        }
        return width;
    }

    /** A character that the font lacks gets a generous width for its script. */
    public double width(int codePoint) {
        if (has(codePoint)) {
            return widths[codePoint];
        }
        int type = Character.getType(codePoint);
        if (type == Character.NON_SPACING_MARK || type == Character.FORMAT) {
            return 0;
        }
        return type == Character.OTHER_SYMBOL
                ? 1.3
                : codePoint >= 0x2E80 ? 1 : codePoint >= 0x600 && codePoint < 0x900 ? 0.6 : 0.75;
    }

    private static int table(ByteBuffer font, String tag) {
        int wanted = ByteBuffer.wrap(tag.getBytes(StandardCharsets.US_ASCII)).getInt();
        int entry = 12;
        while (font.getInt(entry) != wanted) {
            entry += 16;
        }
        return font.getInt(entry + 8);
    }

    /** The subtable of format 4, which covers the Basic Multilingual Plane. */
    private static int unicodeMap(ByteBuffer font) {
        int cmap = table(font, "cmap");
        int entry = cmap + 4;
        while (font.getChar(cmap + font.getInt(entry + 4)) != 4) {
            entry += 8;
        }
        return cmap + font.getInt(entry + 4);
    }
}
