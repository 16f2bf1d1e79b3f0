package org.chartwright.importer.json;

import com.google.gson.stream.JsonReader;
import com.google.gson.stream.JsonToken;
import java.io.IOException;
import java.util.BitSet;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.chartwright.data.clean.Rows;

/**
 * What pandas writes by default: an object of columns, each with its values by the row's index. It cannot be streamed
 * as rows.
 */
final class IndexedColumns {
    private record Value(String text, boolean number) {}

    private IndexedColumns() {}

    static void read(JsonReader json, Records records, Runnable tick, Rows rows) throws IOException {
        Map<String, Map<String, Value>> columns = new LinkedHashMap<>();
        Set<String> index = new LinkedHashSet<>();
        json.beginObject();
        while (json.hasNext()) {
            Map<String, Value> column = columns.computeIfAbsent(json.nextName(), any -> new HashMap<>());
            json.beginObject();
            while (json.hasNext()) {
                tick.run();
                String key = json.nextName();
                boolean number = json.peek() == JsonToken.NUMBER;
                String text = records.text(1);
                column.put(key, new Value(text, number && Records.isExact(text)));
                index.add(key);
                JsonImporter.checkCells((long) index.size() * columns.size());
            }
            json.endObject();
        }
        // Row numbers say nothing, but dates and names do.
        boolean told = !index.stream().allMatch(key -> key.matches("\\d{1,9}"));
        if (told) {
            String name = index.stream().allMatch(key -> key.matches("-?\\d{11,13}|\\d{4}-.*T.*")) ? "Date" : "Index";
            Map<String, Map<String, Value>> rest = new LinkedHashMap<>(columns);
            columns.clear();
            columns.put(
                    rest.containsKey(name) ? "Index " + name : name,
                    index.stream().collect(Collectors.toMap(key -> key, key -> new Value(key, false))));
            columns.putAll(rest);
        }
        rows.note("Read each of the top keys as a column, as pandas writes them.");
        rows.header(List.copyOf(columns.keySet()));
        long line = 0;
        for (String key : index) {
            List<Value> values = columns.values().stream()
                    .map(column -> column.getOrDefault(key, new Value("", false)))
                    .toList();
            BitSet typed = new BitSet();
            IntStream.range(0, values.size()).filter(i -> values.get(i).number).forEach(typed::set);
            rows.add(++line, values.stream().map(Value::text).toList(), typed);
        }
    }
}
