package org.chartwright.fitting;

import com.google.gson.JsonElement;
import com.google.gson.JsonObject;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.chartwright.core.Json;
import org.chartwright.recommend.internal.models.ColumnPart;

/**
 * What an analyst would make of one table. Column names are {@link #key keys}.
 *
 * @param source where it comes from, as REPOSITORY:PATH
 * @param never the columns that are no data
 * @param obvious groups of columns that go together by definition
 */
record Label(
        String table,
        String source,
        Set<String> outcome,
        Set<String> never,
        List<Set<String>> obvious,
        List<Wanted> stories) {
    /**
     * A story.
     *
     * @param ways each lists the columns that a chart must show, with the choices for each
     * @param ask the columns to ask for, the explained one first
     * @param forms the right sorts of chart
     * @param combine the right ways to combine rows
     */
    record Wanted(
            String kind, List<List<Set<String>>> ways, List<String> ask, Set<String> forms, Set<String> combine) {}

    static String key(String name) {
        return name.replace("\uFEFF", "").strip().replaceAll("(?U)\\s+", " ").toLowerCase(Locale.ROOT);
    }

    /** Those of a folder's labels.json that are not set aside for checking. */
    static List<Label> read(Path folder) {
        return Json.read(folder.resolve("labels.json")).entrySet().stream()
                .filter(entry ->
                        !Json.find(entry.getValue().getAsJsonObject(), "split").equals(Optional.of("check")))
                .map(entry -> of(entry.getKey(), entry.getValue().getAsJsonObject()))
                .sorted(Comparator.comparing(Label::table))
                .toList();
    }

    private static Label of(String table, JsonObject json) {
        return new Label(
                table,
                Json.find(json, "source").orElse(table),
                Set.copyOf(keys(Json.items(json, "outcome"))),
                Set.copyOf(keys(Json.items(json, "never"))),
                Json.items(json, "obvious").stream()
                        .map(group -> Set.copyOf(keys(group.getAsJsonArray().asList())))
                        .toList(),
                Json.items(json, "stories").stream()
                        .map(story -> wanted(story.getAsJsonObject()))
                        .toList());
    }

    private static Wanted wanted(JsonObject json) {
        JsonObject answer = Json.child(json, "answer");
        return new Wanted(
                Json.text(json, "kind"),
                Json.items(json, "any_of").stream()
                        .map(way -> way.getAsJsonArray().asList().stream()
                                .map(choices -> Arrays.stream(
                                                choices.getAsString().split("\\|"))
                                        .map(Label::key)
                                        .collect(Collectors.toSet()))
                                .toList())
                        .toList(),
                keys(Json.items(answer, "ask")),
                Set.copyOf(keys(Json.items(answer, "forms"))),
                Set.copyOf(keys(Json.items(answer, "combine"))));
    }

    private static List<String> keys(List<JsonElement> names) {
        return names.stream().map(name -> key(name.getAsString())).toList();
    }

    /** Whether a field plays a part, by its own name or by those of the columns that it comes from. */
    boolean gives(ColumnPart part, String name, List<String> origins) {
        Set<String> names =
                Stream.concat(Stream.of(name), origins.stream()).map(Label::key).collect(Collectors.toSet());
        return switch (part) {
            case TARGET -> outcome.contains(key(name));
            case EXPLAINED ->
                stories.stream().flatMap(story -> story.ask.stream().limit(1)).anyMatch(names::contains);
            case EXPLAINING ->
                stories.stream().flatMap(story -> story.ask.stream().skip(1)).anyMatch(names::contains);
            case UNUSABLE -> names.stream().anyMatch(never::contains);
        };
    }
}
