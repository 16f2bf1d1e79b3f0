package org.chartwright.chart;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.TreeMap;
import java.util.stream.Collectors;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.chartwright.core.Ids;
import org.chartwright.core.UsageException;
import org.chartwright.data.Aggregate;
import org.chartwright.data.Expr;
import org.chartwright.data.Field;
import org.chartwright.data.FieldType;
import org.chartwright.data.Filter;
import org.chartwright.data.Formats;
import org.chartwright.data.Measure;
import org.chartwright.data.Query;
import org.chartwright.data.Row;
import org.chartwright.data.Table;
import org.chartwright.data.TimeUnit;
import org.chartwright.data.calendar.BusinessCalendar;
import org.chartwright.data.calendar.Coverage;
import org.chartwright.data.calendar.NamedPeriods;
import org.chartwright.data.calendar.TimeConditions;
import org.eclipse.jdt.annotation.Nullable;

/**
 * Computes the values that need earlier rows: the year to date, and the change on the year before. Conditions on the
 * time choose what is shown, and do not hide those rows. A period that is not over is compared with the same days.
 */
final class LookBack {
    private static final double PERCENT = 100;

    private final Chart chart;
    private final Binding value;
    private final List<Expr> keys;
    private final List<Filter> filters;
    private final Field time;
    private final BusinessCalendar calendar;
    private final Table lifted;
    private final Coverage coverage;
    /** Which key is the time's period; -1 if none is. */
    private final int along;

    private final TimeUnit unit;
    private final List<String> notes = new ArrayList<>();

    LookBack(Binding value, List<Expr> keys, List<Filter> filters) {
        this.value = value;
        this.keys = keys;
        this.filters = filters;
        chart = value.chart();
        Optional<Binding> axis =
                chart.bindings().stream().filter(Binding::isTime).findFirst();
        List<Field> times = chart.table().fields().stream()
                .filter(field -> field.type() == FieldType.TEMPORAL)
                .toList();
        time = axis.map(Binding::field)
                .or(() -> times.stream()
                        .filter(field ->
                                !TimeConditions.on(chart.table(), field).isEmpty())
                        .findFirst())
                .or(() -> times.stream()
                        .filter(any -> times.size() == 1 && calculation() == Calculation.YEAR_TO_DATE)
                        .findFirst())
                .orElseThrow(() -> new UsageException(Ids.of(calculation())
                        + " needs a time: along the chart, or in a filter such as \"Date in last full month\"."));
        calendar = BusinessCalendar.of(chart.table(), time);
        lifted = TimeConditions.lifted(chart.table(), time);
        coverage = Coverage.of(lifted, lifted.field(time.name()), List.of());
        along = axis.map(period -> keys.stream()
                        .map(key -> key instanceof Expr.Keep some ? some.value() : key)
                        .toList()
                        .indexOf(period.key()))
                .orElse(-1);
        unit = axis.map(Binding::timeUnit)
                .or(() -> TimeConditions.period(chart.table(), time)
                        .map(NamedPeriods::unit)
                        .filter(TimeUnit.WEEK::equals))
                .orElse(TimeUnit.MONTH);
        if (chart.bindings().stream()
                        .filter(binding -> binding.is(FieldType.TEMPORAL)
                                && binding.field().name().equals(time.name()))
                        .count()
                > 1) {
            throw new UsageException(Ids.of(calculation()) + " goes by one unit of " + time.name()
                    + ". Keep only the finer of the two, such as the quarter.");
        }
    }

    private Calculation calculation() {
        return value.encoding().calculation();
    }

    /** What the chart must say, once its rows have been asked for. */
    List<String> notes() {
        return notes;
    }

    /** Each group's keys, its value and its number of rows. A group that cannot be compared is left out. */
    List<Row> rows() {
        Map<List<Optional<Object>>, Row> now = ask(chart.table(), keys, List.of());
        return now.isEmpty() ? List.of() : calculation() == Calculation.YEAR_TO_DATE ? toDate(now) : onYear(now);
    }

    private Map<List<Optional<Object>>, Row> ask(Table table, List<Expr> by, List<Filter> more) {
        Map<List<Optional<Object>>, Row> rows = new LinkedHashMap<>();
        List<Row> found = chart.query(
                table,
                Query.of(by, List.of(value.measure(), Measure.ROWS))
                        .where(filters)
                        .where(more));
        Grid.checkSize(found);
        found.forEach(row ->
                rows.put(IntStream.range(0, by.size()).mapToObj(row::find).toList(), row));
        return rows;
    }

    private List<Row> toDate(Map<List<Optional<Object>>, Row> now) {
        if (!value.aggregate().addsUp() || value.aggregate() == Aggregate.LAST) {
            throw new UsageException("year-to-date needs a sum or a count, and this is the " + Ids.of(value.aggregate())
                    + " of " + value.field().name() + ".");
        }
        double first = calendar.start(along < 0 ? time.max() : time.min(), TimeUnit.YEAR);
        if (!coverage.reaches(first, TimeUnit.MONTH) && time.resolution() != TimeUnit.YEAR) {
            notes.add("The data begins after the start of " + calendar.label(first, TimeUnit.YEAR) + ".");
        }
        List<Filter> span = List.of(
                Filter.of(time.expr(), Filter.Test.AT_LEAST, first),
                Filter.of(time.expr(), Filter.Test.AT_MOST, time.max()));
        if (along < 0) {
            notes.add("From the start of " + calendar.label(first, TimeUnit.YEAR) + " to " + time.format(time.max())
                    + ".");
            return List.copyOf(ask(lifted, keys, span).values());
        }
        List<Expr> finer = new ArrayList<>(keys);
        finer.set(along, calendar.period(time.expr(), unit));
        finer.add(calendar.period(time.expr(), TimeUnit.YEAR));
        // By series and year, the total up to each period. A week may lie in two years.
        Map<List<Optional<Object>>, Map<Double, TreeMap<Double, Double>>> totals = new LinkedHashMap<>();
        ask(lifted, finer, span).forEach((key, row) -> {
            TreeMap<Double, Double> year = totals.computeIfAbsent(
                            at(key.subList(0, keys.size()), 0), any -> new HashMap<>())
                    .computeIfAbsent(row.number(keys.size()), any -> new TreeMap<>());
            year.put(
                    row.number(along),
                    upTo(year, row.number(along))
                            + (row.find(finer.size()).isPresent() ? row.number(finer.size()) : 0));
        });
        List<Row> rows = new ArrayList<>();
        for (double period : periods(now).toArray()) {
            double year = calendar.start(Math.min(time.max(), unit.plus(period, 1) - 1), TimeUnit.YEAR);
            totals.forEach((series, years) ->
                    rows.add(row(at(series, period), upTo(years.getOrDefault(year, new TreeMap<>()), period), now)));
        }
        return rows;
    }

    private static double upTo(TreeMap<Double, Double> totals, double period) {
        return Optional.ofNullable(totals.floorEntry(period))
                .map(Map.Entry::getValue)
                .orElse(0.0);
    }

    private DoubleStream periods(Map<List<Optional<Object>>, Row> now) {
        return now.values().stream()
                .mapToDouble(row -> row.number(along))
                .filter(Double::isFinite)
                .distinct();
    }

    private List<Row> onYear(Map<List<Optional<Object>>, Row> now) {
        boolean reached = coverage.reaches(BusinessCalendar.yearBefore(calendar.start(time.min(), unit), unit), unit);
        if (along < 0 && (!reached || TimeConditions.on(chart.table(), time).isEmpty())) {
            return List.of();
        }
        List<Expr> earlier = new ArrayList<>(keys);
        if (along >= 0) {
            earlier.set(along, calendar.period(time.expr(), unit));
        }
        List<Filter> moved = new ArrayList<>(TimeConditions.yearBefore(chart.table(), time, unit == TimeUnit.WEEK));
        moved.add(
                Filter.of(time.expr(), Filter.Test.BELOW, BusinessCalendar.endOfYearBefore(coverage.end(unit), unit)));
        Map<List<Optional<Object>>, Row> before = ask(lifted, earlier, moved);
        boolean zero = value.aggregate() != Aggregate.LAST && value.aggregate().addsUp()
                || value.aggregate() == Aggregate.DISTINCT;
        Set<List<Optional<Object>>> groups = new LinkedHashSet<>(now.keySet());
        Map<Double, Double> later = along < 0
                ? Map.of()
                : periods(now)
                        .boxed()
                        .collect(Collectors.toMap(
                                period -> BusinessCalendar.yearBefore(period, unit), period -> period, Math::min));
        // What had rows a year ago and has none now has fallen to nothing.
        before.forEach((key, row) -> {
            if (zero && (along < 0 || later.containsKey(row.number(along)))) {
                groups.add(along < 0 ? key : at(key, later.get(row.number(along))));
            }
        });
        List<Row> rows = new ArrayList<>();
        int baseless = 0;
        for (List<Optional<Object>> key : groups) {
            double then = along < 0
                    ? 0
                    : key.get(along)
                            .map(period -> BusinessCalendar.yearBefore((Double) period, unit))
                            .orElse(Double.NaN);
            if (along < 0 || !Double.isNaN(then) && coverage.reaches(then, unit)) {
                double base = number(before, along < 0 ? key : at(key, then), zero);
                double change = number(now, key, zero) - base;
                boolean growth = calculation() == Calculation.GROWTH_ON_YEAR;
                baseless += growth && base <= 0 ? 1 : 0;
                rows.add(row(key, !growth ? change : base > 0 ? PERCENT * change / base : Double.NaN, now));
            }
        }
        noteOnYear(baseless);
        return rows;
    }

    private void noteOnYear(int baseless) {
        if (baseless > 0) {
            notes.add(
                    "No growth is given for " + Formats.count(baseless, "value") + " with zero or less a year before.");
        }
        if (time.max() == coverage.last()
                && coverage.lastFull(unit) < calendar.start(coverage.last(), unit)
                && unit != TimeUnit.DAY) {
            notes.add("The data ends on " + Formats.time(coverage.last(), TimeUnit.DAY)
                    + ", and the year before is counted up to the same point.");
        }
    }

    private double number(Map<List<Optional<Object>>, Row> rows, List<Optional<Object>> key, boolean zero) {
        return Optional.ofNullable(rows.get(key))
                .map(row -> row.number(keys.size()))
                .orElse(zero ? 0 : Double.NaN);
    }

    private List<Optional<Object>> at(List<Optional<Object>> key, double period) {
        List<Optional<Object>> moved = new ArrayList<>(key);
        moved.set(along, Optional.of(period));
        return moved;
    }

    private Row row(List<Optional<Object>> key, double number, Map<List<Optional<Object>>, Row> now) {
        @Nullable Object[] cells = new @Nullable Object[key.size() + 2];
        IntStream.range(0, key.size()).forEach(i -> key.get(i).ifPresent(own -> cells[i] = own));
        cells[key.size()] = Double.isNaN(number) ? null : number;
        cells[key.size() + 1] = Optional.ofNullable(now.get(key))
                .map(row -> row.number(key.size() + 1))
                .orElse(0.0);
        return new Row(cells);
    }
}
