package org.chartwright.data.clean.internal.mending;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.function.Consumer;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.chartwright.data.FieldType;
import org.chartwright.data.Formats;
import org.chartwright.data.clean.internal.cells.Cell;
import org.chartwright.data.clean.internal.cells.Cells;
import org.chartwright.data.clean.internal.cells.NumberReader;
import org.chartwright.data.clean.internal.cells.Tally;
import org.chartwright.data.clean.internal.columns.TextColumn;
import org.chartwright.data.model.CleaningStep;

/**
 * A value that is too small or too large to be given, among plain numbers. One under a bound counts as half of it, and
 * one over it as the bound.
 */
final class Bounds implements Rule {
    private static final Pattern OPEN = Pattern.compile("([<≤>≥])=? ?(.+)|(\\d[\\d.,]*)([+-])");
    /** With no more numbers than these, "5+" is the last of some bands. */
    private static final int FEW = 12;

    @Override
    public CleaningStep step() {
        return CleaningStep.BOUNDS;
    }

    @Override
    public void look(Draft draft, Consumer<Mend> found) {
        for (TextColumn column : List.copyOf(draft.texts.values())) {
            if (column.numbers.read() == 0
                    || draft.loading
                            .source
                            .override(column.name)
                            .type()
                            .filter(type -> type != FieldType.QUANTITATIVE)
                            .isPresent()) {
                continue;
            }
            // A minus at the end is a sign, unless just one number has it, and is grouped where no plain one is.
            boolean signs = column.cells.stream()
                                    .filter(cell -> cell.text().endsWith("-") && Cells.isNumber(cell.text()))
                                    .count()
                            != 1
                    || column.cells.stream().anyMatch(cell -> cell.text().matches("[\\d.,]*[.,]\\d+|\\d+-"));
            Map<String, String> numbers = new HashMap<>();
            Tally open = new Tally();
            column.cells.stream()
                    .filter(cell -> !signs || !cell.text().endsWith("-"))
                    .forEach(cell -> number(cell.text(), draft).ifPresent(number -> {
                        numbers.put(cell.raw(), number);
                        open.add(cell);
                    }));
            if (!numbers.isEmpty() && areAmongNumbers(column, numbers.keySet(), draft)) {
                found.accept(new Mend(
                        column.name + ": " + Formats.count(open.count(), "cell") + " such as "
                                + open.example(draft.staged().lineWord())
                                + " give only a bound. One under its bound counts as half of that, and one over it as the bound. "
                                + step().advice(),
                        () -> draft.rewrite(column, numbers)));
            }
        }
    }

    private static Optional<String> number(String cell, Draft draft) {
        Matcher open = OPEN.matcher(cell);
        if (!open.matches()) {
            return Optional.empty();
        }
        boolean under = Objects.toString(open.group(1), open.group(4)).matches("[<≤-]");
        NumberReader.Mark first = draft.loading
                .choices
                .decimal()
                .orElse(draft.staged().continental() ? NumberReader.Mark.COMMA : NumberReader.Mark.POINT);
        return Stream.concat(Stream.of(first), Stream.of(NumberReader.Mark.values()))
                .flatMap(mark -> NumberReader.read(Objects.toString(open.group(2), open.group(3)), mark).stream())
                .findFirst()
                .filter(bound -> bound.value() > 0)
                .map(bound -> Formats.plain(under ? bound.value() / 2 : bound.value()) + bound.unit());
    }

    private static boolean areAmongNumbers(TextColumn column, Set<String> open, Draft draft) {
        List<Cell> rest = column.cells.stream()
                .filter(cell -> !open.contains(cell.raw())
                        && !draft.loading.choices.isMissing(cell.text())
                        && !Totals.isLabel(cell.text()))
                .toList();
        List<Cell> plain =
                rest.stream().filter(cell -> Cells.isNumber(cell.text())).toList();
        return plain.size() >= 0.9 * rest.size()
                && plain.size() > open.size()
                && (plain.size() > FEW
                        || column.isOverridden()
                        || plain.stream().anyMatch(cell -> cell.text().matches(".*\\d[.,]\\d.*")));
    }
}
