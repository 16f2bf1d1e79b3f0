package org.chartwright.recommend.internal.why;

import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.chartwright.chart.Segment;
import org.chartwright.data.Aggregate;
import org.chartwright.data.Condition;
import org.chartwright.data.Expr;
import org.chartwright.data.Field;
import org.chartwright.data.FieldType;
import org.chartwright.data.Filter;
import org.chartwright.data.Formula;
import org.chartwright.data.Names;
import org.chartwright.data.Operation;
import org.chartwright.data.Query;
import org.chartwright.data.Row;
import org.chartwright.data.Table;
import org.chartwright.recommend.Comparison;
import org.chartwright.recommend.Reading;
import org.eclipse.core.runtime.IProgressMonitor;

/** Makes the field that says on which side of a comparison a row is. */
public record SideField(Reading reading, Comparison comparison, IProgressMonitor monitor) {
    /** The name of the rows that are not asked about. */
    public static final String OTHERS = "All others";

    /** With a time, only the rows of each side's last one are on it. */
    public Formula formula(Optional<Field> time) {
        Table table = reading.table();
        Segment to = atLast(Drivers.segment(comparison.to(), reading), time);
        if (comparison.from().isEmpty()) {
            Expr asked = comparison.to().stream()
                    .<Expr>map(own -> new Expr.Passes(own.on(table)))
                    .reduce(Operation.AND::of)
                    .orElseThrow();
            String rest = "not " + Formula.meets(comparison.to())
                    + time.flatMap(axis -> last(axis, List.of(Filter.of(asked, Filter.Test.IN, 0.0))))
                            .map(last -> " and " + Formula.meets(List.of(last)))
                            .orElse("");
            return new Formula(
                    Names.free("Group", table),
                    "cases(" + rest + ", " + Formula.quoted(others()) + ", "
                            + (time.isEmpty() ? "" : Formula.meets(to.conditions()) + ", ") + Formula.quoted(to.name())
                            + ")");
        }
        boolean timed = Stream.concat(comparison.from().stream(), comparison.to().stream())
                .allMatch(own -> table.field(own.field()).type() == FieldType.TEMPORAL);
        return Segment.field(
                timed ? "Period" : "Group",
                List.of(atLast(Drivers.segment(comparison.from(), reading), time), to),
                "",
                table);
    }

    private Segment atLast(Segment side, Optional<Field> time) {
        List<Filter> rows =
                side.conditions().stream().map(own -> own.on(reading.table())).toList();
        return new Segment(
                Stream.concat(side.conditions().stream(), time.flatMap(axis -> last(axis, rows)).stream())
                        .toList(),
                side.name());
    }

    private Optional<Condition> last(Field time, List<Filter> rows) {
        Table table = reading.table();
        Row latest = table.query(
                        Query.of(Aggregate.MAX.of(time.expr()))
                                .where(rows)
                                .where(Filter.present(
                                        table.field(comparison.value().field()).expr())),
                        monitor)
                .get(0);
        return latest.find(0)
                .map(any -> new Condition(
                        time.name(),
                        Filter.Test.AT_LEAST,
                        List.of(time.notation().iso(latest.number(0)))));
    }

    /** The name of the rows that are not asked about, which is a value's own if there is only one other. */
    private String others() {
        Condition asked = comparison.to().get(0);
        Field field = reading.table().field(asked.field());
        List<String> others = field.levels().stream()
                .map(field::format)
                .filter(level -> asked.values().stream().noneMatch(level::equalsIgnoreCase))
                .toList();
        return comparison.to().size() == 1
                        && asked.test() == Filter.Test.IN
                        && field.levels().size() == 2
                        && others.size() == 1
                ? Drivers.segment(List.of(new Condition(field.name(), Filter.Test.IN, others)), reading)
                        .name()
                : OTHERS;
    }
}
