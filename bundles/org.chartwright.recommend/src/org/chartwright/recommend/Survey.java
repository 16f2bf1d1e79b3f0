package org.chartwright.recommend;

import java.util.List;
import java.util.Optional;
import org.chartwright.data.Field;
import org.chartwright.data.Table;

/**
 * The table that a method plans for.
 *
 * @noimplement Later releases may add methods.
 */
public interface Survey {
    /** What the table was taken to be. */
    Reading reading();

    /** The whole table. */
    default Table table() {
        return reading().table();
    }

    /**
     * The fields worth charting, in the table's order.
     *
     * @deprecated Use {@link Reading#fields}.
     */
    @Deprecated
    default List<Field> fields() {
        return table().fields().stream().filter(reading().fields()::contains).toList();
    }

    /**
     * The field that names each row, if there is one.
     *
     * @deprecated Use {@link Reading#label}.
     */
    @Deprecated
    default Optional<Field> label() {
        return reading().label();
    }

    /**
     * How strongly two fields go together in any way, from 0 to 1.
     *
     * @deprecated Use {@link Reading#strength}.
     */
    @Deprecated
    default double strength(String a, String b) {
        return reading().strength(a, b);
    }

    /**
     * Why one of two fields merely restates the other, as a clause.
     *
     * @deprecated Use {@link Reading#tie}.
     */
    @Deprecated
    default Optional<String> restatement(String a, String b) {
        return reading().tie(a, b).map(Reading.Tie::reason);
    }

    /**
     * The first of the fields that tell the same story as this one.
     *
     * @deprecated Use {@link Reading#tie}.
     */
    @Deprecated
    default String family(String field) {
        return reading().fields().stream()
                .map(Field::name)
                .filter(other ->
                        other.equals(field) || reading().tie(other, field).isPresent())
                .findFirst()
                .orElse(field);
    }
}
