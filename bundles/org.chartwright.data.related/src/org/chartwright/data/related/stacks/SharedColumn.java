package org.chartwright.data.related.stacks;

import static java.util.Objects.requireNonNull;

import java.util.ArrayList;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Function;
import java.util.function.UnaryOperator;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.chartwright.data.Column;
import org.chartwright.data.Names;
import org.chartwright.data.Notation;
import org.chartwright.data.TimeUnit;
import org.chartwright.data.clean.stacking.Recleaning;
import org.chartwright.data.related.pieces.Engine;
import org.chartwright.data.related.pieces.Piece;
import org.chartwright.data.related.pieces.Wording;

/** A column of a stack, and what it is in each piece that has it. */
final class SharedColumn {
    private static final List<String> DURATIONS = List.of("s", "min", "h", "d");

    private final Map<String, Column> byPiece = new LinkedHashMap<>();
    private final List<Piece> filled = new ArrayList<>();
    private final Column first;

    private SharedColumn(Column first) {
        this.first = first;
    }

    /** In the order in which they turn up. A time that was put together is kept only if every piece has it. */
    static List<SharedColumn> of(List<Piece> pieces) {
        Map<String, SharedColumn> all = new LinkedHashMap<>();
        Map<String, Set<String>> units = pieces.stream()
                .flatMap(piece -> piece.columns().stream())
                .map(Column::name)
                .collect(Collectors.groupingBy(
                        name -> Wording.plain(Names.label(name)), Collectors.mapping(Names::unit, Collectors.toSet())));
        // A header may have gained its unit, but two units are two columns.
        UnaryOperator<String> key = name -> Optional.of(Wording.plain(Names.label(name)))
                .filter(bare -> units.getOrDefault(bare, Set.of()).size() == 2
                        && units.getOrDefault(bare, Set.of()).contains(""))
                .orElse(Wording.plain(name));
        for (Piece piece : pieces) {
            Set<String> seen = new HashSet<>();
            for (Column column : piece.columns()) {
                SharedColumn shared = all.computeIfAbsent(
                        Wording.free(key.apply(column.name()), seen), any -> new SharedColumn(column));
                shared.byPiece.put(piece.name(), column);
                if (!piece.empty().contains(column.name())) {
                    shared.filled.add(piece);
                }
            }
        }
        return all.values().stream()
                .filter(shared -> shared.first.parts().isEmpty() || shared.byPiece.size() == pieces.size())
                .toList();
    }

    private Column in(Piece piece) {
        return requireNonNull(byPiece.get(piece.name()));
    }

    private <T> List<T> kinds(Function<Column, T> part) {
        return filled.stream().map(this::in).map(part).distinct().toList();
    }

    private boolean clashes() {
        return kinds(Column::kind).size() > 1;
    }

    private boolean areDurations() {
        return kinds(Column::notation).equals(List.of(Notation.DURATION)) && DURATIONS.containsAll(kinds(Column::unit));
    }

    private List<String> units() {
        return kinds(Column::unit).stream().filter(unit -> !unit.isEmpty()).toList();
    }

    /** It is text if its pieces disagree. */
    Column column() {
        Column like = filled.isEmpty() ? first : in(filled.get(0));
        if (clashes()) {
            return new Column(first.name(), Column.Kind.TEXT, "");
        }
        return new Column(
                first.name(),
                like.kind(),
                areDurations() ? like.unit() : units().size() == 1 ? units().get(0) : "",
                kinds(Column::notation).size() > 1 ? Notation.PLAIN : like.notation(),
                first.parts());
    }

    /** Its SQL in a piece under the alias p. */
    String sql(Engine engine, Piece piece, Column shared) {
        Column own = byPiece.get(piece.name());
        if (own == null || piece.empty().contains(own.name())) {
            return switch (shared.kind()) {
                case TEXT -> engine.text("NULL");
                case NUMBER -> "CAST(NULL AS DOUBLE PRECISION)";
                case TIME -> "CAST(NULL AS TIMESTAMP)";
            };
        }
        String value = piece.sql("p", own.name());
        if (own.kind() != shared.kind()) {
            return (engine.workshop().isPresent() ? Recleaning.TYPED + " || " : "")
                    + (own.kind() == Column.Kind.NUMBER
                            ? engine.digits(value)
                            : "replace(" + engine.text(value) + ", ' 00:00:00', '')");
        }
        // Each file's durations are in the unit that suits their size.
        return shared.notation() == Notation.DURATION && DURATIONS.containsAll(List.of(own.unit(), shared.unit()))
                ? value + " * " + engine.dialect().literal(seconds(own) / seconds(shared))
                : value;
    }

    private static double seconds(Column duration) {
        return TimeUnit.LINEAR.get(DURATIONS.indexOf(duration.unit())).seconds();
    }

    /** Where it is lacking, and where the pieces disagree on it, given what it became. */
    Stream<String> notes(List<Piece> pieces, Column.Kind became) {
        List<Piece> lacking = pieces.stream()
                .filter(piece -> !byPiece.containsKey(piece.name()))
                .toList();
        List<String> notes = new ArrayList<>();
        if (!lacking.isEmpty()) {
            notes.add(first.name() + " is not in " + StackNotes.some(lacking) + ", and is missing there.");
        }
        if (kinds(column -> Wording.plain(column.name())).size() > 1) {
            notes.add("One column was made of " + where(Column::name) + ".");
        }
        if (clashes()) {
            notes.add(first.name() + " has types that clash: " + where(column -> noun(column.kind()))
                    + ". It was read as " + noun(became) + "; use --type to change that.");
        } else if (units().size() > 1 && !areDurations()
                || units().contains("%") && kinds(Column::unit).size() > 1) {
            notes.add(first.name() + " has units that clash: "
                    + where(column -> column.unit().isEmpty() ? "none" : column.unit())
                    + ". The numbers were taken as they stand, without converting.");
        }
        return notes.stream();
    }

    private String where(Function<Column, String> what) {
        return kinds(what).stream()
                .map(kind -> kind + " in "
                        + StackNotes.some(filled.stream()
                                .filter(piece -> what.apply(in(piece)).equals(kind))
                                .toList()))
                .collect(Collectors.joining("; "));
    }

    private static String noun(Column.Kind kind) {
        return switch (kind) {
            case NUMBER -> "numbers";
            case TIME -> "times";
            case TEXT -> "text";
        };
    }
}
