package org.chartwright.importer.json;

import com.google.gson.Strictness;
import com.google.gson.stream.JsonReader;
import com.google.gson.stream.JsonToken;
import com.google.gson.stream.MalformedJsonException;
import java.io.EOFException;
import java.io.IOException;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.Collections;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.concurrent.atomic.AtomicLong;
import org.chartwright.core.DataException;
import org.chartwright.core.Json;
import org.chartwright.core.UsageException;
import org.chartwright.core.Watchdog;
import org.chartwright.data.Formats;
import org.chartwright.data.Importer;
import org.chartwright.data.Source;
import org.chartwright.data.Store;
import org.chartwright.data.clean.BoundedReader;
import org.chartwright.data.clean.Rows;
import org.chartwright.data.clean.Sheets;
import org.chartwright.data.clean.TextFile;
import org.eclipse.core.runtime.IProgressMonitor;

/** Streams an array of records, records under a wrapper key, records by key, lists by column, or JSON Lines. */
public final class JsonImporter implements Importer {
    private static final long MAX_COLUMN_CELLS = 2_000_000;

    @Override
    public Store open(Source source, IProgressMonitor monitor) {
        return Sheets.load(
                source,
                (file, rows) -> {
                    try {
                        read(source, TextFile.of(source, file), rows, monitor);
                    } catch (EOFException e) {
                        throw new DataException(
                                source.name() + " ends in the middle of its JSON" + Json.place(e)
                                        + ". Check that the file is not cut short.",
                                e);
                    } catch (MalformedJsonException | IllegalStateException e) {
                        String detail = String.valueOf(e.getMessage());
                        if (detail.startsWith("Nesting limit")) {
                            throw Outline.tooDeep();
                        }
                        throw new DataException(
                                source.name() + " is not valid JSON" + Json.place(e)
                                        + (detail.startsWith("Unterminated")
                                                ? ": something is not closed, or a comma is lacking"
                                                : "")
                                        + ". Check that the file is not damaged or cut short.",
                                e);
                    }
                },
                monitor);
    }

    /** A pass over the file, in which no single record may outgrow the limit. */
    private record Pass(BoundedReader in, JsonReader json, Runnable tick) implements AutoCloseable {
        static Pass of(TextFile text, IProgressMonitor monitor) throws IOException {
            BoundedReader in = new BoundedReader(text.open(), "Record");
            JsonReader json = new JsonReader(in);
            // Lenient, for JSON Lines and for the NaN that Python writes.
            json.setStrictness(Strictness.LENIENT);
            json.setNestingLimit(2 * Outline.MAX_DEPTH);
            AtomicLong record = new AtomicLong();
            return new Pass(in, json, () -> {
                Watchdog.check(monitor);
                in.startRow(record.incrementAndGet());
            });
        }

        @Override
        public void close() throws IOException {
            in.close();
        }
    }

    private static void read(Source source, TextFile text, Rows rows, IProgressMonitor monitor) throws IOException {
        text.note().ifPresent(rows::note);
        Outline outline;
        try (Pass pass = Pass.of(text, monitor)) {
            outline = new Outline(pass.json(), pass.tick());
        }
        if (!outline.isArray && outline.documents == 0) {
            throw new DataException(
                    source.name() + " holds no JSON array or object. If it is delimited text, add --format csv.");
        }
        try (Pass pass = Pass.of(text, monitor)) {
            JsonReader json = pass.json();
            Records records = new Records(json, rows, pass.tick());
            boolean lines = source.name().matches("(?i).*\\.(jsonl|ndjson)(\\.gz)?")
                    && source.option("records").isEmpty();
            if (outline.isArray && !lines || outline.isArray && isArrayOfObjects(text, monitor)) {
                while (json.peek() != JsonToken.END_DOCUMENT) {
                    records.array();
                }
            } else if (lines || outline.documents > 1) {
                while (json.peek() != JsonToken.END_DOCUMENT) {
                    records.next(Optional.empty());
                }
            } else if (outline.isByColumnAndRow() && source.option("records").isEmpty()) {
                IndexedColumns.read(json, records, pass.tick(), rows);
                return;
            } else if (outline.members > 1
                    && outline.objectMembers == outline.members
                    && (outline.lists.isEmpty() || outline.members > 5)
                    && source.option("records").isEmpty()) {
                records.keyed();
            } else if (!outline.lists.isEmpty() || source.option("records").isPresent()) {
                wrapped(source, outline, pass, records, rows);
            } else if (!outline.columns.isEmpty()
                    && Set.copyOf(outline.columns.values()).size() == 1) {
                byColumn(source, outline, pass, records, rows);
                return;
            } else {
                records.next(Optional.empty());
            }
            if (records.count() == 0) {
                throw new DataException(source.name() + " has no records. It needs at least one.");
            }
            records.finish();
        }
    }

    private static boolean isArrayOfObjects(TextFile text, IProgressMonitor monitor) throws IOException {
        try (Pass pass = Pass.of(text, monitor)) {
            pass.json().beginArray();
            return pass.json().peek() == JsonToken.BEGIN_OBJECT;
        }
    }

    private static void wrapped(Source source, Outline outline, Pass pass, Records records, Rows rows)
            throws IOException {
        Map<String, List<String>> byName = new LinkedHashMap<>();
        outline.lists.keySet().forEach(path -> byName.put(String.join(".", path), path));
        // A list that describes the columns can be longer than a short table.
        String name = source.option("records")
                .orElseGet(() -> Collections.max(
                        byName.keySet(),
                        Comparator.comparing((String key) -> !key.matches("(.*\\.)?(fields|columns|schema)"))
                                .thenComparing(key -> outline.lists.get(byName.get(key)))));
        if (!byName.containsKey(name)) {
            throw UsageException.unknown("list of records", name, byName.keySet());
        }
        List<String> others = byName.keySet().stream()
                .filter(other -> !other.equals(name))
                .limit(5)
                .toList();
        if (source.option("records").isEmpty()) {
            rows.note("Read the records under \"" + name + "\""
                    + (others.isEmpty()
                            ? "."
                            : ", not those under " + Formats.list(others) + ". Use --records to choose."));
        }
        JsonReader json = pass.json();
        List<String> header = new ArrayList<>();
        for (String key : byName.get(name)) {
            json.beginObject();
            for (String next = json.nextName(); !next.equals(key); next = json.nextName()) {
                if (next.equals("columns") && outline.columns.containsKey(next)) {
                    header.addAll(column(pass, records).cells());
                } else {
                    skip(pass);
                }
            }
        }
        if (!header.isEmpty()) {
            rows.header(header);
        }
        records.array();
    }

    private static void skip(Pass pass) throws IOException {
        JsonReader json = pass.json();
        JsonToken token = json.peek();
        pass.tick().run();
        if (token == JsonToken.BEGIN_ARRAY) {
            json.beginArray();
            while (json.hasNext()) {
                skip(pass);
            }
            json.endArray();
        } else if (token == JsonToken.BEGIN_OBJECT) {
            json.beginObject();
            while (json.hasNext() && json.nextName() != null) {
                skip(pass);
            }
            json.endObject();
        } else {
            json.skipValue();
        }
    }

    static void checkCells(long cells) {
        if (cells > MAX_COLUMN_CELLS) {
            throw new DataException("JSON with one list for each column may have " + Formats.number(MAX_COLUMN_CELLS)
                    + " cells at most. Save it as records.");
        }
    }

    /** The values of a list, and which of them are numbers. */
    private record Values(List<String> cells, BitSet numbers) {}

    private static Values column(Pass pass, Records records) throws IOException {
        Values values = new Values(new ArrayList<>(), new BitSet());
        pass.json().beginArray();
        while (pass.json().hasNext()) {
            pass.tick().run();
            values.numbers().set(values.cells().size(), pass.json().peek() == JsonToken.NUMBER);
            values.cells().add(records.text(1));
        }
        pass.json().endArray();
        return values;
    }

    /** Lists of one length side by side. They cannot be streamed as rows, so their size is bounded. */
    private static void byColumn(Source source, Outline outline, Pass pass, Records records, Rows rows)
            throws IOException {
        long length = outline.columns.values().iterator().next();
        if (length == 0) {
            throw new DataException(source.name() + " has no records. It needs at least one.");
        }
        checkCells(length * outline.columns.size());
        Map<String, Values> columns = new LinkedHashMap<>();
        pass.json().beginObject();
        while (pass.json().hasNext()) {
            String name = pass.json().nextName();
            if (outline.columns.containsKey(name)) {
                columns.put(name, column(pass, records));
            } else {
                skip(pass);
            }
        }
        if (outline.members > columns.size()) {
            rows.note("Read the lists as columns, and left out "
                    + Formats.count(outline.members - (double) columns.size(), "other key") + ".");
        }
        rows.header(List.copyOf(columns.keySet()));
        for (int row = 0; row < length; row++) {
            List<String> cells = new ArrayList<>();
            BitSet typed = new BitSet();
            for (Values column : columns.values()) {
                typed.set(cells.size(), column.numbers().get(row));
                cells.add(column.cells().get(row));
            }
            rows.add(row + 1L, cells, Records.exact(cells, typed));
        }
    }
}
