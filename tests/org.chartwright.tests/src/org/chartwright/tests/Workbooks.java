package org.chartwright.tests;

import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.charset.StandardCharsets;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.function.Function;
import java.util.function.IntFunction;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import java.util.zip.ZipEntry;
import java.util.zip.ZipOutputStream;

/**
 * Writes .xlsx files by hand, as ECMA-376 lays them out and with what Excel adds: shared strings, styles with named and
 * conditional formats, and the zip field 0xA220.
 */
final class Workbooks {
    static final String MAIN = "http://schemas.openxmlformats.org/spreadsheetml/2006/main";
    static final String RELATIONS = "http://schemas.openxmlformats.org/officeDocument/2006/relationships";

    /** The field's id and length, its signature 0xA028, its padding's first length, and the padding. */
    private static final byte[] GROWTH_HINT = {0x20, (byte) 0xA2, 8, 0, 0x28, (byte) 0xA0, 4, 0, 0, 0, 0, 0};

    private static final Pattern STRING = Pattern.compile("\\{\\{(.*?)}}", Pattern.DOTALL);
    private static final Pattern FORMAT = Pattern.compile("\\{format (.*?)}");

    private Workbooks() {}

    /**
     * A row of cells: "text", "=number", "=number@format" with a built-in id or a code, the runs of a shared string if
     * it starts with an element, or else raw XML after the reference.
     */
    static String row(int number, String... cells) {
        StringBuilder xml = new StringBuilder("<row r=\"" + number + "\" spans=\"1:" + cells.length + "\">");
        for (int i = 0; i < cells.length; i++) {
            String cell = cells[i];
            String body = cell.startsWith("=")
                    ? " s=\"{format " + (cell + "@0").split("@")[1] + "}\"><v>"
                            + cell.substring(1).split("@")[0] + "</v>"
                    : cell.indexOf('<') > 0
                            ? cell
                            : " t=\"s\"><v>{{" + (cell.startsWith("<") ? cell : "<t>" + cell + "</t>") + "}}</v>";
            xml.append(cell.isEmpty() ? "" : "<c r=\"" + (char) ('A' + i) + number + "\"" + body + "</c>");
        }
        return xml + "</row>";
    }

    /** A workbook of sheets named S1, S2 and so on; each is its rows, and perhaps merged ranges after a bar. */
    static byte[] of(boolean from1904, String... sheets) {
        return zip(parts(from1904, sheets));
    }

    static Map<String, String> parts(boolean from1904, String... sheets) {
        Function<IntFunction<String>, String> each =
                part -> IntStream.rangeClosed(1, sheets.length).mapToObj(part).collect(Collectors.joining());
        String space = " xmlns=\"" + MAIN + "\"";
        Map<String, String> parts = new TreeMap<>();
        List<String> strings = new ArrayList<>();
        List<String> formats = new ArrayList<>(List.of("0"));
        for (int i = 0; i < sheets.length; i++) {
            String[] sheet = sheets[i].split("\\|");
            parts.put(
                    "xl/worksheets/sheet" + (i + 1) + ".xml",
                    "<worksheet" + space + "><sheetData>"
                            + numbered(numbered(sheet[0], STRING, strings), FORMAT, formats)
                            + "</sheetData><mergeCells>"
                            + Stream.of(sheet)
                                    .skip(1)
                                    .map(range -> "<mergeCell ref=\"" + range + "\"/>")
                                    .collect(Collectors.joining())
                            + "</mergeCells></worksheet>");
        }
        parts.put(
                "[Content_Types].xml",
                "<Types xmlns=\"http://schemas.openxmlformats.org/package/2006/content-types\"/>");
        parts.put("_rels/.rels", links(link("rId1", "officeDocument", "xl/workbook.xml")));
        parts.put(
                "xl/workbook.xml",
                "<workbook" + space + " xmlns:r=\"" + RELATIONS + "\"><workbookPr date1904=\"" + (from1904 ? 1 : 0)
                        + "\"/><sheets>"
                        + each.apply(i -> "<sheet name=\"S" + i + "\" sheetId=\"" + i + "\" r:id=\"rId" + i + "\"/>")
                        + "</sheets></workbook>");
        parts.put(
                "xl/_rels/workbook.xml.rels",
                links(each.apply(i -> link("rId" + i, "worksheet", "worksheets/sheet" + i + ".xml"))
                        + link("s", "sharedStrings", "sharedStrings.xml")
                        + link("f", "styles", "styles.xml")));
        parts.put(
                "xl/sharedStrings.xml",
                strings.stream()
                        .map(runs -> "<si>" + runs + "</si>")
                        .collect(Collectors.joining("", "<sst" + space + ">", "</sst>")));
        parts.put("xl/styles.xml", "<styleSheet" + space + ">" + styles(formats) + "</styleSheet>");
        return parts;
    }

    /** Replaces each match by its place in a list. */
    private static String numbered(String xml, Pattern pattern, List<String> list) {
        return pattern.matcher(xml).replaceAll(match -> {
            if (!list.contains(match.group(1))) {
                list.add(match.group(1));
            }
            return String.valueOf(list.indexOf(match.group(1)));
        });
    }

    /** The conditional format takes the first custom id once more, as Excel lets it. */
    private static String styles(List<String> formats) {
        StringBuilder codes = new StringBuilder();
        StringBuilder cells = new StringBuilder();
        int custom = 164;
        for (String format : formats) {
            boolean builtIn = format.matches("0|[1-9]\\d?");
            codes.append(
                    builtIn
                            ? ""
                            : "<numFmt numFmtId=\"" + custom + "\" formatCode=\"" + format.replace("\"", "&quot;")
                                    + "\"/>");
            cells.append("<xf numFmtId=\"" + (builtIn ? format : String.valueOf(custom++)) + "\"><alignment/></xf>");
        }
        return "<numFmts>" + codes + "</numFmts><cellStyleXfs><xf numFmtId=\"9\"/></cellStyleXfs><cellXfs>" + cells
                + "</cellXfs><dxfs><dxf><numFmt numFmtId=\"164\" formatCode=\"0.0%\"/></dxf></dxfs>";
    }

    static String link(String id, String kind, String target) {
        return "<Relationship Id=\"" + id + "\" Type=\"" + RELATIONS + "/" + kind + "\" Target=\"" + target + "\"/>";
    }

    static String links(String links) {
        return "<Relationships xmlns=\"http://schemas.openxmlformats.org/package/2006/relationships\">" + links
                + "</Relationships>";
    }

    static byte[] zip(Map<String, String> parts) {
        ByteArrayOutputStream bytes = new ByteArrayOutputStream();
        try (ZipOutputStream zip = new ZipOutputStream(bytes)) {
            for (Map.Entry<String, String> part : parts.entrySet()) {
                ZipEntry entry = new ZipEntry(part.getKey());
                entry.setExtra(GROWTH_HINT);
                zip.putNextEntry(entry);
                zip.write(part.getValue().getBytes(StandardCharsets.UTF_8));
            }
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
        return bytes.toByteArray();
    }
}
