package org.chartwright.importer.excel;

import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.zip.ZipFile;
import org.dhatim.fastexcel.reader.CellAddress;
import org.eclipse.core.runtime.IProgressMonitor;

/**
 * Cells that are merged downwards, as a category over its rows is. The file has the text in the first cell only. Cells
 * merged sideways are titles and group headers, which the cleaning step knows by their shape.
 */
final class Merges {
    private record Span(int column, int lastRow) {}

    private final Map<Integer, List<Span>> byFirstRow = new HashMap<>();
    private final Map<Span, String> open = new HashMap<>();

    private Merges() {}

    /** The streaming library skips merged ranges, which follow the rows, so they are read here. */
    static Merges of(Path file, String relationId, IProgressMonitor monitor) throws IOException {
        Merges merges = new Merges();
        try (ZipFile zip = new ZipFile(file.toFile())) {
            List<String> targets = new ArrayList<>();
            Archive.elements(zip, "xl/_rels/workbook.xml.rels", "Relationship", monitor, element -> {
                if (relationId.equals(element.getAttributeValue(null, "Id"))) {
                    targets.add(element.getAttributeValue(null, "Target"));
                }
            });
            for (String target : targets) {
                Archive.elements(
                        zip,
                        target.startsWith("/") ? target.substring(1) : "xl/" + target,
                        "mergeCell",
                        monitor,
                        element -> merges.add(String.valueOf(element.getAttributeValue(null, "ref"))));
            }
        }
        return merges;
    }

    private void add(String range) {
        if (range.matches("[A-Z]{1,3}\\d{1,7}:[A-Z]{1,3}\\d{1,7}")) {
            CellAddress first = new CellAddress(range.split(":")[0]);
            CellAddress last = new CellAddress(range.split(":")[1]);
            if (last.getRow() > first.getRow() && last.getColumn() == first.getColumn()) {
                byFirstRow
                        .computeIfAbsent(first.getRow() + 1, row -> new ArrayList<>())
                        .add(new Span(first.getColumn(), last.getRow() + 1));
            }
        }
    }

    /** The row's cells with merged labels repeated. A merged number is not, or it would count several times. */
    List<String> fill(int row, List<String> cells) {
        open.keySet().removeIf(span -> span.lastRow() < row);
        if (cells.stream().anyMatch(cell -> !cell.isEmpty())) {
            open.forEach((span, text) -> {
                while (cells.size() <= span.column()) {
                    cells.add("");
                }
                cells.set(span.column(), text);
            });
        }
        for (Span span : byFirstRow.getOrDefault(row, List.of())) {
            String text = span.column() < cells.size() ? cells.get(span.column()) : "";
            if (!text.matches("\\p{Sc}?-?[\\d.]+%?") || text.matches("(19|20)\\d\\d")) {
                open.put(span, text);
            }
        }
        return cells;
    }
}
