package org.chartwright.idiom.number;

import java.util.List;
import java.util.Optional;
import java.util.stream.DoubleStream;
import org.chartwright.chart.Binding;
import org.chartwright.chart.Chart;
import org.chartwright.data.Condition;
import org.chartwright.data.Field;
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

/**
 * Some periods in a row, or as much of them as the rows cover.
 *
 * @param time grouped by those periods
 * @param to the first moment that no longer counts
 */
record Span(Binding time, double start, int count, double to) {

    /** Rows may begin this far into a period that they cover. */
    private static final double LATE_START = 0.1;

    /** What the chart's conditions name, or else its latest period. */
    static Span of(Chart chart, Binding time) {
        Field field = time.field();
        boolean toDate = chart.option("period").equals("to-date");
        Optional<NamedPeriods> named = TimeConditions.period(chart.table(), field)
                .or(() -> between(chart.table(), field))
                .filter(periods -> periods.unit().compareTo(field.resolution()) >= 0 || field.distinct() == 1);
        if (named.isEmpty()) {
            return latest(chart, time, toDate);
        }
        NamedPeriods periods = named.get();
        Table all = TimeConditions.lifted(chart.table(), field);
        double covered = Coverage.of(all, field, List.of()).end(periods.unit());
        double to = Math.min(periods.end(), covered);
        double start = BusinessCalendar.of(chart.table(), field).start(to - 1, time.timeUnit());
        return toDate && start < periods.starts().get(0)
                ? new Span(time, start, 1, to)
                : new Span(
                        chart.with(chart.spec().change("time", own -> own.withUnit(periods.unit())))
                                .slot("time"),
                        periods.starts().get(0),
                        periods.starts().size(),
                        to);
    }

    /** The days or months from one condition's time to another's. */
    private static Optional<NamedPeriods> between(Table table, Field time) {
        BusinessCalendar calendar = BusinessCalendar.of(table, time);
        double from = Double.NEGATIVE_INFINITY;
        double to = Double.POSITIVE_INFINITY;
        for (Condition condition : TimeConditions.on(table, time)) {
            Filter filter = condition.on(table);
            double start = (Double) filter.operands().get(0);
            double end =
                    calendar.unitOf(filter.value(), time.expr()).orElseThrow().plus(start, 1);
            switch (filter.test()) {
                case AT_LEAST -> from = Math.max(from, start);
                case ABOVE -> from = Math.max(from, end);
                case BELOW -> to = Math.min(to, start);
                case AT_MOST -> to = Math.min(to, end);
                default -> {
                    return Optional.empty();
                }
            }
        }
        if (!Double.isFinite(to - from) || from != TimeUnit.DAY.of(from) || to != TimeUnit.DAY.of(to)) {
            return Optional.empty();
        }
        TimeUnit unit = from == TimeUnit.MONTH.of(from) && to == TimeUnit.MONTH.of(to) ? TimeUnit.MONTH : TimeUnit.DAY;
        double last = to;
        return Optional.of(new NamedPeriods(
                unit,
                DoubleStream.iterate(from, at -> at < last, at -> unit.plus(at, 1))
                        .boxed()
                        .toList(),
                false));
    }

    private static Span latest(Chart chart, Binding time, boolean toDate) {
        TimeUnit unit = time.timeUnit();
        List<Row> periods =
                chart.query(Query.of(List.of(time.key()), List.of(Measure.ROWS)).where(Filter.present(time.key())));
        double last = periods.get(periods.size() - 1).number(0);
        if (unit.compareTo(time.field().resolution()) <= 0 || unit.compareTo(TimeUnit.DAY) < 0) {
            return new Span(time, last, 1, unit.plus(last, 1));
        }
        Coverage coverage = Coverage.of(chart.table(), time.field(), List.of());
        double full = coverage.lastFull(unit);
        double start = !toDate && full < last && full >= periods.get(0).number(0) ? full : last;
        return new Span(time, start, 1, Math.min(unit.plus(start, 1), coverage.end(unit)));
    }

    List<Filter> rows() {
        return List.of(
                Filter.of(time.field().expr(), Filter.Test.AT_LEAST, start),
                Filter.of(time.field().expr(), Filter.Test.BELOW, to));
    }

    private boolean isOver() {
        return to == time.timeUnit().plus(start, count);
    }

    /** Whether it is just one period. */
    boolean isWhole() {
        return count == 1 && isOver();
    }

    /** The same part of the stretch so many before. */
    Span earlier(int stretches) {
        TimeUnit unit = time.timeUnit();
        double other = unit.plus(start, -stretches * count);
        double end = unit.plus(other, count);
        return new Span(time, other, count, isOver() ? end : Math.min(end, unit.plus(to, -stretches * count)));
    }

    /** The same a year before. Weeks keep their weekdays, and days their number. */
    Span yearBefore() {
        TimeUnit unit = time.timeUnit();
        double end = BusinessCalendar.endOfYearBefore(to, unit);
        return unit == TimeUnit.YEAR && count == 1
                ? earlier(1)
                : new Span(
                        time,
                        unit == TimeUnit.DAY ? start + end - to : BusinessCalendar.yearBefore(start, unit),
                        count,
                        end);
    }

    /** Whether rows that begin at a time cover it. */
    boolean isCoveredFrom(double first, TimeUnit resolution) {
        return resolution.of(first) - start <= LATE_START * Math.min(to - start, TimeUnit.MONTH.seconds());
    }

    /** "Nov 2019", or else "1–15 Nov 2019" or "Jan–Nov 2019". */
    String label() {
        if (isWhole()) {
            return time.label(start);
        }
        TimeUnit unit =
                start == TimeUnit.MONTH.of(start) && to == TimeUnit.MONTH.of(to) ? TimeUnit.MONTH : TimeUnit.DAY;
        List<String> first = List.of(Formats.time(start, unit).split(" "));
        List<String> last = List.of(Formats.time(unit.of(to - 1), unit).split(" "));
        int own = first.size();
        while (own > 0 && first.get(own - 1).equals(last.get(own - 1))) {
            own--;
        }
        return (own == 0 ? "" : String.join(" ", first.subList(0, own)) + (own == 1 ? "–" : " – "))
                + String.join(" ", last);
    }
}
