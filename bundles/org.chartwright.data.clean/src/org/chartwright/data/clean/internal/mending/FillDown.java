package org.chartwright.data.clean.internal.mending;

import java.util.List;
import java.util.Optional;
import org.chartwright.data.Formats;
import org.chartwright.data.Row;
import org.chartwright.data.clean.internal.columns.Converted;
import org.chartwright.data.clean.internal.columns.TextColumn;
import org.chartwright.data.clean.internal.loading.Loading;
import org.chartwright.data.clean.internal.loading.Staged;

/** A pivot table names each group once, in the first column of its first row. Its other rows get that label. */
record FillDown(Loading loading, Staged staged, List<Converted> columns) {
    /**
     * Fills the first column if the user or the table's shape says so.
     *
     * @param totalled whether the column labelled totals, as a pivot table's does
     */
    void fill(TextColumn column, boolean totalled) {
        Optional<Boolean> chosen = loading.choices.fillDown();
        if (!chosen.orElseGet(() -> loading.choices.missing().isEmpty() && namesGroupsOnce(column))) {
            return;
        }
        String c = columns.get(0).sql();
        String line = staged.line();
        Row seen = loading.rows("SELECT count(*) - count(" + c + "), count(" + c + "), min(" + line + "), min(" + line
                        + ") FILTER (" + c + " IS NOT NULL) FROM raw")
                .get(0);
        double blank = seen.number(0);
        boolean shaped = seen.number(1) >= 2 && blank >= seen.number(1) && seen.number(2) == seen.number(3);
        if (blank == 0 || chosen.isEmpty() && !shaped) {
            return;
        }
        String above = "last_value(" + c + " IGNORE NULLS) OVER (ORDER BY " + line + ")";
        if (chosen.isPresent() || totalled || nextColumnRepeatsInGroups(above)) {
            loading.execute("UPDATE raw SET " + c + " = v FROM (SELECT rowid AS k, " + above
                    + " AS v FROM raw) above WHERE raw.rowid = k");
            column.note("each label stands once at the top of its rows, so " + Formats.count(blank, "empty cell")
                    + " got the label above. Use --fill none to leave them empty.");
        } else {
            column.note(
                    Formats.count(blank, "empty cell")
                            + " stayed empty. If each label stands for the rows below it too, as in a pivot table, use --fill down.");
        }
    }

    private boolean namesGroupsOnce(TextColumn column) {
        return column.content == TextColumn.Content.WORDS
                && columns.size() > 2
                && column.cells.stream()
                        .noneMatch(cell -> cell.count() > 1 && !cell.text().isEmpty() && !Totals.isLabel(cell.text()));
    }

    /** A pivot table lists the same inner labels in each group, each once. Rows with an id of their own do not. */
    private boolean nextColumnRepeatsInGroups(String group) {
        Row inner = loading.rows("SELECT count(*), count(DISTINCT i), count(DISTINCT (g, i)), count(i) FROM (SELECT "
                        + group + " AS g, " + columns.get(1).sql() + " AS i FROM raw)")
                .get(0);
        double rows = inner.number(0);
        return inner.number(3) == rows && inner.number(2) == rows && 3 * inner.number(1) <= 2 * rows;
    }
}
