package org.chartwright.criteria.evidence;

import java.util.Comparator;
import java.util.DoubleSummaryStatistics;
import java.util.EnumSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.function.Supplier;
import java.util.stream.Stream;
import org.chartwright.chart.Binding;
import org.chartwright.chart.Chart;
import org.chartwright.chart.Slot;
import org.chartwright.chart.Task;
import org.chartwright.data.Aggregate;
import org.chartwright.data.Field;
import org.chartwright.data.FieldType;
import org.chartwright.data.Filter;
import org.chartwright.data.Measure;
import org.chartwright.data.Query;
import org.chartwright.data.Row;
import org.chartwright.recommend.Candidate;
import org.chartwright.recommend.Finding;
import org.chartwright.recommend.Survey;

/** Differences in a measure between groups. */
final class Differences {
    private static final Set<Task> TASKS = EnumSet.of(
            Task.COMPARE, Task.VALUE, Task.SUMMARY, Task.DISTRIBUTION, Task.PART_WHOLE, Task.CHANGE, Task.TREND);
    private static final int MAX_GROUPS = 5000;

    private Differences() {}

    static List<Signal> oneWay(Candidate candidate, Binding group, Binding measure) {
        Chart chart = candidate.chart();
        List<Binding> both = List.of(group, measure);
        long rows = chart.table().rows();
        if (group.field().distinct() > 0.6 * rows || isFoldKey(chart, group)) {
            return ranking(candidate, group, measure);
        }
        if (group.field().distinct() > MAX_GROUPS) {
            return List.of();
        }
        Effect effect = candidate.remember(
                List.of(Differences.class, group.key(), measure.field().name(), candidate.trials()),
                () -> test(candidate, group, measure.field()));
        // A group on the wrong side of zero matters more than its share of the variance says.
        Effect weighed =
                effect.holds(candidate) && measure.field().min() < 0 && splitsAtZero(chart, group, measure.field())
                        ? new Effect(Math.sqrt(effect.size()), effect.p())
                        : effect;
        Signal difference = Signal.relation(
                "difference between groups",
                TASKS,
                weighed.times(effect.holds(candidate) ? inTotals(chart, group, measure) : 1),
                both,
                () -> Captions.compare(chart, group, measure));
        boolean summary = rows <= Signals.SUMMARY_ROWS
                && measure.slot().role() == Slot.Role.VALUE
                && measure.field().aggregate().addsUp();
        return summary
                ? List.of(
                        difference,
                        Signal.plain(difference.topic(), Finding.Kind.OVERVIEW, 0.3, both, difference.sentence()))
                : List.of(difference);
    }

    /** The test is of means, but groups of unequal size can have equal sums. */
    private static double inTotals(Chart chart, Binding group, Binding measure) {
        return measure.slot().role() == Slot.Role.VALUE && measure.aggregate() == Aggregate.SUM
                ? contrast(chart.query(Query.of(List.of(group.key()), List.of(measure.measure(), Measure.ROWS))
                        .where(chart.complete())))
                : 1;
    }

    /**
     * 1 if the totals, in the second column, differ by a tenth of the largest or more; less if the eye would miss it.
     */
    static double contrast(List<Row> totals) {
        DoubleSummaryStatistics range =
                totals.stream().mapToDouble(row -> row.number(1)).summaryStatistics();
        double share = (range.getMax() - range.getMin()) / Math.max(Math.abs(range.getMax()), Math.abs(range.getMin()));
        return share > 0 ? Math.min(1, share / 0.1) : 0;
    }

    private static Effect test(Candidate candidate, Binding group, Field measure) {
        Chart chart = candidate.chart();
        Cells cells = Cells.of(chart, measure, group.key());
        double informative = Cells.informative(measure);
        // In a sparse column, one lucky row in a small group would pass for a difference.
        Effect effect = (informative < 1
                        ? new Cells(
                                cells.rows().stream()
                                        .filter(row -> cells.count(row) * informative >= 20)
                                        .toList(),
                                1)
                        : cells)
                .difference();
        if (!effect.holds(candidate)) {
            return effect;
        }
        // Nearly any measure differs between many small groups, or between the things that a panel follows over time.
        long rows = candidate.survey().table().rows();
        boolean panel = candidate.survey().fields().stream()
                .anyMatch(time -> time.type() == FieldType.TEMPORAL
                        && time.distinct() > 2
                        && time.distinct() * group.field().distinct() >= rows
                        && time.distinct() * group.field().distinct() <= 1.1 * rows);
        return effect.times(
                (isEcho(candidate, group, measure) ? 0.3 : 1) * (cells.rows().size() > 30 || panel ? 0.6 : 1));
    }

    /** Whether another grouping explains the difference. */
    private static boolean isEcho(Candidate candidate, Binding group, Field measure) {
        Chart chart = candidate.chart();
        Survey survey = candidate.survey();
        String name = group.field().name();
        Optional<Field> cause = survey.fields().stream()
                .filter(other -> other.type().isCategory()
                        && other.distinct() <= 30
                        && !other.name().equals(name)
                        && survey.strength(other.name(), name) > 0.3)
                .filter(other -> survey.restatement(other.name(), name).isEmpty()
                        ? survey.strength(other.name(), measure.name()) > survey.strength(name, measure.name())
                        : other.distinct() < group.field().distinct())
                .max(Comparator.comparingDouble(other -> survey.strength(other.name(), measure.name())));
        return chart.table().folding().isEmpty()
                && cause.isPresent()
                && Cells.of(chart, measure, cause.get().expr(), group.key())
                                .beyond(0)
                                .size()
                        < 0.3
                                * Cells.of(chart, measure, group.key())
                                        .difference()
                                        .size();
    }

    private static boolean splitsAtZero(Chart chart, Binding group, Field measure) {
        List<Row> means = chart.query(Query.of(List.of(group.key()), List.of(Aggregate.MEAN.of(measure.expr())))
                .where(Filter.present(group.key())));
        long negative = means.stream().filter(row -> row.number(1) < 0).count();
        return negative > 0 && negative * 3 <= means.size();
    }

    static boolean isFoldKey(Chart chart, Binding binding) {
        return chart.spec()
                .fold()
                .filter(fold -> fold.key().equals(binding.field().name()))
                .isPresent();
    }

    /** With one row for each group there is nothing to test, but a short or lopsided ranking is worth seeing. */
    private static List<Signal> ranking(Candidate candidate, Binding group, Binding measure) {
        Field field = measure.field();
        boolean small = candidate.survey().table().rows() <= Signals.SUMMARY_ROWS;
        boolean lopsided = field.heavyTailed() && group.is(FieldType.NOMINAL) && !isFoldKey(candidate.chart(), group);
        if (measure.slot().role() != Slot.Role.VALUE || !small && !lopsided) {
            return List.of();
        }
        double spread = (field.max() - field.min())
                / Math.max(Double.MIN_NORMAL, Math.max(Math.abs(field.max()), Math.abs(field.min())));
        return List.of(Signal.plain(
                "ranking",
                spread > 0.3 ? Finding.Kind.FEATURE : Finding.Kind.OVERVIEW,
                0.4 + 0.3 * Math.min(1, spread),
                List.of(group, measure),
                () -> Captions.compare(candidate.chart(), group, measure)));
    }

    /** Each grouping must add something that the other does not. */
    static List<Signal> twoWay(Candidate candidate, Binding first, Binding second, Binding measure) {
        Chart chart = candidate.chart();
        if ((double) first.field().distinct() * second.field().distinct() > MAX_GROUPS
                && !first.is(FieldType.TEMPORAL)
                && !second.is(FieldType.TEMPORAL)) {
            return List.of();
        }
        List<Binding> all = List.of(first, second, measure);
        boolean inOrder = first.field().name().compareTo(second.field().name()) < 0;
        Cells cells =
                Cells.of(chart, measure.field(), (inOrder ? first : second).key(), (inOrder ? second : first).key());
        Supplier<String> sentence = () -> Captions.describe(chart);
        if (cells.rows().size() > 0.9 * cells.total() && measure.slot().role() == Slot.Role.VALUE) {
            // A cross table: its two main effects are tested against what is left.
            double rest = cells.between() - cells.between(0) - cells.between(1);
            double freedom = cells.rows().size() - cells.levels(0) - cells.levels(1) + 1.0;
            Effect main = Effect.ofVariance(
                    cells.between(0) + cells.between(1),
                    cells.levels(0) + cells.levels(1) - 2.0,
                    rest,
                    freedom,
                    cells.between());
            boolean keyed = !isFoldKey(chart, first) && !isFoldKey(chart, second);
            Signal table = Signal.plain("cross table", Finding.Kind.FEATURE, 0.75, all, sentence);
            return candidate.survey().table().rows() <= (keyed ? 2 : 1) * Signals.SUMMARY_ROWS
                            && cells.rows().size() > 0.6 * cells.levels(0) * cells.levels(1)
                    ? List.of(table)
                    : keyed && rest > 0
                            ? List.of(Signal.relation("cross table", TASKS, main.times(0.7), all, sentence))
                            : List.of();
        }
        Effect weaker = Stream.of(cells.beyond(0), cells.beyond(1))
                .min(Comparator.comparingDouble(Effect::size))
                .orElseThrow();
        if (!cells.beyond(0).holds(candidate)
                || !cells.beyond(1).holds(candidate)
                || Cells.informative(measure.field()) < 1
                || isEcho(candidate, first, measure.field())
                || isEcho(candidate, second, measure.field())) {
            return List.of();
        }
        // Two separate effects are told better by two charts, so what counts most is how far they interact.
        double interaction = Math.sqrt(Math.max(0, cells.between() - cells.between(0) - cells.between(1))
                / (cells.between() + cells.within()));
        return List.of(Signal.relation(
                "joint effect",
                TASKS,
                new Effect(
                        Math.min(
                                cells.difference().size(),
                                Math.max(0.8 * weaker.size(), interaction > 0.25 ? interaction : 0)),
                        Math.max(cells.beyond(0).p(), cells.beyond(1).p())),
                all,
                sentence));
    }
}
