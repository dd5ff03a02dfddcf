package org.clearline.internal.market;

/** No method reached a verdict that passes the certificate: a fault of ours, not of the input. */
public final class UnsolvedException extends RuntimeException {
    private static final long serialVersionUID = 1L;

    public UnsolvedException(String message) {
        super(message);
    }
}
