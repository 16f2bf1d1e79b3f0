package org.chartwright.data.meaning;

import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import org.chartwright.data.Field;
import org.chartwright.data.FieldType;
import org.chartwright.data.Statistics;
import org.chartwright.data.words.Lexicon;

/** Finds the levels in which a zero means that nothing was measured. Such zeros lie apart from all real values. */
record Zeros(Sketch sketch) {
    private static final int LEAST_ZEROS = 3;
    private static final int LEAST_VALUES = 10;
    /** Whole numbers up to this may be counts, of which none is a real result. */
    private static final int SMALL_COUNT = 30;

    /** Nearly all other values pass this share of their median, so that there is a gap above zero. */
    private static final double GAP = 0.15;

    /**
     * With no other sign, zeros are at most this share of the rows, and so many standard deviations from the others.
     */
    private static final double FEW = 0.25;

    private static final double FAR = 3.5;

    /**
     * The share of a group's rows that are zero, and of the zeros that are in it, where the level does not apply to it.
     */
    private static final double NEARLY_ALL = 0.97;

    private static final double MOST = 0.75;

    boolean areMissing(Field level) {
        if (level.min() != 0 || level.distinct() < LEAST_VALUES || level.integral() && level.max() <= SMALL_COUNT) {
            return false;
        }
        double[] values = sketch.values(level);
        double[] others = Arrays.stream(values).filter(value -> value > 0).toArray();
        long zeros = Arrays.stream(values).filter(value -> value == 0).count();
        if (zeros < LEAST_ZEROS
                || zeros > others.length
                || Statistics.quantile(others, 0.01) < GAP * Statistics.quantile(others, 0.5)) {
            return false;
        }
        return zeros <= FEW * (zeros + others.length)
                        && Statistics.mean(others) > FAR * Statistics.deviation(others)
                        && !level.unit().equals("%")
                        && sketch.groupings().stream()
                                .noneMatch(kind -> gather(values, zeros, sketch.groups(List.of(kind))))
                || sketch.fields(FieldType.QUANTITATIVE)
                        .filter(count -> count != level
                                && count.min() == 0
                                && count.integral()
                                && Amounts.areNamedBy(count.heading()))
                        .limit(Sketch.MOST_TRIED)
                        .anyMatch(count -> marks(values, zeros, sketch.values(count), 0))
                // What costs nothing for one kind of row is free.
                || !Lexicon.MONEY.in(level.heading())
                        && sketch.groupings().stream().anyMatch(kind -> isOneKind(values, zeros, sketch.values(kind)));
    }

    /** Failures to measure are spread about. Zeros that are most of some groups are a trait of those. */
    private static boolean gather(double[] values, long zeros, int[] groups) {
        int[] rows = Sketch.sizes(groups);
        int[] empty = new int[rows.length];
        for (int row = 0; row < values.length; row++) {

            empty[groups[row]] += values[row] == 0 ? 1 : 0;
        }
        return 2L
                        * IntStream.range(0, rows.length)
                                .filter(group -> rows[group] >= LEAST_VALUES && 2 * empty[group] > rows[group])
                                .map(group -> empty[group])
                                .sum()
                > zeros;
    }

    private static boolean isOneKind(double[] values, long zeros, double[] kinds) {
        double[] ofZeros = IntStream.range(0, values.length)
                .filter(row -> values[row] == 0)
                .mapToDouble(row -> kinds[row])
                .toArray();
        // A value that most of the zeros have is their median.
        return marks(values, zeros, kinds, Statistics.quantile(ofZeros, 0.5));
    }

    /** Whether the rows in which another column has one value are just about the zeros. */
    private static boolean marks(double[] values, long zeros, double[] other, double marker) {
        int[] marked = IntStream.range(0, values.length)
                .filter(row -> other[row] == marker && !Double.isNaN(values[row]))
                .toArray();
        long both = Arrays.stream(marked).filter(row -> values[row] == 0).count();
        return both >= NEARLY_ALL * marked.length && both >= MOST * zeros;
    }
}
