package org.chartwright.idiom.number;

import java.util.List;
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

/**
 * A period, or the part of it that the rows cover.
 *
 * @param start of the period
 * @param from the first moment that counts
 * @param to the first that no longer does
 */
record Span(Binding time, double start, double from, double to) {
    private static final double DAY = TimeUnit.DAY.seconds();
    private static final int WEEKS = 52;
    /** Rows may begin this far into a period that they cover. */
    private static final double LATE_START = 0.1;

    /** @param all the chart's rows without its conditions on the time */
    static Span latest(Chart chart, Binding time, Table all) {
        TimeUnit unit = time.timeUnit();
        Field field = time.field();
        List<Row> periods =
                chart.query(Query.of(List.of(time.key()), List.of(Measure.ROWS)).where(Filter.present(time.key())));
        double last = periods.get(periods.size() - 1).number(0);
        if (unit.compareTo(field.resolution()) <= 0 || unit.compareTo(TimeUnit.DAY) < 0) {
            return new Span(time, last, last, unit.plus(last, 1));
        }
        double full = lastFull(chart, field, unit);
        double start = chart.option("period").equals("full")
                        && full < last
                        && full >= periods.get(0).number(0)
                ? full
                : last;
        double end = unit.plus(start, 1);
        double firstDay = TimeUnit.DAY.of(field.min());
        double afterLastDay = TimeUnit.DAY.of(field.max()) + DAY;
        double afterLastMonth = TimeUnit.MONTH.plus(
                unit == TimeUnit.WEEK ? start - unit.seconds() * WEEKS : lastFull(chart, field, TimeUnit.MONTH), 1);
        // A filter may cut the period at either end, and the data at its last.
        boolean cutAtEnd = start > full || hasRows(all, field, afterLastDay, end, chart);
        boolean monthly = TimeUnit.MONTH.plus(TimeUnit.MONTH.of(field.max()), 1) <= afterLastMonth
                && !hasRows(all, field, afterLastDay, TimeUnit.MONTH.plus(TimeUnit.MONTH.of(field.max()), 1), chart);
        return new Span(
                time,
                start,
                hasRows(all, field, start, firstDay, chart) ? firstDay : start,
                !cutAtEnd
                        ? end
                        : Math.min(
                                end, monthly ? TimeUnit.MONTH.plus(TimeUnit.MONTH.of(field.max()), 1) : afterLastDay));
    }

    private static double lastFull(Chart chart, Field field, TimeUnit unit) {
        return (Double) new Condition(field.name(), Filter.Test.IN, List.of("last full " + unit.noun()))
                .on(chart.table())
                .operands()
                .get(0);
    }

    private static boolean hasRows(Table all, Field field, double from, double to, Chart chart) {
        return from < to
                && all.query(Query.of(Measure.ROWS).where(between(field, from, to)), chart.monitor())
                                .get(0)
                                .number(0)
                        > 0;
    }

    private static List<Filter> between(Field field, double from, double to) {
        return List.of(
                Filter.of(field.expr(), Filter.Test.AT_LEAST, from), Filter.of(field.expr(), Filter.Test.BELOW, to));
    }

    List<Filter> rows() {
        return between(time.field(), from, to);
    }

    boolean isWhole() {
        return from == start && to == time.timeUnit().plus(start, 1);
    }

    /** The same part of the period so many before. */
    Span earlier(int periods) {
        TimeUnit unit = time.timeUnit();
        double other = unit.plus(start, -periods);
        return new Span(time, other, unit.plus(from, -periods), Math.min(unit.plus(other, 1), unit.plus(to, -periods)));
    }

    /** The same a year before. A week keeps its weekdays. */
    Span yearBefore() {
        TimeUnit unit = time.timeUnit();
        double other = TimeUnit.YEAR.plus(start, -1);
        return unit == TimeUnit.WEEK
                ? earlier(WEEKS)
                : new Span(
                        time,
                        other,
                        TimeUnit.YEAR.plus(from, -1),
                        isWhole() ? unit.plus(other, 1) : TimeUnit.YEAR.plus(to, -1));
    }

    /** Whether rows that begin at a time cover it. */
    boolean isCoveredFrom(double first, TimeUnit resolution) {
        return resolution.of(first) - from <= LATE_START * Math.min(to - from, TimeUnit.MONTH.seconds());
    }

    /** "Nov 2019", or for a part "1–15 Nov 2019" or "1 Jan – 15 Nov 2019". */
    String label() {
        if (isWhole()) {
            return time.label(start);
        }
        boolean months = from == TimeUnit.MONTH.of(from) && to == TimeUnit.MONTH.of(to);
        TimeUnit unit = months ? TimeUnit.MONTH : TimeUnit.DAY;
        List<String> first = List.of(Formats.time(from, unit).split(" "));
        List<String> last = List.of(Formats.time(unit.plus(to, -1), unit).split(" "));
        int own = first.size();
        while (own > 0 && first.get(own - 1).equals(last.get(own - 1))) {
            own--;
        }
        return (own == 0 ? "" : String.join(" ", first.subList(0, own)) + (own == 1 ? "–" : " – "))
                + String.join(" ", last);
    }
}
