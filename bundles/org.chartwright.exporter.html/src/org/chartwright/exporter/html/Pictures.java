package org.chartwright.exporter.html;

import java.nio.charset.StandardCharsets;
import java.util.Base64;
import java.util.List;
import java.util.stream.IntStream;
import org.chartwright.chart.Figure;
import org.chartwright.chart.Tabulation;
import org.chartwright.core.Ids;
import org.chartwright.data.Formats;
import org.chartwright.scene.Scene;
import org.chartwright.scene.Size;
import org.chartwright.scene.Svg;

/** A chart as a picture with tooltips, as it fits a phone, and as its numbers. */
final class Pictures {
    /** A phone gets each chart laid out again, since shrinking it would make its text too small. */
    private static final Size PHONE = new Size(400, 440);

    private static final int MOST_LINES = 500;

    private Pictures() {}

    /** @param id by which other parts of the page refer to it */
    static String of(Figure figure, String id, String font) {
        String svg = Svg.of(figure.scene()).replaceFirst("<svg ", "<svg id=\"" + id + "\" ");
        if (figure.scene().width() <= PHONE.width()) {
            return "<figure class=\"narrow\">\n" + svg + "</figure>\n";
        }
        String phone = figure.chart()
                .tabulate(MOST_LINES, MOST_LINES)
                .map(table ->
                        "<div class=\"phone\"><b>" + Svg.escape(figure.scene().title()) + "</b><p>"
                                + Svg.escape(figure.subtitle()) + "</p>" + table(table) + "<small>"
                                + Svg.escape(String.join(" ", figure.chart().footnotes())) + "</small></div>")
                .orElseGet(() -> "<img class=\"phone\" alt=\""
                        + Svg.escape(figure.scene().description()) + "\" src=\""
                        + url(figure.chart()
                                .layOut(PHONE, figure.finding())
                                .inFont(font)
                                .withoutData()) + "\">");
        return "<figure>\n" + svg + phone + "\n</figure>\n";
    }

    static String url(Scene scene) {
        return "data:image/svg+xml;base64,"
                + Base64.getEncoder().encodeToString(Svg.of(scene).getBytes(StandardCharsets.UTF_8));
    }

    /** A table that opens on a click. */
    static String numbers(Figure figure, String summary) {
        Tabulation table = figure.numbers();
        return table.columns() == 0
                ? ""
                : "<details class=\"numbers\"><summary>" + Svg.escape(summary) + "</summary>\n" + table(table)
                        + "</details>\n";
    }

    private static String table(Tabulation table) {
        List<Boolean> numeric =
                IntStream.range(0, table.columns()).mapToObj(table::isNumeric).toList();
        StringBuilder html = new StringBuilder("<div class=\"scrolls\" tabindex=\"0\"><table>\n");
        table.lines().stream().limit(MOST_LINES + 1).forEach(line -> {
            html.append(line.kind() == Tabulation.Kind.DATA ? "<tr>" : "<tr class=\"" + Ids.of(line.kind()) + "\">");
            for (int c = 0; c < numeric.size(); c++) {
                String scope = line.kind() == Tabulation.Kind.HEADER ? "col" : c == 0 && !numeric.get(0) ? "row" : "";
                html.append(scope.isEmpty() ? "<td" : "<th scope=\"" + scope + "\"")
                        .append(numeric.get(c) ? " class=\"number\">" : ">")
                        .append(Svg.escape(line.cells().get(c).text()))
                        .append(scope.isEmpty() ? "</td>" : "</th>");
            }
            html.append("</tr>\n");
        });
        int more = table.lines().size() - MOST_LINES - 1;
        return html + "</table></div>\n"
                + (more > 0
                        ? "<p>" + Formats.count(more, "further line")
                                + " are left out here. An Excel export has more.</p>\n"
                        : "");
    }
}
