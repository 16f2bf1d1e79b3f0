package org.chartwright.recommend.internal.reading;

import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.chartwright.core.UsageException;
import org.chartwright.data.Aggregate;
import org.chartwright.data.Expr;
import org.chartwright.data.Field;
import org.chartwright.data.FieldType;
import org.chartwright.data.Formats;
import org.chartwright.data.Formula;
import org.chartwright.data.Measure;
import org.chartwright.data.Names;
import org.chartwright.data.Operation;
import org.chartwright.data.Query;
import org.chartwright.data.Row;
import org.chartwright.data.Table;
import org.chartwright.data.TimeUnit;
import org.chartwright.data.words.Lexicon;
import org.eclipse.core.runtime.IProgressMonitor;

/** The fields that an analyst would compute first: the time between a start and an end, and a count per head. */
public record Derivations(Table table, IProgressMonitor monitor) {
    private static final int MOST_TIMES = 4;
    private static final int MOST_RATES = 2;
    private static final int MOST_COUNTS = 12;
    private static final double TAIL = 0.02;
    /** The table has a field already if one correlates this closely with it. */
    private static final double SAME = 0.95;
    /** A count follows a size if their logarithms correlate this closely, and sizes differ by this factor. */
    private static final double FOLLOWS = 0.6;

    private static final double UNLIKE = 5;
    private static final double LEAST_HEADS = 20;
    private static final List<Double> SCALES = List.of(1.0, 100.0, 1e3, 1e5, 1e6);
    private static final List<TimeUnit> UNITS = List.of(TimeUnit.DAY, TimeUnit.HOUR, TimeUnit.MINUTE, TimeUnit.SECOND);

    /** The table with them. One that cannot be computed is left out, since a guess fails no command. */
    public Table added() {
        Table derived = table;
        for (Formula formula : formulas()) {
            try {
                derived = derived.derive(List.of(formula), monitor);
            } catch (UsageException ignored) {
                // The table does without it.
            }
        }
        return derived;
    }

    private List<Formula> formulas() {
        return table.rows() < Ties.MIN_ROWS || table.folding().isPresent()
                ? List.of()
                : Stream.concat(span().stream(), rates())
                        .filter(formula -> table.fields().stream()
                                .noneMatch(field -> field.name().equals(formula.name())))
                        .toList();
    }

    private Stream<Field> fields(FieldType type) {
        return table.fields().stream().filter(field -> field.type() == type && !field.hidden() && field.distinct() > 2);
    }

    private Row ask(Measure... measures) {
        return table.sample().query(Query.of(measures), monitor).get(0);
    }

    private double correlation(Expr a, Expr b) {
        return ask(Measure.of(Measure.Statistic.CORRELATION, a, b)).number(0);
    }

    private boolean isNew(Expr value) {
        return fields(FieldType.QUANTITATIVE).noneMatch(field -> Math.abs(correlation(field.expr(), value)) > SAME);
    }

    private Optional<Formula> span() {
        List<Field> times = fields(FieldType.TEMPORAL)
                .filter(time -> time.resolution().compareTo(TimeUnit.DAY) <= 0
                        && time.parts().isEmpty()
                        && time.formula().isEmpty())
                .limit(MOST_TIMES)
                .toList();
        return times.stream()
                .filter(start -> !Lexicon.PAST.in(start.heading()))
                .flatMap(start -> times.stream()
                        .filter(end -> end != start && end.notation() == start.notation())
                        .flatMap(end -> span(start, end).stream()))
                .findFirst();
    }

    private Optional<Formula> span(Field start, Field end) {
        Expr gap = Operation.SUBTRACT.of(end.expr(), start.expr());
        Row gaps = ask(
                Measure.quantile(gap, TAIL),
                Aggregate.MEAN.of(gap),
                Measure.quantile(gap, 1 - TAIL),
                Aggregate.COUNT.of(gap),
                Measure.ROWS);
        // A gap within one step of the start is that of a date and its own time, or its month's end.
        boolean varies = gaps.number(0) >= 0
                && gaps.number(2) - gaps.number(0) > start.resolution().seconds()
                && gaps.number(2) < (start.max() - start.min()) / 2;
        TimeUnit unit = UNITS.stream()
                .filter(each -> gaps.number(1) >= 2 * each.seconds() || each == start.resolution())
                .findFirst()
                .orElse(TimeUnit.SECOND);
        return varies && 2 * gaps.number(3) >= gaps.number(4) && isNew(gap)
                ? Optional.of(new Formula(
                        "Time from " + start.phrase() + " to " + end.phrase(),
                        unit.noun() + "s_between(" + Formula.reference(start.name()) + ", "
                                + Formula.reference(end.name()) + ")"))
                : Optional.empty();
    }

    private Stream<Formula> rates() {
        return fields(FieldType.QUANTITATIVE)
                .filter(size -> Lexicon.HEADS.ends(size.heading())
                        && !Names.isRate(size.heading())
                        && size.integral()
                        && size.min() > 0
                        && size.quantile(0.5) >= LEAST_HEADS
                        && size.max() > UNLIKE * size.min())
                .limit(1)
                .flatMap(size -> fields(FieldType.QUANTITATIVE)
                        .filter(count -> !Lexicon.HEADS.in(count.heading())
                                && !Lexicon.SIZE.ends(count.heading())
                                && !Names.isRate(count.heading())
                                && count.min() >= 0
                                && count.formula().isEmpty()
                                && (count.integral() || count.quantity().adds()))
                        .limit(MOST_COUNTS)
                        .filter(count -> correlation(new Expr.Log(count.expr()), new Expr.Log(size.expr())) > FOLLOWS
                                && isNew(Operation.DIVIDE.of(count.expr(), size.expr())))
                        .map(count -> rate(count, size)))
                .limit(MOST_RATES);
    }

    private Formula rate(Field count, Field size) {
        double usual = ask(Measure.of(Measure.Statistic.RATIO, count.expr(), size.expr()))
                .number(0);
        double scale =
                SCALES.stream().filter(each -> usual * each >= 1).findFirst().orElse(SCALES.get(SCALES.size() - 1));
        String ratio = Formula.reference(count.name()) + " / " + Formula.reference(size.name());
        return scale == 1
                ? new Formula(count.label() + " per head", ratio)
                : new Formula(
                        count.label() + " per " + Formats.number(scale) + " " + size.phrase(),
                        Formats.plain(scale) + " * " + ratio);
    }
}
