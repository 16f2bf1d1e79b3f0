package org.chartwright.data.meaning;

import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.regex.Pattern;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.chartwright.core.Memo;
import org.chartwright.data.Column;
import org.chartwright.data.Field;
import org.chartwright.data.FieldType;
import org.chartwright.data.Names;
import org.chartwright.data.Notation;
import org.chartwright.data.Quantity;
import org.chartwright.data.Statistics;
import org.chartwright.data.TimeUnit;
import org.chartwright.data.words.Lexicon;

/** Finds what adds up over things but not over time. */
final class Stocks {
    /** A counter may be reset or corrected in this share of its steps. */
    private static final double SLIPS = 0.03;

    /** Without a name that says so, it takes so many weekly or finer steps, most of which rise. */
    private static final int MANY_STEPS = 50;

    private static final int SOME_STEPS = 8;
    private static final double UNEVEN = 0.25;
    private static final double A_CENT = 0.011;
    /** A smaller number with no telling name may only number the rows. */
    private static final double LARGE_COUNT = 1000;

    /** Rows are taken at the same times if each time has this many. */
    private static final int ROWS_PER_TIME = 3;

    private static final Pattern PART_OF_YEAR = Pattern.compile("(?i)spring|summer|autumn|fall|winter|[hqs][1-4]");

    private final Sketch sketch;
    private final Optional<Field> time;
    private final Memo memo = new Memo();

    Stocks(Sketch sketch) {
        this.sketch = sketch;
        time = sketch.fields(FieldType.TEMPORAL)
                .min(Comparator.comparing((Field field) -> Lexicon.PAST.in(field.heading()))
                        .thenComparing(field -> field.notation() == Notation.TIME_OF_DAY)
                        .thenComparing(field -> field.missing() > sketch.rows() / 2)
                        .thenComparing(field -> field.parts().isEmpty()));
    }

    /** The time at which the rows were taken. */
    Optional<Field> time() {
        return time;
    }

    /** The things that are listed at each time; none for a single series, and nothing if the time is in no key. */
    private Optional<List<Field>> things() {
        Keys keys = new Keys(sketch);
        return memo.get(
                Keys.class,
                () -> time.flatMap(axis -> keys.isKey(List.of(axis))
                        ? Optional.of(List.<Field>of()).filter(any -> keys.isRegular(axis))
                        : keys.panel(sketch.groupings(), axis).map(key -> key.subList(0, key.size() - 1))));
    }

    /** Whether a name is that of what is there at a moment, and not of how that changed. */
    static boolean isNamed(String name) {
        List<String> words = Names.words(Names.label(name));
        return words.stream().anyMatch(word -> Lexicon.HEADS.has(word) || Lexicon.STOCK.lists(word))
                && words.stream()
                        .allMatch(word -> Stream.of(
                                        Lexicon.HEADS, Lexicon.STOCK, Lexicon.HELD, Lexicon.JOINING, Lexicon.WHOLE)
                                .anyMatch(meaning -> meaning.has(word)));
    }

    /** What a field that is taken again and again is, and why. */
    record Found(Quantity.Kind kind, String reason, boolean countsUp) {}

    Optional<Found> of(Field field, boolean adds) {
        if (time.isEmpty() || field.unit().equals("%")) {
            return Optional.empty();
        }
        if (accounts(field).isPresent()) {
            return Optional.of(new Found(
                    Quantity.Kind.STOCK,
                    "it is a balance, and is given once for each " + time.get().name(),
                    false));
        }
        if (isNamed(field.heading()) && !namesRows() && (things().isPresent() || recur(time.get()))) {
            if (time.get().resolution() == TimeUnit.YEAR
                    && sketch.groupings().stream().anyMatch(Stocks::partsYear)) {
                return Optional.of(new Found(
                        Quantity.Kind.LEVEL,
                        "it is taken several times in each " + time.get().name(),
                        false));
            }
            return Optional.of(new Found(
                    Quantity.Kind.STOCK,
                    "its name is that of what is there at a time, and it is taken again at each "
                            + time.get().name(),
                    false));
        }
        boolean named = Lexicon.CUMULATIVE.within(field.heading());
        return (adds || named || !Names.isRate(field.heading()) && field.max() >= LARGE_COUNT)
                        && field.min() >= 0
                        && things().filter(things -> countsUp(field, things, named))
                                .isPresent()
                ? Optional.of(new Found(
                        Quantity.Kind.STOCK,
                        "it only counts up from one " + time.get().name() + " to the next",
                        true))
                : Optional.empty();
    }

    /**
     * What tells a running balance's accounts apart: no field for one account, and nothing if it is no such balance.
     */
    private Optional<List<Field>> accounts(Field field) {
        return time.filter(any -> Lexicon.BALANCE.in(field.heading()))
                .flatMap(any -> memo.get(
                        List.of(field.name(), "accounts"),
                        () -> Stream.concat(
                                        Stream.of(List.<Field>of()),
                                        sketch.groupings().stream().map(List::of))
                                .filter(account -> isStatement(field, account))
                                .findFirst()));
    }

    /** Accounts that are booked on different days have no common last day, so their balances cannot be added. */
    Optional<Quantity.Within> within(Field field) {
        return accounts(field)
                .filter(any -> things().isEmpty())
                .flatMap(fields -> fields.stream().findFirst())
                .map(account -> new Quantity.Within(account.name(), false));
    }

    /**
     * A balance that each entry's amount moves, and of which no time has two. A sample has no neighbours to show the
     * first.
     */
    private boolean isStatement(Field field, List<Field> account) {
        double[] values = sketch.values(field);
        double[] times = sketch.values(time.orElseThrow());
        int[] accounts = account.isEmpty() ? new int[values.length] : sketch.groups(account);
        int[] moments =
                sketch.groups(Stream.concat(account.stream(), time.stream()).toList());
        int[] given = IntStream.range(0, values.length)
                .filter(row -> Double.isFinite(values[row] + times[row]))
                .boxed()
                .sorted(Comparator.<Integer>comparingInt(row -> accounts[row]).thenComparingDouble(row -> times[row]))
                .mapToInt(row -> row)
                .toArray();
        int[] steps = IntStream.range(1, given.length)
                .filter(i -> accounts[given[i]] == accounts[given[i - 1]])
                .toArray();
        if (steps.length < SOME_STEPS
                || Arrays.stream(steps).anyMatch(i -> moments[given[i]] == moments[given[i - 1]])) {
            return false;
        }
        if (!sketch.isWhole()) {
            return field.missing() > 0;
        }
        List<double[]> amounts = sketch.fields(FieldType.QUANTITATIVE)
                .filter(other -> !other.name().equals(field.name()))
                .map(sketch::values)
                .map(cells -> {
                    double[] sums = new double[Sketch.count(moments)];
                    IntStream.range(0, cells.length)
                            .filter(row -> Double.isFinite(cells[row]))
                            .forEach(row -> sums[moments[row]] += cells[row]);
                    return sums;
                })
                .toList();
        long moved = Arrays.stream(steps)
                .filter(i -> {
                    double step = Math.abs(values[given[i]] - values[given[i - 1]]);
                    double[] sums = DoubleStream.concat(
                                    DoubleStream.of(0), amounts.stream().mapToDouble(sum -> sum[moments[given[i]]]))
                            .toArray();
                    // One signed amount moves it, or what came in less what went out.
                    return Arrays.stream(sums)
                            .anyMatch(in ->
                                    Arrays.stream(sums).anyMatch(out -> Math.abs(Math.abs(in - out) - step) < A_CENT));
                })
                .count();
        return moved >= (1 - UNEVEN) * steps.length;
    }

    /** Such a column is a part of the time, although nothing says which of its values comes last. */
    private static boolean partsYear(Field field) {
        return Lexicon.QUARTER.in(field.heading())
                || Lexicon.MONTH.in(field.heading())
                || !field.levels().isEmpty()
                        && field.levels().stream()
                                .allMatch(level ->
                                        PART_OF_YEAR.matcher(level.toString()).matches());
    }

    /** Where each row is a thing of its own, its time says when that began, and nothing is taken twice. */
    private boolean namesRows() {
        return sketch.rows() > time.orElseThrow().distinct()
                && sketch.fields(FieldType.NOMINAL, FieldType.IDENTIFIER)
                        .anyMatch(names -> names.kind() == Column.Kind.TEXT && names.distinct() == sketch.rows());
    }

    /** Whether the same things come back at each time, as in a table that has more keys than a panel. */
    private boolean recur(Field axis) {
        return sketch.rows() >= ROWS_PER_TIME * axis.distinct()
                && axis.resolution().compareTo(TimeUnit.MONTH) >= 0
                && sketch.fields(FieldType.NOMINAL, FieldType.IDENTIFIER)
                        .allMatch(things -> things.distinct() * 2 <= sketch.rows());
    }

    private boolean countsUp(Field field, List<Field> things, boolean named) {
        Field axis = time.orElseThrow();
        if (!named && axis.resolution().compareTo(TimeUnit.WEEK) > 0) {
            return false;
        }
        int[] groups = memo.get(List.of(things, "groups"), () -> sketch.groups(things));
        double[] times = sketch.values(axis);
        int[] order = memo.get(
                things,
                () -> IntStream.range(0, groups.length)
                        .boxed()
                        .sorted(Comparator.<Integer>comparingInt(row -> groups[row])
                                .thenComparingDouble(row -> times[row]))
                        .mapToInt(row -> row)
                        .toArray());
        double[] values = sketch.values(field);
        double[] steps = IntStream.range(1, order.length)
                .filter(i -> groups[order[i]] == groups[order[i - 1]])
                .mapToDouble(i -> values[order[i]] - values[order[i - 1]])
                .filter(step -> Math.abs(step) > 0)
                .toArray();
        long falls = Arrays.stream(steps).filter(step -> step < 0).count();
        double unevenness = Statistics.deviation(steps) / Statistics.mean(steps);
        // A count of days rises too, but by even steps.
        return steps.length >= (named ? SOME_STEPS : MANY_STEPS)
                && falls <= SLIPS * steps.length
                && (named
                        || unevenness > 2 * UNEVEN && field.min() < field.max() / 10
                        || unevenness > UNEVEN
                                && falls == 0
                                && axis.resolution().compareTo(TimeUnit.DAY) <= 0);
    }
}
