package org.chartwright.importer.excel;

import java.io.Closeable;
import java.io.IOException;
import java.io.InputStream;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.zip.CRC32;
import java.util.zip.CheckedInputStream;
import java.util.zip.ZipEntry;
import java.util.zip.ZipFile;
import javax.xml.stream.XMLInputFactory;
import javax.xml.stream.XMLStreamConstants;
import javax.xml.stream.XMLStreamException;
import javax.xml.stream.XMLStreamReader;
import org.chartwright.core.Watchdog;
import org.chartwright.data.Source;
import org.chartwright.data.clean.Rows;
import org.chartwright.data.clean.Sheets;
import org.eclipse.core.runtime.IProgressMonitor;
import org.eclipse.jdt.annotation.NonNullByDefault;

/** The XML parts of an .xlsx file's zip archive, checked against the limits while they are read. */
final class Parts implements Closeable {
    /** Shared strings stay in the heap, at several times their size in the file. */
    private static final int HEAP_PER_KEPT_BYTE = 4;

    /** A character takes up to four bytes. */
    private static final long LONGEST_TEXT = 4L * Rows.MAX_CELL;

    /** Takes an element at its start; returns whether to go on. */
    @FunctionalInterface
    interface Visitor {
        boolean visit(XMLStreamReader element) throws XMLStreamException, IOException;
    }

    /** A part that another refers to. The kind is the end of its type, which strict files spell differently before. */
    record Link(String id, String kind, String part) {}

    private final Source source;
    private final ZipFile zip;
    private final Map<String, ZipEntry> entries = new HashMap<>();
    private final long limit;
    private final IProgressMonitor monitor;

    Parts(Source source, Path file, IProgressMonitor monitor) throws IOException {
        this.source = source;
        this.monitor = monitor;
        limit = Sheets.unpackedLimit(Files.size(file));
        // Any bytes are a name in this encoding, and the parts that matter have ASCII names.
        zip = new ZipFile(file.toFile(), StandardCharsets.ISO_8859_1);
        zip.stream().map(ZipEntry.class::cast).forEach(entry -> entries.put(key(entry.getName()), entry));
    }

    private static String key(String name) {
        return name.replace('\\', '/').replaceFirst("^/", "").toLowerCase(Locale.ROOT);
    }

    boolean has(String part) {
        return entries.containsKey(key(part));
    }

    /** The parts that a part refers to; with an empty name, those of the archive itself. */
    List<Link> links(String part) throws IOException {
        String folder = part.substring(0, part.lastIndexOf('/') + 1);
        List<Link> links = new ArrayList<>();
        keep(folder + "_rels/" + part.substring(folder.length()) + ".rels", element -> {
            if (element.getLocalName().equals("Relationship")) {
                String type = attribute(element, "Type");
                String target = attribute(element, "Target").replace('\\', '/');
                links.add(new Link(
                        attribute(element, "Id"),
                        type.substring(type.lastIndexOf('/') + 1),
                        (target.startsWith("/") ? target : folder + target)
                                .replaceAll("[^/]+/\\.\\./|(?<![^/])\\./", "")));
            }
            return true;
        });
        return links;
    }

    /** An attribute in any namespace; empty if it is absent. */
    static String attribute(XMLStreamReader element, String name) {
        for (int i = 0; i < element.getAttributeCount(); i++) {
            if (element.getAttributeLocalName(i).equals(name)) {
                return element.getAttributeValue(i);
            }
        }
        return "";
    }

    /** Reads a part whose content stays in the heap, if the archive has it. */
    void keep(String part, Visitor visitor) throws IOException {
        if (has(part)) {
            read(part, Runtime.getRuntime().maxMemory() / HEAP_PER_KEPT_BYTE, visitor);
        }
    }

    /** Reads a part that must be there. */
    void stream(String part, Visitor visitor) throws IOException {
        read(part, limit, visitor);
    }

    private void read(String part, long affordable, Visitor visitor) throws IOException {
        ZipEntry entry = entries.get(key(part));
        if (entry == null) {
            throw new Damage();
        }
        if (entry.getSize() > limit) {
            throw Sheets.unpacksTooLarge(source);
        }
        if (entry.getSize() > affordable) {
            throw ExcelImporter.outgrowsTheHeap(source);
        }
        XMLInputFactory factory = new com.fasterxml.aalto.stax.InputFactoryImpl();
        factory.setProperty(XMLInputFactory.SUPPORT_DTD, false);
        try (InputStream in = new Guard(entry)) {
            XMLStreamReader xml = factory.createXMLStreamReader(in);
            boolean more = true;
            while (more && xml.hasNext()) {
                more = xml.next() != XMLStreamConstants.START_ELEMENT || visitor.visit(xml);
            }
        } catch (XMLStreamException | com.fasterxml.aalto.UncheckedStreamException | NumberFormatException e) {
            throw new Damage(e);
        }
    }

    @Override
    public void close() throws IOException {
        zip.close();
    }

    /** The archive's own figures could lie, so the bytes are counted and summed as they come. */
    private final class Guard extends CheckedInputStream {
        private final ZipEntry entry;
        private long size;
        private long sinceTag;

        Guard(ZipEntry entry) throws IOException {
            super(zip.getInputStream(entry), new CRC32());
            this.entry = entry;
        }

        @Override
        @NonNullByDefault({})
        public int read(byte[] buffer, int offset, int length) throws IOException {
            Watchdog.check(monitor);
            int read = super.read(buffer, offset, length);
            size += Math.max(0, read);
            if (size > entry.getSize() || read < 0 && getChecksum().getValue() != entry.getCrc()) {
                throw new Damage();
            }
            for (int i = offset; i < offset + read; i++) {
                sinceTag = buffer[i] == '<' ? 0 : sinceTag + 1;
            }
            if (sinceTag > LONGEST_TEXT) {
                throw ExcelImporter.cellTooLong(source);
            }
            return read;
        }
    }
}
