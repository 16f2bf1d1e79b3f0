package org.chartwright.data.clean.internal.mending;

import java.util.Comparator;
import java.util.List;
import java.util.Locale;
import java.util.function.Consumer;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import org.chartwright.data.Column;
import org.chartwright.data.Formats;
import org.chartwright.data.Names;
import org.chartwright.data.Row;
import org.chartwright.data.clean.internal.cells.Cell;
import org.chartwright.data.clean.internal.cells.Cells;
import org.chartwright.data.clean.internal.cells.Tally;
import org.chartwright.data.clean.internal.columns.Converted;
import org.chartwright.data.clean.internal.columns.TextColumn;
import org.chartwright.data.clean.internal.loading.Loading;
import org.chartwright.data.clean.internal.loading.Staged;
import org.chartwright.data.model.CleaningStep;

/** Takes out rows that sum up other rows. A label is only a suspicion: "Total" is also a company. */
public final class Totals implements Rule {
    private static final String WORD =
            "(grand |sub-? ?|overall )?totals?|sum|summe|gesamt(summe|ergebnis)?|insgesamt|zwischensumme|totale|totaal|合计|合計";
    private static final Pattern EXACT = Pattern.compile("(?iu)(" + WORD + "|all|overall)\\s?[:*]?");
    private static final Pattern SUSPECT =
            Pattern.compile("(?iu)(" + WORD + "|all|both|alle)[ ,:(].*|.* \\(?(sub)?total\\)?|world");
    private static final double TOLERANCE = 0.005;

    @Override
    public CleaningStep step() {
        return CleaningStep.TOTALS;
    }

    @Override
    public void look(Draft draft, Consumer<Mend> found) {
        draft.texts.values().forEach(text -> look(draft, text, found));
    }

    public static boolean isLabel(String cell) {
        return cell.length() < 60
                && (EXACT.matcher(cell).matches() || SUSPECT.matcher(cell).matches());
    }

    /** Whether it is a total's label beyond doubt among numbers or dates, as "All day" among hours is not. */
    public static boolean isSureLabel(String cell) {
        return isLabel(cell) && !cell.matches("(?iu)(all|both|alle)[ ,(].*|world");
    }

    private static void look(Draft draft, TextColumn column, Consumer<Mend> found) {
        Loading loading = draft.loading;
        Staged staged = draft.staged();
        List<Cell> suspects = column.cells.stream()
                .filter(cell -> isLabel(cell.text()))
                .sorted(Comparator.comparingLong(Cell::line))
                .toList();
        if (suspects.isEmpty() || suspects.size() == column.cells.size()) {
            return;
        }
        // Cleaning may have changed a label's case and spaces.
        String label = "lower(trim(" + column.sql + "))";
        List<Cell> totals = suspects;
        if (!addsUp(draft, among(loading, label, suspects), among(loading, label, suspects), 3)) {
            totals = suspects.stream()
                    .filter(cell -> column.content != TextColumn.Content.WORDS && isSureLabel(cell.text())
                            || suspects.indexOf(cell) < 20
                                    && (addsUp(
                                                    draft,
                                                    among(loading, label, List.of(cell)),
                                                    among(loading, label, suspects),
                                                    1)
                                            || speaksForItself(draft, column, cell)))
                    .toList();
        }
        Tally removed = new Tally();
        totals.forEach(removed::add);
        if (!totals.isEmpty()) {
            String rows = among(loading, label, totals);
            found.accept(new Mend(
                    column.name + ": left out " + Formats.count(removed.count(), "total row") + ", such as "
                            + removed.example(staged.lineWord())
                            + ", so that nothing counts twice. Use --totals keep to keep them.",
                    () -> {
                        loading.execute("DELETE FROM raw WHERE " + rows);
                        draft.totalled.add(column.name);
                    }));
        } else {
            suspects.stream()
                    .filter(cell -> EXACT.matcher(cell.text()).matches())
                    .findFirst()
                    .ifPresent(cell -> loading.notes.add(column.name + ": " + Cells.quote(cell.text()) + " on "
                            + staged.lineWord() + " " + cell.line()
                            + " was kept, since it is not the sum of the other rows. Use --where to leave it out."));
        }
    }

    private static String among(Loading loading, String label, List<Cell> cells) {
        return "coalesce(" + label + " IN "
                + loading.literals(cells.stream()
                        .map(cell -> cell.text().toLowerCase(Locale.ROOT))
                        .toList()) + ", false)";
    }

    /** Whether in some column the rows sum to the rest, or with subtotals to a small multiple of it. */
    private static boolean addsUp(Draft draft, String rows, String suspects, int levels) {
        List<String> numbers = draft.columns.stream()
                .filter(column -> column.column().kind() == Column.Kind.NUMBER)
                .map(Converted::sql)
                .toList();
        if (numbers.isEmpty()) {
            return false;
        }
        Row sums = draft.loading
                .rows("SELECT count(*) FILTER (" + rows + "), count(*) FILTER (NOT " + suspects + "), "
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

    /** Whether the row has a value of its own in another column of words, as a company has its country. */
    private static boolean isDescribed(Draft draft, TextColumn column, Cell cell) {
        return draft.texts.values().stream()
                .filter(other -> other != column
                        && other.content == TextColumn.Content.WORDS
                        && other.cells.stream()
                                        .filter(any -> !any.text().isEmpty())
                                        .count()
                                > 2)
                .anyMatch(other -> draft.row(
                                "SELECT max(" + other.sql + ") FROM raw WHERE " + draft.line() + " = " + cell.line())
                        .find(0)
                        .filter(value -> value.toString().matches("(?s).*\\p{L}.*") && !isLabel(value.toString()))
                        .isPresent());
    }

    /** "Total" in the last row, or "All regions" under Region, is a total even of rates, which do not add up. */
    private static boolean speaksForItself(Draft draft, TextColumn column, Cell cell) {
        List<String> words = Names.words(cell.text());
        boolean echoesName = words.size() == 2
                && Names.words(column.name).stream()
                        .anyMatch(word ->
                                word.length() > 2 && words.get(1).startsWith(word.substring(0, word.length() - 1)));
        boolean last = cell.count() == 1
                && draft.row("SELECT max(" + draft.line() + ") FROM raw").number(0) == cell.line();
        return echoesName
                || EXACT.matcher(cell.text()).matches()
                        && last
                        && !words.equals(List.of("all"))
                        && !isDescribed(draft, column, cell)
                || words.equals(List.of("grand", "total"));
    }
}
