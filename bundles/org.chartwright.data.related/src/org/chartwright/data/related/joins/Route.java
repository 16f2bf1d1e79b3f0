package org.chartwright.data.related.joins;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashSet;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.Set;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.chartwright.data.Column;
import org.chartwright.data.Importers;
import org.chartwright.data.Names;
import org.chartwright.data.related.links.Links;
import org.chartwright.data.related.links.Match;
import org.chartwright.data.related.pieces.Engine;
import org.chartwright.data.related.pieces.Piece;
import org.chartwright.data.related.pieces.Wording;

/** Picks the main table, and follows the links from there. */
final class Route {
    /** The most tables, each role counted, and the most links between the main table and one of them. */
    static final int MOST_LOOKUPS = 30;

    private static final int MOST_STEPS = 6;

    private final Engine engine;
    private final Links links;
    private final List<Lookup> lookups = new ArrayList<>();
    private boolean cut;

    Route(Engine engine, Links links, Piece main) {
        this.engine = engine;
        this.links = links;
        lookups.add(new Lookup(0, main.name(), main, Optional.empty()));
        int next = 0;
        do {
            while (next < lookups.size()) {
                follow(lookups.get(next++));
            }
        } while (followStatedBackwards());
        name();
    }

    /** The one that leads to most others, and of those the longest. A table that only pairs two others is none. */
    static Piece main(Engine engine, List<Piece> pieces, Links links) {
        return pieces.stream()
                .min(Comparator.comparing((Piece piece) -> isBridge(engine, piece, links) || isAnnex(piece, links))
                        .thenComparingInt(piece -> -reach(piece, links, new HashSet<>()))
                        .thenComparingLong(piece -> -piece.rows()))
                .orElseThrow();
    }

    private static List<Match> out(Piece piece, Links links) {
        return links.all().stream()
                .filter(match -> match.link().table().equals(piece.name()))
                .toList();
    }

    private static int reach(Piece piece, Links links, Set<String> seen) {
        return !seen.add(piece.name())
                ? 0
                : Math.max(1, piece.parts().size())
                        + out(piece, links).stream()
                                .filter(Match::isToOne)
                                .mapToInt(match -> reach(match.pairing().parent(), links, seen))
                                .sum();
    }

    /** Whether it only adds to a few rows of a longer table of events, as reviews do to orders. */
    private static boolean isAnnex(Piece piece, Links links) {
        return out(piece, links).stream().anyMatch(match -> {
            Piece parent = match.pairing().parent();
            return 2 * match.shared() < match.keys()
                    && 2 * piece.rows() < parent.rows()
                    && (match.values() == match.keyed()
                            || parent.columns().stream().anyMatch(column -> column.kind() == Column.Kind.TIME))
                    && out(piece, links).stream()
                            .allMatch(other -> other == match
                                    || reaches(parent, other.link().target(), links));
        });
    }

    private static boolean reaches(Piece from, String table, Links links) {
        Set<String> seen = new HashSet<>();
        reach(from, links, seen);
        return seen.contains(table);
    }

    /** Whether it holds nothing but pairs of keys, each once. */
    static boolean isBridge(Engine engine, Piece piece, Links links) {
        List<Match> out = out(piece, links);
        List<String> keys = out.stream()
                .flatMap(match -> match.link().columns().stream())
                .distinct()
                .toList();
        return out.size() == 2
                && piece.columns().stream()
                        .allMatch(column ->
                                keys.contains(column.name()) || column.name().equalsIgnoreCase("id"))
                && engine.count(keys.stream()
                                .map(key -> piece.sql("t", key))
                                .collect(Collectors.joining(
                                        ", ",
                                        "(SELECT DISTINCT ",
                                        " FROM " + piece.relation().sql() + " t)")))
                        == piece.rows();
    }

    List<Lookup> lookups() {
        return lookups;
    }

    /** Whether a link was left because of the limits. */
    boolean isCut() {
        return cut;
    }

    /**
     * No table comes twice on a path, except that the main table may refer to itself, as staff do to their managers.
     */
    private void follow(Lookup at) {
        boolean again = at.index() > 0
                && at.piece().name().equals(lookups.get(0).piece().name());
        for (Match match : again ? List.<Match>of() : out(at.piece(), links)) {
            String target = match.link().target();
            boolean circle = at.path().stream()
                    .anyMatch(earlier -> earlier.piece().name().equals(target));
            if ((!circle || at.index() == 0) && !isKnownAlready(at, match)) {
                add(at, match);
            }
        }
    }

    private boolean add(Lookup at, Match match) {
        boolean room = lookups.size() <= MOST_LOOKUPS
                && at.path().size() <= MOST_STEPS
                && lookups.stream()
                                        .mapToInt(lookup ->
                                                lookup.piece().columns().size() + 1)
                                        .sum()
                                + match.pairing().parent().columns().size()
                        < Importers.MAX_COLUMNS;
        cut |= !room;
        return room
                && lookups.add(new Lookup(
                        lookups.size(), "", match.pairing().parent(), Optional.of(new Lookup.Step(at, match))));
    }

    /** Lines may name the customer that their order names too. That is one role if they never disagree. */
    private boolean isKnownAlready(Lookup at, Match match) {
        return lookups.stream()
                .flatMap(other -> other.from().stream())
                .filter(step -> step.match().link().target().equals(match.link().target())
                        && step.match().link().keys().equals(match.link().keys())
                        && step.earlier() != at
                        && step.match().pairing().forms().equals(match.pairing().forms()))
                .anyMatch(step -> agree(
                        step.earlier(),
                        step.match().link().columns(),
                        at,
                        match.link().columns()));
    }

    private boolean agree(Lookup a, List<String> first, Lookup b, List<String> second) {
        if (IntStream.range(0, first.size())
                .anyMatch(i -> a.piece().column(first.get(i)).kind()
                        != b.piece().column(second.get(i)).kind())) {
            return false;
        }
        String differs = IntStream.range(0, first.size())
                .mapToObj(i -> b.piece().sql(b.alias(), second.get(i)) + " IS NOT NULL AND "
                        + a.piece().sql(a.alias(), first.get(i)) + " IS DISTINCT FROM "
                        + b.piece().sql(b.alias(), second.get(i)))
                .collect(Collectors.joining(" OR "));
        return engine.rows("SELECT 1 FROM "
                        + Star.joined(
                                engine,
                                List.of(a, b),
                                lookup -> lookup.piece().relation().sql()) + " WHERE " + differs + " "
                        + engine.dialect().page(0, 1))
                .isEmpty();
    }

    /** A stated link whose table no other leads to is followed from its other end, although that repeats rows. */
    private boolean followStatedBackwards() {
        for (Match match : links.all()) {
            Optional<Lookup> target = at(match.link().target());
            if (links.isStated(match)
                    && target.isPresent()
                    && at(match.link().table()).isEmpty()
                    && add(target.get(), links.reversed(match))) {
                return true;
            }
        }
        return false;
    }

    private Optional<Lookup> at(String table) {
        return lookups.stream()
                .filter(lookup -> lookup.piece().name().equals(table))
                .findFirst();
    }

    /** A table that is there once goes by its name, and else each role by the column or the table that leads to it. */
    private void name() {
        List<Lookup> unnamed = List.copyOf(lookups);
        Set<String> taken = new HashSet<>(Set.of(unnamed.get(0).role().toLowerCase(Locale.ROOT)));
        for (Lookup lookup : unnamed.subList(1, unnamed.size())) {
            Lookup.Step step = lookup.from().orElseThrow();
            Lookup earlier = lookups.get(step.earlier().index());
            List<Lookup> roles = unnamed.stream()
                    .filter(other -> other.piece().name().equals(lookup.piece().name()))
                    .toList();
            boolean sameColumn = roles.stream()
                            .filter(other -> other.index() > 0 && leading(other).equals(leading(lookup)))
                            .count()
                    > 1;
            String role = roles.size() == 1
                    ? lookup.piece().name()
                    : !sameColumn
                            ? leading(lookup)
                            : earlier.index() == 0 ? lookup.piece().name() : earlier.role() + "_" + leading(lookup);
            lookups.set(
                    lookup.index(),
                    new Lookup(
                            lookup.index(),
                            Wording.free(role, taken),
                            lookup.piece(),
                            Optional.of(new Lookup.Step(earlier, step.match()))));
        }
    }

    /** The first column of the link that leads to it, without a last word such as "id". */
    private static String leading(Lookup lookup) {
        String column = lookup.from().orElseThrow().match().link().columns().get(0);
        List<String> words = Names.words(column);
        String last = words.isEmpty() ? "" : words.get(words.size() - 1);
        return words.size() > 1 && Wording.isKeyWord(last)
                ? column.replaceFirst("(?i)[\\s_.-]*" + Pattern.quote(last) + "\\W*$", "")
                : column;
    }
}
