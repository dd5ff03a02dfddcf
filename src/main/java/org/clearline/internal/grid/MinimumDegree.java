package org.clearline.internal.grid;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.PriorityQueue;
import java.util.Set;

/** Orders a sparse symmetric matrix so that its factors stay sparse (Tinney's scheme 2). EJML has no ordering. */
public final class MinimumDegree {
    private MinimumDegree() {}

    /** The keys of {@code neighbours} in elimination order. The map is emptied, and each of its sets is left with the neighbours that its vertex had when it was eliminated. */
    public static List<Integer> order(Map<Integer, Set<Integer>> neighbours) {
        PriorityQueue<Long> queue = new PriorityQueue<>();
        neighbours.forEach((vertex, around) -> queue.add(key(vertex, around)));
        List<Integer> order = new ArrayList<>();
        while (!queue.isEmpty()) {
            long key = queue.remove();
            Integer vertex = (int) key;
            Set<Integer> around = neighbours.get(vertex);
            if (around == null || key != key(vertex, around)) {
                continue;
            }
            neighbours.remove(vertex);
            order.add(vertex);
            for (Integer other : around) {
                Set<Integer> joined = Objects.requireNonNull(neighbours.get(other));
                joined.addAll(around);
                joined.remove(other);
                joined.remove(vertex);
                queue.add(key(other, joined));
            }
        }
        return order;
    }

    private static long key(int vertex, Set<Integer> around) {
        return (long) around.size() << 32 | vertex;
    }
}
