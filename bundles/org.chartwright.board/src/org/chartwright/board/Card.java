package org.chartwright.board;

import com.google.gson.JsonElement;
import com.google.gson.JsonObject;
import com.google.gson.JsonPrimitive;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.function.UnaryOperator;
import java.util.stream.Stream;
import org.chartwright.chart.ChartSpec;
import org.chartwright.chart.Document;
import org.chartwright.chart.IdiomType;
import org.chartwright.chart.Idioms;
import org.chartwright.chart.Option;
import org.chartwright.core.DataException;
import org.chartwright.core.Ids;
import org.chartwright.core.Json;
import org.chartwright.data.Source;

/**
 * A chart, a heading, a text or a note on a board. It keeps the JSON that it was read from, so that saving drops
 * nothing, not even what cannot be drawn here.
 *
 * @param source the table of its chart or of its live figures
 */
public record Card(int x, int y, int width, int height, Optional<Source> source, JsonObject json) {
    private static final String FILTERS = "filtersOthers";
    private static final String IGNORES = "ignoresFilters";
    private static final String PAGE = "page";

    public static Card chart(Source source, ChartSpec spec) {
        return new Card(0, 0, 560, 360, Optional.of(source), new JsonObject()).withSpec(spec);
    }

    /** A card of words. */
    public static Card of(Document.Kind kind, String text) {
        return new Card(0, 0, 260, 120, Optional.empty(), new JsonObject()).with(Ids.of(kind), new JsonPrimitive(text));
    }

    public Document.Kind kind() {
        return source.isPresent() && json.has("spec")
                ? Document.Kind.CHART
                : Stream.of(Document.Kind.HEADING, Document.Kind.TEXT)
                        .filter(kind -> json.has(Ids.of(kind)))
                        .findFirst()
                        .orElse(source.isPresent() ? Document.Kind.CHART : Document.Kind.NOTE);
    }

    public boolean isChart() {
        return kind() == Document.Kind.CHART;
    }

    /** Whether its words can hold figures. A note's are as they were typed. */
    public boolean isLive() {
        return kind() == Document.Kind.HEADING || kind() == Document.Kind.TEXT;
    }

    /** Which page it is on, from 0. */
    public int page() {
        return (int) Math.max(1, Json.number(json, PAGE, 1)) - 1;
    }

    /** Whether the board's filters leave it alone. */
    public boolean ignoresFilters() {
        return new JsonPrimitive(true).equals(json.get(IGNORES));
    }

    public Card ignoringFilters(boolean on) {
        return with(IGNORES, new JsonPrimitive(on));
    }

    public Card onPage(int page) {
        return page == page() ? this : with(PAGE, new JsonPrimitive(page + 1));
    }

    /** With another column wherever it names one. */
    public Card renamed(String from, String to) {
        Card card = source.map(own -> withSource(own.renamed(from, to))).orElse(this);
        return isChart()
                ? card.withSpec(spec().renamed(from, to))
                : isLive() ? card.withText(LiveText.of(text()).renamed(from, to)) : card;
    }

    /** With each of its chart's options changed that names a file. One that cannot be read stays as it is. */
    Card withFiles(Idioms idioms, UnaryOperator<String> move) {
        Card moved = new Card(x, y, width, height, source, json.deepCopy());
        if (moved.json.get("spec") instanceof JsonObject spec
                && spec.get("options") instanceof JsonObject options
                && spec.get("idiom") instanceof JsonPrimitive idiom) {
            for (Option option :
                    idioms.find(idiom.getAsString()).map(IdiomType::options).orElse(List.of())) {
                if (options.get(option.name()) instanceof JsonPrimitive value
                        && option.extensions().stream()
                                .anyMatch(extension -> value.getAsString()
                                        .toLowerCase(Locale.ROOT)
                                        .endsWith("." + extension))) {
                    options.addProperty(option.name(), move.apply(value.getAsString()));
                }
            }
        }
        return moved;
    }

    /**
     * The chart's spec.
     *
     * @throws DataException if it cannot be read
     */
    public ChartSpec spec() {
        return ChartSpec.fromJson(Json.child(json, "spec"));
    }

    /** Its words as they were typed; empty for a chart. */
    public String text() {
        return isChart() ? "" : Json.find(json, Ids.of(kind())).orElse("");
    }

    /** Whether a selection of its marks filters the board's other charts of its table. */
    public boolean filtersOthers() {
        return new JsonPrimitive(true).equals(json.get(FILTERS));
    }

    public Card filteringOthers(boolean on) {
        return with(FILTERS, new JsonPrimitive(on));
    }

    public Card at(int left, int top, int newWidth, int newHeight) {
        return new Card(left, top, newWidth, newHeight, source, json);
    }

    public Card withSource(Source other) {
        return new Card(x, y, width, height, Optional.of(other), json);
    }

    public Card withSpec(ChartSpec spec) {
        return with("spec", spec.toJson());
    }

    public Card withText(String text) {
        return with(Ids.of(kind()), new JsonPrimitive(text));
    }

    private Card with(String key, JsonElement value) {
        JsonObject changed = json.deepCopy();
        changed.add(key, value);
        return new Card(x, y, width, height, source, changed);
    }
}
