package org.chartwright.criteria.evidence;

import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.stream.DoubleStream;
import org.chartwright.chart.Binding;
import org.chartwright.chart.Chart;
import org.chartwright.data.Expr;
import org.chartwright.data.Field;
import org.chartwright.data.Filter;
import org.chartwright.data.Measure;
import org.chartwright.data.Query;
import org.chartwright.data.Row;
import org.chartwright.data.Statistics;
import org.chartwright.data.TimeUnit;
import org.chartwright.recommend.Candidate;

/** Builds the series that the tests over time look at. */
final class Courses {

    private Courses() {}

    static Course means(Cells cells) {
        List<Row> rows = cells.rows();
        double spread = Math.sqrt((cells.between() + cells.within()) / cells.total());
        return new Course(
                rows.stream().mapToDouble(row -> row.number(0)).toArray(),
                rows.stream().mapToDouble(cells::mean).toArray(),
                rows.stream().mapToDouble(cells::count).toArray(),
                cells.within(),
                cells.total() - rows.size(),
                1.5 * spread);
    }

    /** Rows per period, evened out for months of different length, without a first or last period that is cut. */
    static Course counts(Candidate candidate, Binding time) {
        Chart chart = candidate.chart();
        TimeUnit unit = time.timeUnit().linear();
        Expr period = new Expr.Period(time.field().expr(), unit);
        Field field = time.field();
        Map<Double, Double> counted = new TreeMap<>();
        chart.query(Query.of(List.of(period), List.of(Measure.ROWS)).where(Filter.present(period)))
                .forEach(row -> counted.put(row.number(0), row.number(1)));
        boolean finer = field.resolution().compareTo(unit) < 0;
        if (finer && (field.max() - field.min()) / unit.seconds() <= Timelines.MAX_PERIODS) {
            DoubleStream.iterate(unit.of(field.min()), at -> at <= field.max(), at -> unit.plus(at, 1))
                    .forEach(at -> counted.putIfAbsent(at, 0.0));
            counted.keySet()
                    .removeIf(at -> at < field.min() - 0.1 * unit.seconds()
                            || unit.plus(at, 1) - field.resolution().seconds() > field.max() + 0.1 * unit.seconds());
        }
        double[] times = counted.keySet().stream().mapToDouble(at -> at).toArray();
        double[] values = Arrays.stream(times)
                .map(at -> counted.get(at)
                        * (finer && field.resolution().compareTo(TimeUnit.WEEK) < 0
                                ? unit.seconds() / (unit.plus(at, 1) - at)
                                : 1))
                .toArray();
        // One row for each date is a calendar, not a count of events.
        double mean = field.distinct() >= candidate.survey().table().rows()
                        && field.distinct()
                                > 0.15
                                        * (field.max() - field.min())
                                        / field.resolution().seconds()
                ? 0
                : Statistics.mean(values);
        // Counts scatter at least as Poisson's law says, which stands in for the error when periods are few.
        return new Course(times, values, Arrays.stream(times).map(at -> 1).toArray(), 20 * mean, 20, 0.5 * mean);
    }
}
