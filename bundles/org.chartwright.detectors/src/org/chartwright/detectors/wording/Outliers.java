package org.chartwright.detectors.wording;

import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import org.chartwright.chart.Chart;
import org.chartwright.chart.Claim;
import org.chartwright.data.Aggregate;
import org.chartwright.data.Expr;
import org.chartwright.data.Field;
import org.chartwright.data.Filter;
import org.chartwright.data.Measure;
import org.chartwright.data.Operation;
import org.chartwright.data.Query;
import org.chartwright.data.Row;
import org.chartwright.detectors.statistics.Summary;

/** Counts the values at one end that a real gap parts from all others. A tail that only thins out has none. */
final class Outliers {
    private static final int MOST = 100;
    /** The gap is as wide as the middle half of the values, and this share of the way from there to the end. */
    private static final double GAP = 0.25;

    private Outliers() {}

    static Optional<Claim.Value> of(Chart chart, Field field, Summary all, boolean above) {
        double sign = above ? 1 : -1;
        double edge = sign * (above ? all.high() : all.low());
        Expr outwards = Operation.MULTIPLY.of(field.expr(), sign);
        List<Row> ends = chart.query(Query.of(List.of(outwards), List.of(Aggregate.MAX.of(outwards), Measure.ROWS))
                .where(Filter.of(outwards, Filter.Test.AT_LEAST, edge))
                .top(MOST, 0));
        return IntStream.range(1, ends.size())
                .filter(i -> ends.get(i - 1).number(0) > edge + Summary.FENCE * all.box()
                        && ends.get(i - 1).number(0) - ends.get(i).number(0)
                                >= Math.max(all.box(), GAP * (ends.get(0).number(0) - edge)))
                .mapToObj(i -> new Claim.Value(
                        Claim.Numbers.of(Measure.ROWS)
                                .where(List.of(Filter.of(
                                        outwards, Filter.Test.ABOVE, ends.get(i).number(0)))),
                        Claim.Point.of(ends.stream()
                                .limit(i)
                                .mapToDouble(row -> row.number(2))
                                .sum())))
                .reduce((outer, inner) -> inner);
    }
}
