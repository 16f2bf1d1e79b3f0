package org.chartwright.compare;

import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import org.chartwright.data.Aggregate;
import org.chartwright.data.Condition;
import org.chartwright.data.Expr;
import org.chartwright.data.Field;
import org.chartwright.data.FieldType;
import org.chartwright.data.Filter;
import org.chartwright.data.Measure;
import org.chartwright.data.Query;
import org.chartwright.data.Row;
import org.chartwright.data.Table;
import org.chartwright.data.model.DataModel;
import org.eclipse.core.runtime.IProgressMonitor;

/** The stacked rows of two versions, asked about both at once. */
record Sides(Table table, DataModel.Versions versions, IProgressMonitor monitor) {
    /** A number of the old version and of the new one. */
    record Pair(double from, double to) {
        double sum() {
            return from + to;
        }
    }

    Field version() {
        return table.field(versions.field());
    }

    Expr isNew() {
        return new Expr.Passes(Filter.of(version().expr(), Filter.Test.IN, DataModel.Versions.NEW));
    }

    Condition only(String version) {
        return new Condition(versions.field(), Filter.Test.IN, List.of(version));
    }

    static boolean has(DataModel.Member version, String column) {
        return version.columns().stream().anyMatch(own -> own.name().equals(column));
    }

    /** The fields that both versions can give, without hidden ones and times that were put together. */
    List<Field> shared() {
        return table.fields().stream()
                .filter(field -> !field.hidden()
                        && !field.origins().isEmpty()
                        && field.origins().stream()
                                .allMatch(name -> has(versions.before(), name) && has(versions.after(), name)))
                .toList();
    }

    /** Those of them that the files hold. */
    List<Field> stored() {
        return shared().stream()
                .filter(field ->
                        field.formula().isEmpty() && !DataModel.of(table).has(field.name(), DataModel.Duty.TALLY))
                .toList();
    }

    Row row(Query query) {
        return table.query(query, monitor).get(0);
    }

    /** Each measure in both versions; NaN where one has no row that passes. */
    List<Pair> of(List<Filter> filters, Measure... measures) {
        double[][] values = new double[2][measures.length];
        Arrays.stream(values).forEach(side -> Arrays.fill(side, Double.NaN));
        for (Row row : table.query(Query.of(List.of(isNew()), List.of(measures)).where(filters), monitor)) {
            Arrays.setAll(values[(int) row.number(0)], m -> row.number(m + 1));
        }
        return IntStream.range(0, measures.length)
                .mapToObj(m -> new Pair(values[0][m], values[1][m]))
                .toList();
    }

    Pair rows() {
        return of(List.of(), Measure.ROWS).get(0);
    }

    /** The sum of something that each row has, counted as a field is: once for each row of its own table. */
    Measure total(Field field, Expr each) {
        List<String> grain = field.type() == FieldType.QUANTITATIVE
                ? field.quantity().grain()
                : DataModel.of(table).grain(field.name());
        return grain.isEmpty()
                ? Aggregate.SUM.of(each)
                : Aggregate.MAX
                        .of(each)
                        .then(
                                Aggregate.SUM,
                                grain.stream()
                                        .map(name -> table.field(name).expr())
                                        .toList());
    }

    /** Without totals of other rows, and zeros that were not measured. */
    List<Filter> data(Field field) {
        return field.quantity().notData().stream()
                .map(rows -> rows.kept().on(table))
                .toList();
    }

    /** How often a field's rows have each value of an expression, in the order of those values. */
    Map<Object, Pair> counts(Field field, Expr value) {
        Map<Object, Pair> counts = new LinkedHashMap<>();
        for (Row row : table.query(
                Query.of(List.of(value, isNew()), List.of(total(field, new Expr.Constant(1.0))))
                        .where(data(field))
                        .where(Filter.present(field.expr())),
                monitor)) {
            counts.merge(
                    row.value(0),
                    row.number(1) == 0 ? new Pair(row.number(2), 0) : new Pair(0, row.number(2)),
                    (a, b) -> new Pair(a.from + b.from, a.to + b.to));
        }
        return counts;
    }
}
