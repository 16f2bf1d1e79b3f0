package org.chartwright.importer.excel;

import java.io.IOException;
import java.util.List;
import java.util.Optional;
import java.util.concurrent.atomic.AtomicLong;
import org.chartwright.data.Formats;
import org.chartwright.data.clean.Rows;

/**
 * Hands over a sheet's rows, or those of one of its Excel tables, and notes what a reader of the sheet would not
 * expect.
 */
record SheetReading(Workbook workbook, Workbook.Tab tab) {
    /** Its largest Excel table, unless the user names the header's line or it has none. */
    void readMain(boolean whole, Rows rows) throws IOException {
        List<ListRange> lists = whole ? List.of() : workbook.lists(tab);
        Optional<ListRange> main = lists.stream().reduce((first, next) -> next.size() > first.size() ? next : first);
        if (lists.size() > 1) {
            rows.note("The sheet holds several Excel tables. Read \""
                    + main.orElseThrow().name() + "\"; use --table for "
                    + Formats.list(lists.stream()
                            .filter(list -> list != main.orElseThrow())
                            .map(list -> "\"" + list.name() + "\"")
                            .toList())
                    + ", or --sheet all to stack or join them.");
        }
        read(main, rows);
    }

    void read(Optional<ListRange> list, Rows rows) throws IOException {
        list.ifPresent(range -> rows.header(range.columns()));
        Hidden hidden = new Hidden();
        Merges merges = workbook.merges(tab, hidden);
        AtomicLong unsaved = new AtomicLong();
        StringBuilder first = new StringBuilder();
        List<ListRange> lists = list.isPresent() ? workbook.lists(tab) : List.of();
        AtomicLong outside = new AtomicLong();
        workbook.read(tab, row -> {
            if (unsaved.getAndAdd(row.unsaved.cardinality()) == 0 && !row.unsaved.isEmpty()) {
                first.append(row.reference(row.unsaved.nextSetBit(0)));
            }
            merges.fill(row);
            hidden.see(row);
            list.filter(range -> range.seemsToGoOnIn(row, lists)).ifPresent(any -> outside.incrementAndGet());
            list.ifPresentOrElse(range -> range.add(row, rows), () -> rows.add(row.number, row.cells, row.typed));
            return true;
        });
        list.filter(range -> range.end() > range.bottom())
                .ifPresent(
                        range -> rows.note("Left out row " + range.end() + ", which holds the Excel table's totals."));
        list.filter(any -> outside.get() > 0)
                .ifPresent(range -> rows.note("Cells in " + Formats.count(outside.get(), "row")
                        + " under or beside the Excel table's range were not read. Resize the table in Excel, or use --header "
                        + range.top() + " to read the whole sheet."));
        hidden.note().ifPresent(rows::note);
        if (unsaved.get() > 0) {
            rows.note("No saved result for " + Formats.count(unsaved.get(), "formula") + ", first in " + first
                    + ", so these count as missing. Open the workbook in a spreadsheet and save it.");
        }
    }
}
