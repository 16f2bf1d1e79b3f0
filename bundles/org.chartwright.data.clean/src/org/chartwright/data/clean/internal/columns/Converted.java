package org.chartwright.data.clean.internal.columns;

import org.chartwright.data.Column;
import org.chartwright.data.Notation;

/**
 * A column with its type.
 *
 * @param sql the column of the table "raw" that holds its values
 */
public record Converted(Column column, String sql) {
    public String name() {
        return column.name();
    }

    /** Whether it holds plain values of this kind. */
    public boolean is(Column.Kind kind) {
        return column.kind() == kind && column.notation() == Notation.PLAIN;
    }
}
