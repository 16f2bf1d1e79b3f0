package org.chartwright.importer.json;

import com.google.gson.stream.JsonReader;
import com.google.gson.stream.JsonToken;
import java.io.IOException;
import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.HashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.StringJoiner;
import java.util.stream.IntStream;
import org.chartwright.data.Formats;
import org.chartwright.data.Importers;
import org.chartwright.data.clean.Rows;

/** Turns JSON values into rows. Nested objects become columns named like "address.city". */
final class Records {
    private static final int EXACT_DIGITS = 15;

    private final JsonReader json;
    private final Rows rows;
    private final Runnable tick;
    private final Map<List<String>, Integer> columns = new HashMap<>();
    private final List<String> names = new ArrayList<>();
    private final Set<String> joined = new LinkedHashSet<>();
    private final Set<String> repeated = new LinkedHashSet<>();
    private long count;
    private BitSet typed = new BitSet();

    Records(JsonReader json, Rows rows, Runnable tick) {
        this.json = json;
        this.rows = rows;
        this.tick = tick;
    }

    long count() {
        return count;
    }

    /** Reads an array of records. */
    void array() throws IOException {
        json.beginArray();
        while (json.hasNext()) {
            if (json.peek() != JsonToken.NULL) {
                next(Optional.empty());
                continue;
            }
            json.nextNull();
            // The reader gives a comma after the last record as one more null.
            if (json.hasNext() && count > 0) {
                tick.run();
                rows.add(++count, List.of());
            }
        }
        json.endArray();
    }

    /** Reads an object whose every member is a record under its key. */
    void keyed() throws IOException {
        json.beginObject();
        while (json.hasNext()) {
            next(Optional.of(json.nextName()));
        }
        json.endObject();
    }

    /** Reads one record: an object, an array of cells, or a single value. */
    void next(Optional<String> key) throws IOException {
        tick.run();
        List<String> cells = new ArrayList<>();
        typed = new BitSet();
        if (json.peek() == JsonToken.BEGIN_ARRAY && columns.isEmpty()) {
            json.beginArray();
            while (json.hasNext()) {
                typed.set(cells.size(), json.peek() == JsonToken.NUMBER);
                cells.add(text(1));
            }
            json.endArray();
        } else {
            int known = names.size();
            key.ifPresent(name -> put(cells, List.of("Key"), false, name));
            flatten(
                    json.peek() == JsonToken.BEGIN_OBJECT || json.peek() == JsonToken.NULL
                            ? List.of()
                            : List.of("Value"),
                    cells);
            if (names.size() > known || count == 0) {
                rows.header(names);
            }
        }
        rows.add(++count, cells, exact(cells, typed));
    }

    /**
     * Whether a number keeps its digits. A whole one that does not is an id, and is left to the cleaning step as text.
     */
    static boolean isExact(String number) {
        return number.length() <= EXACT_DIGITS
                || !number.matches("\\d{1,40}")
                || new BigDecimal(number).compareTo(BigDecimal.valueOf(Double.parseDouble(number))) == 0;
    }

    /** Those of some numbers that keep their digits. */
    static BitSet exact(List<String> cells, BitSet numbers) {
        IntStream.range(0, cells.size())
                .filter(i -> numbers.get(i) && !isExact(cells.get(i)))
                .forEach(numbers::clear);
        return numbers;
    }

    void finish() {
        if (!joined.isEmpty()) {
            rows.note("Lists were joined into one cell each in "
                    + Formats.list(joined.stream().limit(5).toList()) + ".");
        }
        if (!repeated.isEmpty()) {
            rows.note("A record repeats the key "
                    + Formats.list(repeated.stream().limit(5).toList()) + "; the last value was kept.");
        }
    }

    private void flatten(List<String> path, List<String> cells) throws IOException {
        if (path.size() >= Outline.MAX_DEPTH) {
            throw Outline.tooDeep();
        }
        if (json.peek() == JsonToken.BEGIN_OBJECT) {
            json.beginObject();
            while (json.hasNext()) {
                List<String> deeper = new ArrayList<>(path);
                deeper.add(json.nextName());
                flatten(deeper, cells);
            }
            json.endObject();
        } else if (path.isEmpty()) {
            json.nextNull();
        } else {
            if (json.peek() == JsonToken.BEGIN_ARRAY) {
                joined.add(String.join(".", path));
            }
            put(cells, path, json.peek() == JsonToken.NUMBER, text(path.size()));
        }
    }

    private void put(List<String> cells, List<String> path, boolean number, String text) {
        int column = columns.computeIfAbsent(path, key -> names.size());
        if (column == names.size()) {
            names.add(String.join(".", path));
        }
        if (names.size() > Importers.MAX_COLUMNS) {
            rows.header(names);
        }
        while (cells.size() <= column) {
            cells.add("");
        }
        typed.set(column, number);
        if (!cells.set(column, text).isEmpty()) {
            repeated.add(names.get(column));
        }
    }

    /** Any value as the text of one cell. */
    String text(int depth) throws IOException {
        if (depth > Outline.MAX_DEPTH) {
            throw Outline.tooDeep();
        }
        JsonToken token = json.peek();
        if (token == JsonToken.NULL) {
            json.nextNull();
            return "";
        }
        if (token != JsonToken.BEGIN_ARRAY && token != JsonToken.BEGIN_OBJECT) {
            return token == JsonToken.BOOLEAN ? String.valueOf(json.nextBoolean()) : json.nextString();
        }
        boolean array = token == JsonToken.BEGIN_ARRAY;
        StringJoiner parts = new StringJoiner(array ? " | " : ", ");
        if (array) {
            json.beginArray();
        } else {
            json.beginObject();
        }
        while (json.hasNext()) {
            parts.add((array ? "" : json.nextName() + ": ") + text(depth + 1));
        }
        if (array) {
            json.endArray();
        } else {
            json.endObject();
        }
        return parts.toString();
    }
}
