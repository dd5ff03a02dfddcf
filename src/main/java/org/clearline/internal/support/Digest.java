package org.clearline.internal.support;

import java.nio.ByteBuffer;
import java.nio.charset.StandardCharsets;
import java.security.MessageDigest;
import java.security.NoSuchAlgorithmException;
import java.util.Collection;
import java.util.HexFormat;
import java.util.function.Consumer;

/** A SHA-256 hash of fields, written one by one in a form that depends on neither the JDK nor a class's shape. */
public final class Digest {
    private final MessageDigest hash;

    public Digest() {
        try {
            hash = MessageDigest.getInstance("SHA-256");
        } catch (NoSuchAlgorithmException e) {
            throw new IllegalStateException("Every JDK has SHA-256.", e);
        }
    }

    public Digest add(long number) {
        hash.update(ByteBuffer.allocate(Long.BYTES).putLong(number).array());
        return this;
    }

    public Digest add(double number) {
        return add(Double.doubleToLongBits(number));
    }

    public Digest add(String text) {
        byte[] bytes = text.getBytes(StandardCharsets.UTF_8);
        add(bytes.length);
        hash.update(bytes);
        return this;
    }

    /** Adds a list's length, and has {@code fields} add each item. */
    public <T> Digest each(Collection<T> items, Consumer<T> fields) {
        add(items.size());
        items.forEach(fields);
        return this;
    }

    /** The hash of all that was added. */
    public String finish() {
        return HexFormat.of().formatHex(hash.digest());
    }
}
