package org.chartwright.tests;

import static org.chartwright.tests.Fixtures.MONITOR;
import static org.chartwright.tests.Fixtures.open;
import static org.chartwright.tests.Fixtures.run;

import com.google.gson.JsonElement;
import com.google.gson.JsonObject;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.IntFunction;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.chartwright.core.Json;
import org.chartwright.data.Aggregate;
import org.chartwright.data.Field;
import org.chartwright.data.Query;
import org.chartwright.data.Table;

/** What the tests of several tables share. */
final class Folders {
    private Folders() {}

    /** A header and a line for each number from 1. */
    static String lines(String header, int count, IntFunction<String> line) {
        return IntStream.rangeClosed(1, count).mapToObj(line).collect(Collectors.joining("\n", header + "\n", "\n"));
    }

    static JsonObject describe(Object... words) {
        return run(Stream.of(Stream.of("describe"), Stream.of(words), Stream.of("--json"))
                        .flatMap(each -> each)
                        .toArray())
                .json();
    }

    static String notes(JsonObject json) {
        return String.join("\n", Json.texts(json, "notes"));
    }

    /** Each table's use by its name. */
    static Map<String, String> uses(JsonObject described) {
        return Json.items(described, "tables").stream()
                .map(JsonElement::getAsJsonObject)
                .collect(Collectors.toMap(table -> Json.text(table, "name"), table -> Json.text(table, "use")));
    }

    /** The links that were followed. */
    static Set<String> joins(JsonObject described) {
        return Json.items(described, "links").stream()
                .map(JsonElement::getAsJsonObject)
                .filter(link -> link.get("followed").getAsBoolean())
                .map(link -> Json.text(link, "join"))
                .collect(Collectors.toSet());
    }

    /** A field's total by another, in cents, as its quantity has it. Rows that lack the other are under "". */
    static Map<String, Long> totals(Table table, String amount, String by) {
        Field group = table.field(by);
        return table
                .query(
                        Query.of(
                                List.of(group.expr()),
                                List.of(table.field(amount).quantity().measure(Aggregate.SUM))),
                        MONITOR)
                .stream()
                .filter(row -> row.find(1).isPresent())
                .collect(Collectors.toMap(
                        row -> row.find(0).map(group::format).orElse(""), row -> Math.round(100 * row.number(1))));
    }

    static Map<String, Long> totals(Path source, String amount, String by) {
        try (Table table = open(source)) {
            return totals(table, amount, by);
        }
    }
}
