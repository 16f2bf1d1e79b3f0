package org.chartwright.importer.parquet;

import com.google.gson.JsonElement;
import com.google.gson.JsonObject;
import com.google.gson.JsonParseException;
import com.google.gson.JsonParser;
import com.google.gson.JsonPrimitive;
import java.util.HashMap;
import java.util.Map;
import java.util.function.UnaryOperator;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.chartwright.core.DataException;
import org.chartwright.core.Json;

/**
 * What the writer of a file says of a column beyond Parquet's own types. Each text is empty where it does not apply.
 *
 * @param zone that of its times
 * @param unit that of its durations: s, ms, us or ns
 * @param period the frequency of its pandas periods, such as M
 * @param ordered whether its categories have an order
 */
record Declared(String zone, String unit, String period, boolean ordered) {
    private static final Pattern TYPE = Pattern.compile("(timedelta64|period)\\[(.+)]");

    /** From the metadata of pandas, as its developer guide has it; nothing if that is damaged. */
    static Map<String, Declared> ofPandas(String json) {
        Map<String, Declared> columns = new HashMap<>();
        try {
            for (JsonElement item : Json.items(Json.object(JsonParser.parseString(json), "Metadata"), "columns")) {
                JsonObject column = Json.object(item, "A column");
                JsonObject more = column.get("metadata") instanceof JsonObject own ? own : new JsonObject();
                Matcher type = TYPE.matcher(Json.find(column, "numpy_type").orElse(""));
                UnaryOperator<String> detail =
                        kind -> type.matches() && type.group(1).equals(kind) ? type.group(2) : "";
                columns.put(
                        Json.find(column, "field_name").orElse(""),
                        new Declared(
                                more.get("timezone") instanceof JsonPrimitive zone ? zone.getAsString() : "",
                                detail.apply("timedelta64"),
                                detail.apply("period"),
                                new JsonPrimitive(true).equals(more.get("ordered"))));
            }
        } catch (JsonParseException | DataException e) {
            return Map.of();
        }
        return columns;
    }
}
