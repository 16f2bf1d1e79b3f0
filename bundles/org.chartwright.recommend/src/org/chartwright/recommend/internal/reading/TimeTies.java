package org.chartwright.recommend.internal.reading;

import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.SortedMap;
import java.util.TreeMap;
import java.util.stream.IntStream;
import org.chartwright.data.Column;
import org.chartwright.data.FieldType;
import org.chartwright.data.Names;
import org.chartwright.data.Notation;
import org.chartwright.data.Statistics;
import org.chartwright.data.TimeUnit;
import org.chartwright.data.meaning.Ordering;
import org.chartwright.data.words.Lexicon;

/** Ties of a time with another axis of the same time, or with a part of the calendar. */
final class TimeTies {
    /** From this correlation on, two times are one axis. */
    private static final double ONE_AXIS = 0.98;

    private static final int CHECKED_ROWS = 400;
    private static final int MOST_PARTS = 60;

    /** The first cycle that tells a column says what part it is. */
    static final List<TimeUnit> CYCLES = List.of(TimeUnit.MONTH_OF_YEAR, TimeUnit.WEEKDAY, TimeUnit.HOUR_OF_DAY);

    private TimeTies() {}

    static Optional<Ties.Found> between(Sampled a, Sampled b) {
        boolean aIsFiner = a.is(FieldType.TEMPORAL)
                && (!b.is(FieldType.TEMPORAL)
                        || a.field().resolution().compareTo(b.field().resolution()) <= 0);
        Sampled time = aIsFiner ? a : b;
        Sampled other = aIsFiner ? b : a;
        boolean temporal = other.is(FieldType.TEMPORAL);
        Optional<Column.Part> part = time.field().parts().stream()
                .filter(each -> each.column().equals(other.name()))
                .findFirst();
        double r = Math.abs(Statistics.correlation(time.numbers(), other.numbers()));
        if (temporal
                && (r > ONE_AXIS || follows(time, TimeUnit.YEAR, other) && r > ONE_AXIS / 2)
                && other.field().notation() != Notation.TIME_OF_DAY) {
            boolean coarser = other.field().resolution() != time.field().resolution()
                    && other.field().distinct() < time.field().distinct();
            return Optional.of(new Ties.Found(
                    time, other, coarser ? Ties.Kind.COARSER : Ties.Kind.COPY, "they are one time axis"));
        }
        if (part.isPresent() || cycle(time, other).isPresent()) {
            return Optional.of(
                    new Ties.Found(time, other, Ties.Kind.CALENDAR, other.name() + " follows from " + time.name()));
        }
        if (other.isNumeric()
                && Lexicon.PAST.in(time.heading())
                && Names.words(other.heading()).contains("age")) {
            return Optional.of(
                    new Ties.Found(time, other, Ties.Kind.VARIANT, other.name() + " is counted from " + time.name()));
        }
        // A count of terms or days is the axis over again, and an age the year of birth.
        boolean counts = other.isNumeric()
                && other.field().integral()
                && (r > 0.9999
                                && other.field().max() - other.field().min()
                                        < 2 * other.field().distinct()
                                && time.size() > 2 * time.distinct()
                        || r > ONE_AXIS && Lexicon.PAST.in(time.heading()));
        return counts
                ? Optional.of(
                        new Ties.Found(time, other, Ties.Kind.COARSER, other.name() + " only counts " + time.name()))
                : Optional.empty();
    }

    /** The cycle of the calendar that a column follows from. */
    static Optional<TimeUnit> cycle(Sampled time, Sampled other) {
        return CYCLES.stream()
                .filter(unit -> time.field().resolution().compareTo(unit.linear()) <= 0 && follows(time, unit, other))
                .findFirst();
    }

    private static boolean follows(Sampled time, TimeUnit unit, Sampled other) {
        if (other.distinct() > MOST_PARTS) {
            return false;
        }
        int count = Math.min(time.size(), CHECKED_ROWS);
        int[] rows = IntStream.range(0, count)
                .map(i -> (int) ((long) i * time.size() / count))
                .toArray();
        int[] periods = Ordering.of(Arrays.stream(rows)
                        .mapToDouble(row -> time.ids()[row] < 0 ? Double.NaN : unit.of(time.numbers()[row]))
                        .toArray())
                .places();
        int[] levels = Arrays.stream(rows).map(row -> other.ids()[row]).toArray();
        return CategoryTies.tells(periods, levels).determines() && runs(periods, levels) <= other.distinct() + 2;
    }

    /** How many stretches of one level the periods fall into. Things that report in turn have many, and seasons few. */
    private static long runs(int[] periods, int[] levels) {
        SortedMap<Integer, Integer> byPeriod = new TreeMap<>();
        IntStream.range(0, periods.length)
                .filter(i -> periods[i] >= 0 && levels[i] >= 0)
                .forEach(i -> byPeriod.put(periods[i], levels[i]));
        List<Integer> inOrder = List.copyOf(byPeriod.values());
        return 1
                + IntStream.range(1, inOrder.size())
                        .filter(i -> !inOrder.get(i).equals(inOrder.get(i - 1)))
                        .count();
    }
}
