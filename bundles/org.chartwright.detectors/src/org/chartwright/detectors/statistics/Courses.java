package org.chartwright.detectors.statistics;

import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import java.util.stream.Collectors;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.chartwright.chart.Binding;
import org.chartwright.chart.Grid;
import org.chartwright.data.Expr;
import org.chartwright.data.Field;
import org.chartwright.data.Filter;
import org.chartwright.data.Measure;
import org.chartwright.data.Query;
import org.chartwright.data.Row;
import org.chartwright.data.Statistics;
import org.chartwright.data.TimeUnit;
import org.chartwright.data.calendar.BusinessCalendar;
import org.chartwright.recommend.Question;

/** Builds the series that the tests over time look at. */
public final class Courses {
    /** The most periods that are filled in or tested. */
    public static final int MAX_PERIODS = 30_000;
    /** A change in a mean is large at this many standard deviations of the rows. */
    private static final double LARGE_DEVIATIONS = 1.5;
    /** A change in a count or a sum is large at this share of its mean. */
    private static final double LARGE_SHARE = 0.5;
    /** A period is cut if the data misses more than this share of it. */
    private static final double CUT = 0.1;
    /** Poisson's law counts as this many periods of known scatter. */
    private static final int POISSON_FREEDOM = 20;
    /** One row for each of this share of the dates is a calendar, not a count of events. */
    private static final double CALENDAR = 0.15;

    private static final double NEARLY_ALL = 0.9;

    private Courses() {}

    /** The means of cells whose first key is the period. */
    public static Course means(Cells cells) {
        List<Row> rows = cells.rows();
        return new Course(
                rows.stream().mapToDouble(row -> row.number(0)).toArray(),
                rows.stream().mapToDouble(cells::mean).toArray(),
                rows.stream().mapToDouble(cells::count).toArray(),
                cells.within(),
                cells.total() - rows.size(),
                LARGE_DEVIATIONS * Math.sqrt((cells.between() + cells.within()) / cells.total()));
    }

    /** One series of a grid, as it is drawn. */
    public static Course drawn(Grid grid, int s) {
        int[] whole = IntStream.range(0, grid.positions().size())
                .filter(p -> Double.isFinite(grid.value(p, s)) && !grid.isPartial(p))
                .toArray();
        double[] values =
                Arrays.stream(whole).mapToDouble(p -> grid.value(p, s)).toArray();
        return plain(
                Arrays.stream(whole)
                        .mapToDouble(p -> grid.positions().get(p).number())
                        .toArray(),
                values,
                LARGE_DEVIATIONS * Statistics.deviation(values));
    }

    /** Values of equal weight, in which a change of the yardstick is large. */
    public static Course plain(double[] times, double[] values, double yardstick) {
        return new Course(times, values, ones(times), 0, 0, yardstick);
    }

    /**
     * Rows per period. Counts scatter at least as Poisson's law says, which stands in for the error when periods are
     * few.
     */
    public static Course counts(Question question, Binding time) {
        Field field = time.field();
        Course counts = sums(question, time, Measure.ROWS);
        boolean calendar =
                field.distinct() >= NEARLY_ALL * question.reading().table().rows()
                        && field.resolution().compareTo(TimeUnit.DAY) >= 0
                        && field.distinct()
                                > CALENDAR
                                        * (field.max() - field.min())
                                        / field.resolution().seconds();
        double mean = calendar ? 0 : Statistics.mean(counts.values());
        return new Course(
                counts.times(),
                counts.values(),
                counts.weights(),
                POISSON_FREEDOM * mean,
                POISSON_FREEDOM,
                LARGE_SHARE * mean);
    }

    /** Sums per period, evened out for months of different length, without a first or last period that is cut. */
    public static Course sums(Question question, Binding time, Measure sum) {
        TimeUnit unit = time.timeUnit().linear();
        Field field = time.field();
        BusinessCalendar calendar = BusinessCalendar.of(question.chart().table(), field);
        Expr period = calendar.period(field.expr(), unit);
        Map<Double, Double> summed = new TreeMap<>();
        question.chart()
                .query(Query.of(List.of(period), List.of(sum)).where(Filter.present(period)))
                .forEach(row -> summed.put(row.number(0), Double.isNaN(row.number(1)) ? 0 : row.number(1)));
        boolean finer = field.resolution().compareTo(unit) < 0 && sum.statistic() != Measure.Statistic.LAST;
        if (finer && (field.max() - field.min()) / unit.seconds() <= MAX_PERIODS) {
            DoubleStream.iterate(calendar.start(field.min(), unit), at -> at <= field.max(), at -> unit.plus(at, 1))
                    .forEach(at -> summed.putIfAbsent(at, 0.0));
            summed.keySet()
                    .removeIf(at -> at < field.min() - CUT * unit.seconds()
                            || unit.plus(at, 1) - field.resolution().seconds() > field.max() + CUT * unit.seconds());
        }
        if (time.timeUnit().isCyclic()) {
            // That a shop is closed at night is no finding.
            Set<Double> open = summed.entrySet().stream()
                    .filter(entry -> entry.getValue() != 0)
                    .map(entry -> time.timeUnit().of(entry.getKey()))
                    .collect(Collectors.toSet());
            summed.keySet().removeIf(at -> !open.contains(time.timeUnit().of(at)));
        }
        boolean daily = finer && field.resolution().compareTo(TimeUnit.WEEK) < 0;
        double[] times = summed.keySet().stream().mapToDouble(at -> at).toArray();
        double[] values = Arrays.stream(times)
                .map(at -> summed.get(at) * (daily ? unit.seconds() / (unit.plus(at, 1) - at) : 1))
                .toArray();
        return plain(
                times,
                values,
                LARGE_SHARE
                        * Statistics.mean(Arrays.stream(values).map(Math::abs).toArray()));
    }

    private static double[] ones(double[] times) {
        return Arrays.stream(times).map(at -> 1).toArray();
    }
}
