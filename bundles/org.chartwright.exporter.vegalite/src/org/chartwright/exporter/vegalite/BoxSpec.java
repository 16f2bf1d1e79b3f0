package org.chartwright.exporter.vegalite;

import com.google.gson.JsonObject;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import org.chartwright.chart.Binding;
import org.chartwright.chart.Chart;
import org.chartwright.chart.Grid;
import org.chartwright.chart.Slot;
import org.chartwright.chart.Spread;

/** Boxes, as layers over the quantiles that the chart has computed. */
final class BoxSpec {
    private BoxSpec() {}

    static JsonObject of(Chart chart) {
        List<Spread> spreads = Spread.of(chart, Grid.limit(chart, Slot.Role.POSITION), note -> {});
        List<JsonObject> values = spreads.stream()
                .map(spread -> {
                    JsonObject row = Obj.of("group", spread.level().label());
                    IntStream.range(0, Spread.NAMES.size())
                            .forEach(i -> Obj.with(
                                    row, Spread.NAMES.get(i), spread.values().get(i)));
                    return row;
                })
                .toList();
        Binding variable = chart.first(Slot.Role.VARIABLE).orElseThrow();
        JsonObject whiskers = Obj.of(
                "x",
                VegaLiteExporter.continuous(Spread.NAMES.get(1), variable, false),
                "x2",
                Obj.of("field", Spread.NAMES.get(5)));
        chart.first(Slot.Role.POSITION)
                .ifPresent(group -> Obj.with(
                        whiskers,
                        "y",
                        VegaLiteExporter.discrete(
                                "group",
                                group,
                                spreads.stream().map(Spread::level).toList())));
        Layers layers = new Layers(chart, Optional.empty());
        layers.scales(variable, "x");
        layers.beside(Obj.of("type", "bar", "size", 18, "opacity", 0.4), Spread.NAMES.get(2), Spread.NAMES.get(4));
        layers.beside(Obj.of("type", "tick", "size", 18, "thickness", 3), Spread.NAMES.get(3), "");
        layers.beside(Obj.of("type", "point"), Spread.NAMES.get(0), "");
        layers.beside(Obj.of("type", "point"), Spread.NAMES.get(6), "");
        layers.beside(
                Obj.of(
                        "type",
                        "point",
                        "shape",
                        "diamond",
                        "color",
                        chart.theme().ink().hex()),
                Spread.NAMES.get(7),
                "");
        return layers.over(
                Obj.of("data", Obj.of("values", values), "mark", Obj.of("type", "rule"), "encoding", whiskers));
    }
}
