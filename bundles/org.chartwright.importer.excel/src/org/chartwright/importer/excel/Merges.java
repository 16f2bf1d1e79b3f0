package org.chartwright.importer.excel;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.regex.Pattern;

/**
 * Cells that are merged downwards, as a category over its rows is. The file has the text in the first cell only. Cells
 * merged sideways are titles and group headers, which the cleaning step knows by their shape.
 */
final class Merges {
    private static final Pattern AMOUNT = Pattern.compile("(?!(19|20)\\d\\d$)\\p{Sc}?-?[\\d.]+%?|PT.*");

    private record Span(int column, int lastRow) {}

    private record Label(String text, boolean typed) {}

    private final Map<Integer, List<Span>> byFirstRow = new HashMap<>();
    private final Map<Span, Label> open = new HashMap<>();

    /** Adds a range, with rows from 1 and columns from 0. */
    void add(int firstRow, int lastRow, int firstColumn, int lastColumn) {
        if (lastRow > firstRow && lastColumn == firstColumn) {
            byFirstRow.computeIfAbsent(firstRow, row -> new ArrayList<>()).add(new Span(firstColumn, lastRow));
        }
    }

    /** Repeats merged labels in the next row. A merged amount is not repeated, or it would count several times. */
    void fill(SheetRow row) {
        open.keySet().removeIf(span -> span.lastRow() < row.number);
        open.forEach((span, label) -> row.set(span.column(), label.text(), label.typed()));
        for (Span span : byFirstRow.getOrDefault(row.number, List.of())) {
            String text = row.cell(span.column());
            if (!row.typed.get(span.column()) || !AMOUNT.matcher(text).matches()) {
                open.put(span, new Label(text, row.typed.get(span.column())));
            }
        }
    }
}
