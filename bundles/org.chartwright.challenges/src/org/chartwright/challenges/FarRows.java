package org.chartwright.challenges;

import java.math.BigDecimal;
import java.math.RoundingMode;
import java.util.List;
import java.util.function.BiFunction;
import java.util.function.DoubleUnaryOperator;
import java.util.stream.Stream;
import org.chartwright.chart.Binding;
import org.chartwright.chart.Chart;
import org.chartwright.data.Condition;
import org.chartwright.data.Expr;
import org.chartwright.data.Field;
import org.chartwright.data.Filter;
import org.chartwright.data.Formats;
import org.chartwright.data.Measure;
import org.chartwright.data.Operation;
import org.chartwright.data.Query;
import org.chartwright.data.Row;

/**
 * The rows whose value of a number lies far from all others.
 *
 * @param kept what all other rows meet; nothing if no row is far
 */
record FarRows(List<Condition> kept) {
    /** Far is so many times the width of the middle half beyond it, which is Tukey's outer fence. */
    private static final double FENCE = 3;

    /** Where the middle half has one value, the middle without so large a tail at each end takes its place. */
    private static final double TAIL = 0.05;

    /** Halfway between the second row from an end and the third. */
    private static final double PLACE = 1.5;
    /** In a long table, this share of the rows is as few. */
    private static final double RARE = 0.002;

    /** All that pass the fences, on the scale that is drawn. It costs no query. */
    static FarRows of(Binding number) {
        Field field = number.field();
        DoubleUnaryOperator at = share -> number.isLog() ? Math.log10(field.quantile(share)) : field.quantile(share);
        double tail = at.applyAsDouble(0.75) > at.applyAsDouble(0.25) ? 0.25 : TAIL;
        double reach = FENCE * (at.applyAsDouble(1 - tail) - at.applyAsDouble(tail));
        DoubleUnaryOperator unscaled = edge -> number.isLog() ? Math.pow(10, edge) : edge;
        return between(
                field,
                unscaled.applyAsDouble(at.applyAsDouble(tail) - reach),
                unscaled.applyAsDouble(at.applyAsDouble(1 - tail) + reach));
    }

    /** Only the few farthest of those at each end. */
    static FarRows farthest(Chart chart, Binding number) {
        Field field = number.field();
        double share = Math.min(0.5, Math.max(RARE, PLACE / (count(chart, List.of()) - 1)));
        // The sample places the edges well enough, and saves sorting all rows. What lies past them is counted exactly.
        Row third = chart.table()
                .sample()
                .query(
                        Query.of(Measure.quantile(field.expr(), share), Measure.quantile(field.expr(), 1 - share))
                                .where(chart.complete()),
                        chart.monitor())
                .get(0);
        double[] ends = {field.min(), field.max()};
        for (Filter fence : of(number).filters(chart)) {
            double edge = (Double) fence.operands().get(0);
            boolean lower = fence.test() == Filter.Test.AT_LEAST;
            ends[lower ? 0 : 1] = lower ? Math.min(edge, third.number(0)) : Math.max(edge, third.number(1));
        }
        return between(field, ends[0], ends[1]);
    }

    /** With edges that are round, as far as their distance allows. */
    private static FarRows between(Field field, double low, double high) {
        if (!(low < high)) {
            return new FarRows(List.of());
        }
        int decimals = 2 - Formats.magnitude(high - low);
        BiFunction<Filter.Test, Double, Condition> edge = (test, value) -> Narrowing.on(
                field,
                test,
                List.of(BigDecimal.valueOf(value)
                        .setScale(decimals, RoundingMode.HALF_UP)
                        .doubleValue()));
        return new FarRows(Stream.concat(
                        Stream.of(low)
                                .filter(any -> low > field.min())
                                .map(value -> edge.apply(Filter.Test.AT_LEAST, value)),
                        Stream.of(high)
                                .filter(any -> high < field.max())
                                .map(value -> edge.apply(Filter.Test.AT_MOST, value)))
                .toList());
    }

    static double count(Chart chart, List<Filter> rows) {
        return chart.query(Query.of(Measure.ROWS).where(chart.complete()).where(rows))
                .get(0)
                .number(0);
    }

    double rows(Chart chart) {
        return count(chart, List.of()) - count(chart, filters(chart));
    }

    List<Filter> filters(Chart chart) {
        return Narrowing.filters(chart, kept);
    }

    FarRows and(FarRows other) {
        return new FarRows(Stream.concat(kept.stream(), other.kept.stream()).toList());
    }

    /** A value with that of each far row moved in to the edge. */
    Expr capped(Chart chart, Expr value) {
        Expr capped = value;
        for (Filter end : filters(chart)) {
            capped =
                    Operation.IF.of(new Expr.Passes(end), capped, end.operands().get(0));
        }
        return capped;
    }
}
