package org.chartwright.importer.excel;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;

/** A workbook's cell styles, as far as they say what numbers mean. */
final class Styles {
    private final Map<Integer, NumberFormat> formats = new HashMap<>();
    private final List<Integer> formatOfStyle = new ArrayList<>();
    private boolean from1904;

    void countFrom1904(boolean on) {
        from1904 = on;
    }

    void addFormat(int id, String code) {
        formats.put(id, NumberFormat.of(code));
    }

    void addStyle(int format) {
        formatOfStyle.add(format);
    }

    /** Puts a number with one of the styles into a row. */
    void put(SheetRow row, int column, int style, double value) {
        NumberFormat format = style >= 0 && style < formatOfStyle.size()
                ? formats.computeIfAbsent(formatOfStyle.get(style), NumberFormat::builtIn)
                : NumberFormat.GENERAL;
        row.set(column, format.write(value, from1904), true);
    }
}
