package org.clearline.internal.plot.map;

import java.util.Arrays;
import java.util.stream.IntStream;

/** Places for one island's vertices while they are being improved. About one unit lies between neighbours. */
final class Drawing {
    private static final double EVENING = 0.4;

    final Island island;
    final double[] x;
    final double[] y;

    Drawing(Island island) {
        this.island = island;
        x = new double[island.size()];
        y = new double[island.size()];
    }

    Positions positions() {
        return Positions.of(IntStream.range(0, x.length)
                .mapToObj(v -> new Point(x[v], y[v]))
                .toList());
    }

    void scale(double factor) {
        Arrays.setAll(x, v -> x[v] * factor);
        Arrays.setAll(y, v -> y[v] * factor);
    }

    /** Centres the drawing and turns it so that its long axis lies level, with the first bus on the left. */
    void level() {
        double cx = Arrays.stream(x).sum() / x.length;
        double cy = Arrays.stream(y).sum() / y.length;
        double spread = 0;
        double skew = 0;
        for (int v = 0; v < x.length; v++) {
            spread += (x[v] - cx) * (x[v] - cx) - (y[v] - cy) * (y[v] - cy);
            skew += 2 * (x[v] - cx) * (y[v] - cy);
        }
        double angle = StrictMath.atan2(skew, spread) / 2;
        double cos = StrictMath.cos(angle);
        double sin = StrictMath.sin(angle);
        double flip = (x[0] - cx) * cos + (y[0] - cy) * sin > 0 ? -1 : 1;
        for (int v = 0; v < x.length; v++) {
            double along = (x[v] - cx) * cos + (y[v] - cy) * sin;
            y[v] = (y[v] - cy) * cos - (x[v] - cx) * sin;
            x[v] = flip * along;
        }
    }

    /** Fits the drawing into a frame about the origin. Each axis is partly evened out, so crowded parts widen. */
    void fill(double width, double height) {
        fill(x, width);
        fill(y, height);
    }

    private static void fill(double[] along, double length) {
        double[] sorted = Arrays.stream(along).sorted().toArray();
        double span = Math.max(1e-9, sorted[sorted.length - 1] - sorted[0]);
        Arrays.setAll(along, v -> {
            double rank = Arrays.binarySearch(sorted, along[v]) / (sorted.length - 1.0);
            return length * ((1 - EVENING) * (along[v] - sorted[0]) / span + EVENING * rank - 0.5);
        });
    }

    /** Whether the edge crosses the segment from a point to a vertex. Edges that end at that vertex do not. */
    boolean crosses(int edge, double px, double py, int vertex) {
        int a = island.from[edge];
        int b = island.to[edge];
        double dx = x[vertex] - px;
        double dy = y[vertex] - py;
        if ((dx * (y[a] - py) - dy * (x[a] - px)) * (dx * (y[b] - py) - dy * (x[b] - px)) >= 0
                || a == vertex
                || b == vertex) {
            return false;
        }
        double ex = x[b] - x[a];
        double ey = y[b] - y[a];
        return (ex * (py - y[a]) - ey * (px - x[a])) * (ex * (y[vertex] - y[a]) - ey * (x[vertex] - x[a])) < 0;
    }

    /** The pairs of edges that cross. Takes time in the square of their number. */
    int crossings() {
        int count = 0;
        for (int e = 0; e < island.from.length; e++) {
            int v = island.from[e];
            for (int other = 0; other < e; other++) {
                if (island.from[other] != v && island.to[other] != v && crosses(other, x[v], y[v], island.to[e])) {
                    count++;
                }
            }
        }
        return count;
    }
}
