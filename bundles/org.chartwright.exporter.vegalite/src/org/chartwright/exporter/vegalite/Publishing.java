package org.chartwright.exporter.vegalite;

import com.google.gson.JsonNull;
import com.google.gson.JsonObject;
import com.google.gson.JsonPrimitive;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.chartwright.chart.Binding;
import org.chartwright.chart.Chart;
import org.chartwright.chart.References;
import org.chartwright.chart.Slot;
import org.chartwright.data.FieldType;

/** Puts the user's titles, ranges, number format and legend into the encoding of a chart's marks. */
final class Publishing {
    private static final Pattern FORMAT = Pattern.compile("([^#0]*)(#,#)?#*0(?:\\.(0*)(#*))?(.*)");

    private Publishing() {}

    static void apply(Chart chart, Map<String, String> channels, JsonObject encoding) {
        for (String axis : List.of("x", "y")) {
            if (encoding.has(axis) && !chart.common(axis + "-title").isEmpty()) {
                Obj.with(
                        encoding.getAsJsonObject(axis), "title", VegaLiteExporter.title(chart.common(axis + "-title")));
            }
        }
        channels.forEach((slot, axis) -> {
            Binding binding = chart.slot(slot);
            JsonObject channel = encoding.getAsJsonObject(axis);
            References.range(chart, axis, Optional.of(binding))
                    .ifPresent(ends -> Obj.with(
                            channel.getAsJsonObject("scale"),
                            "domain",
                            ends.stream()
                                    .map(end -> Layers.number(binding, end))
                                    .toList(),
                            "nice",
                            false));
            Matcher format = FORMAT.matcher(chart.common("format"));
            if (format.matches()
                            && binding.is(FieldType.QUANTITATIVE)
                            && (binding.slot().role() == Slot.Role.VALUE || axis.equals("y") || channels.size() == 1)
                    || format.matches() && binding.countsRows()) {
                Obj.with(channel, "axis", Obj.of("labelExpr", labels(format, binding)));
            }
        });
        String legend = chart.common("legend");
        Stream.of("color", "size", "shape", "opacity")
                .filter(name ->
                        encoding.has(name) && encoding.getAsJsonObject(name).has("field"))
                .forEach(name -> Obj.with(
                        encoding.getAsJsonObject(name),
                        "legend",
                        legend.equals("none") ? JsonNull.INSTANCE : Obj.of("orient", legend)));
    }

    /** The pattern as an expression. The user's words enter it only as JSON strings. */
    private static String labels(Matcher format, Binding binding) {
        String optional = Objects.toString(format.group(4), "");
        String digits = (format.group(2) == null ? "" : ",") + "."
                + (Objects.toString(format.group(3), "") + optional).length() + (optional.isEmpty() ? "f" : "~f");
        int factor = format.group().contains("%") && !binding.unit().equals("%") ? 100 : 1;
        return "(datum.value < 0 ? '−' : '') + " + new JsonPrimitive(format.group(1)) + " + format(abs(datum.value) * "
                + factor + ", '" + digits + "') + " + new JsonPrimitive(format.group(5));
    }
}
