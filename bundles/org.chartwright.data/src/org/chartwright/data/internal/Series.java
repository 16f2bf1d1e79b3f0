package org.chartwright.data.internal;

import static java.util.Objects.requireNonNull;

import java.util.Arrays;
import java.util.Collections;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.DoublePredicate;
import java.util.function.DoubleUnaryOperator;
import org.chartwright.data.Row;
import org.eclipse.jdt.annotation.Nullable;

/**
 * One value for each row of a sample, NaN where it is missing.
 *
 * @param values numbers, or for text the place of each value in the dictionary
 * @param dictionary the texts in order; empty for numbers
 */
record Series(double[] values, List<String> dictionary, boolean complete) {
    Series(double[] values, List<String> dictionary) {
        this(values, dictionary, hasNoGaps(values));
    }

    private static boolean hasNoGaps(double[] values) {
        for (double value : values) {
            if (Double.isNaN(value)) {
                return false;
            }
        }
        return true;
    }

    /** A column that is taken for text if it has any. */
    static Series of(List<Row> rows, int column) {
        return of(
                rows,
                column,
                rows.stream()
                        .filter(row -> row.get(column) != null)
                        .findFirst()
                        .filter(row -> row.get(column) instanceof String)
                        .isPresent());
    }

    static Series of(List<Row> rows, int column, boolean text) {
        double[] values = new double[rows.size()];
        if (!text) {
            // Adding zero turns −0 into 0, which SQL takes for the same value.
            Arrays.setAll(values, i -> rows.get(i).number(column) + 0.0);
            return new Series(values, List.of());
        }
        // Each text is looked up once: its number is first that of its arrival, and then its place.
        Map<String, Integer> arrivals = new HashMap<>();
        for (int i = 0; i < values.length; i++) {
            values[i] = rows.get(i).get(column) instanceof String value
                    ? arrivals.computeIfAbsent(value, any -> arrivals.size())
                    : Double.NaN;
        }
        List<String> dictionary = arrivals.keySet().stream().sorted().toList();
        int[] places = new int[dictionary.size()];
        for (int place = 0; place < places.length; place++) {
            places[requireNonNull(arrivals.get(dictionary.get(place)))] = place;
        }
        for (int i = 0; i < values.length; i++) {
            values[i] = Double.isNaN(values[i]) ? Double.NaN : places[(int) values[i]];
        }
        return new Series(values, dictionary);
    }

    @Nullable
    Object decode(double value) {
        return Double.isNaN(value) ? null : dictionary.isEmpty() ? (Object) value : dictionary.get((int) value);
    }

    /** How a value is stored here; NaN if no row can have it. */
    double encode(Object value) {
        if (value instanceof Double number) {
            return dictionary.isEmpty() ? number + 0.0 : Double.NaN;
        }
        int place = Collections.binarySearch(dictionary, value.toString());
        return place < 0 ? Double.NaN : place;
    }

    DoublePredicate among(List<Object> listed) {
        double[] codes = listed.stream().mapToDouble(this::encode).sorted().toArray();
        return value -> !Double.isNaN(value) && Arrays.binarySearch(codes, value) >= 0;
    }

    /** Applies a function to the values that are there. Runs of one value, which sorted rows have, cost one call. */
    Series map(DoubleUnaryOperator function) {
        double[] mapped = new double[values.length];
        for (int i = 0; i < values.length; i++) {
            mapped[i] = i > 0 && values[i] == values[i - 1]
                    ? mapped[i - 1]
                    : Double.isNaN(values[i]) ? Double.NaN : function.applyAsDouble(values[i]) + 0.0;
        }
        return new Series(mapped, dictionary);
    }

    /** The same for a costly function, which is called once for each group of equal values. */
    Series map(DoubleUnaryOperator function, Groups equal) {
        int[] ids = equal.ids();
        double[] ofGroup = new double[equal.count()];
        double[] mapped = new double[values.length];
        for (int i = 0, next = 0; i < values.length; i++) {
            if (ids[i] == next) {
                ofGroup[next++] = Double.isNaN(values[i]) ? Double.NaN : function.applyAsDouble(values[i]) + 0.0;
            }
            mapped[i] = ofGroup[ids[i]];
        }
        return new Series(mapped, dictionary);
    }

    Series repeated(int times) {
        double[] repeated = new double[values.length * times];
        for (int i = 0; i < times; i++) {
            System.arraycopy(values, 0, repeated, i * values.length, values.length);
        }
        return new Series(repeated, dictionary);
    }
}
