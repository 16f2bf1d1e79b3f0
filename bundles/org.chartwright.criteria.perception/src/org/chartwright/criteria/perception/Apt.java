package org.chartwright.criteria.perception;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.chartwright.chart.Channel;
import org.chartwright.chart.IdiomType;
import org.chartwright.chart.Slot;
import org.chartwright.core.Ids;
import org.chartwright.data.Field;
import org.chartwright.data.FieldType;
import org.chartwright.data.Formats;
import org.chartwright.scene.Theme;

/** Mackinlay's greedy assignment: in order of importance, each field gets the best channel that is still free. */
final class Apt {
    private static final List<String> QUANTITATIVE =
            List.of("position", "length", "angle", "slope", "area", "volume", "density", "saturation", "hue");
    private static final List<String> ORDINAL = List.of(
            "position",
            "density",
            "saturation",
            "hue",
            "texture",
            "connection",
            "containment",
            "length",
            "angle",
            "slope",
            "area",
            "volume");
    private static final List<String> NOMINAL = List.of(
            "position",
            "hue",
            "texture",
            "connection",
            "containment",
            "density",
            "saturation",
            "shape",
            "length",
            "angle",
            "slope",
            "area",
            "volume");

    /**
     * What one field got.
     *
     * @param quality 1 for the best channel of its type, falling with each step down the ranking
     * @param skips the better channels that were passed over, by reason
     */
    record Step(Field field, Optional<Slot> slot, double quality, Map<String, List<String>> skips) {
        String describe() {
            String skipped = skips.entrySet().stream()
                    .map(skip -> Formats.list(skip.getValue()) + " (" + skip.getKey() + ")")
                    .collect(Collectors.joining("; "));
            return field.name() + " (" + Ids.of(field.type()) + ") gets "
                    + slot.map(found -> Ids.of(found.channel())).orElse("no channel")
                    + (skipped.isEmpty() ? "." : ", skipping " + skipped + ".");
        }
    }

    private Apt() {}

    static List<Step> assign(List<Field> fields, IdiomType idiom, Theme theme) {
        List<Slot> free = new ArrayList<>(idiom.slots());
        List<Step> steps = new ArrayList<>();
        for (Field field : fields) {
            Step step = place(field, idiom, free, theme);
            step.slot().ifPresent(free::remove);
            steps.add(step);
        }
        return steps;
    }

    private static Step place(Field field, IdiomType idiom, List<Slot> free, Theme theme) {
        // Panels are not in Mackinlay's lists; they take what no channel of the mark can.
        List<String> ranking =
                Stream.concat(ranking(field).stream(), Stream.of("row")).toList();
        Map<String, List<String>> skips = new LinkedHashMap<>();
        for (String channel : ranking) {
            Optional<Slot> slot = free.stream()
                    .filter(candidate -> name(candidate.channel()).equals(channel))
                    .findFirst();
            String obstacle = slot.isPresent()
                    ? obstacle(field, slot.get(), theme)
                    : idiom.slots().stream().anyMatch(any -> name(any.channel()).equals(channel))
                            ? "taken"
                            : "points cannot show it";
            if (obstacle.isEmpty()) {
                return new Step(field, slot, 1 - ranking.indexOf(channel) / (double) ranking.size(), skips);
            }
            skips.computeIfAbsent(obstacle, reason -> new ArrayList<>()).add(channel);
        }
        return new Step(field, Optional.empty(), 0, skips);
    }

    private static List<String> ranking(Field field) {
        return field.type() == FieldType.QUANTITATIVE
                ? QUANTITATIVE
                : field.type() == FieldType.ORDINAL || field.type() == FieldType.TEMPORAL ? ORDINAL : NOMINAL;
    }

    private static String name(Channel channel) {
        return channel.isPosition() ? "position" : Ids.of(channel);
    }

    /** Why the medium or the data rules a slot out; empty if nothing does. */
    private static String obstacle(Field field, Slot slot, Theme theme) {
        Channel channel = slot.channel();
        if (!theme.hasColour() && (channel == Channel.HUE || channel == Channel.SATURATION)) {
            return "the medium is black and white";
        }
        if (!slot.accepts(field)) {
            return field.type() == FieldType.NOMINAL
                    ? "it would suggest an order"
                    : "it cannot show " + Ids.of(field.type()) + " data";
        }
        if (channel == Channel.AREA && field.min() < 0) {
            return "some values are negative";
        }
        return field.type().isCategory() && !channel.isPosition() && field.distinct() > slot.comfortable()
                ? Formats.count(field.distinct(), "value") + " cannot be told apart"
                : "";
    }
}
