package org.chartwright.advice;

import java.time.Duration;
import java.util.List;
import org.chartwright.core.DataException;
import org.eclipse.core.runtime.IProgressMonitor;
import org.eclipse.core.runtime.OperationCanceledException;

/** Carries a conversation to a language model. Contribute it to {@code org.chartwright.advice.advisers}. */
@FunctionalInterface
public interface Adviser {
    /**
     * Where a model is.
     *
     * @param key empty if none is needed; it must never be shown or stored
     * @param patience how long to wait for one reply
     */
    record Endpoint(String address, String model, String key, Duration patience) {
        @Override
        public String toString() {
            return model;
        }
    }

    /** @param complete false if it was cut off */
    record Reply(String text, boolean complete) {}

    /**
     * The model's next turn.
     *
     * @param turns the user's and the model's in turn; the first and the last are the user's
     * @throws DataException with one line for the user, if there is no reply
     * @throws OperationCanceledException soon after the monitor is cancelled
     */
    Reply reply(Endpoint endpoint, List<String> turns, IProgressMonitor monitor);
}
