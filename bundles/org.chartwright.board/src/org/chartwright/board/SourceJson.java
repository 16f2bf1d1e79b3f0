package org.chartwright.board;

import com.google.gson.JsonObject;
import java.io.File;
import java.nio.file.InvalidPathException;
import java.nio.file.Path;
import java.util.Optional;
import org.chartwright.core.DataException;
import org.chartwright.core.Json;
import org.chartwright.data.Condition;
import org.chartwright.data.Source;
import org.chartwright.data.brief.BriefReader;
import org.chartwright.data.brief.BriefWriter;
import org.chartwright.data.model.Several;

/** The JSON form of a source. A file is stored by its path from a folder, and a password never is. */
public final class SourceJson {
    private SourceJson() {}

    public static JsonObject write(Source given, Optional<Path> folder) {
        Source source = Several.moved(given.withoutSecrets(), location -> path(Path.of(location), folder));
        JsonObject json = new JsonObject();
        json.addProperty("location", source.location());
        if (!source.options().isEmpty()) {
            json.add("options", Json.object(source.options()));
        }
        BriefWriter.addTo(json, source.brief());
        if (!source.conditions().isEmpty()) {
            json.add("filters", Json.array(source.conditions(), Condition::toJson));
        }

        return json;
    }

    /** A stored path as it is from here. */
    static Path resolve(String stored, Path folder) {
        try {
            return folder.toAbsolutePath().resolve(stored).normalize();
        } catch (InvalidPathException e) {
            throw new DataException("\"" + stored + "\" cannot be the name of a file.", e);
        }
    }

    static String path(Path file, Optional<Path> folder) {
        Path absolute = file.toAbsolutePath().normalize();
        // Another drive has no relative path.
        Path stored = folder.map(base -> base.toAbsolutePath().normalize())
                .filter(base -> base.getRoot().equals(absolute.getRoot()))
                .map(base -> base.relativize(absolute))
                .orElse(absolute);
        return stored.toString().isEmpty() ? "." : stored.toString().replace(File.separatorChar, '/');
    }

    public static Source read(JsonObject json, Optional<Path> folder) {
        Source source = new Source(
                Json.text(json, "location"),
                Json.textMap(json, "options"),
                Json.items(json, "filters").stream().map(Condition::fromJson).toList(),
                BriefReader.within(json));
        return folder.map(base -> Several.moved(
                        source, location -> resolve(location, base).toString()))
                .orElse(source);
    }
}
