package org.chartwright.chart.internal.annotations;

import java.util.List;
import java.util.Optional;
import org.chartwright.chart.Annotation;
import org.chartwright.chart.Binding;
import org.chartwright.chart.Channel;
import org.chartwright.chart.Chart;
import org.chartwright.chart.Cloud;
import org.chartwright.chart.Fits;
import org.chartwright.chart.Level;
import org.chartwright.chart.Palette;
import org.chartwright.scene.Axis;
import org.chartwright.scene.Plot;
import org.chartwright.scene.Style;
import org.chartwright.scene.Theme;

/** Draws the lines through the dots of two numbers. */
public final class FitLines {
    private FitLines() {}

    public static void draw(Chart chart, Annotation.Kind kind, AnnotationCanvas over) {
        List<Fits.Line> lines = Fits.of(chart, kind);
        Theme theme = over.canvas.theme();
        boolean grouped = lines.stream().anyMatch(line -> line.group().isPresent());
        for (Fits.Line line : lines) {
            Style style = line.group()
                    .map(level -> {
                        Optional<Binding> hue = chart.find(Channel.HUE);
                        List<Level> levels = Cloud.of(chart).levels(hue.orElseThrow());
                        return Style.line(
                                Palette.of(theme, hue, levels)
                                        .get(Math.max(0, levels.indexOf(level)))
                                        .mix(theme.ink(), 0.25),
                                2);
                    })
                    .orElse(grouped || kind == Annotation.Kind.IDENTITY ? over.dashed() : Style.line(theme.ink(), 1.8));
            for (Plot plot : over.plots(new Annotation(kind, List.of(), line.group(), Double.NaN, ""))) {
                if (plot.across().kind() != Axis.Kind.BANDS && plot.up().kind() != Axis.Kind.BANDS) {
                    over.line(
                            plot,
                            line.points().stream()
                                    .map(at -> new double[] {plot.x(at[0]), plot.y(at[1])})
                                    .toList(),
                            style);
                }
            }
        }
        if (!lines.isEmpty()) {
            over.note(
                    kind == Annotation.Kind.IDENTITY
                            ? "On the dashed line both are equal."
                            : kind == Annotation.Kind.CURVE
                                    ? "The line joins averages."
                                    : !grouped
                                            ? "The solid line is the least-squares fit."
                                            : "Lines are least-squares fits"
                                                    + (lines.get(lines.size() - 1)
                                                                    .group()
                                                                    .isEmpty()
                                                            ? ", dashed for all rows."
                                                            : "."));
        }
    }
}
