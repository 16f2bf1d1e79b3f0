package org.chartwright.compare;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.chartwright.data.Aggregate;
import org.chartwright.data.Column;
import org.chartwright.data.Expr;
import org.chartwright.data.Field;
import org.chartwright.data.Filter;
import org.chartwright.data.Formats;
import org.chartwright.data.Measure;
import org.chartwright.data.Operation;
import org.chartwright.data.Query;
import org.chartwright.data.Row;

/**
 * The rows that were added, removed and changed, by a key that is unique in each version. They are counted in the
 * engine.
 */
final class KeyedRows {
    private static final int EXAMPLES = 10;
    private static final int NAMED = 3;

    private static final double LEAST = 0.35;

    private final Sides sides;
    private final List<Field> key;
    private final List<Field> fields;
    private final Query groups;
    private final Expr both;
    private final Expr added;
    private final Expr removed;
    private final Expr changed;
    private final Row counts;

    /** @param fields those whose values are compared */
    KeyedRows(Sides sides, List<Field> key, List<Field> fields) {
        this.sides = sides;
        this.key = key;
        this.fields = fields;
        List<Measure> measures = new ArrayList<>(List.of(Measure.ROWS, Aggregate.SUM.of(sides.isNew())));
        for (Field field : fields) {
            measures.add(Aggregate.COUNT.of(field.expr()));
            if (field.kind() == Column.Kind.TEXT) {
                measures.add(Measure.of(Measure.Statistic.DISTINCT, field.expr()));
            } else {
                // One value is taken away from the other.
                measures.add(Aggregate.SUM.of(Operation.MULTIPLY.of(
                        field.expr(), Operation.SUBTRACT.of(Operation.MULTIPLY.of(2, sides.isNew()), 1))));
            }
        }
        groups = Query.of(key.stream().map(Field::expr).toList(), measures);
        both = is(0, 2);
        added = Operation.MULTIPLY.of(is(0, 1), is(1, 1));
        removed = Operation.MULTIPLY.of(is(0, 1), is(1, 0));
        changed = Operation.SIGN.of(sum(fields.stream().map(this::differs).toList()));
        counts = sides.row(Query.of(
                        List.of(),
                        Stream.concat(
                                        Stream.of(both, added, removed, changed),
                                        fields.stream().map(this::differs))
                                .map(Aggregate.SUM::of)
                                .toList())
                .over(groups));
    }

    /** In halves, so that a wide table gives no deep expression. */
    private static Expr sum(List<Expr> terms) {
        return terms.size() <= 1
                ? terms.stream().findFirst().orElse(new Expr.Constant(0.0))
                : Operation.ADD.of(
                        sum(terms.subList(0, terms.size() / 2)), sum(terms.subList(terms.size() / 2, terms.size())));
    }

    private Expr is(int measure, double value) {
        return new Expr.Passes(Filter.of(Query.column(key.size() + measure), Filter.Test.IN, value));
    }

    /** 1 if a key has two rows, of which only one has a value, or which have two values. */
    private Expr differs(Field field) {
        int count = 2 + 2 * fields.indexOf(field);
        Expr same = is(count + 1, field.kind() == Column.Kind.TEXT ? 1 : 0);
        return Operation.MULTIPLY.of(
                both,
                Operation.ADD.of(is(count, 1), Operation.MULTIPLY.of(is(count, 2), Operation.SUBTRACT.of(1, same))));
    }

    double matched() {
        return counts.number(0);
    }

    double changed(Field field) {
        return counts.number(4 + fields.indexOf(field));
    }

    List<Change> changes() {
        double before = sides.rows().from();
        List<Field> most = fields.stream()
                .filter(field -> changed(field) > 0)
                .sorted(Comparator.comparingDouble(this::changed).reversed())
                .toList();
        String where = most.stream()
                .limit(NAMED + 1)
                .map(field -> field.phrase() + " in " + Formats.number(changed(field)))
                .collect(Collectors.joining(
                        ", ",
                        ": ",
                        most.size() > NAMED + 1
                                ? ", and " + Formats.count(most.size() - NAMED - 1, "more field")
                                : ""));
        return Stream.of(
                        change(Change.Kind.ROWS_ADDED, added, counts.number(1), before, "added"),
                        change(Change.Kind.ROWS_REMOVED, removed, counts.number(2), before, "removed"),
                        change(Change.Kind.ROWS_CHANGED, changed, counts.number(3), before, "changed" + where))
                .flatMap(Optional::stream)
                .toList();
    }

    private Optional<Change> change(Change.Kind kind, Expr which, double count, double before, String what) {
        if (count == 0) {
            return Optional.empty();
        }
        List<String> examples = sides
                .table()
                .query(
                        Query.of(
                                        IntStream.range(0, key.size())
                                                .<Expr>mapToObj(Query::column)
                                                .toList(),
                                        List.of(Measure.ROWS))
                                .where(Filter.of(which, Filter.Test.IN, 1.0))
                                .top(EXAMPLES, 0)
                                .over(groups),
                        sides.monitor())
                .stream()
                .map(row -> IntStream.range(0, key.size())
                        .mapToObj(i -> row.find(i)
                                .map(value -> value instanceof Double number
                                                && key.get(i).kind() == Column.Kind.NUMBER
                                        ? Formats.plain(number)
                                        : key.get(i).format(value))
                                .orElse("(missing)"))
                        .collect(Collectors.joining(" / ")))
                .toList();
        return Optional.of(rows(
                kind,
                count,
                before,
                what
                        + (count > NAMED ? ". Among them: " : count == 1 ? ". Its key is " : ". Their keys are ")
                        + Formats.list(examples.stream().limit(NAMED).toList()),
                examples));
    }

    /** The change of so many rows. */
    static Change rows(Change.Kind kind, double count, double before, String what, List<String> examples) {
        return new Change(
                kind,
                "",
                Formats.count(count, "row") + (count == 1 ? " was " : " were ") + what + ".",
                kind == Change.Kind.ROWS_ADDED ? 0 : count,
                kind == Change.Kind.ROWS_REMOVED ? 0 : count,
                Double.NaN,
                LEAST + (1 - LEAST) * Change.sizeOf(count / before) / 2,
                examples);
    }
}
