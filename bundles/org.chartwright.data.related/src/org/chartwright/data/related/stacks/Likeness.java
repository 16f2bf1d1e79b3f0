package org.chartwright.data.related.stacks;

import static java.util.Objects.requireNonNull;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Predicate;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.chartwright.data.Column;
import org.chartwright.data.Names;
import org.chartwright.data.related.pieces.Piece;
import org.chartwright.data.related.pieces.Wording;

/** Decides which tables are parts of one. */
public final class Likeness {
    /** The share of the wider table's columns that both must have: under like names, and under others. */
    private static final double UNDER_LIKE_NAMES = 0.5;

    private static final double UNDER_OTHER_NAMES = 0.75;

    /** The same where the narrower table has no column of its own. */
    private static final double WITH_EXTRAS = 0.6;

    private final List<Piece> pieces;
    private final Map<String, Set<String>> columns = new HashMap<>();
    private final Map<String, List<String>> subjects = new HashMap<>();
    private final Set<String> allColumns = new HashSet<>();
    private final Map<List<String>, Boolean> named = new HashMap<>();

    private Likeness(List<Piece> pieces) {
        this.pieces = pieces;
        for (Piece piece : pieces) {
            List<String> own = piece.columns().stream()
                    .filter(column -> column.parts().isEmpty())
                    .map(Column::name)
                    .toList();
            columns.put(
                    piece.name(),
                    own.stream().map(name -> Wording.plain(Names.label(name))).collect(Collectors.toSet()));
            subjects.put(piece.name(), Wording.subject(piece.name()));
            allColumns.addAll(own);
        }
    }

    /** The tables in groups, most of them groups of one. Those that the user names stay by themselves. */
    public static List<List<Piece>> groups(List<Piece> pieces, Predicate<Piece> apart) {
        Likeness likeness = new Likeness(pieces);
        List<List<Piece>> groups = new ArrayList<>();
        for (Piece piece : pieces) {
            groups.stream()
                    .filter(group ->
                            !apart.test(piece) && !apart.test(group.get(0)) && likeness.stack(group.get(0), piece))
                    .findFirst()
                    .ifPresentOrElse(group -> group.add(piece), () -> groups.add(new ArrayList<>(List.of(piece))));
        }
        return groups;
    }

    private boolean stack(Piece a, Piece b) {
        Set<String> first = requireNonNull(columns.get(a.name()));
        Set<String> second = requireNonNull(columns.get(b.name()));
        double shared = first.stream().filter(second::contains).count();
        double share = shared / Math.max(first.size(), second.size());
        List<String> one = requireNonNull(subjects.get(a.name()));
        List<String> other = requireNonNull(subjects.get(b.name()));
        if (one.equals(other)) {
            // Sheet1 and Sheet2 say nothing of what they hold.
            return share
                            >= (one.isEmpty()
                                            && NamedPeriod.of(List.of(a.label(), b.label()))
                                                    .isEmpty()
                                    ? WITH_EXTRAS
                                    : UNDER_LIKE_NAMES)
                    && shared >= Math.min(2, Math.max(first.size(), second.size()));
        }
        boolean akin = !one.isEmpty() && !other.isEmpty() && one.get(0).equals(other.get(0));
        boolean extended = akin && (one.containsAll(other) || other.containsAll(one));
        return share >= (shared == Math.min(first.size(), second.size()) ? WITH_EXTRAS : UNDER_OTHER_NAMES)
                && (akin || !a.ofDatabase() && (share == 1 || !areOtherThings(a, b)))
                && (extended && share == 1 || !isReferredTo(a) && !isReferredTo(b));
    }

    /** Whether both are named by a plural of their own, as sales and refunds are. */
    static boolean areOtherThings(Piece a, Piece b) {
        Set<String> plurals = Stream.of(a, b)
                .flatMap(piece -> Wording.subject(piece.name()).stream().reduce((first, last) -> last).stream())
                .filter(word -> !Wording.singular(word).equals(word))
                .collect(Collectors.toSet());
        return plurals.size() == 2;
    }

    /** Brands and colours may both be an id and a name. What tells them apart is that other tables name them. */
    private boolean isReferredTo(Piece piece) {
        Set<String> own = requireNonNull(columns.get(piece.name()));
        return named.computeIfAbsent(
                        List.of(piece.name()),
                        any -> allColumns.stream()
                                .anyMatch(column -> !own.contains(Wording.plain(column))
                                                && (Wording.namesTable(column, piece.name())
                                                        || Wording.hintsAt(column, piece.name()))
                                        || Wording.namesTable(column, piece.name())
                                                && Wording.stem(column).size()
                                                        < Names.words(column).size()))
                || pieces.stream()
                        .flatMap(other -> other.declared().stream())
                        .anyMatch(link -> piece.answersTo(link.target()));
    }
}
