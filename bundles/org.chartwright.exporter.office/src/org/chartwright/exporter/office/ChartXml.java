package org.chartwright.exporter.office;

import java.time.LocalDateTime;
import java.util.List;
import java.util.Locale;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.apache.poi.ss.usermodel.DateUtil;
import org.apache.poi.util.Units;
import org.chartwright.chart.Tabulation;
import org.chartwright.data.Formats;
import org.chartwright.scene.Rgb;
import org.chartwright.scene.Svg;
import org.chartwright.scene.Theme;
import org.chartwright.scene.Typeface;

/** The small elements of DrawingML's charts (ECMA-376, part 1, 21.2). Elements must come in their schema's order. */
record ChartXml(SlidePen pen) {
    static final String SHEET = "Data";
    static final String NO_LINE = "<a:ln><a:noFill/></a:ln>";

    /** An element whose value is its attribute. */
    static String value(String name, Object value) {
        return "<c:" + name + " val=\"" + (value instanceof Boolean on ? (on ? "1" : "0") : value) + "\"/>";
    }

    static String element(String name, String... content) {
        return "<c:" + name + ">" + String.join("", content) + "</c:" + name + ">";
    }

    static String fill(Rgb colour) {
        return fill(colour, 1);
    }

    static String fill(Rgb colour, double opacity) {
        return "<a:solidFill><a:srgbClr val=\"" + colour.hex().substring(1).toUpperCase(Locale.ROOT) + "\">"
                + (opacity < 1 ? "<a:alpha val=\"" + Math.round(100_000 * opacity) + "\"/>" : "")
                + "</a:srgbClr></a:solidFill>";
    }

    String line(Rgb colour, double width, boolean dotted) {
        return "<a:ln w=\"" + Units.toEMU(pen.scale() * width) + "\">" + fill(pen.shown(colour))
                + (dotted ? "<a:prstDash val=\"sysDot\"/>" : "") + "<a:round/></a:ln>";
    }

    private String letters(String tag, Rgb colour) {
        return "<a:" + tag + " sz=\"" + Math.round(100 * pen.points(Typeface.LABEL)) + "\" b=\"0\">"
                + (pen.isLeftToDesign(colour)
                        ? "<a:solidFill><a:schemeClr val=\"tx1\"/></a:solidFill>"
                        : fill(pen.shown(colour)))
                + (pen.family().isEmpty() ? "" : "<a:latin typeface=\"" + Svg.escape(pen.family()) + "\"/>") + "</a:"
                + tag + ">";
    }

    /** How an element's text looks. */
    String look(Rgb colour, boolean level) {
        return element(
                "txPr",
                "<a:bodyPr" + (level ? " rot=\"0\" vert=\"horz\"" : "") + "/><a:lstStyle/><a:p><a:pPr>"
                        + letters("defRPr", colour) + "</a:pPr></a:p>");
    }

    String title(String text) {
        return text.isEmpty()
                ? ""
                : element(
                        "title",
                        element(
                                "tx",
                                element(
                                        "rich",
                                        "<a:bodyPr/><a:p><a:r>" + letters("rPr", Theme.LIGHT.muted()) + "<a:t>"
                                                + Svg.escape(text) + "</a:t></a:r></a:p>")),
                        value("overlay", false));
    }

    static String format(String code) {
        return "<c:numFmt formatCode=\"" + Svg.escape(code) + "\" sourceLinked=\"0\"/>";
    }

    /** Some cells of a column of the chart's sheet, with a copy of their values. */
    static String cells(String name, Tabulation data, int column, int from, int count) {
        List<Object> values = data.lines().subList(from, from + count).stream()
                .map(line -> line.cells().get(column).value())
                .toList();
        boolean text = values.stream().anyMatch(value -> value instanceof String own && !own.isEmpty()) || from == 0;
        String points = IntStream.range(0, count)
                .filter(i -> !values.get(i).equals(""))
                .mapToObj(i -> "<c:pt idx=\"" + i + "\">"
                        + element(
                                "v",
                                values.get(i) instanceof LocalDateTime time
                                        ? Formats.plain(DateUtil.getExcelDate(time))
                                        : Svg.escape(Poi.literal(values.get(i).toString())))
                        + "</c:pt>")
                .collect(Collectors.joining());
        String range = new org.apache.poi.ss.util.CellRangeAddress(from, from + count - 1, column, column)
                .formatAsString(SHEET, true);
        return element(
                name,
                element(
                        text ? "strRef" : "numRef",
                        element("f", range),
                        element(
                                text ? "strCache" : "numCache",
                                text
                                        ? ""
                                        : element(
                                                "formatCode",
                                                values.get(0) instanceof LocalDateTime ? "yyyy-mm-dd" : "General"),
                                value("ptCount", count),
                                points)));
    }
}
