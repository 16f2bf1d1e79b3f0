package org.chartwright.exporter.html;

import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.chartwright.chart.Figure;
import org.chartwright.scene.Scene;
import org.chartwright.scene.Svg;

/** What a report opens with: its main findings, and a thumbnail of each chart. */
final class Contents {
    private static final int MAIN = 3;

    private Contents() {}

    static String of(List<Figure> figures) {
        String findings = IntStream.range(0, figures.size())
                .filter(i -> !figures.get(i).finding().isEmpty())
                .limit(MAIN)
                .mapToObj(i -> "<li><a href=\"#chart-" + (i + 1) + "\">"
                        + Svg.escape(figures.get(i).finding()) + "</a></li>\n")
                .collect(Collectors.joining());
        return (findings.isEmpty()
                        ? ""
                        : "<h2 class=\"part\">Main findings</h2>\n<ol class=\"findings\">\n" + findings + "</ol>\n")
                + IntStream.range(0, figures.size())
                        .mapToObj(i -> thumbnail(figures.get(i).scene(), i + 1))
                        .collect(Collectors.joining("", "<nav aria-label=\"Charts\">\n", "</nav>\n"));
    }

    /** It refers to the chart further down, so the page holds each picture once. */
    private static String thumbnail(Scene scene, int number) {
        return "<a href=\"#chart-" + number + "\"><svg aria-hidden=\"true\" viewBox=\"0 0 "
                + Math.round(scene.width() * scene.zoom()) + " "
                + Math.round(scene.height() * scene.zoom()) + "\"><use href=\"#picture-" + number + "\"/></svg>"
                + number + ". "
                + Svg.escape(scene.title()) + "</a>\n";
    }
}
