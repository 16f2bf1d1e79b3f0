package org.chartwright.recommend.internal.claims;

import java.util.List;
import java.util.stream.Collectors;
import org.chartwright.chart.Annotation;
import org.chartwright.chart.Binding;
import org.chartwright.chart.Chart;
import org.chartwright.chart.IdiomType;
import org.chartwright.chart.Slot;
import org.chartwright.core.Ids;
import org.chartwright.recommend.Reading;

/** Joins a finding to the picture. */
public final class Pointing {

    private Pointing() {}

    /** The chart with the word for its rows in its spec. */
    public static Chart worded(Chart chart, Reading reading) {
        boolean counts = (chart.bindings().stream().anyMatch(Binding::countsRows)
                        || chart.type().geographic()
                                && chart.first(Slot.Role.VALUE).isEmpty())
                && chart.spec().fold().isEmpty()
                && !reading.noun().equals("rows");
        return unlessSet(chart, "rows", counts ? reading.noun() : "");
    }

    /** The chart with its annotations, whose kinds are written into its spec. */
    static Chart chart(Chart chart, List<Annotation> annotations) {
        return annotations.isEmpty()
                ? chart
                : unlessSet(
                                chart,
                                "annotate",
                                annotations.stream()
                                        .map(annotation -> Ids.of(annotation.kind()))
                                        .distinct()
                                        .collect(Collectors.joining(", ")))
                        .pointing(annotations);
    }

    /** A common option is left alone if the user set it, or the idiom has its own of that name. */
    private static Chart unlessSet(Chart chart, String name, String value) {
        boolean free = !chart.spec().options().containsKey(name)
                && IdiomType.COMMON_OPTIONS.stream()
                        .anyMatch(option -> option.name().equals(name)
                                && chart.type().options().contains(option));
        return free && !value.isEmpty() ? chart.with(chart.spec().withOption(name, value)) : chart;
    }
}
