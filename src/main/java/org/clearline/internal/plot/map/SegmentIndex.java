package org.clearline.internal.plot.map;

import java.util.Arrays;
import java.util.stream.IntStream;

/** Finds the segments of a drawing that may touch a box, as they lay when this was made. A vertex is a segment too. */
final class SegmentIndex {
    private final double left;
    private final double bottom;
    private final double side;
    private final int columns;
    private final int rows;
    private final int[][] members;
    private final int[] counts;
    private final int[] seenBy;
    private int query;

    /** Segment i joins vertices {@code from[i]} and {@code to[i]}. */
    SegmentIndex(Drawing drawing, int[] from, int[] to) {
        left = Arrays.stream(drawing.x).min().orElse(0);
        bottom = Arrays.stream(drawing.y).min().orElse(0);
        double width = Arrays.stream(drawing.x).max().orElse(0) - left;
        double height = Arrays.stream(drawing.y).max().orElse(0) - bottom;
        side = Math.max(1.5, Math.max(width, height) / 400);
        columns = 1 + (int) (width / side);
        rows = 1 + (int) (height / side);
        members = new int[columns * rows][];
        counts = new int[columns * rows];
        seenBy = new int[from.length];
        for (int i = 0; i < from.length; i++) {
            double dx = drawing.x[to[i]] - drawing.x[from[i]];
            double dy = drawing.y[to[i]] - drawing.y[from[i]];
            int steps = 1 + (int) (2 * Math.max(Math.abs(dx), Math.abs(dy)) / side);
            for (int s = 0; s <= steps; s++) {
                add(
                        row(drawing.y[from[i]] + dy * s / steps) * columns
                                + column(drawing.x[from[i]] + dx * s / steps),
                        i);
            }
        }
    }

    static SegmentIndex ofVertices(Drawing drawing) {
        int[] all = IntStream.range(0, drawing.x.length).toArray();
        return new SegmentIndex(drawing, all, all);
    }

    /** Lists each such segment once in {@code found}, and returns how many there are. */
    int find(double minX, double minY, double maxX, double maxY, int[] found) {
        query++;
        int count = 0;
        for (int row = row(minY); row <= row(maxY); row++) {
            for (int cell = row * columns + column(minX); cell <= row * columns + column(maxX); cell++) {
                for (int i = 0; i < counts[cell]; i++) {
                    int member = members[cell][i];
                    if (seenBy[member] != query) {
                        seenBy[member] = query;
                        found[count++] = member;
                    }
                }
            }
        }
        return count;
    }

    private void add(int cell, int member) {
        int count = counts[cell];
        if (count == 0) {
            members[cell] = new int[4];
        } else if (members[cell][count - 1] == member) {
            return;
        } else if (count == members[cell].length) {
            members[cell] = Arrays.copyOf(members[cell], 2 * count);
        }
        members[cell][counts[cell]++] = member;
    }

    private int column(double x) {
        return Math.max(0, Math.min(columns - 1, (int) ((x - left) / side)));
    }

    private int row(double y) {
        return Math.max(0, Math.min(rows - 1, (int) ((y - bottom) / side)));
    }
}
