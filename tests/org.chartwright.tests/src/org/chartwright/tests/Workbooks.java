package org.chartwright.tests;

import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.charset.StandardCharsets;
import java.util.Map;
import java.util.TreeMap;
import java.util.function.Function;
import java.util.function.IntFunction;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import java.util.zip.ZipEntry;
import java.util.zip.ZipOutputStream;

/** Writes .xlsx files by hand, as ECMA-376 lays them out, so that the reader is not tested against its own library. */
final class Workbooks {
    private static final String MAIN = " xmlns=\"http://schemas.openxmlformats.org/spreadsheetml/2006/main\"";
    private static final String RELATIONS = "http://schemas.openxmlformats.org/officeDocument/2006/relationships";

    private Workbooks() {}

    /**
     * A row of cells: "text", "=number", "=number@style", or raw XML after the reference. The styles are 1 for a date,
     * 2 for percent, 3 for euros and 4 for a date and time.
     */
    static String row(int number, String... cells) {
        StringBuilder xml = new StringBuilder("<row r=\"" + number + "\">");
        for (int i = 0; i < cells.length; i++) {
            String cell = cells[i];
            String body = cell.startsWith("=")
                    ? " s=\"" + (cell + "@0").split("@")[1] + "\"><v>"
                            + cell.substring(1).split("@")[0] + "</v>"
                    : cell.contains("<") ? cell : " t=\"inlineStr\"><is><t>" + cell + "</t></is>";
            xml.append(cell.isEmpty() ? "" : "<c r=\"" + (char) ('A' + i) + number + "\"" + body + "</c>");
        }
        return xml + "</row>";
    }

    /** A workbook of sheets named S1, S2 and so on; each is its rows, and perhaps merged ranges after a bar. */
    static byte[] of(boolean from1904, String... sheets) {
        Function<IntFunction<String>, String> each =
                part -> IntStream.rangeClosed(1, sheets.length).mapToObj(part).collect(Collectors.joining());
        String type = "application/vnd.openxmlformats-officedocument.spreadsheetml.";
        Map<String, String> parts = new TreeMap<>();
        parts.put(
                "[Content_Types].xml",
                "<Types xmlns=\"http://schemas.openxmlformats.org/package/2006/content-types\"><Override PartName=\"/xl/workbook.xml\" ContentType=\""
                        + type + "sheet.main+xml\"/><Override PartName=\"/xl/styles.xml\" ContentType=\"" + type
                        + "styles+xml\"/></Types>");
        parts.put(
                "xl/workbook.xml",
                "<workbook" + MAIN + " xmlns:r=\"" + RELATIONS + "\"><workbookPr date1904=\"" + (from1904 ? 1 : 0)
                        + "\"/><sheets>"
                        + each.apply(i -> "<sheet name=\"S" + i + "\" sheetId=\"" + i + "\" r:id=\"rId" + i + "\"/>")
                        + "</sheets></workbook>");
        parts.put(
                "xl/_rels/workbook.xml.rels",
                "<Relationships xmlns=\"http://schemas.openxmlformats.org/package/2006/relationships\">"
                        + each.apply(i -> "<Relationship Id=\"rId" + i + "\" Type=\"" + RELATIONS
                                + "/worksheet\" Target=\"worksheets/sheet" + i + ".xml\"/>")
                        + "</Relationships>");
        parts.put(
                "xl/styles.xml",
                "<styleSheet" + MAIN
                        + "><numFmts><numFmt numFmtId=\"164\" formatCode=\"#,##0.00 [$€-407]\"/><numFmt numFmtId=\"165\" formatCode=\"yyyy\\-mm\\-dd hh:mm\"/></numFmts><cellXfs>"
                        + Stream.of(0, 14, 10, 164, 165)
                                .map(id -> "<xf numFmtId=\"" + id + "\"/>")
                                .collect(Collectors.joining())
                        + "</cellXfs></styleSheet>");
        for (int i = 0; i < sheets.length; i++) {
            String[] sheet = sheets[i].split("\\|");
            parts.put(
                    "xl/worksheets/sheet" + (i + 1) + ".xml",
                    "<worksheet" + MAIN + "><sheetData>" + sheet[0] + "</sheetData><mergeCells>"
                            + Stream.of(sheet)
                                    .skip(1)
                                    .map(range -> "<mergeCell ref=\"" + range + "\"/>")
                                    .collect(Collectors.joining())
                            + "</mergeCells></worksheet>");
        }
        ByteArrayOutputStream bytes = new ByteArrayOutputStream();
        try (ZipOutputStream zip = new ZipOutputStream(bytes)) {
            for (Map.Entry<String, String> part : parts.entrySet()) {
                zip.putNextEntry(new ZipEntry(part.getKey()));
                zip.write(part.getValue().getBytes(StandardCharsets.UTF_8));
            }
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
        return bytes.toByteArray();
    }
}
