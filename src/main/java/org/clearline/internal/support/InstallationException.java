package org.clearline.internal.support;

/** Something that Clearline needs is missing from the machine. The message is complete for a user: what to install or change. */
public final class InstallationException extends RuntimeException {
    private static final long serialVersionUID = 1L;

    public InstallationException(String message, Throwable cause) {
        super(message, cause);
    }
}
