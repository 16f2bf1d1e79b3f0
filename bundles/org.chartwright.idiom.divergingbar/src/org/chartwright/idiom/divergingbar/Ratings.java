package org.chartwright.idiom.divergingbar;

import java.util.Comparator;
import java.util.List;
import java.util.stream.IntStream;
import org.chartwright.chart.Grid;
import org.chartwright.data.Field;

/** A grid of ratings as the percentage of each item's answers, by how far each lies from the scale's middle. */
record Ratings(Grid grid) {
    private static final double WHOLE = 100;

    /** From −1 for the scale's first step to 1 for its last. */
    double side(int s) {
        Field field = grid.split().orElseThrow().field();
        List<Object> scale = field.scale().isEmpty() ? field.levels() : field.scale();
        int place = scale.indexOf(grid.series().get(s).value().orElse(""));
        return place < 0 || scale.size() < 2 ? 0 : 2.0 * place / (scale.size() - 1) - 1;
    }

    double share(int p, int s) {
        double whole = series().mapToDouble(each -> size(p, each)).sum();
        return whole > 0 ? WHOLE * size(p, s) / whole : 0;
    }

    private double size(int p, int s) {
        return grid.value(p, s) > 0 ? grid.value(p, s) : 0;
    }

    IntStream series() {
        return IntStream.range(0, grid.series().size());
    }

    /** The share on the upper side of the scale. */
    double upper(int p) {
        return series().filter(s -> side(s) > 0).mapToDouble(s -> share(p, s)).sum();
    }

    /** Where an item's bar starts. The middle step lies half on each side. */
    double start(int p) {
        return -series().mapToDouble(s -> side(s) < 0 ? share(p, s) : side(s) == 0 ? share(p, s) / 2 : 0)
                .sum();
    }

    /** The items from the most to the least on the upper side, unless they have an order or the user chose one. */
    List<Integer> order(boolean chosen) {
        return IntStream.range(0, grid.positions().size())
                .boxed()
                .sorted(Comparator.comparingDouble(
                        p -> chosen || grid.position().isOrdered()
                                ? p
                                : grid.positions().get(p).isOther() ? 1 : -upper(p)))
                .toList();
    }
}
