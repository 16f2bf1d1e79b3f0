package org.chartwright.importer.excel;

import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Random;
import java.util.concurrent.atomic.AtomicLong;
import javax.xml.parsers.ParserConfigurationException;
import org.apache.poi.openxml4j.exceptions.OpenXML4JException;
import org.apache.poi.openxml4j.opc.OPCPackage;
import org.apache.poi.openxml4j.opc.PackageAccess;
import org.apache.poi.ss.usermodel.CellStyle;
import org.apache.poi.ss.usermodel.DataFormatter;
import org.apache.poi.ss.usermodel.Row;
import org.apache.poi.ss.usermodel.Sheet;
import org.apache.poi.util.IOUtils;
import org.apache.poi.util.XMLHelper;
import org.apache.poi.xssf.eventusermodel.ReadOnlySharedStringsTable;
import org.apache.poi.xssf.eventusermodel.XSSFReader;
import org.apache.poi.xssf.eventusermodel.XSSFSheetXMLHandler;
import org.apache.poi.xssf.streaming.SXSSFWorkbook;
import org.apache.poi.xssf.usermodel.XSSFComment;
import org.apache.poi.xssf.usermodel.XSSFWorkbook;
import org.chartwright.data.Source;
import org.eclipse.core.runtime.NullProgressMonitor;
import org.xml.sax.InputSource;
import org.xml.sax.SAXException;
import org.xml.sax.XMLReader;

/** Writes a workbook, or counts its rows with one of three readers. It is in the importer's package to reach its reader. */
public final class WorkbookReaders {
    private static final int ROWS = 200_000;

    private WorkbookReaders() {}

    public static void main(String[] words) throws IOException, OpenXML4JException, SAXException, ParserConfigurationException {
        Path file = Path.of(words[1]);
        System.out.println(switch (words[0]) {
            case "write" -> write(file);
            case "ours" -> ours(file);
            case "events" -> events(file);
            default -> model(file);
        });
    }

    private static long write(Path file) throws IOException {
        Random random = new Random(1);
        try (SXSSFWorkbook book = new SXSSFWorkbook(null, 100, false, true); OutputStream out = Files.newOutputStream(file)) {
            CellStyle date = book.createCellStyle();
            date.setDataFormat(book.createDataFormat().getFormat("yyyy-mm-dd"));
            Sheet sheet = book.createSheet();
            for (int r = 0; r < ROWS; r++) {
                Row row = sheet.createRow(r);
                row.createCell(0).setCellValue(45_000 + random.nextInt(1000));
                row.getCell(0).setCellStyle(date);
                for (int c = 1; c < 5; c++) {
                    row.createCell(2 * c - 1).setCellValue("Name " + random.nextInt(5 * c * c * c));
                    row.createCell(2 * c).setCellValue(random.nextInt(100_000) / 100.0);
                }
            }
            book.write(out);
        }
        return ROWS;
    }

    private static long ours(Path file) throws IOException {
        AtomicLong rows = new AtomicLong();
        Source source = Source.of(file.toString());
        try (Workbook book = new XmlWorkbook(source, new Parts(source, file, new NullProgressMonitor()))) {
            book.read(book.tabs().get(0), row -> rows.incrementAndGet() > 0);
        }
        return rows.get();
    }

    private static long events(Path file) throws IOException, OpenXML4JException, SAXException, ParserConfigurationException {
        AtomicLong rows = new AtomicLong();
        XSSFSheetXMLHandler.SheetContentsHandler counter = new XSSFSheetXMLHandler.SheetContentsHandler() {
            @Override public void startRow(int row) { rows.incrementAndGet(); }

            @Override public void endRow(int row) {}

            @Override public void cell(String reference, String value, XSSFComment comment) {}
        };
        // Writing each number in its format is work that an importer would not ask for.
        DataFormatter raw = new DataFormatter() {
            @Override public String formatRawCellContents(double value, int index, String format) { return Double.toString(value); }
        };
        OPCPackage zip = OPCPackage.open(file.toFile(), PackageAccess.READ);
        XSSFReader reader = new XSSFReader(zip);
        XMLReader parser = XMLHelper.newXMLReader();
        parser.setContentHandler(new XSSFSheetXMLHandler(reader.getStylesTable(), new ReadOnlySharedStringsTable(zip), counter, raw, false));
        try (InputStream sheet = reader.getSheetsData().next()) {
            parser.parse(new InputSource(sheet));
        }
        return rows.get();
    }

    private static long model(Path file) throws IOException, OpenXML4JException {
        IOUtils.setByteArrayMaxOverride(Integer.MAX_VALUE - 8);
        return new XSSFWorkbook(OPCPackage.open(file.toFile(), PackageAccess.READ)).getSheetAt(0).getPhysicalNumberOfRows();
    }
}
