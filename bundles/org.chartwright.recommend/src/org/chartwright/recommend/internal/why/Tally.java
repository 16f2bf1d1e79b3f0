package org.chartwright.recommend.internal.why;

import java.util.List;
import java.util.stream.Stream;
import org.chartwright.chart.Binding;
import org.chartwright.data.Expr;
import org.chartwright.data.Measure;
import org.chartwright.data.Operation;
import org.chartwright.data.Ratio;
import org.chartwright.data.Row;

/**
 * The sums of some rows on one side of a comparison. Each row has an amount, and a weight that is 1 unless a mean says
 * otherwise.
 */
record Tally(
        double rows, double amount, double mass, double squares, double weight, double products, double weightSquares) {
    static final Tally NONE = new Tally(0, 0, 0, 0, 0, 0, 0);

    /** What {@link #of} reads. */
    static List<Measure> measures(Ratio parts, Binding value) {
        Expr amount = parts.numerator();
        Expr weight = parts.denominator();
        Stream<Expr> own = Stream.of(amount, Operation.ABS.of(amount), Operation.MULTIPLY.of(amount, amount));
        Stream<Expr> weighted = weight instanceof Expr.Constant
                ? Stream.empty()
                : Stream.of(weight, Operation.MULTIPLY.of(amount, weight), Operation.MULTIPLY.of(weight, weight));
        return Stream.concat(
                        Stream.of(value.groupsTwice() ? value.total(new Expr.Constant(1.0)) : Measure.ROWS),
                        Stream.concat(own, weighted).map(value::total))
                .toList();
    }

    static Tally of(Row row, int at) {
        boolean weighted = row.size() > at + 4;
        return new Tally(
                row.number(at),
                row.number(at + 1),
                row.number(at + 2),
                row.number(at + 3),
                row.number(weighted ? at + 4 : at),
                row.number(weighted ? at + 5 : at + 1),
                row.number(weighted ? at + 6 : at));
    }

    /** With another's rows added, or taken away for the sign −1. */
    Tally plus(Tally other, int sign) {
        return new Tally(
                rows + sign * other.rows,
                amount + sign * other.amount,
                mass + sign * other.mass,
                squares + sign * other.squares,
                weight + sign * other.weight,
                products + sign * other.products,
                weightSquares + sign * other.weightSquares);
    }

    double mean() {
        return amount / weight;
    }

    /** The variance of one row about the mean. */
    double spread() {
        return rows < 2
                ? 0
                : Math.max(0, squares - 2 * mean() * products + mean() * mean() * weightSquares)
                        / weightSquares
                        * rows
                        / (rows - 1);
    }

    /** The variance of the mean if each row has this one. */
    double error(double spread) {
        return spread * weightSquares / (weight * weight);
    }
}
