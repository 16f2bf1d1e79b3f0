package org.chartwright.idiom.number;

import java.util.ArrayList;
import java.util.EnumSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Predicate;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.chartwright.chart.Binding;
import org.chartwright.chart.Chart;
import org.chartwright.data.Aggregate;
import org.chartwright.data.Field;
import org.chartwright.data.Filter;
import org.chartwright.data.Measure;
import org.chartwright.data.Query;

/**
 * The numbers of a headline figure.
 *
 * @param course the periods that lead up to it, which is the last of them
 * @param notes what could not be compared
 */
record Headline(
        Chart chart,
        Binding value,
        Optional<Span> span,
        double number,
        List<Gap> gaps,
        List<Reading> course,
        List<String> notes) {
    private static final int PERIODS_BEFORE = 12;

    /** The value of one period. */
    record Reading(double period, double number) {}

    static Headline of(Chart chart) {
        return chart.remember(Headline.class, () -> compute(chart));
    }

    private static Headline compute(Chart chart) {
        Binding value = chart.slot("value");
        Optional<Binding> time = chart.find("time").filter(Binding::isTime);
        // A filter on the time says which period is shown, and does not hide those that it is compared with.
        Chart all = time.map(own -> chart.with(chart.spec()
                        .withFilters(chart.spec().filters().stream()
                                .filter(filter ->
                                        !filter.field().equals(own.field().name()))
                                .toList())))
                .orElse(chart);
        Optional<Span> span = time.map(own -> Span.latest(chart, own, all.table()));
        List<Filter> rows = span.map(Span::rows).orElse(List.of());
        String compare = chart.option("compare");
        Predicate<String> wanted = kind -> compare.equals(kind) || compare.equals("automatic");
        List<Gap> gaps = new ArrayList<>();
        double goal = chart.find("target")
                .map(target -> measure(chart, target, rows))
                .orElse(chart.number("goal", Double.NaN));
        if (wanted.test("target") && Double.isFinite(goal)) {
            gaps.add(new Gap("the target", goal, true));
        }
        span.stream()
                .flatMap(now -> Stream.of(
                        Optional.of(now.earlier(1)).filter(any -> wanted.test("previous")),
                        Optional.of(now.yearBefore()).filter(any -> wanted.test("year"))))
                .flatMap(Optional::stream)
                .distinct()
                .filter(then -> then.isCoveredFrom(
                        all.slot("time").field().min(), all.slot("time").field().resolution()))
                .map(then -> new Gap(then.label(), measure(all, value, then.rows()), false))
                .filter(gap -> Double.isFinite(gap.base()))
                .forEach(gaps::add);
        double number = measure(chart, value, rows);
        return new Headline(
                chart,
                value,
                span,
                number,
                Double.isFinite(number) ? gaps : List.of(),
                span.filter(Span::isWhole)
                        .filter(any -> chart.flag("line"))
                        .map(now -> course(all, value, now))
                        .orElse(List.of()),
                gaps.isEmpty() && !List.of("automatic", "none").contains(compare)
                        ? List.of(
                                compare.equals("target")
                                        ? "No target is given."
                                        : "The data has no earlier period to compare with.")
                        : List.of());
    }

    /** No rows sell nothing, but have no average. */
    private static double measure(Chart chart, Binding value, List<Filter> rows) {
        return chart.query(Query.of(value.measure(), Measure.ROWS).where(rows)).stream()
                .mapToDouble(row -> row.number(1) == 0 && isFlow(value) ? 0 : row.number(0))
                .findFirst()
                .orElse(Double.NaN);
    }

    private static boolean isFlow(Binding value) {
        return value.slot().name().equals("value")
                && EnumSet.of(Aggregate.SUM, Aggregate.COUNT, Aggregate.DISTINCT)
                        .contains(value.aggregate());
    }

    private static List<Reading> course(Chart all, Binding value, Span now) {
        Field time = all.slot("time").field();
        Map<Double, Double> found = all
                .query(Query.of(List.of(now.time().key()), List.of(value.measure()))
                        .where(new Span(
                                        now.time(),
                                        now.start(),
                                        now.earlier(PERIODS_BEFORE).start(),
                                        now.to())
                                .rows()))
                .stream()
                .collect(Collectors.toMap(row -> row.number(0), row -> row.number(1)));
        return IntStream.rangeClosed(-PERIODS_BEFORE, 0)
                .mapToObj(back -> now.earlier(-back))
                .filter(period -> period.isCoveredFrom(time.min(), time.resolution()))
                .map(period -> new Reading(
                        period.start(),
                        found.getOrDefault(
                                period.start(),
                                isFlow(value) && now.time().timeUnit().compareTo(time.resolution()) > 0
                                        ? 0
                                        : Double.NaN)))
                .toList();
    }

    String written(double any) {
        return Double.isFinite(any) ? value.format(any) : "No value";
    }

    /** What a value of it is multiplied by to give percentage points; 0 if it is no percentage. */
    double pointsPerUnit() {
        return value.unit().equals("%") ? 1 : chart.common("format").contains("%") ? 100 : 0;
    }
}
