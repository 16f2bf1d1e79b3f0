package org.chartwright.challenges;

import java.math.BigDecimal;
import java.math.MathContext;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.DoublePredicate;
import org.chartwright.chart.Binding;
import org.chartwright.chart.Bins;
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
import org.chartwright.data.Table;
import org.chartwright.recommend.Challenge;
import org.chartwright.recommend.Objection;
import org.chartwright.recommend.Question;

/** Objects to an end band whose average hides two quite different parts, such as zero and all that is just above it. */
public final class MixedBands implements Challenge {
    /** The parts differ if they lie this share of the claimed gap apart. */
    private static final double APART = 1.0 / 3;
    /** So many standard errors make that more than chance. */
    private static final double ERRORS = 3;

    @Override
    public Optional<Objection> raise(Question question, List<Claim> claims) {
        return Contrast.in(claims).stream()
                .filter(own -> own.numbers().keys().size() == 1
                        && own.numbers().measure().statistic() == Measure.Statistic.MEAN)
                .findFirst()
                .flatMap(contrast -> question.by()
                        .get(0)
                        .bins()
                        .flatMap(bins -> ofFirst(question, bins, contrast).or(() -> ofLast(question, bins, contrast))));
    }

    private static Optional<Objection> ofFirst(Question question, Bins bins, Contrast contrast) {
        Field field = question.by().get(0).field();
        return bins.singles() || field.quantile(0.25) > field.min()
                ? Optional.empty()
                : split(question, bins, 0, field.min(), contrast, rise -> Math.abs(rise) > APART);
    }

    /** An open band may go on as the line went, but must neither turn round nor hold most of the rise. */
    private static Optional<Objection> ofLast(Question question, Bins bins, Contrast contrast) {
        if (!bins.openAbove()) {
            return Optional.empty();
        }
        Binding position = question.by().get(0);
        int last = bins.count() - 1;
        double middle = question.chart()
                .query(Query.of(Measure.quantile(position.field().expr(), 2.0 / 3))
                        .where(question.chart().complete())
                        .where(Filter.of(position.key(), Filter.Test.IN, (double) last)))
                .get(0)
                .number(0);
        double way = way(contrast);
        return Optional.of(middle)
                .filter(Double::isFinite)
                .map(any -> position.field().integral()
                        ? Math.floor(middle)
                        : new BigDecimal(middle).round(new MathContext(3)).doubleValue())
                .filter(edge -> edge >= bins.edge(last))
                .flatMap(edge ->
                        split(question, bins, last, edge, contrast, rise -> way * rise < -APART || way * rise > 1));
    }

    /**
     * Parts a band above a value.
     *
     * @param matters tests the rise from the lower part to the upper, as a share of the claimed gap
     */
    private static Optional<Objection> split(
            Question question, Bins bins, int band, double edge, Contrast contrast, DoublePredicate matters) {
        Chart chart = question.chart();
        Binding position = question.by().get(0);
        Measure mean = contrast.numbers().measure();
        List<Row> parts = chart.query(Query.of(
                        List.of(new Expr.Passes(Filter.of(position.field().expr(), Filter.Test.ABOVE, edge))),
                        List.of(mean, Measure.ROWS, new Measure(Measure.Statistic.VARIANCE, mean.operands(), 0)))
                .where(chart.complete())
                .where(Filter.of(position.key(), Filter.Test.IN, (double) band)));
        if (parts.size() < 2 || parts.stream().anyMatch(part -> Support.isHandful(part.number(2)))) {
            return Optional.empty();
        }
        double rise = parts.get(1).number(1) - parts.get(0).number(1);
        double error = Math.sqrt(parts.stream()
                .mapToDouble(part -> part.number(3) / part.number(2))
                .sum());
        if (Math.abs(rise) < ERRORS * error || !matters.test(rise / contrast.gap())) {
            return Optional.empty();
        }
        Binding value = question.value().orElseThrow();
        Formula finer = finer(position.field(), bins, band, edge, chart.table());
        return Optional.of(new Objection(
                "The band “" + bins.label(band) + "” mixes "
                        + value.format(parts.get(0).number(1)) + " up to "
                        + position.field().format(edge) + " with "
                        + value.format(parts.get(1).number(1)) + " above that.",
                List.of(Narrowing.deriving(chart.spec(), finer)
                        .with(position.slot().name(), Encoding.of(finer.name()))),
                band == 0 || rise * way(contrast) < 0));
    }

    /** 1 if the claimed gap is a rise along the bands, and else −1. */
    private static double way(Contrast contrast) {
        return Math.signum(
                contrast.high().first().number() - contrast.low().first().number());
    }

    /** The same bands, with one of them in two. */
    private static Formula finer(Field field, Bins bins, int band, double edge, Table table) {
        String name = Formula.reference(field.name());
        String cut = field.format(edge);
        String low = band == 0 ? cut : field.format(bins.edge(band));
        List<String> cases = new ArrayList<>();
        for (int i = 0; i < bins.count(); i++) {
            boolean last = i == bins.count() - 1;
            if (i == band) {
                cases.add(name + " <= " + Formats.plain(edge));
                cases.add(Formula.quoted(low.equals(cut) ? cut : low + " to " + cut));
            }
            if (!last) {
                cases.add(name + " < "
                        + Formats.plain(new BigDecimal(bins.edge(i + 1.0))
                                .round(MathContext.DECIMAL32)
                                .doubleValue()));
            }
            cases.add(Formula.quoted(
                    i != band ? bins.label(i) : last ? "over " + cut : "under " + field.format(bins.edge(i + 1.0))));
        }
        return new Formula(Names.free(field.label() + " band", table), "cases(" + String.join(", ", cases) + ")");
    }
}
