package org.chartwright.data;

import org.chartwright.core.DataException;

/** A table has no row, or none that meets the conditions of a filter. */
public final class NoRowsException extends DataException {
    private static final long serialVersionUID = 1L;

    public NoRowsException(String message) {
        super(message);
    }
}
