package org.chartwright.recommend.internal.reading;

import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.stream.IntStream;
import org.chartwright.data.Column;
import org.chartwright.data.Field;
import org.chartwright.data.FieldType;
import org.chartwright.data.meaning.Ordering;
import org.chartwright.data.meaning.Sketch;

/**
 * One field of the sample as arrays.
 *
 * @param numbers its numbers or times; NaN where missing, and everywhere for text
 * @param ids a number for each distinct value, in their order; −1 where missing
 * @param counts the rows of each id
 * @param bands at most a few dozen classes, of about equal size if it has an order; −1 where missing
 */
record Sampled(Field field, double[] numbers, int[] ids, int[] counts, byte[] bands, int bandCount) {
    private static final int MAX_CLASSES = 60;
    private static final int NUMBER_BANDS = 10;

    /** Times get more bands, so that a yearly cycle shows in a few years of them. */
    private static final int TIME_BANDS = 30;

    private static final double ROWS_PER_CELL = 3;

    static Sampled of(Field field, Sketch sketch) {
        double[] numbers = sketch.cells().apply(field.expr()).clone();
        if (field.kind() == Column.Kind.TEXT) {
            Arrays.fill(numbers, Double.NaN);
        }
        int[] ids = field.kind() == Column.Kind.TEXT
                ? sketch.places().apply(field)
                : Ordering.of(numbers).places();
        int[] counts = tally(ids);
        int[] bandOf = new int[counts.length];
        if (field.type() == FieldType.QUANTITATIVE || field.type() == FieldType.TEMPORAL) {
            int most = field.type() == FieldType.TEMPORAL ? TIME_BANDS : NUMBER_BANDS;
            bandOf = quantiles(counts, (int) Math.max(
                    2, Math.min(most, Math.sqrt(Arrays.stream(counts).sum() / ROWS_PER_CELL))));
        } else if (counts.length <= MAX_CLASSES) {
            Arrays.setAll(bandOf, id -> id);
        } else {
            Arrays.fill(bandOf, MAX_CLASSES);
            List<Integer> commonest = IntStream.range(0, counts.length)
                    .boxed()
                    .sorted(Comparator.comparingInt(id -> -counts[id]))
                    .limit(MAX_CLASSES)
                    .toList();
            for (int band = 0; band < commonest.size(); band++) {
                bandOf[commonest.get(band)] = band;
            }
        }
        byte[] bands = new byte[ids.length];
        for (int i = 0; i < ids.length; i++) {
            bands[i] = (byte) (ids[i] < 0 ? -1 : bandOf[ids[i]]);
        }
        return new Sampled(
                field, numbers, ids, counts, bands, Arrays.stream(bandOf).max().orElse(0) + 1);
    }

    /** For each value in order, which of so many bands of about equal size it is in. */
    static int[] quantiles(int[] counts, int wanted) {
        long present = Arrays.stream(counts).sum();
        int[] bandOf = new int[counts.length];
        long below = 0;
        for (int id = 0; id < counts.length; id++) {
            bandOf[id] = counts.length <= wanted ? id : (int) ((below + counts[id] / 2) * wanted / present);
            below += counts[id];
        }
        return bandOf;
    }

    static int[] tally(int[] ids) {
        int[] counts = new int[Sketch.count(ids)];
        for (int id : ids) {
            if (id >= 0) {
                counts[id]++;
            }
        }
        return counts;
    }

    String name() {
        return field.name();
    }

    String heading() {
        return field.heading();
    }

    int size() {
        return ids.length;
    }

    int distinct() {
        return counts.length;
    }

    int present() {
        return Arrays.stream(counts).sum();
    }

    boolean is(FieldType type) {
        return field.type() == type;
    }

    /** Whether its values have an order, as any two have. */
    boolean isOrdered() {
        return distinct() == 2 || is(FieldType.QUANTITATIVE) || is(FieldType.TEMPORAL) || is(FieldType.ORDINAL);
    }

    /** Whether it holds numbers that can enter a formula. */
    boolean isNumeric() {
        return field.kind() == Column.Kind.NUMBER && (is(FieldType.QUANTITATIVE) || is(FieldType.ORDINAL));
    }

    /** Each row's rank, with equal values sharing theirs; NaN where missing. */
    double[] ranks() {
        double[] middle = middles(Arrays.stream(counts).asDoubleStream().toArray());
        double[] ranks = new double[ids.length];
        for (int i = 0; i < ranks.length; i++) {
            ranks[i] = ids[i] < 0 ? Double.NaN : middle[ids[i]];
        }
        return ranks;
    }

    /** The middle rank of each of some classes in order. */
    static double[] middles(double[] counts) {
        double[] middle = new double[counts.length];
        double below = 0;
        for (int i = 0; i < counts.length; i++) {
            middle[i] = below + counts[i] / 2;
            below += counts[i];
        }
        return middle;
    }

    /** The share of its rows that have the commonest value. */
    double commonest() {
        return Arrays.stream(counts).max().orElse(0) / Math.max(1.0, present());
    }
}
