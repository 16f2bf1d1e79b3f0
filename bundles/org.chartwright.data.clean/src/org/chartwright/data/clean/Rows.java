package org.chartwright.data.clean;

import java.util.List;

/**
 * Takes the rows of a sheet, and what the importer knows about them.
 *
 * @noimplement Later releases may add methods.
 */
public interface Rows {
    /** The most characters in a cell. */
    int MAX_CELL = 1_000_000;

    /** The most characters in a row. */
    int MAX_ROW = 4_000_000;

    /**
     * Adds a row. Write a typed number plainly with a decimal point, and a typed date in ISO 8601.
     *
     * @param line where the user finds it, from 1
     */
    void add(long line, List<String> cells);

    /**
     * Says that the rows are all data, and names their columns. Call it before the first row, and again whenever more
     * columns turn up.
     */
    void header(List<String> names);

    /** Says that the file is delimited text. It allows a faster reader if the file is in UTF-8. */
    void delimited(char separator, boolean utf8);

    /** Tells the user of a guess or a loss. */
    void note(String note);
}
