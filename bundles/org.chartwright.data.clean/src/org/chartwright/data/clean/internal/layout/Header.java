package org.chartwright.data.clean.internal.layout;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.OptionalLong;
import java.util.Set;
import java.util.function.BiConsumer;
import java.util.function.Predicate;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.chartwright.core.DataException;
import org.chartwright.data.Formats;
import org.chartwright.data.clean.internal.cells.Cells;
import org.chartwright.data.clean.internal.columns.DateSurvey;
import org.chartwright.data.model.CleaningStep;
import org.chartwright.data.words.Lexicon;

/**
 * Where a table starts, and what its columns are called.
 *
 * @param titles how many rows come before the header
 * @param firstData the index of the first row of data
 */
public record Header(List<String> names, int titles, int firstData, List<CleaningStep.Taken> steps) {
    /** How many rows the search looks at. */
    public static final int HEAD = 200;

    private static final int FEWEST_ABOUT = 3;

    public static Header find(List<Line> head, OptionalLong chosen, Predicate<CleaningStep> allowed) {
        if (chosen.isPresent()) {
            return on(head, chosen.getAsLong());
        }
        int top = allowed.test(CleaningStep.TITLES) ? Math.max(skipTitles(head), underNotes(head)) : 0;
        boolean joins = allowed.test(CleaningStep.SECOND_HEADER);
        while (top > 0 && top < head.size() - 1 && SecondRow.of(head, top) == SecondRow.HEADER) {
            top++;
        }
        int about = joins ? metadata(head.subList(top + 1, head.size())) : 0;
        SecondRow second = joins && about == 0 ? SecondRow.of(head, top) : SecondRow.DATA;
        Line first = head.get(top);
        List<Line> below = head.subList(top + 1, head.size());
        List<CleaningStep.Taken> steps = new ArrayList<>();
        BiConsumer<CleaningStep, String> took = (step, note) -> steps.add(new CleaningStep.Taken(step, note));
        List<String> names = first.cells();
        int firstData = top + 1;
        if (about > 0) {
            firstData += about;
            names = Stream.concat(
                            Stream.of(
                                    DateSurvey.namesTime(first.cell(0)) || Lexicon.YEAR.in(first.cell(0))
                                            ? first.cell(0)
                                            : "Period"),
                            names.stream().skip(1))
                    .toList();
            took.accept(
                    CleaningStep.SECOND_HEADER,
                    "Skipped " + Formats.count(about, "line") + " under the header that describe its series, such as "
                            + Cells.quote(below.get(0).cell(0)) + " on line "
                            + below.get(0).number() + ". " + CleaningStep.SECOND_HEADER.advice());
        } else if (second != SecondRow.DATA) {
            names = second.join(first, below.get(0));
            firstData++;
        } else if (joins && top > 0 && !first.afterGap() && spans(head.get(top - 1), first)) {
            // Over a row of data, it is no group header but one that leaves some columns unnamed.
            boolean data = isData(first, below);
            names = data ? head.get(top - 1).cells() : SecondRow.DETAIL.join(head.get(top - 1), first);
            firstData = data ? top : top + 1;
            top--;
        } else if (allowed.test(CleaningStep.NO_HEADER) && isData(first, below)) {
            names = List.of();
            firstData = top;
            took.accept(
                    CleaningStep.NO_HEADER,
                    "Line " + first.number()
                            + " looks like data, so the columns are numbered. If it is the header, use --header "
                            + first.number() + ".");
        } else if (allowed.test(CleaningStep.NO_HEADER)
                && below.size() > 1
                && below.stream()
                        .allMatch(line -> line.extent() == first.cells().size() + 1)) {
            // R writes row names without a header cell.
            names = Stream.concat(Stream.of(""), names.stream()).toList();
            took.accept(
                    CleaningStep.NO_HEADER,
                    "Every row has one cell more than the header, so the first was taken for a row name.");
        }
        if (firstData - top == 2) {
            took.accept(
                    CleaningStep.SECOND_HEADER,
                    "Lines " + head.get(top).number() + " and "
                            + head.get(top + 1).number() + " were joined into one header. Use --header to choose one.");
        }
        // Data loggers add a third line, which says how each value was taken.
        if (second == SecondRow.DETAIL
                && below.size() > 2
                && below.get(1).cell(0).isEmpty()
                && !below.get(1).hasValues()
                && below.stream().skip(2).allMatch(line -> Cells.isValue(line.cell(0)))) {
            firstData++;
            took.accept(
                    CleaningStep.SECOND_HEADER,
                    "Skipped line " + below.get(1).number() + ", which has only words under the header, such as "
                            + Cells.quote(below.get(1).firstFilled()) + ".");
        }
        if (top > 0) {
            steps.add(
                    0,
                    new CleaningStep.Taken(
                            CleaningStep.TITLES,
                            "Skipped " + Formats.count(top, "line") + " above the table, such as "
                                    + Cells.quote(head.get(0).firstFilled()) + " on line "
                                    + head.get(0).number() + ". Use --header to choose the header line."));
        }
        return new Header(names, top, firstData, steps);
    }

    /** The header on a line that the user names, or none for 0. */
    private static Header on(List<Line> head, long number) {
        if (number == 0) {
            return new Header(List.of(), 0, 0, List.of());
        }
        int at = IntStream.range(0, head.size())
                .filter(i -> head.get(i).number() == number)
                .findFirst()
                .orElseThrow(() -> new DataException("Line " + number + " is empty or not among the first " + HEAD
                        + " rows, so it cannot be the header."));
        return new Header(head.get(at).cells(), at, at + 1, List.of());
    }

    /**
     * How many lines of names without numbers, such as "Release date", stand between the header and a series' first
     * period.
     */
    private static int metadata(List<Line> below) {
        int count = (int) below.stream()
                .takeWhile(line -> !line.cell(0).isEmpty()
                        && !Cells.isValue(line.cell(0))
                        && line.cells().stream().noneMatch(Cells::isNumber))
                .count();
        List<Line> rest = below.subList(count, below.size());
        return count >= FEWEST_ABOUT && rest.size() > count && rest.stream().allMatch(line -> isTime(line.cell(0)))
                ? count
                : 0;
    }

    /** How many cells a row of the table fills. */
    private static int usualFill(List<Line> head) {
        int[] fills = head.stream().mapToInt(Line::filled).sorted().toArray();
        return fills[fills.length > 8 ? fills.length * 3 / 4 : fills.length - 1];
    }

    /** The full row of different words that parts several ragged lines from the first values; 0 if there is none. */
    private static int underNotes(List<Line> head) {
        int usual = usualFill(head);
        int at = (int) head.stream().takeWhile(line -> line.filled() < usual).count();
        if (at < 2 || at >= head.size() - 1) {
            return 0;
        }
        Line line = head.get(at);
        return !line.hasValues()
                        && head.get(at + 1).hasValues()
                        && !head.get(at - 1).cell(0).isEmpty()
                        && !head.get(at - 1).hasValues()
                        && !head.get(at - 1).afterGap()
                        && Collections.disjoint(
                                line.cells().subList(0, line.extent()),
                                head.get(at - 1).cells())
                        && Set.copyOf(line.cells().subList(0, line.extent())).size() == line.extent()
                ? at
                : 0;
    }

    private static int skipTitles(List<Line> head) {
        int usual = usualFill(head);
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

    /** A merged cell leaves its text in its first column only. */
    private static boolean spans(Line upper, Line lower) {
        boolean needsMore = lower.filled() < lower.extent()
                || Set.copyOf(lower.cells().subList(0, lower.extent())).size() < lower.extent();
        return upper.extent() > 1
                && upper.extent() <= lower.extent()
                && (needsMore || upper.filled() > 1 && upper.cell(0).isEmpty());
    }

    private static boolean isData(Line line, List<Line> below) {
        if (below.isEmpty()) {
            return line.cells().stream().allMatch(Cells::isValue);
        }
        int[] typed = SecondRow.typedColumns(below);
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
