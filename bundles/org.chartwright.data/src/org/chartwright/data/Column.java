package org.chartwright.data;

/**
 * A column as an engine stores it.
 *
 * @param unit what the cells were written with, such as "$" or "%"; may be empty
 */
public record Column(String name, Kind kind, String unit) {
    /** How the values are stored. */
    public enum Kind {
        NUMBER,
        TIME,
        TEXT
    }
}
