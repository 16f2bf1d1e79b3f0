package org.chartwright.criteria.evidence;

import java.util.Arrays;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.IntFunction;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.chartwright.chart.Binding;
import org.chartwright.chart.Chart;
import org.chartwright.chart.Grid;
import org.chartwright.chart.Level;
import org.chartwright.chart.Slot;
import org.chartwright.data.Aggregate;
import org.chartwright.data.Field;
import org.chartwright.data.FieldType;
import org.chartwright.data.Formats;
import org.chartwright.data.Measure;
import org.chartwright.data.Query;
import org.chartwright.data.Row;
import org.chartwright.data.Statistics;

/** Sentences on what a chart shows. They are computed from the chart's table, and claim no more than the numbers. */
final class Captions {
    private static final int LONGEST_NAME = 40;

    private Captions() {}

    /** A plain description of any chart, which claims no relation. */
    static String describe(Chart chart) {
        List<Binding> subject = Signals.subject(chart);
        List<Binding> numbers = subject.stream()
                .filter(binding -> binding.is(FieldType.QUANTITATIVE))
                .toList();
        List<Binding> groups = subject.stream()
                .filter(binding -> !binding.is(FieldType.QUANTITATIVE))
                .toList();
        if (numbers.size() > 1) {
            return correlation(
                    numbers.get(0),
                    numbers.get(1),
                    Associations.correlate(
                                    chart,
                                    numbers.get(0).scaled(),
                                    numbers.get(1).scaled())
                            .number(1));
        }
        if (chart.first(Slot.Role.VALUE).isPresent()
                && chart.first(Slot.Role.POSITION).isPresent()
                && !groups.isEmpty()) {
            return extremes(Grid.of(chart));
        }
        if (numbers.isEmpty()) {
            return "It shows "
                    + Formats.count(
                            chart.query(Query.of(Measure.ROWS).where(chart.complete()))
                                    .get(0)
                                    .number(0),
                            "row") + ".";
        }
        return groups.size() == 1 && !groups.get(0).isTime()
                ? compare(chart, groups.get(0), numbers.get(0))
                : spread(chart, numbers.get(0));
    }

    private static String extremes(Grid grid) {
        int series = grid.series().size();
        double[] values = IntStream.range(0, grid.positions().size() * series)
                .mapToDouble(i -> grid.positions().get(i / series).isOther()
                                || grid.series().get(i % series).isOther()
                                || grid.isPartial(i / series)
                        ? Double.NaN
                        : grid.value(i / series, i % series))
                .toArray();
        int high = Statistics.highest(values);
        int low = Statistics.lowest(values);
        if (high < 0) {
            return "";
        }
        IntFunction<String> cell = i -> grid.value().format(values[i]) + " ("
                + grid.split()
                        .map(by -> named(by, grid.series().get(i % series).label()) + ", ")
                        .orElse("")
                + named(grid.position(), grid.positions().get(i / series).label()) + ")";
        boolean cut =
                Stream.concat(grid.positions().stream(), grid.series().stream()).anyMatch(Level::isOther);
        String subject =
                (grid.value().countsRows() ? "the " : "") + grid.value().phrase() + (cut ? ", among those named," : "");
        return Grammar.says(
                subject,
                values[high] == values[low]
                        ? "is " + grid.value().format(values[high]) + (values.length > 1 ? " throughout" : "")
                        : "ranges from " + cell.apply(low) + " to " + cell.apply(high));
    }

    /** A label for use in a sentence. A bare number or letter gets its field's name. */
    static String named(Binding binding, String label) {
        String shown = label.codePointCount(0, label.length()) > LONGEST_NAME
                ? label.substring(0, label.offsetByCodePoints(0, LONGEST_NAME - 1)) + "…"
                : label;
        boolean bare = !binding.is(FieldType.TEMPORAL) && shown.matches("(?i)-?[\\d.]+|.|yes|no|true|false");
        return bare ? binding.field().label() + " " + shown : shown;
    }

    static String compare(Chart chart, Binding group, Binding measure) {
        boolean drawn = measure.slot().role() == Slot.Role.VALUE;
        Aggregate aggregate = drawn ? measure.aggregate() : Aggregate.MEDIAN;
        List<Row> groups = chart.query(Query.of(
                        List.of(group.key()),
                        List.of(aggregate.of(measure.field().expr()), Measure.ROWS))
                .where(chart.complete()));
        List<Object> shown = drawn && chart.first(Slot.Role.POSITION).isPresent()
                ? Grid.of(chart).positions().stream()
                        .flatMap(level -> level.value().stream())
                        .toList()
                : List.of();
        boolean cut = !shown.isEmpty() && shown.size() < groups.size();
        // Where groups are merged into "Other" by their size, an extreme among the merged ones is not on the chart.
        List<Row> rows = cut
                        && !shown.contains(Collections.max(groups, Comparator.comparingDouble(row -> row.number(1)))
                                .value(0))
                ? groups.stream().filter(row -> shown.contains(row.value(0))).toList()
                : groups;
        double[] values = rows.stream().mapToDouble(row -> row.number(1)).toArray();
        int high = Statistics.highest(values);
        int low = Statistics.lowest(values);
        if (high < 0) {
            return "";
        }
        IntFunction<String> name = i -> named(group, group.label(rows.get(i).value(0)));
        IntFunction<String> both = i -> name.apply(i) + " (" + measure.format(values[i]) + ")";
        String what = Formats.capitalise(
                        drawn ? measure.phrase() : "median " + measure.field().phrase())
                + (rows.size() < groups.size() ? ", among those named," : "");
        if (values[high] == values[low]) {
            return Grammar.says(
                    what,
                    "is " + measure.format(values[high]) + (rows.size() > 1 ? " for every " + group.phrase() : ""));
        }
        if (values[low] < 0 && Arrays.stream(values).filter(value -> value < 0).count() == 1 && rows.size() > 2) {
            return Grammar.says(
                    what, "is negative only for " + both.apply(low) + ", and highest for " + both.apply(high));
        }
        if (aggregate.addsUp() && values[low] >= 0 && (chart.type().partWhole() || cut)) {
            return both.apply(high) + " makes up "
                    + Formats.percent(values[high]
                            / groups.stream().mapToDouble(row -> row.number(1)).sum()) + " of the total.";
        }
        if (rows.size() == 3) {
            return Grammar.says(
                    what,
                    "is highest for " + both.apply(high) + ", ahead of " + both.apply(3 - high - low) + " and "
                            + both.apply(low));
        }
        return Grammar.says(
                what,
                "is "
                        + (rows.size() == 2
                                ? "higher for " + both.apply(high) + " than for "
                                : "highest for " + both.apply(high) + " and lowest for ")
                        + both.apply(low));
    }

    static String frequencies(Binding group, List<Row> counts, Chart chart, boolean uneven) {
        double total =
                chart.query(Query.of(Aggregate.COUNT.of(group.key()))).get(0).number(0);
        IntFunction<String> name = i -> named(group, group.label(counts.get(i).value(0)));
        double most = counts.get(0).number(1);
        if (counts.size() == 1) {
            return "Every row with a " + group.phrase() + " has " + name.apply(0) + ".";
        }
        if (!uneven || counts.get(1).number(1) == most) {
            double least = counts.get(counts.size() - 1).number(1);
            return "The " + Formats.number(counts.size())
                    + (counts.size() < group.field().distinct() && !group.is(FieldType.TEMPORAL) ? " commonest" : "")
                    + " values of " + group.phrase() + " have " + (least == most ? "" : Formats.number(least) + " to ")
                    + Formats.count(most, "row") + " each.";
        }
        return "The commonest " + group.phrase() + " is "
                + group.label(counts.get(0).value(0)) + ", with " + Formats.percent(most / total) + " of "
                + Formats.count(total, "row") + ", followed by "
                + group.label(counts.get(1).value(0)) + " with "
                + Formats.percent(counts.get(1).number(1) / total) + ".";
    }

    static String spread(Chart chart, Binding number) {
        Row all = Distributions.summary(chart, number.field());
        Field field = number.field();
        return Grammar.says(
                field.phrase(),
                field.min() == field.max()
                        ? "is always " + number.format(field.min())
                        : "runs from " + number.format(field.min()) + " to " + number.format(field.max())
                                + ", and half of the values lie between " + number.format(all.number(2)) + " and "
                                + number.format(all.number(4)));
    }

    static String moves(double r) {
        return r > 0 ? "rises with " : "falls with ";
    }

    static String correlation(Binding x, Binding y, double r) {
        String first = Formats.capitalise(y.field().phrase());
        if (Double.isNaN(r)) {
            return first + " or " + x.field().phrase() + " does not vary, so they have no correlation.";
        }
        String value = "(r = " + Formats.fixed(r, 3)
                + (x.isLog() && y.isLog() ? " on log scales" : x.isLog() || y.isLog() ? " on the log scale" : "") + ")";
        return Math.abs(r) < 0.1
                ? first + " and " + x.field().phrase() + " show no straight-line relation " + value + "."
                : Grammar.says(
                        first,
                        (Math.abs(r) < 0.5 ? (r > 0 ? "tends to rise with " : "tends to fall with ") : moves(r))
                                + x.field().phrase() + " " + value);
    }

    /** The combination that is most over-represented. */
    static String mix(Chart chart, Binding across, Binding series) {
        List<Row> cells = Mixes.counts(chart, across.key(), series.key());
        Map<Object, Double> rows = Mixes.margin(cells, 0);
        Map<Object, Double> columns = Mixes.margin(cells, 1);
        double total = cells.stream().mapToDouble(row -> row.number(2)).sum();
        List<Row> shown = cells;
        if (chart.first(Slot.Role.VALUE).isPresent()
                && chart.first(Slot.Role.POSITION).isPresent()) {
            Grid grid = Grid.of(chart);
            Set<Object> named = Stream.concat(grid.positions().stream(), grid.series().stream())
                    .flatMap(level -> level.value().stream())
                    .collect(Collectors.toSet());
            shown = cells.stream()
                    .filter(row -> named.contains(row.value(0)) && named.contains(row.value(1)))
                    .toList();
        }
        Row top = Collections.max(shown.isEmpty() ? cells : shown, Comparator.comparingDouble(row -> {
            double expected = rows.get(row.value(0)) * columns.get(row.value(1)) / total;
            return (row.number(2) - expected) / Math.sqrt(expected);
        }));
        return Formats.capitalise(series.field().phrase()) + " is " + series.label(top.value(1)) + " in "
                + Formats.percent(top.number(2) / rows.get(top.value(0))) + " of the rows for "
                + named(across, across.label(top.value(0))) + ", against "
                + Formats.percent(
                        (columns.get(top.value(1)) - top.number(2)) / Math.max(1, total - rows.get(top.value(0))))
                + " of the others.";
    }
}
