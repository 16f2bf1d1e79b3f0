package org.chartwright.chart;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.chartwright.core.Ids;
import org.chartwright.core.UsageException;
import org.chartwright.data.Aggregate;
import org.chartwright.data.Formats;

/**
 * What a chart does to its aggregated values. The running total, the change and the index run along the positions, in
 * each series by itself. Later releases may add some.
 */
public enum Calculation {
    NONE,
    RUNNING_TOTAL,
    /** The difference from the position before. */
    CHANGE,
    /** With the first value as 100. */
    INDEX,
    /** The percentage of the total; with series, of the total at each position. */
    SHARE,
    /** The total since the year began. */
    YEAR_TO_DATE,
    /** The difference from the same time a year before. */
    CHANGE_ON_YEAR,
    /** That difference as a percentage. */
    GROWTH_ON_YEAR;

    private static final double PERCENT = 100;
    private static final int NAMED = 4;

    /** Whether it takes rows from before those that the chart shows. */
    public boolean looksBack() {
        return this == YEAR_TO_DATE || this == CHANGE_ON_YEAR || this == GROWTH_ON_YEAR;
    }

    /** Refuses what would mean nothing. */
    void check(Binding position, Binding value, boolean stacked) {
        if ((this == INDEX || this == GROWTH_ON_YEAR) && stacked) {
            throw new UsageException((this == INDEX ? "Indexes" : "Growth rates")
                    + " do not add up, so they cannot be stacked. Draw them as lines.");
        }
        if ((this == CHANGE || this == INDEX) && !position.isOrdered()) {
            throw new UsageException(Ids.of(this) + " needs an order to run along, and "
                    + position.field().name() + " has none.");
        }
        if ((this == RUNNING_TOTAL || this == SHARE) && !value.aggregate().addsUp()
                || this == RUNNING_TOTAL && value.aggregate() == Aggregate.LAST && position.isTime()) {
            throw new UsageException(Ids.of(this) + " needs a sum or a count, and this is the "
                    + Ids.of(value.aggregate()) + " of " + value.field().name() + ".");
        }
    }

    /**
     * Changes values by position and series in place, and returns what the chart must say of that.
     *
     * @param hidden the sum of the groups that are left out
     */
    List<String> apply(double[][] values, double hidden, List<Level> positions, List<Level> series) {
        if (this == SHARE) {
            return shares(values, hidden, positions);
        }
        List<String> notes = this == INDEX ? bases(values, positions, series) : List.of();
        if (this != NONE && !looksBack() && values.length > 0) {
            IntStream.range(0, values[0].length).forEach(s -> along(values, s));
        }
        return notes;
    }

    /** Parts of unlike signs are no shares of their total: they would pass 100%, or change their sign with it. */
    private static List<String> shares(double[][] values, double hidden, List<Level> positions) {
        double[] all = DoubleStream.concat(
                        DoubleStream.of(hidden), Arrays.stream(values).flatMapToDouble(Arrays::stream))
                .toArray();
        List<Level> mixed = new ArrayList<>();
        for (int p = 0; p < values.length; p++) {
            double[] row = values[p];
            double[] parts = row.length > 1 ? row : all;
            boolean unlike = Arrays.stream(parts).anyMatch(part -> part > 0)
                    && Arrays.stream(parts).anyMatch(part -> part < 0);
            double whole = unlike ? 0 : sum(parts);
            if (unlike) {
                mixed.add(positions.get(p));
            }
            Arrays.setAll(row, s -> whole == 0 ? Double.NaN : PERCENT * row[s] / whole);
        }
        if (!mixed.isEmpty() && mixed.size() == values.length) {
            throw new UsageException(
                    "share has no meaning here, since some parts of the total are above zero and some below. Draw the amounts, or keep one sign with --where.");
        }
        return mixed.isEmpty()
                ? List.of()
                : List.of("No shares are given for "
                        + some(mixed.stream().map(Level::label).toList())
                        + ", where some parts are above zero and some below.");
    }

    /** Names the series whose index does not start at the first position. */
    private static List<String> bases(double[][] values, List<Level> positions, List<Level> series) {
        List<String> later = new ArrayList<>();
        List<String> none = new ArrayList<>();
        for (int s = 0; s < series.size(); s++) {
            int own = s;
            int base = IntStream.range(0, values.length)
                    .filter(p -> values[p][own] > 0)
                    .findFirst()
                    .orElse(-1);
            String name = series.get(s).label();
            if (base < 0) {
                none.add(name);
            } else if (base > 0) {
                later.add(positions.get(base).label() + (name.isEmpty() ? "" : " for " + name));
            }
        }
        if (none.size() == series.size()) {
            throw new UsageException(
                    "index needs a value above zero as its base, and there is none. Draw the amounts, or their change.");
        }
        return Stream.of(
                        later.isEmpty() ? "" : "The base is the first value above zero: " + some(later) + ".",
                        none.isEmpty() ? "" : "Not shown, for lack of a value above zero: " + some(none) + ".")
                .filter(note -> !note.isEmpty())
                .toList();
    }

    private static String some(List<String> names) {
        return Formats.list(
                names.size() <= NAMED + 1
                        ? names
                        : Stream.concat(names.stream().limit(NAMED), Stream.of(names.size() - NAMED + " more"))
                                .toList());
    }

    private void along(double[][] values, int s) {
        double kept = Double.NaN;
        for (double[] row : values) {
            double value = row[s];
            if (this == CHANGE) {
                row[s] = value - kept;
                kept = value;
            } else if (this == INDEX) {
                kept = Double.isNaN(kept) && value > 0 ? value : kept;
                row[s] = PERCENT * value / kept;
            } else {
                kept = Double.isNaN(kept) ? value : kept + (Double.isNaN(value) ? 0 : value);
                row[s] = kept;
            }
        }
    }

    private static double sum(double[] values) {
        return Arrays.stream(values).filter(Double::isFinite).sum();
    }
}
