package org.chartwright.challenges;

import java.util.List;
import java.util.Optional;
import org.chartwright.chart.Claim;
import org.chartwright.data.Expr;
import org.chartwright.data.Formats;
import org.chartwright.data.Measure;
import org.chartwright.data.Row;
import org.chartwright.recommend.Challenge;
import org.chartwright.recommend.Objection;
import org.chartwright.recommend.Question;

/** Objects to a curve whose top and bottom are accidents of where its bins were cut. */
public final class ShiftedBins implements Challenge {
    /** The share of the gap that must be left when the bins move by half their width. */
    private static final double LEFT = 0.55;

    @Override
    public Optional<Objection> raise(Question question, List<Claim> claims) {
        List<Claim.Value> ends = Contrast.all(Claim.Value.class, claims)
                .filter(value -> value.of().measure().statistic() == Measure.Statistic.MEAN)
                .toList();
        if (ends.size() != 2
                || ends.get(0).of().keys().size() != 1
                || !(ends.get(0).of().keys().get(0) instanceof Expr.Bin bins)) {
            return Optional.empty();
        }
        Contrast contrast =
                Contrast.of(ends.get(0).of(), ends.get(0).point(), ends.get(1).point());
        Measure mean = contrast.numbers().measure();
        Recount shifted = new Recount(
                question.chart(),
                Claim.Numbers.of(
                        mean,
                        new Expr.Bin(bins.number(), bins.start() - bins.step() / 2, bins.step(), bins.count() + 1)));
        double left = (around(shifted, contrast.high()) - around(shifted, contrast.low())) / contrast.gap();
        return Optional.of(Objection.of(
                        "The top and the bottom of the curve depend on where its bins are cut: moved by half a bin, only "
                                + Formats.percent(Math.max(0, left)) + " of the gap is left."))
                .filter(any -> left < LEFT);
    }

    /** The mean of the rows in the two shifted bins that share a point's bin. */
    private static double around(Recount shifted, Claim.Point point) {
        double bin = point.first().datum().rows().stream()
                .flatMap(filter -> filter.operands().stream())
                .mapToDouble(index -> (Double) index)
                .sum();
        List<Row> both = shifted.cells().stream()
                .filter(cell -> cell.number(0) == bin || cell.number(0) == bin + 1)
                .toList();
        return both.stream()
                        .mapToDouble(cell -> shifted.value(cell) * shifted.rows(cell))
                        .sum()
                / both.stream().mapToDouble(shifted::rows).sum();
    }
}
