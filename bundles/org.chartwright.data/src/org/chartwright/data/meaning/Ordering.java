package org.chartwright.data.meaning;

import java.util.Arrays;
import org.chartwright.data.internal.Groups;

/**
 * The different values among some numbers, and which of them each number is.
 *
 * @param values in order
 * @param places −1 for a missing number
 */
public record Ordering(double[] values, int[] places) {
    /** Only the different values are sorted, which are often few. */
    public static Ordering of(double[] numbers) {
        Groups groups = Groups.of(numbers);
        int[] places = groups.ids();
        double[] arrived = new double[groups.count()];
        for (int i = 0; i < places.length; i++) {
            arrived[places[i]] = numbers[i];
        }
        double[] sorted = arrived.clone();
        Arrays.sort(sorted);
        int[] ofGroup = new int[arrived.length];
        for (int g = 0; g < arrived.length; g++) {
            ofGroup[g] = Double.isNaN(arrived[g]) ? -1 : Arrays.binarySearch(sorted, arrived[g]);
        }
        for (int i = 0; i < places.length; i++) {
            places[i] = ofGroup[places[i]];
        }
        boolean missing = sorted.length > 0 && Double.isNaN(sorted[sorted.length - 1]);
        return new Ordering(Arrays.copyOf(sorted, sorted.length - (missing ? 1 : 0)), places);
    }
}
