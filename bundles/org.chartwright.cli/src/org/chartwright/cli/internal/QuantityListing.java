package org.chartwright.cli.internal;

import com.google.gson.JsonObject;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import org.chartwright.cli.Session;
import org.chartwright.core.Ids;
import org.chartwright.core.Json;
import org.chartwright.data.Field;
import org.chartwright.data.FieldType;
import org.chartwright.data.Quantity;
import org.chartwright.data.Table;

/** What a table's numbers were taken to mean, with the reasons, as JSON and as text. */
final class QuantityListing {
    private QuantityListing() {}

    static JsonObject json(Quantity quantity) {
        JsonObject json = new JsonObject();
        json.addProperty("kind", Ids.of(quantity.kind()));
        json.addProperty("reason", quantity.reason());
        json.addProperty("aggregate", Ids.of(quantity.usual()));
        json.add("grain", Json.strings(quantity.grain()));
        quantity.within().ifPresent(within -> json.addProperty("within", within.field()));
        quantity.time()
                .filter(any -> quantity.kind() == Quantity.Kind.STOCK)
                .ifPresent(time -> json.addProperty("time", time));
        json.add("notData", Json.array(quantity.notData(), rows -> {
            JsonObject item = Json.object(Map.of("what", rows.what()));
            item.add("kept", rows.kept().toJson());
            return item;
        }));
        return json;
    }

    static void print(Table table, Session session) {
        List<Field> numbers = table.fields().stream()
                .filter(field -> field.type() == FieldType.QUANTITATIVE)
                .toList();
        Map<String, List<String>> alike = numbers.stream()
                .collect(Collectors.groupingBy(
                        field -> field.quantity().summary() + ", since "
                                + field.quantity().reason(),
                        LinkedHashMap::new,
                        Collectors.mapping(Field::name, Collectors.toList())));
        ReadingListing.section(
                session,
                "Quantities (change one with --quantity NAME=KIND, --grain or --within)",
                alike.entrySet().stream()
                        .map(meaning -> meaning.getKey() + ": " + String.join(", ", meaning.getValue())));
        ReadingListing.section(
                session,
                "Left out of charts (keep them with --totals keep or --zeros NAME=data)",
                table.fields().stream()
                        .flatMap(field -> field.quantity().notData().stream())
                        .map(rows -> rows.what() + ".")
                        .distinct());
    }
}
