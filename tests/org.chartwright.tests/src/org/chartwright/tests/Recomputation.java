package org.chartwright.tests;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.BiFunction;
import java.util.function.DoublePredicate;
import java.util.function.ToDoubleFunction;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.chartwright.chart.Calculation;
import org.chartwright.chart.Chart;
import org.chartwright.chart.Claim;
import org.chartwright.chart.Grid;
import org.chartwright.chart.Level;
import org.chartwright.data.Aggregate;
import org.chartwright.data.Expr;
import org.chartwright.data.Field;
import org.chartwright.data.Filter;
import org.chartwright.data.Measure;
import org.chartwright.data.Query;
import org.chartwright.data.Row;

/**
 * Works a chart's claims out again from its rows. The engine only lists each row's values; all grouping, adding and
 * comparing is done here, in the plainest way.
 */
final class Recomputation {
    /** A group's number and its rows. */
    private record Cell(double value, int rows) {}

    private final Chart chart;

    Recomputation(Chart chart) {
        this.chart = chart;
    }

    /** Fails unless the rows bear the claim out. */
    void check(Claim claim) {
        if (claim instanceof Claim.Value value) {
            holds(value.of(), value.point());
        } else if (claim instanceof Claim.Extreme extreme) {
            extreme(extreme);
        } else if (claim instanceof Claim.Change change) {
            change.points().forEach(point -> holds(change.of(), point));
        } else if (claim instanceof Claim.Cycle cycle) {
            cycle.points().forEach(point -> holds(cycle.of(), point));
            cycle.points()
                    .forEach(point -> assertEquals(
                            1,
                            point.at().stream()
                                    .map(period -> cycle.unit().of(period.number()))
                                    .distinct()
                                    .count()));
        } else if (claim instanceof Claim.Share share) {
            double whole = cells(share.of(), List.of()).values().stream()
                    .mapToDouble(Cell::value)
                    .filter(Double::isFinite)
                    .sum();
            same(
                    cells(share.of(), filters(share.point().at(), share.point().series())).values().stream()
                                    .mapToDouble(Cell::value)
                                    .filter(Double::isFinite)
                                    .sum()
                            / whole,
                    share.point().value());
        } else if (claim instanceof Claim.Ahead ahead) {
            Map<List<Object>, Cell> first = cells(ahead.first(), List.of());
            Map<List<Object>, Cell> second = cells(ahead.second(), List.of());
            first.keySet().retainAll(second.keySet());
            assertEquals(
                    List.of(ahead.groups(), ahead.count()),
                    List.of(
                            (long) first.size(),
                            first.keySet().stream()
                                    .filter(key -> first.get(key).value > second.get(key).value)
                                    .count()));
        } else if (claim instanceof Claim.Quantile quantile) {
            quantile(quantile);
        } else if (claim instanceof Claim.Correlation line) {
            List<Row> rows = rows(List.of(line.x(), line.y()), filters(List.of(), line.series()));
            same(correlation(rows, 0, 1), line.r());
            if (!Double.isNaN(line.slope())) {
                same(products(rows, 0, 1) / products(rows, 0, 0), line.slope());
            }
        } else if (claim instanceof Claim.Partial partial) {
            partial(partial);
        } else {
            contribution((Claim.Contribution) claim);
        }
    }

    private static void same(double expected, double claimed) {
        assertEquals(expected, claimed, 1e-6 * Math.abs(expected) + 1e-9);
    }

    private static List<Filter> filters(List<Level> at, Optional<Level> series) {
        return Stream.concat(at.stream(), series.stream())
                .flatMap(level -> level.datum().rows().stream())
                .toList();
    }

    private List<Row> rows(List<Expr> columns, List<Filter> more) {
        List<Row> rows = new ArrayList<>();
        Query all = Query.of(columns.isEmpty() ? List.of(new Expr.Constant(1.0)) : columns, List.of())
                .where(chart.complete())
                .where(more);
        for (int page = 0; rows.size() == page * Query.MAX_ROWS; page++) {
            rows.addAll(chart.query(all.page(rows.size(), Query.MAX_ROWS)));
        }
        return rows;
    }

    private static List<Expr> inputs(Measure measure) {
        return measure.first()
                .map(stage -> Stream.concat(stage.keys().stream(), inputs(stage.measure()).stream())
                        .toList())
                .orElse(measure.operands());
    }

    private static Map<List<Object>, List<Row>> grouped(List<Row> rows, int from, int keys) {
        Map<List<Object>, List<Row>> groups = new LinkedHashMap<>();
        rows.forEach(row -> groups.computeIfAbsent(
                        IntStream.range(from, from + keys)
                                .mapToObj(i -> row.find(i).orElse(""))
                                .toList(),
                        any -> new ArrayList<>())
                .add(row));
        return groups;
    }

    /** Of rows that have the measure's inputs from a column on. */
    private static double measure(Measure measure, List<Row> rows, int at) {
        double[] values;
        if (measure.first().isPresent()) {
            Measure.Stage stage = measure.first().get();
            values = grouped(rows, at, stage.keys().size()).values().stream()
                    .filter(group -> measure.statistic() != Measure.Statistic.LAST
                            || group.get(0).find(at).isPresent())
                    .sorted(Comparator.comparingDouble(group -> group.get(0).number(at)))
                    .mapToDouble(group ->
                            measure(stage.measure(), group, at + stage.keys().size()))
                    .filter(Double::isFinite)
                    .toArray();
        } else if (measure.statistic() == Measure.Statistic.ROWS || measure.statistic() == Measure.Statistic.COUNT) {
            return rows.stream()
                    .filter(row -> measure.operands().isEmpty() || row.find(at).isPresent())
                    .count();
        } else if (measure.statistic() == Measure.Statistic.DISTINCT) {
            return rows.stream().map(row -> row.value(at)).distinct().count();
        } else if (measure.statistic() == Measure.Statistic.RATIO) {
            List<Row> both = rows.stream()
                    .filter(row -> Double.isFinite(row.number(at) + row.number(at + 1)))
                    .toList();
            return both.stream().mapToDouble(row -> row.number(at)).sum()
                    / both.stream().mapToDouble(row -> row.number(at + 1)).sum();
        } else {
            values = rows.stream()
                    .mapToDouble(row -> row.number(at))
                    .filter(Double::isFinite)
                    .toArray();
        }
        double[] sorted = Arrays.stream(values).sorted().toArray();
        double place = measure.fraction() * (sorted.length - 1);
        return values.length == 0
                ? Double.NaN
                : switch (measure.statistic()) {
                    case SUM -> Arrays.stream(values).sum();
                    case MEAN -> Arrays.stream(values).sum() / values.length;
                    case MIN -> sorted[0];
                    case MAX -> sorted[sorted.length - 1];
                    case LAST -> values[values.length - 1];
                    case COUNT -> values.length;
                    case QUANTILE ->
                        sorted[(int) place]
                                + (place - (int) place) * (sorted[(int) Math.ceil(place)] - sorted[(int) place]);
                    default -> throw new AssertionError("No claim should rest on " + measure);
                };
    }

    private Map<List<Object>, Cell> plain(Claim.Numbers numbers, List<Filter> more) {
        int keys = numbers.keys().size();
        Map<List<Object>, Cell> cells = new LinkedHashMap<>();
        grouped(
                        rows(
                                Stream.concat(numbers.keys().stream(), inputs(numbers.measure()).stream())
                                        .toList(),
                                more),
                        0,
                        keys)
                .forEach((key, rows) -> cells.put(key, new Cell(measure(numbers.measure(), rows, keys), rows.size())));
        return cells;
    }

    /** The groups that count, of those with rows that pass some more filters. */
    private Map<List<Object>, Cell> cells(Claim.Numbers numbers, List<Filter> more) {
        Map<List<Object>, Cell> cells = plain(
                numbers, Stream.concat(numbers.rows().stream(), more.stream()).toList());
        if (numbers.calculation() != Calculation.NONE) {
            Map<List<Object>, Cell> all = plain(numbers, List.of());
            cells.replaceAll((key, cell) -> new Cell(calculated(numbers, all, key), cell.rows));
        }
        cells.values().removeIf(cell -> cell.rows < numbers.leastRows() || !Double.isFinite(cell.value));
        return cells;
    }

    private double calculated(Claim.Numbers numbers, Map<List<Object>, Cell> all, List<Object> key) {
        double own = all.containsKey(key) ? all.get(key).value : 0;
        if (numbers.calculation() == Calculation.SHARE) {
            return 100
                    * own
                    / all.keySet().stream()
                            .filter(other -> key.size() == 1 || other.get(0).equals(key.get(0)))
                            .mapToDouble(other -> all.get(other).value)
                            .filter(Double::isFinite)
                            .sum();
        }
        // Only the order of the positions is taken from the chart.
        double[] upTo = Stream.concat(
                        Grid.of(chart).positions().stream()
                                .flatMap(level -> level.value().stream())
                                .takeWhile(position -> !position.equals(key.get(0))),
                        Stream.of(key.get(0)))
                .map(position -> all.get(
                        Stream.concat(Stream.of(position), key.stream().skip(1)).toList()))
                .mapToDouble(cell -> cell == null ? Double.NaN : cell.value)
                .toArray();
        return switch (numbers.calculation()) {
            case CHANGE -> upTo.length < 2 ? Double.NaN : own - upTo[upTo.length - 2];
            case INDEX ->
                100
                        * own
                        / Arrays.stream(upTo)
                                .filter(value -> value > 0)
                                .findFirst()
                                .orElse(Double.NaN);
            default -> Arrays.stream(upTo).filter(Double::isFinite).sum();
        };
    }

    private static List<Object> key(Claim.Point point, Stream<Level> at) {
        return Stream.concat(at, point.series().stream())
                .map(level -> level.value().orElseThrow())
                .toList();
    }

    /** A group without rows has no count and no share. */
    private void holds(Claim.Numbers numbers, Claim.Point point) {
        boolean byKey = numbers.calculation() != Calculation.NONE || point.isStretch();
        Map<List<Object>, Cell> all = plain(
                numbers,
                byKey
                        ? List.of()
                        : Stream.concat(numbers.rows().stream(), filters(point.at(), point.series()).stream())
                                .toList());
        if (byKey) {
            same(
                    point.at().stream()
                            .map(level -> key(point, Stream.of(level)))
                            .mapToDouble(key -> numbers.calculation() != Calculation.NONE
                                    ? calculated(numbers, all, key)
                                    : all.containsKey(key) ? all.get(key).value : 0)
                            .average()
                            .orElseThrow(),
                    point.value());
        } else {
            same(
                    plain(
                                    Claim.Numbers.of(numbers.measure()),
                                    Stream.concat(numbers.rows().stream(), filters(point.at(), point.series()).stream())
                                            .toList())
                            .values()
                            .stream()
                            .mapToDouble(Cell::value)
                            .sum(),
                    point.value());
        }
    }

    private void extreme(Claim.Extreme extreme) {
        extreme.points().forEach(point -> holds(extreme.of(), point));
        double sign = extreme.highest() ? -1 : 1;
        double first = extreme.point().value();
        double[] ranked = cells(extreme.of(), List.of()).values().stream()
                .mapToDouble(cell -> sign * cell.value)
                .sorted()
                .map(value -> sign * value)
                .toArray();
        // Empty periods are drawn as zeros, but have no rows to list.
        if (first == 0 && (ranked.length == 0 || sign * ranked[0] >= 0)) {
            return;
        }
        for (int i = 0; i < extreme.points().size(); i++) {
            same(i < ranked.length ? ranked[i] : 0, extreme.points().get(i).value());
        }
        long near = Arrays.stream(ranked)
                .filter(value -> Math.abs(value - first) <= 1e-9 * Math.abs(first))
                .count();
        assertTrue(
                first == Math.rint(first) ? extreme.tied() == near : extreme.tied() <= near,
                extreme.tied() + " tie, not " + near);
    }

    /** Between two rows, any value will do. */
    private void quantile(Claim.Quantile quantile) {
        List<Row> rows =
                rows(List.of(quantile.of(), chart.weight().map(Field::expr).orElse(new Expr.Constant(1.0))), List.of());
        double slack =
                chart.weight().isPresent() ? 1e-3 * Math.abs(quantile.value()) : 1e-9 * Math.abs(quantile.value());
        ToDoubleFunction<DoublePredicate> weight = test -> rows.stream()
                .filter(row -> test.test(row.number(0)))
                .mapToDouble(row -> row.number(1))
                .sum();
        double wanted = quantile.fraction() * weight.applyAsDouble(value -> true);
        double one = quantile.fraction() % 1 == 0
                ? 1e-9 * wanted
                : rows.stream().mapToDouble(row -> row.number(1)).max().orElseThrow();
        assertTrue(
                weight.applyAsDouble(value -> value < quantile.value() - slack) <= wanted + one
                        && weight.applyAsDouble(value -> value <= quantile.value() + slack) >= wanted - one
                        && rows.stream().anyMatch(row -> row.number(0) <= quantile.value() + slack)
                        && rows.stream().anyMatch(row -> row.number(0) >= quantile.value() - slack),
                quantile.toString());
    }

    private static double products(List<Row> rows, int a, int b) {
        double[] means = IntStream.of(a, b)
                .mapToDouble(i -> rows.stream()
                        .mapToDouble(row -> row.number(i))
                        .average()
                        .orElseThrow())
                .toArray();
        return rows.stream()
                .mapToDouble(row -> (row.number(a) - means[0]) * (row.number(b) - means[1]))
                .sum();
    }

    private static double correlation(List<Row> rows, int a, int b) {
        return products(rows, a, b) / Math.sqrt(products(rows, a, a) * products(rows, b, b));
    }

    private void partial(Claim.Partial partial) {
        List<Row> rows =
                rows(List.of(partial.x(), partial.y(), partial.held()), List.of(Filter.present(partial.held())));
        if (partial.groups()) {
            List<List<Row>> groups = grouped(rows, 2, 1).values().stream()
                    .filter(group -> group.size() >= 8 && Double.isFinite(correlation(group, 0, 1)))
                    .toList();
            same(
                    Math.tanh(groups.stream()
                                    .mapToDouble(group -> (group.size() - 3) * fisher(correlation(group, 0, 1)))
                                    .sum()
                            / groups.stream()
                                    .mapToDouble(group -> group.size() - 3)
                                    .sum()),
                    partial.r());
        } else {
            double a = correlation(rows, 0, 2);
            double b = correlation(rows, 1, 2);
            same((correlation(rows, 0, 1) - a * b) / Math.sqrt((1 - a * a) * (1 - b * b)), partial.r());
        }
    }

    private static double fisher(double r) {
        double bounded = Math.max(-0.9999, Math.min(0.9999, r));
        return Math.log((1 + bounded) / (1 - bounded)) / 2;
    }

    /** A segment of a mean counts by its own change, at its average share, or else by the change of that share. */
    private void contribution(Claim.Contribution claim) {
        List<Filter> own = filters(claim.point().at(), claim.point().series());
        Measure measure = claim.of().measure();
        BiFunction<List<Filter>, Measure, double[]> sides = (rows, of) -> {
            Map<List<Object>, Cell> cells =
                    plain(new Claim.Numbers(of, claim.of().keys(), Calculation.NONE, List.of(), 0), rows);
            return DoubleStream.of(0, 1)
                    .map(side -> cells.getOrDefault(List.<Object>of(side), new Cell(0, 0)).value)
                    .toArray();
        };
        double[] all = sides.apply(List.of(), measure);
        double[] part = sides.apply(own, measure);
        if (measure.statistic() != Measure.Statistic.MEAN && measure.statistic() != Measure.Statistic.RATIO) {
            same(
                    (claim.factor() * part[1] - part[0]) / (claim.factor() * all[1] - all[0]),
                    claim.point().value());
            return;
        }
        Measure weight = measure.statistic() == Measure.Statistic.MEAN
                ? Measure.ROWS
                : Aggregate.SUM.of(measure.operands().get(1));
        double[] weights = sides.apply(List.of(), weight);
        double[] owned = sides.apply(own, weight);
        double[] share = {owned[0] / weights[0], owned[1] / weights[1]};
        double rest = IntStream.of(0, 1)
                .mapToDouble(side -> (all[side] - share[side] * part[side]) / (1 - share[side]))
                .average()
                .orElseThrow();
        double middle = IntStream.of(0, 1)
                .filter(side -> share[side] > 0)
                .mapToDouble(side -> part[side])
                .average()
                .orElseThrow();
        double[] ways = {(share[0] + share[1]) / 2 * (part[1] - part[0]), (share[1] - share[0]) * (middle - rest)};
        assertTrue(
                Arrays.stream(ways)
                        .anyMatch(way ->
                                Math.abs(way / (all[1] - all[0]) - claim.point().value()) < 1e-6),
                claim.point() + " is not in " + Arrays.toString(ways));
    }
}
