package org.chartwright.data.internal;

import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;

/** A group number for each row, from zero and without gaps. */
record Groups(int[] ids, int count) {
    private static final int DIRECT = 1 << 18;

    static Groups of(double[] values) {
        Map<Double, Integer> known = new HashMap<>();
        int[] ids = new int[values.length];
        for (int i = 0; i < values.length; i++) {
            if (i > 0 && values[i] == values[i - 1]) {
                ids[i] = ids[i - 1];
            } else {
                Integer id = known.putIfAbsent(values[i], known.size());
                ids[i] = id == null ? known.size() - 1 : id;
            }
        }
        return new Groups(ids, known.size());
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

    private Groups split(Groups key, int[] rows) {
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
