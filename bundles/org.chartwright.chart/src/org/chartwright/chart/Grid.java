package org.chartwright.chart;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.DoubleSummaryStatistics;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.function.Predicate;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.chartwright.chart.internal.groups.Intervals;
import org.chartwright.chart.internal.groups.Periods;
import org.chartwright.core.Ids;
import org.chartwright.core.UsageException;
import org.chartwright.data.Aggregate;
import org.chartwright.data.FieldType;
import org.chartwright.data.Formats;
import org.chartwright.data.Measure;
import org.chartwright.data.Query;
import org.chartwright.data.Row;
import org.chartwright.data.calendar.Coverage;
import org.chartwright.scene.Axis;
import org.chartwright.scene.Canvas;
import org.chartwright.scene.Datum;

/**
 * The numbers of a chart that has a POSITION, a VALUE and perhaps a SERIES: one for each position and series. Unordered
 * levels come largest first. Without a series slot there is one nameless series.
 */
public final class Grid {
    private static final Level ONLY = new Level(Optional.of(""), "", new Datum(List.of(), List.of()));

    private static final int MANY_ROWS = 30;

    private record Key(int positions, int series) {}

    private final Key key;
    private final Binding position;
    private final Optional<Binding> split;
    private final Binding value;
    private final List<Level> positions;
    private final List<Level> series;
    private final double[][] values;
    private final double[][] counts;
    private final Optional<Intervals> intervals;
    private final OptionalDouble leftOut;
    private final boolean lowerEnd;
    private final List<String> notes = new ArrayList<>();

    private Grid(Chart chart, Key key, Optional<Grid> lead, Binding value) {
        this.key = key;

        position = chart.first(Slot.Role.POSITION).orElseThrow();
        split = chart.first(Slot.Role.SERIES);
        this.value = value;
        List<Grouping> groupings = groupings(chart);
        int keys = groupings.size();
        boolean unsure = Intervals.suit(chart, value) && chart.shows(Annotation.Kind.INTERVALS);
        List<Measure> measures = Stream.concat(
                        Stream.of(value.measure(), Measure.ROWS),
                        unsure ? Intervals.measures(chart, value).stream() : Stream.empty())
                .toList();
        value.encoding().calculation().check(position, value, chart.type().partWhole() && split.isPresent());
        List<Row> all =
                chart.query(Query.of(groupings.stream().map(Grouping::key).toList(), measures)
                        .where(chart.complete()));
        OptionalDouble rest = lead.isEmpty() && value.aggregate().addsUp() && !value.isCalculated()
                ? groupings.get(0).dwarfing(all)
                : OptionalDouble.empty();
        boolean drops = groupings.get(0).dropsOther()
                || rest.isPresent()
                || lead.filter(first -> first.leftOut.isPresent()).isPresent();
        Predicate<Row> named = row -> !drops || row.find(0).isPresent();
        List<Row> rows = (value.encoding().calculation().looksBack() && !all.isEmpty()
                        ? lookedBack(groupings, lead)
                        : all)
                .stream().filter(named).toList();
        leftOut = all.stream().allMatch(named) ? OptionalDouble.empty() : OptionalDouble.of(unnamed(all, keys));
        lowerEnd = groupings.get(0).keepsLowerEnd();
        Optional<Grid> whole = Optional.of(chart.whole())
                .filter(other -> other != chart)
                .map(other -> of(other, key.positions, key.series));
        checkSize(rows);
        positions = lead.isPresent()
                ? lead.get().positions
                : whole.isPresent() && chart.groupsOf(position) != chart
                        ? whole.get().positions
                        : groupings
                                .get(0)
                                .ordered(
                                        Periods.filled(
                                                position,
                                                value,
                                                groupings.get(0).levels(rows, 0)),
                                        rows,
                                        0,
                                        keys);
        series = lead.isPresent()
                ? lead.get().series
                : whole.isPresent()
                        ? whole.get().series
                        : keys == 1
                                ? List.of(ONLY)
                                : groupings.get(1).ordered(groupings.get(1).levels(rows, 1), rows, 1, keys);
        values = new double[positions.size()][series.size()];
        counts = new double[positions.size()][series.size()];
        Arrays.stream(values).forEach(row -> Arrays.fill(row, withoutRows(value)));
        Map<Optional<Object>, Integer> across = indices(positions);
        Map<Optional<Object>, Integer> down = indices(series);
        double[][] cases = new double[positions.size()][series.size()];
        double[][] variances = new double[positions.size()][series.size()];
        for (Row row : rows) {
            int p = across.getOrDefault(row.find(0), -1);
            int s = keys == 1 ? 0 : down.getOrDefault(row.find(1), -1);
            if (p < 0 || s < 0) {
                // Only a value that looks back has other groups than the one that leads.
                continue;
            }
            values[p][s] = row.number(keys);
            counts[p][s] = row.number(keys + 1);
            variances[p][s] = unsure ? Intervals.variance(chart, value, values[p][s], row, keys + 2) : Double.NaN;
            cases[p][s] = unsure ? Intervals.cases(chart, value, counts[p][s], row, keys + 2) : 0;
        }
        notes.addAll(
                rows.isEmpty()
                        ? List.of()
                        : value.encoding().calculation().apply(values, leftOut.orElse(0), positions, series));
        noteLosses();
        intervals = unsure ? Intervals.of(values, cases, variances, value.isShare()) : Optional.empty();
        rest.ifPresentOrElse(
                total -> notes.add(groupings.get(0).note(value.format(total))),
                () -> groupings.forEach(grouping -> grouping.note().ifPresent(notes::add)));
        chart.leftOut(all.stream().mapToDouble(row -> row.number(keys + 1)).sum())
                .ifPresent(notes::add);
        notePartialEnds();
    }

    private static double unnamed(List<Row> rows, int keys) {
        return rows.stream()
                .filter(row -> row.find(0).isEmpty())
                .mapToDouble(row -> row.number(keys))
                .sum();
    }

    /** No rows are a count of zero, but no value of anything else. */
    private static double withoutRows(Binding value) {
        return (value.aggregate() == Aggregate.COUNT || value.aggregate() == Aggregate.DISTINCT)
                        && !value.encoding().calculation().looksBack()
                ? 0
                : Double.NaN;
    }

    static void checkSize(List<Row> rows) {
        if (rows.size() == Query.MAX_ROWS) {
            throw new UsageException("The chart would have " + Formats.number(Query.MAX_ROWS)
                    + " values or more, which is the limit. Choose a coarser time unit or fewer rows.");
        }
    }

    private List<Row> lookedBack(List<Grouping> groupings, Optional<Grid> lead) {
        List<Row> rows = value.grouped(groupings.stream().map(Grouping::key).toList(), chart().complete(), notes::add);
        if (rows.isEmpty() && lead.isEmpty() && chart().whole() == chart()) {
            throw new UsageException(Ids.of(value.encoding().calculation())
                    + " needs rows from a year before those that are shown, and the table has none.");
        }
        return rows;
    }

    private List<Grouping> groupings(Chart chart) {
        return Stream.concat(
                        Stream.of(Grouping.of(chart, position, key.positions)),
                        split.stream().map(binding -> Grouping.of(chart, binding, key.series)))
                .toList();
    }

    private void noteLosses() {
        if (chart().showsShares()
                && !value.isCalculated()
                && Arrays.stream(values).flatMapToDouble(Arrays::stream).anyMatch(part -> part < 0)) {
            notes.add("Some parts are below zero, so the shares are of the sum of all parts without their signs.");
        }
    }

    private void notePartialEnds() {
        List<String> partial = IntStream.of(0, positions.size() - 1)
                .distinct()
                .filter(p -> !positions.isEmpty() && isPartial(p))
                .mapToObj(p -> positions.get(p).label())
                .toList();
        if (!partial.isEmpty()) {
            notes.add("The data covers only part of " + Formats.list(partial) + ".");
        }
    }

    /** The grid with at most so many positions and series, where they can be merged into "Other". */
    public static Grid of(Chart chart, int maxPositions, int maxSeries) {
        Key key = new Key(maxPositions, maxSeries);
        return chart.remember(
                key,
                () -> new Grid(
                        chart,
                        key,
                        Optional.empty(),
                        chart.first(Slot.Role.VALUE).orElseThrow()));
    }

    /** The numbers of another value of its chart, at the same positions and in the same series. */
    public Grid with(Binding other) {
        return other == value
                ? this
                : chart().remember(List.of(key, other), () -> new Grid(chart(), key, Optional.of(this), other));
    }

    public Chart chart() {
        return position.chart();
    }

    /** The grid within the comfortable limits of the idiom's slots. */
    public static Grid of(Chart chart) {
        return of(chart, limit(chart, Slot.Role.POSITION), limit(chart, Slot.Role.SERIES));
    }

    /**
     * How many levels the slot with a role shows before it merges the rest. A sequence gets more, since "Other" breaks
     * it.
     */
    public static int limit(Chart chart, Slot.Role role) {
        return chart.first(role)
                .map(binding -> role == Slot.Role.POSITION && binding.isOrdered()
                        ? 400
                        : Math.min(400, binding.slot().comfortable()))
                .orElse(1);
    }

    private static Map<Optional<Object>, Integer> indices(List<Level> levels) {
        Map<Optional<Object>, Integer> indices = new HashMap<>();
        levels.forEach(level -> indices.put(level.value(), indices.size()));
        return indices;
    }

    public Binding position() {
        return position;
    }

    /** The series slot, if it is filled. */
    public Optional<Binding> split() {
        return split;
    }

    public Binding value() {
        return value;
    }

    public List<Level> positions() {
        return positions;
    }

    public List<Level> series() {
        return series;
    }

    /** The number at a position in a series; NaN if there is none. */
    public double value(int p, int s) {
        return values[p][s];
    }

    /** How many rows are behind a number. */
    public double rows(int p, int s) {
        return counts[p][s];
    }

    /** How many rows an average needs here to be ranked; 0 if all have them, or the numbers are no averages. */
    public int leastRows() {
        return value.aggregate().isAverage()
                ? Support.ofGroup(IntStream.range(0, positions.size())
                        .filter(p -> !positions.get(p).isOther())
                        .boxed()
                        .flatMapToDouble(p -> Arrays.stream(counts[p]))
                        .filter(rows -> rows > 0)
                        .toArray())
                : 0;
    }

    /** The numbers of one series, NaN where it has none. */
    public double[] line(int s) {
        return Arrays.stream(values).mapToDouble(row -> row[s]).toArray();
    }

    /** Whether its numbers have confidence intervals to show. */
    public boolean hasIntervals() {
        return intervals.isPresent();
    }

    /** The lower end of a number's confidence interval, if the chart shows those; else the number. */
    public double low(int p, int s) {
        return intervals
                .map(ends -> showsRange()
                        ? Math.max(ends.end(p, s, -1), value.field().min())
                        : ends.end(p, s, -1))
                .orElse(values[p][s]);
    }

    /** Whether the rows are enough to say that no mean lies beyond all of them. */
    private boolean showsRange() {
        return chart().table().rows() >= MANY_ROWS;
    }

    /** The same for the upper end. In a table of many rows, neither passes what any row has. */
    public double high(int p, int s) {
        return intervals
                .map(ends ->
                        showsRange() ? Math.min(ends.end(p, s, 1), value.field().max()) : ends.end(p, s, 1))
                .orElse(values[p][s]);
    }

    /** The range with the intervals, as far as they leave the numbers half of the axis. */
    public DoubleSummaryStatistics extent() {
        DoubleSummaryStatistics range = range();
        boolean fromZero = chart().type().geometry() == IdiomType.Geometry.BAR;
        double slack = (Math.max(fromZero ? 0 : range.getMax(), range.getMax())
                        - Math.min(fromZero ? 0 : range.getMin(), range.getMin()))
                / 2;
        DoubleSummaryStatistics extent = range();
        for (int p = 0; p < positions.size() && hasIntervals(); p++) {
            for (int s = 0; s < series.size(); s++) {
                DoubleStream.of(
                                Math.max(low(p, s), range.getMin() - slack),
                                Math.min(high(p, s), range.getMax() + slack))
                        .filter(Double::isFinite)
                        .forEach(extent);
            }
        }
        return extent;
    }

    /** The sum of what "Other" would show, if it is left out of the positions. */
    public OptionalDouble leftOut() {
        return leftOut;
    }

    /** Whether positions were merged or left out, but those with the lowest values were kept. */
    public boolean keepsLowerEnd() {
        return lowerEnd;
    }

    /** The sum over the series at a position. */
    public double total(int p) {
        return Arrays.stream(values[p]).filter(Double::isFinite).sum();
    }

    /** The least, the greatest and the count of all numbers. */
    public DoubleSummaryStatistics range() {
        return Arrays.stream(values)
                .flatMapToDouble(Arrays::stream)
                .filter(Double::isFinite)
                .summaryStatistics();
    }

    /** Whether all numbers are positive, and half of the series would lie flat under the largest on a linear scale. */
    public boolean spansMagnitudes() {
        double[] peaks = IntStream.range(0, series.size())
                .mapToDouble(s ->
                        Arrays.stream(line(s)).filter(Double::isFinite).max().orElse(0))
                .sorted()
                .toArray();
        return range().getMin() > 0 && peaks.length > 1 && peaks[(peaks.length - 1) / 2] * 15 < range().getMax();
    }

    public Datum datum(int p, int s) {
        return positions.get(p).datum().and(series.get(s).datum()).and(value.entry(values[p][s]));
    }

    /** Whether a sum or count is too low only because the data starts or ends inside its period. */
    public boolean isPartial(int p) {
        if (!position.isTime()
                || value.aggregate() == Aggregate.LAST
                || !value.aggregate().addsUp()
                        && value.aggregate() != Aggregate.DISTINCT
                        && value.encoding().calculation() != Calculation.CHANGE) {
            return false;
        }
        return Coverage.isPartial(
                position.field(), position.timeUnit(), positions.get(p).number());
    }

    /** Says on the chart what was merged or left out. */
    public Grid noted(Canvas canvas) {
        notes.forEach(canvas::note);
        canvas.drawn(this);
        return this;
    }

    /** The positions as bands. */
    public Axis bands() {
        return Axis.bands(positions.stream().map(Level::label).toList())
                .showing(position.slot().name())
                .inSequence(position.isOrdered() && (positions.size() > 7 || !position.is(FieldType.ORDINAL)));
    }
}
