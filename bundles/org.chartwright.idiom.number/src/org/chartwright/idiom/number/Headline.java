package org.chartwright.idiom.number;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.Predicate;
import java.util.stream.Stream;
import org.chartwright.chart.Binding;
import org.chartwright.chart.Chart;
import org.chartwright.data.Filter;
import org.chartwright.data.Table;
import org.chartwright.data.calendar.TimeConditions;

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

    /** The value of one period. */
    record Reading(double period, double number) {}

    static Headline of(Chart chart) {
        return chart.remember(Headline.class, () -> compute(chart));
    }

    private static Headline compute(Chart chart) {
        Binding value = chart.slot("value");
        Optional<Span> span = chart.find("time").filter(Binding::isTime).map(time -> Span.of(chart, time));
        // A filter on the time says which period is shown, and does not hide those that it is compared with.
        Table all = span.map(
                        now -> TimeConditions.lifted(chart.table(), now.time().field()))
                .orElse(chart.table());
        Measuring rows = new Measuring(chart, all);
        List<Filter> now = span.map(Span::rows).orElse(List.of());
        String compare = chart.option("compare");
        Predicate<String> wanted = kind -> compare.equals(kind) || compare.equals("automatic");
        List<Gap> gaps = new ArrayList<>();
        List<String> notes = new ArrayList<>();
        double goal = chart.find("target").map(target -> rows.of(target, now)).orElse(chart.number("goal", Double.NaN));
        if (wanted.test("target") && Double.isFinite(goal)) {
            gaps.add(new Gap("the target", goal, true));
        }
        span.stream()
                .flatMap(own -> Stream.of(
                        Optional.of(own.earlier(1)).filter(any -> wanted.test("previous")),
                        Optional.of(own.yearBefore()).filter(any -> wanted.test("year"))))
                .flatMap(Optional::stream)
                .distinct()
                .filter(rows::cover)
                .map(then -> new Gap(then.label(), rows.of(value, then.rows()), false))
                .forEach(gap -> {
                    if (Double.isFinite(gap.base())) {
                        gaps.add(gap);
                    } else {
                        notes.add("There is no value for " + gap.name() + ".");
                    }
                });
        if (gaps.isEmpty() && notes.isEmpty() && !List.of("automatic", "none").contains(compare)) {
            notes.add(
                    compare.equals("target")
                            ? "No target is given."
                            : "The data has no earlier period to compare with.");
        }
        rows.lacking(value, now).ifPresent(notes::add);
        double number = rows.of(value, now);
        return new Headline(
                chart,
                value,
                span,
                number,
                Double.isFinite(number) ? gaps : List.of(),
                span.filter(own -> own.isWhole() && chart.flag("line"))
                        .map(own -> rows.course(value, own))
                        .orElse(List.of()),
                notes);
    }

    String written(double any) {
        return Double.isFinite(any) ? value.format(any) : "No value";
    }

    /** What a value of it is multiplied by to give percentage points; 0 if it is no percentage. */
    double pointsPerUnit() {
        return value.unit().equals("%") ? 1 : chart.common("format").contains("%") ? 100 : 0;
    }
}
