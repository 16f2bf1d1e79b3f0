package org.chartwright.data.clean.internal.layout;

import java.util.ArrayList;
import java.util.BitSet;
import java.util.List;
import java.util.regex.Pattern;

/** Undoes what the exports of some systems do to a table's first lines and first column. */
public final class ExportLayout {
    /** Qualtrics writes a row of such cells under its headers. */
    private static final Pattern IMPORT_ID = Pattern.compile("\\{\"ImportId\":.*}");

    /** Eurostat packs its keys into one cell, and ends their header with the name of what runs across. */
    private static final Pattern PACKED = Pattern.compile("\\w+(,\\w+)*\\\\\\w+");

    private final long keys;

    /** Of a sheet that starts with these lines. */
    public ExportLayout(List<Line> head) {
        long commas = commas(head.get(0));
        keys = PACKED.matcher(head.get(0).cell(0)).matches() && head.stream().allMatch(line -> commas(line) == commas)
                ? commas + 1
                : 0;
    }

    private static long commas(Line line) {
        return line.cell(0).chars().filter(c -> c == ',').count();
    }

    public static boolean isMetadata(Line line) {
        return line.cell(0).startsWith("{")
                && line.cells().stream()
                        .allMatch(cell ->
                                cell.isEmpty() || IMPORT_ID.matcher(cell).matches());
    }

    public boolean isPacked() {
        return keys > 0;
    }

    /** With a cell for each packed key. */
    public Line unpacked(Line line, boolean header) {
        if (!isPacked() || commas(line) + 1 != keys) {
            return line;
        }
        List<String> cells = new ArrayList<>(
                List.of((header ? line.cell(0).replaceFirst("\\\\.*", "") : line.cell(0)).split(",", -1)));
        BitSet typed = new BitSet();
        line.typed().stream().filter(i -> i > 0).forEach(i -> typed.set(i + cells.size() - 1));
        cells.addAll(line.cells().subList(1, line.cells().size()));
        return Line.of(line.number(), cells, line.afterGap(), typed);
    }
}
