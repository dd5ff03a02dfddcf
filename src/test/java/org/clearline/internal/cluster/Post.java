package org.clearline.internal.cluster;

import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.ObjectInputStream;
import java.io.ObjectOutputStream;

/** A value on its way between two machines of a cluster. */
public final class Post<T> {
    private final ByteArrayOutputStream bytes = new ByteArrayOutputStream();

    public Post(T value) {
        try (ObjectOutputStream out = new ObjectOutputStream(bytes)) {
            out.writeObject(value);
        } catch (IOException e) {
            throw new AssertionError(e);
        }
    }

    /** The value as another machine would get it. */
    public static <T> T copy(T value) {
        return new Post<>(value).open();
    }

    public int size() {
        return bytes.size();
    }

    @SuppressWarnings("unchecked")
    public T open() {
        try {
            return (T) new ObjectInputStream(new ByteArrayInputStream(bytes.toByteArray())).readObject();
        } catch (IOException | ClassNotFoundException e) {
            throw new AssertionError(e);
        }
    }
}
