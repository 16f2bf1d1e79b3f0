package org.chartwright.data;

/** What a column means, which decides how it may be drawn. */
public enum FieldType {
    QUANTITATIVE,
    TEMPORAL,
    ORDINAL,
    NOMINAL,
    IDENTIFIER,
    TEXT;

    /** Whether rows can be grouped by it. */
    public boolean isCategory() {
        return this == ORDINAL || this == NOMINAL;
    }
}
