package org.chartwright.recommend.internal.why;

import java.time.DayOfWeek;
import java.util.DoubleSummaryStatistics;
import java.util.List;
import java.util.Optional;
import org.chartwright.chart.Chart;
import org.chartwright.data.Expr;
import org.chartwright.data.Field;
import org.chartwright.data.Filter;
import org.chartwright.data.Measure;
import org.chartwright.data.Query;
import org.chartwright.data.Row;
import org.chartwright.data.TimeUnit;

/**
 * On how many days each of two periods has rows. A total is lower in a month with fewer trading days, whatever those
 * were like.
 */
public record OpenDays(double first, double second) {
    /** The counts differ by this share. */
    private static final double UNLIKE = 0.07;

    /** With fewer rows than these on a day, a day without any may be chance. */
    private static final double BUSY = 3;

    private static final int FEWEST = 4;

    /**
     * Nothing unless they differ, and rows come so steadily that a day without any was no trading day.
     *
     * @param side 1 for the rows of the second period, 0 for those of the first, and else missing
     */
    public static Optional<OpenDays> of(Chart chart, Field time, Expr side) {
        if (time.resolution().compareTo(TimeUnit.DAY) > 0) {
            return Optional.empty();
        }
        List<Row> days =
                chart.query(Query.of(List.of(side, new Expr.Period(time.expr(), TimeUnit.DAY)), List.of(Measure.ROWS))
                        .where(Filter.present(side))
                        .where(chart.complete()));
        DoubleSummaryStatistics rows =
                days.stream().mapToDouble(day -> day.number(2)).summaryStatistics();
        double second = days.stream().filter(day -> day.number(0) == 1).count();
        double first = days.size() - second;
        long weekdays = days.stream()
                .map(day -> TimeUnit.WEEKDAY.of(day.number(1)))
                .distinct()
                .count();
        DoubleSummaryStatistics span = days.stream()
                .filter(day -> day.number(0) == (second > first ? 1 : 0))
                .mapToDouble(day -> day.number(1))
                .summaryStatistics();
        boolean daily = rows.getMin() == rows.getMax()
                && span.getCount()
                        >= 0.8
                                * (1 + (span.getMax() - span.getMin()) / TimeUnit.DAY.seconds())
                                * weekdays
                                / DayOfWeek.values().length;
        return Optional.of(new OpenDays(first, second))
                .filter(any -> Math.min(first, second) >= FEWEST
                        && Math.abs(second - first) >= UNLIKE * Math.max(first, second)
                        && (rows.getAverage() >= BUSY || daily));
    }
}
