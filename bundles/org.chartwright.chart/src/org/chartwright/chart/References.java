package org.chartwright.chart;

import java.math.BigDecimal;
import java.math.MathContext;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.chartwright.chart.internal.annotations.Annotator;
import org.chartwright.chart.internal.annotations.ReferenceSyntax;
import org.chartwright.chart.internal.spec.CommonOptions;
import org.chartwright.core.UsageException;
import org.chartwright.data.Aggregate;
import org.chartwright.data.Condition;
import org.chartwright.data.Filter;
import org.chartwright.data.Formats;
import org.chartwright.data.Query;

/** The user's own lines, periods and notes. */
public final class References {

    /**
     * One of them, on a slot of numbers or times.
     *
     * @param to NaN for a line
     */
    public record Reference(Binding on, double from, double to, String text) {}

    private References() {}

    /** Those on scales. The others are notes on a group. */
    public static List<Reference> of(Chart chart) {
        List<Reference> found = new ArrayList<>();
        for (String item : CommonOptions.list(chart, "reference")) {
            Matcher parts = ReferenceSyntax.parse(item);
            Binding on = ReferenceSyntax.slot(chart, parts);
            if (!ReferenceSyntax.isGroup(on)) {
                double from = number(chart, Optional.of(on), parts.group(2), "reference");
                found.add(new Reference(
                        on,
                        from,
                        parts.group(3) == null
                                ? Double.NaN
                                : number(chart, Optional.of(on), parts.group(3), "reference"),
                        ReferenceSyntax.text(parts)));
            }
        }
        return found;
    }

    /** The line for an annotation of the overall value, if the chart has one. A sum's is the mean of the grid's. */
    public static Optional<Reference> average(Chart chart, Annotation annotation, Optional<Grid> grid) {
        return Annotator.value(chart)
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

    /** The option with the line of a handle at another value. */
    static String moved(Chart chart, String handle, double value) {
        List<String> items = new ArrayList<>(CommonOptions.list(chart, "reference"));
        int at = IntStream.range(0, items.size())
                .filter(i -> !ReferenceSyntax.isGroup(ReferenceSyntax.slot(chart, ReferenceSyntax.parse(items.get(i)))))
                .toArray()[Integer.parseInt(handle.substring(ReferenceSyntax.HANDLE.length()))];
        Matcher parts = ReferenceSyntax.parse(items.get(at));
        Binding on = ReferenceSyntax.slot(chart, parts);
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
}
