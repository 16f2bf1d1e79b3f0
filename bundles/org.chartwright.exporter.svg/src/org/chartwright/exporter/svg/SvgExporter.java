package org.chartwright.exporter.svg;

import java.io.IOException;
import java.io.OutputStream;
import java.nio.charset.StandardCharsets;
import java.util.Locale;
import java.util.stream.Collectors;
import org.chartwright.chart.Exporter;
import org.chartwright.chart.Report;
import org.chartwright.scene.Svg;

/** SVG with real text and a tooltip on every mark. */
public final class SvgExporter implements Exporter {
    @Override
    public void export(Report report, OutputStream out) throws IOException {
        String svg = Svg.of(report.picture());
        String logos = report.document().logos().stream()
                .map(box -> String.format(
                        Locale.ROOT,
                        "<image x=\"%.2f\" y=\"%.2f\" width=\"%.2f\" height=\"%.2f\" href=\"%s\"/>\n",
                        box.x(),
                        box.y(),
                        box.width(),
                        box.height(),
                        report.document().logo().orElseThrow().url()))
                .collect(Collectors.joining());
        out.write(new StringBuilder(svg)
                .insert(svg.lastIndexOf("</svg>"), logos)
                .toString()
                .getBytes(StandardCharsets.UTF_8));
    }
}
