package org.chartwright.board;

import com.google.gson.JsonArray;
import com.google.gson.JsonElement;
import com.google.gson.JsonObject;
import com.google.gson.JsonPrimitive;
import java.nio.file.Path;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.chartwright.chart.ChartSpec;
import org.chartwright.chart.Palette;
import org.chartwright.core.Json;
import org.chartwright.core.UsageException;
import org.chartwright.data.Condition;

/**
 * What holds for a whole board.
 *
 * @param pages their names; none for a board that is one surface of any size
 * @param filters kept by every card that does not opt out
 * @param exports the files that exporters are given, by the names that those declare
 * @param imposed the filters of one run, which are not stored, and hold also for cards that opt out
 */
public record Setup(
        List<String> pages, List<Condition> filters, Brand brand, Map<String, Path> exports, List<Condition> imposed) {
    /** That of a board of version 1. */
    public static final Setup NONE = new Setup(List.of(), List.of(), Brand.NONE, Map.of());

    /** The most pages that a board may have. */
    public static final int MOST_PAGES = 200;

    /**
     * The board's theme.
     *
     * @param font a family; empty for the product's own
     * @param palette as the option of that name takes it; empty for the standard one
     */
    public record Brand(String font, String palette, Optional<Path> logo) {
        public static final Brand NONE = new Brand("", "", Optional.empty());

        /** Refuses colours and a logo that cannot be read. */
        public void check() {
            Palette.check(palette);
            logo.ifPresent(Logos::read);
        }
    }

    public Setup {
        pages = List.copyOf(pages);
        filters = List.copyOf(filters);
        exports = Map.copyOf(exports);
    }

    public Setup(List<String> pages, List<Condition> filters, Brand brand, Map<String, Path> exports) {
        this(pages, filters, brand, exports, List.of());
    }

    static Setup read(JsonObject board, Path folder) {
        JsonObject theme = Json.child(board, "theme");
        Map<String, Path> exports = new HashMap<>();
        Json.textMap(board, "exports").forEach((name, file) -> exports.put(name, SourceJson.resolve(file, folder)));
        return new Setup(
                Json.items(board, "pages").stream()
                        .map(page -> page.isJsonPrimitive()
                                ? page.getAsString()
                                : Json.find(Json.object(page, "A page"), "name").orElse(""))
                        .toList(),
                Json.items(board, "filters").stream().map(Condition::fromJson).toList(),
                new Brand(
                        Json.find(theme, "font").orElse(""),
                        theme.get("palette") instanceof JsonArray
                                ? Condition.list(Json.texts(theme, "palette"))
                                : Json.find(theme, "palette").orElse(""),
                        Json.find(theme, "logo")
                                .filter(file -> !file.isEmpty())
                                .map(file -> SourceJson.resolve(file, folder))),
                exports);
    }

    /** Keys of the theme that are unknown here stay. */
    void write(JsonObject board, Path folder) {
        JsonObject theme = board.get("theme") instanceof JsonObject stored ? stored : new JsonObject();
        new TreeMap<>(Map.of(
                        "font",
                        brand.font,
                        "palette",
                        brand.palette,
                        "logo",
                        brand.logo
                                .map(file -> SourceJson.path(file, Optional.of(folder)))
                                .orElse("")))
                .forEach((key, value) -> put(theme, key, new JsonPrimitive(value), value.isEmpty()));
        Map<String, String> files = new TreeMap<>();
        exports.forEach((name, file) -> files.put(name, SourceJson.path(file, Optional.of(folder))));
        put(board, "pages", Json.strings(pages), pages.isEmpty());
        put(board, "filters", Json.array(filters, Condition::toJson), filters.isEmpty());
        put(board, "theme", theme, theme.isEmpty());
        put(board, "exports", Json.object(files), files.isEmpty());
    }

    private static void put(JsonObject json, String key, JsonElement value, boolean empty) {
        if (empty) {
            json.remove(key);
        } else {
            json.add(key, value);
        }
    }

    /** A chart's spec in the board's colours, unless it has its own. */
    public ChartSpec coloured(ChartSpec spec) {
        return spec.options().containsKey("palette")
                ? spec
                : spec.withOption("palette", brand.palette.isEmpty() ? "standard" : brand.palette);
    }

    /** The conditions that a card's rows must meet beside its own. */
    public List<Condition> filtersOf(Card card) {
        return Stream.concat(filters.stream().filter(any -> !card.ignoresFilters()), imposed.stream())
                .distinct()
                .toList();
    }

    /** With unnamed pages added until there are so many. */
    public Setup withPages(int count) {
        if (count > MOST_PAGES) {
            throw new UsageException("A board has at most " + MOST_PAGES + " pages.");
        }
        return withPages(IntStream.range(0, Math.max(count, pages.size()))
                .mapToObj(i -> i < pages.size() ? pages.get(i) : "")
                .toList());
    }

    public Setup withPages(List<String> names) {
        return new Setup(names, filters, brand, exports, imposed);
    }

    public Setup withFilters(List<Condition> other) {
        return new Setup(pages, other, brand, exports, imposed);
    }

    public Setup imposing(List<Condition> other) {
        return new Setup(pages, filters, brand, exports, other);
    }
}
