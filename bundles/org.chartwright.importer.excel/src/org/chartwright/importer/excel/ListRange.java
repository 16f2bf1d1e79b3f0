package org.chartwright.importer.excel;

import java.util.List;
import java.util.function.IntPredicate;
import java.util.stream.IntStream;
import org.chartwright.data.clean.Rows;

/**
 * An Excel table: a named range of a sheet with a header, as ECMA-376 part 1, 18.5.1.2 has it.
 *
 * @param top its first row, from 1
 * @param bottom its last row of data, above any row of totals
 * @param end its last row, with that one
 * @param left its first column, from 0
 * @param headed whether its first row holds the names
 */
record ListRange(String name, int top, int bottom, int end, int left, int right, boolean headed, List<String> columns) {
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

    long size() {
        return (bottom - top + 1L) * (right - left + 1);
    }

    boolean covers(int row, int column) {
        return row >= top && row <= end && column >= left && column <= right;
    }

    /**
     * Whether a row has cells that touch it from the side, or fills most of its columns under it, outside all of a
     * sheet's tables.
     */
    boolean seemsToGoOnIn(SheetRow row, List<ListRange> all) {
        IntPredicate loose = column -> column >= 0
                && !row.cell(column).isBlank()
                && all.stream().noneMatch(other -> other.covers(row.number, column));
        return row.number > end
                ? 2 * IntStream.rangeClosed(left, right).filter(loose).count() > columns.size()
                : row.number > top && IntStream.of(left - 1, right + 1).anyMatch(loose);
    }
}
