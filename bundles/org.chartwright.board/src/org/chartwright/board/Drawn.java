package org.chartwright.board;

import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.chartwright.chart.ChartSpec;
import org.chartwright.chart.Figure;

/** What became of a card: its figure or its words, or why there are none. */
public sealed interface Drawn {
    /** What keeps it from being whole. */
    default Optional<Broken> fault() {
        return this instanceof Broken broken ? Optional.of(broken) : Optional.empty();
    }

    /** What its owner should look at. */
    default List<String> warnings() {
        return List.of();
    }

    /** The chart as the data is now. */
    record Shown(Figure figure, List<String> warnings) implements Drawn {}

    /** Words with their figures filled in, and a question mark for any that could not be. */
    record Written(String text, Optional<Broken> fault, List<String> warnings) implements Drawn {}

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
