package org.chartwright.data.clean.internal.mending;

import java.util.function.Consumer;
import org.chartwright.data.model.CleaningStep;

/**
 * One step of cleaning a table's rows. It only looks; what it finds is done and told for it, unless the user has turned
 * it off.
 */
interface Rule {
    /** A change to the rows, and the note that tells of it. */
    record Mend(String note, Runnable change) {}

    CleaningStep step();

    /** Hands over what it finds. Each is mended before the call goes on. */
    void look(Draft draft, Consumer<Mend> found);
}
