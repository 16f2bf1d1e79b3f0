package org.chartwright.importer.excel;

import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;
import org.chartwright.data.related.Gathering;

/**
 * What a sheet's first rows show.
 *
 * @param header the words of the first row that is as wide as any
 */
record SheetLook(Workbook.Tab tab, Kind kind, List<String> header) {
    private static final int GRADED_ROWS = 60;
    private static final int SENTENCE = 5;

    /** The least likely to be what the user wants first. */
    enum Kind {
        EMPTY,
        COVER,
        /** A few rows of words in one or two columns, as a "Read me" has. */
        WORDS,
        TABLE
    }

    static SheetLook of(Workbook workbook, Workbook.Tab tab) throws IOException {
        List<SheetRow> head = new ArrayList<>();
        if (!tab.hidden()) {
            workbook.read(tab, row -> head.add(row) && head.size() < GRADED_ROWS);
        }
        head.removeIf(row -> row.filled() == 0);
        boolean table = head.stream().filter(row -> row.filled() > 1).count() >= 3 || head.size() > GRADED_ROWS / 3;
        long widest = head.stream().mapToLong(SheetRow::filled).max().orElse(0);
        return new SheetLook(
                tab,
                head.isEmpty() ? Kind.EMPTY : !table ? Kind.COVER : explains(head, widest) ? Kind.WORDS : Kind.TABLE,
                head.stream()
                        .filter(row -> row.filled() == widest)
                        .limit(1)
                        .flatMap(row -> IntStream.range(0, row.cells.size())
                                .filter(i -> !row.typed.get(i))
                                .mapToObj(row::cell))
                        .filter(cell -> !cell.isBlank())
                        .toList());
    }

    private static boolean explains(List<SheetRow> head, long widest) {
        boolean numbers = 2 * head.stream().filter(row -> !row.typed.isEmpty()).count() >= head.size();
        boolean prose = 2
                        * head.stream()
                                .filter(row -> row.cells.stream().anyMatch(cell -> cell.split(" ").length >= SENTENCE))
                                .count()
                >= head.size();
        return !numbers && widest <= 2 + (prose ? 1 : 0) && (prose || head.size() <= GRADED_ROWS / 3);
    }

    /** A month with a single row is still a table, and a page of prose is not. */
    boolean holdsTable() {
        return kind == Kind.TABLE || header.size() > 1;
    }

    /** Whether the two may be stacked or joined, by their headers alone. */
    boolean goesWith(SheetLook other) {
        return holdsTable() && Gathering.seemRelated(tab.name(), header, other.tab.name(), other.header);
    }
}
