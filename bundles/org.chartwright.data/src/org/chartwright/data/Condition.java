package org.chartwright.data;

import com.google.gson.JsonElement;
import com.google.gson.JsonObject;
import java.util.List;
import org.chartwright.core.Ids;
import org.chartwright.core.Json;
import org.chartwright.data.internal.Conditions;
import org.chartwright.data.internal.ProfiledTable;

/** A filter as the user states it, such as {@code Region = South}. Values are text until they meet a field. */
public record Condition(String field, Filter.Test test, List<String> values) {
    public Condition {
        values = List.copyOf(values);
    }

    /**
     * Reads "NAME OP VALUE" with =, !=, &lt;, &lt;=, &gt; or &gt;=, "NAME in A, B", "NAME not in A, B", "NAME is
     * missing" or "NAME is present". Names and values may be quoted. A time may be named by where the data ends, as in
     * "Date in last full month".
     */
    public static Condition parse(String text) {
        return Conditions.parse(text);
    }

    /** Reads the JSON form, or the text form in a JSON string. */
    public static Condition fromJson(JsonElement json) {
        if (json.isJsonPrimitive()) {
            return parse(json.getAsString());
        }
        JsonObject object = Json.object(json, "A filter");
        return new Condition(
                Json.text(object, "field"),
                Ids.parse(Filter.Test.class, "test", Json.text(object, "test")),
                Json.texts(object, "values"));
    }

    /** The items of a list as the user types it: with commas between, and quotes around any that holds one. */
    public static List<String> items(String list) {
        return Conditions.items(list);
    }

    /** The form that {@link #items} reads. */
    public static String list(List<String> items) {
        return Conditions.list(items);
    }

    public JsonElement toJson() {
        JsonObject json = new JsonObject();
        json.addProperty("field", field);
        json.addProperty("test", Ids.of(test));
        json.add("values", Json.strings(values));
        return json;
    }

    /** The same condition on another field, if it is on the first. */
    public Condition renamed(String from, String to) {
        return field.equals(from) ? new Condition(to, test, values) : this;
    }

    /** The filter that this is on a table's field. */
    public Filter on(Table table) {
        return ((ProfiledTable) table).filter(this, List.of());
    }

    /** The form that {@link #parse} reads. */
    @Override
    public String toString() {
        return Conditions.format(this);
    }
}
