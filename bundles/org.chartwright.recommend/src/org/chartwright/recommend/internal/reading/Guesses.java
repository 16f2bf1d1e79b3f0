package org.chartwright.recommend.internal.reading;

import java.util.Optional;
import java.util.function.Supplier;
import org.chartwright.core.UsageException;
import org.chartwright.data.NoRowsException;

/** Runs what rests on a formula, a filter or a question that the product guessed. A guess fails no command. */
public final class Guesses {
    private Guesses() {}

    /** Nothing if the guess is not valid, passes a limit, or leaves no rows. */
    public static <T> Optional<T> attempt(Supplier<T> work) {
        try {
            return Optional.of(work.get());
        } catch (UsageException | NoRowsException e) {
            return Optional.empty();
        }
    }
}
