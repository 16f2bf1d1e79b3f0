package org.chartwright.scene;

import java.util.List;

/** A complete set of colours. The hues are Okabe and Ito's, which colour-blind readers can tell apart. */
public enum Theme {
    LIGHT(
            0xFFFFFF,
            0x1B1F24,
            new int[] {0x0072B2, 0xD55E00, 0x009E73, 0xCC79A7, 0xE69F00, 0x56B4E9, 0xD9CB2B},
            new int[] {0xE3EFF8, 0x5BA3D0, 0x08306B}),
    DARK(
            0x1E2126,
            0xEEF0F3,
            new int[] {0x3E9BDB, 0xF07F2E, 0x1FB98C, 0xDB8FBA, 0xF2B53A, 0xA5D8F5, 0xF0E442},
            new int[] {0x243444, 0x3284BD, 0xD5ECFB}),
    /** Black and white, where series differ by shape, dash and grey. */
    BW(0xFFFFFF, 0x000000, new int[] {0x3A3A3A, 0xB8B8B8, 0x7A7A7A, 0xE6E6E6, 0x101010, 0x999999, 0x595959}, new int[] {
        0xEEEEEE, 0x909090, 0x101010
    });

    /** How many series can be told apart. */
    public static final int HUES = 7;

    private static final List<List<Double>> DASHES = List.of(
            List.of(),
            List.of(7.0, 3.0),
            List.of(2.0, 2.5),
            List.of(10.0, 3.0, 2.0, 3.0),
            List.of(4.0, 4.0),
            List.of(14.0, 4.0),
            List.of(2.0, 6.0));

    private final Rgb background;
    private final Rgb ink;
    private final int[] hues;
    private final int[] ramp;

    Theme(int background, int ink, int[] hues, int[] ramp) {
        this.background = new Rgb(background);
        this.ink = new Rgb(ink);
        this.hues = hues;
        this.ramp = ramp;
    }

    public boolean hasColour() {
        return this != BW;
    }

    public Rgb background() {
        return background;
    }

    /** For titles and labels. */
    public Rgb ink() {
        return ink;
    }

    /** For ticks, subtitles and notes. */
    public Rgb muted() {
        return ink.mix(background, 0.3);
    }

    /** For marks that are only context. */
    public Rgb context() {
        return ink.mix(background, 0.62);
    }

    public Rgb grid() {
        return ink.mix(background, 0.89);
    }

    public Rgb hue(int index) {
        return new Rgb(hues[index % HUES]);
    }

    /** One hue, from faint at 0 to strong at 1. */
    public Rgb ramp(double share) {
        double place = 2 * Math.max(0, Math.min(1, share));
        return place < 1
                ? new Rgb(ramp[0]).mix(new Rgb(ramp[1]), place)
                : new Rgb(ramp[1]).mix(new Rgb(ramp[2]), place - 1);
    }

    /** Orange at −1 through grey to blue at 1; in black and white, light to dark. */
    public Rgb diverging(double share) {
        return hasColour()
                ? background.mix(ink, 0.06).mix(hue(share < 0 ? 1 : 0), Math.min(1, Math.abs(share)))
                : ramp((share + 1) / 2);
    }

    /** The line of the series at an index: in its colour, or in black and white with its dashes. */
    public Style line(Rgb colour, int index, double width) {
        return hasColour()
                ? Style.line(colour, width)
                : Style.line(ink, width * 0.85).dashed(DASHES.get(index % DASHES.size()));
    }

    /** The colour, moved towards the ink until text in it can be read. */
    public Rgb legible(Rgb colour) {
        Rgb text = colour;
        while (text.contrast(background) < 4.5) {
            text = text.mix(ink, 0.1);
        }
        return hasColour() ? text : ink;
    }
}
