package org.chartwright.cli.internal;

import com.google.gson.JsonObject;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import java.util.stream.Collectors;
import org.chartwright.cli.Session;
import org.chartwright.core.Ids;
import org.chartwright.core.Json;
import org.chartwright.data.Table;
import org.chartwright.data.model.CleaningStep;

/** What cleaning did to a file, as JSON and as text. */
final class CleaningListing {
    private CleaningListing() {}

    private static Map<CleaningStep, List<String>> steps(Table table) {
        return CleaningStep.takenOn(table).stream()
                .collect(Collectors.groupingBy(
                        CleaningStep.Taken::step,
                        TreeMap::new,
                        Collectors.mapping(CleaningStep.Taken::note, Collectors.toList())));
    }

    static void addTo(JsonObject json, Table table) {
        json.add("cleaning", Json.array(List.copyOf(steps(table).entrySet()), step -> {
            JsonObject item = new JsonObject();
            item.addProperty("step", Ids.of(step.getKey()));
            item.addProperty("summary", step.getKey().summary());
            item.add("notes", Json.strings(step.getValue()));
            return item;
        }));
    }

    static void print(Table table, Session session) {
        Set<CleaningStep> steps = steps(table).keySet();
        if (!steps.isEmpty()) {
            session.print("");
            session.print("Cleaning (take a step back with --undo STEP)");
            steps.forEach(step -> session.print(String.format(Locale.ROOT, "  %-18s%s", Ids.of(step), step.summary())));
        }
    }
}
