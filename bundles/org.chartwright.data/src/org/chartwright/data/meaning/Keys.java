package org.chartwright.data.meaning;

import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.function.IntPredicate;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.chartwright.data.Field;
import org.chartwright.data.FieldType;
import org.chartwright.data.Statistics;

/** Finds the fields that tell a table's rows apart, and tests whether their steps are regular. */
public record Keys(Sketch sketch) {
    /** The share of rows that must differ in a key. */
    private static final double DISTINCT = 0.98;

    /** The share of steps that must be about the usual one. Working days have four in five. */
    private static final double REGULAR = 0.6;

    private static final double STEP_TOLERANCE = 0.25;

    /** Things over time cover at least this share of all their combinations. */
    private static final double PANEL_FILL = 0.3;

    /** The share of all combinations of some fields' values that the rows could cover. */
    public double fill(List<Field> fields) {
        return sketch.rows() / fields.stream().mapToDouble(Field::distinct).reduce(1, (a, b) -> a * b);
    }

    /**
     * Whether no two rows agree in all these fields, but for slips. A sample hides most repeats, so it may have none.
     */
    public boolean isKey(List<Field> fields) {
        if (fill(fields) > 1 / DISTINCT) {
            return false;
        }
        int[] groups = sketch.groups(fields);
        return groups.length - Sketch.count(groups) <= (sketch.isWhole() ? (1 - DISTINCT) * groups.length : 0);
    }

    /** The one or two of some fields whose things are listed again at each time, followed by that time. */
    public Optional<List<Field>> panel(List<Field> candidates, Field time) {
        List<Field> things = candidates.stream()
                .filter(thing -> sketch.rows() >= 1.5 * thing.distinct())
                .limit(Sketch.MOST_TRIED)
                .toList();
        return Stream.concat(
                        things.stream().map(thing -> List.of(thing, time)),
                        things.stream()
                                .flatMap(thing -> things.stream()
                                        .skip(things.indexOf(thing) + 1L)
                                        .map(other -> List.of(thing, other, time))))
                .filter(key -> fill(key) >= PANEL_FILL
                        && isKey(key)
                        && (isRegular(time)
                                || sketch.rows() >= 1.25 * time.distinct()
                                || isRegularWithin(time, key.get(0))))
                .findFirst();
    }

    /** Whether the values of a field come at even steps. */
    public boolean isRegular(Field field) {
        boolean dense = field.type() == FieldType.TEMPORAL
                && field.distinct()
                        >= REGULAR
                                * (field.max() - field.min())
                                / field.resolution().seconds();
        double[] seen = distinct(field, row -> true);
        return dense || (sketch.isWhole() || seen.length == field.distinct()) && areEven(seen);
    }

    /** The same among the rows of a grouping's commonest level. */
    public boolean isRegularWithin(Field field, Field group) {
        int[] groups = sketch.groups(List.of(group));
        double[] levels = sketch.values(group);
        double[] counts = new double[Sketch.count(groups)];
        IntStream.range(0, groups.length)
                .filter(row -> !Double.isNaN(levels[row]))
                .forEach(row -> counts[groups[row]]++);
        int commonest = Statistics.highest(counts);
        return sketch.isWhole() && areEven(distinct(field, row -> groups[row] == commonest));
    }

    private double[] distinct(Field field, IntPredicate rows) {
        double[] values = sketch.values(field);
        double[] sorted = IntStream.range(0, values.length)
                .filter(rows)
                .mapToDouble(row -> values[row])
                .filter(Double::isFinite)
                .sorted()
                .toArray();
        return IntStream.range(0, sorted.length)
                .filter(i -> i == 0 || sorted[i] != sorted[i - 1])
                .mapToDouble(i -> sorted[i])
                .toArray();
    }

    private static boolean areEven(double[] values) {
        double[] steps = IntStream.range(1, values.length)
                .mapToDouble(i -> values[i] - values[i - 1])
                .toArray();
        double usual = Statistics.quantile(steps, 0.5);
        return steps.length > 0
                && Arrays.stream(steps)
                                .filter(step -> Math.abs(step - usual) <= STEP_TOLERANCE * usual)
                                .count()
                        >= REGULAR * steps.length;
    }
}
