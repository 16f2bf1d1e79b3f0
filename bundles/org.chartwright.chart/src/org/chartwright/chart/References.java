package org.chartwright.chart;

import java.math.BigDecimal;
import java.math.MathContext;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.function.DoubleUnaryOperator;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.chartwright.chart.internal.CommonOptions;
import org.chartwright.core.UsageException;
import org.chartwright.data.Aggregate;
import org.chartwright.data.Condition;
import org.chartwright.data.FieldType;
import org.chartwright.data.Filter;
import org.chartwright.data.Formats;
import org.chartwright.data.Query;
import org.chartwright.scene.Axis;
import org.chartwright.scene.Bounds;
import org.chartwright.scene.Handle;
import org.chartwright.scene.Plot;

/** The user's own lines, periods and notes. */
public final class References {
    /** The name of a line's handle, before its number. */
    static final String HANDLE = "reference.";

    private static final double GRAIN = 5;
    private static final Pattern FORM =
            Pattern.compile("(?s)(?:([\\w-]+)\\s*=\\s*)?(.+?)(?:\\.\\.(.+?))?(?::\\s+(.*)|(?<=\\d):(\\D.*))?");

    /**
     * One of them, on a slot of numbers or times.
     *
     * @param to NaN for a line
     */
    public record Reference(Binding on, double from, double to, String text) {}

    private final Chart chart;
    private final Pen pen;

    References(Chart chart, Pen pen) {
        this.chart = chart;
        this.pen = pen;
    }

    /** Those on scales. The others are notes on a group. */
    public static List<Reference> of(Chart chart) {
        List<Reference> found = new ArrayList<>();
        for (String item : CommonOptions.list(chart, "reference")) {
            Matcher parts = parse(item);
            Binding on = slot(chart, parts);
            if (!isGroup(on)) {
                double from = number(chart, Optional.of(on), parts.group(2), "reference");
                found.add(new Reference(
                        on,
                        from,
                        parts.group(3) == null
                                ? Double.NaN
                                : number(chart, Optional.of(on), parts.group(3), "reference"),
                        text(parts)));
            }
        }
        return found;
    }

    /** The line for an annotation of the overall value, if the chart has one. A sum's is the mean of the grid's. */
    public static Optional<Reference> average(Chart chart, Annotation annotation, Optional<Grid> grid) {
        return Pointers.value(chart)
                .map(value -> {
                    boolean summed = value.slot().role() == Slot.Role.VALUE
                            && (value.aggregate() != Aggregate.MEAN || value.isCalculated());
                    double level = Double.isFinite(annotation.value())
                            ? annotation.value()
                            : summed
                                    ? grid.map(drawn -> drawn.range().getAverage())
                                            .orElse(Double.NaN)
                                    : chart.query(Query.of(
                                                            value.slot().role() == Slot.Role.VALUE
                                                                    ? value.measure()
                                                                    : Aggregate.MEAN.of(value.field()
                                                                            .expr()))
                                                    .where(chart.complete()))
                                            .get(0)
                                            .number(0);
                    String name = annotation.label().isEmpty()
                            ? (value.isShare() || value.ratio().isPresent() ? "Overall" : "Average")
                            : annotation.label();
                    return new Reference(value, level, Double.NaN, name + " " + value.format(level));
                })
                .filter(line -> Double.isFinite(line.from()));
    }

    /** The ends that the user gave the axis "x" or "y", which may show a slot. */
    public static Optional<List<Double>> range(Chart chart, String axis, Optional<Binding> shown) {
        String name = axis + "-range";
        return Optional.of(CommonOptions.get(chart, name))
                .filter(range -> !range.isEmpty())
                .map(range -> {
                    String[] parts = range.split("\\.\\.", -1);
                    if (parts.length != 2) {
                        throw new UsageException(name + " must be like 0..100, not \"" + range + "\".");
                    }
                    List<Double> ends = Stream.of(parts)
                            .map(end -> number(chart, shown, end, name))
                            .toList();
                    if (ends.get(0) >= ends.get(1)) {
                        throw new UsageException(name + " must rise, and " + range + " does not.");
                    }
                    return ends;
                });
    }

    private static Matcher parse(String item) {
        Matcher parts = FORM.matcher(item);
        if (!parts.matches()) {
            throw new UsageException(
                    "reference must be like \"100: Goal\" or \"x=2020..2021: Crisis\", not \"" + item + "\".");
        }
        return parts;
    }

    private static String text(Matcher parts) {
        return Objects.toString(parts.group(4), Objects.toString(parts.group(5), ""));
    }

    private static Binding slot(Chart chart, Matcher parts) {
        String name = parts.group(1);
        return (name == null ? Pointers.value(chart) : chart.find(name))
                .orElseThrow(() -> UsageException.unknown(
                        "slot in reference",
                        Objects.toString(name, "value"),
                        List.copyOf(chart.spec().slots().keySet())));
    }

    private static boolean isGroup(Binding binding) {
        return !binding.countsRows() && !binding.isTime() && !binding.is(FieldType.QUANTITATIVE);
    }

    /** A number, or a time as a filter on the slot's field would write it. */
    private static double number(Chart chart, Optional<Binding> on, String text, String option) {
        if (on.filter(Binding::isTime).isPresent()) {
            return (Double) new Condition(on.get().field().name(), Filter.Test.AT_LEAST, List.of(text.strip()))
                    .on(chart.table())
                    .operands()
                    .get(0);
        }
        String number = new Option(
                        option,
                        Option.Type.NUMBER,
                        "",
                        "",
                        List.of(),
                        Double.NEGATIVE_INFINITY,
                        Double.POSITIVE_INFINITY)
                .check(text.replace('−', '-'));
        if (number.isEmpty()) {
            throw new UsageException(option + " lacks a number.");
        }
        return Double.parseDouble(number);
    }

    /** An axis that is wide enough for the references on its slot. */
    static Axis widened(Chart chart, Axis axis) {
        Axis wide = axis;
        for (Reference reference : of(chart)) {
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
        List<Reference> all = of(chart);
        for (Reference reference : all) {
            Binding on = reference.on();
            List<Plot> plots = pen.overlay.plots().stream()
                    .filter(plot -> Pen.scales(plot, on))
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
                pen.canvas.add(handle(plots.get(0), reference, all.indexOf(reference)));
            }
            for (Plot plot : plots) {
                String once = plot == plots.get(0) ? label : "";
                if (!(Double.isNaN(reference.to())
                        ? pen.rule(plot, on, reference.from(), once)
                        : pen.shade(plot, on, reference.from(), reference.to(), once))) {
                    pen.canvas.note((Double.isNaN(reference.to()) ? "Dashed line: " : "Shaded: ") + label + ".");
                }
            }
        }
        CommonOptions.list(chart, "reference").stream()
                .map(References::parse)
                .filter(parts -> isGroup(slot(chart, parts)))
                .forEach(this::note);
    }

    /** It sits at the line's start, and moves in round steps of about a pixel or two. */
    private static Handle handle(Plot plot, Reference line, int index) {
        boolean across = Pen.isAcross(plot, line.on());
        double at = Pen.place(plot, line.on(), line.from());
        DoubleUnaryOperator value = across ? plot::valueAtX : plot::valueAtY;
        Bounds area = plot.area();
        return new Handle(HANDLE + index, across ? at : area.x(), across ? area.y() : at, (x, y) -> {
            double pixel = across
                    ? Math.max(area.x(), Math.min(area.right(), x))
                    : Math.max(area.y(), Math.min(area.bottom(), y));
            double step = Formats.power(
                    Formats.magnitude(Math.abs(value.applyAsDouble(pixel + GRAIN) - value.applyAsDouble(pixel))));
            return line.on().isTime()
                    ? line.on().timeUnit().of(value.applyAsDouble(pixel))
                    : step * Math.rint(value.applyAsDouble(pixel) / step);
        });
    }

    /** The option with the line of a handle at another value. */
    static String moved(Chart chart, String handle, double value) {
        List<String> items = new ArrayList<>(CommonOptions.list(chart, "reference"));
        int at = IntStream.range(0, items.size())
                .filter(i -> !isGroup(slot(chart, parse(items.get(i)))))
                .toArray()[Integer.parseInt(handle.substring(HANDLE.length()))];
        Matcher parts = parse(items.get(at));
        Binding on = slot(chart, parts);
        items.set(
                at,
                items.get(at).substring(0, parts.start(2))
                        + (on.isTime()
                                ? on.field().notation().iso(value)
                                : Formats.plain(BigDecimal.valueOf(value)
                                        .round(new MathContext(10))
                                        .doubleValue()))
                        + items.get(at).substring(parts.end(2)));
        return Condition.list(items);
    }

    private void note(Matcher parts) {
        Annotation group = Pointers.level(chart.whole(), parts.group(2), "level in reference");
        boolean written = pen.marks.stream()
                .filter(group::covers)
                .findFirst()
                .filter(mark -> pen.beside(mark, text(parts)))
                .isPresent();
        if (!written) {
            pen.canvas.note(parts.group(2) + ": " + text(parts));
        }
    }
}
