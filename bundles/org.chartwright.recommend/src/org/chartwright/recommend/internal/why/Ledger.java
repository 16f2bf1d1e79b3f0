package org.chartwright.recommend.internal.why;

import java.util.ArrayList;
import java.util.Collection;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.BiPredicate;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.chartwright.chart.Chart;
import org.chartwright.chart.Slot;
import org.chartwright.core.Parallel;
import org.chartwright.data.Expr;
import org.chartwright.data.Field;
import org.chartwright.data.Filter;
import org.chartwright.data.Query;
import org.chartwright.data.Ratio;
import org.chartwright.data.Row;

/**
 * The sums of every value, and of every pair of values, of some fields. Fields share a scan as far as their
 * combinations stay few.
 */
final class Ledger {
    private static final double MOST_CELLS = 20_000;
    /**
     * A field must have this share of each side's rows in values that the other side has too, or it only restates the
     * sides.
     */
    private static final double OVERLAP = 0.5;

    /** One or two fields, each with a value. */
    record Cell(Map<Field, Object> values, Sides sums) {
        boolean isApartFrom(Cell other) {
            return values.entrySet().stream()
                    .anyMatch(own -> !other.values
                            .getOrDefault(own.getKey(), own.getValue())
                            .equals(own.getValue()));
        }
    }

    private final Map<List<Field>, Map<List<Object>, Sides>> margins = new LinkedHashMap<>();
    private final List<Field> fields;
    private final Sides whole;

    /**
     * Scans a chart's rows.
     *
     * @param side 1 for the rows of the second side, 0 for those of the first, and else missing
     */
    Ledger(Chart chart, Expr side, Ratio parts, List<Field> wanted) {
        List<List<Field>> blocks = blocks(wanted);
        List<List<Row>> scans = Parallel.map(
                blocks,
                1,
                block -> chart.query(Query.of(
                                Stream.concat(block.stream().map(Field::expr), Stream.of(side))
                                        .toList(),
                                Tally.measures(
                                        parts, chart.first(Slot.Role.VALUE).orElseThrow()))
                        .where(chart.complete())
                        .where(Filter.present(side))),
                chart.monitor());
        whole = scans.get(0).stream()
                .map(row -> sides(row, blocks.get(0).size()))
                .reduce(Sides.NONE, Sides::plus);
        IntStream.range(0, blocks.size()).forEach(i -> enter(blocks.get(i), scans.get(i)));
        fields = wanted.stream().filter(this::isOnBothSides).toList();
    }

    /** Each pair that is not too fine is in at least one block. */
    private static List<List<Field>> blocks(List<Field> fields) {
        List<List<Field>> blocks = new ArrayList<>();
        BiPredicate<Field, Field> covered =
                (a, b) -> blocks.stream().anyMatch(block -> block.contains(a) && block.contains(b));
        List<Field> finestFirst = fields.stream()
                .sorted(Comparator.comparingLong(field -> -field.distinct()))
                .toList();
        for (Field first : finestFirst) {
            for (Field second : finestFirst.subList(finestFirst.indexOf(first), fields.size())) {
                Set<Field> block = new LinkedHashSet<>(List.of(first, second));
                if (!covered.test(first, second) && cells(block) <= MOST_CELLS) {
                    finestFirst.stream()
                            .filter(other -> block.stream().anyMatch(member -> !covered.test(member, other)))
                            .forEachOrdered(other -> {
                                if (cells(block) * other.distinct() <= MOST_CELLS) {
                                    block.add(other);
                                }
                            });
                    blocks.add(fields.stream().filter(block::contains).toList());
                }
            }
        }
        return blocks.isEmpty() ? List.of(List.of()) : blocks;
    }

    private static double cells(Set<Field> block) {
        return block.stream().mapToDouble(Field::distinct).reduce(1, (a, b) -> a * b);
    }

    private static Sides sides(Row row, int keys) {
        Tally tally = Tally.of(row, keys + 1);
        return row.number(keys) == 1 ? new Sides(Tally.NONE, tally) : new Sides(tally, Tally.NONE);
    }

    private void enter(List<Field> block, List<Row> rows) {
        List<Sides> sums = rows.stream().map(row -> sides(row, block.size())).toList();
        for (int a = 0; a < block.size(); a++) {
            for (int b = a; b < block.size(); b++) {
                Map<List<Object>, Sides> margin = new LinkedHashMap<>();
                if (margins.putIfAbsent(List.of(block.get(a), block.get(b)), margin) == null) {
                    for (int i = 0; i < rows.size(); i++) {
                        Row row = rows.get(i);
                        if (row.get(a) != null && row.get(b) != null) {
                            margin.merge(List.of(row.value(a), row.value(b)), sums.get(i), Sides::plus);
                        }
                    }
                }
            }
        }
    }

    private boolean isOnBothSides(Field field) {
        Collection<Sides> values =
                margins.getOrDefault(List.of(field, field), Map.of()).values();
        Sides shared = values.stream().filter(Sides::hasBoth).reduce(Sides.NONE, Sides::plus);
        return shared.from().rows() >= OVERLAP * whole.from().rows()
                && shared.to().rows() >= OVERLAP * whole.to().rows()
                && values.stream().filter(Sides::hasBoth).count() > 1;
    }

    Sides whole() {
        return whole;
    }

    /** Those that can explain anything. */
    List<Field> fields() {
        return fields;
    }

    /** Single values first. A pair that is just one of its values over again is left out. */
    List<Cell> cells() {
        List<Cell> cells = new ArrayList<>();
        margins.forEach((pair, margin) -> margin.forEach((values, sums) -> {
            Map<Field, Object> named = new LinkedHashMap<>();
            named.put(pair.get(0), values.get(0));
            named.put(pair.get(1), values.get(1));
            if (fields.containsAll(pair)
                    && (named.size() == 1
                            || named.entrySet().stream()
                                    .allMatch(one -> rows(one.getKey(), one.getValue())
                                            > sums.both().rows()))) {
                cells.add(new Cell(named, sums));
            }
        }));
        cells.sort(Comparator.comparingInt(cell -> cell.values().size()));
        return cells;
    }

    private double rows(Field field, Object value) {
        return margins.get(List.of(field, field))
                .get(List.of(value, value))
                .both()
                .rows();
    }
}
