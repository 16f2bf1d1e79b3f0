package org.chartwright.data;

import java.util.List;
import org.chartwright.data.internal.FoldKeys;

/**
 * Turns like columns into rows: each row becomes one row per column, with two more fields.
 *
 * @param key the name of the new field that says which column
 * @param value the name of the new field that holds the column's value
 */
public record Fold(List<String> columns, String key, String value) {
    public Fold {
        columns = List.copyOf(columns);
    }

    /** The key's value for each column: a time if every name holds one, else the name as words. */
    public List<Object> keys() {
        return FoldKeys.of(columns);
    }
}
