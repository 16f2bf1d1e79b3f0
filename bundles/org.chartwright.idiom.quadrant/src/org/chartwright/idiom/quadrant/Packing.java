package org.chartwright.idiom.quadrant;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import org.chartwright.scene.Bounds;

/**
 * Dots of one radius in a cell: the first in its centre, and the rest outwards on a honeycomb.
 *
 * @param centres x and y of each dot
 */
record Packing(double radius, List<double[]> centres) {
    private static final double LARGEST = 6;
    private static final double SMALLEST = 1.6;
    /** Between dots, and between a dot and the cell's edge. */
    private static final double GAP = 1.2;

    private static final double EDGE = 2;

    /** The largest dots that fit; nothing if even the smallest legible ones do not. */
    static Optional<Packing> of(Bounds cell, int count) {
        for (double radius = LARGEST; radius >= SMALLEST; radius *= 0.9) {
            double step = 2 * radius + GAP;
            double reachX = cell.width() / 2 - radius - EDGE;
            double reachY = cell.height() / 2 - radius - EDGE;
            if (reachX < 0 || reachY < 0 || count > (2 * reachX / (step * 0.86) + 1) * (2 * reachY / step + 1)) {
                continue;
            }
            // Columns are upright, so the second and third dots go above and below and leave room for names.
            double columnStep = step * Math.sqrt(3) / 2;
            int columns = (int) Math.min(count, reachX / columnStep);
            int rows = (int) Math.min(count, reachY / step + 1);
            List<double[]> spots = new ArrayList<>();
            for (int column = -columns; column <= columns; column++) {
                for (int row = -rows; row <= rows; row++) {
                    double y = step * (row + Math.abs(column % 2) / 2.0);
                    if (Math.abs(y) <= reachY) {
                        spots.add(new double[] {column * columnStep, y});
                    }
                }
            }
            if (spots.size() >= count) {
                spots.sort(Comparator.comparingLong((double[] spot) -> Math.round(1000 * Math.hypot(spot[0], spot[1])))
                        .thenComparingDouble(spot -> Math.abs(spot[0])));
                return Optional.of(new Packing(
                        radius,
                        spots.stream()
                                .limit(count)
                                .map(spot -> new double[] {cell.centreX() + spot[0], cell.centreY() + spot[1]})
                                .toList()));
            }
        }
        return Optional.empty();
    }
}
