package org.chartwright.tests;

import static org.chartwright.tests.Fixtures.MONITOR;
import static org.chartwright.tests.Fixtures.TOOLKIT;
import static org.chartwright.tests.Fixtures.table;
import static org.junit.jupiter.api.Assertions.assertTrue;

import com.google.gson.JsonElement;
import com.google.gson.JsonObject;
import java.nio.file.Path;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.Random;
import java.util.TreeMap;
import java.util.function.ToDoubleFunction;
import org.chartwright.chart.ChartSpec;
import org.chartwright.chart.Encoding;
import org.chartwright.chart.Task;
import org.chartwright.core.Ids;
import org.chartwright.core.Json;
import org.chartwright.data.Table;
import org.chartwright.recommend.Request;
import org.junit.jupiter.api.Test;

/**
 * Scores Kim and Heer's (2018) chart pairs with the product's criteria, each on a table of noise with the pair's shape.
 * It runs from releng/scripts/bench, which passes the file's path.
 */
class PerceptionBenchmark {
    private static final Map<String, String> SLOTS = Map.of("x", "x", "y", "y", "size", "area", "row", "row");

    @Test
    void pairsAreOrderedAsPeopleReadThem() {
        Map<List<Integer>, Table> tables = new HashMap<>();
        Map<String, int[]> byTask = new TreeMap<>();
        for (JsonElement entry : Json.items(Json.read(Path.of(System.getProperty("chartwright.input"))), "data")) {
            JsonObject pair = entry.getAsJsonObject();
            int groups = pair.getAsJsonArray("fields")
                    .get(0)
                    .getAsJsonObject()
                    .get("cardinality")
                    .getAsInt();
            Table table =
                    tables.computeIfAbsent(List.of(groups, pair.get("num_rows").getAsInt()), shape -> {
                        Random random = new Random(1);
                        return table(
                                "n,q1,q2",
                                shape.get(1),
                                i -> List.of("n" + i % groups, 1 + random.nextDouble(), 1 + random.nextDouble()));
                    });
            Request request = Request.DEFAULT
                    .withFields(List.of("q1", "n", "q2"))
                    .withTask(Optional.of(Ids.parse(Task.class, "task", Json.text(pair, "task"))));
            ToDoubleFunction<String> score = side -> TOOLKIT.recommender()
                    .assess(table, design(Json.child(pair, side)), request, MONITOR)
                    .score();
            boolean right = score.applyAsDouble("positive") > score.applyAsDouble("negative");
            for (String key : List.of("all", Json.text(pair, "task"))) {
                byTask.computeIfAbsent(key, task -> new int[2])[right ? 1 : 0]++;
            }
        }
        tables.values().forEach(Table::close);
        byTask.forEach((task, counts) -> System.out.printf(
                Locale.ROOT,
                "RESULT %s: %d of %d pairs in order, %.1f%% (in-sample; ties count as wrong)%n",
                task,
                counts[1],
                counts[0] + counts[1],
                100.0 * counts[1] / (counts[0] + counts[1])));
        assertTrue(byTask.get("all")[1] >= 9 * byTask.get("all")[0], "Fewer than 90% of the pairs are in order");
    }

    /** The study's colour is a ramp of one hue for numbers, and hues for groups. */
    private static ChartSpec design(JsonObject design) {
        ChartSpec spec = ChartSpec.of("points");
        for (Map.Entry<String, JsonElement> channel :
                Json.child(design, "encoding").entrySet()) {
            String field = Json.text(channel.getValue().getAsJsonObject(), "field");
            spec = spec.with(
                    SLOTS.getOrDefault(channel.getKey(), field.equals("n") ? "hue" : "density"), Encoding.of(field));
        }
        return spec;
    }
}
