package org.chartwright.data.clean.internal.columns;

import java.util.Comparator;
import java.util.HashMap;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.BinaryOperator;
import java.util.function.Predicate;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import org.chartwright.data.Formats;
import org.chartwright.data.clean.internal.cells.Cell;
import org.chartwright.data.clean.internal.cells.Cells;
import org.chartwright.data.clean.internal.cells.Tally;
import org.chartwright.data.clean.internal.loading.Loading;
import org.chartwright.data.model.CleaningStep;

/** Cleans a column of words: stray spaces, words for "missing", and one category in several letter cases. */
public final class Categories {
    private static final Pattern STARS = Pattern.compile("(?<=\\p{L}{4})( ?\\*+|\\.)$");

    private static final Pattern MILLI = Pattern.compile("m(W|Wh|V|Hz|J|Pa)");

    private final Loading loading;

    private final TextColumn column;

    public Categories(Loading loading, TextColumn column) {
        this.loading = loading;

        this.column = column;
    }

    public void clean() {
        if (column.cells.size() > TextColumn.MAX_WORDS) {
            String trimmed = "trim(" + column.sql + ", ' " + Cell.TYPED + "')";
            loading.execute("UPDATE raw SET " + column.sql + " = nullif(" + trimmed + ", '') WHERE " + column.sql
                    + " <> " + trimmed);
            return;
        }
        Predicate<String> isMissing = missingWords();
        Map<String, String> spellings = spellings();
        Tally missing = new Tally();
        Tally respelled = new Tally();
        Map<String, Optional<String>> changes = new HashMap<>();
        for (Cell cell : column.cells) {
            String clean = spellings.getOrDefault(unmarked(folded(cell.text()), spellings), cell.text());
            if (cell.text().isEmpty() || isMissing.test(cell.text())) {
                changes.put(cell.raw(), Optional.empty());
                if (!cell.text().isEmpty()) {
                    missing.add(cell);
                }
            } else if (!clean.equals(cell.raw())) {
                changes.put(cell.raw(), Optional.of(clean));
                if (!clean.equals(cell.text())) {
                    respelled.add(cell);
                }
            }
        }
        missing.ifAny(() -> column.took(
                CleaningStep.MISSING_WORDS,
                Formats.count(missing.count(), "cell") + " such as " + missing.example(column.lineWord())
                        + " counted as missing. Use --missing to choose the words for that."));
        respelled.ifAny(() -> column.took(
                CleaningStep.SPELLINGS,
                Formats.count(respelled.count(), "cell")
                        + " differed from a commoner spelling only in letter case, a full stop or a footnote's stars, and joined it, such as "
                        + respelled.example(column.lineWord()) + ". " + CleaningStep.SPELLINGS.advice()));
        if (!changes.isEmpty()) {
            loading.engine.createPairs(
                    "pairs",
                    pairs -> changes.forEach((raw, clean) -> pairs.accept(raw, clean.isPresent() ? clean.get() : null)),
                    loading.monitor);
            loading.execute("UPDATE raw SET " + column.sql + " = v FROM pairs WHERE " + column.sql + " = k");
        }
    }

    /** In lower case, unless that is all that tells milli from mega. */
    private static String folded(String text) {
        return MILLI.matcher(text).matches() ? text : text.toLowerCase(Locale.ROOT);
    }

    /**
     * Without the stars of a footnote or a full stop, if the column has the name bare too. A grade such as "A*" keeps
     * its own.
     */
    private static String unmarked(String text, Map<String, String> spellings) {
        String bare =
                text.endsWith("*") || text.endsWith(".") ? STARS.matcher(text).replaceFirst("") : text;
        return spellings.containsKey(bare) ? bare : text;
    }

    private Predicate<String> missingWords() {
        if (loading.choices.missing().isPresent() || !loading.choices.allows(CleaningStep.MISSING_WORDS)) {
            return loading.choices::isMissing;
        }
        Set<String> texts = column.cells.stream().map(Cell::text).collect(Collectors.toSet());
        // "NA" is North America or Namibia among other abbreviations, and "-" is a sign beside "+".
        long abbreviations = texts.stream()
                .filter(text -> text.matches("[A-Z]{2,5}") && !text.matches("YES|NO|TRUE|FALSE|MALE|LOW|HIGH|NA"))
                .count();
        boolean region = texts.contains("NA")
                && (abbreviations > 0 && abbreviations * 2 >= texts.size() - 1
                        || texts.stream().anyMatch(text -> text.matches("EU|EMEA|APAC|LATAM|Europe|Asia")));
        if (region) {
            column.note(
                    "\"NA\" was kept as a value, since it stands among regions or abbreviations. Use --missing NA if it means missing.");
        }
        return text -> Cells.isBlankWord(text) && !(texts.contains("+") && text.startsWith("-"))
                || text.equals("NA") && !region;
    }

    /** The commonest spelling for each text in lower case. Codes that are nearly all different keep their case. */
    private Map<String, String> spellings() {
        Map<String, Long> counts =
                column.cells.stream().collect(Collectors.groupingBy(Cell::text, Collectors.summingLong(Cell::count)));
        if (!loading.choices.allows(CleaningStep.SPELLINGS)
                || counts.size() > 30 && counts.size() > 0.9 * column.values()) {
            return Map.of();
        }
        Comparator<String> better = Comparator.<String, Long>comparing(counts::get)
                .thenComparing(text -> text.matches("\\p{Lu}.*\\p{Ll}.*"))
                .thenComparing(Comparator.<String>reverseOrder());
        return counts.keySet().stream()
                .collect(Collectors.toMap(Categories::folded, text -> text, BinaryOperator.maxBy(better)));
    }
}
