package org.chartwright.data.clean;

import java.util.BitSet;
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
     * Adds a row of text, in which the cleaning step looks for numbers and dates.
     *
     * @param line where the user finds it, from 1
     */
    default void add(long line, List<String> cells) {
        add(line, cells, new BitSet());
    }

    /**
     * Adds a row in which the file itself says what some cells are. No guess or option changes how those are read.
     *
     * @param typed the cells that hold a number, written plainly with a decimal point and perhaps a currency or percent
     *     sign, or a date, time of day or duration in ISO 8601
     */
    void add(long line, List<String> cells, BitSet typed);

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
