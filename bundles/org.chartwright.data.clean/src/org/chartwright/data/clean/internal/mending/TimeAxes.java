package org.chartwright.data.clean.internal.mending;

import java.util.List;
import java.util.function.Consumer;
import org.chartwright.data.Column;
import org.chartwright.data.Formats;
import org.chartwright.data.Importers;
import org.chartwright.data.Notation;
import org.chartwright.data.clean.internal.columns.Converted;
import org.chartwright.data.model.CleaningStep;

/** Makes one axis of a time that is spread over several columns. Those stay as they are. */
final class TimeAxes implements Rule {
    @Override
    public CleaningStep step() {
        return CleaningStep.TIME_PARTS;
    }

    @Override
    public void look(Draft draft, Consumer<Mend> found) {
        TimeParts parts = new TimeParts(draft);
        for (Converted column : List.copyOf(draft.columns)) {
            parts.from(column).ifPresent(axis -> {
                List<String> names =
                        axis.parts().stream().map(Column.Part::column).toList();
                String name = String.join("-", names);
                if (draft.columns.size() < Importers.MAX_COLUMNS
                        && draft.columns.stream()
                                .noneMatch(other -> other.name().equals(name))) {
                    found.accept(new Mend(
                            Formats.list(names) + " were put together as one time, in the added field \"" + name
                                    + "\".",
                            () -> draft.columns.add(draft.times(
                                    new Column(name, Column.Kind.TIME, "", Notation.PLAIN, axis.parts()),
                                    axis.sql()))));
                }
            });
        }
    }
}
