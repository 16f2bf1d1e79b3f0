package org.chartwright.challenges;

import java.math.BigDecimal;
import java.math.MathContext;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.chartwright.chart.Binding;
import org.chartwright.chart.Chart;
import org.chartwright.chart.Claim;
import org.chartwright.chart.Encoding;
import org.chartwright.chart.Support;
import org.chartwright.data.Expr;
import org.chartwright.data.Field;
import org.chartwright.data.Filter;
import org.chartwright.data.Formats;
import org.chartwright.data.Formula;
import org.chartwright.data.Measure;
import org.chartwright.data.Names;
import org.chartwright.data.Query;
import org.chartwright.data.Row;
import org.chartwright.recommend.Challenge;
import org.chartwright.recommend.Objection;
import org.chartwright.recommend.Question;

/** Objects to a curve whose numbers are accidents of where its bins were cut. */
public final class ShiftedBins implements Challenge {
    /** The share of the gap that must be left when the bins move by half their width. */
    private static final double LEFT = 0.55;

    @Override
    public Optional<Objection> raise(Question question, List<Claim> claims) {
        return ofCurve(question, claims)
                .or(() -> Contrast.in(claims).stream()
                        .filter(own ->
                                own.isOfAverages() && own.numbers().keys().size() == 1)
                        .findFirst()
                        .flatMap(own -> ofFirstBand(question, own)));
    }

    /** A band that is mostly one value, such as zero, hides that the rest of it is quite unlike that. */
    private static Optional<Objection> ofFirstBand(Question question, Contrast contrast) {
        Binding position = question.by().get(0);
        Field field = position.field();
        if (position.bins().filter(bins -> !bins.singles()).isEmpty() || field.quantile(0.25) > field.min()) {
            return Optional.empty();
        }
        Chart chart = question.chart();
        Filter above = Filter.of(field.expr(), Filter.Test.ABOVE, field.min());
        List<Row> parts = chart.query(Query.of(
                        List.of(new Expr.Passes(above)),
                        List.of(contrast.numbers().measure(), Measure.ROWS))
                .where(chart.complete())
                .where(Filter.of(position.key(), Filter.Test.IN, 0.0)));
        if (parts.size() < 2
                || Support.isHandful(parts.get(1).number(2) / 2)
                || Math.abs(parts.get(1).number(1) - parts.get(0).number(1)) < contrast.gap() / 3) {
            return Optional.empty();
        }
        Row rest = chart.query(
                        Query.of(Measure.quantile(field.expr(), 1.0 / 3), Measure.quantile(field.expr(), 2.0 / 3))
                                .where(above))
                .get(0);
        String name = Formula.reference(field.name());
        StringBuilder cases = new StringBuilder(
                name + " <= " + Formats.plain(field.min()) + ", " + Formula.quoted(field.format(field.min())));
        double low = field.min();
        for (int third = 0; third < 2; third++) {
            double edge =
                    new BigDecimal(rest.number(third)).round(new MathContext(2)).doubleValue();
            if (edge > low && edge < field.max()) {
                cases.append(", " + name + " <= " + Formats.plain(edge) + ", "
                        + Formula.quoted(
                                low == field.min()
                                        ? "up to " + field.format(edge)
                                        : field.format(low) + " to " + field.format(edge)));
                low = edge;
            }
        }
        Formula bands = new Formula(
                Names.free(field.label() + " band", chart.table()),
                "cases(" + cases + ", " + Formula.quoted("over " + field.format(low)) + ")");
        Binding value = question.value().orElseThrow();
        return Optional.of(Objection.of(
                "The first band mixes " + value.format(parts.get(0).number(1)) + " at " + field.format(field.min())
                        + " with " + value.format(parts.get(1).number(1)) + " just above it.",
                chart.spec()
                        .withFormulas(Stream.concat(chart.spec().formulas().stream(), Stream.of(bands))
                                .toList())
                        .with(position.slot().name(), Encoding.of(bands.name()))));
    }

    private static Optional<Objection> ofCurve(Question question, List<Claim> claims) {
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
