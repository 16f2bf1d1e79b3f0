package org.chartwright.data.clean.internal.layout;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.chartwright.data.Formats;
import org.chartwright.data.clean.internal.cells.Cells;
import org.chartwright.data.clean.internal.cells.Tally;
import org.chartwright.data.model.CleaningStep;

/**
 * The reports of accounting programs put each account's name on a line of its own, above its rows. It becomes a field
 * of those.
 */
public final class Sections {
    private static final int NARROWEST = 2;

    /** Where a row's heading goes: into an empty first column, or into a new last one. */
    private final int column;

    private final Tally headings = new Tally();
    private String current = "";

    private Sections(int column) {
        this.column = column;
    }

    /**
     * Nothing unless lines with only a first cell stand over full rows, and a total repeats one of them or the rows'
     * own first cells are of another kind.
     *
     * @param rows the first ones under the header
     */
    public static Optional<Sections> of(List<String> names, List<Line> rows) {
        List<String> found = IntStream.range(0, rows.size() - 1)
                .filter(i -> isHeading(rows.get(i)) && rows.get(i + 1).hasValues())
                .mapToObj(i -> rows.get(i).cell(0))
                .toList();
        List<Line> data = rows.stream()
                .filter(line -> line.filled() > 1 && !line.cell(0).matches("(?i)(sub|grand )?total\\b.*"))
                .toList();
        if (names.size() < NARROWEST || found.isEmpty() || data.size() <= found.size() || !isHeading(rows.get(0))) {
            return Optional.empty();
        }
        boolean bare = data.stream().allMatch(line -> line.cell(0).isEmpty());
        boolean totalled = rows.stream().anyMatch(line -> found.stream().anyMatch(name -> isTotalOf(name, line)));
        return Optional.of(new Sections(bare ? 0 : names.size()))
                .filter(any -> bare || totalled || data.stream().allMatch(line -> Cells.isValue(line.cell(0))));
    }

    private static boolean isHeading(Line line) {
        return line.filled() == 1 && !line.cell(0).isEmpty() && !Cells.isValue(line.cell(0));
    }

    private static boolean isTotalOf(String heading, Line line) {
        return Stream.of("Total " + heading, "Total for " + heading, heading + " Total")
                .anyMatch(line.cell(0)::equalsIgnoreCase);
    }

    /** The header, with a name for the headings. */
    public List<String> names(List<String> names) {
        List<String> all = new ArrayList<>(names);
        if (column == names.size()) {
            all.add("Section");
        } else if (all.get(0).isEmpty()) {
            all.set(0, "Section");
        }
        return all;
    }

    /** A row with its heading; nothing for a heading itself. */
    public Optional<Line> placed(Line line) {
        if (isHeading(line)) {
            current = line.cell(0);
            headings.add(line.number(), current, 1);
            return Optional.empty();
        }
        List<String> cells = new ArrayList<>(line.cells());
        if (column > 0 && line.extent() <= column) {
            cells = new ArrayList<>(
                    IntStream.range(0, column).mapToObj(line::cell).toList());
            cells.add(current);
        } else if (line.cell(0).isEmpty() && column == 0) {
            cells.set(0, current);
        }
        current = isTotalOf(current, line) ? "" : current;
        return Optional.of(new Line(line.number(), cells, line.afterGap(), line.typed()));
    }

    public String note() {
        return Formats.count(headings.count(), "heading") + " between the rows, such as " + headings.example("line")
                + ", became a field of the rows below. " + CleaningStep.SECTIONS.advice();
    }
}
