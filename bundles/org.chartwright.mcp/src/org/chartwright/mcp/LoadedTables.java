package org.chartwright.mcp;

import com.google.gson.JsonObject;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Stream;
import org.chartwright.cli.Session;
import org.chartwright.core.DataException;
import org.chartwright.core.UsageException;
import org.chartwright.data.Brief;
import org.chartwright.data.FieldOverride;
import org.chartwright.data.FieldType;
import org.chartwright.data.Source;
import org.chartwright.data.Table;
import org.chartwright.data.brief.BriefEdits;
import org.chartwright.data.brief.BriefFile;
import org.chartwright.data.brief.BriefReader;
import org.chartwright.data.brief.Briefing;
import org.chartwright.data.model.SourceFiles;

/** Keeps the last few tables loaded between calls, until their file or its brief changes. */
final class LoadedTables implements AutoCloseable {
    private static final int MOST = 3;

    /** A file as it was imported, and the last way that it was looked at. */
    private record Loaded(Source plain, List<String> stamp, Table table, Object viewed, Table view) {}

    private final Roots roots;
    private final Session session;
    private final List<Loaded> recent = new ArrayList<>();

    LoadedTables(Roots roots, Session session) {
        this.roots = roots;
        this.session = session;
    }

    /** What the source says wins over the given brief, and that over one beside the file. */
    Table open(Source source, Optional<JsonObject> brief) {
        List<String> notes = new ArrayList<>();
        Brief given = brief.map(json -> BriefReader.read(json, notes::add)).orElse(Brief.NONE);
        Loaded loaded = loadTyped(source.withConditions(List.of()).withBrief(Brief.NONE), given);
        Object viewed = List.of(source, brief);
        if (!viewed.equals(loaded.viewed)) {
            Source imported = loaded.table.source();
            Table view = Briefing.apply(
                    loaded.table,
                    imported.withConditions(source.conditions()).withBrief(source.brief()),
                    BriefEdits.over(given, imported.brief()),
                    notes,
                    session.monitor());
            recent.set(0, new Loaded(loaded.plain, loaded.stamp, loaded.table, viewed, view));
        }
        return recent.get(0).view;
    }

    /**
     * Only the importer turns text into numbers or times. A type that it refuses gets its note when the brief is
     * applied.
     */
    private Loaded loadTyped(Source plain, Brief brief) {
        Map<String, FieldOverride> types = new HashMap<>();
        brief.fields()
                .forEach((name, said) -> said.type()
                        .filter(type -> type == FieldType.QUANTITATIVE || type == FieldType.TEMPORAL)
                        .ifPresent(type -> types.put(name, FieldOverride.NONE.withType(type))));
        try {
            return load(plain.withBrief(Brief.NONE.withFields(types)));
        } catch (DataException | UsageException e) {
            if (types.isEmpty()) {
                throw e;
            }
            return load(plain);
        }
    }

    /** Puts it first among the recent ones. */
    private Loaded load(Source plain) {
        List<String> stamp = Stream.concat(
                        SourceFiles.of(plain).tables().stream(),
                        BriefFile.find(plain).map(file -> roots.toRead(file.toString())).stream())
                .map(file -> file + " " + file.toFile().lastModified() + " "
                        + file.toFile().length())
                .toList();
        Loaded loaded = recent.stream()
                .filter(own -> own.plain.equals(plain) && own.stamp.equals(stamp))
                .findFirst()
                .orElseGet(() -> {
                    Table table = session.toolkit().importers().open(plain, session.monitor());
                    return new Loaded(plain, stamp, table, "", table);
                });
        recent.remove(loaded);
        recent.add(0, loaded);
        while (recent.size() > MOST) {
            recent.remove(MOST).table.close();
        }
        return loaded;
    }

    @Override
    public void close() {
        recent.forEach(loaded -> loaded.table.close());
        recent.clear();
    }
}
