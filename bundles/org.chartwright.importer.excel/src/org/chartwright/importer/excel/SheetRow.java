package org.chartwright.importer.excel;

import java.util.ArrayList;
import java.util.BitSet;
import java.util.List;

/** The cells of one row, as the cleaning step takes them. */
final class SheetRow {
    /** Excel's own limit, at column XFD. */
    static final int COLUMNS = 16_384;

    private static final int LETTERS = 26;

    final int number;
    final List<String> cells = new ArrayList<>();
    final BitSet typed = new BitSet();

    /** The columns whose formula has no saved result. */
    final BitSet unsaved = new BitSet();

    /** A row with its number from 1. */
    SheetRow(int number) {
        this.number = number;
    }

    /** The column of a reference such as "B7", from 0. */
    static int column(String reference) throws Damage {
        int column = 0;
        for (int i = 0; i < reference.length() && Character.isLetter(reference.charAt(i)); i++) {
            column = column * LETTERS + Character.toUpperCase(reference.charAt(i)) - 'A' + 1;
            if (column > COLUMNS) {
                throw new Damage();
            }
        }
        if (column < 1) {
            throw new Damage();
        }
        return column - 1;
    }

    /** The reference of one of its cells, such as "B7". */
    String reference(int column) {
        return letters(column) + number;
    }

    static String letters(int column) {
        StringBuilder letters = new StringBuilder();
        for (int rest = column + 1; rest > 0; rest = (rest - 1) / LETTERS) {
            letters.insert(0, (char) ('A' + (rest - 1) % LETTERS));
        }
        return letters.toString();
    }

    String cell(int column) {
        return column < cells.size() ? cells.get(column) : "";
    }

    void set(int column, String text, boolean isTyped) {
        if (!text.isEmpty()) {
            while (cells.size() <= column) {
                cells.add("");
            }
            cells.set(column, text);
            typed.set(column, isTyped);
        }
    }

    long filled() {
        return cells.stream().filter(cell -> !cell.isBlank()).count();
    }
}
