package org.chartwright.recommend.internal;

import java.util.Arrays;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import org.chartwright.data.Column;
import org.chartwright.data.Field;
import org.chartwright.data.FieldType;
import org.chartwright.data.Row;

/**
 * One field of the sample as arrays.
 *
 * @param numbers its numbers or times; NaN where missing, and everywhere for text
 * @param ids a number for each distinct value, in their order; −1 where missing
 * @param bands at most a few dozen classes of about equal size, for quick association; −1 where missing
 */
record Sampled(Field field, double[] numbers, int[] ids, int distinct, byte[] bands, int bandCount) {
    private static final int MAX_CLASSES = 30;

    static Sampled of(Field field, List<Row> rows, int column) {
        double[] numbers = new double[rows.size()];
        Arrays.setAll(numbers, i -> rows.get(i).number(column));
        int[] ids = field.kind() == Column.Kind.TEXT ? textIds(rows, column) : ids(numbers);
        int distinct = Arrays.stream(ids).max().orElse(-1) + 1;
        int[] counts = new int[distinct];
        int present = 0;
        for (int id : ids) {
            if (id >= 0) {
                counts[id]++;
                present++;
            }
        }
        int[] bandOf = new int[distinct];
        if (field.type() == FieldType.QUANTITATIVE || field.type() == FieldType.TEMPORAL) {
            // Times get more bands, so that a yearly cycle shows in a few years of them.
            int wanted = (int) Math.max(
                    2, Math.min(field.type() == FieldType.TEMPORAL ? MAX_CLASSES : 8, Math.sqrt(present / 6.0)));
            long below = 0;
            for (int id = 0; id < distinct; id++) {
                bandOf[id] = (int) ((below + counts[id] / 2) * wanted / present);
                below += counts[id];
            }
        } else {
            Arrays.fill(bandOf, MAX_CLASSES);
            List<Integer> commonest = IntStream.range(0, distinct)
                    .boxed()
                    .sorted(Comparator.comparingInt(id -> -counts[id]))
                    .limit(MAX_CLASSES)
                    .toList();
            IntStream.range(0, commonest.size()).forEach(band -> bandOf[commonest.get(band)] = band);
        }
        byte[] bands = new byte[ids.length];
        for (int i = 0; i < ids.length; i++) {
            bands[i] = (byte) (ids[i] < 0 ? -1 : bandOf[ids[i]]);
        }
        return new Sampled(
                field,
                numbers,
                ids,
                distinct,
                bands,
                Arrays.stream(bandOf).max().orElse(0) + 1);
    }

    static int[] ids(double[] numbers) {
        double[] sorted = numbers.clone();
        Arrays.sort(sorted);
        int distinct = 0;
        for (double value : sorted) {
            if (!Double.isNaN(value) && (distinct == 0 || value != sorted[distinct - 1])) {
                sorted[distinct++] = value;
            }
        }
        int[] ids = new int[numbers.length];
        for (int i = 0; i < ids.length; i++) {
            ids[i] = Double.isNaN(numbers[i]) ? -1 : Arrays.binarySearch(sorted, 0, distinct, numbers[i]);
        }
        return ids;
    }

    private static int[] textIds(List<Row> rows, int column) {
        Map<Object, Integer> known = new HashMap<>();
        int[] ids = new int[rows.size()];
        for (int i = 0; i < ids.length; i++) {
            Object value = rows.get(i).get(column);
            ids[i] = value == null ? -1 : known.computeIfAbsent(value, key -> known.size());
        }
        return ids;
    }

    String name() {
        return field.name();
    }

    boolean is(FieldType type) {
        return field.type() == type;
    }
}
