package org.chartwright.data.meaning;

import java.util.Arrays;
import java.util.List;
import java.util.function.Function;
import java.util.stream.Stream;
import org.chartwright.data.Expr;
import org.chartwright.data.Field;
import org.chartwright.data.FieldType;
import org.chartwright.data.Filter;
import org.chartwright.data.Query;
import org.chartwright.data.Row;
import org.chartwright.data.Table;
import org.chartwright.data.internal.ProfiledTable;
import org.eclipse.core.runtime.NullProgressMonitor;

/**
 * A table's sample as arrays.
 *
 * @param sample answers queries of the same rows
 * @param rows of the whole table
 * @param cells each row's number or time, or a code for its text; NaN where it is missing
 * @param grouping numbers the combinations of some values from zero, a missing value being one like any other
 * @param places each row's place among a field's levels, where a value that is not listed gets the next free one; −1
 *     where it is missing
 */
public record Sketch(
        Table sample,
        long rows,
        Function<Expr, double[]> cells,
        Function<List<Expr>, int[]> grouping,
        Function<Field, int[]> places) {
    /** The most fields of one sort that are tried for anything. */
    static final int MOST_TRIED = 12;

    public static Sketch of(Table table) {
        return of(table, List.of());
    }

    /** One whose arrays have only the rows that pass some filters. */
    public static Sketch of(Table table, List<Filter> filters) {
        return ((ProfiledTable) table).sketch(filters);
    }

    double[] values(Field field) {
        return cells.apply(field.expr());
    }

    int[] groups(List<Field> fields) {
        return grouping.apply(fields.stream().map(Field::expr).toList());
    }

    /** How many groups there are. */
    public static int count(int[] groups) {
        int most = -1;
        for (int group : groups) {
            most = Math.max(most, group);
        }
        return most + 1;
    }

    /** The rows of each group. */
    static int[] sizes(int[] groups) {
        int[] sizes = new int[count(groups)];
        for (int group : groups) {
            sizes[group]++;
        }
        return sizes;
    }

    /** Whether it holds every row. */
    boolean isWhole() {
        return sample.rows() == rows;
    }

    List<Row> query(Query query) {
        return sample.query(query, new NullProgressMonitor());
    }

    /** The stored fields of some types that vary, in the table's order. */
    Stream<Field> fields(FieldType... types) {
        return sample.fields().stream().filter(field -> List.of(types).contains(field.type()) && field.distinct() > 1);
    }

    /** The first fields that put several rows into one group. */
    List<Field> groupings() {
        return fields(FieldType.NOMINAL, FieldType.ORDINAL, FieldType.IDENTIFIER)
                .filter(field -> rows >= 1.1 * field.distinct() && field.missing() < rows / 2)
                .limit(MOST_TRIED)
                .toList();
    }

    /**
     * The share of the rows that repeat their group's first value of a field; 0 if more than a few slips differ from
     * it.
     */
    double repeats(int[] groups, Field field) {
        return Math.max(0, agreement(groups, field));
    }

    /** Whether rows of one group have different values of a field, beyond a few slips. */
    boolean contradicts(int[] groups, Field field) {
        return agreement(groups, field) < 0;
    }

    private double agreement(int[] groups, Field field) {
        double[] values = values(field);
        double[] first = new double[count(groups)];
        Arrays.fill(first, Double.NaN);
        int same = 0;
        int slips = 0;
        for (int row = 0; row < values.length && slips <= values.length / 100; row++) {
            if (Double.isNaN(first[groups[row]])) {
                first[groups[row]] = values[row];
            } else if (values[row] == first[groups[row]]) {
                same++;
            } else if (!Double.isNaN(values[row])) {
                slips++;
            }
        }
        return slips > same / 100 ? -1 : (double) same / values.length;
    }
}
