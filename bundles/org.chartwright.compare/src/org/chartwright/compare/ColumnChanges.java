package org.chartwright.compare;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.chartwright.data.Column;
import org.chartwright.data.Field;
import org.chartwright.data.Notation;
import org.chartwright.data.model.DataModel;

/** The columns that came, went, or hold another type or unit. */
final class ColumnChanges {
    /** What breaks a report matters more than any number in it, and a new column less. */
    private static final double BREAKS = 1;

    private static final double ADDS = 0.45;

    private ColumnChanges() {}

    static List<Change> of(Sides sides) {
        DataModel.Member before = sides.versions().before();
        DataModel.Member after = sides.versions().after();
        List<Column> added = after.columns().stream()
                .filter(column -> !Sides.has(before, column.name()))
                .toList();
        List<Change> changes = new ArrayList<>();
        for (Column old : before.columns()) {
            Optional<Column> now = after.columns().stream()
                    .filter(column -> column.name().equals(old.name()))
                    .findFirst();
            if (now.isEmpty()) {
                changes.add(Change.certain(
                        Change.Kind.COLUMN_REMOVED,
                        old.name(),
                        "The column " + old.name() + " is gone."
                                + added.stream()
                                        .filter(column -> areAlike(
                                                sides.table().field(old.name()),
                                                sides.table().field(column.name())))
                                        .findFirst()
                                        .map(column -> " It may now be called " + column.name() + ".")
                                        .orElse(""),
                        BREAKS));
            } else if (!held(old).equals(held(now.get()))) {
                changes.add(Change.certain(
                        Change.Kind.TYPE,
                        old.name(),
                        old.name() + " held " + held(old) + ", and now holds " + held(now.get()) + ".",
                        BREAKS));
            }
        }
        added.forEach(column -> changes.add(Change.certain(
                Change.Kind.COLUMN_ADDED, column.name(), "The column " + column.name() + " is new.", ADDS)));
        return changes;
    }

    private static String held(Column column) {
        return switch (column.kind()) {
            case TEXT -> "text";
            case TIME -> column.notation() == Notation.TIME_OF_DAY ? "times of day" : "dates";
            case NUMBER ->
                column.notation() == Notation.DURATION
                        ? "durations"
                        : "numbers" + (column.unit().isEmpty() ? "" : " in " + column.unit());
        };
    }

    /** Whether two columns have the same categories, or numbers whose middle halves overlap. */
    private static boolean areAlike(Field gone, Field added) {
        if (gone.kind() != added.kind()) {
            return false;
        }
        return gone.kind() == Column.Kind.TEXT
                ? !gone.levels().isEmpty()
                        && 2
                                        * gone.levels().stream()
                                                .filter(added.levels()::contains)
                                                .count()
                                > gone.levels().size()
                : gone.quantile(0.25) <= added.quantile(0.5) && added.quantile(0.5) <= gone.quantile(0.75);
    }
}
