package org.chartwright.exporter.vegalite;

import com.google.gson.JsonObject;
import java.util.List;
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
        return Obj.with(
                spec,
                "data",
                Obj.of(
                        "values",
                        cloud.dots().stream().map(dot -> row(chart, cloud, dot)).toList()),
                "encoding",
                encoding);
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
                                    ? dot.number(binding) * (binding.isTime() ? 1000 : 1)
                                    : cloud.levels(binding)
                                            .get(dot.index(binding))
                                            .label());
        }
        return row;
    }
}
