package org.chartwright.data.clean.internal;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.OptionalLong;
import java.util.Set;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.chartwright.core.DataException;
import org.chartwright.data.Formats;

/**
 * Where a table starts, and what its columns are called.
 *
 * @param titles how many rows come before the header
 * @param firstData the index of the first row of data
 */
record Header(List<String> names, int titles, int firstData, List<String> notes) {
    /** How many rows the search looks at. */
    static final int HEAD = 200;

    private static final Pattern UNIT = Pattern.compile(
            "\\(.+\\)|\\[.+\\]|%|\\p{Sc}|°[CF]?|[kmcµ]?(g|m|l|s|W|Wh)([23²³]|/[hs])?|USD|EUR|GBP|CHF|JPY|pcs|units?|count");

    static Header find(List<Line> head, OptionalLong chosen) {
        if (chosen.isPresent()) {
            if (chosen.getAsLong() == 0) {
                return new Header(List.of(), 0, 0, List.of());
            }
            int at = IntStream.range(0, head.size())
                    .filter(i -> head.get(i).number() == chosen.getAsLong())
                    .findFirst()
                    .orElseThrow(() -> new DataException("Line " + chosen.getAsLong()
                            + " is empty or not among the first " + HEAD + " rows, so it cannot be the header."));
            return new Header(head.get(at).cells(), at, at + 1, List.of());
        }
        int top = skipTitles(head);
        Line first = head.get(top);
        List<Line> below = head.subList(top + 1, head.size());
        List<String> notes = new ArrayList<>();
        List<String> names = first.cells();
        int firstData = top + 1;
        if (below.size() > 1 && continuesHeader(below.get(0), below.subList(1, below.size()))) {
            names = merge(first, below.get(0));
            firstData++;
        } else if (top > 0 && !first.afterGap() && spans(head.get(top - 1), first)) {
            names = merge(head.get(--top), first);
        } else if (isData(first, below)) {
            names = List.of();
            firstData = top;
            notes.add("Line " + first.number()
                    + " looks like data, so the columns are numbered. If it is the header, use --header "
                    + first.number() + ".");
        } else if (below.size() > 1
                && below.stream()
                        .allMatch(line -> line.extent() == first.cells().size() + 1)) {
            // R writes row names without a header cell.
            names = Stream.concat(Stream.of(""), names.stream()).toList();
            notes.add("Every row has one cell more than the header, so the first was taken for a row name.");
        }
        if (firstData - top == 2) {
            notes.add("Lines " + head.get(top).number() + " and "
                    + head.get(top + 1).number() + " were joined into one header. Use --header to choose one.");
        }
        if (top > 0) {
            notes.add(
                    0,
                    "Skipped " + Formats.count(top, "line") + " above the table, such as "
                            + Cells.quote(head.get(0).firstFilled()) + " on line "
                            + head.get(0).number() + ". Use --header to choose the header line.");
        }
        return new Header(names, top, firstData, notes);
    }

    private static int skipTitles(List<Line> head) {
        int[] fills = head.stream().mapToInt(Line::filled).sorted().toArray();
        int usual = fills[fills.length > 8 ? fills.length * 3 / 4 : fills.length - 1];
        for (int i = 0; i < head.size() - 1; i++) {
            Line line = head.get(i);
            Line next = head.get(i + 1);
            boolean comment = line.cell(0).matches("(#|//).*[\\p{L}\\d].*")
                    && (line.filled() < usual
                            || line.cell(0).matches("(#|//) .*")
                                    && next.filled() >= usual
                                    && !next.hasValues()
                                    && i + 2 < head.size()
                                    && head.get(i + 2).hasValues());
            boolean lacksOnlyCorner = line.cell(0).isEmpty()
                    && line.filled() == usual - 1
                    && line.extent() == next.extent()
                    && next.hasValues();
            boolean narrow = line.filled() * 2 <= usual && !lacksOnlyCorner;
            if (!comment && !narrow && !inPreamble(head, i, usual)) {
                return i;
            }
        }
        return head.size() > 1
                        && head.get(head.size() - 1).filled() >= usual
                        && !head.get(head.size() - 1).hasValues()
                ? head.size() - 1
                : 0;
    }

    /** Whether the row is in a short block, such as "Exported:, 1 May", that a wider or parted header follows. */
    private static boolean inPreamble(List<Line> head, int row, int usual) {
        for (int i = row + 1; i < Math.min(head.size() - 1, row + 8); i++) {
            Line line = head.get(i);
            boolean header = line.filled() >= usual
                    && !line.hasValues()
                    && line.cells().stream().noneMatch(Cells::isMissingWord)
                    && head.get(i + 1).hasValues();
            boolean narrower = head.subList(row, i).stream()
                    .allMatch(above ->
                            above.extent() < line.extent() && !above.cell(0).isEmpty());
            boolean labelled = head.subList(row, i).stream()
                    .allMatch(above -> above.firstFilled().contains(":") || above.filled() == 1 && usual > 1);
            if (header
                    && !line.cells().equals(head.get(row).cells())
                    && (narrower
                                    && (line.afterGap()
                                            || i == row + 1
                                                    && Set.copyOf(line.cells()).size()
                                                            == line.cells().size())
                            || labelled
                            || usual == 1 && i == row + 1)) {
                return true;
            }
        }
        return false;
    }

    /** The columns that mostly hold numbers or dates. */
    private static int[] typedColumns(List<Line> rows) {
        List<Line> some = rows.subList(0, Math.min(rows.size(), 12));
        return IntStream.range(0, some.stream().mapToInt(Line::extent).max().orElse(0))
                .filter(column -> {
                    List<String> cells = some.stream()
                            .map(line -> line.cell(column))
                            .filter(cell -> !cell.isEmpty() && !Cells.isMissingWord(cell))
                            .toList();
                    return !cells.isEmpty()
                            && cells.stream().filter(Cells::isValue).count() * 4 >= cells.size() * 3L;
                })
                .toArray();
    }

    /** A second header row, or a row of units, has words above numbers. */
    private static boolean continuesHeader(Line line, List<Line> below) {
        int[] typed = typedColumns(below);
        List<String> cells = Arrays.stream(typed)
                .mapToObj(line::cell)
                .filter(cell -> !cell.isEmpty())
                .toList();
        boolean words = cells.stream().noneMatch(cell -> Cells.isValue(cell) || Cells.isMissingWord(cell));
        boolean units = cells.stream().anyMatch(UNIT.asMatchPredicate())
                && cells.stream().allMatch(UNIT.asMatchPredicate().or(Cells::isBlankWord))
                && cells.stream().noneMatch(Cells::isValue);
        return units
                || words
                        && !cells.isEmpty()
                        && cells.size() * 2 >= typed.length
                        && (cells.size() > 1
                                || line.filled() == 1 && line.cell(0).isEmpty());
    }

    /** A merged cell leaves its text in its first column only. */
    private static boolean spans(Line upper, Line lower) {
        boolean needsMore = lower.filled() < lower.extent()
                || Set.copyOf(lower.cells().subList(0, lower.extent())).size() < lower.extent();
        return upper.extent() > 1
                && upper.extent() <= lower.extent()
                && (needsMore || upper.filled() > 1 && upper.cell(0).isEmpty());
    }

    private static List<String> merge(Line upper, Line lower) {
        List<String> names = new ArrayList<>();
        boolean units = upper.filled() >= lower.extent()
                && Set.copyOf(upper.cells()).size() == upper.cells().size();
        String group = "";
        for (int i = 0; i < Math.max(upper.cells().size(), lower.cells().size()); i++) {
            String part = Cells.isBlankWord(lower.cell(i)) ? "" : lower.cell(i);
            group = upper.cell(i).isEmpty() && !part.isEmpty() ? group : upper.cell(i);
            names.add(
                    part.equals(group)
                            ? part
                            : (group + " " + (units && part.matches("[^(\\[].{0,13}") ? "(" + part + ")" : part))
                                    .strip());
            group = part.isEmpty() ? "" : group;
        }
        return names;
    }

    private static boolean isData(Line line, List<Line> below) {
        if (below.isEmpty()) {
            return line.cells().stream().allMatch(Cells::isValue);
        }
        int[] typed = typedColumns(below);
        long recurring = IntStream.range(0, line.extent())
                .filter(column -> !Cells.isValue(line.cell(column))
                        && !line.cell(column).isEmpty()
                        && below.stream()
                                .anyMatch(other -> !other.cells().equals(line.cells())
                                        && other.cell(column).equals(line.cell(column))))
                .count();
        if (typed.length == 0) {
            return recurring * 2 > line.extent();
        }
        int[] filled = Arrays.stream(typed)
                .filter(column -> !line.cell(column).isEmpty()
                        && !Cells.isBlankWord(line.cell(column))
                        && !line.cell(column).equals("NA"))
                .toArray();
        if (filled.length == 0) {
            return recurring > 0;
        }
        if (!Arrays.stream(filled).allMatch(column -> Cells.isValue(line.cell(column)))) {
            return false;
        }
        // Years, dates or 1, 2, 3 across the top are names, unless the rows below look the same.
        boolean timesOverNumbers = Arrays.stream(filled).allMatch(column -> isTime(line.cell(column)))
                && Arrays.stream(filled)
                        .anyMatch(column -> below.stream()
                                .limit(12)
                                .anyMatch(other -> Cells.isNumber(other.cell(column)) && !isTime(other.cell(column))));
        boolean counting = filled.length > 2
                && line.cell(filled[0]).matches("[01]")
                && IntStream.range(0, filled.length)
                        .allMatch(i -> line.cell(filled[i])
                                .equals(String.valueOf(Integer.parseInt(line.cell(filled[0])) + i)));
        return recurring > 0 || !timesOverNumbers && !counting;
    }

    private static boolean isTime(String cell) {
        return cell.matches("(1[89]|20)\\d\\d") || !Cells.isNumber(cell) && Cells.isValue(cell);
    }
}
