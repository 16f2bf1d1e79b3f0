package org.chartwright.exporter.vegalite;

import com.google.gson.JsonNull;
import com.google.gson.JsonObject;
import java.io.IOException;
import java.io.OutputStream;
import java.nio.charset.StandardCharsets;
import java.util.DoubleSummaryStatistics;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.chartwright.chart.Binding;
import org.chartwright.chart.Chart;
import org.chartwright.chart.Exporter;
import org.chartwright.chart.Figure;
import org.chartwright.chart.Grid;
import org.chartwright.chart.IdiomType;
import org.chartwright.chart.Level;
import org.chartwright.chart.Palette;
import org.chartwright.chart.References;
import org.chartwright.chart.Report;
import org.chartwright.chart.Slot;
import org.chartwright.core.Json;
import org.chartwright.data.Condition;
import org.chartwright.data.Notation;
import org.chartwright.scene.Bounds;
import org.chartwright.scene.Mark;
import org.chartwright.scene.Rgb;
import org.chartwright.scene.Scene;
import org.chartwright.scene.Theme;
import org.chartwright.scene.Typeface;

/**
 * Vega-Lite 5: in its grammar for an idiom that declares a geometry, and else as laid out. The data holds the chart's
 * own numbers under fixed keys, so no name of the user's is ever read as a path or an expression.
 */
public final class VegaLiteExporter implements Exporter {
    static final String CLOCK = "%H:%M";

    @Override
    public void export(Report report, OutputStream out) throws IOException {
        Figure figure = report.first();
        Chart chart = figure.chart();
        Scene scene = figure.scene();
        Theme theme = chart.theme();
        JsonObject text = Obj.of(
                "labelColor", theme.ink().hex(), "titleColor", theme.ink().hex());
        JsonObject spec = Obj.of(
                "$schema",
                "https://vega.github.io/schema/vega-lite/v5.json",
                "description",
                scene.description(),
                "background",
                theme.background().hex(),
                "config",
                Obj.of(
                        "font",
                        Typeface.FAMILY,
                        "view",
                        Obj.of("stroke", JsonNull.INSTANCE),
                        "mark",
                        Obj.of("color", chart.hues().hue(0).hex()),
                        "legend",
                        text,
                        "header",
                        text,
                        "axis",
                        Obj.with(text.deepCopy(), "gridColor", theme.grid().hex())));
        inGrammar(chart, scene)
                .map(body -> framed(body, figure))
                .orElseGet(() -> LaidOut.of(scene))
                .entrySet()
                .forEach(member -> spec.add(member.getKey(), member.getValue()));
        out.write(Json.format(spec).getBytes(StandardCharsets.UTF_8));
    }

    private static Optional<JsonObject> inGrammar(Chart chart, Scene scene) {
        boolean gridded = chart.first(Slot.Role.POSITION).isPresent()
                && chart.first(Slot.Role.VALUE).isPresent();
        boolean band = chart.type().answers(chart.spec()).stream()
                .anyMatch(answer -> answer.shape().equals("band"));
        return Optional.of(chart.type().geometry())
                .filter(any -> !band && chart.hasRows() && fitsTheGrammar(chart))
                .flatMap(geometry -> switch (geometry) {
                    case POINT -> Optional.of(gridded ? new GridSpec(chart, scene).json() : PointSpecs.of(chart));
                    case BOX -> Optional.of(BoxSpec.of(chart));
                    case OTHER -> Optional.<JsonObject>empty();
                    default ->
                        gridded && !floats(scene) && !greysBars(chart)
                                ? Optional.of(new GridSpec(chart, scene).json())
                                : Optional.<JsonObject>empty();
                });
    }

    /** Bars of too few rows are grey, which no field of the data says. */
    private static boolean greysBars(Chart chart) {
        Grid grid = Grid.of(chart);
        return chart.type().geometry() == IdiomType.Geometry.BAR
                && grid.split().isEmpty()
                && IntStream.range(0, grid.positions().size())
                        .anyMatch(p -> grid.rows(p, 0) > 0 && grid.rows(p, 0) < grid.leastRows());
    }

    /**
     * Whether the grammar has words for all that the user has set. If not, the chart is laid out, and so loses nothing.
     */
    private static boolean fitsTheGrammar(Chart chart) {
        boolean gridded = chart.first(Slot.Role.POSITION).isPresent()
                && chart.first(Slot.Role.VALUE).isPresent();
        boolean coloured =
                chart.first(Slot.Role.SERIES).isPresent() || chart.type().geometry() == IdiomType.Geometry.ARC;
        boolean scaled = chart.type().geometry() != IdiomType.Geometry.ARC
                && chart.type().geometry() != IdiomType.Geometry.RECT;
        return chart.spec().options().keySet().stream().allMatch(option -> switch (option) {
            case "title",
                    "subtitle",
                    "source",
                    "annotate",
                    "theme",
                    "palette",
                    "weight",
                    "rows",
                    "sort",
                    "ends",
                    "other",
                    "keep",
                    "legend",
                    "orientation",
                    "percent",
                    "smooth",
                    "scale" -> true;
            case "x-title", "y-title", "x-range", "y-range", "format" -> scaled;
            case "emphasis" -> chart.type().geometry() != IdiomType.Geometry.BOX;
            case "labels" -> gridded && chart.type().geometry() != IdiomType.Geometry.ARC;
            case "colours" -> coloured;
            case "reference" ->
                scaled
                        && References.of(chart).size()
                                == Condition.items(chart.common("reference")).size();
            case "fit" -> !chart.flag("fit");
            default -> false;
        });
    }

    /** Whether the bars of the groups have no common base line, as Vega-Lite's stacks have. */
    private static boolean floats(Scene scene) {
        List<Set<Long>> edges = List.copyOf(scene.marks().stream()
                .filter(mark -> mark.proportion()
                                .filter(size -> size.extent() != Mark.Extent.AREA)
                                .isPresent()
                        && !mark.datum().rows().isEmpty())
                .collect(Collectors.groupingBy(
                        mark -> mark.datum().rows().get(0),
                        Collectors.flatMapping(VegaLiteExporter::edges, Collectors.toSet())))
                .values());
        return !edges.isEmpty()
                && edges.get(0).stream().noneMatch(edge -> edges.stream().allMatch(others -> others.contains(edge)));
    }

    private static Stream<Long> edges(Mark mark) {
        Bounds box = mark.shapes().get(0).bounds();
        return (mark.proportion().orElseThrow().extent() == Mark.Extent.WIDTH
                        ? Stream.of(box.x(), box.right())
                        : Stream.of(box.y(), box.bottom()))
                .map(edge -> Math.round(10 * edge + 1e-3));
    }

    /** The spec of the marks with its title and size. */
    private static JsonObject framed(JsonObject body, Figure figure) {
        Chart chart = figure.chart();
        Scene scene = figure.scene();
        Theme theme = chart.theme();
        String finding = chart.option("subtitle").isEmpty() ? figure.finding() : chart.option("subtitle");
        List<String> subtitle = Stream.concat(Stream.of(finding), scene.notes().stream())
                .flatMap(line -> Typeface.LABEL.wrap(line, scene.width() - 40, 4).stream())
                .toList();
        int columns = body.has("columns") ? body.remove("columns").getAsInt() : 1;
        int rows = body.has("rows") ? body.remove("rows").getAsInt() : 1;
        JsonObject spec = Obj.of(
                "title",
                Obj.of(
                        "text",
                        scene.title(),
                        "subtitle",
                        subtitle,
                        "anchor",
                        "start",
                        "color",
                        theme.ink().hex(),
                        "subtitleColor",
                        theme.muted().hex()),
                "width",
                Math.max(40, Math.round((scene.width() - 140) / columns)),
                "height",
                Math.max(30, Math.round((scene.height() - 140) / rows)));
        body.entrySet().forEach(member -> spec.add(member.getKey(), member.getValue()));
        if (spec.has("spec")) {
            Obj.with(spec.getAsJsonObject("spec"), "width", spec.remove("width"), "height", spec.remove("height"));
            if (!spec.getAsJsonObject("facet").has("row")) {
                Obj.with(spec, "columns", columns);
            }
        }
        return spec;
    }

    static String title(Binding binding) {
        return title(binding.title());
    }

    /** Vega-Lite puts titles into expressions without escaping backslashes, so they become a look-alike. */
    static String title(String text) {
        return text.replace('\\', '\u29F5');
    }

    /** A discrete channel whose levels keep the chart's order. */
    static JsonObject discrete(String key, Binding binding, List<Level> levels) {
        return Obj.of(
                "field",
                key,
                "type",
                binding.isOrdered() ? "ordinal" : "nominal",
                "title",
                title(binding),
                "sort",
                levels.stream().map(Level::label).toList());
    }

    static JsonObject coloured(String key, Chart chart, Binding binding, List<Level> levels) {
        List<String> colours = Palette.of(chart.hues(), Optional.of(binding), levels).stream()
                .map(Rgb::hex)
                .toList();
        return Obj.with(
                discrete(key, binding, levels),
                "scale",
                Obj.of("domain", levels.stream().map(Level::label).toList(), "range", colours));
    }

    static List<String> diverging(Theme theme) {
        return DoubleStream.of(-1, -0.5, 0, 0.5, 1)
                .mapToObj(theme::diverging)
                .map(Rgb::hex)
                .toList();
    }

    /** The colours of cells: from light to dark, or to either side of zero. */
    static JsonObject shades(Theme theme, DoubleSummaryStatistics range) {
        double reach = Math.max(-range.getMin(), range.getMax());
        return range.getMin() < 0 && range.getMax() > 0
                ? Obj.of("domain", List.of(-reach, reach), "range", diverging(theme))
                : Obj.of(
                        "range",
                        DoubleStream.of(0, 0.5, 1)
                                .mapToObj(theme::ramp)
                                .map(Rgb::hex)
                                .toList());
    }

    /** A channel of numbers, or of times in milliseconds. */
    static JsonObject continuous(String key, Binding binding, boolean zero) {
        JsonObject scale = binding.isTime()
                ? Obj.of("type", "utc")
                : binding.isLog() ? Obj.of("type", "log") : Obj.of("zero", zero);
        JsonObject channel = Obj.of(
                "field",
                key,
                "type",
                binding.isTime() ? "temporal" : "quantitative",
                "title",
                title(binding),
                "scale",
                scale);
        return binding.isTime() && binding.field().notation() == Notation.TIME_OF_DAY
                ? Obj.with(channel, "axis", Obj.of("format", CLOCK))
                : channel;
    }
}
