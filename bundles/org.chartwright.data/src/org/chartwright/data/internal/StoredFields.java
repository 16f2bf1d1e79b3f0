package org.chartwright.data.internal;

import java.time.ZoneId;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import org.chartwright.data.Column;
import org.chartwright.data.Expr;
import org.chartwright.data.Field;
import org.chartwright.data.FieldOverride;
import org.chartwright.data.FieldType;
import org.chartwright.data.Formats;
import org.chartwright.data.Notation;
import org.chartwright.data.Source;
import org.chartwright.data.TimeUnit;
import org.chartwright.data.calendar.BusinessCalendar;
import org.chartwright.data.calendar.ZoneShift;
import org.chartwright.data.model.DataModel;

/** Gives the columns of a store their types: those that the source states, or else inferred ones. */
final class StoredFields {
    private StoredFields() {}

    static List<TypedField> of(Profile profile, Source source) {
        List<Column> columns = profile.store().columns();
        List<TypedField> fields = new ArrayList<>();
        Optional<ZoneId> zone = BusinessCalendar.of(source).zone();
        for (Column column : columns) {
            FieldOverride said = source.override(column.name());
            Stats plain = profile.census().of(Profile.value(column, said.gloss()));
            Expr stored = new Expr.Ref(column.name());
            Expr read = zone.filter(any -> hasClock(column, plain))
                    .map(to -> ZoneShift.of(stored, to, plain.min(), plain.max()))
                    .orElse(stored);
            Stats stats = read == stored
                    ? plain
                    : profile.census()
                            .of(new Profile.Value(Glossing.present(read, column.kind(), said.gloss()), false));
            List<String> declared = profile.store().order(column.name()).stream()
                    .filter(stats.values()::contains)
                    .toList();
            FieldOverride override = declared.isEmpty()
                            || !said.order().isEmpty()
                            || said.type()
                                    .filter(type -> type != FieldType.ORDINAL)
                                    .isPresent()
                    ? said
                    : said.withOrder(declared);
            boolean unnamed = fields.isEmpty()
                    && column.name().equals("Column 1")
                    && columns.stream().noneMatch(other -> other.name().equals("Column 2"));
            Optional<DataModel.Origin> origin = profile.model().origin(column.name());
            fields.add(new TypedField(
                    column,
                    read,
                    origin,
                    stats,
                    override.type()
                            .orElseGet(() -> Glossing.type(
                                    origin.map(known -> joined(column, known, stats))
                                            .orElseGet(() -> TypeInference.of(column, stats, unnamed)),
                                    column.kind(),
                                    said.gloss())),
                    override));
        }
        return fields;
    }

    /** A column goes by what its own table calls it, and a number that refers to another table measures nothing. */
    private static FieldType joined(Column column, DataModel.Origin origin, Stats stats) {
        FieldType own = TypeInference.of(
                new Column(origin.heading(), column.kind(), column.unit(), column.notation(), column.parts()),
                stats,
                false);
        return switch (origin.duty()) {
            case DATA -> own;
            case TALLY -> FieldType.QUANTITATIVE;
            case KEY -> column.kind() == Column.Kind.NUMBER && own != FieldType.TEMPORAL ? FieldType.IDENTIFIER : own;
        };
    }

    /** A date is the same day everywhere, and a bare time of day has no date to find its offset by. */
    private static boolean hasClock(Column column, Stats stats) {
        return column.kind() == Column.Kind.TIME
                && column.notation() == Notation.PLAIN
                && Arrays.stream(stats.sorted()).anyMatch(time -> time != TimeUnit.DAY.of(time));
    }

    /** What the source's time zone did. */
    static List<String> notes(List<TypedField> fields, Source source) {
        List<String> shifted =
                fields.stream().filter(TypedField::isShifted).map(Field::name).toList();
        return BusinessCalendar.of(source).zone().stream()
                .map(zone -> shifted.isEmpty()
                        ? "The time zone changes nothing, since no field has both a date and a time of day."
                        : Formats.list(shifted) + ": times are shown in " + zone
                                + ". Any that name no zone were taken as UTC.")
                .toList();
    }
}
