package org.chartwright.challenges;

import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.chartwright.chart.Binding;
import org.chartwright.chart.Calculation;
import org.chartwright.chart.Chart;
import org.chartwright.chart.ChartSpec;
import org.chartwright.chart.Claim;
import org.chartwright.chart.Slot;
import org.chartwright.chart.Support;
import org.chartwright.data.Aggregate;
import org.chartwright.data.FieldType;
import org.chartwright.data.Filter;
import org.chartwright.data.Formats;
import org.chartwright.data.Measure;
import org.chartwright.data.Query;
import org.chartwright.data.Row;
import org.chartwright.data.Statistics;
import org.chartwright.recommend.Challenge;
import org.chartwright.recommend.Objection;
import org.chartwright.recommend.Question;

/** Objects to a lead, a change or a correlation that comes from a few extreme rows. */
public final class ExtremeRows implements Challenge {
    /** The share of a gap, or of a correlation, that must be left without them. */
    private static final double LEFT = 0.6;

    private static final double LEFT_IF_CAPPED = 0.8;

    /** A correlation that loses less than this tells the same story. */
    private static final double SAME_R = 0.15;
    /** Under this, the sentence says that there is no relation. */
    private static final double NONE = 0.1;

    /** A long tail may steepen a correlation that is this clear without it. */
    private static final double CLEAR = 0.3;

    /** Far rows may be left out up to this share of all. More are a part of the story. */
    private static final double FEW = 0.05;

    @Override
    public Optional<Objection> raise(Question question, List<Claim> claims) {
        Optional<Binding> value = question.value().filter(own -> own.is(FieldType.QUANTITATIVE) && !own.isShare());
        if (value.isEmpty() || question.by().isEmpty()) {
            return Optional.empty();
        }
        return Contrast.onlyLine(claims)
                .flatMap(line ->
                        ofCorrelation(question, line, List.of(question.by().get(0), value.get())))
                .or(() -> Contrast.in(claims).stream()
                        .filter(own -> Contrast.areMeans(own.numbers(), value.get())
                                && value.get().slot().role() == Slot.Role.VALUE
                                && !question.chart().type().geographic())
                        .limit(1)
                        .flatMap(own -> ofMeans(question, value.get(), own).stream())
                        .findFirst())
                .or(() -> ofLowest(question, value.get(), claims));
    }

    private static Optional<Objection> ofCorrelation(Question question, Claim.Correlation line, List<Binding> axes) {
        Chart chart = question.chart();
        FarRows all = FarRows.of(axes.get(0)).and(FarRows.of(axes.get(1)));
        return all.kept().isEmpty()
                ? Optional.empty()
                : without(question, line, axes, all)
                        .or(() -> without(
                                question,
                                line,
                                axes,
                                FarRows.farthest(chart, axes.get(0)).and(FarRows.farthest(chart, axes.get(1)))));
    }

    private static Optional<Objection> without(
            Question question, Claim.Correlation line, List<Binding> axes, FarRows far) {
        Chart chart = question.chart();
        double all = FarRows.count(chart, List.of());
        Row rest = chart.query(Query.of(Measure.ROWS, Measure.of(Measure.Statistic.CORRELATION, line.x(), line.y()))
                        .where(chart.complete())
                        .where(far.filters(chart)))
                .get(0);
        double r = Double.isNaN(rest.number(1)) ? 0 : rest.number(1);
        double count = all - rest.number(0);
        // Far rows can also hide a relation, which the reading's ranks still show.
        boolean hidden = Math.abs(line.r()) < NONE
                && question.reading()
                                .strength(
                                        axes.get(0).field().name(),
                                        axes.get(1).field().name())
                        > NONE;
        if (!hidden
                && (r / line.r() >= LEFT
                        || Math.abs(r - line.r()) < SAME_R
                        || count > Math.max(4, FEW * all) && r * Math.signum(line.r()) >= CLEAR)) {
            return Optional.empty();
        }
        ChartSpec logs = chart.spec();
        for (Binding axis : axes) {
            logs = axis.field().min() > 0 && axis.field().skew() > 1
                    ? logs.with(axis.slot().name(), axis.encoding().withLog(true))
                    : logs;
        }
        boolean loggable = axes.stream()
                .allMatch(axis -> axis.field().min() > 0 || axis.field().skew() <= 1);
        return Optional.of(new Objection(
                "Without " + Formats.count(count, "extreme row") + ", r is " + Formats.fixed(r, 2) + ".",
                Stream.concat(
                                Stream.of(logs).filter(any -> loggable),
                                Stream.of(Narrowing.where(chart, far.kept()))
                                        .filter(any -> count <= Math.max(2, FEW * all)))
                        .toList(),
                true));
    }

    private static Optional<Objection> ofMeans(Question question, Binding value, Contrast contrast) {
        Chart chart = question.chart();
        FarRows all = FarRows.of(value);
        if (all.kept().isEmpty()) {
            return Optional.empty();
        }
        Claim.Numbers numbers = contrast.numbers();
        Recount means = new Recount(chart, numbers);
        Recount medians =
                new Recount(chart, numbers, Aggregate.MEDIAN.of(value.field().expr()), List.of());
        boolean ranks = !question.by().get(0).isTime();
        // What stands without all far rows stands without two, which then need not be looked for.
        Optional<FarRows> few = Optional.of(all)
                .filter(far -> breaks(chart, value, contrast, far, ranks))
                .map(any -> FarRows.farthest(chart, value))
                .filter(far -> breaks(chart, value, contrast, far, ranks));
        if (Stream.of(contrast.high(), contrast.low())
                        .allMatch(point -> means.rows(point) <= 2.0 * point.at().size())
                || few.isEmpty() && !(ranks && ahead(medians, contrast) >= 0.5)) {
            return Optional.empty();
        }
        double[] middles = medians.cells().stream().mapToDouble(medians::value).toArray();
        Stream<ChartSpec> median = Stream.of(
                        chart.spec().with(value.slot().name(), value.encoding().withAggregate(Aggregate.MEDIAN)))
                .filter(any ->
                        Statistics.quantile(middles, 0.5) > value.field().min() && Statistics.deviation(middles) > 0);
        String name = "“" + Contrast.name(contrast.high()) + "”";
        return Optional.of(new Objection(
                few.map(far -> {
                            Recount without = new Recount(chart, numbers, far.filters(chart));
                            return "Without " + Formats.count(far.rows(chart), "extreme row") + ", " + name
                                    + " averages " + value.format(without.value(contrast.high())) + ", against "
                                    + value.format(without.value(contrast.low())) + " for “"
                                    + Contrast.name(contrast.low()) + "”.";
                        })
                        .orElseGet(() -> name + " leads through a few large values: its median, "
                                + value.format(medians.value(contrast.high())) + ", is in the lower half."),
                Stream.concat(median, few.map(far -> Narrowing.where(chart, far.kept())).stream())
                        .toList(),
                true));
    }

    /** One wrong row, such as a zero among large values, can put its group last. */
    private static Optional<Objection> ofLowest(Question question, Binding value, List<Claim> claims) {
        Chart chart = question.chart();
        Optional<Claim.Extreme> lowest = Contrast.all(Claim.Extreme.class, claims)
                .filter(end -> !end.highest()
                        && value.slot().role() == Slot.Role.VALUE
                        && end.of().calculation() == Calculation.NONE
                        && Contrast.areMeans(end.of(), value))
                .findFirst();
        if (lowest.isEmpty()
                || FarRows.of(value).kept().stream().noneMatch(edge -> edge.test() == Filter.Test.AT_LEAST)) {
            return Optional.empty();
        }
        Claim.Numbers numbers = lowest.get().of();
        Claim.Point point = lowest.get().point();
        FarRows far = FarRows.farthest(chart, value);
        Recount without = new Recount(chart, numbers, far.filters(chart));
        double[] others = without.cells().stream()
                .filter(cell -> without.rows(cell) >= numbers.leastRows())
                .mapToDouble(without::value)
                .toArray();
        double own = without.value(point);
        return Optional.of(own)
                .filter(any -> !Support.isHandful(without.rows(point))
                        && own - point.value() > Statistics.deviation(others) / 2
                        && Arrays.stream(others).anyMatch(other -> other < own))
                .map(any -> Objection.of(
                        "Without " + Formats.count(far.rows(chart), "extreme row") + ", “" + Contrast.name(point)
                                + "” averages " + value.format(own) + ", and is not the lowest.",
                        Narrowing.where(chart, far.kept())));
    }

    /** In a small group, leaving out any high row lowers the mean, so capping the far rows must close the gap too. */
    private static boolean breaks(Chart chart, Binding value, Contrast contrast, FarRows far, boolean ranks) {
        Recount without = new Recount(chart, contrast.numbers(), far.filters(chart));
        Recount capped = new Recount(
                chart,
                contrast.numbers(),
                Aggregate.MEAN.of(far.capped(chart, value.field().expr())),
                List.of());
        return contrast.left(without) < LEFT
                && contrast.left(capped) < LEFT_IF_CAPPED
                && (!ranks || ahead(without, contrast) > 0 || contrast.left(without) < LEFT / 2);
    }

    /** The share of the other groups with enough rows that pass the leader in a recount. */
    private static double ahead(Recount recount, Contrast contrast) {
        double[] values = recount.cells().stream()
                .filter(cell -> recount.rows(cell) >= contrast.numbers().leastRows())
                .mapToDouble(recount::value)
                .toArray();
        double own = recount.value(contrast.high());
        return Arrays.stream(values).filter(other -> other > own).count() / Math.max(1.0, values.length - 1);
    }
}
