package org.chartwright.data.internal;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.chartwright.data.Column;
import org.chartwright.data.FieldOverride;
import org.chartwright.data.FieldType;
import org.chartwright.data.Source;
import org.chartwright.data.model.DataModel;

/** Gives the columns of a store their types: those that the source states, or else inferred ones. */
final class StoredFields {
    private StoredFields() {}

    static List<TypedField> of(Profile profile, Source source) {
        List<Column> columns = profile.store().columns();
        List<TypedField> fields = new ArrayList<>();
        for (Column column : columns) {
            FieldOverride said = source.override(column.name());
            Stats stats = profile.census().of(Profile.value(column, said.gloss()));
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
}
