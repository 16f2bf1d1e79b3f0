package org.chartwright.chart.internal.groups;

import java.util.List;
import java.util.Optional;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.chartwright.chart.Binding;
import org.chartwright.chart.Bins;
import org.chartwright.chart.Level;
import org.chartwright.data.FieldType;
import org.chartwright.data.Statistics;
import org.chartwright.data.TimeUnit;

/** Finds the places of a sequence that have no rows. */
public final class Periods {
    private static final int MAX_FILLED = 5000;

    private Periods() {}
    /** Empty bins, and periods in which no row fell, keep their place. */
    public static List<Level> filled(Binding position, Binding value, List<Level> found) {
        Optional<Bins> bins = position.bins();
        if (bins.isPresent()) {
            return IntStream.range(0, bins.get().count())
                    .mapToObj(i -> Level.of(position, (double) i))
                    .toList();
        }
        if (value.countsRows() && position.is(FieldType.TEMPORAL) && position.timeUnit() == TimeUnit.HOUR_OF_DAY) {
            return IntStream.range(0, 24)
                    .mapToObj(hour -> Level.of(position, (double) hour))
                    .toList();
        }
        if (!position.isTime() || found.size() < 2) {
            return found;
        }
        TimeUnit unit = position.timeUnit();
        double last = found.get(found.size() - 1).number();
        double periods = (last - found.get(0).number()) / unit.seconds();
        // A series with a step of its own, such as every fifth year, has no periods between its steps.
        double[] steps = IntStream.range(1, found.size())
                .mapToDouble(i -> found.get(i).number() - found.get(i - 1).number())
                .toArray();
        if (periods > MAX_FILLED
                || Statistics.quantile(steps, 0.5) > 1.5 * unit.seconds()
                        && Statistics.quantile(steps, 0.25) > 1.5 * unit.seconds()
                || periods > 1.6 * found.size()
                        && unit == position.field().resolution()
                        && !(unit == TimeUnit.YEAR && value.countsRows())) {
            return found;
        }
        boolean everyDay = unit != TimeUnit.DAY || hasWeekends(found);
        if (!everyDay && !value.countsRows()) {
            // A holiday between working days is no gap.
            return found;
        }
        return DoubleStream.iterate(found.get(0).number(), time -> time <= last, time -> unit.plus(time, 1))
                .filter(time -> everyDay || TimeUnit.WEEKDAY.of(time) < 6)
                .mapToObj(time -> Level.of(position, time))
                .toList();
    }

    private static boolean hasWeekends(List<Level> days) {
        return days.stream().anyMatch(day -> TimeUnit.WEEKDAY.of(day.number()) >= 6);
    }
}
