package org.chartwright.scene;

/** A colour in sRGB, as 0xRRGGBB. */
public record Rgb(int value) {
    public int red() {
        return value >> 16 & 0xFF;
    }

    public int green() {
        return value >> 8 & 0xFF;
    }

    public int blue() {
        return value & 0xFF;
    }

    /** The colour a share of the way to another. */
    public Rgb mix(Rgb other, double share) {
        return new Rgb(between(red(), other.red(), share) << 16
                | between(green(), other.green(), share) << 8
                | between(blue(), other.blue(), share));
    }

    /** The contrast ratio of WCAG 2, from 1 to 21. */
    public double contrast(Rgb other) {
        return (Math.max(luminance(), other.luminance()) + 0.05) / (Math.min(luminance(), other.luminance()) + 0.05);
    }

    /** Black or white, whichever reads better on this colour. */
    public Rgb ink() {
        Rgb white = new Rgb(0xFFFFFF);
        return contrast(white) >= 3.8 ? white : new Rgb(0x111111);
    }

    /** Such as "#0072b2". */
    public String hex() {
        return "#" + Integer.toHexString(1 << 24 | value).substring(1);
    }

    private double luminance() {
        return 0.2126 * linear(red()) + 0.7152 * linear(green()) + 0.0722 * linear(blue());
    }

    private static double linear(int channel) {
        return channel <= 10 ? channel / 255.0 / 12.92 : Math.pow((channel / 255.0 + 0.055) / 1.055, 2.4);
    }

    private static int between(int from, int to, double share) {
        return (int) Math.round(from + (to - from) * share);
    }
}
