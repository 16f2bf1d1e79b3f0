package org.chartwright.chart.internal.annotations;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.function.DoubleUnaryOperator;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.chartwright.chart.Annotation;
import org.chartwright.chart.Binding;
import org.chartwright.scene.Axis;
import org.chartwright.scene.Bounds;
import org.chartwright.scene.Canvas;
import org.chartwright.scene.Labels;
import org.chartwright.scene.Mark;
import org.chartwright.scene.Overlay;
import org.chartwright.scene.Plot;
import org.chartwright.scene.Rgb;
import org.chartwright.scene.Shape;
import org.chartwright.scene.Style;
import org.chartwright.scene.Text;
import org.chartwright.scene.Typeface;

/**
 * Draws annotations on a chart's plots, in the units of its slots. Lines come last, so that they can avoid every label.
 */
public final class AnnotationCanvas {
    private static final double GAP = 4;
    private static final List<Double> DASHES = List.of(5.0, 4.0);
    private static final double SHADE = 0.07;
    private static final double RING = 6;
    private static final int NOTE_STEPS = 10;

    public final Canvas canvas;
    public final Overlay overlay;
    public final List<Mark> marks;
    private final List<Runnable> lines = new ArrayList<>();

    public AnnotationCanvas(Canvas canvas, int firstMark) {
        this.canvas = canvas;
        overlay = new Overlay(canvas);
        marks = overlay.marks().stream().skip(firstMark).toList();
    }

    public static boolean isAcross(Plot plot, Binding binding) {
        return plot.across().slot().equals(binding.slot().name());
    }

    /** Whether a plot has a scale of numbers or times for a slot. */
    public static boolean scales(Plot plot, Binding binding) {
        return Stream.of(plot.across(), plot.up())
                .anyMatch(axis -> axis.slot().equals(binding.slot().name()) && axis.kind() != Axis.Kind.BANDS);
    }

    public static double place(Plot plot, Binding binding, double value) {
        return isAcross(plot, binding) ? plot.x(value) : plot.y(value);
    }

    /** The plots that hold marks of an annotation. */
    public List<Plot> plots(Annotation annotation) {
        if (overlay.plots().size() == 1) {
            return overlay.plots();
        }
        List<Bounds> centres = marks.stream()
                .filter(mark -> annotation.covers(mark.datum()))
                .map(Mark::bounds)
                .map(box -> Bounds.around(box.centreX(), box.centreY(), 0))
                .toList();
        return overlay.plots().stream()
                .filter(plot -> centres.stream().anyMatch(plot.area().grow(1)::contains))
                .toList();
    }

    public Style dashed() {
        return Style.line(canvas.theme().ink(), 1).dashed(DASHES).faded(0.75);
    }

    public void line(Plot plot, List<double[]> points, Style style) {
        lines.add(() -> overlay.trace(points, plot.area().grow(0.5), style));
    }

    /** A dashed line through the plot at a value. Returns whether its label found room. */
    public boolean rule(Plot plot, Binding binding, double value, String label) {
        Bounds area = plot.area();
        double at = place(plot, binding, value);
        boolean upright = isAcross(plot, binding);
        List<double[]> ends = upright
                ? List.of(new double[] {at, area.y()}, new double[] {at, area.bottom()})
                : List.of(new double[] {area.x(), at}, new double[] {area.right(), at});
        // The pale line under it keeps it visible across dark marks.
        line(plot, ends, Style.line(canvas.theme().background(), 1.2).faded(0.8));
        line(plot, ends, dashed());
        return along(
                upright ? new Bounds(at, area.y(), 0, area.height()) : new Bounds(area.x(), at, area.width(), 0),
                area,
                label);
    }

    /** Shades the plot between two values of a slot. Returns whether the label found room. */
    public boolean shade(Plot plot, Binding binding, double from, double to, String label) {
        Bounds area = plot.area();
        boolean across = isAcross(plot, binding);
        DoubleUnaryOperator kept = value -> Math.max(
                across ? area.x() : area.y(),
                Math.min(across ? area.right() : area.bottom(), place(plot, binding, value)));
        Bounds band = across
                ? Bounds.between(kept.applyAsDouble(from), area.y(), kept.applyAsDouble(to), area.bottom())
                : Bounds.between(area.x(), kept.applyAsDouble(from), area.right(), kept.applyAsDouble(to));
        overlay.behind(new Shape.Rect(band, Style.filled(canvas.theme().ink()).faded(SHADE)));
        return along(new Bounds(band.x(), band.y(), Math.max(1, band.width()), 0), area, label);
    }

    /** Writes a label beside a straight line, clear of marks if it can. */
    boolean along(Bounds line, Bounds area, String label) {
        Text text = text(label, 0, 0);
        double half = text.face().size() / 2 + GAP;
        List<Text> places = new ArrayList<>();
        for (double share : new double[] {1, 0, 0.5, 0.75, 0.25}) {
            double y = line.y() + half + share * (line.height() - 2 * half);
            double x = line.x() + GAP + share * (line.width() - 2 * GAP);
            Text.Align align = share == 1 ? Text.Align.END : share == 0 ? Text.Align.START : Text.Align.MIDDLE;
            places.addAll(
                    line.width() == 0
                            ? List.of(
                                    text.at(line.x() + GAP, y, Text.Align.START),
                                    text.at(line.x() - GAP, y, Text.Align.END))
                            : List.of(text.at(x, line.y() - half, align), text.at(x, line.y() + half, align)));
        }
        return label.isEmpty()
                || canvas.isSmall()
                || places.stream()
                        .filter(place -> area.grow(2 * half).contains(place.bounds())
                                && area.grow(1).inset(-2 * half, 0, 0, 0).contains(place.bounds()))
                        .filter(place -> marks.stream()
                                .map(Mark::bounds)
                                .filter(place.bounds()::overlaps)
                                .allMatch(box -> box.width() * box.height() < 4 * RING * RING))
                        .sorted(Comparator.comparingLong(place -> marks.stream()
                                .map(Mark::bounds)
                                .filter(place.bounds()::overlaps)
                                .count()))
                        .anyMatch(this::write);
    }

    /** Rings a point, and labels it if there is room. */
    void ring(Bounds area, double x, double y, String label) {
        Bounds ring = Bounds.around(x, y, RING);
        List<Bounds> others = marks.stream()
                .map(Mark::bounds)
                .filter(box -> !box.overlaps(ring))
                .toList();
        overlay.annotate(() -> {
            Bounds room = area.inset(-3 * RING, 0, 0, 0);
            if (!canvas.isSmall() && !Labels.beside(canvas, text(label, x, y), RING + 1, room, others)) {
                Labels.beside(canvas, text(label, x, y), RING + 1, room, List.of());
            }
        });
        lines.add(() -> overlay.annotate(() -> {
            if (canvas.isFree(ring)) {
                canvas.add(new Shape.Circle(
                        x, y, RING - 1, Style.line(canvas.theme().ink(), 1.3)));
            }
        }));
    }

    /** Names a part of a map: on it if it is large, and else beside a ring. */
    void name(Shape shape, String label) {
        Bounds part = shape.bounds();
        if (canvas.isSmall()) {
            return;
        }
        Text plain = text(label, part.centreX(), part.centreY());
        boolean large = part.width() > 2 * plain.bounds().width() / 3
                && part.height() > 2 * Typeface.SMALL.size()
                && shape.outline().toPath2D().contains(plain.x(), plain.y());
        Optional<Rgb> fill = shape instanceof Shape.Path path ? path.style().fill() : Optional.empty();
        if (!large
                || !write(
                        fill.map(under -> Text.of(label, plain.x(), plain.y(), plain.align(), plain.face(), under.ink())
                                        .haloed(under))
                                .orElse(plain))) {
            ring(canvas.area().inset(3 * RING, 0, 0, 0), part.centreX(), part.centreY(), label);
        }
    }

    /** Writes a note just past a mark and its value. Returns whether there was room. */
    public boolean beside(Mark mark, String label) {
        Bounds box = mark.bounds();
        if (overlay.plots().isEmpty() && mark.proportion().isEmpty()) {
            name(mark.shapes().get(0), label);
            return !canvas.isSmall();
        }
        Text text = text(label, 0, 0);
        return IntStream.rangeClosed(1, NOTE_STEPS)
                .boxed()
                .flatMap(step -> Stream.of(
                        text.at(box.centreX(), box.y() - 2 * GAP * step, Text.Align.MIDDLE),
                        text.at(box.right() + 2 * GAP * step, box.centreY(), Text.Align.START)))
                .filter(place -> marks.stream().map(Mark::bounds).noneMatch(place.bounds()::overlaps))
                .anyMatch(this::write);
    }

    private Text text(String label, double x, double y) {
        return Text.of(
                        label,
                        x,
                        y,
                        Text.Align.MIDDLE,
                        new Typeface(Typeface.SMALL.size(), true),
                        canvas.theme().ink())
                .haloed(canvas.theme().background());
    }

    private boolean write(Text text) {
        boolean[] written = new boolean[1];
        overlay.annotate(() -> written[0] = canvas.add(text));
        return written[0];
    }

    /** Says in a note what a picture with room would explain. */
    public void note(String text) {
        if (!canvas.isSmall()) {
            canvas.note(text);
        }
    }

    public void finish() {
        lines.forEach(Runnable::run);
    }
}
