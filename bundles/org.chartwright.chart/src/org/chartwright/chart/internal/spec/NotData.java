package org.chartwright.chart.internal.spec;

import java.util.List;
import java.util.stream.Stream;
import org.chartwright.chart.ChartSpec;
import org.chartwright.data.Column;
import org.chartwright.data.Condition;
import org.chartwright.data.Filter;
import org.chartwright.data.Fold;
import org.chartwright.data.Formula;
import org.chartwright.data.Measure;
import org.chartwright.data.Quantity;
import org.chartwright.data.Query;
import org.chartwright.data.Table;
import org.eclipse.core.runtime.IProgressMonitor;

/**
 * Finds the rows that a chart leaves out because they are not data: totals of other rows, and zeros for "not measured".
 */
public final class NotData {
    /** The options that name levels. */
    private static final List<String> NAMING = List.of("emphasis", "colours", "reference");

    private NotData() {}

    /**
     * Those of the spec's fields. Rows that the user asks for by name stay, and so do all if none would be left.
     *
     * @param rows after the spec's formulas and filters, but before its fold
     */
    public static List<Quantity.Exclusion> of(ChartSpec spec, Table rows, IProgressMonitor monitor) {
        List<String> folded = spec.fold().map(Fold::columns).orElse(List.of());
        List<String> shown = spec.fields();
        List<Quantity.Exclusion> all = rows.fields().stream()
                .filter(field -> shown.contains(field.name()))
                .flatMap(field -> field.quantity().notData().stream())
                .filter(own -> !folded.contains(own.kept().field()) && !isAskedFor(own.kept(), spec, rows))
                .distinct()
                .filter(own -> count(rows, List.of(own), monitor) < count(rows, List.of(), monitor))
                .toList();
        return all.isEmpty() || count(rows, all, monitor) > 0 ? all : List.of();
    }

    private static double count(Table rows, List<Quantity.Exclusion> without, IProgressMonitor monitor) {
        return without.isEmpty()
                ? rows.rows()
                : rows.query(
                                Query.of(Measure.ROWS)
                                        .where(without.stream()
                                                .map(own -> own.kept().on(rows))
                                                .toList()),
                                monitor)
                        .get(0)
                        .number(0);
    }

    private static boolean isAskedFor(Condition kept, ChartSpec spec, Table rows) {
        Stream<String> filtered = rows.source().conditions().stream()
                .filter(own -> own.field().equals(kept.field()) && own.test() == Filter.Test.IN)
                .flatMap(own -> own.values().stream());
        Stream<String> written = Stream.concat(
                NAMING.stream().map(option -> spec.options().getOrDefault(option, "")),
                spec.formulas().stream()
                        .filter(formula -> formula.fields().contains(kept.field()))
                        .map(Formula::text));
        return filtered.anyMatch(value -> kept.values().stream().anyMatch(value::equalsIgnoreCase))
                || rows.field(kept.field()).kind() == Column.Kind.TEXT
                        && written.anyMatch(text -> kept.values().stream().anyMatch(text::contains));
    }
}
