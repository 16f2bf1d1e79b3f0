package org.chartwright.exporter.office;

import java.util.Arrays;
import java.util.stream.IntStream;
import org.apache.poi.sl.usermodel.TableCell;
import org.apache.poi.sl.usermodel.TextParagraph;
import org.apache.poi.sl.usermodel.VerticalAlignment;
import org.apache.poi.util.Units;
import org.apache.poi.xslf.usermodel.XSLFTable;
import org.apache.poi.xslf.usermodel.XSLFTableCell;
import org.apache.poi.xslf.usermodel.XSLFTableRow;
import org.chartwright.chart.Chart;
import org.chartwright.chart.Tabulation;
import org.chartwright.scene.Bounds;
import org.chartwright.scene.Rgb;
import org.chartwright.scene.Theme;
import org.chartwright.scene.Typeface;
import org.openxmlformats.schemas.drawingml.x2006.main.CTTableCell;
import org.openxmlformats.schemas.drawingml.x2006.main.CTTableCellProperties;

/** A table of PowerPoint's own. */
record SlideTable(SlidePen pen, Tabulation table) {
    private static final double TIGHTEST_LINE = 17.5;
    private static final double LOOSEST_LINE = 30;
    private static final double NARROWEST_COLUMN = 44;
    private static final double PADDING = 6;
    private static final double INDENT = 12;
    private static final double WIDEST_LABEL = 260;
    private static final double WIDEST_SPACING = 110;

    /** As many of a chart's lines and columns as have room. */
    static Tabulation fitting(Chart chart, Bounds room) {
        int lines = (int) (room.height() / TIGHTEST_LINE);
        Tabulation table =
                chart.tabulate(lines, (int) (room.width() / NARROWEST_COLUMN)).orElseThrow();
        for (int columns = table.columns() - 2;
                columns > 1 && Arrays.stream(widths(table)).sum() > room.width();
                columns--) {
            table = chart.tabulate(lines, columns).orElseThrow();
        }
        return table;
    }

    private static double[] widths(Tabulation table) {
        return IntStream.range(0, table.columns())
                .mapToDouble(c -> 2 * PADDING
                        + Math.min(
                                WIDEST_LABEL,
                                table.lines().stream()
                                        .mapToDouble(line -> face(line)
                                                        .width(line.cells()
                                                                .get(c)
                                                                .text())
                                                + indent(line, c))
                                        .max()
                                        .orElse(0)))
                .toArray();
    }

    private static Typeface face(Tabulation.Line line) {
        return new Typeface(12, line.kind() != Tabulation.Kind.DATA && line.kind() != Tabulation.Kind.DETAIL);
    }

    private static double indent(Tabulation.Line line, int column) {
        return column == 0 && line.kind() == Tabulation.Kind.DETAIL ? INDENT : 0;
    }

    void draw(Bounds room) {
        double[] widths = widths(table);
        double needed = Arrays.stream(widths).sum();
        double spacing = Math.max(0, Math.min(WIDEST_SPACING, (room.width() - needed) / widths.length));
        double step = Math.max(
                TIGHTEST_LINE,
                Math.min(LOOSEST_LINE, room.height() / table.lines().size()));
        XSLFTable shape = pen.slide().createTable();
        shape.getCTTable().getTblPr().setFirstRow(true);
        for (int l = 0; l < table.lines().size(); l++) {
            XSLFTableRow row = shape.addRow();
            row.setHeight(pen.scale() * step);
            for (int c = 0; c < widths.length; c++) {
                cell(row.addCell(), l, c);
            }
        }
        IntStream.range(0, widths.length)
                .forEach(c -> shape.setColumnWidth(
                        c, pen.scale() * (widths[c] * Math.min(1, room.width() / needed) + spacing)));
        shape.setAnchor(pen.place(new Bounds(
                room.x(),
                room.y(),
                Math.min(room.width(), needed + spacing * widths.length),
                step * table.lines().size())));
    }

    private void cell(XSLFTableCell shape, int index, int column) {
        Tabulation.Line line = table.lines().get(index);
        Tabulation.Cell cell = line.cells().get(column);
        Rgb ink = line.kind() == Tabulation.Kind.HEADER
                ? Theme.LIGHT.muted()
                : cell.shade().map(SlidePen::inkOn).orElse(Theme.LIGHT.ink());
        // An empty cell would take the design's large size, and make its line taller.
        pen.write(
                shape,
                column == 0 ? TextParagraph.TextAlign.LEFT : TextParagraph.TextAlign.RIGHT,
                new SlidePen.Words(cell.text().isEmpty() ? " " : cell.text(), face(line), ink));
        shape.setVerticalAlignment(VerticalAlignment.MIDDLE);
        CTTableCell xml = (CTTableCell) shape.getXmlObject();
        // The schema demands these properties, and POI leaves them out of a cell.
        if (xml.getTxBody().getBodyPr() == null) {
            xml.getTxBody().addNewBodyPr();
        }
        CTTableCellProperties margins = xml.getTcPr();
        margins.setMarL(Units.toEMU(pen.scale() * indent(line, column)));
        margins.setMarR(Units.toEMU(pen.scale() * PADDING));
        margins.setMarT(0);
        margins.setMarB(0);
        rule(shape, TableCell.BorderEdge.top, index);
        rule(shape, TableCell.BorderEdge.bottom, index + 1);
        cell.shade().ifPresent(shade -> shape.setFillColor(Poi.colour(shade)));
    }

    /** The rule over a line, which is strong under the header and over the totals. */
    private void rule(XSLFTableCell shape, TableCell.BorderEdge edge, int under) {
        if (under > 0
                && under < table.lines().size()
                && table.lines().get(under).kind() != Tabulation.Kind.HEADER) {
            boolean strong = table.lines().get(under - 1).kind() == Tabulation.Kind.HEADER
                    || table.lines().get(under).kind() == Tabulation.Kind.TOTAL;
            shape.setBorderColor(edge, Poi.colour(pen.shown(strong ? Theme.LIGHT.muted() : Theme.LIGHT.grid())));
            shape.setBorderWidth(edge, 0.75);
        }
    }
}
