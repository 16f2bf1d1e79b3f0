package org.chartwright.chart.internal.spec;

import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.chartwright.chart.Binding;
import org.chartwright.chart.Chart;
import org.chartwright.chart.ChartSpec;
import org.chartwright.chart.IdiomType;
import org.chartwright.data.Column;
import org.chartwright.data.Condition;
import org.chartwright.data.Field;
import org.chartwright.data.Formula;
import org.chartwright.data.Table;
import org.chartwright.data.TimeUnit;

/** Traces a chart's fields back to the columns and formulas that they come from. */
public final class Origins {
    private Origins() {}

    /** The formulas that a spec needs of a table that has its fields. */
    public static List<Formula> formulas(IdiomType type, ChartSpec spec, Table table) {
        Stream<String> options = CommonOptions.FIELDS.stream()
                .filter(name -> type.options().stream()
                        .anyMatch(option -> option.name().equals(name) && CommonOptions.ALL.contains(option)))
                .map(name -> spec.options().getOrDefault(name, ""));
        Set<String> names = Stream.of(
                        spec.fields().stream(),
                        spec.fold().stream().flatMap(fold -> fold.columns().stream()),
                        spec.filters().stream().map(Condition::field),
                        options)
                .flatMap(each -> each)
                .collect(Collectors.toSet());
        return table.fields().stream()
                .filter(field -> field.formula().isPresent() && names.contains(field.name()))
                .flatMap(field -> field.formulas().stream())
                .distinct()
                .toList();
    }

    public static List<String> columns(Chart chart) {
        Table unfolded = chart.source().derive(chart.spec().formulas(), chart.monitor());
        Stream<String> shown = chart.spec().fields().stream()
                .flatMap(name -> chart.bindings().stream()
                        .filter(binding -> binding.encoding().field().equals(name))
                        .findFirst()
                        .map(Origins::parts)
                        .orElse(List.of(name))
                        .stream());
        return Stream.concat(shown, chart.weight().map(Field::name).stream())
                .flatMap(name -> unfolded.field(name).origins().stream())
                .distinct()
                .toList();
    }

    /** Of a time that was put together, the parts that are finer than its unit do not show. */
    private static List<String> parts(Binding binding) {
        List<String> columns = new ArrayList<>();
        for (Column.Part part : binding.field().parts()) {
            if (binding.timeUnit() == TimeUnit.HOUR_OF_DAY || binding.timeUnit() == TimeUnit.MONTH_OF_YEAR) {
                columns.clear();
            }
            columns.add(part.column());
            if (part.unit().compareTo(binding.timeUnit().linear()) <= 0) {
                break;
            }
        }
        return columns.isEmpty() ? List.of(binding.field().name()) : columns;
    }
}
