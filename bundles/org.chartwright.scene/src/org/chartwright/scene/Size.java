package org.chartwright.scene;

import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.chartwright.core.UsageException;

/** The size of a picture in pixels. */
public record Size(int width, int height) {
    public static final Size DEFAULT = new Size(800, 500);

    static final int MAX = 10_000;

    /** The smallest size that a chart can be laid out at. */
    public static final Size MIN = new Size(160, 120);

    public Size {
        if (width < 160 || height < 120 || width > MAX || height > MAX) {
            throw new UsageException("The size must be from 160x120 to 10000x10000 pixels.");
        }
    }

    /** The allowed size nearest to the one given. */
    public static Size nearest(double width, double height) {
        return new Size(
                (int) Math.max(MIN.width, Math.min(MAX, width)), (int) Math.max(MIN.height, Math.min(MAX, height)));
    }

    /** Reads "800x500". */
    public static Size parse(String text) {
        Matcher parts = Pattern.compile("(\\d{1,9})\\s*[xX×]\\s*(\\d{1,9})").matcher(text.strip());
        if (!parts.matches()) {
            throw new UsageException("Cannot read the size \"" + text + "\". Write it like 800x500.");
        }
        return new Size(Integer.parseInt(parts.group(1)), Integer.parseInt(parts.group(2)));
    }

    /** How much a picture of this size is enlarged after layout. */
    public double zoom() {
        return Math.max(1, Math.min(width / 1200.0, height / 750.0));
    }
}
