package org.chartwright.data.related.stacks;

import java.util.ArrayList;
import java.util.EnumMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.chartwright.data.Column;
import org.chartwright.data.Formats;
import org.chartwright.data.Row;
import org.chartwright.data.model.CleaningStep;
import org.chartwright.data.related.pieces.Engine;
import org.chartwright.data.related.pieces.Piece;
import org.chartwright.data.sql.engine.Relation;

/** What there is to say of many pieces, in few lines. */
public final class StackNotes {
    private static final int NAMED = 3;
    private static final int MOST_NOTES = 20;

    private StackNotes() {}

    /** The first few by name, and how many more there are. */
    public static String some(List<Piece> pieces) {
        List<String> files = pieces.stream().map(Piece::file).toList();
        return files.size() <= NAMED + 1
                ? Formats.list(files)
                : String.join(", ", files.subList(0, NAMED)) + " and " + Formats.number(files.size() - NAMED) + " more";
    }

    /** The notes of their importers. One that several share is given once. */
    public static List<String> own(List<Piece> pieces) {
        Map<String, List<Piece>> byNote = new LinkedHashMap<>();
        pieces.forEach(piece -> piece.contents().notes().stream()
                .distinct()
                .forEach(note ->
                        byNote.computeIfAbsent(note, any -> new ArrayList<>()).add(piece)));
        List<Piece> untold = byNote.values().stream()
                .skip(MOST_NOTES)
                .flatMap(List::stream)
                .distinct()
                .toList();
        return Stream.concat(
                        byNote.entrySet().stream()
                                .limit(MOST_NOTES)
                                .map(note -> "In " + some(note.getValue()) + ": " + note.getKey()),
                        Stream.of(untold)
                                .filter(more -> !more.isEmpty())
                                .map(more -> "There are more notes on " + some(more)
                                        + ". Describe one by itself to see them."))
                .toList();
    }

    /** On rows that several pieces have, as exports that overlap do. They are kept, since they may be real. */
    static Optional<String> repeats(Engine engine, Relation stack, int own, Provenance from) {
        String columns = IntStream.range(0, own).mapToObj(i -> "c" + i).collect(Collectors.joining(", "));
        String origin = "c" + own;
        boolean timed = from.columns().get(0).kind() == Column.Kind.TIME;
        String value = timed ? engine.dialect().epoch(origin) : origin;
        List<Row> groups = engine.rows(
                "SELECT a, b, sum(n), sum(within) FROM (SELECT min(o) AS a, max(o) AS b, sum(n) - max(n) AS n, sum(n) - count(*) AS within FROM (SELECT "
                        + columns + ", " + value + " AS o, count(*) AS n FROM " + stack.sql() + " s GROUP BY " + columns
                        + ", "
                        + origin + ") g GROUP BY " + columns
                        + " HAVING sum(n) > 1) r GROUP BY a, b ORDER BY 3 DESC, 1, 2");
        List<Row> pairs = groups.stream().filter(pair -> pair.number(2) > 0).toList();
        double within = groups.stream().mapToDouble(pair -> pair.number(3)).sum();
        double repeated = pairs.stream().mapToDouble(pair -> pair.number(2)).sum();
        return pairs.stream().findFirst().flatMap(most -> {
            List<Piece> two = Stream.of(most.value(0), most.value(1))
                    .map(key -> from.pieces().get(from.values().get(0).indexOf(key)))
                    .toList();
            boolean copy = two.stream().anyMatch(piece -> piece.rows() == most.number(2));
            // Rows with few values repeat by chance, and then within each table too.
            boolean chance = within >= NAMED
                    && repeated <= NAMED * within * (from.pieces().size() - 1)
                    && !copy;
            return chance
                    ? Optional.empty()
                    : Optional.of("The same rows come twice: " + Formats.count(repeated, "row")
                            + (repeated == 1 ? " is" : " are")
                            + " also in another of the tables" + (pairs.size() > 1 ? ", most in " : ", in ") + some(two)
                            + (copy ? ", one of which holds nothing else" : "")
                            + ". All are counted. Use --skip to leave a table out.");
        });
    }

    /** The steps that cleaned some pieces, each with the note of the first few. */
    public static List<CleaningStep.Taken> cleaning(List<Piece> pieces) {
        Map<CleaningStep, Integer> told = new EnumMap<>(CleaningStep.class);
        return pieces.stream()
                .flatMap(piece -> piece.contents().cleaning().stream()
                        .map(taken -> pieces.size() == 1 || !piece.parts().isEmpty()
                                ? taken
                                : new CleaningStep.Taken(taken.step(), "In " + piece.file() + ": " + taken.note())))
                .filter(taken -> told.merge(taken.step(), 1, Integer::sum) <= MOST_NOTES)
                .toList();
    }
}
