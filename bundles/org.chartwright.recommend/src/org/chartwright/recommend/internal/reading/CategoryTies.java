package org.chartwright.recommend.internal.reading;

import java.util.Arrays;
import java.util.Optional;
import java.util.stream.IntStream;
import org.chartwright.data.words.Lexicon;

/** Ties of a category with another, or with a measure. */
final class CategoryTies {
    /** The share of wrong guesses that knowing one category must remove for the other to follow from it. */
    private static final double DETERMINED = 0.97;

    /** The same for a hierarchy with exceptions. */
    private static final double MOSTLY = 0.88;

    /** The same where nearly all of its levels, or of its rows, leave no doubt at all. */
    private static final double PARTLY = 0.7;

    private static final double NEARLY_ALL = 0.75;

    /** A level that two columns share as "not applicable" has at least this share of the rows. */
    private static final double SHARED_LEVEL = 0.03;

    /** Bands leave gaps of at most this share of the range; wider ones part real clusters. */
    private static final double GAP = 0.02;

    private static final int ROWS_PER_BAND = 5;
    /** Two bands may share the value at their edge, unless it is as common as this. */
    private static final double SHARED_EDGE = 0.1;

    /**
     * How far one column's value tells another's, among the values that repeat.
     *
     * @param gain the share of wrong guesses that it removes: Goodman and Kruskal's lambda
     * @param sure the larger of the shares of its levels and of its rows that leave no doubt
     */
    record Telling(double gain, double sure) {
        static final Telling NOTHING = new Telling(0, 0);

        boolean determines() {
            return gain >= DETERMINED;
        }

        boolean mostly() {
            return gain >= MOSTLY || gain >= PARTLY && sure >= NEARLY_ALL;
        }
    }

    private CategoryTies() {}

    static Optional<Ties.Found> between(Sampled a, Sampled b) {
        // Two names for each of the rows repeat nothing, and so prove nothing but by their number.
        if (a.distinct() == b.distinct() && a.distinct() == a.present() && b.distinct() == b.present()) {
            return Optional.of(new Ties.Found(a, b, Ties.Kind.COPY, "both name each row"));
        }
        Telling down = tells(a.ids(), b.ids());
        Telling up = tells(b.ids(), a.ids());
        // However well one thing predicts an outcome, that is a finding, unless it is the outcome over again.
        boolean outcome = Lexicon.OUTCOME.in(a.heading()) != Lexicon.OUTCOME.in(b.heading());
        boolean binary = a.distinct() == 2 && b.distinct() == 2;
        if (outcome && Math.max(down.gain(), up.gain()) < 1 && (binary || down.mostly() || up.mostly())) {
            return Optional.empty();
        }
        if (down.determines() && up.determines()) {
            return Optional.of(new Ties.Found(a, b, Ties.Kind.COPY, "they are two names for the same thing"));
        }
        if (down.mostly() || up.mostly()) {
            boolean downwards = down.gain() >= up.gain();
            Sampled fine = downwards ? a : b;
            Sampled coarse = downwards ? b : a;
            return Optional.of(new Ties.Found(
                    fine,
                    coarse,
                    Ties.Kind.HIERARCHY,
                    "each " + fine.field().phrase() + " belongs to one "
                            + coarse.field().phrase()
                            + ((downwards ? down : up).determines() ? "" : ", with exceptions")));
        }
        return a.bandCount() == a.distinct() && b.bandCount() == b.distinct() ? byLevels(a, b) : Optional.empty();
    }

    /** A level of each that marks just the same rows, or two flags that are never set together. */
    private static Optional<Ties.Found> byLevels(Sampled a, Sampled b) {
        int[][] cells = new int[a.distinct()][b.distinct()];
        for (int i = 0; i < a.size(); i++) {
            if (a.ids()[i] >= 0 && b.ids()[i] >= 0) {
                cells[a.ids()[i]][b.ids()[i]]++;
            }
        }
        double least = Math.max(Ties.MIN_ROWS, SHARED_LEVEL * a.size());
        for (int i = 0; i < cells.length; i++) {
            for (int j = 0; j < cells[i].length; j++) {
                if (cells[i][j] >= least && cells[i][j] == a.counts()[i] && cells[i][j] == b.counts()[j]) {
                    return Optional.of(
                            new Ties.Found(a, b, Ties.Kind.NOT_APPLICABLE, "a level of each marks just the same rows"));
                }
                if (cells.length == 2
                        && cells[i].length == 2
                        && cells[i][j] == 0
                        && (double) a.counts()[i] * b.counts()[j] / a.size() >= Ties.MIN_ROWS) {
                    return Optional.of(new Ties.Found(
                            a, b, Ties.Kind.NOT_APPLICABLE, "a level of one rules out a level of the other"));
                }
            }
        }
        return Optional.empty();
    }

    static Optional<Ties.Found> withMeasure(Sampled measure, Sampled group) {
        if (areBands(measure, group)) {
            return Optional.of(new Ties.Found(
                    measure, group, Ties.Kind.BANDS, group.name() + " only puts " + measure.name() + " into bands"));
        }
        if (group.distinct() == 2 && isZeroFlag(measure, group)) {
            return Optional.of(new Ties.Found(
                    measure,
                    group,
                    Ties.Kind.BANDS,
                    group.name() + " only says whether " + measure.name() + " is zero"));
        }
        return measure.distinct() <= group.distinct()
                        && tells(group.ids(), measure.ids()).determines()
                ? Optional.of(new Ties.Found(
                        group,
                        measure,
                        Ties.Kind.HIERARCHY,
                        "each " + group.field().phrase() + " has one "
                                + measure.field().phrase()))
                : Optional.empty();
    }

    /** Whether the groups cover ranges that follow each other without overlap or a real gap. */
    private static boolean areBands(Sampled measure, Sampled group) {
        if (measure.size() < ROWS_PER_BAND * group.distinct()
                || measure.size() < ROWS_PER_BAND * ROWS_PER_BAND
                || measure.distinct() < 2 * group.distinct()) {
            return false;
        }
        double[] least = new double[group.distinct()];
        double[] most = new double[group.distinct()];
        Arrays.fill(least, Double.POSITIVE_INFINITY);
        Arrays.fill(most, Double.NEGATIVE_INFINITY);
        for (int i = 0; i < group.size(); i++) {
            int id = group.ids()[i];
            if (id >= 0 && measure.ids()[i] >= 0) {
                least[id] = Math.min(least[id], measure.numbers()[i]);
                most[id] = Math.max(most[id], measure.numbers()[i]);
            }
        }
        // Ranges that do not overlap end in the order that they start in.
        Arrays.sort(least);
        Arrays.sort(most);
        int empty = 0;
        while (empty < most.length && most[empty] == Double.NEGATIVE_INFINITY) {
            empty++;
        }
        double slack = Math.max(
                measure.field().integral() ? 1 : 0,
                GAP * (measure.field().max() - measure.field().min()));
        for (int i = 1; i + empty < least.length; i++) {
            double gap = least[i] - most[empty + i - 1];
            if (gap < 0 || gap > slack || gap == 0 && measure.commonest() >= SHARED_EDGE) {
                return false;
            }
        }
        return least.length - empty > 1;
    }

    private static boolean isZeroFlag(Sampled measure, Sampled group) {
        int[] zeros = new int[measure.size()];
        Arrays.setAll(zeros, i -> measure.ids()[i] < 0 ? -1 : measure.numbers()[i] == 0 ? 0 : 1);
        return tells(zeros, group.ids()).determines()
                && tells(group.ids(), zeros).determines();
    }

    static Telling tells(int[] first, int[] second) {
        int[] sizes = Sampled.tally(first);
        int[] leader = new int[sizes.length];
        int[] lead = new int[sizes.length];
        int[] counts = new int[Sampled.tally(second).length];
        int rows = 0;
        // Boyer and Moore's vote finds the value that most of a group's rows have.
        for (int i = 0; i < first.length; i++) {
            if (first[i] >= 0 && second[i] >= 0 && sizes[first[i]] > 1) {
                leader[first[i]] = lead[first[i]] == 0 ? second[i] : leader[first[i]];
                lead[first[i]] += leader[first[i]] == second[i] ? 1 : -1;
                counts[second[i]]++;
                rows++;
            }
        }
        int[] slips = new int[sizes.length];
        for (int i = 0; i < first.length; i++) {
            if (first[i] >= 0 && second[i] >= 0 && sizes[first[i]] > 1 && leader[first[i]] != second[i]) {
                slips[first[i]]++;
            }
        }
        int[] repeated =
                IntStream.range(0, sizes.length).filter(id -> sizes[id] > 1).toArray();
        int unusual = rows - Arrays.stream(counts).max().orElse(0);
        if (unusual < Ties.MIN_ROWS / 2 || rows - repeated.length < Math.max(Ties.MIN_ROWS, first.length / 10)) {
            return Telling.NOTHING;
        }
        int[] pure = Arrays.stream(repeated).filter(id -> slips[id] == 0).toArray();
        // A group's first row is always right, which would flatter small groups.
        double wrong = Arrays.stream(slips).sum() * (double) rows / (rows - repeated.length);
        return new Telling(
                1 - wrong / unusual,
                Math.max(
                        (double) pure.length / repeated.length,
                        Arrays.stream(pure).map(id -> sizes[id]).sum() / (double) rows));
    }
}
