package org.chartwright.exporter.vegalite;

import com.google.gson.JsonObject;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.Random;
import org.chartwright.chart.Binding;
import org.chartwright.chart.Channel;
import org.chartwright.chart.Chart;
import org.chartwright.chart.Cloud;
import org.chartwright.chart.Level;
import org.chartwright.chart.Slot;
import org.chartwright.core.Ids;
import org.chartwright.core.UsageException;

/** Points, with each slot on the nearest channel that Vega-Lite has. */
final class PointSpecs {
    private PointSpecs() {}

    static JsonObject of(Chart chart) {
        Cloud cloud = Cloud.of(chart);
        JsonObject spec = Obj.of("mark", Obj.of("type", "point", "filled", true, "tooltip", true));
        JsonObject encoding = Obj.of();
        Layers layers = new Layers(chart, Optional.empty());
        List<String> offsets = new ArrayList<>();
        for (Binding binding : chart.bindings()) {
            String key = Ids.of(binding.slot().channel());
            String channel =
                    switch (binding.slot().channel()) {
                        case X, Y, SHAPE, ROW -> key;
                        case AREA -> "size";
                        case HUE -> "color";
                        case DENSITY, SATURATION ->
                            chart.find(Channel.HUE).isPresent() || encoding.has("color") ? "opacity" : "color";
                        default -> "detail";
                    };
            if (encoding.has(channel)) {
                throw new UsageException(
                        "Vega-Lite cannot show hue, saturation and density at once. Drop one of them, or export SVG.");
            }
            List<Level> levels = cloud.levels(binding);
            Obj.with(
                    encoding,
                    channel,
                    Cloud.isContinuous(binding)
                            ? VegaLiteExporter.continuous(key, binding, channel.equals("size"))
                            : channel.equals("color")
                                    ? VegaLiteExporter.coloured(key, chart, binding, levels)
                                    : channel.equals("detail")
                                            ? Obj.of("field", key, "title", VegaLiteExporter.title(binding))
                                            : VegaLiteExporter.discrete(key, binding, levels));
            if (binding.slot().channel() == Channel.HUE && Cloud.isContinuous(binding)) {
                Obj.with(
                        encoding.getAsJsonObject(channel).getAsJsonObject("scale"),
                        "range",
                        VegaLiteExporter.diverging(chart.theme()));
            } else if (channel.matches("[xy]") && Cloud.isContinuous(binding)) {
                layers.scales(binding, channel);
            } else if (channel.matches("[xy]") && !cloud.isMerged()) {
                offsets.add(channel + "Offset");
                Obj.with(
                        encoding,
                        channel + "Offset",
                        Obj.of(
                                "field",
                                channel + "Offset",
                                "type",
                                "quantitative",
                                "scale",
                                Obj.of("domain", List.of(-0.3, 1.3))));
            }
            if (channel.equals("row")) {
                Obj.with(spec, "rows", levels.size());
            }
        }
        if (cloud.isMerged() && !encoding.has("opacity")) {
            Obj.with(
                    encoding,
                    "opacity",
                    Obj.of("field", "rows", "type", "quantitative", "title", "Rows", "scale", Obj.of("type", "log")));
        }
        Random jitter = new Random(1);
        List<JsonObject> rows = cloud.dots().stream()
                .map(dot -> layers.describe(row(chart, cloud, dot), dot.datum()))
                .toList();
        rows.forEach(row -> offsets.forEach(key -> Obj.with(row, key, jitter.nextInt(100) / 100.0)));
        return layers.over(Obj.with(spec, "data", Obj.of("values", rows), "encoding", encoding));
    }

    private static JsonObject row(Chart chart, Cloud cloud, Cloud.Dot dot) {
        JsonObject row = cloud.isMerged() ? Obj.of("rows", dot.rows()) : Obj.of();
        for (Binding binding : chart.bindings()) {
            Obj.with(
                    row,
                    Ids.of(binding.slot().channel()),
                    binding.slot().role() == Slot.Role.ITEM
                            ? dot.name()
                            : Cloud.isContinuous(binding)
                                    ? Layers.number(binding, dot.number(binding))
                                    : cloud.levels(binding)
                                            .get(dot.index(binding))
                                            .label());
        }
        return row;
    }
}
