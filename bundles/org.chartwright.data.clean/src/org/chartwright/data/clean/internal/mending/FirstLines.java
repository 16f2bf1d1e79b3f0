package org.chartwright.data.clean.internal.mending;

import java.util.List;
import java.util.function.Consumer;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.chartwright.data.Column;
import org.chartwright.data.Formats;
import org.chartwright.data.Row;
import org.chartwright.data.clean.internal.columns.Converted;
import org.chartwright.data.model.CleaningStep;

/**
 * Shops write what holds for a whole order only on its first line. Its words and times go to the other lines too. Its
 * numbers stay where they are, and so count once.
 */
final class FirstLines implements Rule {
    /** The order's key is among the first so many columns that are full. */
    private static final int KEYS = 8;

    private static final int FIRST_ROWS = 2000;
    private static final int FEWEST_LINES = 3;
    private static final double NEARLY_ALL = 0.9;

    @Override
    public CleaningStep step() {
        return CleaningStep.FIRST_LINES;
    }

    @Override
    public void look(Draft draft, Consumer<Mend> found) {

        List<Converted> words = List.copyOf(draft.columns);
        Row counts = draft.row(words.stream()
                .map(column -> ", count(*) - count(" + column.sql() + ")")
                .collect(Collectors.joining("", "SELECT count(*)", " FROM raw WHERE rowid < " + FIRST_ROWS)));
        List<Converted> gapped = IntStream.range(0, words.size())
                .filter(i -> counts.number(i + 1) >= FEWEST_LINES)
                .mapToObj(words::get)
                .toList();
        for (Converted key : draft.columns.stream()
                .filter(column -> column.column().kind() != Column.Kind.TIME && !gapped.contains(column))
                .limit(gapped.stream().allMatch(column -> column.is(Column.Kind.TEXT)) ? 0 : KEYS)
                .toList()) {
            List<Converted> own =
                    onFirstLines(draft, key, onFirstLines(draft, key, gapped, " WHERE rowid < " + FIRST_ROWS), "")
                            .stream()
                            .filter(column -> !column.is(Column.Kind.NUMBER))
                            .toList();
            if (!own.isEmpty()) {
                found.accept(new Mend(
                        Formats.list(own.stream().map(Converted::name).toList())
                                + ": given only on the first line of each " + key.name()
                                + ", and copied to its other lines. " + step().advice(),
                        () -> draft.loading.execute("UPDATE raw SET "
                                + own.stream()
                                        .map(column -> column.sql() + " = f.v" + column.sql())
                                        .collect(Collectors.joining(", "))
                                + " FROM (SELECT " + key.sql() + " AS k, "
                                + own.stream()
                                        .map(column -> "max(" + column.sql() + ") AS v" + column.sql())
                                        .collect(Collectors.joining(", "))
                                + " FROM raw GROUP BY 1) f WHERE " + key.sql() + " = f.k")));
                return;
            }
        }
    }

    /**
     * The columns that no later line of a key fills, if each key's lines stand together. One of them must give nearly
     * every order a total or a time: words alone, such as a winner's medal, may be the first line's own.
     */
    private static List<Converted> onFirstLines(Draft draft, Converted key, List<Converted> columns, String rows) {
        if (columns.isEmpty()) {
            return columns;
        }
        Row seen = draft.row("SELECT count(*) FILTER (later), count(*) FILTER (NOT later), count(DISTINCT " + key.sql()
                + "), "
                + columns.stream()
                        .map(column -> "count(" + column.sql() + ") FILTER (later), count(" + column.sql() + ")")
                        .collect(Collectors.joining(", "))
                + " FROM (SELECT *, coalesce(" + key.sql() + " = lag(" + key.sql() + ") OVER (ORDER BY " + draft.line()
                + "), false) AS later FROM raw" + rows + ")");
        List<Integer> own = IntStream.range(0, columns.size())
                .filter(i -> seen.number(3 + 2 * i) == 0 && seen.number(4 + 2 * i) > 0)
                .boxed()
                .toList();
        boolean orders = seen.number(0) >= FEWEST_LINES
                && seen.number(1) >= FEWEST_LINES
                && seen.number(1) == seen.number(2)
                && own.stream()
                        .anyMatch(i -> !columns.get(i).is(Column.Kind.TEXT)
                                && seen.number(4 + 2 * i) >= NEARLY_ALL * seen.number(1));
        return orders ? own.stream().map(columns::get).toList() : List.of();
    }
}
