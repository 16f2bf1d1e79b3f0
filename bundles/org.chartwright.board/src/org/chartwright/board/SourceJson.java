package org.chartwright.board;

import com.google.gson.JsonObject;
import java.io.File;
import java.nio.file.Path;
import java.util.HashMap;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;
import org.chartwright.core.Ids;
import org.chartwright.core.Json;
import org.chartwright.data.Aggregate;
import org.chartwright.data.Condition;
import org.chartwright.data.FieldOverride;
import org.chartwright.data.FieldType;
import org.chartwright.data.Formula;
import org.chartwright.data.Quantity;
import org.chartwright.data.Source;

/** The JSON form of a source. A file is stored by its path from a folder, and a password never is. */
public final class SourceJson {
    private SourceJson() {}

    public static JsonObject write(Source given, Optional<Path> folder) {
        Source source = given.withoutSecrets();
        JsonObject json = new JsonObject();
        json.addProperty("location", source.isFile() ? path(source.path(), folder) : source.location());
        if (!source.options().isEmpty()) {
            json.add("options", Json.object(source.options()));
        }
        JsonObject fields = new JsonObject();
        new TreeMap<>(source.overrides()).forEach((name, override) -> fields.add(name, write(override)));
        if (!fields.isEmpty()) {
            json.add("fields", fields);
        }
        if (!source.conditions().isEmpty()) {
            json.add("filters", Json.array(source.conditions(), Condition::toJson));
        }
        Formula.listIn(json, source.formulas());
        return json;
    }

    private static String path(Path file, Optional<Path> folder) {
        Path absolute = file.toAbsolutePath().normalize();
        // Another drive has no relative path.
        Path stored = folder.map(base -> base.toAbsolutePath().normalize())
                .filter(base -> base.getRoot().equals(absolute.getRoot()))
                .map(base -> base.relativize(absolute))
                .orElse(absolute);
        return stored.toString().replace(File.separatorChar, '/');
    }

    private static JsonObject write(FieldOverride override) {
        JsonObject json = new JsonObject();
        override.type().ifPresent(type -> json.addProperty("type", Ids.of(type)));
        override.aggregate().ifPresent(aggregate -> json.addProperty("aggregate", Ids.of(aggregate)));
        Quantity.Stated quantity = override.quantity();
        quantity.kind().ifPresent(kind -> json.addProperty("quantity", Ids.of(kind)));
        quantity.grain().ifPresent(fields -> json.add("grain", Json.strings(fields)));
        quantity.within().ifPresent(field -> json.addProperty("within", field));
        quantity.zerosMissing().ifPresent(missing -> json.addProperty("zerosMissing", missing));
        if (!override.order().isEmpty()) {
            json.add("order", Json.strings(override.order()));
        }
        if (override.hidden()) {
            json.addProperty("hidden", true);
        }
        return json;
    }

    public static Source read(JsonObject json, Optional<Path> folder) {
        Map<String, FieldOverride> overrides = new HashMap<>();
        Json.child(json, "fields").entrySet().forEach(field -> {
            JsonObject said = Json.object(field.getValue(), "A field");
            overrides.put(
                    field.getKey(),
                    new FieldOverride(
                            Json.find(said, "type").map(id -> Ids.parse(FieldType.class, "type", id)),
                            Json.find(said, "aggregate").map(id -> Ids.parse(Aggregate.class, "aggregate", id)),
                            Json.texts(said, "order"),
                            Json.find(said, "hidden").equals(Optional.of("true")),
                            new Quantity.Stated(
                                    Json.find(said, "quantity")
                                            .map(id -> Ids.parse(Quantity.Kind.class, "kind of quantity", id)),
                                    Optional.of(Json.texts(said, "grain")).filter(any -> said.has("grain")),
                                    Json.find(said, "within"),
                                    Json.find(said, "zerosMissing").map(Boolean::valueOf))));
        });
        Source source = new Source(
                Json.text(json, "location"),
                Json.textMap(json, "options"),
                overrides,
                Json.items(json, "filters").stream().map(Condition::fromJson).toList(),
                Formula.listedIn(json));
        return source.isFile() && folder.isPresent()
                ? source.at(folder.get()
                        .toAbsolutePath()
                        .resolve(source.location())
                        .normalize()
                        .toString())
                : source;
    }
}
