package org.chartwright.exporter.vegalite;

import com.google.gson.JsonElement;
import com.google.gson.JsonObject;
import com.google.gson.JsonPrimitive;
import java.util.ArrayList;
import java.util.List;
import org.chartwright.core.Json;

/** Builds JSON objects in one expression. */
final class Obj {
    private Obj() {}

    /** An object of keys and values in turn. A value is JSON, a text, a number, a flag or a list of such. */
    static JsonObject of(Object... pairs) {
        return with(new JsonObject(), pairs);
    }

    static JsonObject with(JsonObject object, Object... pairs) {
        for (int i = 0; i < pairs.length; i += 2) {
            object.add(pairs[i].toString(), json(pairs[i + 1]));
        }
        return object;
    }

    private static JsonElement json(Object value) {
        if (value instanceof JsonElement element) {
            return element;
        }
        if (value instanceof List<?> items) {
            return Json.array(new ArrayList<Object>(items), Obj::json);
        }
        return value instanceof Number number
                ? Json.number(number.doubleValue())
                : value instanceof Boolean flag ? new JsonPrimitive(flag) : new JsonPrimitive(value.toString());
    }
}
