package org.chartwright.exporter.office;

import java.time.LocalDateTime;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.IntStream;
import org.apache.poi.ss.usermodel.BorderStyle;
import org.apache.poi.ss.usermodel.FillPatternType;
import org.apache.poi.ss.usermodel.HorizontalAlignment;
import org.apache.poi.xssf.usermodel.XSSFCell;
import org.apache.poi.xssf.usermodel.XSSFCellStyle;
import org.apache.poi.xssf.usermodel.XSSFColor;
import org.apache.poi.xssf.usermodel.XSSFFont;
import org.apache.poi.xssf.usermodel.XSSFRow;
import org.apache.poi.xssf.usermodel.XSSFSheet;
import org.apache.poi.xssf.usermodel.XSSFWorkbook;
import org.chartwright.chart.Tabulation;
import org.chartwright.data.Formats;
import org.chartwright.scene.Rgb;

/** Writes tables into the sheets of one workbook, with typed cells. Text stays text, also when its cell is edited. */
final class CellWriter {
    private static final int LONGEST_TEXT = 32_767;
    private static final int WIDEST_COLUMN = 60;
    private static final int CHARACTER = 256;

    /** Excel has no earlier dates, and before this one its calendar is a day out. */
    private static final LocalDateTime FIRST_DATE = LocalDateTime.of(1900, 3, 1, 0, 0);

    private record Look(
            Tabulation.Kind kind,
            String format,
            boolean quoted,
            boolean right,
            boolean indented,
            Optional<Rgb> shade) {}

    private final XSSFWorkbook book;
    private final XSSFFont bold;
    private final Map<Look, XSSFCellStyle> styles = new HashMap<>();

    CellWriter(XSSFWorkbook book) {
        this.book = book;
        bold = book.createFont();
        bold.setBold(true);
        bold.setFamily(book.getFontAt(0).getFamily());
    }

    /** From the first cell on. */
    void write(Tabulation table, XSSFSheet sheet) {
        sheet.setFitToPage(true);
        sheet.getPrintSetup().setFitHeight((short) 0);
        List<Boolean> numeric =
                IntStream.range(0, table.columns()).mapToObj(table::isNumeric).toList();
        for (Tabulation.Line line : table.lines()) {
            XSSFRow row = sheet.createRow(sheet.getPhysicalNumberOfRows());
            for (int c = 0; c < numeric.size(); c++) {
                Tabulation.Cell cell = line.cells().get(c);
                XSSFCell written = row.createCell(c);
                String text = "";
                if (cell.value() instanceof Double number) {
                    written.setCellValue(number);
                } else if (cell.value() instanceof LocalDateTime time && !time.isBefore(FIRST_DATE)) {
                    written.setCellValue(time);
                } else if (!cell.value().equals("")) {
                    text = cell.value() instanceof String own ? own : cell.text();
                    String literal = Poi.literal(text);
                    written.setCellValue(literal.substring(0, Math.min(literal.length(), LONGEST_TEXT)));
                }
                written.setCellStyle(styles.computeIfAbsent(
                        new Look(
                                line.kind(),
                                text.isEmpty() ? cell.format() : "",
                                !Formats.inert(text).equals(text),
                                numeric.get(c),
                                c == 0 && line.kind() == Tabulation.Kind.DETAIL,
                                cell.shade()),
                        this::style));
            }
        }
        for (int c = 0; c < numeric.size(); c++) {
            int column = c;
            sheet.setColumnWidth(
                    c,
                    CHARACTER
                            * Math.min(
                                    WIDEST_COLUMN,
                                    4
                                            + table.lines().stream()
                                                    .map(line -> line.cells().get(column))
                                                    .mapToInt(cell -> Math.max(
                                                            cell.text().length(),
                                                            cell.value() instanceof String
                                                                    ? 0
                                                                    : Math.max(
                                                                            8,
                                                                            cell.format()
                                                                                    .length())))
                                                    .max()
                                                    .orElse(0)));
        }
        sheet.createFreezePane(0, (int) table.lines().stream()
                .filter(line -> line.kind() == Tabulation.Kind.HEADER)
                .count());
    }

    private XSSFCellStyle style(Look look) {
        XSSFCellStyle style = book.createCellStyle();
        if (look.kind != Tabulation.Kind.DATA && look.kind != Tabulation.Kind.DETAIL) {
            style.setFont(bold);
        }
        if (!look.format.isEmpty()) {
            style.setDataFormat(book.createDataFormat().getFormat(look.format));
        }
        style.setQuotePrefixed(look.quoted);
        style.setAlignment(look.right ? HorizontalAlignment.RIGHT : HorizontalAlignment.LEFT);
        style.setIndention((short) (look.indented ? 1 : 0));
        style.setBorderTop(look.kind == Tabulation.Kind.TOTAL ? BorderStyle.THIN : BorderStyle.NONE);
        look.shade.ifPresent(shade -> {
            style.setFillForegroundColor(new XSSFColor(Poi.colour(shade), null));
            style.setFillPattern(FillPatternType.SOLID_FOREGROUND);
        });
        return style;
    }
}
