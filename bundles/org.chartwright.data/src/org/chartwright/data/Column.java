package org.chartwright.data;

import java.util.List;

/**
 * A column as an engine stores it.
 *
 * @param unit what the cells were written with, such as "$" or "%"; may be empty
 * @param parts the columns that it was put together from, coarsest first; empty if the source has it
 */
public record Column(String name, Kind kind, String unit, Notation notation, List<Part> parts) {
    /** How the values are stored. */
    public enum Kind {
        NUMBER,
        TIME,
        TEXT
    }

    /** A column that holds a part of a time, down to a unit. */
    public record Part(String column, TimeUnit unit) {}

    public Column {
        parts = List.copyOf(parts);
    }

    /** A column of the source, in plain notation. */
    public Column(String name, Kind kind, String unit) {
        this(name, kind, unit, Notation.PLAIN, List.of());
    }
}
