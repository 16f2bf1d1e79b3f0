package org.chartwright.data.brief;

import com.google.gson.JsonElement;
import com.google.gson.JsonObject;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeSet;
import org.chartwright.core.Ids;
import org.chartwright.core.Json;
import org.chartwright.data.Brief;
import org.chartwright.data.Condition;
import org.chartwright.data.Field;
import org.chartwright.data.FieldOverride;
import org.chartwright.data.Formula;
import org.chartwright.data.Gloss;
import org.chartwright.data.Quantity;
import org.chartwright.data.Table;

/** Writes a brief's JSON. */
public final class BriefWriter {
    public static final String FORMAT = "chartwright-brief";
    static final int VERSION = 1;
    static final String NO_TARGET = "none";

    private BriefWriter() {}

    /** As a file of its own, with the fields in the order of a table's. */
    public static JsonObject write(Brief brief, Table table) {
        JsonObject json = new JsonObject();
        json.addProperty("format", FORMAT);
        json.addProperty("version", VERSION);
        List<String> names = table.fields().stream().map(Field::name).toList();
        add(
                json,
                brief.withTarget(brief.target().map(name -> name.isEmpty() ? NO_TARGET : name)),
                Comparator.comparingInt(names::indexOf),
                "hide");
        return json;
    }

    /** Among the members of a stored source. */
    public static void addTo(JsonObject source, Brief brief) {
        add(source, brief, Comparator.naturalOrder(), "hidden");
    }

    private static void add(JsonObject json, Brief brief, Comparator<String> order, String hideKey) {
        brief.rows().ifPresent(noun -> json.addProperty("rows", noun));
        brief.target().ifPresent(name -> json.addProperty("target", name));
        JsonObject fields = new JsonObject();
        brief.fields().keySet().stream()
                .sorted(order)
                .forEach(name -> fields.add(name, field(brief.field(name), hideKey)));
        if (!fields.isEmpty()) {
            json.add("fields", fields);
        }
        Formula.listIn(json, brief.formulas());
        addList(
                json,
                "ties",
                brief.ties().entrySet().stream()
                        .map(BriefWriter::tie)
                        .sorted(Comparator.comparing(JsonElement::toString))
                        .toList());
        addList(
                json,
                "questions",
                brief.questions().stream().map(BriefWriter::question).toList());
    }

    private static void addList(JsonObject json, String key, List<? extends JsonElement> items) {
        if (!items.isEmpty()) {
            json.add(key, Json.array(items, item -> item));
        }
    }

    private static JsonObject field(FieldOverride said, String hideKey) {
        JsonObject json = new JsonObject();
        Gloss gloss = said.gloss();
        gloss.label().ifPresent(label -> json.addProperty("label", label));
        gloss.unit().ifPresent(unit -> json.addProperty("unit", unit));
        gloss.role().ifPresent(role -> json.addProperty("role", role));
        said.type().ifPresent(type -> json.addProperty("type", Ids.of(type)));
        said.aggregate().ifPresent(aggregate -> json.addProperty("aggregate", Ids.of(aggregate)));
        Quantity.Stated quantity = said.quantity();
        quantity.kind().ifPresent(kind -> json.addProperty("quantity", Ids.of(kind)));
        quantity.grain().ifPresent(fields -> json.add("grain", Json.strings(fields)));
        quantity.within().ifPresent(field -> json.addProperty("within", field));
        quantity.zerosMissing().ifPresent(missing -> json.addProperty("zerosMissing", missing));
        addList(json, "order", Json.strings(said.order()).asList());
        if (!gloss.levels().isEmpty()) {
            json.add("levels", Json.object(gloss.levels()));
        }
        addList(json, "missing", Json.strings(gloss.missing()).asList());
        if (said.hidden()) {
            json.addProperty(hideKey, true);
        }
        return json;
    }

    private static JsonObject tie(Map.Entry<Set<String>, Boolean> tie) {
        JsonObject json = new JsonObject();
        json.add("fields", Json.strings(new TreeSet<>(tie.getKey())));
        json.addProperty("tied", tie.getValue());
        return json;
    }

    private static JsonObject question(Brief.Question question) {
        JsonObject json = new JsonObject();
        json.add("fields", Json.strings(question.fields()));
        addList(
                json,
                "where",
                Json.strings(question.where().stream().map(Condition::toString).toList())
                        .asList());
        question.aggregate().ifPresent(aggregate -> json.addProperty("aggregate", Ids.of(aggregate)));
        question.cycle().ifPresent(cycle -> json.addProperty("cycle", Ids.of(cycle)));
        return json;
    }
}
