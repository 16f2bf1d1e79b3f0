package org.chartwright.data.clean.internal.mending;

import java.util.List;
import java.util.function.Consumer;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.chartwright.data.Column;
import org.chartwright.data.Row;
import org.chartwright.data.clean.internal.columns.Converted;
import org.chartwright.data.model.CleaningStep;

/** Issue trackers give each of a row's labels a column of its own, all under one name. Together they are one list. */
final class RepeatedColumns implements Rule {
    @Override
    public CleaningStep step() {
        return CleaningStep.REPEATED_COLUMNS;
    }

    @Override
    public void look(Draft draft, Consumer<Mend> found) {
        List<Converted> columns = draft.columns;
        for (int i = 0; i < columns.size(); i++) {
            String name = columns.get(i).name();
            List<Converted> run = columns.stream()
                    .skip(i)
                    .takeWhile(column ->
                            column.name().equals(name) && column.column().kind() == Column.Kind.TEXT)
                    .toList();
            if (run.size() > 1
                    && !name.isEmpty()
                    && isList(draft, run.stream().map(Converted::sql).toList())) {
                found.accept(new Mend(
                        name + ": " + run.size() + " columns of this name were joined into one list. "
                                + step().advice(),
                        () -> {
                            draft.loading.execute("UPDATE raw SET " + run.get(0).sql() + " = nullif(concat_ws('; ', "
                                    + run.stream().map(Converted::sql).collect(Collectors.joining(", ")) + "), '')");
                            columns.removeAll(run.subList(1, run.size()));
                        }));
            }
        }
    }

    /** Each row fills them from the left with different words, and not every row fills as many. */
    private static boolean isList(Draft draft, List<String> cells) {
        String broken = IntStream.range(1, cells.size())
                .mapToObj(i -> cells.get(i) + " IS NOT NULL AND coalesce(" + cells.get(i - 1) + " = " + cells.get(i)
                        + ", true)")
                .collect(Collectors.joining(" OR "));
        Row seen = draft.row("SELECT count(*) FILTER (" + broken + "), count(" + cells.get(0) + ") - count("
                + cells.get(cells.size() - 1) + "), count(" + cells.get(0) + ") FILTER (regexp_matches(" + cells.get(0)
                + ", '\\pL')), count(" + cells.get(0) + ") FROM raw");
        return seen.number(0) == 0 && seen.number(1) > 0 && 2 * seen.number(2) > seen.number(3);
    }
}
