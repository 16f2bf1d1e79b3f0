package org.chartwright.exporter.office;

import static org.chartwright.exporter.office.ChartXml.element;
import static org.chartwright.exporter.office.ChartXml.fill;
import static org.chartwright.exporter.office.ChartXml.value;

import java.awt.geom.Rectangle2D;
import java.util.function.IntFunction;
import java.util.function.IntPredicate;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.apache.poi.util.Units;
import org.apache.poi.xslf.usermodel.XSLFChart;
import org.apache.poi.xssf.usermodel.XSSFWorkbook;
import org.apache.xmlbeans.XmlException;
import org.chartwright.chart.Tabulation;
import org.chartwright.data.Formats;
import org.chartwright.scene.Bounds;
import org.chartwright.scene.Rgb;
import org.chartwright.scene.Theme;
import org.chartwright.scene.Typeface;
import org.openxmlformats.schemas.drawingml.x2006.chart.ChartSpaceDocument;

/** A chart of PowerPoint's own, with its numbers in a workbook that Edit Data opens. */
final class SlideChart {
    private static final String NAMESPACES =
            " xmlns:c=\"http://schemas.openxmlformats.org/drawingml/2006/chart\" xmlns:a=\"http://schemas.openxmlformats.org/drawingml/2006/main\"";
    private static final double ROOM_FOR_A_LABEL = 44;
    private static final double ROOM_FOR_A_DOT = 22;
    private static final int MANY_DOTS = 500;

    private final SlidePen pen;
    private final Plotted plotted;
    private final Bounds box;
    private final ChartXml xml;
    private final ChartAxes axes;
    private final Tabulation data;

    SlideChart(SlidePen pen, Plotted plotted, Bounds box) {
        this.pen = pen;
        this.plotted = plotted;
        this.box = box;
        xml = new ChartXml(pen);
        axes = new ChartAxes(xml, plotted, box);
        data = plotted.data();
    }

    void draw() {
        XSLFChart chart = pen.deck().show().createChart(pen.slide());
        String clear = element("spPr", "<a:noFill/>", ChartXml.NO_LINE);
        String legend = plotted.series().size() < 2
                ? ""
                : element(
                        "legend", value("legendPos", "t"), value("overlay", false), xml.look(Theme.LIGHT.ink(), false));
        try {
            chart.getCTChartSpace()
                    .set(ChartSpaceDocument.Factory.parse("<c:chartSpace" + NAMESPACES + ">" + value("date1904", false)
                                    + value("roundedCorners", false)
                                    + element(
                                            "chart",
                                            value("autoTitleDeleted", true),
                                            element("plotArea", "<c:layout/>", plot(), axes.both(), clear),
                                            legend,
                                            value("plotVisOnly", true),
                                            value("dispBlanksAs", plotted.uneven() ? "span" : "gap"))
                                    + clear + "</c:chartSpace>")
                            .getChartSpace());
        } catch (XmlException e) {
            throw new IllegalStateException("A chart was written wrongly", e);
        }
        XSSFWorkbook book = new XSSFWorkbook();
        new CellWriter(book).write(data, book.createSheet(ChartXml.SHEET));
        chart.setWorkbook(book);
        // Unlike other shapes, a chart is placed in English metric units.
        Rectangle2D at = pen.place(box);
        pen.slide()
                .addChart(
                        chart,
                        new Rectangle2D.Double(
                                Units.toEMU(at.getX()),
                                Units.toEMU(at.getY()),
                                Units.toEMU(at.getWidth()),
                                Units.toEMU(at.getHeight())));
    }

    private String plot() {
        String all = value("varyColors", false)
                + IntStream.range(0, plotted.series().size())
                        .mapToObj(this::series)
                        .collect(Collectors.joining());
        String grouping = !plotted.stacked() ? "" : plotted.chart().showsShares() ? "percentStacked" : "stacked";
        return switch (plotted.form()) {
            case COLUMNS, BARS ->
                element(
                        "barChart",
                        value("barDir", plotted.form() == Plotted.Form.BARS ? "bar" : "col"),
                        value("grouping", grouping.isEmpty() ? "clustered" : grouping),
                        all,
                        value(
                                "gapWidth",
                                plotted.across().bins().isPresent()
                                                && plotted.up().countsRows()
                                        ? 4
                                        : 35),
                        plotted.stacked() ? value("overlap", 100) : "",
                        ChartAxes.IDS);
            case LINES ->
                element("lineChart", value("grouping", "standard"), all, value("marker", true), ChartAxes.IDS);
            case AREAS ->
                element("areaChart", value("grouping", grouping.isEmpty() ? "standard" : grouping), all, ChartAxes.IDS);
            case PIE -> element("pieChart", all, value("firstSliceAng", 0));
            case SCATTER -> element("scatterChart", value("scatterStyle", "lineMarker"), all, ChartAxes.IDS);
        };
    }

    private String series(int index) {
        Plotted.Series series = plotted.series().get(index);
        int count = series.values().length;
        boolean scatter = plotted.form() == Plotted.Form.SCATTER;
        int column = index + 1;
        String cells = ChartXml.cells(scatter ? "xVal" : "cat", data, 0, 1, count)
                + ChartXml.cells(scatter ? "yVal" : "val", data, column, 1, count);
        String rest =
                switch (plotted.form()) {
                    case COLUMNS, BARS ->
                        element("spPr", fill(series.colour()))
                                + value("invertIfNegative", false)
                                + points(
                                        count,
                                        p -> !series.colours().get(p).equals(series.colour()),
                                        p -> value("invertIfNegative", false)
                                                + element(
                                                        "spPr",
                                                        fill(series.colours().get(p))))
                                + barLabels(series)
                                + whiskers(series)
                                + cells;
                    case LINES ->
                        element("spPr", xml.line(series.colour(), 2, false))
                                + (box.width() / count >= ROOM_FOR_A_DOT || hasLonePoint(series)
                                        ? dot(series.colour(), 4, 1)
                                        : element("marker", value("symbol", "none")))
                                + points(
                                        count,
                                        series.dotted()::contains,
                                        p -> element("spPr", xml.line(series.colour(), 2, true)))
                                + (plotted.chart().labelsValues(false) ? labels("t", Theme.LIGHT.ink()) : "")
                                + cells
                                + value("smooth", false);
                    case AREAS -> element("spPr", fill(series.colour())) + cells;
                    case PIE ->
                        points(
                                        count,
                                        p -> true,
                                        p -> element(
                                                "spPr",
                                                fill(series.colours().get(p)),
                                                xml.line(Theme.LIGHT.background(), 1, false)))
                                + labels("outEnd", Theme.LIGHT.ink())
                                + cells;
                    case SCATTER ->
                        element("spPr", ChartXml.NO_LINE)
                                + dot(series.colour(), data.lines().size() > MANY_DOTS ? 3 : 5, 0.7)
                                + fit(series)
                                + cells
                                + value("smooth", false);
                };
        return element(
                "ser", value("idx", index), value("order", index), ChartXml.cells("tx", data, column, 0, 1), rest);
    }

    /** Whether a point has no neighbour, and so no line to show it. */
    private boolean hasLonePoint(Plotted.Series series) {
        IntPredicate has = p -> p >= 0 && p < series.values().length && Double.isFinite(series.values()[p]);
        return !plotted.uneven()
                && IntStream.range(0, series.values().length)
                        .anyMatch(p -> has.test(p) && !has.test(p - 1) && !has.test(p + 1));
    }

    private static String points(int count, IntPredicate differs, IntFunction<String> look) {
        return IntStream.range(0, count)
                .filter(differs)
                .mapToObj(p -> element("dPt", value("idx", p), look.apply(p)))
                .collect(Collectors.joining());
    }

    private static String dot(Rgb colour, int size, double opacity) {
        return element(
                "marker",
                value("symbol", "circle"),
                value("size", size),
                element("spPr", fill(colour, opacity), ChartXml.NO_LINE));
    }

    private String whiskers(Plotted.Series series) {
        IntFunction<String> lengths = end -> element(
                "numLit",
                value("ptCount", series.values().length),
                IntStream.range(0, series.values().length)
                        .filter(p -> Double.isFinite(series.whiskers().get(end)[p]))
                        .mapToObj(p -> "<c:pt idx=\"" + p + "\">"
                                + element("v", Formats.plain(series.whiskers().get(end)[p])) + "</c:pt>")
                        .collect(Collectors.joining()));
        return series.whiskers().isEmpty()
                ? ""
                : element(
                        "errBars",
                        value("errBarType", "both"),
                        value("errValType", "cust"),
                        value("noEndCap", true),
                        element("plus", lengths.apply(1)),
                        element("minus", lengths.apply(0)),
                        element("spPr", xml.line(Theme.LIGHT.ink(), 1, false)));
    }

    /** The curve that is straight on the chart's scales. Those of several series would run on past their own dots. */
    private String fit(Plotted.Series series) {
        return !plotted.fitted() || plotted.series().size() > 1
                ? ""
                : element(
                        "trendline",
                        element("spPr", xml.line(series.colour(), 1.5, false)),
                        value(
                                "trendlineType",
                                plotted.log()
                                        ? plotted.across().isLog() ? "power" : "exp"
                                        : plotted.across().isLog() ? "log" : "linear"),
                        value("dispRSqr", false),
                        value("dispEq", false));
    }

    private String barLabels(Plotted.Series series) {
        int bars = series.values().length * plotted.series().size();
        boolean room = plotted.form() == Plotted.Form.BARS
                ? box.height() / bars >= Typeface.LABEL.lineHeight()
                : box.width() / bars >= ROOM_FOR_A_LABEL;
        return !plotted.chart()
                        .labelsValues(
                                room && !plotted.stacked() && series.whiskers().isEmpty())
                ? ""
                : plotted.stacked() ? labels("ctr", series.colour().ink()) : labels("outEnd", Theme.LIGHT.ink());
    }

    private String labels(String position, Rgb colour) {
        boolean pie = plotted.form() == Plotted.Form.PIE;
        return element(
                "dLbls",
                ChartXml.format(pie ? "0%" : axes.format(plotted.up(), axes.range(), 3)),
                element("spPr", "<a:noFill/>", ChartXml.NO_LINE),
                xml.look(colour, false),
                value("dLblPos", position),
                value("showLegendKey", false),
                value("showVal", !pie),
                value("showCatName", pie),
                value("showSerName", false),
                value("showPercent", pie),
                value("showBubbleSize", false),
                pie ? element("separator", " ") : "");
    }
}
