package org.chartwright.ui.services;

import com.google.gson.JsonObject;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Function;
import java.util.stream.Collectors;
import org.chartwright.chart.ChartSpec;
import org.chartwright.chart.Task;
import org.chartwright.core.Ids;
import org.chartwright.core.Json;
import org.chartwright.recommend.Reading;
import org.chartwright.recommend.Request;
import org.chartwright.scene.Theme;

/** The user's steering as it is kept over a restart. */
final class RequestJson {
    private RequestJson() {}

    static JsonObject write(Request request) {
        JsonObject json = Json.object(Map.of("method", request.method(), "theme", Ids.of(request.theme())));
        if (request.fillsList()) {
            json.addProperty("top", request.top());
        }
        request.task().ifPresent(task -> json.addProperty("task", Ids.of(task)));
        request.target().ifPresent(target -> json.addProperty("target", target));
        json.add(
                "roles",
                Json.object(request.roles().entrySet().stream()
                        .collect(Collectors.toMap(Map.Entry::getKey, role -> Ids.of(role.getValue())))));
        json.add("ties", Json.array(List.copyOf(request.ties().entrySet()), tie -> {
            JsonObject item = Json.object(Map.of("tied", String.valueOf(tie.getValue())));
            item.add("fields", Json.strings(List.copyOf(tie.getKey())));
            return item;
        }));
        json.add("fields", Json.strings(request.fields()));
        json.add("liked", Json.array(request.liked(), ChartSpec::toJson));
        json.add("dismissed", Json.array(request.dismissed(), ChartSpec::toJson));
        return json;
    }

    static Request read(JsonObject json) {
        Function<String, List<ChartSpec>> specs = key -> Json.items(json, key).stream()
                .map(item -> ChartSpec.fromJson(Json.object(item, "A spec")))
                .toList();
        return (json.has("top") ? Request.DEFAULT.withTop((int) Json.number(json, "top", 0)) : Request.DEFAULT)
                .withMethod(Json.find(json, "method").orElse(Request.DEFAULT.method()))
                .withTheme(
                        Ids.parse(Theme.class, "theme", Json.find(json, "theme").orElse("light")))
                .withTask(Json.find(json, "task").map(task -> Ids.parse(Task.class, "task", task)))
                .withTarget(Json.find(json, "target"))
                .withRoles(Json.textMap(json, "roles").entrySet().stream()
                        .collect(Collectors.toMap(
                                Map.Entry::getKey, role -> Ids.parse(Reading.Role.class, "role", role.getValue()))))
                .withTies(Json.items(json, "ties").stream()
                        .map(item -> Json.object(item, "A tie"))
                        .collect(Collectors.toMap(
                                tie -> Set.copyOf(Json.texts(tie, "fields")),
                                tie -> Json.text(tie, "tied").equals("true"))))
                .withFields(Json.texts(json, "fields"))
                .withLiked(specs.apply("liked"))
                .withDismissed(specs.apply("dismissed"));
    }
}
