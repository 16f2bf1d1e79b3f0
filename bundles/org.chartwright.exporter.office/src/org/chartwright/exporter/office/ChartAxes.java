package org.chartwright.exporter.office;

import static org.chartwright.exporter.office.ChartXml.element;
import static org.chartwright.exporter.office.ChartXml.value;

import java.util.Arrays;
import java.util.DoubleSummaryStatistics;
import java.util.List;
import java.util.Optional;
import org.chartwright.chart.Binding;
import org.chartwright.chart.References;
import org.chartwright.chart.Tabulation;
import org.chartwright.data.Formats;
import org.chartwright.data.TimeUnit;
import org.chartwright.scene.Bounds;
import org.chartwright.scene.Theme;
import org.chartwright.scene.Typeface;

/** The two axes of a chart on a slide, and how its numbers are written. */
record ChartAxes(ChartXml xml, Plotted plotted, Bounds box) {
    static final String IDS = value("axId", 1) + value("axId", 2);

    private static final double ROOM_FOR_A_TICK = 14;
    private static final int DAYS_IN_A_WEEK = 7;

    String both() {
        return switch (plotted.form()) {
            case PIE -> "";
            case SCATTER ->
                numbers(
                                1,
                                plotted.across(),
                                plotted.categories().stream()
                                        .mapToDouble(cell -> (Double) cell.value())
                                        .summaryStatistics(),
                                true,
                                plotted.across().isLog())
                        + values();
            default -> categories() + values();
        };
    }

    DoubleSummaryStatistics range() {
        return plotted.series().stream()
                .flatMapToDouble(own -> Arrays.stream(own.values()))
                .filter(Double::isFinite)
                .summaryStatistics();
    }

    private String values() {
        return numbers(2, plotted.up(), range(), plotted.form() == Plotted.Form.BARS, plotted.log());
    }

    /** @param digits how many significant ones the largest number keeps */
    String format(Binding value, DoubleSummaryStatistics range, int digits) {
        if (value == plotted.up() && !plotted.chart().common("format").isEmpty()) {
            return Tabulation.format(plotted.chart().common("format"), value.unit());
        }
        double largest = Math.max(-range.getMin(), range.getMax());
        int thousands = largest < 1e4 ? 0 : largest < 1e6 ? 1 : largest < 1e9 ? 2 : 3;
        int decimals = largest <= 0 || thousands == 0 && (value.countsRows() && !value.isCalculated())
                ? 0
                : Math.max(0, digits - 1 - Formats.magnitude(largest) + 3 * thousands);
        String sign =
                value.unit().equals("%") || Formats.withUnit("", value.unit()).length() != 1
                        ? ""
                        : "\"" + value.unit() + "\"";
        String number = "#,##0" + (decimals > 0 ? "." + "0".repeat(decimals) : "") + ",".repeat(thousands)
                + List.of("", "\"k\"", "\"M\"", "\"B\"").get(thousands)
                + (value.unit().equals("%") ? "\"%\"" : "");
        String code = Formats.withUnit("1", value.unit()).startsWith("1") ? number + sign : sign + number;
        return code + ";-" + code + ";0";
    }

    private String title(boolean horizontal, String usual) {
        String own = plotted.chart().common(horizontal ? "x-title" : "y-title");
        return xml.title(own.isEmpty() ? usual : own);
    }

    private String numbers(int id, Binding binding, DoubleSummaryStatistics range, boolean horizontal, boolean log) {
        boolean percent = plotted.chart().showsShares();
        Optional<List<Double>> chosen = References.range(plotted.chart(), horizontal ? "x" : "y", Optional.of(binding))
                .map(ends -> ends.stream().map(end -> percent ? end / 100 : end).toList());
        boolean fromZero = !log
                && range.getMin() >= 0
                && plotted.form() != Plotted.Form.SCATTER
                && (plotted.form() != Plotted.Form.LINES || range.getMin() < 0.6 * range.getMax());
        // Left to itself, PowerPoint starts bars above zero where they are nearly level, and dots at zero where they
        // are far from it.
        double step = Formats.power(Formats.magnitude(Math.max(1e-12, (range.getMax() - range.getMin()) / 2)));
        double least = log
                ? Formats.power(Formats.magnitude(range.getMin()))
                : fromZero
                        ? 0
                        : range.getMin() > 0 && range.getMax() > range.getMin()
                                ? Math.floor(range.getMin() / step) * step
                                : Double.NaN;
        boolean belowZero =
                range.getMax() < 0 && plotted.form() != Plotted.Form.SCATTER && plotted.form() != Plotted.Form.LINES;
        String ends = chosen.map(own -> value("max", own.get(1)) + value("min", own.get(0)))
                .orElse(belowZero ? value("max", 0) : Double.isNaN(least) ? "" : value("min", least));
        double span = fromZero ? range.getMax() : range.getMax() - range.getMin();
        int digits = span > 0
                ? 1
                        + Math.max(
                                0,
                                Formats.magnitude(Math.max(-range.getMin(), range.getMax()))
                                        - Formats.magnitude(span / 6))
                : 2;
        return element(
                "valAx",
                value("axId", id),
                element("scaling", log ? value("logBase", 10) : "", value("orientation", "minMax"), ends),
                value("delete", false),
                value("axPos", horizontal ? "b" : "l"),
                element("majorGridlines", element("spPr", xml.line(Theme.LIGHT.grid(), 1, false))),
                title(
                        horizontal,
                        percent ? "Share of " + binding.phrase() : binding.title() + (log ? ", log scale" : "")),
                ChartXml.format(percent ? "0%" : log ? "General" : format(binding, range, digits)),
                value("majorTickMark", "none"),
                value("minorTickMark", "none"),
                value("tickLblPos", plotted.form() == Plotted.Form.BARS ? "nextTo" : "low"),
                element("spPr", ChartXml.NO_LINE),
                xml.look(Theme.LIGHT.muted(), true),
                value("crossAx", 3 - id),
                value(
                        "crosses",
                        plotted.form() == Plotted.Form.BARS
                                ? "max"
                                : plotted.form() == Plotted.Form.SCATTER ? "min" : "autoZero"),
                value(
                        "crossBetween",
                        plotted.form() == Plotted.Form.AREAS || plotted.form() == Plotted.Form.SCATTER
                                ? "midCat"
                                : "between"));
    }

    /** Lying bars are listed from the top. Labels of a sequence are thinned out, and not slanted. */
    private String categories() {
        boolean lying = plotted.form() == Plotted.Form.BARS;
        double widest = plotted.categories().stream()
                        .mapToDouble(cell -> Typeface.LABEL.width(cell.text()))
                        .max()
                        .orElse(0)
                + ROOM_FOR_A_TICK;
        int skip = lying || !plotted.across().isOrdered()
                ? 1
                : (int) Math.ceil(plotted.categories().size() * widest / (0.85 * box.width()));
        String common = value("axId", 1)
                + element("scaling", value("orientation", lying ? "maxMin" : "minMax"))
                + value("delete", false)
                + value("axPos", lying ? "l" : "b")
                + title(!lying, plotted.across().bandTitle())
                + ChartXml.format(
                        !plotted.dated()
                                ? "General"
                                : plotted.across().timeUnit() == TimeUnit.YEAR
                                        ? "yyyy"
                                        : plotted.across().timeUnit().compareTo(TimeUnit.MONTH) >= 0
                                                ? "mmm yyyy"
                                                : "d mmm yyyy")
                + value("majorTickMark", "none")
                + value("minorTickMark", "none")
                + value("tickLblPos", "low")
                + element("spPr", xml.line(Theme.LIGHT.context(), 1, false))
                + xml.look(
                        lying || !plotted.across().isTime() ? Theme.LIGHT.ink() : Theme.LIGHT.muted(),
                        skip <= 1 || plotted.dated() && !plotted.uneven())
                + value("crossAx", 2)
                + value("crosses", "autoZero")
                + value("auto", false);
        String unit = plotted.dated() && !plotted.uneven() && plotted.across().timeUnit() == TimeUnit.MONTH
                ? "months"
                : "days";
        return plotted.dated()
                ? element(
                        "dateAx",
                        common,
                        value("baseTimeUnit", unit),
                        plotted.uneven()
                                ? ""
                                : value(
                                                "majorUnit",
                                                Math.max(1, skip)
                                                        * (plotted.across().timeUnit() == TimeUnit.WEEK
                                                                ? DAYS_IN_A_WEEK
                                                                : 1))
                                        + value("majorTimeUnit", unit))
                : element("catAx", common, value("tickLblSkip", Math.max(1, skip)), value("noMultiLvlLbl", true));
    }
}
