package org.chartwright.scene;

import java.util.List;

/**
 * A theme's colours for data, with the user's own in front. Black and white has no use for those.
 *
 * @param own replace the theme's hues, from the first on
 */
public record Hues(Theme theme, List<Rgb> own) {
    public Hues {
        own = theme.hasColour() ? List.copyOf(own) : List.of();
    }

    public static Hues of(Theme theme) {
        return new Hues(theme, List.of());
    }

    /** How many there are before they repeat. */
    public int count() {
        return Math.max(Theme.HUES, own.size());
    }

    public Rgb hue(int index) {
        return index % count() < own.size() ? own.get(index % count()) : theme.hue(index % count());
    }

    /** The first hue, from faint at 0 to strong at 1. */
    public Rgb ramp(double share) {
        double place = 2 * Math.max(0, Math.min(1, share));
        Rgb middle = hue(0).mix(theme.background(), 0.3);
        return own.isEmpty()
                ? theme.ramp(share)
                : place < 1
                        ? hue(0).mix(theme.background(), 0.88).mix(middle, place)
                        : middle.mix(hue(0).mix(theme.ink(), 0.45), place - 1);
    }

    /** The second hue at −1 through grey to the first at 1. */
    public Rgb diverging(double share) {
        return own.isEmpty()
                ? theme.diverging(share)
                : theme.diverging(0).mix(hue(share < 0 ? 1 : 0), Math.min(1, Math.abs(share)));
    }
}
