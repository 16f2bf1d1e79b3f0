package org.chartwright.data.clean.internal.mending;

import java.time.Month;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.function.Consumer;
import org.chartwright.data.Column;
import org.chartwright.data.calendar.Cycles;
import org.chartwright.data.clean.internal.cells.Cell;
import org.chartwright.data.clean.internal.columns.TextColumn;
import org.chartwright.data.model.CleaningStep;
import org.chartwright.data.words.Lexicon;

/**
 * Months that run from April to March, or weekdays from Sunday, keep that order, unless the table has dates of its own.
 */
final class FileOrder implements Rule {
    private static final int FEWEST = 5;

    @Override
    public CleaningStep step() {
        return CleaningStep.FILE_ORDER;
    }

    @Override
    public void look(Draft draft, Consumer<Mend> found) {
        for (TextColumn column : draft.texts.values()) {
            List<String> names = column.cells.stream()
                    .filter(cell -> column.cells.size() <= Month.values().length + 1 && !Totals.isLabel(cell.text()))
                    .sorted(Comparator.comparingLong(Cell::line))
                    .map(Cell::text)
                    .toList();
            if (column.content == TextColumn.Content.WORDS
                    && names.size() >= FEWEST
                    && Cycles.startsLate(names)
                    && !isDated(draft)) {
                found.accept(new Mend(
                        column.name + ": its values keep the file's order, from " + names.get(0) + " to "
                                + names.get(names.size() - 1) + ". " + step().advice(),
                        () -> draft.loading.orders.put(column.name, names)));
            }
        }
    }

    private static boolean isDated(Draft draft) {
        return draft.columns.stream()
                .anyMatch(column -> column.is(Column.Kind.TIME)
                        || column.is(Column.Kind.NUMBER)
                                && TimeParts.meaning(column.name()).equals(Optional.of(Lexicon.YEAR)));
    }
}
