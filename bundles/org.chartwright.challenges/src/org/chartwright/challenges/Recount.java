package org.chartwright.challenges;

import java.util.Collection;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.chartwright.chart.Chart;
import org.chartwright.chart.Claim;
import org.chartwright.chart.Level;
import org.chartwright.data.Filter;
import org.chartwright.data.Measure;
import org.chartwright.data.Query;
import org.chartwright.data.Row;

/** The numbers of a claim, worked out again with something changed. */
final class Recount {

    private final Map<List<Object>, Row> cells = new LinkedHashMap<>();
    private final int keys;

    /** By another measure, on the rows that pass some more filters. */
    Recount(Chart chart, Claim.Numbers numbers, Measure measure, List<Filter> kept) {
        keys = numbers.keys().size();
        for (Row row : chart.query(Query.of(numbers.keys(), List.of(measure, Measure.ROWS))
                .where(chart.complete())
                .where(kept))) {
            cells.put(key(row), row);
        }
    }

    /** On the rows that pass some more filters. */
    Recount(Chart chart, Claim.Numbers numbers, List<Filter> kept) {
        this(chart, numbers, numbers.measure(), kept);
    }

    /** As they are. */
    Recount(Chart chart, Claim.Numbers numbers) {
        this(chart, numbers, List.of());
    }

    List<Object> key(Row row) {
        return IntStream.range(0, keys).mapToObj(i -> row.find(i).orElse("")).toList();
    }

    /** Each has its keys, its number and its rows. */
    Collection<Row> cells() {
        return cells.values();
    }

    double value(Row cell) {
        return cell.number(keys);
    }

    double rows(Row cell) {
        return cell.number(keys + 1);
    }

    /** The rows of each cell. */
    DoubleStream sizes() {
        return cells().stream().mapToDouble(this::rows);
    }

    /** NaN if the group has no rows left. */
    double value(List<Object> key) {
        return Optional.ofNullable(cells.get(key)).map(cell -> value(cell)).orElse(Double.NaN);
    }

    private Stream<Row> at(Claim.Point point) {
        List<Object> series = point.series().flatMap(Level::value).stream().toList();
        return (point.at().isEmpty()
                        ? Stream.of(series)
                        : point.at().stream()
                                .map(level -> Stream.concat(level.value().stream(), series.stream())
                                        .toList()))
                .flatMap(key -> Stream.ofNullable(cells.get(key)));
    }

    /** The number at a point, or the mean over its stretch. */
    double value(Claim.Point point) {
        return at(point)
                .mapToDouble(cell -> value(cell))
                .filter(Double::isFinite)
                .average()
                .orElse(Double.NaN);
    }

    /** All the rows behind a point. */
    double rows(Claim.Point point) {
        return at(point).mapToDouble(cell -> rows(cell)).sum();
    }
}
