package org.chartwright.idiom.treemap;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.chartwright.scene.Bounds;

/** The squarified layout of Bruls, Huizing and van Wijk (2000). */
final class Squares {
    private Squares() {}

    /** Divides a box among positive sizes that are sorted largest first. */
    static List<Bounds> of(double[] sizes, Bounds box) {
        List<Bounds> tiles = new ArrayList<>();
        Bounds left = box;
        for (int from = 0; from < sizes.length; ) {
            double rest = Arrays.stream(sizes, from, sizes.length).sum();
            int to = from + 1;
            while (to < sizes.length && worst(sizes, from, to + 1, left, rest) <= worst(sizes, from, to, left, rest)) {
                to++;
            }
            double row = Arrays.stream(sizes, from, to).sum();
            boolean column = left.width() >= left.height();
            double depth = Math.max(left.width(), left.height()) * row / rest;
            double done = 0;
            for (; from < to; from++) {
                double length = Math.min(left.width(), left.height()) * sizes[from] / row;
                tiles.add(
                        column
                                ? new Bounds(left.x(), left.y() + done, depth, length)
                                : new Bounds(left.x() + done, left.y(), length, depth));
                done += length;
            }
            left = column ? left.inset(0, 0, 0, depth) : left.inset(depth, 0, 0, 0);
        }
        return tiles;
    }

    /** The worst ratio of sides in a row of tiles along the box's shorter side. */
    private static double worst(double[] sizes, int from, int to, Bounds box, double rest) {
        double row = Arrays.stream(sizes, from, to).sum();
        double depth = Math.max(box.width(), box.height()) * row / rest;
        double side = Math.min(box.width(), box.height());
        return Math.max(side * sizes[from] / row / depth, depth / (side * sizes[to - 1] / row));
    }
}
