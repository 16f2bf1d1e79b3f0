package org.chartwright.recommend.internal.reading;

import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.function.BiFunction;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.chartwright.data.FieldType;
import org.chartwright.data.Names;
import org.chartwright.data.Statistics;
import org.chartwright.data.words.Lexicon;

/** Ties between two measures: one restates the other, or both are readings of one quantity. */
final class MeasureTies {
    /** From this correlation on, one is the other in another unit, give or take rounding. */
    private static final double RESCALED = 0.9993;

    /** Among few rows, or along a steady trend, it takes this much. */
    private static final double EXACT = 0.999999;

    private static final int FEW_ROWS = 30;

    /** Near copies differ by less than this share of their spread in a typical row. */
    private static final double NEAR = 0.1;

    /** How closely the variants of a quantity, such as its minimum and maximum, agree. */
    private static final double VARIANTS = 0.75;

    /** The same for two names that only share a word. */
    private static final double NAMESAKES = 0.96;
    /** From this correlation on, a pair is looked into. */
    private static final double CLOSE = 0.88;

    /** How closely a part follows its whole. */
    private static final double PART = 0.6;

    private static final int WORD_LETTERS = 3;

    private final Sample sample;
    private final List<Sampled> axes;

    MeasureTies(Sample sample) {
        this.sample = sample;
        axes = sample.columns().stream()
                .filter(column -> column.is(FieldType.TEMPORAL))
                .toList();
    }

    Optional<Ties.Found> between(Sampled a, Sampled b) {
        BiFunction<Ties.Kind, String, Optional<Ties.Found>> tie =
                (kind, reason) -> Optional.of(new Ties.Found(a, b, kind, reason));
        if (Names.areStates(a.heading(), b.heading()) || Names.areStates(b.heading(), a.heading())) {
            boolean inOrder = Names.areStates(a.heading(), b.heading());
            return Optional.of(new Ties.Found(
                    inOrder ? a : b, inOrder ? b : a, Ties.Kind.STATES, "they are one quantity before and after"));
        }
        double rho = sample.correlation(a, b);
        // Only a column without its sign is tied to one that it hardly follows.
        if (Math.abs(rho) <= PART && a.field().min() < 0 == b.field().min() < 0) {
            return Optional.empty();
        }
        long both = IntStream.range(0, a.size())
                .filter(i -> a.ids()[i] >= 0 && b.ids()[i] >= 0)
                .count();
        if (both < Ties.MIN_ROWS) {
            return Optional.empty();
        }
        double r = Math.abs(Statistics.correlation(a.numbers(), b.numbers()));
        boolean doubtful = both < FEW_ROWS
                || r > CLOSE
                        && axes.stream().anyMatch(time -> Math.abs(sample.correlation(time, a)) > RESCALED * RESCALED);
        if (r > (doubtful ? EXACT : RESCALED) && Math.abs(rho) > CLOSE) {
            return tie.apply(Ties.Kind.COPY, "one is the other on another scale");
        }
        for (List<Sampled> pair : List.of(List.of(a, b), List.of(b, a))) {
            Optional<Ties.Found> made = madeFrom(pair.get(0), pair.get(1), !doubtful && Math.abs(rho) > CLOSE);
            if (made.isPresent()) {
                return made;
            }
        }
        if (Math.abs(rho) <= PART) {
            return Optional.empty();
        }
        if (!doubtful && rho > CLOSE && areNear(a, b)) {
            return tie.apply(Ties.Kind.COPY, "they are nearly the same in every row");
        }
        boolean namesakes = areNamesakes(a.name(), b.name());
        boolean variant = Stream.of(a, b)
                .anyMatch(column -> Lexicon.VARIANT.within(column.heading()) || Lexicon.COMPANION.in(column.heading()));
        boolean bothVariants = Lexicon.VARIANT.ends(a.heading()) && Lexicon.VARIANT.ends(b.heading());
        if (rho > VARIANTS && (namesakes && variant || bothVariants)
                || Math.abs(rho) > NAMESAKES && namesakes
                || rho > CLOSE && (isOverall(a) || isOverall(b))
                || rho > PART && isSameName(a, b)) {
            return tie.apply(Ties.Kind.VARIANT, "they are two readings of one quantity");
        }
        return rho > PART ? partOf(a, b, namesakes).or(() -> partOf(b, a, namesakes)) : Optional.empty();
    }

    /** A column that is only called "total" or "all" is made of those that follow it closely. */
    private static boolean isOverall(Sampled column) {
        return Lexicon.PRINCIPAL.is(column.heading()) && !Lexicon.VARIANT.is(column.heading())
                || column.heading().equalsIgnoreCase("total") && !column.field().integral();
    }

    /** Whether two names differ only by a unit. */
    private static boolean isSameName(Sampled a, Sampled b) {
        return a.field().label().equalsIgnoreCase(b.field().label());
    }

    private static Optional<Ties.Found> madeFrom(Sampled source, Sampled made, boolean monotone) {
        if (source.field().min() < 0
                && made.field().min() >= 0
                && Formulas.holds(made, Formulas.rowsToCheck(made), row -> Math.abs(source.numbers()[row]))) {
            return Optional.of(new Ties.Found(
                    source, made, Ties.Kind.VARIANT, made.name() + " is " + source.name() + " without its sign"));
        }
        if (monotone
                && keepsOrder(source, made)
                && (!isRanks(source) || isRanks(made))
                && (made.distinct() > FEW_ROWS || rounds(source, made))) {
            boolean ranks = isRanks(made);
            return Optional.of(new Ties.Found(
                    source,
                    made,
                    ranks || made.distinct() < source.distinct() ? Ties.Kind.COARSER : Ties.Kind.COPY,
                    made.name()
                            + (ranks
                                    ? " ranks "
                                    : made.distinct() < source.distinct() ? " rounds " : " is computed from ")
                            + source.name()));
        }
        return Optional.empty();
    }

    /** A few values that only keep a fine column's order may be the steps at which it was measured. */
    private static boolean rounds(Sampled source, Sampled made) {
        double step = (made.field().max() - made.field().min()) / Math.max(1, made.distinct() - 1);
        return made.distinct() > source.distinct() / 2
                || IntStream.range(0, made.size())
                        .noneMatch(i -> Math.abs(source.numbers()[i] - made.numbers()[i]) > step);
    }

    private static boolean isRanks(Sampled column) {
        return column.field().integral()
                && column.field().min() <= 1
                && column.field().max() <= column.size() + 1
                && column.distinct() > column.size() / 2;
    }

    /** Whether the second never turns back as the first grows, as under any rising or falling function. */
    static boolean keepsOrder(Sampled source, Sampled made) {
        int[] least = new int[source.distinct()];
        int[] most = new int[source.distinct()];
        Arrays.fill(least, Integer.MAX_VALUE);
        for (int i = 0; i < source.size(); i++) {
            if (source.ids()[i] >= 0 && made.ids()[i] >= 0) {
                least[source.ids()[i]] = Math.min(least[source.ids()[i]], made.ids()[i]);
                most[source.ids()[i]] = Math.max(most[source.ids()[i]], made.ids()[i]);
            }
        }
        int[] used = IntStream.range(0, least.length)
                .filter(id -> least[id] != Integer.MAX_VALUE)
                .toArray();
        // A coarse source may have ties that a rank breaks, but few values that split a fine one are clusters.
        return used.length > 2 * Ties.MIN_ROWS
                && (IntStream.range(1, used.length).allMatch(i -> least[used[i]] >= most[used[i - 1]])
                        || IntStream.range(1, used.length).allMatch(i -> most[used[i]] <= least[used[i - 1]]));
    }

    private static boolean areNear(Sampled a, Sampled b) {
        double[] gaps = new double[a.size()];
        Arrays.setAll(gaps, i -> Math.abs(a.numbers()[i] - b.numbers()[i]));
        return Statistics.quantile(gaps, 0.75)
                < NEAR * (a.field().quantile(0.75) - a.field().quantile(0.25));
    }

    /** Whether two names share a word, also one that is run together with others, as in "hightemp" and "lowtemp". */
    static boolean areNamesakes(String a, String b) {
        List<String> first = Lexicon.parts(Names.label(a));
        List<String> second = Lexicon.parts(Names.label(b));
        return first.stream()
                .filter(word -> word.length() >= WORD_LETTERS && !Lexicon.JOINING.lists(word))
                .anyMatch(word -> second.stream().anyMatch(other -> word.equals(other) || sharesEnd(word, other)));
    }

    private static boolean sharesEnd(String a, String b) {
        int letters = WORD_LETTERS + 1;
        return a.length() >= letters
                && b.length() >= letters
                && (a.regionMatches(0, b, 0, letters)
                        || a.endsWith(b.substring(b.length() - letters))
                                && !a.matches(".*(tion|ment|ness|ity|ing|ance|ence|ight)s?"));
    }

    /** A count that never passes another of a like name, or a size, counts some of the same things. */
    private static Optional<Ties.Found> partOf(Sampled part, Sampled whole, boolean namesakes) {
        boolean named = namesakes
                || Names.words(whole.heading()).contains("total")
                        && Names.words(whole.heading()).size() == 1
                        && Names.words(part.heading()).size() > 0
                        && part.field().integral();
        boolean within = named
                && part.field().min() >= 0
                && (part.field().integral()
                        || part.field().quantity().adds()
                        || Lexicon.parts(whole.heading()).contains("total"))
                && IntStream.range(0, part.size()).noneMatch(i -> part.numbers()[i] > whole.numbers()[i]);
        return within
                ? Optional.of(
                        new Ties.Found(part, whole, Ties.Kind.PART, part.name() + " is a part of " + whole.name()))
                : Optional.empty();
    }
}
