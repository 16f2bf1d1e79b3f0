package org.chartwright.tests;

import static org.chartwright.tests.Fixtures.assertMentions;
import static org.chartwright.tests.Fixtures.csv;
import static org.chartwright.tests.Fixtures.run;
import static org.chartwright.tests.Fixtures.write;
import static org.chartwright.tests.Folders.lines;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import com.google.gson.JsonElement;
import com.google.gson.JsonObject;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.Set;
import java.util.stream.Stream;
import org.chartwright.core.Json;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** Planted changes are found, and chance is called chance. */
class CompareTest {
    private static final String HEADER = "Id,Region,Channel,Sales,Delay";

    @TempDir
    Path folder;

    private static List<List<Object>> draw(long seed, int count) {
        Random random = new Random(seed);
        List<List<Object>> rows = new ArrayList<>();
        for (int i = 1; i <= count; i++) {
            rows.add(new ArrayList<>(List.of(
                    i,
                    List.of("North", "South", "East", "West").get(random.nextInt(4)),
                    random.nextDouble() < 0.4 ? "Web" : "Shop",
                    Math.round(5000 * Math.exp(0.5 * random.nextGaussian())) / 100.0,
                    random.nextDouble() < 0.02 ? "" : Math.round(50 + 15 * random.nextGaussian()) / 10.0)));
        }
        return rows;
    }

    private Path file(String name, String header, List<List<Object>> rows) {
        return write(folder, name, csv(header, new ArrayList<>(rows)));
    }

    private JsonObject compare(List<List<Object>> before, List<List<Object>> after, String... more) {
        return run(Stream.concat(
                                Stream.of(
                                        "compare",
                                        file("old.csv", HEADER, before),
                                        file("new.csv", HEADER, after),
                                        "--json"),
                                Stream.of(more))
                        .toArray())
                .json();
    }

    /** By kind and field, in their order. */
    private static Map<String, JsonObject> changes(JsonObject json) {
        Map<String, JsonObject> changes = new LinkedHashMap<>();
        Json.items(json, "changes").stream()
                .map(JsonElement::getAsJsonObject)
                .forEach(change -> changes.put(
                        (Json.text(change, "kind") + " "
                                        + (change.get("field").isJsonNull() ? "" : Json.text(change, "field")))
                                .strip(),
                        change));
        return changes;
    }

    private static double sales(List<List<Object>> rows) {
        return rows.stream().mapToDouble(row -> (Double) row.get(3)).sum();
    }

    @Test
    void theSameRowsInAnotherOrderAreTheSame() {
        List<List<Object>> shuffled = draw(1, 300);
        Collections.shuffle(shuffled, new Random(2));
        JsonObject json = compare(draw(1, 300), shuffled);
        assertEquals("same", Json.text(json, "verdict"));
        assertEquals(Map.of(), changes(json));
    }

    @Test
    void twoDrawsFromOneSourceDifferOnlyByChance() {
        for (int seed = 1; seed <= 12; seed++) {
            JsonObject json = compare(draw(seed, 100 * seed), draw(100 + seed, 101 * seed));
            assertEquals("chance", Json.text(json, "verdict"), json.toString());
            assertEquals(List.of(), Json.texts(json, "key"));
            assertMentions(json.get("summary"), "Nothing differs by more than chance");
        }
    }

    @Test
    void plantedChangesAreFoundRankedExplainedAndDrawn() {
        List<List<Object>> before = draw(1, 2000);
        List<List<Object>> after = draw(2, 2000);
        before.subList(0, 60).forEach(row -> row.set(2, "Phone"));
        after.subList(0, 80).forEach(row -> row.set(2, "App"));
        after.stream().filter(row -> row.get(1).equals("West")).forEach(row -> row.set(3, 3 * (Double) row.get(3)));
        after.forEach(row ->
                row.set(4, (Integer) row.get(0) % 5 == 0 || row.get(4).equals("") ? "" : (Double) row.get(4) + 1));
        JsonObject json =
                compare(before, after, "--out", folder.resolve("report").toString());
        Map<String, JsonObject> changes = changes(json);
        assertEquals(
                Set.of(
                        "total Sales",
                        "distribution Sales",
                        "missing Delay",
                        "distribution Delay",
                        "new-categories Channel",
                        "lost-categories Channel"),
                changes.keySet());
        assertEquals("total Sales", changes.keySet().iterator().next());
        JsonObject total = changes.get("total Sales");
        assertEquals(sales(before), total.get("from").getAsDouble(), 1e-4);
        assertEquals(sales(after), total.get("to").getAsDouble(), 1e-4);
        assertMentions(total.getAsJsonArray("drivers").get(0), "{\"Region\":\"West\"}");
        assertEquals(
                after.stream().filter(row -> row.get(4).equals("")).count() / 20.0,
                changes.get("missing Delay").get("to").getAsDouble(),
                1e-9);
        assertEquals(List.of("App"), Json.texts(changes.get("new-categories Channel"), "values"));
        assertEquals(List.of("Phone"), Json.texts(changes.get("lost-categories Channel"), "values"));
        assertTrue(json.getAsJsonArray("charts").size() >= 5);
        json.getAsJsonArray("charts")
                .forEach(chart -> assertMentions(chart.getAsJsonObject().get("spec"), "Version"));
        assertTrue(Files.exists(folder.resolve("report/chart-05.svg")));
    }

    @ParameterizedTest
    @ValueSource(ints = {400, 12_000})
    void withAKeyTheRowsAreCountedAndASmallEditIsAFact(int count) {
        List<List<Object>> after = draw(1, count + 7);
        after.subList(0, 3).clear();
        after.get(10).set(3, (Double) after.get(10).get(3) + 0.01);
        after.get(11).set(1, "Centre");
        after.get(11).set(2, "Phone");
        after.get(12).set(4, after.get(12).get(4).equals("") ? 1.5 : "");
        JsonObject json = compare(draw(1, count), after);
        assertEquals(List.of("Id"), Json.texts(json, "key"));
        assertEquals(
                "{\"added\":7,\"removed\":3,\"changed\":3}", json.get("rows").toString());
        assertEquals(List.of("14", "15", "16"), Json.texts(changes(json).get("rows-changed"), "values"));
        assertTrue(changes(json).keySet().containsAll(List.of("total Sales", "new-categories Region")));
        Map<String, JsonObject> keyless = changes(compare(draw(1, count), after, "--key", "none"));
        assertEquals(10, keyless.get("rows-added").get("to").getAsInt());
        assertEquals(6, keyless.get("rows-removed").get("from").getAsInt());
    }

    @Test
    void aKeyMayHaveSeveralFieldsAndMustNotRepeat() {
        Path before =
                write(folder, "a.csv", "Country,Year,Output\nNO,2020,1.5\nNO,2021,2.5\nSE,2020,3.5\nSE,2021,4.5\n");
        Path after = write(
                folder,
                "b.csv",
                "Country,Year,Output\nNO,2020,1.5\nNO,2021,2.75\nSE,2020,3.5\nSE,2021,4.5\nSE,2022,5.5\n");
        JsonObject json = run("compare", before, after, "--json").json();
        assertEquals(List.of("Country", "Year"), Json.texts(json, "key"));
        assertEquals(List.of("NO / 2021"), Json.texts(changes(json).get("rows-changed"), "values"));
        assertMentions(changes(json).get("period Year"), "now runs from 2020 to 2022");
        assertMentions(run("compare", before, after, "--key", "Country").err(), "repeated in 5 rows");
        assertEquals(2, run("compare", before).code());
    }

    @Test
    void columnsAndTypesComeFirst() {
        Path before =
                write(folder, "a.csv", lines("Region,Price,Size", 40, i -> "r" + i % 4 + ",$" + i + "," + i % 9 * 1.5));
        Path after = write(
                folder,
                "b.csv",
                lines(
                        "Area,price,Size,Note",
                        40,
                        i -> "r" + i % 4 + ",€" + i + "," + List.of("S", "M").get(i % 2) + ",x"));
        Map<String, JsonObject> changes =
                changes(run("compare", before, after, "--json").json());
        assertEquals(
                List.of("column-removed Region", "type Price", "type Size"),
                List.copyOf(changes.keySet()).subList(0, 3));
        assertMentions(changes.get("column-removed Region"), "may now be called Area");
        assertMentions(changes.get("type Size"), "held numbers, and now holds text");
        assertTrue(changes.containsKey("column-added Note"));
    }

    @Test
    void twoFoldersAreComparedWithoutFanOut() throws IOException {
        for (int version = 0; version < 2; version++) {
            Path own = Files.createDirectory(folder.resolve("v" + version));
            int more = version;
            write(
                    own,
                    "orders.csv",
                    lines(
                            "order_id,shop,freight_cost",
                            20,
                            i -> i + ",s" + i % 2 + "," + (i + (i == 4 ? 100 * more : 0)) + ".5"));
            write(own, "lines.csv", lines("line_id,order_id,item", 60, i -> i + "," + (1 + i % 20) + ",i" + i % 7));
        }
        JsonObject total = changes(run("compare", folder.resolve("v0"), folder.resolve("v1"), "--json")
                        .json())
                .get("total orders.freight_cost");
        assertEquals(
                List.of(220.0, 320.0),
                List.of(total.get("from").getAsDouble(), total.get("to").getAsDouble()));
    }
}
