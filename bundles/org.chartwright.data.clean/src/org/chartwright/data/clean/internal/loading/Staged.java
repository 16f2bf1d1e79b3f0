package org.chartwright.data.clean.internal.loading;

import java.util.List;
import java.util.Optional;
import org.chartwright.data.Column;
import org.chartwright.data.clean.internal.cells.Cell;

/**
 * The table "raw", whose columns are c0, c1 and so on. Text columns are still as the file has them.
 *
 * @param line SQL for where a row is in the file
 * @param lineWord what that number is called
 * @param separator of delimited text, which hints at the decimal mark and the order of dates
 * @param pointProven whether a column that is already typed had decimal points
 * @param marked whether a text that starts with {@link Cell#TYPED} is a typed cell
 */
public record Staged(
        List<Column> columns,
        String line,
        String lineWord,
        Optional<Character> separator,
        boolean pointProven,
        boolean marked) {
    /** Semicolons separate cells where the comma is the decimal mark, and there the day comes first. */
    public boolean continental() {
        return separator.equals(Optional.of(';'));
    }
}
