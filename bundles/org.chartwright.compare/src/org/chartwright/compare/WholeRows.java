package org.chartwright.compare;

import java.util.List;
import java.util.stream.Stream;
import org.chartwright.data.Aggregate;
import org.chartwright.data.Expr;
import org.chartwright.data.Field;
import org.chartwright.data.Measure;
import org.chartwright.data.Operation;
import org.chartwright.data.Query;
import org.chartwright.data.Row;

/**
 * The rows that only one version has, where rows are the same if all their values are.
 *
 * @param edited whether most rows are in both, which is no accident unless they have few values
 */
record WholeRows(double added, double removed, boolean edited) {
    static WholeRows of(Sides sides) {
        List<Expr> values = sides.stored().stream().map(Field::expr).toList();
        Query groups = Query.of(
                values, List.of(Aggregate.SUM.of(Operation.SUBTRACT.of(Operation.MULTIPLY.of(2, sides.isNew()), 1))));
        Expr surplus = Query.column(values.size());
        Row row =
                sides.row(Query.of(Aggregate.SUM.of(surplus), Aggregate.SUM.of(Operation.ABS.of(surplus)), Measure.ROWS)
                        .over(groups));
        double added = (row.number(1) + row.number(0)) / 2;
        double removed = added - row.number(0);
        Sides.Pair rows = sides.rows();
        double smaller = Math.min(rows.from(), rows.to());
        return new WholeRows(
                added,
                removed,
                2 * (rows.from() - removed) > smaller && row.number(2) > 0.9 * Math.max(rows.from(), rows.to()));
    }

    boolean areSame() {
        return added == 0 && removed == 0;
    }

    /** Without a key, a row that was changed is one that went and one that came. */
    List<Change> changes(double before) {
        return Stream.of(
                        KeyedRows.rows(
                                Change.Kind.ROWS_ADDED,
                                added,
                                before,
                                removed == 0 ? "added" : "added, or changed into what the old version lacks",
                                List.of()),
                        KeyedRows.rows(
                                Change.Kind.ROWS_REMOVED,
                                removed,
                                before,
                                added == 0 ? "removed" : "removed or changed",
                                List.of()))
                .filter(change -> change.from() + change.to() > 0)
                .toList();
    }
}
