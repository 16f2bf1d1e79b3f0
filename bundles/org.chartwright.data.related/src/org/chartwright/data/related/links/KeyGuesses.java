package org.chartwright.data.related.links;

import static java.util.Objects.requireNonNull;

import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.HashMap;
import java.util.IdentityHashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.LongSummaryStatistics;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;
import java.util.function.Consumer;
import java.util.function.Function;
import java.util.function.Predicate;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.chartwright.core.Parallel;
import org.chartwright.data.Column;
import org.chartwright.data.Names;
import org.chartwright.data.related.pieces.Engine;
import org.chartwright.data.related.pieces.Piece;
import org.chartwright.data.related.pieces.Wording;
import org.chartwright.data.words.Lexicon;

/** Finds the links that nobody declared, from uniqueness, containment and names. */
final class KeyGuesses {
    /** The share of rows that must find a match: where the names agree, and where only the values speak. */
    private static final double NAMED_CONTAINMENT = 0.5;

    private static final double BARE_CONTAINMENT = 0.9;

    /** A table of exceptions, such as returns, matches few rows, but nearly all of its own are matched. */
    private static final double NEARLY_ALL = 0.9;

    /** Without names, so many values must be shared, and this share of the parent's numbers. */
    private static final int LEAST_TEXTS = 3;

    private static final int LEAST_NUMBERS = 5;
    private static final double BARE_COVERAGE = 0.5;

    /** Numbers that start below this and fill a tenth of their range are a run, which any other run falls into. */
    private static final long SMALL = 10_000;

    private static final int DENSE = 10;
    private static final int PROBES = 20;
    private static final int MOST_COMBINED = 6;

    /** What the names say for a link, the least first. */
    private enum Evidence {
        NONE,
        HINT,
        SAME_KEY,
        NAMES_TABLE
    }

    /** A column that may be its table's key. */
    private record Key(Glimpse glimpse, Optional<LongSummaryStatistics> range, Set<String> shapes) {}

    private record Guess(Match match, Evidence evidence) {}

    private final Engine engine;
    private final Function<Pairing, Match> matches;
    private final Consumer<Match> doubts;
    private final Map<String, List<Glimpse>> glimpses = new LinkedHashMap<>();
    private final List<Key> keys = new ArrayList<>();
    private final Map<List<String>, Boolean> siblings = new ConcurrentHashMap<>();

    /** Links whose names agree but whose values do not go to the doubts. */
    KeyGuesses(Engine engine, List<Piece> pieces, Function<Pairing, Match> matches, Consumer<Match> doubts) {
        this.engine = engine;
        this.matches = matches;
        this.doubts = doubts;
        List<List<Glimpse>> all = Parallel.map(pieces, 1, piece -> Glimpse.of(engine, piece), engine.monitor());
        IntStream.range(0, pieces.size())
                .forEach(i -> glimpses.put(pieces.get(i).name(), all.get(i)));
        all.stream()
                .flatMap(List::stream)
                .filter(Glimpse::isNearlyUnique)
                .forEach(glimpse -> keys.add(new Key(glimpse, glimpse.range(), glimpse.shapes())));
    }

    private List<Glimpse> columns(Piece piece) {
        return requireNonNull(glimpses.get(piece.name()));
    }

    /** The links from one piece to the others. */
    List<Match> from(Piece child, List<Piece> pieces) {
        List<Guess> singles = columns(child).stream()
                .flatMap(column -> best(column).stream())
                .sorted(Comparator.comparing(Guess::evidence).reversed())
                .toList();
        // A product's name beside its number is no second role.
        Map<String, List<String>> usedKeys = new HashMap<>();
        List<Match> found = new ArrayList<>(singles.stream()
                .map(Guess::match)
                .filter(match -> usedKeys.computeIfAbsent(
                                match.link().target(), any -> match.link().keys())
                        .equals(match.link().keys()))
                .toList());
        pieces.stream()
                .filter(parent ->
                        parent != child && !areSiblings(parent, child) && !usedKeys.containsKey(parent.name()))
                .forEach(parent -> combined(child, parent).ifPresent(found::add));
        found.sort(Comparator.comparingInt(
                match -> child.relation().indexOf(match.link().columns().get(0))));
        return found;
    }

    /** An export that was not stacked with the others, for a renamed column, is nothing to look up. */
    private boolean areSiblings(Piece a, Piece b) {
        return siblings.computeIfAbsent(List.of(a.name(), b.name()), any -> {
            Set<String> names = a.columns().stream()
                    .map(column -> Wording.plain(column.name()))
                    .collect(Collectors.toSet());
            long shared = b.columns().stream()
                    .filter(column -> names.contains(Wording.plain(column.name())))
                    .count();
            return !a.ofDatabase()
                    && (!a.parts().isEmpty() || !b.parts().isEmpty())
                    && 2 * shared >= Math.max(a.columns().size(), b.columns().size())
                    && Wording.subject(a.name()).stream().limit(1).anyMatch(Wording.subject(b.name())::contains);
        });
    }

    /** A column refers to one table, and perhaps also to tables that only extend that one. */
    private List<Guess> best(Glimpse column) {
        Optional<LongSummaryStatistics> range = column.range();
        Set<String> shapes = column.shapes();
        List<Guess> sound = keys.stream()
                .filter(key ->
                        key.glimpse.piece() != column.piece() && !areSiblings(key.glimpse.piece(), column.piece()))
                .flatMap(key -> tried(column, range, shapes, key).stream())
                .sorted(Comparator.comparing(Guess::evidence)
                        .thenComparingDouble(guess -> guess.match.containment())
                        .thenComparingDouble(guess -> guess.match.coverage())
                        .reversed())
                .toList();
        return sound.stream()
                .filter(guess -> guess == sound.get(0)
                        || guess.evidence == Evidence.SAME_KEY && sound.get(0).evidence == Evidence.SAME_KEY)
                .toList();
    }

    private Optional<Guess> tried(Glimpse column, Optional<LongSummaryStatistics> range, Set<String> shapes, Key key) {
        Evidence evidence = evidence(column, key.glimpse);
        boolean numbersAndWords = column.column().kind() == Column.Kind.NUMBER
                && key.glimpse.values().stream().noneMatch(Glimpse::isWhole);
        if (numbersAndWords && key.glimpse.column().kind() == Column.Kind.TEXT
                || evidence == Evidence.NONE
                        && !(valuesMaySpeak(column, range, shapes, key) && probe(column, key.glimpse))) {
            return Optional.empty();
        }
        Optional<Match> match = Pairing.of(
                        column.piece(), List.of(column.name()), key.glimpse.piece(), List.of(key.glimpse.name()))
                .map(matches);
        Predicate<Match> holds = found -> found.isToOne()
                && (evidence == Evidence.NONE
                        ? found.containment() >= BARE_CONTAINMENT
                                && (range.isEmpty()
                                        ? found.shared() >= LEAST_TEXTS
                                        : found.shared() >= LEAST_NUMBERS
                                                && found.coverage() >= BARE_COVERAGE
                                                && found.keyed() > found.values())
                        : found.containment() >= NAMED_CONTAINMENT
                                || evidence != Evidence.HINT && found.shared() > 1 && found.coverage() >= NEARLY_ALL);
        match.filter(found -> evidence.compareTo(Evidence.SAME_KEY) >= 0 && !holds.test(found))
                .ifPresent(doubts);
        return match.filter(holds).map(found -> new Guess(found, evidence));
    }

    private static Evidence evidence(Glimpse column, Glimpse key) {
        String table = key.piece().name();
        boolean sameName = Wording.namesKey(column.name(), key.name());
        boolean ownKey = Wording.stem(key.name()).isEmpty() || Wording.namesTable(key.name(), table);
        if (column.isFigure()
                && !(Wording.namesTable(column.name(), table) && !column.name().matches("(?is).*[^su]s"))) {
            return Evidence.NONE;
        }
        if ((sameName
                        || ownKey
                        || Lexicon.NAME.is(key.name()) && column.column().kind() == Column.Kind.TEXT)
                && Wording.namesTable(column.name(), table)) {
            return Evidence.NAMES_TABLE;
        }
        if (column.isCalendar()) {
            return key.isCalendar() && sameName && Wording.subject(table).contains("calendar")
                    ? Evidence.SAME_KEY
                    : Evidence.NONE;
        }
        if (sameName
                && !Lexicon.NAME.is(key.name())
                && !Lexicon.ROW_INDEX.in(key.name())
                && !key.name().matches("Column \\d+")) {
            return Evidence.SAME_KEY;
        }
        return ownKey && Wording.hintsAt(column.name(), table) ? Evidence.HINT : Evidence.NONE;
    }

    /** Whether it would be no accident if the column's values were all among the key's. */
    private static boolean valuesMaySpeak(
            Glimpse column, Optional<LongSummaryStatistics> range, Set<String> shapes, Key key) {
        if (column.isCalendar()
                || key.glimpse.isCalendar()
                || column.isFigure()
                || key.glimpse.isFigure()
                || column.values().isEmpty()) {
            return false;
        }
        if (range.isEmpty()) {
            return key.range.isEmpty()
                    && column.column().kind() == Column.Kind.TEXT
                    && !Collections.disjoint(shapes, key.shapes);
        }
        return key.range
                .filter(own -> own.getMax() - own.getMin()
                                        >= DENSE * key.glimpse.piece().rows()
                                && own.getMax() >= SMALL / DENSE
                        || own.getMin() >= SMALL
                                && (Wording.stem(key.glimpse.name()).isEmpty()
                                        || Wording.stem(column.name()).size()
                                                == Names.words(column.name()).size()))
                .isPresent();
    }

    /** Whether the key has most of the column's first values. */
    private boolean probe(Glimpse column, Glimpse key) {
        List<String> some = column.values().stream().limit(PROBES).toList();
        if (key.whole() || column.column().kind() != key.column().kind()) {
            return !key.whole()
                    || 2 * some.stream().filter(key.values()::contains).count() > some.size();
        }
        List<Object> cells = column.present().distinct().limit(PROBES).toList();
        String among = cells.stream()
                .map(cell -> cell instanceof Double number
                        ? engine.dialect().literal(number)
                        : engine.dialect().literal(cell.toString()))
                .collect(Collectors.joining(", ", " IN (", "))"));
        return 2
                        * engine.count("(SELECT 1 AS one FROM "
                                + key.piece().relation().sql() + " t WHERE "
                                + key.piece().sql("t", key.name()) + among)
                > cells.size();
    }

    /** Two or three columns that both tables name alike, and that only together tell the parent's rows apart. */
    private Optional<Match> combined(Piece child, Piece parent) {
        Map<Glimpse, Glimpse> shared = new IdentityHashMap<>();
        List<Glimpse> named = new ArrayList<>();
        for (Glimpse key : columns(parent)) {
            columns(child).stream()
                    .filter(column -> !column.isFigure() || column.isCalendar())
                    .filter(column -> Wording.namesKey(column.name(), key.name())
                            || Wording.plain(column.name()).equals(Wording.plain(key.name()))
                                    && !column.name().equalsIgnoreCase("id"))
                    .min(Comparator.comparing(
                            column -> !Wording.plain(column.name()).equals(Wording.plain(key.name()))))
                    .filter(any -> named.size() < MOST_COMBINED && !Glimpse.areUnique(List.of(key))
                            || !key.whole() && named.size() < MOST_COMBINED)
                    .ifPresent(column -> {
                        shared.put(key, column);
                        named.add(key);
                    });
        }
        return IntStream.range(1, 1 << named.size())
                .filter(set -> Integer.bitCount(set) == 2 || Integer.bitCount(set) == 3)
                .boxed()
                .sorted(Comparator.comparing(Integer::bitCount))
                .map(set -> IntStream.range(0, named.size())
                        .filter(i -> (set >> i & 1) == 1)
                        .mapToObj(named::get)
                        .toList())
                .filter(key -> !key.stream().allMatch(Glimpse::isCalendar) && Glimpse.areUnique(key))
                .flatMap(key -> Pairing.of(
                        child,
                        key.stream()
                                .map(column ->
                                        requireNonNull(shared.get(column)).name())
                                .toList(),
                        parent,
                        key.stream().map(Glimpse::name).toList())
                        .stream())
                .map(matches)
                .filter(match -> match.isToOne() && match.containment() >= NAMED_CONTAINMENT)
                .findFirst();
    }
}
