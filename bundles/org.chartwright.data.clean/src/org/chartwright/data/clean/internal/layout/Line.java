package org.chartwright.data.clean.internal.layout;

import java.util.ArrayList;
import java.util.BitSet;
import java.util.List;
import org.chartwright.core.DataException;
import org.chartwright.data.Formats;
import org.chartwright.data.Importers;
import org.chartwright.data.clean.Rows;
import org.chartwright.data.clean.internal.cells.Cells;
import org.chartwright.data.sql.engine.Relation;

/**
 * A row of a sheet that is not empty.
 *
 * @param afterGap whether an empty row comes just before it
 * @param typed the cells whose type the file states
 */
public record Line(long number, List<String> cells, boolean afterGap, BitSet typed) {
    /** Tidies the cells, and refuses a row past the limits. */
    public static Line of(long number, List<String> cells, boolean afterGap, BitSet typed) {
        List<String> tidy = new ArrayList<>(cells.size());
        long length = 0;
        for (String cell : cells) {
            length += cell.length();
            if (cell.length() > Rows.MAX_CELL || length > Rows.MAX_ROW) {
                throw new DataException("Line " + number + " passes the limit of " + Formats.number(Rows.MAX_CELL)
                        + " characters in a cell or " + Formats.number(Rows.MAX_ROW)
                        + " in a row. Check it for an unclosed quote.");
            }
            tidy.add(Cells.tidy(cell));
        }
        Line line = new Line(number, tidy, afterGap, typed);
        if (line.extent() > Importers.MAX_COLUMNS) {
            throw Relation.tooWide();
        }
        return line;
    }

    public String cell(int column) {
        return column < cells.size() ? cells.get(column) : "";
    }

    public int filled() {
        return (int) cells.stream().filter(cell -> !cell.isEmpty()).count();
    }

    /** One past the last filled cell. */
    public int extent() {
        int extent = cells.size();
        while (extent > 0 && cells.get(extent - 1).isEmpty()) {
            extent--;
        }
        return extent;
    }

    boolean hasValues() {
        return cells.stream().anyMatch(Cells::isValue);
    }

    public String firstFilled() {
        return cells.stream().filter(cell -> !cell.isEmpty()).findFirst().orElse("");
    }
}
