package org.chartwright.importer.json;

import com.google.gson.stream.JsonReader;
import com.google.gson.stream.JsonToken;
import java.io.IOException;
import java.util.EnumSet;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.chartwright.core.DataException;
import org.chartwright.data.Importers;

/** Where a JSON file keeps its records, found in a first pass that holds nothing. */
final class Outline {
    /** The deepest nesting allowed. */
    static final int MAX_DEPTH = 64;

    /** Lists of objects or arrays that are reached through keys alone, with their lengths. */
    final Map<List<String>, Long> lists = new LinkedHashMap<>();
    /** The lengths of the lists of plain values under the top object's keys. */
    final Map<String, Long> columns = new LinkedHashMap<>();
    /** How many values follow each other at the top, counted up to two. */
    int documents;

    /** The first key inside the top object's first member. */
    private String firstKey = "";

    /** What each of the top object's members holds. */
    private final Map<String, Set<JsonToken>> held = new HashMap<>();

    boolean isArray;
    long members;
    long objectMembers;

    private final JsonReader json;
    private final Runnable tick;

    Outline(JsonReader json, Runnable tick) throws IOException {
        this.json = json;
        this.tick = tick;
        isArray = json.peek() == JsonToken.BEGIN_ARRAY;
        if (json.peek() == JsonToken.BEGIN_OBJECT) {
            object(List.of());
            documents = json.peek() == JsonToken.END_DOCUMENT ? 1 : 2;
        }
    }

    static DataException tooDeep() {
        return new DataException(
                "The JSON is nested more than " + MAX_DEPTH + " levels deep, which is the limit. Flatten it first.");
    }

    /**
     * Whether each member is a column with its values by row, as pandas writes by default, and not a record. Then the
     * inner keys count rows or are times, or each member holds one kind of value and not all the same.
     */
    boolean isByColumnAndRow() {
        Set<Set<JsonToken>> kinds = held.values().stream()
                .map(tokens ->
                        tokens.stream().filter(token -> token != JsonToken.NULL).collect(Collectors.toSet()))
                .filter(tokens -> !tokens.isEmpty())
                .collect(Collectors.toSet());
        return documents == 1
                && members > 0
                && objectMembers == members
                && held.size() == members
                && kinds.stream()
                        .noneMatch(tokens ->
                                tokens.contains(JsonToken.BEGIN_OBJECT) || tokens.contains(JsonToken.BEGIN_ARRAY))
                && (firstKey.matches("\\d{1,3}|-?\\d{11,13}|\\d{4}-\\d\\d-\\d\\dT.*")
                        || kinds.size() > 1 && kinds.stream().allMatch(tokens -> tokens.size() == 1));
    }

    private void object(List<String> path) throws IOException {
        if (path.size() >= MAX_DEPTH) {
            throw tooDeep();
        }
        json.beginObject();
        while (json.hasNext()) {
            tick.run();
            List<String> here =
                    Stream.concat(path.stream(), Stream.of(json.nextName())).toList();
            JsonToken token = json.peek();
            members += path.isEmpty() ? 1 : 0;
            if (path.size() == 1 && held.size() <= Importers.MAX_COLUMNS) {
                firstKey = held.isEmpty() ? here.get(1) : firstKey;
                held.computeIfAbsent(path.get(0), any -> EnumSet.noneOf(JsonToken.class))
                        .add(token);
            }
            objectMembers += path.isEmpty() && token == JsonToken.BEGIN_OBJECT ? 1 : 0;
            if (token == JsonToken.BEGIN_OBJECT) {
                object(here);
            } else if (token == JsonToken.BEGIN_ARRAY) {
                list(here);
            } else {
                json.skipValue();
            }
        }
        json.endObject();
    }

    private void list(List<String> path) throws IOException {
        json.beginArray();
        boolean records = json.peek() == JsonToken.BEGIN_OBJECT || json.peek() == JsonToken.BEGIN_ARRAY;
        long length = 0;
        for (; json.hasNext(); length++) {
            tick.run();
            json.skipValue();
        }
        json.endArray();
        if (records && lists.size() <= Importers.MAX_COLUMNS) {
            lists.put(path, length);
        }
        if (!records && path.size() == 1 && columns.size() <= Importers.MAX_COLUMNS) {
            columns.put(path.get(0), length);
        }
    }
}
