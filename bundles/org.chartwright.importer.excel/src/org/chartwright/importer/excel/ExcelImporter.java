package org.chartwright.importer.excel;

import java.io.EOFException;
import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.NoSuchElementException;
import java.util.Optional;
import java.util.stream.Stream;
import java.util.zip.ZipException;
import javax.xml.stream.XMLStreamException;
import org.chartwright.core.UsageException;
import org.chartwright.data.Formats;
import org.chartwright.data.Importer;
import org.chartwright.data.Source;
import org.chartwright.data.Store;
import org.chartwright.data.clean.Rows;
import org.chartwright.data.clean.Sheets;
import org.dhatim.fastexcel.reader.Cell;
import org.dhatim.fastexcel.reader.ExcelReaderException;
import org.dhatim.fastexcel.reader.ReadableWorkbook;
import org.dhatim.fastexcel.reader.ReadingOptions;
import org.dhatim.fastexcel.reader.Row;
import org.dhatim.fastexcel.reader.Sheet;
import org.dhatim.fastexcel.reader.SheetVisibility;
import org.eclipse.core.runtime.IProgressMonitor;

/** Streams one worksheet of an .xlsx file. Formulas give their cached results. */
public final class ExcelImporter implements Importer {
    @Override
    public Store open(Source source, IProgressMonitor monitor) {
        return Sheets.load(source, (file, rows) -> read(source, file, rows, monitor), monitor);
    }

    private static void read(Source source, Path file, Rows rows, IProgressMonitor monitor) throws IOException {
        Archive.check(source, file, monitor);
        try (ReadableWorkbook workbook = new ReadableWorkbook(file.toFile(), new ReadingOptions(true, true))) {
            Sheet sheet = choose(source, workbook.getSheets().toList(), rows);
            Merges merges = Merges.of(file, sheet.getId(), monitor);
            CellText text = new CellText(workbook.isDate1904() || Archive.countsFrom1904(file, monitor));
            try (Stream<Row> stream = sheet.openStream()) {
                stream.forEach(row -> {
                    List<String> cells = new ArrayList<>();
                    for (Cell cell : row) {
                        cells.add(cell == null ? "" : text.of(cell));
                    }
                    rows.add(row.getRowNum(), merges.fill(row.getRowNum(), cells));
                });
            }
            text.note().ifPresent(rows::note);
        } catch (ExcelReaderException
                | ZipException
                | EOFException
                | IndexOutOfBoundsException
                | NoSuchElementException
                | NumberFormatException e) {
            throw Archive.damaged(source, e);
        } catch (IOException e) {
            if (e.getCause() instanceof XMLStreamException) {
                throw Archive.damaged(source, e);
            }
            throw e;
        }
    }

    /** The sheet that the user named, or else the first visible one that holds a table. */
    private static Sheet choose(Source source, List<Sheet> sheets, Rows rows) throws IOException {
        List<String> names = sheets.stream().map(Sheet::getName).toList();
        Optional<String> wanted = source.option("sheet");
        if (wanted.isPresent()) {
            return sheets.stream()
                    .filter(sheet -> sheet.getName()
                            .strip()
                            .equalsIgnoreCase(wanted.get().strip()))
                    .findFirst()
                    .or(() -> sheets.stream()
                            .filter(sheet ->
                                    String.valueOf(sheets.indexOf(sheet) + 1).equals(wanted.get()))
                            .findFirst())
                    .orElseThrow(() -> UsageException.unknown("sheet", wanted.get(), names));
        }
        Sheet chosen = sheets.stream().findFirst().orElseThrow();
        int best = -1;
        for (Sheet sheet : sheets) {
            int grade = sheets.size() == 1 ? 0 : grade(sheet);
            chosen = grade > best ? sheet : chosen;
            best = Math.max(best, grade);
        }
        String name = chosen.getName();
        if (sheets.size() > 1) {
            rows.note("Read the sheet \"" + name + "\". Use --sheet for "
                    + Formats.list(names.stream()
                            .filter(other -> !other.equals(name))
                            .map(other -> "\"" + other + "\"")
                            .toList())
                    + ".");
        }
        return chosen;
    }

    /** 0 for a hidden or empty sheet, 1 for a cover page, 2 for what looks like a table. */
    private static int grade(Sheet sheet) throws IOException {
        if (sheet.getVisibility() == SheetVisibility.HIDDEN || sheet.getVisibility() == SheetVisibility.VERY_HIDDEN) {
            return 0;
        }
        try (Stream<Row> stream = sheet.openStream()) {
            long[] filled = stream.limit(60)
                    .mapToLong(row -> row.stream()
                            .filter(cell -> cell != null && !cell.getText().isBlank())
                            .count())
                    .filter(count -> count > 0)
                    .toArray();
            return filled.length == 0
                    ? 0
                    : Arrays.stream(filled).filter(count -> count > 1).count() >= 3 || filled.length > 20 ? 2 : 1;
        }
    }
}
