package org.chartwright.cli.internal;

import com.google.gson.JsonObject;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.chartwright.cli.Session;
import org.chartwright.core.Ids;
import org.chartwright.core.Json;
import org.chartwright.data.Field;
import org.chartwright.data.Formats;
import org.chartwright.recommend.Reading;

/** What a table was taken to be, with the reasons, as JSON and as text. */
final class ReadingListing {
    private ReadingListing() {}

    static void addTo(JsonObject json, Reading reading) {
        json.addProperty("shape", Ids.of(reading.shape().value()));
        json.addProperty("shapeReason", reading.shape().reason());
        json.add("key", Json.strings(reading.key().stream().map(Field::name).toList()));
        json.add("target", ReadingOptions.target(reading));
        reading.target().ifPresent(guess -> json.addProperty("targetReason", guess.reason()));
        json.add("ties", Json.array(reading.ties(), tie -> {
            JsonObject item = group(List.of(tie.first(), tie.second()), tie.reason());
            item.addProperty("kind", tie.kind());
            return item;
        }));
        json.add(
                "places",
                Json.array(
                        reading.places(),
                        place -> Json.object(Map.of("field", place.field().name(), "map", place.map()))));
        json.add("families", Json.array(reading.families(), family -> group(family.fields(), family.reason())));
    }

    private static JsonObject group(List<String> fields, String reason) {
        JsonObject json = new JsonObject();
        json.add("fields", Json.strings(fields));
        json.addProperty("reason", reason);
        return json;
    }

    static void print(Reading reading, Session session) {
        session.print("");
        session.print(ReadingOptions.told(reading));
        session.print("  Shape: " + Ids.of(reading.shape().value()).replace('-', ' ') + ", since "
                + reading.shape().reason() + ".");
        reading.target()
                .ifPresent(guess ->
                        session.print("  Target: " + guess.value().name() + ", since " + guess.reason() + "."));
        Map<Reading.Guess<Reading.Role>, List<String>> roles = new LinkedHashMap<>();
        reading.table()
                .fields()
                .forEach(field -> roles.computeIfAbsent(reading.role(field.name()), role -> new ArrayList<>())
                        .add(field.name()));
        section(
                session,
                "Roles (change one with --role NAME=ROLE)",
                roles.entrySet().stream()
                        .map(role -> Ids.of(role.getKey().value()) + ", since "
                                + role.getKey().reason() + ": " + String.join(", ", role.getValue())));
        section(
                session,
                "Ties, which are no discoveries",
                reading.ties().stream().map(tie -> tie.first() + " and " + tie.second() + ": " + tie.reason() + "."));
        section(
                session,
                "Families of like columns",
                reading.families().stream()
                        .map(family -> Formats.list(family.fields()) + ": " + family.reason() + "."));
    }

    static void section(Session session, String heading, Stream<String> content) {
        List<String> lines = content.toList();
        if (!lines.isEmpty()) {
            session.print("");
            session.print(heading);
            lines.forEach(line -> session.print("  " + line));
        }
    }
}
