package org.chartwright.data.related.joins;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.function.BiFunction;
import java.util.function.Function;
import java.util.stream.Collectors;
import org.chartwright.data.Column;
import org.chartwright.data.Formats;
import org.chartwright.data.Importers;
import org.chartwright.data.related.links.Links;
import org.chartwright.data.related.links.Match;
import org.chartwright.data.related.pieces.Engine;
import org.chartwright.data.related.pieces.Piece;
import org.chartwright.data.related.pieces.Wording;
import org.chartwright.data.related.stacks.StackNotes;

/** Says what was joined, on what, and what was left. */
record JoinNotes(Engine engine, List<Piece> pieces, Links links, Route route) {
    List<String> all(boolean mainWasGuessed) {
        List<Lookup> lookups = route.lookups();
        Piece main = lookups.get(0).piece();
        List<String> notes = new ArrayList<>();
        if (mainWasGuessed && pieces.size() > 1) {
            notes.add("The rows are those of " + (main.parts().isEmpty() ? main.name() : files(main))
                    + ". Use --table for another main table.");
        }
        lookups.forEach(lookup -> lookup.from().ifPresent(step -> notes.add(joined(lookup, step.match()))));
        if (route.isCut()) {
            notes.add("Some links were not followed, since the limit is " + Route.MOST_LOOKUPS
                    + " lookups, in 6 steps and " + Formats.count(Importers.MAX_COLUMNS, "column")
                    + ". Name the ones that matter with --join, after --join none.");
        }
        Set<String> used = lookups.stream().map(lookup -> lookup.piece().name()).collect(Collectors.toSet());
        List<Piece> unrelated = new ArrayList<>();
        for (Piece piece : pieces) {
            if (!used.contains(piece.name())) {
                nearlyAlike(piece, main, mainWasGuessed)
                        .or(() -> whyNot(piece, used))
                        .ifPresentOrElse(notes::add, () -> unrelated.add(piece));
            } else if (!piece.parts().isEmpty() || pieces.size() == 1) {
                notes.addAll(piece.contents().notes());
            }
        }
        if (!unrelated.isEmpty()) {
            notes.add("Left out "
                    + Formats.list(unrelated.stream().map(JoinNotes::files).toList()) + ": "
                    + (unrelated.size() == 1 ? "it has" : "they have") + " other columns than "
                    + (main.parts().isEmpty() ? main.name() : "the stacked tables")
                    + ", and no link leads there. Use --table or --join.");
        }
        notes.addAll(StackNotes.own(pieces.stream()
                .filter(piece -> used.contains(piece.name()) && piece.parts().isEmpty() && pieces.size() > 1)
                .toList()));
        return notes;
    }

    /** A table that the user may have meant to be stacked with the main one. */
    private static Optional<String> nearlyAlike(Piece piece, Piece main, boolean mainWasGuessed) {
        Function<Piece, List<String>> names =
                each -> (each.parts().isEmpty() ? each : each.parts().get(0))
                        .columns().stream()
                                .filter(column -> column.parts().isEmpty())
                                .map(Column::name)
                                .toList();
        BiFunction<Piece, Piece, List<String>> only = (one, other) -> names.apply(one).stream()
                .filter(name -> names.apply(other).stream().map(Wording::plain).noneMatch(Wording.plain(name)::equals))
                .toList();
        List<String> own = only.apply(piece, main);
        List<String> lacking = only.apply(main, piece);
        if (own.isEmpty() && lacking.isEmpty() && !mainWasGuessed) {
            return Optional.of(
                    "Left out " + files(piece) + ", with the same columns, since " + main.name() + " was named.");
        }
        return Optional.of("Left out " + files(piece) + ", and its rows are in no total: it has " + Formats.list(own)
                        + " in place of " + Formats.list(lacking)
                        + ". Give its columns the same names to have it stacked.")
                .filter(any -> !own.isEmpty()
                        && own.size() == lacking.size()
                        && 2 * own.size() < names.apply(main).size()
                        && !piece.ofDatabase());
    }

    private static String files(Piece piece) {
        return piece.parts().isEmpty() ? piece.file() : StackNotes.some(piece.parts());
    }

    private String joined(Lookup lookup, Match match) {
        Piece piece = lookup.piece();
        long lost = match.keyed() - match.matched();
        long blank = match.pairing().child().rows() - match.keyed();
        long copies = Piece.find(pieces, piece.name()).rows() - piece.rows();
        long unasked = match.keys() - match.shared();
        List<String> gaps = new ArrayList<>();
        if (lost > 0) {
            gaps.add(Formats.count(lost, "row") + " of " + match.link().table() + " found no match"
                    + match.example()
                            .map(value -> ", such as \""
                                    + (value instanceof Double number ? Formats.plain(number) : value) + "\"")
                            .orElse(""));
        }
        if (blank > 0) {
            gaps.add(Formats.count(blank, "row")
                    + (lost > 0 ? "" : " of " + match.link().table()) + (blank == 1 ? " has" : " have") + " no key");
        }
        return "Joined " + piece.name() + (lookup.role().equals(piece.name()) ? "" : " as " + lookup.role()) + " on "
                + match.link() + ": "
                + (gaps.isEmpty()
                        ? "every row found a match."
                        : String.join("; ", gaps) + (lost + blank == 1 ? ". It is kept." : ". They are kept."))
                + (lookup.multiplies()
                        ? " A row can have several matches, and is then counted once for each; its amounts count once."
                        : "")
                + (copies > 0
                        ? " Left out " + Formats.count(copies, "row") + " that " + piece.name() + " has twice."
                        : "")
                + (unasked > 0
                        ? " Nothing refers to " + Formats.number(unasked) + " of its "
                                + Formats.count(match.keys(), "key") + ", so those rows are in no chart. Use --table "
                                + piece.name() + " to see all."
                        : "");
    }

    private Optional<String> whyNot(Piece piece, Set<String> used) {
        String start = "Left out " + files(piece) + ": ";
        return links.all().stream()
                .filter(match -> match.link().table().equals(piece.name())
                        && used.contains(match.link().target()))
                .findFirst()
                .map(match -> start
                        + (Route.isBridge(engine, piece, links)
                                ? "it links many to many"
                                : "it refers to " + match.link().target() + ", and not the other way round")
                        + ". Use --table " + piece.name() + ", or --join '" + match.link() + "'.")
                .or(() -> links.doubts().stream()
                        .filter(match -> match.matched() > 0
                                && match.link().target().equals(piece.name())
                                && used.contains(match.link().table()))
                        .findFirst()
                        .map(match -> start + "on " + match.link() + ", "
                                + (match.isToOne()
                                        ? "only " + Formats.number(match.matched()) + " of "
                                                + Formats.count(match.keyed(), "row") + " find a match"
                                        : "its key repeats in " + Formats.count(match.surplus(), "row")
                                                + ", so a join would repeat rows")
                                + ". Use --join to link them all the same."));
    }
}
