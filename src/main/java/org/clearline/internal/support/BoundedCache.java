package org.clearline.internal.support;

import java.util.LinkedHashMap;
import java.util.Map;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;

/**
 * Keeps the values that were used most recently. A value must depend on its key alone, so that forgetting one costs
 * only time. Thread-safe; two threads may compute the same value at once.
 */
public final class BoundedCache<K, V> {
    private final Map<K, V> kept = new LinkedHashMap<>(16, 0.75f, true);
    private final long capacity;

    /** Keeps at most this many values, and at least one. */
    public BoundedCache(long capacity) {
        this.capacity = Math.max(1, capacity);
    }

    /** A cache of rows of {@code length} numbers that stays within so many megabytes. */
    public static <K, V> BoundedCache<K, V> ofRows(int megabytes, long length) {
        return new BoundedCache<>(((long) megabytes << 20) / (Double.BYTES * length + 128));
    }

    public V get(K key, Function<K, V> compute) {
        V value = find(key);
        if (value == null) {
            value = compute.apply(key);
            keep(key, value);
        }
        return value;
    }

    private synchronized @Nullable V find(K key) {
        return kept.get(key);
    }

    private synchronized void keep(K key, V value) {
        kept.put(key, value);
        if (kept.size() > capacity) {
            kept.remove(kept.keySet().iterator().next());
        }
    }
}
