package org.chartwright.data.meaning;

import java.util.List;
import java.util.Optional;
import org.chartwright.core.UsageException;
import org.chartwright.data.Aggregate;
import org.chartwright.data.Expr;
import org.chartwright.data.Field;
import org.chartwright.data.Fold;
import org.chartwright.data.Measure;
import org.chartwright.data.Operation;
import org.chartwright.data.Quantity;
import org.chartwright.data.Ratio;

/**
 * A quantity, with the fields that it names.
 *
 * @param chosen the aggregate that the user asked for
 * @param parents the fields of its grain
 * @param along the table's time
 */
public record Meaning(
        String name,
        Expr value,
        Kind kind,
        String reason,
        Optional<Aggregate> chosen,
        Optional<Ratio> ratio,
        List<Field> parents,
        Optional<Within> within,
        Optional<Field> along,
        boolean countsUp,
        List<Exclusion> notData)
        implements Quantity {
    /** One that rests on no other field. */
    public static Meaning plain(Field field, Kind kind, String reason) {
        return new Meaning(
                field.name(),
                field.expr(),
                kind,
                reason,
                Optional.empty(),
                Optional.empty(),
                List.of(),
                Optional.empty(),
                Optional.empty(),
                false,
                List.of());
    }

    /** A level that is computed from the same rows, such as the rate of a flag. */
    public Meaning asLevel(Expr other, String why) {
        return new Meaning(
                name,
                other,
                Kind.LEVEL,
                why,
                Optional.empty(),
                Optional.empty(),
                List.of(),
                Optional.empty(),
                along,
                false,
                notData);
    }

    /** That of the number of its different values. */
    public Meaning counted() {
        return new Meaning(
                name,
                value,
                Kind.LEVEL,
                "it counts different values",
                Optional.of(Aggregate.DISTINCT),
                Optional.empty(),
                List.of(),
                Optional.empty(),
                along,
                false,
                notData);
    }

    /** That of a fold's value, whose first column this is. The fold has left out what is not data. */
    public Meaning folded(Fold fold) {
        Expr folded = new Expr.Ref(fold.value());
        return new Meaning(
                fold.value(),
                folded,
                kind == Kind.RATIO ? Kind.LEVEL : kind,
                reason,
                chosen,
                Optional.empty(),
                List.of(),
                within,
                along,
                countsUp,
                List.of());
    }

    /** Whether a zero means that nothing was measured. */
    public boolean lacksZeros() {
        return notData.stream()
                .anyMatch(rows ->
                        rows.kept().field().equals(name) && rows.kept().values().equals(List.of("0")));
    }

    /** Its value, which is missing where a zero is not data. */
    public Expr measured() {
        return lacksZeros() ? Operation.IF.of(Operation.EQUAL.of(Operation.EQUAL.of(value, 0), 0), value) : value;
    }

    @Override
    public List<String> grain() {
        return parents.stream().map(Field::name).toList();
    }

    @Override
    public Optional<String> time() {
        return along.map(Field::name);
    }

    @Override
    public Aggregate usual() {
        return chosen.orElse(
                kind == Kind.STOCK && along.isPresent() ? Aggregate.LAST : adds() ? Aggregate.SUM : Aggregate.MEAN);
    }

    @Override
    public Measure measure(Aggregate aggregate) {
        if (aggregate == Aggregate.DISTINCT) {
            return aggregate.of(value);
        }
        if (aggregate == Aggregate.LAST) {
            Field time = along.orElseThrow(() -> new UsageException(
                    "The last value of " + name + " needs a field of times, and the table has none."));
            return measure(adds() ? Aggregate.SUM : Aggregate.MEAN).then(aggregate, List.of(time.expr()));
        }
        if (aggregate == Aggregate.MEAN && ratio.isPresent()) {
            Measure sums = ratio.get().measure();
            return parents.isEmpty()
                    ? sums
                    : new Measure(
                            sums.statistic(),
                            List.of(),
                            0,
                            Optional.of(new Measure.Stage(
                                    sums, parents.stream().map(Field::expr).toList())));
        }
        return parents.isEmpty()
                ? aggregate.of(value)
                : Aggregate.MAX
                        .of(value)
                        .then(aggregate, parents.stream().map(Field::expr).toList());
    }
}
