package org.chartwright.importer.excel;

import java.io.EOFException;
import java.io.IOException;
import java.io.InputStream;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Consumer;
import java.util.zip.CRC32;
import java.util.zip.CheckedInputStream;
import java.util.zip.ZipEntry;
import java.util.zip.ZipException;
import java.util.zip.ZipFile;
import javax.xml.stream.XMLInputFactory;
import javax.xml.stream.XMLStreamConstants;
import javax.xml.stream.XMLStreamException;
import javax.xml.stream.XMLStreamReader;
import org.chartwright.core.DataException;
import org.chartwright.core.Watchdog;
import org.chartwright.data.Formats;
import org.chartwright.data.Source;
import org.chartwright.data.clean.Rows;
import org.chartwright.data.clean.Sheets;
import org.eclipse.core.runtime.IProgressMonitor;

/** Checks a workbook's zip archive before a parser sees it. */
final class Archive {
    /** Shared strings stay in the heap, at several times their size in the file. */
    private static final int HEAP_PER_STRING_BYTE = 4;

    private Archive() {}

    static DataException damaged(Source source, Exception cause) {
        return new DataException(
                source.name()
                        + " is a damaged or cut short workbook. Open it in a spreadsheet and save it again, or download it again.",
                cause);
    }

    static void check(Source source, Path file, IProgressMonitor monitor) throws IOException {
        String start;
        try (InputStream in = Files.newInputStream(file)) {
            start = new String(in.readNBytes(4), StandardCharsets.ISO_8859_1);
        }
        if (start.equals("\u00D0\u00CF\u0011\u00E0")) {
            throw new DataException(
                    source.name()
                            + " is an old .xls workbook or has a password. Save it as .xlsx without one, in Excel or with: soffice --convert-to xlsx FILE");
        }
        if (!start.startsWith("PK")) {
            throw new DataException(
                    source.name() + " is no Excel workbook. If it is delimited text, add --format csv.");
        }
        long left = Sheets.unpackedLimit(Files.size(file));
        try (ZipFile zip = new ZipFile(file.toFile())) {
            List<ZipEntry> entries = zip.stream().map(ZipEntry.class::cast).toList();
            if (zip.getEntry("[Content_Types].xml") == null
                    || entries.stream().noneMatch(entry -> entry.getName().matches("(?i).*workbook[^/]*\\.xml"))) {
                throw new DataException(
                        source.name() + " is a zip archive, but no .xlsx workbook. Save it as .xlsx or CSV.");
            }
            for (ZipEntry entry : entries) {
                if (entry.getSize() > left) {
                    throw Sheets.unpacksTooLarge(source);
                }
                if (entry.getName().matches("(?i).*(sharedStrings|styles)\\.xml")
                        && entry.getSize() > Runtime.getRuntime().maxMemory() / HEAP_PER_STRING_BYTE) {
                    throw new DataException(
                            "The texts in " + source.name()
                                    + " need more memory than Java has. Save the sheet as CSV, or give Java more with CHARTWRIGHT_JAVA_OPTS=-Xmx4g.");
                }
                left -= entry.getName().endsWith(".xml") ? scan(source, zip, entry, monitor) : 0;
            }
        } catch (ZipException | EOFException e) {
            throw damaged(source, e);
        }
    }

    /** Whether days count from 1904. The streaming library misses the spelling "1", which Excel writes. */
    static boolean countsFrom1904(Path file, IProgressMonitor monitor) throws IOException {
        List<String> flags = new ArrayList<>();
        try (ZipFile zip = new ZipFile(file.toFile())) {
            elements(
                    zip,
                    "xl/workbook.xml",
                    "workbookPr",
                    monitor,
                    element -> flags.add(String.valueOf(element.getAttributeValue(null, "date1904"))));
        }
        return flags.contains("1") || flags.contains("true");
    }

    /** Visits the elements of one name in a part, if the archive has that part. */
    static void elements(
            ZipFile zip, String part, String name, IProgressMonitor monitor, Consumer<XMLStreamReader> action)
            throws IOException {
        ZipEntry entry = zip.getEntry(part);
        if (entry == null) {
            return;
        }
        XMLInputFactory factory = new com.fasterxml.aalto.stax.InputFactoryImpl();
        factory.setProperty(XMLInputFactory.SUPPORT_DTD, false);
        try (InputStream in = zip.getInputStream(entry)) {
            for (XMLStreamReader xml = factory.createXMLStreamReader(in); xml.hasNext(); ) {
                if (xml.next() == XMLStreamConstants.START_ELEMENT
                        && xml.getLocalName().equals(name)) {
                    action.accept(xml);
                }
                Watchdog.check(monitor);
            }
        } catch (XMLStreamException e) {
            throw new ZipException(e.getMessage());
        }
    }

    /** The archive's own figures could lie, so each part is unpacked once, to nowhere. Returns its size. */
    private static long scan(Source source, ZipFile zip, ZipEntry entry, IProgressMonitor monitor) throws IOException {
        long size = 0;
        long sinceTag = 0;
        try (CheckedInputStream in = new CheckedInputStream(zip.getInputStream(entry), new CRC32())) {
            byte[] buffer = new byte[1 << 16];
            for (int read = in.read(buffer); read >= 0; read = in.read(buffer)) {
                Watchdog.check(monitor);
                size += read;
                for (int i = 0; i < read; i++) {
                    sinceTag = buffer[i] == '<' ? 0 : sinceTag + 1;
                }
                if (size > entry.getSize()) {
                    throw new ZipException("longer than declared");
                }
                if (sinceTag > 4L * Rows.MAX_CELL) {
                    throw new DataException("A cell of " + source.name() + " passes the limit of "
                            + Formats.number(Rows.MAX_CELL) + " characters. Shorten it.");
                }
            }
            if (in.getChecksum().getValue() != entry.getCrc()) {
                throw new ZipException("wrong checksum");
            }
        }
        return size;
    }
}
