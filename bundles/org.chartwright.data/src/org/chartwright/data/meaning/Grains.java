package org.chartwright.data.meaning;

import java.util.Arrays;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.chartwright.core.Memo;
import org.chartwright.data.Condition;
import org.chartwright.data.Field;
import org.chartwright.data.FieldType;
import org.chartwright.data.Filter;
import org.chartwright.data.Formats;
import org.chartwright.data.Names;
import org.chartwright.data.Query;
import org.chartwright.data.Table;
import org.chartwright.data.words.Lexicon;
import org.eclipse.core.runtime.NullProgressMonitor;

/**
 * Finds the parent whose amount is repeated on each of its rows. That a field fixes an amount is not enough: each sale
 * of one product has the same amount too, and all of them count.
 */
final class Grains {
    /** At least this share of the rows repeat their parent's value. */
    private static final double REPEATED = 0.1;

    private static final int LEAST_PARENTS = 4;
    private static final int SOME_PARENTS = 200;

    /** Parents have values of their own: at least this many for each. */
    private static final double VARIED = 0.4;

    private static final double TOLERANCE = 0.01;
    private static final double FILLED = 0.5;
    private static final double NEARLY_ALL = 0.9;

    private final Table table;
    private final Sketch sketch;
    private final Optional<Field> time;
    private final Memo memo = new Memo();

    /** Of all rows of a table, of which the sketch may hold only a sample. */
    Grains(Table table, Sketch sketch, Optional<Field> time) {
        this.table = table;
        this.sketch = sketch;
        this.time = time;
    }

    private int[] groups(List<Field> fields) {
        return memo.get(fields, () -> sketch.groups(fields));
    }

    List<Field> of(Field amount) {
        if (amount.distinct() < 2 || amount.distinct() > (1 - REPEATED) * (sketch.rows() - amount.missing())) {
            return List.of();
        }
        List<Field> things = sketch.groupings();
        return Stream.of(
                        things.stream().map(List::of),
                        time.stream().map(List::of),
                        time.stream().flatMap(axis -> things.stream().map(thing -> List.of(thing, axis))))
                .flatMap(each -> each)
                .filter(parent -> fixes(parent, amount))
                .min(Comparator.comparingInt(parent -> Sketch.count(groups(parent))))
                .orElseGet(() -> sketch.isWhole() ? List.of() : amongWholeParents(amount));
    }

    /** A sample seldom has two rows of one of many parents, so all rows of some of them are looked at. */
    private List<Field> amongWholeParents(Field amount) {
        return sketch.groupings().stream()
                .filter(parent -> parent.distinct() > sketch.sample().rows() / 2
                        && parent.distinct() >= amount.distinct()
                        && !sketch.contradicts(groups(List.of(parent)), amount))
                .limit(2)
                .filter(parent -> memo.get(parent, () -> ofSome(parent)).isFixedBy(amount.name(), parent.name()))
                .limit(1)
                .toList();
    }

    private Grains ofSome(Field parent) {
        List<String> some = sketch
                .query(Query.of(List.of(parent.expr()), List.of())
                        .where(Filter.present(parent.expr()))
                        .page(0, SOME_PARENTS))
                .stream()
                .map(row -> row.value(0) instanceof Double number
                        ? Formats.plain(number)
                        : row.value(0).toString())
                .toList();
        Table rows =
                table.where(List.of(new Condition(parent.name(), Filter.Test.IN, some)), new NullProgressMonitor());
        return new Grains(rows, Sketch.of(rows), time.map(axis -> rows.field(axis.name())));
    }

    private boolean isFixedBy(String amount, String parent) {
        return fixes(List.of(table.field(parent)), table.field(amount));
    }

    private boolean fixes(List<Field> parent, Field amount) {
        return sketch.repeats(groups(parent), amount) >= REPEATED
                && (countsRows(amount, groups(parent)) || isVaried(amount, parent) && isParent(amount, parent));
    }

    private boolean isVaried(Field amount, List<Field> parent) {
        return amount.distinct() >= LEAST_PARENTS
                && Sketch.count(groups(List.of(amount))) >= VARIED * Sketch.count(groups(parent));
    }

    private boolean isParent(Field amount, List<Field> parent) {
        boolean onceInTime = time.filter(axis -> !parent.contains(axis) && sketch.repeats(groups(parent), axis) == 0)
                .isEmpty();
        Field thing = parent.get(0);
        boolean identified = parent.size() == 1
                && (thing.type() == FieldType.IDENTIFIER || Lexicon.IDENTIFIER.ends(thing.heading()))
                && (time.isPresent()
                        || !Collections.disjoint(Names.words(thing.heading()), Names.words(amount.heading())));
        return Stocks.isNamed(amount.heading())
                || onceInTime
                        && (identified
                                || Lexicon.WHOLE.within(amount.heading()) && parent.size() > 1
                                || isSumOfParts(amount, groups(parent))
                                || parent.size() == 1 && isCrossed(thing));
    }

    /** Whether each row is one combination of a thing and another, and so no event that could come twice. */
    private boolean isCrossed(Field thing) {
        Keys keys = new Keys(sketch);
        return thing.distinct() >= 2 * LEAST_PARENTS
                && sketch.groupings().stream()
                        .filter(other -> other != thing && other.distinct() >= 2 * LEAST_PARENTS)
                        .map(other -> List.of(thing, other))
                        .anyMatch(pair -> keys.fill(pair) >= FILLED && keys.isKey(pair));
    }

    /** Whether it says, in nearly every row, how many rows the parent has. */
    private boolean countsRows(Field amount, int[] groups) {
        double[] values = sketch.values(amount);
        int[] sizes = Sketch.sizes(groups);
        int[] shared = IntStream.range(0, groups.length)
                .filter(row -> sizes[groups[row]] > 1)
                .toArray();
        return Arrays.stream(shared)
                        .filter(row -> values[row] == sizes[groups[row]])
                        .count()
                > NEARLY_ALL * shared.length;
    }

    /** Whether another column adds up to it within most parents. */
    private boolean isSumOfParts(Field amount, int[] groups) {
        double[] totals = sketch.values(amount);
        int[] sizes = Sketch.sizes(groups);
        int[] several = IntStream.range(0, sizes.length)
                .filter(group -> sizes[group] > 1)
                .toArray();
        return sketch.fields(FieldType.QUANTITATIVE)
                .filter(part -> part != amount)
                .limit(Sketch.MOST_TRIED)
                .anyMatch(part -> {
                    double[] values = sketch.values(part);
                    double[] shares = new double[sizes.length];
                    for (int row = 0; row < groups.length; row++) {
                        shares[groups[row]] += Double.isNaN(values[row]) ? 0 : values[row] / totals[row];
                    }
                    return 2
                                    * Arrays.stream(several)
                                            .filter(group -> Math.abs(shares[group] - 1) <= TOLERANCE)
                                            .count()
                            > several.length;
                });
    }
}
