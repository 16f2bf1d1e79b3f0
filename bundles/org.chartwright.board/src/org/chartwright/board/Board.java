package org.chartwright.board;

import static java.util.Objects.requireNonNull;

import com.google.gson.JsonNull;
import com.google.gson.JsonObject;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.UnaryOperator;
import java.util.stream.Stream;
import org.chartwright.chart.Idioms;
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
public record Board(List<Card> cards, Setup setup, JsonObject json) {
    /** The extension of board files. */
    public static final String EXTENSION = "cwboard";

    private static final int VERSION = 2;
    private static final String FORMAT = "chartwright-board";

    public Board {
        cards = List.copyOf(cards);
    }

    /** A new board, of one page. */
    public static Board empty() {
        return new Board(List.of(), Setup.NONE.withPages(1), new JsonObject());
    }

    /** @param idioms tell which options name files */
    public static Board read(Path file, Idioms idioms) {
        JsonObject json = Json.read(file);
        try {
            if (!Json.find(json, "format").equals(Optional.of(FORMAT))) {
                throw new DataException("This is not a Chartwright board.");
            }
            Json.checkVersion(json, VERSION, "board");
            Path folder = folderOf(file);
            // Version 1 left a map's path as it was typed, which may be from the caller's folder.
            UnaryOperator<String> found = stored -> Optional.of(SourceJson.resolve(stored, folder))
                    .filter(beside -> Files.exists(beside) || !Files.exists(Path.of(stored)))
                    .orElse(Path.of(stored).toAbsolutePath())
                    .toString();
            List<Card> cards = Json.items(json, "cards").stream()
                    .map(item -> card(Json.object(item, "A card"), folder).withFiles(idioms, found))
                    .toList();
            Setup setup = isFirstVersion(json) ? Setup.NONE : Setup.read(json, folder);
            int last = cards.stream().mapToInt(Card::page).max().orElse(0);
            return new Board(cards, setup.withPages(Math.max(setup.pages().size(), last == 0 ? 0 : last + 1)), json);
        } catch (DataException | UsageException e) {
            throw new DataException(file + ": " + e.getMessage(), e);
        }
    }

    private static boolean isFirstVersion(JsonObject json) {
        return Json.number(json, "version", 1) < VERSION;
    }

    private static Card card(JsonObject json, Path folder) {
        Optional<Source> source = json.has("data")
                ? Optional.of(SourceJson.read(Json.child(json, "data"), Optional.of(folder)))
                : Optional.empty();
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
        return new Board(others, setup, json);
    }

    public Board with(Setup other) {
        return new Board(cards, other, json);
    }

    /** With another column wherever a card or a filter names one. */
    public Board renamed(String from, String to) {
        return new Board(
                cards.stream().map(card -> card.renamed(from, to)).toList(),
                setup.withFilters(setup.filters().stream()
                        .map(filter -> filter.renamed(from, to))
                        .toList()),
                json);
    }

    /** The cards of a page, from back to front. */
    public List<Card> cardsOn(int page) {
        return cards.stream().filter(card -> card.page() == page).toList();
    }

    /** The cards' sources, one for each location. */
    public List<Source> sources() {
        Set<String> locations = new HashSet<>();
        return cards.stream()
                .flatMap(card -> card.source().stream())
                .filter(source -> locations.add(source.location()))
                .toList();
    }

    /** Where a card's numbers come from. Words that name no table take all rows of the first one. */
    public Optional<Source> sourceOf(Card card) {
        return card.source().or(() -> sources().stream().findFirst().map(first -> first.withConditions(List.of())));
    }

    /** Refuses to let a file be written if the board reads it. */
    public void refuseToOverwrite(Path file) {
        Stream.concat(
                        cards.stream().flatMap(card -> card.source().stream()),
                        Stream.concat(setup.brand().logo().stream(), setup.exports().values().stream())
                                .map(own -> Source.of(own.toString())))
                .forEach(source -> source.refuseToOverwrite(file));
    }

    /** Writes the whole file or nothing, in the oldest version that holds it. */
    public void write(Path file, Idioms idioms) {
        refuseToOverwrite(file);
        Path folder = folderOf(file);
        JsonObject written = json.deepCopy();
        boolean plain = setup.equals(Setup.NONE)
                && isFirstVersion(json)
                && cards.stream().noneMatch(Card::isLive);
        written.addProperty("format", FORMAT);
        written.addProperty("version", plain ? 1 : VERSION);
        if (!plain) {
            setup.write(written, folder);
        }
        written.add("cards", Json.array(cards, own -> {
            Card card = own.withFiles(idioms, path -> SourceJson.path(Path.of(path), Optional.of(folder)));
            JsonObject item = new JsonObject();
            Stream.of("x", "y", "width", "height", "data").forEach(key -> item.add(key, JsonNull.INSTANCE));
            card.json().entrySet().forEach(member -> item.add(member.getKey(), member.getValue()));
            Map.of("x", card.x(), "y", card.y(), "width", card.width(), "height", card.height())
                    .forEach(item::addProperty);
            card.source()
                    .ifPresentOrElse(
                            source -> item.add("data", SourceJson.write(source, Optional.of(folder))),
                            () -> item.remove("data"));
            return item;
        }));
        AtomicFile.write(file, Json.format(written).getBytes(StandardCharsets.UTF_8));
    }
}
