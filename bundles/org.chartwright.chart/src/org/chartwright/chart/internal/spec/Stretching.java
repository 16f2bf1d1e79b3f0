package org.chartwright.chart.internal.spec;

import org.chartwright.chart.Chart;
import org.chartwright.chart.IdiomType;

/** Tells whether a chart's stacks are stretched to 100%. */
public final class Stretching {
    private static final String SHAPE = "shares";

    /** How an idiom that declares no answers says so. */
    private static final String UNDECLARED = "percent";

    private Stretching() {}

    public static boolean isOn(Chart chart) {
        IdiomType type = chart.type();
        return type.answers().isEmpty()
                ? type.partWhole()
                        && type.options().stream()
                                .anyMatch(option -> option.name().equals(UNDECLARED))
                        && chart.flag(UNDECLARED)
                : type.answers(chart.spec()).stream()
                        .anyMatch(answer -> answer.shape().equals(SHAPE)
                                && !answer.options().isEmpty());
    }
}
