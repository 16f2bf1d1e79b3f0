package org.chartwright.data.brief;

import com.google.gson.JsonObject;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.chartwright.core.AtomicFile;
import org.chartwright.core.DataException;
import org.chartwright.core.Json;
import org.chartwright.data.Brief;
import org.chartwright.data.Source;
import org.chartwright.data.Table;

/**
 * A brief from a file.
 *
 * @param notes what was skipped in reading it
 */
public record BriefFile(Brief brief, List<String> notes) {
    /** The value of {@link Source#BRIEF} that asks for none. */
    public static final String NONE = "none";

    private static final String ENDING = ".brief.json";

    /** Where the brief of a table's file is kept: "sales.brief.json" beside "sales.csv". */
    public static Path beside(Path table) {
        return table.resolveSibling(String.valueOf(table.getFileName()).replaceFirst("(?<=.)\\.[^.]*$", "") + ENDING);
    }

    /** The file that a source names, or else the one that lies beside it. */
    public static Optional<Path> find(Source source) {
        return source.option(Source.BRIEF).isPresent() || !source.isFile()
                ? source.option(Source.BRIEF).filter(name -> !name.equals(NONE)).map(Path::of)
                : Stream.of(Path.of(source.location() + ENDING), beside(source.path()))
                        .filter(Files::isRegularFile)
                        .findFirst();
    }

    /** The brief that a source follows, with a note if it did not name one. */
    public static Optional<BriefFile> of(Source source) {
        return find(source)
                .map(file -> read(
                        file,
                        source.option(Source.BRIEF).isPresent()
                                ? List.of()
                                : List.of("Followed the brief " + file.getFileName()
                                        + " beside the file. To do without it: --brief " + NONE + ".")));
    }

    /** @throws DataException with the line and column, if it is no JSON */
    public static BriefFile read(Path file, List<String> earlierNotes) {
        JsonObject json = Json.read(file);
        List<String> notes = new ArrayList<>(earlierNotes);
        try {
            return new BriefFile(BriefReader.read(json, notes::add), notes);
        } catch (DataException e) {
            throw new DataException(file + ": " + e.getMessage(), e);
        }
    }

    public static void write(Brief brief, Table table, Path file) {
        table.source().refuseToOverwrite(file);
        AtomicFile.write(file, Json.format(BriefWriter.write(brief, table)).getBytes(StandardCharsets.UTF_8));
    }
}
