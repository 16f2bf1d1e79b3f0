package org.chartwright.data.clean.internal.mending;

import java.util.Comparator;
import java.util.List;
import java.util.Locale;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import org.chartwright.data.Formats;
import org.chartwright.data.Names;
import org.chartwright.data.Row;
import org.chartwright.data.clean.internal.cells.Cell;
import org.chartwright.data.clean.internal.cells.Cells;
import org.chartwright.data.clean.internal.cells.Tally;
import org.chartwright.data.clean.internal.columns.TextColumn;
import org.chartwright.data.clean.internal.loading.Loading;
import org.chartwright.data.clean.internal.loading.Staged;

/** Takes out rows that sum up other rows. A label is only a suspicion: "Total" is also a company. */
public final class Totals {
    private static final String WORD =
            "(grand |sub-? ?|overall )?totals?|sum|summe|gesamt(summe|ergebnis)?|insgesamt|zwischensumme|totale|totaal|合计|合計";
    private static final Pattern EXACT = Pattern.compile("(?iu)(" + WORD + "|all|overall)\\s?[:*]?");
    private static final Pattern SUSPECT =
            Pattern.compile("(?iu)(" + WORD + "|all|both|alle)[ ,:(].*|.* \\(?(sub)?total\\)?|world");
    private static final double TOLERANCE = 0.005;

    private final Loading loading;
    private final Staged staged;
    private final List<String> numbers;

    /** Works with the sums of these stored columns. */
    Totals(Loading loading, Staged staged, List<String> numbers) {
        this.loading = loading;
        this.staged = staged;
        this.numbers = numbers;
    }

    public static boolean isLabel(String cell) {
        return cell.length() < 60
                && (EXACT.matcher(cell).matches() || SUSPECT.matcher(cell).matches());
    }

    /** Whether it is a total's label beyond doubt among numbers or dates, as "All day" among hours is not. */
    public static boolean isSureLabel(String cell) {
        return isLabel(cell) && !cell.matches("(?iu)(all|both|alle)[ ,(].*|world");
    }

    /** Returns whether the column labelled any. */
    boolean remove(TextColumn column) {
        List<Cell> suspects = column.cells.stream()
                .filter(cell -> isLabel(cell.text()))
                .sorted(Comparator.comparingLong(Cell::line))
                .toList();
        if (suspects.isEmpty() || suspects.size() == column.cells.size()) {
            return false;
        }
        // Cleaning may have changed a label's case and spaces.
        String label = "lower(trim(" + column.sql + "))";
        List<Cell> totals = suspects;
        if (!addsUp(among(label, suspects), among(label, suspects), 3)) {
            totals = suspects.stream()
                    .filter(cell -> column.content != TextColumn.Content.WORDS && isSureLabel(cell.text())
                            || suspects.indexOf(cell) < 20
                                    && (addsUp(among(label, List.of(cell)), among(label, suspects), 1)
                                            || speaksForItself(column, cell)))
                    .toList();
        }
        Tally removed = new Tally();
        totals.forEach(removed::add);
        if (!totals.isEmpty()) {
            loading.execute("DELETE FROM raw WHERE " + among(label, totals));
            loading.notes.add(column.name + ": left out " + Formats.count(removed.count(), "total row") + ", such as "
                    + removed.example(staged.lineWord())
                    + ", so that nothing counts twice. Use --totals keep to keep them.");
        } else {
            suspects.stream()
                    .filter(cell -> EXACT.matcher(cell.text()).matches())
                    .findFirst()
                    .ifPresent(cell -> loading.notes.add(column.name + ": " + Cells.quote(cell.text()) + " on "
                            + staged.lineWord() + " " + cell.line()
                            + " was kept, since it is not the sum of the other rows. Use --where to leave it out."));
        }
        return !totals.isEmpty();
    }

    private String among(String label, List<Cell> cells) {
        return "coalesce(" + label + " IN "
                + loading.literals(cells.stream()
                        .map(cell -> cell.text().toLowerCase(Locale.ROOT))
                        .toList()) + ", false)";
    }

    /** Whether in some column the rows sum to the rest, or with subtotals to a small multiple of it. */
    private boolean addsUp(String rows, String suspects, int levels) {
        if (numbers.isEmpty()) {
            return false;
        }
        Row sums = loading.rows("SELECT count(*) FILTER (" + rows + "), count(*) FILTER (NOT " + suspects + "), "
                        + numbers.stream()
                                .map(c -> "sum(" + c + ") FILTER (" + rows + "), sum(" + c + ") FILTER (NOT " + suspects
                                        + ")")
                                .collect(Collectors.joining(", "))
                        + " FROM raw")
                .get(0);
        double proof = 0;
        for (int i = 2; i < sums.size(); i += 2) {
            double ratio = sums.number(i) / sums.number(i + 1);
            // As many rows as the rest would have the same sum of years or codes, which proves nothing.
            boolean byCount = Math.abs(ratio - sums.number(0) / sums.number(1)) <= TOLERANCE;
            if (!byCount && ratio > 0.5 && ratio < levels + 0.5 && Math.abs(ratio - Math.rint(ratio)) <= TOLERANCE) {
                // Small sums match by chance, so it takes half of the columns.
                proof += Math.abs(sums.number(i)) < 50 && sums.number(i) == Math.rint(sums.number(i))
                        ? 2
                        : numbers.size();
            }
        }
        return proof >= numbers.size();
    }

    /** "Total" in the last row, or "All regions" under Region, is a total even of rates, which do not add up. */
    private boolean speaksForItself(TextColumn column, Cell cell) {
        List<String> words = Names.words(cell.text());
        boolean echoesName = words.size() == 2
                && Names.words(column.name).stream()
                        .anyMatch(word ->
                                word.length() > 2 && words.get(1).startsWith(word.substring(0, word.length() - 1)));
        boolean last = cell.count() == 1
                && loading.rows("SELECT max(" + staged.line() + ") FROM raw")
                                .get(0)
                                .number(0)
                        == cell.line();
        return echoesName
                || EXACT.matcher(cell.text()).matches() && last && !words.equals(List.of("all"))
                || words.equals(List.of("grand", "total"));
    }
}
