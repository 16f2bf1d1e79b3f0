package org.chartwright.core;

import org.eclipse.jdt.annotation.Nullable;

/** A contribution misbehaved. The message names it and its bundle. */
public final class ContributionException extends RuntimeException {
    private static final long serialVersionUID = 1L;

    ContributionException(String message, @Nullable Throwable cause) {
        super(message, cause);
    }
}
