package org.clearline.internal.schedule;

/** No schedule of a window keeps every rule. The message names the hour and the cause. */
public final class InfeasibleWindowException extends RuntimeException {
    private static final long serialVersionUID = 1L;

    InfeasibleWindowException(String message) {
        super(message);
    }
}
