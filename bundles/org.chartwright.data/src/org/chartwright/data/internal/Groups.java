package org.chartwright.data.internal;

import java.util.Arrays;
import java.util.List;

/** A group number for each row, from zero and without gaps. */
public record Groups(int[] ids, int count) {
    private static final int DIRECT = 1 << 18;

    /** Fibonacci hashing: 2^64 over the golden ratio. */
    private static final long SCATTER = 0x9E3779B97F4A7C15L;

    /** Numbers the values as they come. The hash table is its own, since a map would box each of them. */
    public static Groups of(double[] values) {
        int shift = Long.numberOfLeadingZeros(values.length + 1L) - 1;
        // Each slot has the first row of a value, from 1.
        int[] firsts = new int[1 << (Long.SIZE - shift)];
        int[] ids = new int[values.length];
        int count = 0;
        for (int i = 0; i < values.length; i++) {
            double value = values[i];
            long bits = Double.isNaN(value) ? 1 : Double.doubleToRawLongBits(value + 0.0);
            int slot = (int) ((bits ^ bits >>> Integer.SIZE) * SCATTER >>> shift);
            while (firsts[slot] > 0 && !isSame(values[firsts[slot] - 1], value)) {
                slot = (slot + 1) & (firsts.length - 1);
            }
            if (firsts[slot] == 0) {
                firsts[slot] = i + 1;
                ids[i] = count++;
            } else {
                ids[i] = ids[firsts[slot] - 1];
            }
        }
        return new Groups(ids, count);
    }

    private static boolean isSame(double a, double b) {
        return a == b || Double.isNaN(a) && Double.isNaN(b);
    }

    /** The groups of the chosen rows under all keys together. No keys make one group, even of no rows. */
    static Groups combine(List<Groups> keys, int[] rows) {
        boolean all = !keys.isEmpty() && rows.length == keys.get(0).ids.length;
        Groups groups = all ? keys.get(0) : new Groups(new int[rows.length], 1);
        for (Groups key : keys.subList(all ? 1 : 0, keys.size())) {
            groups = groups.split(key, rows);
        }
        return groups;
    }

    /** These groups of the chosen rows, split by one more key. */
    Groups split(Groups key, int[] rows) {
        if ((long) count * key.count > DIRECT) {
            double[] pairs = new double[rows.length];
            Arrays.setAll(pairs, i -> (double) ids[i] * key.count + key.ids[rows[i]]);
            return of(pairs);
        }
        int[] numbers = new int[count * key.count];
        int[] split = new int[rows.length];
        int found = 0;
        for (int i = 0; i < rows.length; i++) {
            int pair = ids[i] * key.count + key.ids[rows[i]];
            if (numbers[pair] == 0) {
                numbers[pair] = ++found;
            }
            split[i] = numbers[pair] - 1;
        }
        return new Groups(split, found);
    }
}
