package org.chartwright.ui.services;

import com.google.gson.JsonObject;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Function;
import java.util.stream.Stream;
import org.chartwright.chart.ChartSpec;
import org.chartwright.chart.Task;
import org.chartwright.core.Ids;
import org.chartwright.core.Json;
import org.chartwright.data.Brief;
import org.chartwright.data.brief.BriefReader;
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
                .withFields(Json.texts(json, "fields"))
                .withLiked(specs.apply("liked"))
                .withDismissed(specs.apply("dismissed"));
    }

    /** Takes out the target, roles and ties that an earlier release kept here, and that now belong to the brief. */
    static Optional<Brief> takeBrief(JsonObject json) {
        JsonObject moved = new JsonObject();
        Stream.of("target", "ties", "roles").filter(json::has).forEach(key -> moved.add(key, json.remove(key)));
        Brief brief = BriefReader.within(moved);
        for (Map.Entry<String, String> role : Json.textMap(moved, "roles").entrySet()) {
            brief = brief.withField(
                    role.getKey(), said -> said.withGloss(gloss -> gloss.withRole(Optional.of(role.getValue()))));
        }
        return Optional.of(brief).filter(any -> !moved.isEmpty());
    }
}
