package org.chartwright.challenges;

import java.util.Collection;
import java.util.List;
import java.util.stream.Stream;
import org.chartwright.chart.Chart;
import org.chartwright.chart.ChartSpec;
import org.chartwright.data.Column;
import org.chartwright.data.Condition;
import org.chartwright.data.Field;
import org.chartwright.data.Filter;
import org.chartwright.data.Formats;
import org.chartwright.data.Formula;
import org.chartwright.data.Names;
import org.chartwright.data.TimeUnit;

/** Makes the repairs that keep only some of a chart's rows. The chart says at its foot which. */
final class Narrowing {
    private Narrowing() {}

    static ChartSpec where(Chart chart, List<Condition> kept) {
        return chart.spec()
                .withFilters(Stream.concat(chart.spec().filters().stream(), kept.stream())
                        .distinct()
                        .toList());
    }

    /**
     * The same with a name for the rows, such as "groups with 5 rows or more", unless they are too many for a formula.
     */
    static ChartSpec only(Chart chart, String name, List<Condition> kept) {
        String test = Formula.meets(kept);
        if (test.length() > Formula.MAX_LENGTH) {
            return where(chart, kept);
        }
        Formula marker = new Formula(Names.free(name, chart.table()), test);
        return deriving(where(chart, List.of(new Condition(marker.name(), Filter.Test.IN, List.of("yes")))), marker);
    }

    /** A spec with one more formula. */
    static ChartSpec deriving(ChartSpec spec, Formula more) {
        return spec.withFormulas(
                Stream.concat(spec.formulas().stream(), Stream.of(more)).toList());
    }

    /** A test of a field against some of its values. */
    static Condition on(Field field, Filter.Test test, Collection<?> values) {
        return new Condition(
                field.name(),
                test,
                values.stream()
                        .map(value -> !(value instanceof Double number)
                                ? String.valueOf(value)
                                : field.kind() != Column.Kind.TIME
                                        ? Formats.plain(number)
                                        : field.resolution() == TimeUnit.YEAR
                                                ? Formats.time(number, TimeUnit.YEAR)
                                                : field.notation().iso(number))
                        .toList());
    }

    static List<Filter> filters(Chart chart, List<Condition> conditions) {
        return conditions.stream().map(condition -> condition.on(chart.table())).toList();
    }
}
