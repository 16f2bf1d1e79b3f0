package org.chartwright.importer.excel;

import java.io.Closeable;
import java.io.IOException;
import java.util.List;
import java.util.function.Predicate;

/** A workbook in either of Excel's file formats. */
interface Workbook extends Closeable {
    /**
     * A worksheet.
     *
     * @param place where its format keeps it
     */
    record Tab(String name, boolean hidden, String place) {}

    /** The worksheets in their order, without sheets that hold only a chart or macros. */
    List<Tab> tabs();

    /** The Excel tables on a sheet. */
    default List<ListRange> lists(Tab tab) throws IOException {
        return List.of();
    }

    /** Also finds what is hidden, in the same pass. */
    Merges merges(Tab tab, Hidden hidden) throws IOException;

    /** Hands over the rows that have cells, from the top, for as long as the visitor returns true. */
    void read(Tab tab, Predicate<SheetRow> visitor) throws IOException;
}
