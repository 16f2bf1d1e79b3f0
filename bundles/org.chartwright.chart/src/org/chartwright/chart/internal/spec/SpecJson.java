package org.chartwright.chart.internal.spec;

import com.google.gson.JsonObject;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.Optional;
import org.chartwright.chart.Calculation;
import org.chartwright.chart.ChartSpec;
import org.chartwright.chart.Encoding;
import org.chartwright.core.Ids;
import org.chartwright.core.Json;
import org.chartwright.data.Aggregate;
import org.chartwright.data.Condition;
import org.chartwright.data.Fold;
import org.chartwright.data.Formula;

/** The JSON form of a spec. */
public final class SpecJson {
    /**
     * Version 2 added a slot's level, 3 formulas and transforms, 4 a slot's basis and the aggregate "last", and 5 the
     * aggregate "distinct" and the transforms that look back. A spec is written in the oldest version that holds it.
     */
    private static final int VERSION = 5;

    private SpecJson() {}

    public static JsonObject write(ChartSpec spec) {
        JsonObject json = new JsonObject();
        json.addProperty("version", version(spec));
        json.addProperty("idiom", spec.idiom());
        JsonObject slots = new JsonObject();
        spec.slots().forEach((name, encoding) -> slots.add(name, write(encoding)));
        json.add("slots", slots);
        spec.fold().ifPresent(fold -> {
            JsonObject folded = new JsonObject();
            folded.add("columns", Json.strings(fold.columns()));
            folded.addProperty("key", fold.key());
            folded.addProperty("value", fold.value());
            json.add("fold", folded);
        });
        Formula.listIn(json, spec.formulas());
        if (!spec.filters().isEmpty()) {
            json.add("filters", Json.array(spec.filters(), Condition::toJson));
        }
        if (!spec.options().isEmpty()) {
            json.add("options", Json.object(spec.options()));
        }
        return json;
    }

    private static int version(ChartSpec spec) {
        return spec.slots().values().stream()
                .mapToInt(slot ->
                        slot.calculation().looksBack() || slot.aggregate().equals(Optional.of(Aggregate.DISTINCT))
                                ? VERSION
                                : slot.ofQuantity() || slot.aggregate().equals(Optional.of(Aggregate.LAST))
                                        ? 4
                                        : slot.calculation() != Calculation.NONE
                                                ? 3
                                                : slot.level().isEmpty() ? 1 : 2)
                .reduce(spec.formulas().isEmpty() ? 1 : 3, Math::max);
    }

    private static JsonObject write(Encoding encoding) {
        JsonObject json = new JsonObject();
        if (!encoding.field().isEmpty()) {
            json.addProperty("field", encoding.field());
        }
        encoding.aggregate().ifPresent(aggregate -> json.addProperty("aggregate", Ids.of(aggregate)));
        if (encoding.ofQuantity()) {
            json.addProperty("basis", Transform.BASIS.get(encoding));
        }
        encoding.unit().ifPresent(unit -> json.addProperty("unit", Ids.of(unit)));
        if (encoding.bins() > 0) {
            json.addProperty("bins", encoding.bins());
        }
        if (encoding.log()) {
            json.addProperty("scale", "log");
        }
        if (encoding.calculation() != Calculation.NONE) {
            json.addProperty("transform", Ids.of(encoding.calculation()));
        }
        if (!encoding.level().isEmpty()) {
            json.addProperty("level", encoding.level());
        }
        return json;
    }

    public static ChartSpec read(JsonObject json) {
        Json.checkVersion(json, VERSION, "spec");
        Json.checkKeys(json, "key in a spec", "version", "idiom", "slots", "fold", "filters", "options", "formulas");
        Map<String, Encoding> slots = new LinkedHashMap<>();
        Json.child(json, "slots")
                .entrySet()
                .forEach(slot -> slots.put(
                        slot.getKey(),
                        slot.getValue().isJsonPrimitive()
                                ? Encoding.of(slot.getValue().getAsString())
                                : encoding(Json.object(slot.getValue(), "The slot " + slot.getKey()))));
        JsonObject fold = Json.child(json, "fold");
        return new ChartSpec(
                Json.text(json, "idiom"),
                slots,
                Json.items(json, "filters").stream().map(Condition::fromJson).toList(),
                fold.isEmpty()
                        ? Optional.empty()
                        : Optional.of(new Fold(
                                Json.texts(fold, "columns"), Json.text(fold, "key"), Json.text(fold, "value"))),
                Json.textMap(json, "options"),
                Formula.listedIn(json));
    }

    private static Encoding encoding(JsonObject json) {
        Json.checkKeys(
                json, "key in a slot", "field", "aggregate", "unit", "bins", "scale", "level", "transform", "basis");
        Encoding encoding = Encoding.of(Json.find(json, "field").orElse(""));
        for (Transform transform : Transform.values()) {
            encoding =
                    transform.set(encoding, Json.find(json, Ids.of(transform)).orElse(""));
        }
        return encoding;
    }
}
