package org.chartwright.chart.internal.annotations;

import java.util.ArrayList;
import java.util.EnumSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import org.chartwright.chart.Annotation;
import org.chartwright.chart.Binding;
import org.chartwright.chart.Channel;
import org.chartwright.chart.Chart;
import org.chartwright.chart.Cloud;
import org.chartwright.chart.Grid;
import org.chartwright.chart.Level;
import org.chartwright.chart.References;
import org.chartwright.chart.Slot;
import org.chartwright.chart.internal.page.Drawing;
import org.chartwright.chart.internal.spec.CommonOptions;
import org.chartwright.core.Ids;
import org.chartwright.core.UsageException;
import org.chartwright.data.FieldType;
import org.chartwright.data.Filter;
import org.chartwright.data.Measure;
import org.chartwright.data.Query;
import org.chartwright.data.Row;
import org.chartwright.scene.Bounds;
import org.chartwright.scene.Canvas;
import org.chartwright.scene.Plot;
import org.chartwright.scene.Shape;
import org.chartwright.scene.Style;

/**
 * The annotation layer. It finds an idiom's scales by their slots and its marks by their data, so it works over any.
 */
public final class Annotator {
    private static final Set<Annotation.Kind> COMPUTED = EnumSet.of(
            Annotation.Kind.AVERAGE,
            Annotation.Kind.INTERVALS,
            Annotation.Kind.FIT,
            Annotation.Kind.CURVE,
            Annotation.Kind.IDENTITY);

    private final Chart chart;
    private final AnnotationCanvas over;

    public Annotator(Chart chart, Canvas canvas) {
        this(chart, canvas, 0);
    }

    /** For the marks from an index on. */
    public Annotator(Chart chart, Canvas canvas, int firstMark) {
        this.chart = chart;
        over = new AnnotationCanvas(canvas, firstMark);
    }

    /** The finding's annotations under the chart's options. In panels, only those are left that each can compute. */
    public static List<Annotation> chosen(Chart chart, List<Annotation> found) {
        List<String> words = CommonOptions.list(chart, "annotate");
        List<Annotation.Kind> kinds = words.isEmpty()
                ? found.stream().map(Annotation::kind).distinct().toList()
                : words.stream()
                        .filter(word -> !word.equalsIgnoreCase("none"))
                        .map(word -> Ids.parse(Annotation.Kind.class, "annotation", word))
                        .toList();
        List<String> named = CommonOptions.list(chart, "emphasis");
        boolean panels = !CommonOptions.get(chart, "facet").isEmpty();
        List<Annotation> chosen = new ArrayList<>(found.stream()
                .filter(annotation -> !panels
                        && kinds.contains(annotation.kind())
                        && (annotation.kind() != Annotation.Kind.EMPHASIS || named.isEmpty()))
                .toList());
        kinds.stream()
                .filter(kind ->
                        COMPUTED.contains(kind) && chosen.stream().noneMatch(annotation -> annotation.kind() == kind))
                .toList()
                .forEach(kind -> chosen.add(Annotation.of(kind)));
        named.forEach(name -> chosen.add(level(chart.whole(), name, "level in emphasis")));
        return List.copyOf(chosen);
    }

    /** The emphasis on the group, series or item of a name. */
    public static Annotation level(Chart chart, String name, String what) {
        List<String> known = new ArrayList<>();
        for (Binding binding : chart.bindings()) {
            if (binding.countsRows() || binding.slot().role() == Slot.Role.VALUE || Cloud.isContinuous(binding)) {
                continue;
            }
            for (Row row : chart.query(
                    Query.of(List.of(binding.key()), List.of(Measure.ROWS)).where(Filter.present(binding.key())))) {
                known.add(binding.label(row.value(0)));
                if (binding.label(row.value(0)).equalsIgnoreCase(name)) {
                    Level level = Level.of(binding, row.value(0));
                    boolean placed = binding.slot().role() == Slot.Role.POSITION;
                    return new Annotation(
                            Annotation.Kind.EMPHASIS,
                            placed ? List.of(level) : List.of(),
                            Optional.of(level).filter(any -> !placed),
                            Double.NaN,
                            "");
                }
            }
        }
        throw UsageException.unknown(what, name, known);
    }

    /** The slot whose numbers a chart is about: its value, or else its number upwards, or else its only number. */
    public static Optional<Binding> value(Chart chart) {
        List<Binding> numbers = chart.bindings().stream()
                .filter(binding -> binding.is(FieldType.QUANTITATIVE))
                .toList();
        return numbers.stream()
                .filter(binding -> binding.slot().role() == Slot.Role.VALUE)
                .findFirst()
                .or(() -> numbers.stream()
                        .filter(binding -> binding.slot().channel() == Channel.Y)
                        .findFirst())
                .or(() -> numbers.stream().findFirst())
                .or(() -> chart.first(Slot.Role.VALUE));
    }

    public void draw() {
        Drawing.checkRange(chart, over.overlay.plots(), over.marks);
        new ReferenceLines(chart, over).draw();
        for (Annotation annotation : chart.annotations()) {
            switch (annotation.kind()) {
                case AVERAGE ->
                    References.average(chart, annotation, over.overlay.drawn(Grid.class))
                            .ifPresent(this::average);
                case INTERVALS ->
                    over.overlay.drawn(Grid.class).ifPresent(grid -> new Whiskers(chart, grid, over).draw());
                case FIT, CURVE, IDENTITY -> FitLines.draw(chart, annotation.kind(), over);
                case STEP, PERIOD -> stretch(annotation);
                case PEAK -> peak(annotation);
                default -> {}
            }
        }
        new Emphasis(chart, over).draw();
        over.finish();
    }

    private void average(References.Reference line) {
        for (Plot plot : over.overlay.plots()) {
            if (AnnotationCanvas.scales(plot, line.on()) && !over.rule(plot, line.on(), line.from(), line.text())) {
                over.note(
                        chart.whole() != chart
                                ? "Dashed lines are the panels' averages."
                                : "Dashed line: "
                                        + Character.toLowerCase(line.text().charAt(0))
                                        + line.text().substring(1) + ".");
            }
        }
    }

    private void stretch(Annotation annotation) {
        Optional<Binding> time = chart.first(Slot.Role.POSITION).filter(Binding::isTime);
        Optional<Binding> value = value(chart);
        for (Plot plot : over.plots(annotation)) {
            if (time.isEmpty()
                    || value.isEmpty()
                    || !AnnotationCanvas.scales(plot, time.get())
                    || annotation.at().size() < 2) {
                continue;
            }
            double from = annotation.at().get(0).number();
            double to = annotation.at().get(1).number();
            if (annotation.kind() == Annotation.Kind.PERIOD) {
                over.shade(plot, time.get(), from, to, annotation.label());
            } else if (AnnotationCanvas.scales(plot, value.get())
                    && AnnotationCanvas.isAcross(plot, time.get())
                    && isUnstacked()) {
                double y = plot.y(annotation.value());
                over.line(
                        plot,
                        List.of(new double[] {plot.x(from), y}, new double[] {plot.x(to), y}),
                        Style.line(over.canvas.theme().ink(), 2));
                over.along(Bounds.between(plot.x(from), y, plot.x(to), y), plot.area(), annotation.label());
            }
        }
    }

    private boolean isUnstacked() {
        return !chart.type().partWhole() || chart.first(Slot.Role.SERIES).isEmpty();
    }

    /** A point that is a mark is ringed; bars and cells carry their values already. */
    private void peak(Annotation annotation) {
        if (chart.type().geographic()) {
            over.marks.stream()
                    .filter(mark -> annotation.covers(mark.datum()))
                    .findFirst()
                    .map(mark -> mark.shapes().get(0))
                    .ifPresent(part -> over.name(part, annotation.label()));
        }
        for (Plot plot : over.plots(annotation)) {
            if (annotation.at().isEmpty() && annotation.series().isEmpty()) {
                value(chart)
                        .filter(value -> AnnotationCanvas.scales(plot, value) && AnnotationCanvas.isAcross(plot, value))
                        .ifPresent(value -> {
                            boolean box = chart.first(Slot.Role.VALUE).isEmpty();
                            double x = Math.max(
                                    plot.area().x(), Math.min(plot.area().right(), plot.x(annotation.value())));
                            over.ring(
                                    plot.area(),
                                    x,
                                    box ? plot.area().centreY() : plot.area().bottom() - 2,
                                    annotation.label());
                        });
            } else {
                over.marks.stream()
                        .filter(mark -> annotation.covers(mark.datum())
                                && mark.shapes().size() == 1
                                && mark.shapes().get(0) instanceof Shape.Circle)
                        .findFirst()
                        .ifPresent(mark -> over.ring(
                                plot.area(),
                                mark.bounds().centreX(),
                                mark.bounds().centreY(),
                                annotation.label()));
            }
        }
    }
}
