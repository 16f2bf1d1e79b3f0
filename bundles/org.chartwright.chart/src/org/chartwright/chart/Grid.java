package org.chartwright.chart;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.DoubleSummaryStatistics;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Collectors;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.chartwright.core.UsageException;
import org.chartwright.data.Aggregate;
import org.chartwright.data.Field;
import org.chartwright.data.FieldType;
import org.chartwright.data.Formats;
import org.chartwright.data.Measure;
import org.chartwright.data.Query;
import org.chartwright.data.Row;
import org.chartwright.data.TimeUnit;
import org.chartwright.scene.Axis;
import org.chartwright.scene.Canvas;
import org.chartwright.scene.Datum;

/**
 * The numbers of a chart that has a POSITION, a VALUE and perhaps a SERIES: one for each position and series. Unordered
 * levels come largest first. Without a series slot there is one nameless series.
 */
public final class Grid {
    private static final Level ONLY = new Level(Optional.of(""), "", new Datum(List.of(), List.of()));
    private static final int MAX_FILLED = 5000;

    private record Key(int positions, int series) {}

    private final Binding position;
    private final Optional<Binding> split;
    private final Binding value;
    private final List<Level> positions;
    private final List<Level> series;
    private final double[][] values;
    private final double[][] counts;
    private final List<String> notes = new ArrayList<>();

    private Grid(Chart chart, int maxPositions, int maxSeries) {
        position = chart.first(Slot.Role.POSITION).orElseThrow();
        split = chart.first(Slot.Role.SERIES);
        value = chart.first(Slot.Role.VALUE).orElseThrow();
        List<Grouping> groupings = Stream.concat(
                        Stream.of(Grouping.of(chart, position, maxPositions)),
                        split.stream().map(binding -> Grouping.of(chart, binding, maxSeries)))
                .toList();
        int keys = groupings.size();
        List<Row> rows = chart.query(
                Query.of(groupings.stream().map(Grouping::key).toList(), List.of(value.measure(), Measure.ROWS))
                        .where(chart.complete()));
        if (rows.size() == Query.MAX_ROWS) {
            throw new UsageException("The chart would have " + Formats.number(Query.MAX_ROWS)
                    + " values or more, which is the limit. Choose a coarser time unit or fewer rows.");
        }
        positions = ordered(position, filled(groupings.get(0).levels(rows, 0)), rows, 0, keys);
        series = split.map(binding -> ordered(binding, groupings.get(1).levels(rows, 1), rows, 1, keys))
                .orElse(List.of(ONLY));
        values = new double[positions.size()][series.size()];
        counts = new double[positions.size()][series.size()];
        // No rows are a count of zero, but no value of anything else.
        Arrays.stream(values).forEach(row -> Arrays.fill(row, value.aggregate() == Aggregate.COUNT ? 0 : Double.NaN));
        Map<Optional<Object>, Integer> across = indices(positions);
        Map<Optional<Object>, Integer> down = indices(series);
        for (Row row : rows) {
            int p = across.get(row.find(0));
            int s = keys == 1 ? 0 : down.get(row.find(1));
            values[p][s] = row.number(keys);
            counts[p][s] = row.number(keys + 1);
        }
        groupings.forEach(grouping -> grouping.note().ifPresent(notes::add));
        chart.leftOut(rows.stream().mapToDouble(row -> row.number(keys + 1)).sum())
                .ifPresent(notes::add);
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
        return chart.remember(new Key(maxPositions, maxSeries), () -> new Grid(chart, maxPositions, maxSeries));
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

    /** Empty bins, and periods in which no row fell, keep their place. */
    private List<Level> filled(List<Level> found) {
        Optional<Bins> bins = position.bins();
        if (bins.isPresent()) {
            return IntStream.range(0, bins.get().count())
                    .mapToObj(i -> Level.of(position, (double) i))
                    .toList();
        }
        if (value.countsRows() && position.is(FieldType.TEMPORAL) && position.timeUnit() == TimeUnit.HOUR_OF_DAY) {
            return IntStream.range(0, 24)
                    .mapToObj(hour -> Level.of(position, (double) hour))
                    .toList();
        }
        if (!position.isTime() || found.size() < 2) {
            return found;
        }
        TimeUnit unit = position.timeUnit();
        double last = found.get(found.size() - 1).number();
        double periods = (last - found.get(0).number()) / unit.seconds();
        // A series with a step of its own, such as every fifth year, has no periods between its steps.
        if (periods > MAX_FILLED
                || periods > 1.6 * found.size() && unit == position.field().resolution()) {
            return found;
        }
        return DoubleStream.iterate(found.get(0).number(), time -> time <= last, time -> unit.plus(time, 1))
                .filter(time -> unit != TimeUnit.DAY || TimeUnit.WEEKDAY.of(time) < 6 || hasWeekends(found))
                .mapToObj(time -> Level.of(position, time))
                .toList();
    }

    private static boolean hasWeekends(List<Level> days) {
        return days.stream().anyMatch(day -> TimeUnit.WEEKDAY.of(day.number()) >= 6);
    }

    private List<Level> ordered(Binding binding, List<Level> levels, List<Row> rows, int column, int keys) {
        if (binding.isOrdered()) {
            return levels;
        }
        Map<Optional<Object>, DoubleSummaryStatistics> sizes = rows.stream()
                .collect(Collectors.groupingBy(
                        row -> row.find(column), Collectors.summarizingDouble(row -> row.number(keys))));
        boolean sums = value.aggregate().addsUp();
        return levels.stream()
                .sorted(Comparator.comparing(Level::isOther)
                        .thenComparingDouble(level -> -(sums
                                ? sizes.get(level.value()).getSum()
                                : sizes.get(level.value()).getAverage())))
                .toList();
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

    /** The numbers of one series, NaN where it has none. */
    public double[] line(int s) {
        return Arrays.stream(values).mapToDouble(row -> row[s]).toArray();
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
                || !value.aggregate().addsUp()
                || position.timeUnit().compareTo(position.field().resolution()) <= 0) {
            return false;
        }
        Field time = position.field();
        double start = positions.get(p).number();
        double end = position.timeUnit().plus(start, 1);
        // Sparse events seldom fall on a period's very first day.
        double step =
                Math.max(time.resolution().seconds(), 3 * (time.max() - time.min()) / Math.max(1, time.distinct()));
        double uncovered = Math.max(0, time.min() - start)
                + Math.max(0, end - time.max() - time.resolution().seconds());
        return uncovered > 0.1 * (end - start)
                && (uncovered > step
                        || time.distinct() * time.resolution().seconds() > 0.6 * (time.max() - time.min()));
    }

    /** Says on the chart what was merged or left out. */
    public Grid noted(Canvas canvas) {
        notes.forEach(canvas::note);
        return this;
    }

    /** The positions as bands. */
    public Axis bands() {
        return Axis.bands(positions.stream().map(Level::label).toList())
                .inSequence(position.isOrdered() && (positions.size() > 7 || !position.is(FieldType.ORDINAL)));
    }
}
