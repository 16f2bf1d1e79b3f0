package org.chartwright.ui.rows;

import java.math.BigDecimal;
import java.math.MathContext;
import java.time.format.DateTimeFormatter;
import java.util.DoubleSummaryStatistics;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.function.DoubleUnaryOperator;
import java.util.function.Function;
import java.util.stream.Stream;
import org.chartwright.data.Column;
import org.chartwright.data.Condition;
import org.chartwright.data.Expr;
import org.chartwright.data.Field;
import org.chartwright.data.Filter;
import org.chartwright.data.Formats;
import org.chartwright.data.Formula;
import org.chartwright.data.Table;
import org.chartwright.data.TimeUnit;
import org.chartwright.data.calendar.BusinessCalendar;

/** Puts a filter on a field's values, periods or bins as conditions on that field. */
record Restatement(Table table, Filter filter) {
    private static final DateTimeFormatter ISO = DateTimeFormatter.ofPattern("uuuu-MM-dd'T'HH:mm:ss", Locale.ROOT);

    /** How much of an ISO time a condition writes for a unit that it knows. */
    private static final Map<TimeUnit, Integer> LENGTHS =
            Map.of(TimeUnit.YEAR, 4, TimeUnit.MONTH, 7, TimeUnit.DAY, 10, TimeUnit.MINUTE, 16, TimeUnit.SECOND, 19);

    /** The known unit that each other is made of. */
    private static final Map<TimeUnit, TimeUnit> PARTS =
            Map.of(TimeUnit.QUARTER, TimeUnit.MONTH, TimeUnit.WEEK, TimeUnit.DAY, TimeUnit.HOUR, TimeUnit.MINUTE);

    Optional<Field> field() {
        Expr inner = filter.value() instanceof Expr.Bin bin
                ? bin.number() instanceof Expr.Log log ? log.number() : bin.number()
                : filter.value();
        return Stream.of(filter.value(), inner)
                .flatMap(value ->
                        table.fields().stream().filter(field -> field.expr().equals(value)))
                .findFirst()
                .or(() -> table.fields().stream()
                        .filter(field -> unit(field).isPresent())
                        .findFirst());
    }

    /** The unit by which the filter groups a field. */
    private Optional<TimeUnit> unit(Field field) {
        return Optional.of(field)
                .filter(time -> time.kind() == Column.Kind.TIME && !time.expr().equals(filter.value()))
                .flatMap(time -> BusinessCalendar.of(table, time).unitOf(filter.value(), time.expr()));
    }

    Optional<Subset> subset() {
        return field().map(field -> {
            if (!field.expr().equals(filter.value()) && filter.value() instanceof Expr.Bin bin) {
                return plain(bins(field, bin));
            }
            TimeUnit unit = unit(field).orElse(field.resolution());
            if (field.kind() != Column.Kind.TIME) {
                return plain(Stream.of(condition(field.name(), filter.test(), filter.operands(), Restatement::text)));
            }
            return unit.isCyclic() ? cycle(field, unit) : plain(periods(field, unit));
        });
    }

    private static Subset plain(Stream<Condition> conditions) {
        return new Subset(conditions.toList(), List.of());
    }

    private static String text(Object value) {
        return value instanceof Double number ? Formats.plain(number) : value.toString();
    }

    private static Condition condition(
            String field, Filter.Test test, List<?> values, Function<Object, String> written) {
        return new Condition(field, test, values.stream().map(written).toList());
    }

    private Subset cycle(Field time, TimeUnit unit) {
        String part = unit == TimeUnit.WEEKDAY ? "weekday" : unit.linear().noun();
        Formula formula = new Formula(
                Formats.capitalise(part) + " of " + time.name(), part + "(" + Formula.reference(time.name()) + ")");
        return new Subset(
                List.of(condition(formula.name(), filter.test(), filter.operands(), Restatement::text)),
                List.of(formula));
    }

    private static String iso(Object time, TimeUnit unit) {
        return ISO.format(TimeUnit.toDateTime((Double) time)).substring(0, LENGTHS.get(unit));
    }

    private Stream<Condition> periods(Field time, TimeUnit unit) {
        boolean fiscal =
                unit == TimeUnit.YEAR && BusinessCalendar.of(table, time).shifts(unit);
        TimeUnit part = fiscal ? TimeUnit.MONTH : PARTS.getOrDefault(unit, unit);
        Function<Object, String> written = value -> iso(value, part);
        if (part == unit || filter.test() == Filter.Test.NOT_IN) {
            return Stream.of(condition(time.name(), filter.test(), filter.operands(), written));
        }
        return range(time, written, start -> start, start -> part.plus(unit.plus(start, 1), -1), Filter.Test.AT_MOST);
    }

    /** The outer bins take all that lies beyond them. */
    private Stream<Condition> bins(Field field, Expr.Bin bin) {
        DoubleUnaryOperator edge = index -> index <= 0 || index >= bin.count()
                ? Double.NaN
                : bin.number() instanceof Expr.Log
                        ? Math.pow(10, bin.start() + index * bin.step())
                        : bin.start() + index * bin.step();
        return range(
                field,
                value -> field.kind() == Column.Kind.TIME
                        ? iso(value, TimeUnit.SECOND)
                        : text(BigDecimal.valueOf((Double) value)
                                .round(new MathContext(12))
                                .doubleValue()),
                edge,
                index -> edge.applyAsDouble(index + 1),
                Filter.Test.BELOW);
    }

    /** From the start of its first group to the end of its last, as far as it has such. */
    private Stream<Condition> range(
            Field field,
            Function<Object, String> written,
            DoubleUnaryOperator start,
            DoubleUnaryOperator end,
            Filter.Test upper) {
        DoubleSummaryStatistics groups =
                filter.operands().stream().mapToDouble(group -> (Double) group).summaryStatistics();
        return Stream.of(
                        Map.entry(
                                Filter.Test.AT_LEAST,
                                filter.test() == Filter.Test.AT_MOST
                                        ? Double.NaN
                                        : start.applyAsDouble(groups.getMin())),
                        Map.entry(
                                upper,
                                filter.test() == Filter.Test.AT_LEAST
                                        ? Double.NaN
                                        : end.applyAsDouble(groups.getMax())))
                .filter(bound -> Double.isFinite(bound.getValue()))
                .map(bound -> condition(field.name(), bound.getKey(), List.of(bound.getValue()), written));
    }
}
