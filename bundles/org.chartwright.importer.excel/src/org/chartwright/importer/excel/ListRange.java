package org.chartwright.importer.excel;

import java.util.List;
import java.util.stream.IntStream;
import org.chartwright.data.clean.Rows;

/**
 * An Excel table: a named range of a sheet with a header, as ECMA-376 part 1, 18.5.1.2 has it.
 *
 * @param top its first row, from 1
 * @param bottom its last row of data, above any row of totals
 * @param left its first column, from 0
 * @param headed whether its first row holds the names
 */
record ListRange(String name, int top, int bottom, int left, int right, boolean headed, List<String> columns) {
    /** Hands over the part of a row that lies in its data. */
    void add(SheetRow row, Rows rows) {
        List<String> cells =
                IntStream.rangeClosed(left, right).mapToObj(row::cell).toList();
        if (row.number >= top + (headed ? 1 : 0)
                && row.number <= bottom
                && cells.stream().anyMatch(cell -> !cell.isBlank())) {
            rows.add(row.number, cells, row.typed.get(left, right + 1));
        }
    }

    /** Whether a row under it fills most of its columns, and is in none of a sheet's tables. */
    boolean seemsToGoOnIn(SheetRow row, List<ListRange> all) {
        return row.number > bottom
                && 2
                                * IntStream.rangeClosed(left, right)
                                        .filter(i -> !row.cell(i).isBlank())
                                        .count()
                        > columns.size()
                && all.stream()
                        .noneMatch(other -> row.number >= other.top
                                && row.number <= other.bottom
                                && other.left <= right
                                && other.right >= left);
    }
}
