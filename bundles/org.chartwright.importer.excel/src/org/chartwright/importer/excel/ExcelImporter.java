package org.chartwright.importer.excel;

import java.io.EOFException;
import java.io.IOException;
import java.io.InputStream;
import java.nio.BufferUnderflowException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.concurrent.atomic.AtomicLong;
import java.util.zip.ZipException;
import org.chartwright.core.DataException;
import org.chartwright.core.UsageException;
import org.chartwright.data.Formats;
import org.chartwright.data.Importer;
import org.chartwright.data.Source;
import org.chartwright.data.Store;
import org.chartwright.data.clean.Rows;
import org.chartwright.data.clean.Sheets;
import org.eclipse.core.runtime.IProgressMonitor;

/** Reads one worksheet of an .xlsx or .xls file, whichever its first bytes show. Formulas give their saved results. */
public final class ExcelImporter implements Importer {
    /** An .xls file is read whole, and its cells take several times its size. */
    private static final int HEAP_PER_BINARY_BYTE = 8;

    private static final int GRADED_ROWS = 60;

    @Override
    public Store open(Source source, IProgressMonitor monitor) {
        return Sheets.load(
                source,
                (file, rows) -> {
                    try (Workbook workbook = workbook(source, file, monitor)) {
                        read(workbook, choose(source, workbook, rows), rows);
                    } catch (Damage
                            | ZipException
                            | EOFException
                            | IndexOutOfBoundsException
                            | BufferUnderflowException e) {
                        throw new DataException(
                                source.name()
                                        + " is a damaged or cut short workbook. Open it in a spreadsheet and save it again, or download it again.",
                                e);
                    }
                },
                monitor);
    }

    private static Workbook workbook(Source source, Path file, IProgressMonitor monitor) throws IOException {
        String start;
        try (InputStream in = Files.newInputStream(file)) {
            start = new String(in.readNBytes(4), StandardCharsets.ISO_8859_1);
        }
        if (start.equals("\u00D0\u00CF\u0011\u00E0")) {
            if (Files.size(file) > Runtime.getRuntime().maxMemory() / HEAP_PER_BINARY_BYTE) {
                throw outgrowsTheHeap(source);
            }
            return new BinaryWorkbook(source, new CompoundFile(Files.readAllBytes(file)), monitor);
        }
        if (!start.startsWith("PK")) {
            throw start.matches("(?s)\t[\\x00\\x02\\x04\\x08].\\x00")
                    ? tooOld(source)
                    : new DataException(
                            source.name() + " is no Excel workbook. If it is delimited text, add --format csv.");
        }
        Parts parts = new Parts(source, file, monitor);
        try {
            return new XmlWorkbook(source, parts);
        } catch (IOException | RuntimeException e) {
            parts.close();
            throw e;
        }
    }

    static DataException outgrowsTheHeap(Source source) {
        return new DataException(
                "The texts in " + source.name()
                        + " need more memory than Java has. Save the sheet as CSV, or give Java more with CHARTWRIGHT_JAVA_OPTS=-Xmx4g.");
    }

    static DataException cellTooLong(Source source) {
        return new DataException("A cell of " + source.name() + " passes the limit of " + Formats.number(Rows.MAX_CELL)
                + " characters. Shorten it.");
    }

    static DataException tooOld(Source source) {
        return new DataException(
                source.name() + " is in the format of Excel 4 or older, which is not read. Save it as .xlsx or CSV.");
    }

    private static void read(Workbook workbook, Workbook.Tab tab, Rows rows) throws IOException {
        Merges merges = workbook.merges(tab);
        AtomicLong unsaved = new AtomicLong();
        StringBuilder first = new StringBuilder();
        workbook.read(tab, row -> {
            if (unsaved.getAndAdd(row.unsaved.cardinality()) == 0 && !row.unsaved.isEmpty()) {
                first.append(row.reference(row.unsaved.nextSetBit(0)));
            }
            merges.fill(row);
            rows.add(row.number, row.cells, row.typed);
            return true;
        });
        if (unsaved.get() > 0) {
            rows.note("No saved result for " + Formats.count(unsaved.get(), "formula") + ", first in " + first
                    + ", so these count as missing. Open the workbook in a spreadsheet and save it.");
        }
    }

    /** The sheet that the user named, or else the first visible one that holds a table. */
    private static Workbook.Tab choose(Source source, Workbook workbook, Rows rows) throws IOException {
        List<Workbook.Tab> tabs = workbook.tabs();
        if (tabs.isEmpty()) {
            throw new DataException(source.name() + " has no worksheet with cells.");
        }
        List<String> names = tabs.stream().map(Workbook.Tab::name).toList();
        Optional<String> wanted = source.option("sheet");
        if (wanted.isPresent()) {
            return tabs.stream()
                    .filter(tab ->
                            tab.name().strip().equalsIgnoreCase(wanted.get().strip()))
                    .findFirst()
                    .or(() -> tabs.stream()
                            .filter(tab -> String.valueOf(tabs.indexOf(tab) + 1).equals(wanted.get()))
                            .findFirst())
                    .orElseThrow(() -> UsageException.unknown("sheet", wanted.get(), names));
        }
        if (tabs.size() == 1) {
            return tabs.get(0);
        }
        Workbook.Tab chosen = tabs.get(0);
        Look best = Look.EMPTY;
        for (int i = 0; i < tabs.size() && best != Look.TABLE; i++) {
            Look look = look(workbook, tabs.get(i));
            if (look.compareTo(best) > 0) {
                chosen = tabs.get(i);
                best = look;
            }
        }
        String name = chosen.name();
        rows.note("Read the sheet \"" + name + "\". Use --sheet for "
                + Formats.list(names.stream()
                        .filter(other -> !other.equals(name))
                        .map(other -> "\"" + other + "\"")
                        .toList())
                + ".");
        return chosen;
    }

    /** What a sheet's first rows look like. */
    private enum Look {
        EMPTY,
        COVER,
        TABLE
    }

    private static Look look(Workbook workbook, Workbook.Tab tab) throws IOException {
        List<Long> filled = new ArrayList<>();
        if (!tab.hidden()) {
            workbook.read(tab, row -> filled.add(row.filled()) && filled.size() < GRADED_ROWS);
        }
        filled.removeIf(count -> count == 0);
        boolean table = filled.stream().filter(count -> count > 1).count() >= 3 || filled.size() > GRADED_ROWS / 3;
        return filled.isEmpty() ? Look.EMPTY : table ? Look.TABLE : Look.COVER;
    }
}
