package org.chartwright.importer.csv;

import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.TreeMap;
import java.util.stream.Collectors;
import org.chartwright.core.UsageException;

/** Finds what separates the cells. */
final class Separators {
    /** For a file of one column: a control character that no text holds. */
    static final char NONE = '\u001F';

    /** Commas also occur in numbers and prose, so at a tie the others win. */
    private static final String CANDIDATES = "\t;|,";

    private static final List<String> NAMES = List.of("tab", "semicolon", "pipe", "comma");
    private static final int ROWS = 200;

    private Separators() {}

    static char named(String name) {
        int known = NAMES.indexOf(name.equals("\\t") ? "tab" : name.toLowerCase(Locale.ROOT));
        if (known >= 0) {
            return CANDIDATES.charAt(known);
        }
        if (name.length() == 1 && "\"\r\n".indexOf(name.charAt(0)) < 0) {
            return name.charAt(0);
        }
        throw UsageException.unknown("separator", name, NAMES);
    }

    static String name(char separator) {
        return NAMES.get(CANDIDATES.indexOf(separator));
    }

    /** The candidate that the most rows have equally often. */
    static char sniff(String head, boolean cut) {
        List<String> rows = rowsWithoutQuotedText(head, cut);
        // A lone column of 1,5 or 1,234 under a name without a comma is not two columns.
        boolean commaNumbers = rows.size() > 1
                && !rows.get(0).contains(",")
                && rows.stream()
                        .skip(1)
                        .allMatch(row -> row.matches("[-+$€£ ]*[\\d.]+(,\\d+|(,\\d{3})+(\\.\\d+)?)?[ %€]*|[^,;|\\t]*"));
        char best = NONE;
        double bestScore = 0.3 * rows.size();
        for (char candidate : CANDIDATES.toCharArray()) {
            List<Long> counts = rows.stream()
                    .map(row -> row.chars().filter(c -> c == candidate).count())
                    .toList();
            Map<Long, Long> tally = counts.stream()
                    .filter(count -> count > 0)
                    .collect(Collectors.groupingBy(count -> count, TreeMap::new, Collectors.counting()));
            // Rows that agree count in full, and ragged ones that have the candidate at all by half.
            double score =
                    (tally.values().stream().mapToLong(times -> times).max().orElse(0)
                                    + tally.values().stream()
                                            .mapToLong(times -> times)
                                            .sum())
                            / 2.0;
            boolean onlyInValues = !counts.isEmpty() && counts.get(0) == 0 && score < 0.5 * rows.size();
            if (score > bestScore && !onlyInValues && !(candidate == ',' && commaNumbers)) {
                best = candidate;
                bestScore = score;
            }
        }
        return best;
    }

    private static List<String> rowsWithoutQuotedText(String head, boolean cut) {
        List<String> rows = new ArrayList<>();
        StringBuilder row = new StringBuilder();
        boolean quoted = false;
        char previous = '\n';
        for (int i = 0; i < head.length() && rows.size() < ROWS; i++) {
            char c = head.charAt(i);
            if (c == '"' && (quoted || (CANDIDATES + "\n\r\"").indexOf(previous) >= 0)) {
                quoted = !quoted;
                row.append(c);
            } else if (!quoted && (c == '\n' || c == '\r')) {
                rows.add(row.toString());
                row.setLength(0);
            } else if (!quoted) {
                row.append(c);
            }
            previous = c == ' ' ? previous : c;
        }
        if (!cut || rows.isEmpty()) {
            rows.add(row.toString());
        }
        rows.removeIf(String::isBlank);
        return rows;
    }
}
