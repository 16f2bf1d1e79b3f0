package org.chartwright.board;

import java.util.List;
import java.util.Map;
import org.chartwright.chart.ChartSpec;
import org.chartwright.chart.Figure;

/** What became of a chart card: its figure, or why there is none. */
public sealed interface Drawn {
    /** The chart as the data is now. */
    record Shown(Figure figure) implements Drawn {}

    /**
     * A placeholder.
     *
     * @param column the column that has vanished, if that is the cause
     * @param choices what the user could put in its place: names of columns or idioms
     * @param replacements for a lacking idiom, the spec under each of the choices
     */
    record Broken(Cause cause, String message, String column, List<String> choices, Map<String, ChartSpec> replacements)
            implements Drawn {
        /** One that offers no choices. */
        public static Broken of(Cause cause, String message) {
            return new Broken(cause, message, "", List.of(), Map.of());
        }
    }

    /** What would repair a placeholder. */
    enum Cause {
        DATA,
        COLUMN,
        IDIOM,
        OTHER
    }
}
