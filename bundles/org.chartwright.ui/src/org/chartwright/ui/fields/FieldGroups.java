package org.chartwright.ui.fields;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.chartwright.data.Field;
import org.chartwright.data.Table;
import org.chartwright.data.model.DataModel;

/** The lines of the list of fields. Joined tables each get a heading, which folds their fields away. */
final class FieldGroups {
    private static final String DERIVED = "Derived";

    /** The line above a table's fields. */
    record Heading(String table, boolean open) {}

    private final Set<String> folded = new HashSet<>();

    /** Headings and fields. */
    List<Object> lines(Table table) {
        DataModel model = DataModel.of(table);
        if (model.origins().isEmpty()) {
            return List.copyOf(table.fields());
        }
        Map<String, List<Field>> groups = new LinkedHashMap<>();
        table.fields().stream()
                .sorted(Comparator.comparing(field -> field.formula().isEmpty()))
                .forEach(field -> groups.computeIfAbsent(
                                model.origin(field.name())
                                        .map(DataModel.Origin::table)
                                        .orElse(field.formula().isPresent() ? DERIVED : "Other"),
                                any -> new ArrayList<>())
                        .add(field));
        List<Object> lines = new ArrayList<>();
        groups.forEach((name, fields) -> {
            lines.add(new Heading(name, !folded.contains(name)));
            lines.addAll(folded.contains(name) ? List.of() : fields);
        });
        return lines;
    }

    void toggle(Heading heading) {
        if (!folded.remove(heading.table)) {
            folded.add(heading.table);
        }
    }

    /** Under its heading, a field needs no table before its name. */
    static String name(Field field, Table table) {
        return DataModel.of(table)
                .origin(field.name())
                .map(origin -> origin.table() + ".")
                .filter(field.name()::startsWith)
                .map(start -> field.name().substring(start.length()))
                .orElse(field.name());
    }
}
