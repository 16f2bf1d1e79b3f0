package org.chartwright.recommend.internal.reading;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.function.IntToDoubleFunction;
import java.util.function.ToDoubleBiFunction;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.chartwright.core.Parallel;
import org.chartwright.data.Field;
import org.chartwright.data.Statistics;
import org.chartwright.data.words.Lexicon;
import org.eclipse.core.runtime.IProgressMonitor;

/** Finds measures that are the sum, difference, product or ratio of others. */
final class Formulas {
    private static final int CHECKED_ROWS = 300;

    /** A formula is looked for among this many columns on either side. */
    private static final int REACH = 20;

    /** One row in this many may break a formula. */
    private static final int SLIPS = 50;

    private static final double PRECISION = 0.002;

    /** A product of widely spread factors may be this far off, as a total of charges that have changed is. */
    private static final double ROUGH = 0.15;

    private static final double CENTS = 0.011;
    private static final int LEAST_ROWS = 4;
    private static final int FACTOR_ROWS = 5;
    private static final double CLEARLY = 0.05;

    /** Whole numbers from this size on may have been rounded. */
    private static final double LARGE = 200;

    private final List<Sampled> measures;

    Formulas(List<Sampled> measures) {
        this.measures = measures;
    }

    /** Evenly spread rows in which a column is not zero. */
    static int[] rowsToCheck(Sampled column) {
        int[] rows = IntStream.range(0, column.size())
                .filter(i -> Math.abs(column.numbers()[i]) > 0)
                .toArray();
        int count = Math.min(rows.length, CHECKED_ROWS);
        return IntStream.range(0, count)
                .map(i -> rows[(int) ((long) i * rows.length / count)])
                .toArray();
    }

    /** Whether a formula gives a column's values, within rounding and but for slips. */
    static boolean holds(Sampled column, int[] rows, IntToDoubleFunction formula) {
        return holds(column, rows, formula, PRECISION);
    }

    private static boolean holds(Sampled column, int[] rows, IntToDoubleFunction formula, double precision) {
        double middle = Math.abs(column.field().quantile(0.5));
        double rounding = middle > LARGE && column.field().integral() ? 1 : middle > 2 ? CENTS : 0;
        int misses = 0;
        int unknown = 0;
        for (int row : rows) {
            double value = column.numbers()[row];
            double off = Math.abs(formula.applyAsDouble(row) - value);
            if (Double.isNaN(off)
                    ? ++unknown > rows.length / 2
                    : off > precision * Math.abs(value) + rounding && ++misses > rows.length / SLIPS) {
                return false;
            }
        }
        return rows.length - unknown >= LEAST_ROWS;
    }

    List<Ties.Found> find(IProgressMonitor monitor) {
        return Parallel.map(IntStream.range(0, measures.size()).boxed().toList(), 4, this::explain, monitor).stream()
                .flatMap(List::stream)
                .toList();
    }

    private List<Ties.Found> explain(int at) {
        Sampled total = measures.get(at);
        int[] rows = rowsToCheck(total);
        List<Ties.Found> ties = new ArrayList<>();
        List<Sampled> near =
                new ArrayList<>(measures.subList(Math.max(0, at - REACH), Math.min(measures.size(), at + REACH + 1)));
        near.removeIf(other -> other == total);
        for (int from = 0; from < near.size(); from++) {
            Sampled a = near.get(from);
            for (Sampled b : near.subList(from + 1, near.size())) {
                if (holds(total, rows, row -> a.numbers()[row] + b.numbers()[row])
                        && matters(a, total)
                        && matters(b, total)) {
                    ties.addAll(sumOfTwo(total, a, b));
                } else if (isProduct(total, rows, a, b)) {
                    ties.addAll(product(total, a, b));
                }
            }
            ties.addAll(sumOfRun(total, rows, near, from));
        }
        return ties;
    }

    /** A column that is lost in the rounding would fit any sum. */
    private static boolean matters(Sampled part, Sampled total) {
        return Math.max(-part.field().min(), part.field().max())
                > 10 * PRECISION * Math.abs(total.field().quantile(0.5));
    }

    /** In Men = Women + Gap, it is the gap that was computed. */
    private static List<Ties.Found> sumOfTwo(Sampled total, Sampled a, Sampled b) {
        Optional<Sampled> gap = Stream.of(b, a)
                .filter(part -> Lexicon.DIFFERENCE.in(part.heading())
                        || part.field().min() < 0 && total.field().min() >= 0)
                .findFirst()
                .or(() -> computed(total, a, b));
        if (gap.isEmpty() || Lexicon.DIFFERENCE.in(total.heading())) {
            return sum(total, List.of(a, b));
        }
        Sampled other = gap.get() == a ? b : a;
        return Stream.of(total, other)
                .map(term -> new Ties.Found(
                        term,
                        gap.get(),
                        Ties.Kind.DIFFERENCE,
                        gap.get().name() + " is " + total.name() + " less " + other.name()))
                .toList();
    }

    /** The term that was computed from the other and the result, if those two are the least related of the three. */
    private static Optional<Sampled> computed(Sampled result, Sampled a, Sampled b) {
        ToDoubleBiFunction<Sampled, Sampled> related = (x, y) -> Math.abs(Statistics.correlation(x.ranks(), y.ranks()));
        return Stream.of(a, b)
                .filter(term ->
                        related.applyAsDouble(result, term == a ? b : a) + CLEARLY < related.applyAsDouble(a, b))
                .min(Comparator.comparingDouble(term -> related.applyAsDouble(result, term == a ? b : a)));
    }

    /** Parts stand side by side, and an empty one counts as zero. */
    private static List<Ties.Found> sumOfRun(Sampled total, int[] rows, List<Sampled> near, int from) {
        for (int to = from + 3; to <= near.size(); to++) {
            List<Sampled> parts = near.subList(from, to);
            IntToDoubleFunction sum = row -> {
                double all = 0;
                for (Sampled part : parts) {
                    all += Double.isNaN(part.numbers()[row]) ? 0 : part.numbers()[row];
                }
                return all;
            };
            if (holds(total, rows, sum)) {
                List<Sampled> real =
                        parts.stream().filter(part -> matters(part, total)).toList();
                return real.size() > 1 ? sum(total, real) : List.of();
            }
        }
        return List.of();
    }

    private static List<Ties.Found> sum(Sampled total, List<Sampled> parts) {
        return parts.stream()
                .map(part -> new Ties.Found(part, total, Ties.Kind.SUM, part.name() + " is a part of " + total.name()))
                .toList();
    }

    /** The product may have any constant factor, such as a tax or a percentage's hundred. */
    private static boolean isProduct(Sampled total, int[] rows, Sampled a, Sampled b) {
        if (rows.length < Ties.MIN_ROWS || !varies(a) || !varies(b) || !varies(total)) {
            return holds(total, rows, row -> a.numbers()[row] * b.numbers()[row])
                    && a.distinct() > 2
                    && b.distinct() > 2;
        }
        IntToDoubleFunction product = row -> a.numbers()[row] * b.numbers()[row];
        double[] factors = new double[FACTOR_ROWS];
        int found = 0;
        for (int i = 0; i < rows.length && found < factors.length; i++) {
            factors[found] = total.numbers()[rows[i]] / product.applyAsDouble(rows[i]);
            found += Double.isFinite(factors[found]) ? 1 : 0;
        }
        double factor = Statistics.quantile(Arrays.copyOf(factors, found), 0.5);
        return holds(total, rows, row -> factor * product.applyAsDouble(row))
                || rows.length >= CHECKED_ROWS
                        && total.field().quantile(0.75) > 2 * total.field().quantile(0.25)
                        && holds(total, rows, product, ROUGH);
    }

    private static boolean varies(Sampled column) {
        Field field = column.field();
        return field.quantile(0.9) - field.quantile(0.1) > ROUGH * Math.abs(field.quantile(0.5));
    }

    /** In Count = Rate × Size, it is the rate that was computed. */
    private static List<Ties.Found> product(Sampled total, Sampled a, Sampled b) {
        Optional<Sampled> ratio = Stream.of(a, b)
                .filter(factor -> !factor.field().integral() && total.field().integral())
                .findFirst()
                .or(() -> computed(total, a, b));
        Sampled made = ratio.orElse(total);
        String reason = ratio.isEmpty()
                ? total.name() + " is " + a.name() + " times " + b.name()
                : made.name() + " is " + total.name() + " over " + (made == a ? b : a).name();
        return Stream.of(total, a, b)
                .filter(term -> term != made)
                .map(term -> new Ties.Found(term, made, Ties.Kind.PRODUCT, reason))
                .toList();
    }
}
