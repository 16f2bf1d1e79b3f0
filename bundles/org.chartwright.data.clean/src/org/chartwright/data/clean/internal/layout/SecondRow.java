package org.chartwright.data.clean.internal.layout;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.Set;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import org.chartwright.data.clean.internal.cells.Cells;

/** What the row under a header is. It is data unless something speaks for more: "DNF" over numbers does not. */
enum SecondRow {
    DATA,
    /** Units, or the names inside the groups that the header spans. */
    DETAIL,
    /** A survey tool's kinds of answer, such as "Response" under each question. */
    ANSWERS,
    /** The true header, under one more line of notes. */
    HEADER;

    private static final Pattern UNIT = Pattern.compile(
            "\\(.+\\)|\\[.+\\]|%|\\p{Sc}|°[CF]?|[kmcµ]?(g|m|l|s|W|Wh)[23²³]?(/([hsd]|min))?|min|USD|EUR|GBP|CHF|JPY|pcs|units?|count|[Dd]eg(rees)? ?[CF]?|[hk]?Pa|[km]?[VA]|[Vv]olts?|pp[mb]|[mµu]?g/(m[3³]|[lL])|m?bar|psi|rpm|k?Hz|W/m\\^?[2²]|mph|knots|ft|lbs?|°");

    /** So many different words, each over a column of numbers, are no accident. */
    private static final int MANY_WORDS = 3;

    /** What follows the row at {@code top}. */
    static SecondRow of(List<Line> head, int top) {
        if (head.size() - top < 3) {
            return DATA;
        }
        Line upper = head.get(top);
        Line line = head.get(top + 1);
        List<Line> below = head.subList(top + 2, head.size());
        int[] typed = typedColumns(below);
        List<String> overValues = Arrays.stream(typed)
                .mapToObj(line::cell)
                .filter(cell -> !cell.isEmpty())
                .toList();
        if (overValues.stream().anyMatch(Cells::isValue)) {
            return DATA;
        }
        long units = overValues.stream().filter(UNIT.asMatchPredicate()).count();
        if (units > 0
                && overValues.stream()
                                        .filter(UNIT.asMatchPredicate()
                                                .or(Cells::isBlankWord)
                                                .negate())
                                        .count()
                                * 2
                        < units) {
            return DETAIL;
        }
        if (overValues.size() * 2 < line.filled() && isOfASurvey(upper, line, below, typed)) {
            return ANSWERS;
        }
        // Codes for the columns, and under them what those mean.
        if (!overValues.isEmpty()
                && overValues.size() == typed.length
                && overValues.stream().allMatch(cell -> cell.split(" ").length >= MANY_WORDS)
                && Arrays.stream(typed).allMatch(i -> upper.cell(i).matches("\\w*\\d\\w*"))
                && !recurs(line, below)) {
            return DETAIL;
        }
        if (overValues.stream().anyMatch(Cells::isMissingWord)
                || line.hasValues() && overValues.isEmpty()
                || recurs(line, below)) {
            return DATA;
        }
        boolean cornered = line.cell(0).isEmpty()
                && below.stream().noneMatch(row -> row.cell(0).isEmpty());
        boolean grouped = IntStream.range(1, line.extent())
                .anyMatch(i -> !line.cell(i).isEmpty()
                        && (upper.cell(i).isEmpty() || upper.cell(i).equals(upper.cell(i - 1))));
        boolean repeats =
                line.cells().stream().filter(cell -> !cell.isEmpty()).distinct().count() < line.filled();
        if (overValues.isEmpty() || overValues.size() * 2 < typed.length) {
            return cornered && typed.length > 0 && (repeats || grouped) ? ANSWERS : DATA;
        }
        if (top > 0 && !grouped && !repeats && line.filled() >= upper.extent() && overValues.size() > 1) {
            return HEADER;
        }
        return grouped && overValues.size() > 1 || cornered || !repeats && overValues.size() >= MANY_WORDS
                ? DETAIL
                : DATA;
    }

    /**
     * The row lacks the times that every answer has. It repeats a word that no answer has, or lists the options of a
     * question that spans several columns.
     */
    private static boolean isOfASurvey(Line upper, Line line, List<Line> below, int[] typed) {
        List<String> single = IntStream.range(0, line.extent())
                .filter(i -> !line.cell(i).isEmpty()
                        && !upper.cell(i).isEmpty()
                        && (i + 1 >= line.extent() || !upper.cell(i + 1).isEmpty()))
                .filter(i -> below.stream().noneMatch(row -> row.cell(i).equals(line.cell(i))))
                .mapToObj(line::cell)
                .toList();
        boolean spanned = IntStream.range(1, line.extent())
                .anyMatch(i -> upper.cell(i).isEmpty() && !line.cell(i).isEmpty());
        return !line.hasValues()
                && line.cell(0).isEmpty()
                && typed.length > 0
                && typed[0] == 0
                && below.stream().noneMatch(row -> row.cell(0).isEmpty())
                && (Set.copyOf(single).size() < single.size() || spanned);
    }

    /** Whether a cell stands again further down its column, as data does. */
    private static boolean recurs(Line line, List<Line> below) {
        return below.stream()
                .filter(row -> !row.cells().equals(line.cells()))
                .anyMatch(row -> IntStream.range(0, line.extent())
                        .anyMatch(i -> !line.cell(i).isEmpty() && line.cell(i).equals(row.cell(i))));
    }

    /** The columns that mostly hold numbers or dates. */
    static int[] typedColumns(List<Line> rows) {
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

    /** Whether a word also stands under a question of one column, and so only says that an answer goes there. */
    private static boolean isAloneSomewhere(Line upper, Line lower, String word) {
        return IntStream.range(0, lower.extent())
                .anyMatch(i -> lower.cell(i).equals(word)
                        && !upper.cell(i).isEmpty()
                        && !upper.cell(i + 1).isEmpty());
    }

    /** The names of a header of two rows. */
    List<String> join(Line upper, Line lower) {
        List<String> names = new ArrayList<>();
        boolean units = upper.filled() >= lower.extent()
                && Set.copyOf(upper.cells()).size() == upper.cells().size();
        String group = "";
        for (int i = 0; i < Math.max(upper.cells().size(), lower.cells().size()); i++) {
            boolean alone = !upper.cell(i).isEmpty()
                    && (!upper.cell(i + 1).isEmpty() || lower.cell(i + 1).isEmpty());
            String part = Cells.isBlankWord(lower.cell(i))
                            || this == ANSWERS
                                    && (alone
                                            || !upper.cell(i).isEmpty()
                                                    && Collections.frequency(lower.cells(), lower.cell(i)) > 1
                                                    && isAloneSomewhere(upper, lower, lower.cell(i)))
                    ? ""
                    : lower.cell(i);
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
}
