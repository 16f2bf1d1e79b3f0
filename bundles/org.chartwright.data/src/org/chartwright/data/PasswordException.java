package org.chartwright.data;

import org.chartwright.core.DataException;

/**
 * A server wants a password, or another one. The caller may ask the user and set the option {@link Source#PASSWORD}.
 */
public final class PasswordException extends DataException {
    private static final long serialVersionUID = 1L;

    public PasswordException(String message) {
        super(message);
    }
}
