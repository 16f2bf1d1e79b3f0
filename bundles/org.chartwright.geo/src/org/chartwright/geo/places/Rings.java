package org.chartwright.geo.places;

import java.util.Arrays;
import java.util.BitSet;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;

/** Plane geometry on closed rings, each an array of x and y in turn. */
public final class Rings {
    private static final double POLE = 90;
    private static final int PIECE = 2000;

    private Rings() {}

    /**
     * Without jumps in longitude. A ring that goes round the globe is closed over its pole. An edge of a whole turn is
     * meant as it stands.
     */
    static double[] unwrapped(double[] ring) {
        double[] joined = ring.clone();
        for (int i = 2; i < ring.length; i += 2) {
            boolean alongPole = Math.abs(ring[i + 1]) == POLE && Math.abs(ring[i - 1]) == POLE;
            joined[i] = alongPole ? joined[i - 2] + ring[i] - ring[i - 2] : Extent.near(ring[i], joined[i - 2]);
        }
        double last = joined[ring.length - 2];
        double pole = Math.copySign(POLE, Extent.of(ring).latitude());
        return Math.abs(last - joined[0]) < Extent.TURN / 2
                ? joined
                : DoubleStream.concat(Arrays.stream(joined), DoubleStream.of(last, pole, joined[0], pole))
                        .toArray();
    }

    public static double[] shifted(double[] ring, double across) {
        double[] moved = ring.clone();
        for (int i = 0; i < moved.length; i += 2) {
            moved[i] += across;
        }
        return moved;
    }

    /** Positive if it runs from x towards y. */
    public static double area(double[] ring) {
        double sum = 0;
        for (int i = 0; i < ring.length; i += 2) {
            sum += cross(ring, i);
        }
        return sum / 2;
    }

    /** About the first point, which keeps a small ring's digits. */
    private static double cross(double[] ring, int i) {
        int next = (i + 2) % ring.length;
        return (ring[i] - ring[0]) * (ring[next + 1] - ring[1]) - (ring[next] - ring[0]) * (ring[i + 1] - ring[1]);
    }

    static double[] centroid(double[] ring) {
        double area = area(ring);
        double[] middle = {ring[0], ring[1]};
        for (int i = 0; i < ring.length && area != 0; i++) {
            middle[i % 2] +=
                    (ring[i] + ring[(i + 2) % ring.length] - 2 * ring[i % 2]) * cross(ring, i - i % 2) / (6 * area);
        }
        return middle;
    }

    /** The part inside a box, by Sutherland and Hodgman's method; may be empty. */
    public static double[] clipped(double[] ring, Extent box) {
        return side(side(side(side(ring, 0, box.west(), 1), 0, box.east(), -1), 1, box.south(), 1), 1, box.north(), -1);
    }

    private static double[] side(double[] ring, int axis, double edge, int inward) {
        double[] kept = new double[2 * ring.length];
        int count = 0;
        for (int i = 0; i < ring.length; i += 2) {
            int next = (i + 2) % ring.length;
            double from = inward * (ring[i + axis] - edge);
            double to = inward * (ring[next + axis] - edge);
            if (from >= 0) {
                kept[count++] = ring[i];
                kept[count++] = ring[i + 1];
            }
            if (from >= 0 != to >= 0) {
                kept[count++] = ring[i] + (ring[next] - ring[i]) * from / (from - to);
                kept[count++] = ring[i + 1] + (ring[next + 1] - ring[i + 1]) * from / (from - to);
            }
        }
        return Arrays.copyOf(kept, count);
    }

    /** Without the points that lie within a distance of the line that is left, by Douglas and Peucker's method. */
    public static double[] simplified(double[] ring, double tolerance) {
        int count = ring.length / 2;
        BitSet kept = new BitSet();
        // A zigzag takes time by the square of its points, so a long ring is done in pieces.
        IntStream.iterate(0, i -> i < count, i -> i + PIECE).forEach(kept::set);
        kept.set(count);
        for (int from = 0; from < count; ) {
            int to = kept.nextSetBit(from + 1);
            int farthest = -1;
            double most = tolerance * tolerance;
            for (int i = from + 1; i < to; i++) {
                double distance = java.awt.geom.Line2D.ptSegDistSq(
                        ring[2 * from],
                        ring[2 * from + 1],
                        ring[2 * (to % count)],
                        ring[2 * (to % count) + 1],
                        ring[2 * i],
                        ring[2 * i + 1]);
                farthest = distance > most ? i : farthest;
                most = Math.max(most, distance);
            }
            if (farthest < 0) {
                from = to;
            } else {
                kept.set(farthest);
            }
        }
        return kept.stream()
                .filter(i -> i < count)
                .flatMap(i -> IntStream.of(2 * i, 2 * i + 1))
                .mapToDouble(i -> ring[i])
                .toArray();
    }
}
