package org.chartwright.board;

import static java.util.Objects.requireNonNull;

import com.google.gson.JsonNull;
import com.google.gson.JsonObject;
import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Stream;
import org.chartwright.core.AtomicFile;
import org.chartwright.core.DataException;
import org.chartwright.core.Json;
import org.chartwright.core.UsageException;
import org.chartwright.data.Source;

/**
 * A board as it is stored.
 *
 * @param cards from back to front
 * @param json what it was read from, so that keys unknown here are written back
 */
public record Board(List<Card> cards, JsonObject json) {
    /** The extension of board files. */
    public static final String EXTENSION = "cwboard";

    private static final int VERSION = 1;
    private static final String FORMAT = "chartwright-board";

    public Board {
        cards = List.copyOf(cards);
    }

    public static Board empty() {
        return new Board(List.of(), new JsonObject());
    }

    public static Board read(Path file) {
        JsonObject json = Json.read(file);
        try {
            if (!Json.find(json, "format").equals(Optional.of(FORMAT))) {
                throw new DataException("This is not a Chartwright board.");
            }
            Json.checkVersion(json, VERSION, "board");
            Optional<Path> folder = Optional.of(folderOf(file));
            return new Board(
                    Json.items(json, "cards").stream()
                            .map(item -> card(Json.object(item, "A card"), folder))
                            .toList(),
                    json);
        } catch (DataException | UsageException e) {
            throw new DataException(file + ": " + e.getMessage(), e);
        }
    }

    private static Card card(JsonObject json, Optional<Path> folder) {
        Optional<Source> source =
                json.has("data") ? Optional.of(SourceJson.read(Json.child(json, "data"), folder)) : Optional.empty();
        return new Card(
                (int) Json.number(json, "x", 0),
                (int) Json.number(json, "y", 0),
                (int) Json.number(json, "width", 560),
                (int) Json.number(json, "height", 360),
                source,
                json);
    }

    private static Path folderOf(Path file) {
        return requireNonNull(file.toAbsolutePath().getParent());
    }

    public Board with(List<Card> others) {
        return new Board(others, json);
    }

    /** Writes the whole file or nothing. */
    public void write(Path file) {
        cards.forEach(card -> card.source().ifPresent(source -> source.refuseToOverwrite(file)));
        JsonObject written = json.deepCopy();
        written.addProperty("format", FORMAT);
        written.addProperty("version", VERSION);
        written.add("cards", Json.array(cards, card -> {
            JsonObject item = new JsonObject();
            Stream.of("x", "y", "width", "height", "data").forEach(key -> item.add(key, JsonNull.INSTANCE));
            card.json().entrySet().forEach(member -> item.add(member.getKey(), member.getValue()));
            Map.of("x", card.x(), "y", card.y(), "width", card.width(), "height", card.height())
                    .forEach(item::addProperty);
            card.source()
                    .ifPresentOrElse(
                            source -> item.add("data", SourceJson.write(source, Optional.of(folderOf(file)))),
                            () -> item.remove("data"));
            return item;
        }));
        AtomicFile.write(file, Json.format(written).getBytes(StandardCharsets.UTF_8));
    }
}
