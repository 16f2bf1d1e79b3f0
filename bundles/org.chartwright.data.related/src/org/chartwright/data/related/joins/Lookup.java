package org.chartwright.data.related.joins;

import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.chartwright.data.related.links.Match;
import org.chartwright.data.related.pieces.Piece;

/**
 * A table in one of its roles.
 *
 * @param index from 0 for the main table
 * @param role the start of its fields' names
 * @param from the one whose rows refer to it; empty for the main table
 */
record Lookup(int index, String role, Piece piece, Optional<Step> from) {
    /** How it is reached. */
    record Step(Lookup earlier, Match match) {}

    String alias() {
        return "j" + index;
    }

    /** From the main table to this one. */
    List<Lookup> path() {
        return Stream.concat(from.stream().flatMap(step -> step.earlier.path().stream()), Stream.of(this))
                .toList();
    }

    /** Whether joining it repeats the rows before it. */
    boolean multiplies() {
        return from.filter(step -> !step.match.isToOne()).isPresent();
    }
}
