package org.chartwright.data.clean.internal.mending;

import java.util.function.Consumer;
import org.chartwright.data.Formats;
import org.chartwright.data.Row;
import org.chartwright.data.clean.internal.columns.TextColumn;
import org.chartwright.data.model.CleaningStep;

/** A pivot table names each group once, in the first column of its first row. Its other rows get that label. */
final class FillDown implements Rule {
    @Override
    public CleaningStep step() {
        return CleaningStep.FILL_DOWN;
    }

    @Override
    public void look(Draft draft, Consumer<Mend> found) {
        TextColumn column = draft.texts.get(draft.columns.get(0).name());
        boolean chosen = draft.loading.choices.fillDown();
        if (column == null
                || !chosen && (draft.loading.choices.missing().isPresent() || !namesGroupsOnce(draft, column))) {
            return;
        }
        String c = draft.columns.get(0).sql();
        String line = draft.line();
        Row seen = draft.row("SELECT count(*) - count(" + c + "), count(" + c + "), min(" + line + "), min(" + line
                + ") FILTER (" + c + " IS NOT NULL) FROM raw");
        double blank = seen.number(0);
        boolean shaped = seen.number(1) >= 2 && blank >= seen.number(1) && seen.number(2) == seen.number(3);
        if (blank == 0 || !chosen && !shaped) {
            return;
        }
        String above = "last_value(" + c + " IGNORE NULLS) OVER (ORDER BY " + line + ")";
        if (chosen || draft.totalled.contains(column.name) || nextColumnRepeatsInGroups(draft, above)) {
            found.accept(new Mend(
                    column.name + ": each label stands once at the top of its rows, so "
                            + Formats.count(blank, "empty cell")
                            + " got the label above. Use --fill none to leave them empty.",
                    () -> draft.loading.execute("UPDATE raw SET " + c + " = v FROM (SELECT rowid AS k, " + above
                            + " AS v FROM raw) above WHERE raw.rowid = k")));
        } else {
            column.note(
                    Formats.count(blank, "empty cell")
                            + " stayed empty. If each label stands for the rows below it too, as in a pivot table, use --fill down.");
        }
    }

    private static boolean namesGroupsOnce(Draft draft, TextColumn column) {
        return column.content == TextColumn.Content.WORDS
                && draft.columns.size() > 2
                && column.cells.stream()
                        .noneMatch(cell -> cell.count() > 1 && !cell.text().isEmpty() && !Totals.isLabel(cell.text()));
    }

    /** A pivot table lists the same inner labels in each group, each once. Rows with an id of their own do not. */
    private static boolean nextColumnRepeatsInGroups(Draft draft, String group) {
        Row inner = draft.row("SELECT count(*), count(DISTINCT i), count(DISTINCT (g, i)), count(i) FROM (SELECT "
                + group + " AS g, " + draft.columns.get(1).sql() + " AS i FROM raw)");
        double rows = inner.number(0);
        return inner.number(3) == rows && inner.number(2) == rows && 3 * inner.number(1) <= 2 * rows;
    }
}
