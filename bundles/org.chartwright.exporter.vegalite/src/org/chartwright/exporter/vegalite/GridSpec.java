package org.chartwright.exporter.vegalite;

import com.google.gson.JsonObject;
import java.util.ArrayList;
import java.util.EnumSet;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import org.chartwright.chart.Binding;
import org.chartwright.chart.Bins;
import org.chartwright.chart.Channel;
import org.chartwright.chart.Chart;
import org.chartwright.chart.Grid;
import org.chartwright.chart.IdiomType;
import org.chartwright.chart.Level;
import org.chartwright.chart.Lines;
import org.chartwright.chart.Slot;
import org.chartwright.core.Ids;
import org.chartwright.data.FieldType;
import org.chartwright.data.Formats;
import org.chartwright.data.Notation;
import org.chartwright.data.calendar.BusinessCalendar;
import org.chartwright.scene.Mark;
import org.chartwright.scene.Rgb;
import org.chartwright.scene.Scene;

/** Bars, lines, areas, slices and cells. */
final class GridSpec {
    private final Chart chart;
    private final Grid grid;
    private final IdiomType.Geometry geometry;
    private final boolean horizontal;
    private final boolean scaled;
    private final boolean binned;
    private final Layers layers;
    private final Scene scene;

    GridSpec(Chart chart, Scene scene) {
        this.chart = chart;
        geometry = chart.type().geometry();
        grid = geometry == IdiomType.Geometry.ARC
                ? Grid.of(
                        chart,
                        chart.first(Slot.Role.POSITION).orElseThrow().slot().comfortable(),
                        1)
                : Grid.of(chart);
        this.scene = scene;
        layers = new Layers(chart, Optional.of(grid));
        horizontal =
                geometry == IdiomType.Geometry.POINT && grid.position().slot().channel() == Channel.Y
                        || scene.marks().stream()
                                .anyMatch(mark -> mark.proportion()
                                        .filter(size -> size.extent() == Mark.Extent.WIDTH)
                                        .isPresent());
        binned = geometry == IdiomType.Geometry.BAR && grid.position().bins().isPresent();
        scaled = binned
                || (geometry == IdiomType.Geometry.LINE || geometry == IdiomType.Geometry.AREA)
                        && (grid.position().isTime()
                                        && !EnumSet.of(Notation.SPLIT_YEAR, Notation.FISCAL_YEAR)
                                                .contains(
                                                        grid.position().field().notation())
                                        && !BusinessCalendar.of(
                                                        chart.table(),
                                                        grid.position().field())
                                                .shifts(grid.position().timeUnit())
                                || grid.position().is(FieldType.QUANTITATIVE));
    }

    JsonObject json() {
        JsonObject spec =
                Obj.of("data", Obj.of("values", values()), "mark", Obj.of("type", Ids.of(geometry), "tooltip", true));
        JsonObject position = scaled
                ? VegaLiteExporter.continuous("position", grid.position(), false)
                : VegaLiteExporter.discrete("position", grid.position(), grid.positions());
        JsonObject value = VegaLiteExporter.continuous(
                "value", grid.value(), geometry == IdiomType.Geometry.BAR || geometry == IdiomType.Geometry.AREA);
        if (geometry == IdiomType.Geometry.POINT) {
            Obj.with(spec.getAsJsonObject("mark"), "filled", true, "size", 80, "opacity", 1);
        }
        if (scaled) {
            layers.scales(grid.position(), "x");
        }
        if (geometry != IdiomType.Geometry.ARC && geometry != IdiomType.Geometry.RECT) {
            layers.scales(grid.value(), horizontal ? "x" : "y");
        }
        if (Lines.isLog(chart, grid)) {
            value.add("scale", Obj.of("type", "log"));
        }
        if (chart.type().partWhole()) {
            Obj.with(value, "stack", chart.showsShares() ? "normalize" : "zero");
        }
        JsonObject encoding =
                switch (geometry) {
                    case ARC ->
                        Obj.of(
                                "theta",
                                value,
                                "color",
                                VegaLiteExporter.coloured("position", chart, grid.position(), grid.positions()),
                                "order",
                                Obj.of("field", "order"));
                    case RECT ->
                        Obj.of(
                                "x",
                                position,
                                "color",
                                Obj.with(value, "scale", VegaLiteExporter.shades(chart.theme(), grid.range())));
                    default -> Obj.of(horizontal ? "y" : "x", position, horizontal ? "x" : "y", value);
                };
        if (binned) {
            Obj.with(encoding, "x2", Obj.of("field", "end"), "y2", Obj.of("datum", 0));
        }
        grid.split().ifPresent(split -> series(split, spec, encoding));
        return layers.over(Obj.with(spec, "encoding", encoding));
    }

    private void series(Binding split, JsonObject spec, JsonObject encoding) {
        JsonObject series = VegaLiteExporter.discrete("series", split, grid.series());
        Channel channel = split.slot().channel();
        if (channel == Channel.ROW) {
            int columns = (int) Math.ceil(Math.sqrt(grid.series().size()));
            Obj.with(encoding, "facet", Obj.with(series, "columns", columns));
            Obj.with(spec, "columns", columns, "rows", (grid.series().size() + columns - 1) / columns);
        } else if (channel.isPosition()) {
            Obj.with(encoding, Ids.of(channel), series);
        } else {
            JsonObject colour = VegaLiteExporter.coloured("series", chart, split, grid.series());
            List<String> fills = grid.series().stream()
                    .filter(level -> geometry == IdiomType.Geometry.BAR)
                    .flatMap(level -> fill(level).stream())
                    .map(Rgb::hex)
                    .toList();
            if (fills.size() == grid.series().size()) {
                Obj.with(colour.getAsJsonObject("scale"), "range", fills);
            }
            Obj.with(encoding, "color", colour);
            if (channel == Channel.OFFSET) {
                Obj.with(encoding, horizontal ? "yOffset" : "xOffset", series);
            }
            if (chart.type().partWhole()) {
                Obj.with(encoding, "order", Obj.of("field", "order"));
            }
        }
    }

    /** The colour that the idiom gave a series, which need not be the palette's. */
    private Optional<Rgb> fill(Level series) {
        return scene.marks().stream()
                .filter(mark -> !series.isOther()
                        && mark.datum().rows().containsAll(series.datum().rows()))
                .findFirst()
                .flatMap(mark -> mark.shapes().get(0).style().fill());
    }

    private List<JsonObject> values() {
        List<JsonObject> values = new ArrayList<>();
        int window = geometry == IdiomType.Geometry.LINE
                        && chart.spec().options().containsKey("smooth")
                        && chart.option("smooth").matches("\\d+")
                ? (int) chart.number("smooth", 1)
                : 1;
        List<double[]> averages = IntStream.range(0, grid.series().size())
                .mapToObj(s -> Lines.movingAverage(grid, s, window))
                .toList();
        double largest = Math.max(-grid.range().getMin(), grid.range().getMax());
        for (int p = 0; p < grid.positions().size(); p++) {
            Level level = grid.positions().get(p);
            Optional<Bins> bins = grid.position().bins();
            Object position = !scaled
                    ? level.label()
                    : bins.isPresent()
                            ? bins.get().edge(level.number() + (binned ? 0 : 0.5))
                            : Layers.number(grid.position(), level.number());
            for (int s = 0; s < grid.series().size(); s++) {
                JsonObject row = Obj.of(
                        "position",
                        position,
                        "value",
                        // A gap in one layer would tear those above it.
                        geometry == IdiomType.Geometry.AREA
                                        && grid.split().isPresent()
                                        && Double.isNaN(grid.value(p, s))
                                ? 0
                                : grid.value(p, s),
                        "order",
                        grid.split().isPresent() ? s : p);
                layers.describe(row, grid.datum(p, s));
                if (grid.high(p, s) > grid.low(p, s)) {
                    Obj.with(row, "low", grid.low(p, s), "high", grid.high(p, s));
                }
                if (window > 1) {
                    Obj.with(row, "smooth", averages.get(s)[p]);
                }
                if (chart.labelsValues(false)) {
                    Obj.with(
                            row,
                            "label",
                            grid.rows(p, s) == 0
                                    ? ""
                                    : chart.showsShares()
                                            ? Formats.percent(grid.value(p, s) / grid.total(p))
                                            : grid.value().markLabel(grid.value(p, s), largest));
                }
                if (binned) {
                    Obj.with(row, "end", bins.orElseThrow().edge(level.number() + 1));
                }
                values.add(
                        grid.split().isPresent()
                                ? Obj.with(row, "series", grid.series().get(s).label())
                                : row);
            }
        }
        return values;
    }
}
