package org.chartwright.ui.chart;

import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Predicate;
import java.util.stream.Stream;
import org.chartwright.chart.Channel;
import org.chartwright.chart.ChartSpec;
import org.chartwright.chart.IdiomType;
import org.chartwright.chart.Slot;
import org.chartwright.ui.compose.ChartEdits;
import org.chartwright.ui.compose.Composer;
import org.chartwright.ui.support.Messages;

/**
 * Where a field can go in a chart.
 *
 * @param slot empty for a place that takes another chart type
 * @param none what it shows without a field
 * @param wanted the slots of that other type that the field may get
 */
record Place(String label, Optional<Slot> slot, String none, Predicate<Slot> wanted) {
    private static final Place COLOUR = new Place("Colour", Optional.empty(), "None", Composer::isColour);

    /** The slots of a chart's form, and then the ways to extend it. */
    static List<Place> of(Optional<IdiomType> type, ChartSpec spec) {
        List<Slot> form = type.stream()
                .flatMap(own -> own.forms().stream())
                .filter(slots -> slots.stream()
                        .map(Slot::name)
                        .toList()
                        .containsAll(spec.slots().keySet()))
                .findFirst()
                .orElse(List.of());
        if (form.isEmpty()) {
            return List.of(
                    new Place("Value", Optional.empty(), "None", slot -> true),
                    new Place("Group by", Optional.empty(), "None", slot -> slot.role() == Slot.Role.POSITION),
                    COLOUR);
        }
        if (form.stream().anyMatch(Composer::isWritten)) {
            // Numbers that are written out take further ones in slots of their own, and no colour.
            return Stream.concat(
                            form.stream(),
                            type.orElseThrow().forms().stream()
                                    .filter(other -> other.size() == form.size() + 1 && other.containsAll(form))
                                    .flatMap(List::stream))
                    .distinct()
                    .sorted(Comparator.comparing(type.orElseThrow().slots()::indexOf))
                    .map(slot -> new Place(
                            label(slot),
                            Optional.of(slot),
                            slot.optional() && slot.role() == Slot.Role.VALUE ? "Number of rows" : "None",
                            other -> true))
                    .toList();
        }
        return Stream.of(
                        form.stream()
                                .filter(slot -> !slot.types().isEmpty())
                                .map(slot -> new Place(
                                        label(slot),
                                        Optional.of(slot),
                                        slot.optional() && slot.role() == Slot.Role.VALUE ? "Number of rows" : "None",
                                        other -> true)),
                        Stream.of(COLOUR)
                                .filter(any -> form.stream().noneMatch(Composer::isColour)
                                        && spec.fields().size() < 3),
                        Stream.of(new Place("Add a field", Optional.empty(), "", slot -> true)))
                .flatMap(each -> each)
                .toList();
    }

    private static String label(Slot slot) {
        return Composer.isColour(slot)
                ? "Colour"
                : slot.channel() == Channel.ROW && slot.role() != Slot.Role.POSITION
                        ? "Panels"
                        : Map.of("x", "Across", "y", "Upwards").getOrDefault(slot.name(), Messages.label(slot.name()));
    }

    /** Puts a field here, or none for an empty name. */
    void fill(ChartEdits edits, String field) {
        edits.edit(
                label,
                (composer, spec) -> slot.map(own -> composer.put(spec, own, field))
                        .orElseGet(() -> field.isEmpty() ? spec : composer.add(spec, field, wanted)));
    }
}
