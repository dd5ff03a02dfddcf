package org.clearline.api;

import java.util.function.Supplier;
import org.clearline.internal.support.InputException;

/** A file cannot be read, or what it holds is no market. The message says where, what, and what to do. */
public final class CaseException extends RuntimeException {
    private static final long serialVersionUID = 1L;

    private CaseException(InputException cause) {
        super(cause.getMessage(), cause);
    }

    /** For values that the caller gave, which are no file's fault. */
    static <T> T refusingArguments(Supplier<T> work) {
        try {
            return work.get();
        } catch (InputException e) {
            throw new IllegalArgumentException(e.getMessage(), e);
        }
    }

    static <T> T translating(Supplier<T> work) {
        try {
            return work.get();
        } catch (InputException e) {
            throw new CaseException(e);
        }
    }
}
