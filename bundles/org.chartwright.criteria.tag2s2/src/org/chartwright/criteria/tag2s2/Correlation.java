package org.chartwright.criteria.tag2s2;

import java.util.List;
import org.chartwright.data.Expr;
import org.chartwright.data.FieldType;
import org.chartwright.data.Formats;
import org.chartwright.data.Measure;
import org.chartwright.data.Query;

/** Strong when |r| is 0.6 or more. */
public final class Correlation extends Expected {
    private static final double STRONG = 0.6;

    public Correlation() {
        super("correlation");
    }

    @Override
    Fit fit(Combination data, String expected) {
        List<Expr> facts = data.chart.bindings().stream()
                .filter(binding -> binding.is(FieldType.QUANTITATIVE))
                .map(binding -> data.strict ? binding.field().expr() : binding.scaled())
                .toList();
        if (facts.size() < 2) {
            return Fit.MOOT;
        }
        double found = data.chart
                .query(Query.of(Measure.of(Measure.Statistic.CORRELATION, facts.get(0), facts.get(1))))
                .get(0)
                .number(0);
        double r = Double.isNaN(found) ? 0 : found;
        boolean strong = Math.abs(r) >= STRONG;
        return new Fit(
                strong == expected.equals("strong"),
                strong ? STRONG / Math.abs(r) : 0.8 + 0.2 * Math.abs(r) / STRONG,
                "The correlation is " + (strong ? "strong" : "weak") + " (r = " + Formats.fixed(r, 3) + "); it suits a "
                        + expected + " one.");
    }
}
