package org.chartwright.chart.internal.spec;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.chartwright.chart.Calculation;
import org.chartwright.chart.ChartSpec;
import org.chartwright.chart.Encoding;
import org.chartwright.chart.IdiomType;
import org.chartwright.chart.Slot;
import org.chartwright.data.Aggregate;
import org.chartwright.data.Column;
import org.chartwright.data.Expr;
import org.chartwright.data.Field;
import org.chartwright.data.Notation;
import org.chartwright.data.Table;
import org.chartwright.data.TimeUnit;
import org.chartwright.data.words.Lexicon;

/** The transforms that a field gets in a slot when the spec names none. */
public final class Defaults {
    private static final int MAX_PERIODS = 200;
    private static final int MAX_NATIVE_PERIODS = 400;
    private static final int ROWS_PER_PERIOD = 8;
    private static final double FEWEST_PERIODS = 1.9;

    private Defaults() {}

    /** What a new chart gets, but a stored spec may have turned off. */
    static Encoding suggest(Slot slot, Field field) {
        if (field.equals(field.asCount())) {
            return Encoding.of(field.name()).withAggregate(Aggregate.DISTINCT);
        }
        return Encoding.of(field.name())
                .withLevel(field.expr() instanceof Expr.Share share ? field.format(share.level()) : "")
                .withLog(Transform.SCALE.applies(slot, field)
                        && field.heavyTailed()
                        && !(field.max() <= 1 && Lexicon.RATE.within(field.heading())));
    }

    /** The spec with every transform that its slots need. */
    public static ChartSpec complete(IdiomType type, List<Slot> form, ChartSpec spec, Table table) {
        long series = 1;
        for (Slot slot : form) {
            Encoding encoding = spec.slots().get(slot.name());
            if (encoding != null && slot.role() == Slot.Role.SERIES) {
                series *= Math.min(
                        slot.comfortable(), table.field(encoding.field()).distinct());
            }
        }
        // A measure that few rows have, such as a salary on a bank statement, needs longer periods.
        long rows = table.rows()
                - form.stream()
                        .filter(slot -> slot.role() == Slot.Role.VALUE)
                        .map(slot -> spec.slots()
                                .getOrDefault(slot.name(), Encoding.COUNT)
                                .field())
                        .filter(name -> !name.isEmpty())
                        .mapToLong(name -> table.field(name).missing())
                        .filter(missing -> missing > table.rows() / 2 && missing < table.rows())
                        .max()
                        .orElse(0);
        Map<String, Encoding> slots = new LinkedHashMap<>();
        for (Slot slot : form) {
            Encoding encoding = spec.slots().get(slot.name());
            if (encoding != null && !encoding.field().isEmpty()) {
                slots.put(
                        slot.name(),
                        complete(
                                type,
                                slot,
                                encoding,
                                SpecCheck.field(slot, encoding, table),
                                rows / Math.max(1, series)));
            } else if (slot.role() == Slot.Role.VALUE) {
                slots.put(
                        slot.name(),
                        Encoding.COUNT.withCalculation(encoding == null ? Calculation.NONE : encoding.calculation()));
            }
        }
        return new ChartSpec(spec.idiom(), slots, spec.filters(), spec.fold(), spec.options(), spec.formulas());
    }

    private static Encoding complete(IdiomType type, Slot slot, Encoding encoding, Field field, long rows) {
        if (field.expr() instanceof Expr.Share share && encoding.level().isEmpty()) {
            return complete(type, slot, encoding.withLevel(field.format(share.level())), field, rows);
        }
        if (Transform.AGGREGATE.applies(slot, field) && encoding.aggregate().isEmpty()) {
            Aggregate usual = field.quantity().usual();
            return encoding.withAggregate(
                    field.kind() != Column.Kind.NUMBER
                            ? Aggregate.COUNT
                            : type.partWhole() && !usual.addsUp()
                                            || usual == Aggregate.LAST
                                                    && encoding.calculation() == Calculation.RUNNING_TOTAL
                                    ? Aggregate.SUM
                                    : usual,
                    field);
        }
        if (Transform.UNIT.applies(slot, field) && encoding.unit().isEmpty()) {
            return encoding.withUnit(type.period()
                    .filter(usual -> field.notation() == Notation.PLAIN
                            && field.resolution().compareTo(usual) <= 0
                            && field.max() - field.min() >= FEWEST_PERIODS * usual.seconds()
                            && field.max() - field.min() <= slot.comfortable() * usual.seconds())
                    .orElseGet(() -> unit(field, rows, slot.comfortable())));
        }
        if (Transform.BINS.applies(slot, field)
                && encoding.bins() == 0
                && !type.geographic()
                && !(type.geometry() == IdiomType.Geometry.LINE && field.distinct() <= MAX_NATIVE_PERIODS)) {
            return encoding.withBins((int)
                    Math.max(5, Math.min(Math.min(40, slot.comfortable()), Math.round(2.5 * Math.cbrt(rows)))));
        }
        return encoding;
    }

    /**
     * The finest unit that gives few enough periods, each either a step of the data itself or full enough to be steady.
     */
    private static TimeUnit unit(Field field, long rows, int comfortable) {
        double span = field.max() - field.min();
        TimeUnit finest = field.resolution();
        boolean regular = field.distinct() * 8 >= span / finest.seconds() || field.distinct() <= 24;
        boolean balanced = finest.compareTo(TimeUnit.WEEK) >= 0
                || rows <= 1.1 * field.distinct() && rows >= 0.1 * field.distinct()
                || rows >= ROWS_PER_PERIOD * field.distinct() && field.distinct() <= MAX_PERIODS / 2;
        if (field.distinct() <= Math.min(MAX_NATIVE_PERIODS, comfortable) && regular && balanced) {
            return finest;
        }
        TimeUnit chosen = finest;
        for (TimeUnit unit : TimeUnit.LINEAR.subList(finest.ordinal(), TimeUnit.LINEAR.size())) {
            double periods = Math.rint((unit.of(field.max()) - unit.of(field.min())) / unit.seconds()) + 1;
            if (periods < Math.min(5, comfortable / 2)
                    && unit != finest
                    && span / chosen.seconds() <= Math.min(MAX_PERIODS, comfortable)) {
                break;
            }
            chosen = unit;
            // Weeks are jumpier than months, so they serve only where months would be few.
            double most = Math.min(unit.compareTo(TimeUnit.MONTH) < 0 ? MAX_PERIODS / 2 : MAX_PERIODS, comfortable);
            if (periods <= most && rows >= ROWS_PER_PERIOD * periods) {
                break;
            }
        }
        return chosen;
    }
}
