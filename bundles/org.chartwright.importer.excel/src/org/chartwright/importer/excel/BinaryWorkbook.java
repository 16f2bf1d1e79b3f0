package org.chartwright.importer.excel;

import java.nio.ByteBuffer;
import java.nio.charset.Charset;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.TreeMap;
import java.util.function.Predicate;
import java.util.stream.Stream;
import org.chartwright.core.DataException;
import org.chartwright.core.Watchdog;
import org.chartwright.data.Source;
import org.eclipse.core.runtime.IProgressMonitor;

/** An .xls workbook of Excel 5 to 2003, as Microsoft's [MS-XLS] lays it out. A sheet has at most 65,536 rows. */
final class BinaryWorkbook implements Workbook {
    private static final int FORMULA = 0x06;
    private static final int END = 0x0A;
    private static final int DATE_1904 = 0x22;
    private static final int PASSWORD = 0x2F;
    private static final int CODE_PAGE = 0x42;
    private static final int COLUMN_RANGE = 0x7D;
    private static final int ROW = 0x208;
    private static final int NO_HEIGHT = 0x20;
    private static final int SHEET = 0x85;
    private static final int PACKED_NUMBERS = 0xBD;
    private static final int RICH_LABEL = 0xD6;
    private static final int STYLE = 0xE0;
    private static final int MERGES = 0xE5;
    private static final int STRINGS = 0xFC;
    private static final int SHARED_LABEL = 0xFD;
    private static final int NUMBER = 0x203;
    private static final int LABEL = 0x204;
    private static final int FLAG_OR_ERROR = 0x205;
    private static final int FORMULA_TEXT = 0x207;
    private static final int PACKED_NUMBER = 0x27E;
    private static final int FORMAT = 0x41E;
    private static final int BEGIN = 0x809;
    private static final int EXCEL_97 = 0x600;
    private static final int COLUMNS = 256;
    private static final Set<Integer> CELLS =
            Set.of(FORMULA, PACKED_NUMBERS, RICH_LABEL, SHARED_LABEL, NUMBER, LABEL, FLAG_OR_ERROR, PACKED_NUMBER);
    private static final Map<Integer, String> ERRORS =
            Map.of(0x00, "#NULL!", 0x07, "#DIV/0!", 0x0F, "#VALUE!", 0x17, "#REF!", 0x1D, "#NAME?", 0x24, "#NUM!");

    /** Takes a record of a sheet. */
    @FunctionalInterface
    private interface Visitor {
        void visit(int type, Records record) throws Damage;
    }

    private final ByteBuffer stream;
    private final IProgressMonitor monitor;
    private final boolean unicode;
    private final List<Tab> tabs = new ArrayList<>();
    private final List<String> strings = new ArrayList<>();
    private final Styles styles = new Styles();
    private Charset charset = Charset.forName("windows-1252");

    BinaryWorkbook(Source source, CompoundFile file, IProgressMonitor monitor) throws Damage {
        this.monitor = monitor;
        if (file.stream("EncryptedPackage").isPresent()) {
            throw locked(source);
        }
        Optional<ByteBuffer> modern = file.stream("Workbook");
        stream = (modern.isPresent() ? modern : file.stream("Book"))
                .orElseThrow(() -> new DataException(
                        source.name() + " is an Office file, but no workbook. Export the table as .xlsx or CSV."));
        Records records = new Records(stream, 0);
        if (records.next() != BEGIN) {
            throw ExcelImporter.tooOld(source);
        }
        unicode = records.u16() >= EXCEL_97;
        for (int type = records.next(); type != END; type = records.next()) {
            switch (type) {
                case PASSWORD -> throw locked(source);
                case CODE_PAGE -> charset = codePage(records.u16());
                case DATE_1904 -> styles.countFrom1904(records.u16() == 1);
                case FORMAT -> styles.addFormat(records.u16(), text(records, unicode ? records.u16() : records.u8()));
                case STYLE -> styles.addStyle((int) (records.bytes(Integer.BYTES) >> Short.SIZE));
                case SHEET -> readTab(records);
                case STRINGS -> readStrings(records);
                default -> Watchdog.check(monitor);
            }
        }
    }

    private static DataException locked(Source source) {
        return new DataException(source.name() + " is protected by a password. Save a copy without one.");
    }

    private Charset codePage(int number) {
        return Stream.of(number == 10_000 || number == 32_768 ? "x-MacRoman" : "windows-" + number, "cp" + number)
                .filter(Charset::isSupported)
                .map(Charset::forName)
                .findFirst()
                .orElse(charset);
    }

    private String text(Records record, int length) throws Damage {
        return unicode ? record.unicode(length) : record.legacy(length, charset);
    }

    private void readTab(Records record) throws Damage {
        int start = (int) record.bytes(Integer.BYTES);
        boolean hidden = (record.u8() & 3) != 0;
        if (record.u8() == 0) {
            tabs.add(new Tab(text(record, record.u8()), hidden, String.valueOf(start)));
        }
    }

    private void readStrings(Records record) throws Damage {
        record.skip(Integer.BYTES);
        for (long left = record.bytes(Integer.BYTES); left > 0 && record.hasMore(); left--) {
            strings.add(record.unicode(record.u16()));
        }
    }

    @Override
    public List<Tab> tabs() {
        return tabs;
    }

    /** A chart inside a sheet has its own beginning and end, and cell records that are not the sheet's. */
    private void visit(Tab tab, Visitor visitor) throws Damage {
        Records records = new Records(stream, Integer.parseInt(tab.place()));
        int depth = 0;
        do {
            Watchdog.check(monitor);
            int type = records.next();
            depth += type == BEGIN ? 1 : type == END ? -1 : 0;
            if (depth == 1) {
                visitor.visit(type, records);
            }
        } while (depth > 0);
    }

    @Override
    public Merges merges(Tab tab, Hidden hidden) throws Damage {
        Merges merges = new Merges();
        visit(tab, (type, record) -> {
            if (type == ROW) {
                int number = record.u16() + 1;
                record.skip(Long.BYTES + Short.BYTES);
                hidden.rows.set(number, (record.u8() & NO_HEIGHT) != 0);
            } else if (type == COLUMN_RANGE) {
                int first = record.u16();
                int last = record.u16();
                record.skip(Integer.BYTES);
                hidden.columns.set(Math.min(first, last), last + 1, (record.u8() & 1) != 0);
            }
            for (int left = type == MERGES ? record.u16() : 0; left > 0; left--) {
                merges.add(record.u16() + 1, record.u16() + 1, record.u16(), record.u16());
            }
        });
        return merges;
    }

    /** Cells may come in any order, so the sheet is gathered first. */
    @Override
    public void read(Tab tab, Predicate<SheetRow> visitor) throws Damage {
        Map<Integer, SheetRow> rows = new TreeMap<>();
        visit(tab, (type, record) -> {
            if (CELLS.contains(type)) {
                SheetRow row = rows.computeIfAbsent(record.u16() + 1, SheetRow::new);
                int column = record.u16();
                if (column >= COLUMNS) {
                    throw new Damage();
                }
                readCell(type, record, row, column);
            }
        });
        for (SheetRow row : rows.values()) {
            if (!row.cells.isEmpty() && !visitor.test(row)) {
                break;
            }
        }
    }

    private void readCell(int type, Records record, SheetRow row, int column) throws Damage {
        int style = record.u16();
        switch (type) {
            case NUMBER -> styles.put(row, column, style, Double.longBitsToDouble(record.bytes(Long.BYTES)));
            case SHARED_LABEL -> row.set(column, strings.get((int) record.bytes(Integer.BYTES)), false);
            case LABEL, RICH_LABEL -> row.set(column, text(record, record.u16()), false);
            case FLAG_OR_ERROR -> row.set(column, flagOrError(record.u8(), record.u8() != 0), false);
            case FORMULA -> readResult(record, row, column, style);
            default -> {
                styles.put(row, column, style, unpack(record));
                for (int next = column + 1; record.remaining() > Short.BYTES; next++) {
                    styles.put(row, next, record.u16(), unpack(record));
                }
            }
        }
    }

    /** Thirty bits of an integer or of a double, and two that say which and whether it is in hundredths. */
    private static double unpack(Records record) throws Damage {
        int packed = (int) record.bytes(Integer.BYTES);
        double value = (packed & 2) != 0 ? packed >> 2 : Double.longBitsToDouble((long) (packed & ~3) << Integer.SIZE);
        return (packed & 1) != 0 ? value / 100 : value;
    }

    private static String flagOrError(int value, boolean error) {
        return error ? ERRORS.getOrDefault(value, "#N/A") : String.valueOf(value != 0);
    }

    /** A result that is no number has its top two bytes set, and its kind in the lowest. Text follows in a record. */
    private void readResult(Records record, SheetRow row, int column, int style) throws Damage {
        long result = record.bytes(Long.BYTES);
        int kind = (int) result & 0xFF;
        if (result >>> 48 != 0xFFFF) {
            styles.put(row, column, style, Double.longBitsToDouble(result));
        } else if (kind == 1 || kind == 2) {
            row.set(column, flagOrError((int) result >> Short.SIZE & 0xFF, kind == 2), false);
        } else if (kind == 0) {
            for (int type = record.next(); type != FORMULA_TEXT; type = record.next()) {
                if (type == END || CELLS.contains(type)) {
                    throw new Damage();
                }
            }
            row.set(column, text(record, record.u16()), false);
        }
    }

    @Override
    public void close() {
        // All of it is in the heap.
    }
}
