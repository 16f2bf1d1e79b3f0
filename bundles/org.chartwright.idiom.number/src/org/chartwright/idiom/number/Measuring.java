package org.chartwright.idiom.number;

import java.util.EnumSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.chartwright.chart.Binding;
import org.chartwright.chart.Chart;
import org.chartwright.data.Aggregate;
import org.chartwright.data.Field;
import org.chartwright.data.Filter;
import org.chartwright.data.Formats;
import org.chartwright.data.Measure;
import org.chartwright.data.Query;
import org.chartwright.data.Row;
import org.chartwright.data.Table;

/**
 * Asks for the values of a headline figure.
 *
 * @param all the chart's rows without its conditions on the time
 */
record Measuring(Chart chart, Table all) {
    private static final int PERIODS_BEFORE = 12;

    private Row ask(Table table, List<Filter> rows, Measure... measures) {
        return table.query(Query.of(measures).where(rows), chart.monitor()).get(0);
    }

    /** A segment without rows sold nothing. Where the whole table has none, the data is more likely lacking. */
    double of(Binding value, List<Filter> rows) {
        Row found = ask(all, rows, Measure.ROWS, value.measure());
        return found.number(0) > 0
                ? found.number(1)
                : isFlow(value) && ask(all.unfiltered(), rows, Measure.ROWS).number(0) > 0 ? 0 : Double.NaN;
    }

    private static boolean isFlow(Binding value) {
        return value.slot().name().equals("value")
                && EnumSet.of(Aggregate.SUM, Aggregate.COUNT, Aggregate.DISTINCT)
                        .contains(value.aggregate());
    }

    /** What it must say of rows that have no value. */
    Optional<String> lacking(Binding value, List<Filter> rows) {
        if (value.countsRows() || all.field(value.field().name()).missing() == 0) {
            return Optional.empty();
        }
        Row counts =
                ask(all, rows, Measure.ROWS, Aggregate.COUNT.of(value.field().expr()));
        return Optional.of(counts.number(0) - counts.number(1))
                .filter(blank -> blank > 0)
                .map(blank -> Formats.number(blank) + " of " + Formats.count(counts.number(0), "row") + " have no "
                        + value.field().phrase() + ".");
    }

    boolean cover(Span span) {
        Field time = all.field(span.time().field().name());
        return span.isCoveredFrom(time.min(), time.resolution());
    }

    /** The periods that lead up to one, which is the last of them. */
    List<Headline.Reading> course(Binding value, Span now) {
        Map<Double, Double> found = all
                .query(
                        Query.of(List.of(now.time().key()), List.of(value.measure()))
                                .where(new Span(
                                                now.time(),
                                                now.earlier(PERIODS_BEFORE).start(),
                                                PERIODS_BEFORE + 1,
                                                now.to())
                                        .rows()),
                        chart.monitor())
                .stream()
                .collect(Collectors.toMap(row -> row.number(0), row -> row.number(1)));
        return IntStream.rangeClosed(-PERIODS_BEFORE, 0)
                .mapToObj(back -> now.earlier(-back))
                .filter(this::cover)
                .map(period -> new Headline.Reading(
                        period.start(),
                        found.containsKey(period.start()) ? found.get(period.start()) : of(value, period.rows())))
                .toList();
    }
}
