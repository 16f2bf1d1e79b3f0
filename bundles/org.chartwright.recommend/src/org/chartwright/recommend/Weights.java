package org.chartwright.recommend;

import com.google.gson.JsonElement;
import com.google.gson.JsonObject;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.HashMap;
import java.util.Map;
import java.util.Optional;
import java.util.SortedSet;
import java.util.TreeMap;
import java.util.TreeSet;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.chartwright.core.AtomicFile;
import org.chartwright.core.DataException;
import org.chartwright.core.Json;
import org.chartwright.core.UsageException;
import org.chartwright.core.UserFolder;

/**
 * The user's weights and thresholds, by method. A weight's key is a criterion's id, or "IDIOM.CRITERION" for one idiom.
 * The method "" stands for whichever is used.
 */
public record Weights(Map<String, Double> thresholds, Map<String, Map<String, Double>> weights) {
    public static final Weights NONE = new Weights(Map.of(), Map.of());

    private static final int VERSION = 1;

    public Weights {
        thresholds = Map.copyOf(thresholds);
        weights = Map.copyOf(weights);
    }

    /** The file that the workbench's preferences and the command line share. */
    public static Path sharedFile() {
        return UserFolder.path().resolve("weights.json");
    }

    /** The shared file's weights, if there is one. */
    public static Weights shared() {
        return Files.exists(sharedFile()) ? read(sharedFile()) : NONE;
    }

    public static Weights read(Path file) {
        JsonObject json = Json.read(file);
        try {
            Json.checkVersion(json, VERSION, "weights file");
            Json.checkKeys(json, "key", "version", "methods", "threshold", "weights");
            Weights read = NONE.plus("", json);
            for (Map.Entry<String, JsonElement> method :
                    Json.child(json, "methods").entrySet()) {
                JsonObject settings = Json.object(method.getValue(), "A method");
                Json.checkKeys(settings, "key", "threshold", "weights");
                read = read.plus(method.getKey(), settings);
            }
            return read;
        } catch (DataException | UsageException e) {
            throw new DataException(file + ": " + e.getMessage(), e);
        }
    }

    private Weights plus(String method, JsonObject json) {
        Weights result =
                json.has("threshold") ? withThreshold(method, Optional.of(Json.number(json, "threshold", 0))) : this;
        JsonObject listed = Json.child(json, "weights");
        for (String key : listed.keySet()) {
            result = result.withWeight(method, key, Optional.of(Json.number(listed, key, 0)));
        }
        return result;
    }

    public void write(Path file) {
        JsonObject json = new JsonObject();
        json.addProperty("version", VERSION);
        JsonObject methods = new JsonObject();
        for (String method : methods()) {
            JsonObject settings = method.isEmpty() ? json : new JsonObject();
            Optional.ofNullable(thresholds.get(method))
                    .ifPresent(threshold -> settings.add("threshold", Json.number(threshold)));
            JsonObject listed = new JsonObject();
            new TreeMap<>(weights.getOrDefault(method, Map.of()))
                    .forEach((key, weight) -> listed.add(key, Json.number(weight)));
            settings.add("weights", listed);
            if (!method.isEmpty()) {
                methods.add(method, settings);
            }
        }
        json.add("methods", methods);
        AtomicFile.write(file, Json.format(json).getBytes(StandardCharsets.UTF_8));
    }

    /** The methods that it says something about. */
    public SortedSet<String> methods() {
        return Stream.concat(thresholds.keySet().stream(), weights.keySet().stream())
                .collect(Collectors.toCollection(TreeSet::new));
    }

    /** With a threshold set, or back at its default. */
    public Weights withThreshold(String method, Optional<Double> value) {
        return new Weights(changed(thresholds, method, value), weights);
    }

    /** With a weight set, or back at its default. */
    public Weights withWeight(String method, String key, Optional<Double> value) {
        return new Weights(
                thresholds,
                changed(
                        weights,
                        method,
                        Optional.of(changed(weights.getOrDefault(method, Map.of()), key, value))
                                .filter(all -> !all.isEmpty())));
    }

    public Optional<Double> threshold(String method) {
        return Optional.ofNullable(thresholds.get(method)).or(() -> Optional.ofNullable(thresholds.get("")));
    }

    public Optional<Double> weight(String method, String key) {
        return Optional.ofNullable(weights.getOrDefault(method, Map.of()).get(key))
                .or(() -> Optional.ofNullable(weights.getOrDefault("", Map.of()).get(key)));
    }

    private static <V> Map<String, V> changed(Map<String, V> map, String key, Optional<V> value) {
        Map<String, V> copy = new HashMap<>(map);
        value.ifPresentOrElse(present -> copy.put(key, present), () -> copy.remove(key));
        return Map.copyOf(copy);
    }
}
