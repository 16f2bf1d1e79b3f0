package org.chartwright.data;

import static java.util.Objects.requireNonNull;

import java.util.Arrays;
import java.util.Optional;
import org.eclipse.jdt.annotation.Nullable;

/** One row of a result. Rows order by their values from left to right, missing values last. */
public final class Row implements Comparable<Row> {
    private final @Nullable Object[] values;

    /** Takes over the array, whose items are Double, String or null. */
    public Row(@Nullable Object[] values) {
        this.values = values;
    }

    public int size() {
        return values.length;
    }

    public @Nullable Object get(int column) {
        return values[column];
    }

    public Optional<Object> find(int column) {
        Object value = values[column];
        return value == null ? Optional.empty() : Optional.of(value);
    }

    /** A value that the query made sure is there. */
    public Object value(int column) {
        return requireNonNull(values[column]);
    }

    /** The value as a number; NaN if it is missing. */
    public double number(int column) {
        return values[column] instanceof Double number ? number : Double.NaN;
    }

    /** The order of values: numbers by size, texts by character code, missing last. */
    public static int compare(@Nullable Object left, @Nullable Object right) {
        if (left instanceof Double a && right instanceof Double b) {
            return Double.compare(a, b);
        }
        if (left == null || right == null) {
            return Boolean.compare(left == null, right == null);
        }
        return left.toString().compareTo(right.toString());
    }

    @Override
    public int compareTo(Row other) {
        for (int i = 0; i < values.length; i++) {
            int order = compare(values[i], other.values[i]);
            if (order != 0) {
                return order;
            }
        }
        return 0;
    }

    @Override
    public boolean equals(@Nullable Object other) {
        return other instanceof Row row && Arrays.equals(values, row.values);
    }

    @Override
    public int hashCode() {
        return Arrays.hashCode(values);
    }

    @Override
    public String toString() {
        return Arrays.toString(values);
    }
}
