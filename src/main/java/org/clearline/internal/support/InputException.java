package org.clearline.internal.support;

/** Bad input or usage. The message is complete for a user: where, what, and what to do. */
public final class InputException extends RuntimeException {
    private static final long serialVersionUID = 1L;

    public InputException(String message) {
        super(message);
    }

    public InputException(String message, Throwable cause) {
        super(message, cause);
    }

    /** An error at a line of a file, counted from 1. */
    public static InputException at(String file, long line, String cause) {
        return new InputException(file + ", line " + line + ": " + cause);
    }
}
