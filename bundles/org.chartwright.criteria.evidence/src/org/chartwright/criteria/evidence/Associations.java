package org.chartwright.criteria.evidence;

import java.util.Arrays;
import java.util.Comparator;
import java.util.EnumSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.function.DoubleUnaryOperator;
import java.util.function.IntFunction;
import java.util.stream.Stream;
import org.chartwright.chart.Binding;
import org.chartwright.chart.Chart;
import org.chartwright.chart.Slot;
import org.chartwright.chart.Task;
import org.chartwright.data.Aggregate;
import org.chartwright.data.Expr;
import org.chartwright.data.FieldType;
import org.chartwright.data.Filter;
import org.chartwright.data.Formats;
import org.chartwright.data.Measure;
import org.chartwright.data.Query;
import org.chartwright.data.Row;
import org.chartwright.data.Statistics;
import org.chartwright.recommend.Candidate;

/** Association between two measures: straight, curved, or different within groups. Further measures must add to it. */
final class Associations {
    private static final Set<Task> TASKS = EnumSet.of(Task.CORRELATION);
    private static final int CURVE_BINS = 12;
    private static final int MIN_GROUP = 8;

    private final Candidate candidate;
    private final Chart chart;
    private final Binding x;
    private final Binding y;
    private final List<Binding> extras;
    private final Optional<Binding> group;

    Associations(Candidate candidate, List<Binding> measures, Optional<Binding> group) {
        this.candidate = candidate;
        this.group = group;
        chart = candidate.chart();
        x = measures.get(0);
        y = measures.get(1);
        extras = measures.subList(2, measures.size());
    }

    List<Signal> signals() {
        Signal overall = overall();
        Optional<Signal> signal = group.isPresent() ? grouped(overall, group.get()) : Optional.of(overall);
        for (Binding extra : extras) {
            signal = signal.flatMap(found -> sized(found, extra));
        }
        // Any two things that move steadily with time go together, which their own charts over time tell better.
        boolean byTime = !candidate.isPicked()
                && overall.effect() > 0.8
                && candidate.survey().fields().stream()
                        .filter(field -> field.type() == FieldType.TEMPORAL)
                        .anyMatch(time -> chart.table().folding().isEmpty()
                                && Stream.of(x, y)
                                        .allMatch(measure -> candidate
                                                                .survey()
                                                                .strength(
                                                                        time.name(),
                                                                        measure.field()
                                                                                .name())
                                                        > 0.5
                                                && Math.abs(correlate(chart, time.expr(), measure.scaled())
                                                                .number(1))
                                                        > 0.9));
        return signal.map(found -> byTime ? found.withEffect(0.3 * found.effect()) : found).stream()
                .toList();
    }

    /** The count of rows that have both, and their correlation. */
    static Row correlate(Chart chart, Expr a, Expr b) {
        List<Expr> pair =
                Stream.of(a, b).sorted(Comparator.comparing(Expr::toString)).toList();
        // Charts that drop no further rows share one query.
        boolean dropsRows = chart.bindings().stream()
                .skip(2)
                .anyMatch(binding -> !binding.countsRows() && binding.field().missing() > 0);
        Stream<Filter> drawn = dropsRows ? chart.complete().stream() : Stream.empty();
        return chart.query(Query.of(Measure.ROWS, Measure.of(Measure.Statistic.CORRELATION, pair.get(0), pair.get(1)))
                        .where(Stream.concat(pair.stream().map(Filter::present), drawn)
                                .toList()))
                .get(0);
    }

    private Signal overall() {
        Row tamed = correlate(chart, Cells.tamed(x.field()), Cells.tamed(y.field()));
        double informative = Math.min(Cells.informative(x.field()), Cells.informative(y.field()));
        double r = correlate(chart, x.scaled(), y.scaled()).number(1);
        Effect test = Effect.ofCorrelation(tamed.number(1), tamed.number(0) * informative);
        Effect straight =
                r * tamed.number(1) > 0 ? new Effect(Math.min(Math.abs(r), test.size() + 0.25), test.p()) : Effect.NONE;
        Signal line =
                Signal.relation("association", TASKS, straight, List.of(x, y), () -> Captions.correlation(x, y, r));
        if (informative < 1 || x.field().distinct() < 5 || tamed.number(0) < 40 || straight.size() > 0.9) {
            return line;
        }
        Cells bins = Cells.of(chart, y.field(), curveBins());
        double total = bins.between() + bins.within();
        double explainedStraight = Math.max(r * r, tamed.number(1) * tamed.number(1));
        Effect bend = Effect.ofVariance(
                bins.between() - explainedStraight * total,
                bins.rows().size() - 2.0,
                bins.within(),
                bins.total() - bins.rows().size(),
                total);
        if (bend.size() < 0.25 || !bend.holds(candidate) || bins.difference().size() < 1.15 * straight.size()) {
            return line;
        }
        return Signal.relation("association", TASKS, bins.difference().times(0.95), List.of(x, y), () -> curve(r));
    }

    private Expr.Bin curveBins() {
        DoubleUnaryOperator scale = x.isLog() && x.field().min() > 0 ? Math::log10 : value -> value;
        double low = scale.applyAsDouble(x.field().min());
        int count = (int) Math.max(4, Math.min(CURVE_BINS, chart.table().rows() / 6));
        return new Expr.Bin(
                x.field().min() > 0 ? x.scaled() : x.field().expr(),
                low,
                (scale.applyAsDouble(x.field().max()) - low) / count,
                count);
    }

    private String curve(double r) {
        Expr.Bin bin = curveBins();
        List<Row> means = chart
                .query(Query.of(
                                List.of(bin),
                                List.of(
                                        Aggregate.MEAN.of(y.field().expr()),
                                        Aggregate.MEAN.of(x.field().expr()),
                                        Measure.ROWS))
                        .where(chart.complete()))
                .stream()
                .filter(row -> row.number(3) >= 3)
                .toList();
        double[] heights = means.stream().mapToDouble(row -> row.number(1)).toArray();
        if (heights.length < 2) {
            return Captions.correlation(x, y, r);
        }
        IntFunction<String> at =
                i -> y.format(heights[i]) + " near " + x.format(means.get(i).number(2));
        return Grammar.says(
                y.field().phrase(),
                "follows " + x.field().phrase() + " along a curve, with the highest average at "
                        + at.apply(Statistics.highest(heights)) + " and the lowest at "
                        + at.apply(Statistics.lowest(heights)));
    }

    private Optional<Signal> grouped(Signal overall, Binding by) {
        if (by.field().distinct() > 30) {
            return Optional.empty();
        }
        List<Row> groups = chart
                .query(Query.of(
                                List.of(by.key()),
                                List.of(
                                        Measure.ROWS,
                                        Measure.of(Measure.Statistic.CORRELATION, x.scaled(), y.scaled())))
                        .where(chart.complete()))
                .stream()
                .filter(row -> row.number(1) >= MIN_GROUP && Double.isFinite(row.number(2)))
                .toList();
        double weight = groups.stream().mapToDouble(row -> row.number(1) - 3).sum();
        double pooled = groups.stream()
                        .mapToDouble(row -> (row.number(1) - 3) * fisher(row.number(2)))
                        .sum()
                / weight;
        double unlike = groups.stream()
                .mapToDouble(row -> (row.number(1) - 3) * Math.pow(fisher(row.number(2)) - pooled, 2))
                .sum();
        double r = correlate(chart, x.scaled(), y.scaled()).number(1);
        boolean tame = Math.min(Cells.informative(x.field()), Cells.informative(y.field())) == 1;
        Effect within = Effect.ofCorrelation(Math.tanh(pooled), weight + 3);
        double[] each = groups.stream().mapToDouble(row -> row.number(2)).toArray();
        Effect apartX = Cells.of(chart, x.field(), by.key()).difference();
        Effect apartY = Cells.of(chart, y.field(), by.key()).difference();
        if (tame
                && each.length > 1
                && within.size() > 0.25
                && within.size() < 0.995
                && within.holds(candidate)
                && r * Math.signum(pooled) < 0.25 * within.size()
                && Arrays.stream(each).allMatch(value -> value * pooled > 0)
                && apartX.holds(candidate)
                && apartY.holds(candidate)) {
            String range = Formats.fixed(each[Statistics.lowest(each)], 2) + " to "
                    + Formats.fixed(each[Statistics.highest(each)], 2);
            return Optional.of(Signal.relation(
                    "association",
                    TASKS,
                    new Effect(Math.min(1, 0.55 + 0.6 * within.size()), within.p()),
                    List.of(x, y),
                    () -> Grammar.says(
                            y.field().phrase(),
                            Captions.moves(pooled) + x.field().phrase() + " within each "
                                    + by.field().phrase()
                                    + (each.length < by.field().distinct() ? " that has enough rows" : "") + " (r = "
                                    + range + "), although over all rows r is "
                                    + Formats.fixed(r, 3))));
        }
        int high = Statistics.highest(each);
        int low = Statistics.lowest(each);
        Effect contrast = new Effect(
                each.length > 1 ? (each[high] - each[low]) / 2 : 0, Effect.chiSquared(unlike / 2, groups.size() - 1.0));
        if (tame
                && contrast.holds(candidate)
                && each[high] > 0.2
                && each[low] < -0.2
                && Stream.of(high, low)
                        .allMatch(
                                i -> Effect.ofCorrelation(each[i], groups.get(i).number(1))
                                        .holds(candidate))) {
            IntFunction<String> in = i -> by.label(groups.get(i).value(0)) + " (r = " + Formats.fixed(each[i], 2) + ")";
            return Optional.of(Signal.relation(
                    "association",
                    TASKS,
                    new Effect(Math.min(1, Math.max(Math.abs(r), contrast.size()) + 0.18), contrast.p()),
                    List.of(x, y),
                    () -> Grammar.says(
                            y.field().phrase(),
                            "rises with " + x.field().phrase() + " for " + in.apply(high) + " but falls for "
                                    + in.apply(low))));
        }
        // Colour is worth its cost when the groups lie apart.
        double apart = Stream.of(apartX, apartY)
                .filter(effect -> effect.holds(candidate))
                .mapToDouble(Effect::size)
                .max()
                .orElse(0);
        return apart > 0.45 && overall.effect() > 0.4
                ? Optional.of(overall.withEffect(Math.min(1, overall.effect() + 0.1 * apart)))
                : Optional.empty();
    }

    /** A third measure earns its place as the weight of named items, or by following the other two. */
    private Optional<Signal> sized(Signal signal, Binding extra) {
        if (extra.field().aggregate().addsUp()
                && extra.field().skew() > 1
                && chart.first(Slot.Role.ITEM).isPresent()) {
            return Optional.of(signal.withEffect(signal.effect() < 0.1 ? 0 : Math.min(1, signal.effect() + 0.05)));
        }
        boolean follows = Stream.of(x, y)
                .map(other -> correlate(chart, Cells.tamed(other.field()), Cells.tamed(extra.field())))
                .map(row -> Effect.ofCorrelation(row.number(1), row.number(0)))
                .allMatch(effect -> effect.size() > 0.4 && effect.holds(candidate));
        return follows ? Optional.of(signal.withEffect(signal.effect() * 0.9)) : Optional.empty();
    }

    private static double fisher(double r) {
        double kept = Math.max(-0.9999, Math.min(0.9999, r));
        return 0.5 * Math.log((1 + kept) / (1 - kept));
    }
}
