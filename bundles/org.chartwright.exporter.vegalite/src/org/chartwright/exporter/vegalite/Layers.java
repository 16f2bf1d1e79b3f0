package org.chartwright.exporter.vegalite;

import com.google.gson.JsonElement;
import com.google.gson.JsonNull;
import com.google.gson.JsonObject;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Function;
import java.util.function.Predicate;
import java.util.function.UnaryOperator;
import java.util.stream.Stream;
import org.chartwright.chart.Annotation;
import org.chartwright.chart.Binding;
import org.chartwright.chart.Channel;
import org.chartwright.chart.Chart;
import org.chartwright.chart.Fits;
import org.chartwright.chart.Grid;
import org.chartwright.chart.IdiomType;
import org.chartwright.chart.Level;
import org.chartwright.chart.References;
import org.chartwright.data.Notation;
import org.chartwright.scene.Datum;
import org.chartwright.scene.Text;

/** Puts a chart's annotations and references over the spec of its marks. */
final class Layers {
    private static final double MUTED = 0.38;
    private static final List<Integer> DASHES = List.of(5, 4);

    private final Chart chart;
    private final Optional<Grid> grid;
    private final String ink;
    /** The channel, x or y, of each slot that is on a scale of numbers or times. */
    private final Map<String, String> channels = new HashMap<>();

    private final List<JsonObject> layers = new ArrayList<>();
    private final List<UnaryOperator<JsonObject>> companions = new ArrayList<>();
    private boolean anyNamed;

    Layers(Chart chart, Optional<Grid> grid) {
        this.chart = chart;
        this.grid = grid;
        ink = chart.theme().ink().hex();
    }

    void scales(Binding binding, String channel) {
        channels.put(binding.slot().name(), channel);
    }

    /** Another mark for each row, at another key along x, and perhaps up to a second. */
    void beside(JsonObject mark, String from, String to) {
        companions.add(main -> {
            JsonObject encoding = only(main, "x", "y");
            Obj.with(encoding.getAsJsonObject("x"), "field", from);
            return Obj.of(
                    "mark", mark, "encoding", to.isEmpty() ? encoding : Obj.with(encoding, "x2", Obj.of("field", to)));
        });
    }

    /** Adds to a row of the data whether it is emphasised, and its label if it is a peak. */
    JsonObject describe(JsonObject row, Datum datum) {
        for (Annotation annotation : chart.annotations()) {
            boolean placed = !annotation.at().isEmpty() || annotation.series().isPresent();
            if (placed && annotation.covers(datum)) {
                if (annotation.kind() == Annotation.Kind.PEAK) {
                    Obj.with(row, "peak", annotation.label());
                } else if (annotation.kind() == Annotation.Kind.EMPHASIS
                        && (annotation.at().isEmpty() || !isJoined())) {
                    Obj.with(row, "named", true);
                    anyNamed = true;
                }
            }
        }
        return row;
    }

    private boolean isJoined() {
        return chart.type().geometry() == IdiomType.Geometry.LINE
                || chart.type().geometry() == IdiomType.Geometry.AREA;
    }

    /** The spec as it is if there is nothing to add, or else with its mark as the first of several layers. */
    JsonObject over(JsonObject spec) {
        JsonObject encoding = spec.getAsJsonObject("encoding");
        Publishing.apply(chart, channels, encoding);
        companions.forEach(companion -> layers.add(companion.apply(encoding)));
        if (chart.bindings().stream()
                .anyMatch(binding -> binding.isTime() && binding.field().notation() == Notation.TIME_OF_DAY)) {
            Obj.with(encoding, "tooltip", clockTooltip(encoding));
        }
        References.of(chart).forEach(this::reference);
        for (Annotation annotation : chart.annotations()) {
            switch (annotation.kind()) {
                case AVERAGE -> References.average(chart, annotation, grid).ifPresent(this::reference);
                case INTERVALS -> intervals(encoding);
                case FIT, CURVE, IDENTITY -> fits(annotation.kind(), encoding);
                case STEP, PERIOD -> stretch(annotation);
                default -> {}
            }
        }
        if (chart.annotations().stream().anyMatch(annotation -> annotation.kind() == Annotation.Kind.PEAK)
                && encoding.has("x")
                && encoding.has("y")) {
            layers.add(Obj.of(
                    "transform",
                    List.of(Obj.of("filter", "datum.peak")),
                    "mark",
                    text("center", 0, -10),
                    "encoding",
                    Obj.with(only(encoding, "x", "y"), "text", Obj.of("field", "peak"))));
        }
        grid.filter(drawn -> encoding.has("x") && encoding.has("y")).ifPresent(drawn -> values(spec, encoding));
        emphasise(encoding);
        if (layers.isEmpty()) {
            return spec;
        }
        JsonElement row = encoding.remove("row");
        JsonElement facet = encoding.remove("facet");
        layers.add(0, Obj.of("mark", spec.remove("mark"), "encoding", spec.remove("encoding")));
        if (facet != null) {
            facet.getAsJsonObject().remove("columns");
            return Obj.with(spec, "facet", facet, "spec", Obj.of("layer", layers));
        }
        return row != null
                ? Obj.with(spec, "facet", Obj.of("row", row), "spec", Obj.of("layer", layers))
                : Obj.with(spec, "layer", layers);
    }

    /** Left to itself, a tooltip writes a time of day as its date, in 1970. */
    private static List<JsonObject> clockTooltip(JsonObject encoding) {
        return encoding.asMap().values().stream()
                .map(JsonElement::getAsJsonObject)
                .filter(channel -> channel.has("title"))
                .map(channel -> {
                    JsonObject shown = only(channel, "field", "type", "title");
                    return channel.has("axis")
                                    && channel.getAsJsonObject("axis").has("format")
                            ? Obj.with(shown, "timeUnit", "utchoursminutes", "format", VegaLiteExporter.CLOCK)
                            : shown;
                })
                .toList();
    }

    /** The labels and the moving average, for rows that have them. */
    private void values(JsonObject spec, JsonObject encoding) {
        List<JsonElement> rows =
                spec.getAsJsonObject("data").getAsJsonArray("values").asList();
        Predicate<String> has =
                key -> rows.stream().anyMatch(row -> row.getAsJsonObject().has(key));
        if (has.test("smooth")) {
            JsonObject place = only(encoding, "x", "y", "color");
            Obj.with(place.getAsJsonObject("y"), "field", "smooth");
            layers.add(Obj.of("mark", Obj.of("type", "line", "strokeWidth", 2.2), "encoding", place));
            Obj.with(spec.getAsJsonObject("mark"), "opacity", MUTED, "strokeWidth", 1);
        }
        if (has.test("label")) {
            boolean across =
                    "x".equals(channels.get(grid.orElseThrow().value().slot().name()));
            boolean inside = chart.type().partWhole() || chart.type().geometry() == IdiomType.Geometry.RECT;
            JsonObject place = only(encoding, "x", "y", "xOffset", "yOffset", "order");
            if (chart.type().partWhole()) {
                Obj.with(place.getAsJsonObject(across ? "x" : "y"), "bandPosition", 0.5);
            }
            JsonObject label = Obj.with(
                    inside ? text("center", 0, 0) : across ? text("left", 6, 0) : text("center", 0, -9),
                    "fontWeight",
                    "normal");
            JsonObject halo = Obj.with(
                    label.deepCopy(),
                    "stroke",
                    chart.theme().background().hex(),
                    "strokeWidth",
                    Text.HALO,
                    "strokeJoin",
                    "round");
            Obj.with(place, "text", Obj.of("field", "label"));
            Stream.of(halo, label).forEach(mark -> layers.add(Obj.of("mark", mark, "encoding", place)));
        }
    }

    private void emphasise(JsonObject encoding) {
        Function<Object, JsonObject> named = value -> Obj.of("test", "datum.named", "value", value);
        if (anyNamed && (chart.type().partWhole() || chart.type().geometry() == IdiomType.Geometry.RECT)) {
            Obj.with(encoding, "stroke", Obj.of("condition", named.apply(ink), "value", JsonNull.INSTANCE));
        } else if (anyNamed && !encoding.has("opacity")) {
            Obj.with(encoding, "opacity", Obj.of("condition", named.apply(1), "value", MUTED));
        }
    }

    private static JsonObject only(JsonObject encoding, String... names) {
        JsonObject kept = Obj.of();
        Stream.of(names)
                .filter(encoding::has)
                .forEach(name -> kept.add(name, encoding.get(name).deepCopy()));
        return kept;
    }

    private JsonObject text(String align, int dx, int dy) {
        return Obj.of("type", "text", "align", align, "dx", dx, "dy", dy, "fontWeight", "bold", "color", ink);
    }

    private static JsonObject field(String key, Binding binding) {
        return Obj.of("field", key, "type", binding.isTime() ? "temporal" : "quantitative");
    }

    /** A value as Vega-Lite takes it, with times in milliseconds. */
    static double number(Binding binding, double value) {
        return value * (binding.isTime() ? 1000 : 1);
    }

    private void add(JsonObject row, JsonObject mark, JsonObject encoding) {
        layers.add(Obj.of("data", Obj.of("values", List.of(row)), "mark", mark, "encoding", encoding));
    }

    private void reference(References.Reference reference) {
        Binding on = reference.on();
        String channel = channels.get(on.slot().name());
        if (channel == null) {
            return;
        }
        JsonObject row = Obj.of(
                "from", number(on, reference.from()), "to", number(on, reference.to()), "text", reference.text());
        if (Double.isNaN(reference.to())) {
            add(row, Obj.of("type", "rule", "color", ink, "strokeDash", DASHES), Obj.of(channel, field("from", on)));
        } else {
            add(
                    row,
                    Obj.of("type", "rect", "color", ink, "opacity", 0.07),
                    Obj.of(channel, field("from", on), channel + "2", Obj.of("field", "to")));
        }
        boolean upright = channel.equals("x");
        add(
                row,
                text(upright ? "left" : "right", 0, -7),
                Obj.of(
                        channel,
                        field("from", on),
                        upright ? "y" : "x",
                        Obj.of("value", upright ? 0 : "width"),
                        "text",
                        Obj.of("field", "text")));
    }

    private void stretch(Annotation annotation) {
        grid.filter(drawn -> annotation.at().size() > 1
                        && "x".equals(channels.get(drawn.position().slot().name())))
                .ifPresent(drawn -> {
                    Binding time = drawn.position();
                    double from = annotation.at().get(0).number();
                    double to = annotation.at().get(1).number();
                    if (annotation.kind() == Annotation.Kind.PERIOD) {
                        reference(new References.Reference(time, from, to, annotation.label()));
                    } else if (!chart.type().partWhole() || drawn.split().isEmpty()) {
                        JsonObject row = Obj.of(
                                "from",
                                number(time, from),
                                "to",
                                number(time, to),
                                "level",
                                annotation.value(),
                                "text",
                                annotation.label());
                        JsonObject start = Obj.of("x", field("from", time), "y", field("level", drawn.value()));
                        add(
                                row,
                                Obj.of("type", "rule", "color", ink, "strokeWidth", 2),
                                Obj.with(start.deepCopy(), "x2", Obj.of("field", "to")));
                        add(row, text("left", 4, -8), Obj.with(start, "text", Obj.of("field", "text")));
                    }
                });
    }

    private void intervals(JsonObject encoding) {
        grid.filter(drawn -> !chart.type().partWhole()
                        && channels.containsKey(drawn.value().slot().name()))
                .ifPresent(drawn -> {
                    String channel =
                            String.valueOf(channels.get(drawn.value().slot().name()));
                    JsonObject place =
                            isJoined() ? only(encoding, "x", "color") : only(encoding, "x", "y", "xOffset", "yOffset");
                    layers.add(Obj.of(
                            "mark",
                            isJoined() ? Obj.of("type", "area", "opacity", 0.14) : Obj.of("type", "rule", "color", ink),
                            "encoding",
                            Obj.with(
                                    place,
                                    channel,
                                    field("low", drawn.value()),
                                    channel + "2",
                                    Obj.of("field", "high"))));
                });
    }

    private void fits(Annotation.Kind kind, JsonObject encoding) {
        List<Fits.Line> lines = Fits.of(chart, kind);
        lines.forEach(line -> fit(
                line,
                kind == Annotation.Kind.IDENTITY
                        || lines.size() > 1 && line.group().isEmpty(),
                encoding));
    }

    private void fit(Fits.Line line, boolean dashed, JsonObject encoding) {
        Binding x = chart.find(Channel.X).orElseThrow();
        Binding y = chart.find(Channel.Y).orElseThrow();
        List<JsonObject> points = line.points().stream()
                .map(at -> Obj.of(
                        "x",
                        number(x, at[0]),
                        "y",
                        number(y, at[1]),
                        "hue",
                        line.group().map(Level::label).orElse("")))
                .toList();
        layers.add(Obj.of(
                "data",
                Obj.of("values", points),
                "mark",
                Obj.of("type", "line", "color", ink, "strokeDash", dashed ? DASHES : List.of(1, 0)),
                "encoding",
                Obj.with(
                        line.group().isPresent() ? only(encoding, "color") : Obj.of(),
                        "x",
                        field("x", x),
                        "y",
                        field("y", y))));
    }
}
