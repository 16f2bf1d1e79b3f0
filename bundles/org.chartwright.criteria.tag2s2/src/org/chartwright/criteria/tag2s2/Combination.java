package org.chartwright.criteria.tag2s2;

import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import org.chartwright.chart.Binding;
import org.chartwright.chart.Chart;
import org.chartwright.chart.Grid;
import org.chartwright.chart.Slot;
import org.chartwright.data.FieldType;
import org.chartwright.recommend.Candidate;

/** A chart's data in the thesis's terms: tuples are the positions across, and categories what stands at one of them. */
final class Combination {
    /** Past this many cells a chart is hopeless, and its shape is judged from the largest series. */
    private static final int MAX_CELLS = 20_000;

    final Chart chart;
    /** Whether it is judged by the thesis alone, all or nothing. */
    final boolean strict;

    private final List<Binding> dimensions;

    private Combination(Chart chart, boolean strict) {
        this.chart = chart;
        this.strict = strict;
        dimensions = chart.bindings().stream()
                .filter(binding -> binding.slot().role() != Slot.Role.ITEM
                        && binding.slot().role() != Slot.Role.VALUE
                        && !binding.is(FieldType.QUANTITATIVE))
                .toList();
    }

    static Combination of(Candidate candidate) {
        return candidate
                .chart()
                .remember(
                        Combination.class,
                        () -> new Combination(
                                candidate.chart(), candidate.request().method().equals(Tag2s2Method.ID)));
    }

    int dimensions() {
        return dimensions.size();
    }

    int facts() {
        return (int) chart.bindings().stream()
                .filter(binding -> binding.countsRows() || binding.is(FieldType.QUANTITATIVE))
                .count();
    }

    /** "numerical", "time" or "categorical". */
    String type() {
        return isNumerical()
                ? "numerical"
                : chart.first(Slot.Role.POSITION)
                                .filter(position -> position.is(FieldType.TEMPORAL))
                                .isPresent()
                        ? "time"
                        : "categorical";
    }

    boolean isNumerical() {
        return facts() > 1
                || chart.first(Slot.Role.POSITION).isEmpty()
                || chart.first(Slot.Role.VALUE).isEmpty();
    }

    /** One categorical dimension makes one tuple of many categories. */
    private boolean isSingleTuple() {
        return dimensions.size() == 1
                && (strict || chart.type().slots().stream().noneMatch(slot -> slot.role() == Slot.Role.SERIES));
    }

    long tuples() {
        return isNumerical()
                ? chart.table().rows()
                : isSingleTuple()
                        ? 1
                        : chart.first(Slot.Role.POSITION).orElseThrow().levelCount();
    }

    long categories() {
        return (isSingleTuple() ? chart.first(Slot.Role.POSITION) : chart.first(Slot.Role.SERIES))
                .map(Binding::levelCount)
                .orElse(1L);
    }

    /** The values by tuple, then category; NaN where there is none. */
    double[][] values() {
        return chart.remember(List.of(Combination.class, "values"), () -> {
            Grid grid =
                    strict ? Grid.of(chart, MAX_CELLS / 10, (int) Math.max(15, MAX_CELLS / tuples())) : Grid.of(chart);
            if (isSingleTuple()) {
                return new double[][] {grid.line(0)};
            }
            // A period without any row is a gap in time, not a tuple.
            return IntStream.range(0, grid.positions().size())
                    .filter(p -> IntStream.range(0, grid.series().size()).anyMatch(s -> grid.rows(p, s) > 0))
                    .mapToObj(p -> IntStream.range(0, grid.series().size())
                            .mapToDouble(s -> grid.value(p, s))
                            .toArray())
                    .toArray(double[][]::new);
        });
    }

    /** The values by category, then tuple. */
    List<double[]> series() {
        double[][] values = values();
        return IntStream.range(0, values.length == 0 ? 0 : values[0].length)
                .mapToObj(s ->
                        Arrays.stream(values).mapToDouble(tuple -> tuple[s]).toArray())
                .toList();
    }
}
