package org.chartwright.data.related.stacks;

import static java.util.Objects.requireNonNull;

import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Collectors;
import org.chartwright.data.Column;
import org.chartwright.data.Notation;
import org.chartwright.data.Source;
import org.chartwright.data.related.pieces.Engine;
import org.chartwright.data.related.pieces.Piece;

/** Settles how a file that can be read in two ways is meant, from the others that it goes with and from its name. */
public final class Readings {
    private static final String DATE_ORDER = "date-order";

    private Readings() {}

    /** What the pieces prove, by option, where they agree. */
    public static Map<String, String> proven(List<Piece> pieces) {
        Map<String, Set<String>> all = new HashMap<>();
        pieces.forEach(piece -> piece.contents()
                .conventions()
                .proven()
                .forEach((option, value) ->
                        all.computeIfAbsent(option, any -> new HashSet<>()).add(value)));
        return all.entrySet().stream()
                .filter(option -> option.getValue().size() == 1)
                .collect(Collectors.toMap(
                        Map.Entry::getKey,
                        option -> option.getValue().iterator().next()));
    }

    /**
     * The piece's source, with the options under which it should be read again; the very same if it was read rightly.
     */
    public static Source corrected(Engine engine, Piece piece, Source source, Map<String, String> proven) {
        Source corrected = source;
        for (Map.Entry<String, String> assumed :
                piece.contents().conventions().assumed().entrySet()) {
            String option = assumed.getKey();
            String meant = proven.containsKey(option)
                    ? requireNonNull(proven.get(option))
                    : option.equals(DATE_ORDER) && hasItsMonthAsDay(engine, piece)
                            ? Map.of("dmy", "mdy", "mdy", "dmy").getOrDefault(assumed.getValue(), assumed.getValue())
                            : assumed.getValue();
            corrected = meant.equals(assumed.getValue()) ? corrected : corrected.withOption(option, meant);
        }
        return corrected;
    }

    /** Whether the dates of February's file all came out as the second of some month. */
    private static boolean hasItsMonthAsDay(Engine engine, Piece piece) {
        return NamedPeriod.monthOf(piece.file()).stream()
                .anyMatch(month -> piece.columns().stream()
                        .filter(column -> column.kind() == Column.Kind.TIME && column.notation() == Notation.PLAIN)
                        .map(column -> piece.sql("p", column.name()))
                        .map(date -> engine.row("SELECT avg(CAST(day(" + date + ") = " + month
                                + " AS INTEGER)), avg(CAST(month(" + date + ") = " + month + " AS INTEGER)) FROM "
                                + piece.relation().sql() + " p"))
                        .anyMatch(shares -> shares.number(0) == 1 && shares.number(1) < 1));
    }
}
