package org.chartwright.data.internal;

import java.util.ArrayList;
import java.util.List;
import org.chartwright.data.Column;
import org.chartwright.data.FieldOverride;
import org.chartwright.data.FieldType;
import org.chartwright.data.Source;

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
            fields.add(new TypedField(
                    column,
                    stats,
                    override.type()
                            .orElseGet(() -> Glossing.type(
                                    TypeInference.of(column, stats, unnamed), column.kind(), said.gloss())),
                    override));
        }
        return fields;
    }
}
