package org.chartwright.board;

import java.util.List;
import org.chartwright.chart.Figure;

/** What became of a chart card: its figure, or why there is none. */
public sealed interface Drawn {
    /** The chart as the data is now. */
    record Shown(Figure figure) implements Drawn {}

    /**
     * A placeholder.
     *
     * @param column the column that has vanished, if that is the cause
     * @param choices what the user could put in its place: columns or idiom ids
     */
    record Broken(Cause cause, String message, String column, List<String> choices) implements Drawn {}

    /** What would repair a placeholder. */
    enum Cause {
        DATA,
        COLUMN,
        IDIOM,
        OTHER
    }
}
