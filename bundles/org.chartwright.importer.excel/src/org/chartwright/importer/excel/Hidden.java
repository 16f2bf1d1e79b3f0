package org.chartwright.importer.excel;

import java.util.ArrayList;
import java.util.BitSet;
import java.util.List;
import java.util.Optional;
import org.chartwright.data.Formats;

/**
 * The rows and columns that a sheet does not show, by hand or under a filter. They are read, since a filter is seldom
 * meant to last.
 */
final class Hidden {
    /** By their number, from 1. */
    final BitSet rows = new BitSet();

    /** By their position, from 0. */
    final BitSet columns = new BitSet();

    private final BitSet filledRows = new BitSet();
    private final BitSet filledColumns = new BitSet();

    /** Remembers which of them hold anything. */
    void see(SheetRow row) {
        if (row.number > 0 && rows.get(row.number)) {
            filledRows.set(row.number);
        }
        columns.stream()
                .takeWhile(column -> column < row.cells.size())
                .filter(column -> !row.cell(column).isEmpty())
                .forEach(filledColumns::set);
    }

    Optional<String> note() {
        List<String> parts = new ArrayList<>();
        if (!filledRows.isEmpty()) {
            parts.add(
                    Formats.count(filledRows.cardinality(), "hidden row") + ", first row " + filledRows.nextSetBit(0));
        }
        if (!filledColumns.isEmpty()) {
            parts.add(Formats.count(filledColumns.cardinality(), "hidden column") + ", first column "
                    + SheetRow.letters(filledColumns.nextSetBit(0)));
        }
        return Optional.of(parts)
                .filter(all -> !all.isEmpty())
                .map(all -> "The sheet has " + String.join(", and ", all)
                        + ". What is hidden was read like the rest; use --where or --hide to leave it out.");
    }
}
