package org.chartwright.chart.internal.annotations;

import java.util.List;
import java.util.function.DoubleUnaryOperator;
import java.util.regex.Matcher;
import org.chartwright.chart.Annotation;
import org.chartwright.chart.Binding;
import org.chartwright.chart.Chart;
import org.chartwright.chart.References;
import org.chartwright.chart.internal.spec.CommonOptions;
import org.chartwright.core.UsageException;
import org.chartwright.data.Formats;
import org.chartwright.data.calendar.BusinessCalendar;
import org.chartwright.scene.Axis;
import org.chartwright.scene.Bounds;
import org.chartwright.scene.Handle;
import org.chartwright.scene.Plot;

/** Draws the user's own lines, periods and notes. */
public record ReferenceLines(Chart chart, AnnotationCanvas over) {
    private static final double GRAIN = 5;

    /** An axis that is wide enough for the references on its slot. */
    public static Axis widened(Chart chart, Axis axis) {
        Axis wide = axis;
        for (References.Reference reference : References.of(chart)) {
            for (double at : new double[] {reference.from(), reference.to()}) {
                if (reference.on().slot().name().equals(axis.slot())
                        && Double.isFinite(at)
                        && (at > 0 || axis.kind() != Axis.Kind.LOG)) {
                    wide = wide.covering(axis.over(at, at));
                }
            }
        }
        return wide;
    }

    void draw() {
        List<References.Reference> all = References.of(chart);
        for (References.Reference reference : all) {
            Binding on = reference.on();
            List<Plot> plots = over.overlay.plots().stream()
                    .filter(plot -> AnnotationCanvas.scales(plot, on))
                    .toList();
            if (plots.isEmpty()) {
                throw new UsageException(
                        "reference does not apply here, since this chart has no axis of numbers or times for "
                                + on.slot().name() + ".");
            }
            String label = reference.text().isEmpty() && Double.isNaN(reference.to())
                    ? (on.isTime() ? on.label(reference.from()) : on.format(reference.from()))
                    : reference.text();
            if (Double.isNaN(reference.to()) && chart.whole() == chart) {
                over.canvas.add(handle(plots.get(0), reference, all.indexOf(reference)));
            }
            for (Plot plot : plots) {
                String once = plot == plots.get(0) ? label : "";
                if (!(Double.isNaN(reference.to())
                        ? over.rule(plot, on, reference.from(), once)
                        : over.shade(plot, on, reference.from(), reference.to(), once))) {
                    over.canvas.note((Double.isNaN(reference.to()) ? "Dashed line: " : "Shaded: ") + label + ".");
                }
            }
        }
        CommonOptions.list(chart, "reference").stream()
                .map(ReferenceSyntax::parse)
                .filter(parts -> ReferenceSyntax.isGroup(ReferenceSyntax.slot(chart, parts)))
                .forEach(this::note);
    }

    /** It sits at the line's start, and moves in round steps of about a pixel or two. */
    private Handle handle(Plot plot, References.Reference line, int index) {
        boolean across = AnnotationCanvas.isAcross(plot, line.on());
        double at = AnnotationCanvas.place(plot, line.on(), line.from());
        DoubleUnaryOperator value = across ? plot::valueAtX : plot::valueAtY;
        Bounds area = plot.area();
        return new Handle(ReferenceSyntax.HANDLE + index, across ? at : area.x(), across ? area.y() : at, (x, y) -> {
            double pixel = across
                    ? Math.max(area.x(), Math.min(area.right(), x))
                    : Math.max(area.y(), Math.min(area.bottom(), y));
            double step = Formats.power(
                    Formats.magnitude(Math.abs(value.applyAsDouble(pixel + GRAIN) - value.applyAsDouble(pixel))));
            return line.on().isTime()
                    ? BusinessCalendar.of(chart.table(), line.on().field())
                            .start(value.applyAsDouble(pixel), line.on().timeUnit())
                    : step * Math.rint(value.applyAsDouble(pixel) / step);
        });
    }

    private void note(Matcher parts) {
        Annotation group = Annotator.level(chart.whole(), parts.group(2), "level in reference");
        boolean written = over.marks.stream()
                .filter(mark -> group.covers(mark.datum()))
                .findFirst()
                .filter(mark -> over.beside(mark, ReferenceSyntax.text(parts)))
                .isPresent();
        if (!written) {
            over.canvas.note(parts.group(2) + ": " + ReferenceSyntax.text(parts));
        }
    }
}
