package org.chartwright.data.clean.internal;

import java.util.Arrays;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.chartwright.data.Column;
import org.chartwright.data.Formats;
import org.chartwright.data.Row;

/** Numbers that stand for a gap, and gaps that stand for the label above. */
record Gaps(Loading loading, Staged staged) {
    private static final String PLACEHOLDERS = "(-999, -9999, -99999)";

    /** Loggers write −999 for no reading. It is one only where no other value comes near it. */
    void clearPlaceholders(List<Column> columns, List<String> stored) {
        int[] numbers = IntStream.range(0, columns.size())
                .filter(i -> columns.get(i).kind() == Column.Kind.NUMBER)
                .toArray();
        if (numbers.length == 0 || loading.choices.missing().isPresent()) {
            return;
        }
        Row least = loading.rows(Arrays.stream(numbers)
                        .mapToObj(i -> "min(" + stored.get(i) + ")")
                        .collect(Collectors.joining(", ", "SELECT ", " FROM raw")))
                .get(0);
        for (int n = 0; n < numbers.length; n++) {
            if (!Formats.plain(Double.isNaN(least.number(n)) ? 0 : least.number(n))
                    .matches("-9{3,5}")) {
                continue;
            }
            String c = stored.get(numbers[n]);
            String is = c + " IN " + PLACEHOLDERS;
            Row found = loading.rows("SELECT count(*) FILTER (" + is + "), min(" + staged.line() + ") FILTER (" + is
                            + "), min(" + c + ") FILTER (NOT " + is + ") FROM raw")
                    .get(0);
            if (found.number(2) > -100 && found.number(0) > 1) {
                loading.execute("UPDATE raw SET " + c + " = NULL WHERE " + is);
                loading.notes.add(columns.get(numbers[n]).name() + ": " + Formats.count(found.number(0), "cell")
                        + " such as " + Formats.plain(least.number(n)) + " on " + staged.lineWord() + " "
                        + Formats.plain(found.number(1))
                        + " counted as missing. Use --missing to choose the words for that.");
            }
        }
    }

    /** A pivot table names each group once, in the first column of its first row. */
    void fillDown(TextColumn column) {
        if (loading.choices.missing().isPresent()
                || column.cells.stream()
                        .anyMatch(cell -> cell.count() > 1 && !cell.text().isEmpty() && !Totals.isLabel(cell.text()))) {
            return;
        }
        String c = column.sql;
        String line = staged.line();
        Row seen = loading.rows("SELECT count(*), count(" + c + "), min(" + line + "), min(" + line + ") FILTER (" + c
                        + " IS NOT NULL) FROM raw")
                .get(0);
        double blank = seen.number(0) - seen.number(1);
        if (seen.number(1) >= 2 && blank >= seen.number(1) && seen.number(2) == seen.number(3)) {
            loading.execute("UPDATE raw SET " + c + " = v FROM (SELECT rowid AS k, last_value(" + c
                    + " IGNORE NULLS) OVER (ORDER BY " + line + ") AS v FROM raw) above WHERE raw.rowid = k");
            loading.notes.add(column.name + ": each label stands once at the top of its rows, so "
                    + Formats.count(blank, "empty cell")
                    + " got the label above. Use --missing NA to leave them empty.");
        }
    }
}
