package org.chartwright.recommend.internal.questions;

import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import org.chartwright.data.Aggregate;
import org.chartwright.data.Expr;
import org.chartwright.data.Field;
import org.chartwright.data.Operation;
import org.chartwright.data.Query;
import org.chartwright.data.Table;
import org.chartwright.data.TimeUnit;
import org.eclipse.core.runtime.NullProgressMonitor;

/** Finds the cycles of time that a field can be asked about. */
final class Cycles {
    /** A cycle is worth asking about once the data has been round it about twice. */
    private static final Map<TimeUnit, Double> CYCLE_SPANS = new EnumMap<>(Map.of(
            TimeUnit.MONTH_OF_YEAR, 1.9 * TimeUnit.YEAR.seconds(),
            TimeUnit.WEEKDAY, 3 * TimeUnit.WEEK.seconds(),
            TimeUnit.HOUR_OF_DAY, 3 * TimeUnit.DAY.seconds()));

    private Cycles() {}

    static List<TimeUnit> worthAsking(Field time, Table table) {
        return CYCLE_SPANS.entrySet().stream()
                .filter(span -> time.resolution().compareTo(span.getKey().linear()) <= 0
                        && time.max() - time.min() >= span.getValue())
                .map(Map.Entry::getKey)
                .filter(cycle -> cycle != TimeUnit.HOUR_OF_DAY || !isMostlyMidnight(time, table))
                .toList();
    }

    /** Dates of which only a few have a time of day. */
    private static boolean isMostlyMidnight(Field time, Table table) {
        Expr midnight = Operation.EQUAL.of(time.expr(), new Expr.Period(time.expr(), TimeUnit.DAY));
        return table.sample()
                        .query(Query.of(Aggregate.MEAN.of(midnight)), new NullProgressMonitor())
                        .get(0)
                        .number(0)
                > 0.5;
    }
}
