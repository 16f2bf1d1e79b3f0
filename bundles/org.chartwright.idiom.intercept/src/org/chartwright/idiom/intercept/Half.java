package org.chartwright.idiom.intercept;

import java.util.Arrays;

/**
 * The geometry of one half disc, with an outer radius of 1.
 *
 * @param angles the central angles of its items, largest first
 */
record Half(double[] angles) {
    /** Angles this close are a tie, whatever rounding did to them. */
    private static final double TOLERANCE = 1e-9;

    private static final double FALLBACK_RADIUS = 0.4;

    /** Whether a segment with this angle cuts into the inner disc. */
    static boolean cuts(double angle, double radius) {
        return angle > 0 && radius > Math.cos(angle) + (radius < 1 ? TOLERANCE * Math.sin(angle) : -TOLERANCE);
    }

    /** The share of a segment, from its inner end, that lies inside the inner disc. */
    static double boldShare(double angle, double radius) {
        double squaredLength = (1 - radius) * (1 - radius) + 4 * radius * Math.pow(Math.sin(angle / 2), 2);
        return radius >= 1 ? 1 : Math.min(1, 2 * radius * (radius - Math.cos(angle)) / squaredLength);
    }

    /** The radius at which the item after the top k only touches, or the nearest thing if it cuts at every radius. */
    double radiusFor(int top) {
        for (int i = top; i < angles.length; i++) {
            if (Math.cos(angles[i]) > TOLERANCE) {
                return Math.cos(angles[i]);
            }
        }
        return top >= angles.length ? 1 : FALLBACK_RADIUS;
    }

    int cutting(double radius) {
        return (int) Arrays.stream(angles).filter(angle -> cuts(angle, radius)).count();
    }

    int changed() {
        return cutting(1);
    }
}
