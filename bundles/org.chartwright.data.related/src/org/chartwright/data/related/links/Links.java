package org.chartwright.data.related.links;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.concurrent.CopyOnWriteArrayList;
import org.chartwright.core.Memo;
import org.chartwright.core.Parallel;
import org.chartwright.core.UsageException;
import org.chartwright.data.Column;
import org.chartwright.data.Source;
import org.chartwright.data.model.Link;
import org.chartwright.data.model.Several;
import org.chartwright.data.related.pieces.Engine;
import org.chartwright.data.related.pieces.Piece;
import org.chartwright.data.related.pieces.Wording;
import org.chartwright.data.sql.engine.Relation;

/**
 * The links between some pieces: those that the user stated, and beside them the declared ones, or for a table that
 * declares none the guessed ones.
 */
public final class Links {
    private final Engine engine;
    private final List<Piece> pieces;
    private final Memo measured = new Memo();
    private final List<Match> stated = new ArrayList<>();
    private final List<Match> all = new ArrayList<>();
    private final List<Match> doubts = new CopyOnWriteArrayList<>();

    public Links(Engine engine, List<Piece> pieces, Source source) {
        this.engine = engine;
        this.pieces = pieces;
        state(Several.links(source));
        all.addAll(stated);
        if (pieces.size() > 1 && !Several.values(source, Several.JOIN).contains(Several.NONE)) {
            Parallel.map(pieces, 1, new Finder()::from, engine.monitor()).stream()
                    .flatMap(List::stream)
                    .filter(found -> stated.stream().noneMatch(own -> overrules(own.link(), found.link())))
                    .forEach(all::add);
        }
    }

    private static boolean overrules(Link stated, Link found) {
        return stated.connects(found)
                || stated.table().equals(found.table()) && stated.columns().equals(found.columns());
    }

    public List<Match> all() {
        return all;
    }

    public boolean isStated(Match match) {
        return stated.stream().anyMatch(own -> own == match);
    }

    /** Links that the names or a declaration suggest, and that the values do not bear out. */
    public List<Match> doubts() {
        return doubts.stream()
                .sorted(Comparator.comparing(match -> match.link().toString()))
                .toList();
    }

    /** The same link, seen from its other end. */
    public Match reversed(Match match) {
        return match(match.pairing().reversed());
    }

    /** A parent whose only repeats are copies of whole rows is looked up without them. */
    private Match match(Pairing pairing) {
        return measured.get(List.of(pairing.link(), pairing.forms()), () -> {
            Match match = Match.of(engine, pairing);
            Piece parent = pairing.parent();
            if (match.isToOne() || match.surplus() > match.keys()) {
                return match;
            }
            String distinct = parent.withoutCopies();
            long rows = engine.count(distinct);
            return parent.rows() - rows < match.surplus()
                    ? match
                    : Match.of(
                            engine,
                            new Pairing(
                                    pairing.link(),
                                    pairing.child(),
                                    parent.with(new Relation(distinct, parent.columns()), rows),
                                    pairing.forms()));
        });
    }

    /** Either side may be written first. Links that are keys only together are one. */
    private void state(List<Link> links) {
        for (Link link : links) {
            Match match = oriented(link);
            Optional<Match> earlier = stated.stream()
                    .filter(other ->
                            !match.isToOne() && !other.isToOne() && other.link().connects(match.link()))
                    .findFirst();
            earlier.ifPresent(stated::remove);
            Match whole = earlier.map(other -> oriented(other.link().and(match.link())))
                    .orElse(match);
            if (stated.stream().noneMatch(other -> other.link().equals(whole.link()))) {
                stated.add(whole);
            }
        }
    }

    private Match oriented(Link link) {
        Match written = match(pairing(link)
                .orElseThrow(() -> new UsageException("The link " + link
                        + " compares times with something else. Give both sides one type with --type.")));
        return written.isToOne()
                ? written
                : Optional.of(reversed(written)).filter(Match::isToOne).orElse(written);
    }

    private Optional<Pairing> pairing(Link link) {
        Piece child = Piece.find(pieces, link.table());
        Piece parent = Piece.find(pieces, link.target());
        return Pairing.of(child, columns(child, link.columns()), parent, columns(parent, link.keys()));
    }

    private static List<String> columns(Piece piece, List<String> wanted) {
        List<String> known = piece.columns().stream().map(Column::name).toList();
        return wanted.stream()
                .map(name -> known.stream()
                        .filter(other -> Wording.plain(other).equals(Wording.plain(name)))
                        .min(Comparator.comparing(other -> !other.equals(name)))
                        .orElseThrow(() -> UsageException.unknown("column of " + piece.name(), name, known)))
                .toList();
    }

    /** Looks at the first rows only once some table turns out to declare nothing. */
    private final class Finder {
        List<Match> from(Piece piece) {
            List<Match> declared = piece.declared().stream()
                    .flatMap(link -> declared(piece, link).stream())
                    .sorted(Comparator.comparingInt(match ->
                            piece.relation().indexOf(match.link().columns().get(0))))
                    .toList();
            declared.stream().filter(match -> !match.isToOne()).forEach(doubts::add);
            boolean designed = !declared.isEmpty()
                    || pieces.stream()
                            .flatMap(other -> other.declared().stream())
                            .anyMatch(link -> piece.answersTo(link.target()));
            return designed
                    ? declared.stream().filter(Match::isToOne).toList()
                    : measured.get(
                                    KeyGuesses.class,
                                    () -> new KeyGuesses(engine, pieces, Links.this::match, doubts::add))
                            .from(piece, pieces);
        }

        private Optional<Match> declared(Piece piece, Link link) {
            try {
                return pairing(new Link(piece.name(), link.columns(), link.target(), link.keys()))
                        .map(Links.this::match);
            } catch (UsageException e) {
                // Its table is empty, skipped or in another schema.
                return Optional.empty();
            }
        }
    }
}
