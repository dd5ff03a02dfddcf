package org.clearline.internal.plot.map;

import org.clearline.internal.support.Progress;

/** Pushes vertices apart until they keep a distance, so that crowded parts of a drawing swell into empty ones. */
final class Spreader {
    private Spreader() {}

    static void spread(Drawing drawing, double distance, int rounds, Progress progress) {
        double[] x = drawing.x;
        double[] y = drawing.y;
        int[] near = new int[x.length];
        boolean crowded = true;
        for (int round = 0; round < rounds && crowded; round++) {
            progress.checkCancelled();
            crowded = false;
            SegmentIndex cells = SegmentIndex.ofVertices(drawing);
            for (int v = 0; v < x.length; v++) {
                int count = cells.find(x[v] - distance, y[v] - distance, x[v] + distance, y[v] + distance, near);
                for (int i = 0; i < count; i++) {
                    int u = near[i];
                    double dx = x[u] - x[v] + 1e-9;
                    double dy = y[u] - y[v];
                    if (u > v && dx * dx + dy * dy < 0.96 * distance * distance) {
                        double push = (distance / Math.sqrt(dx * dx + dy * dy) - 1) / 2;
                        x[u] += push * dx;
                        y[u] += push * dy;
                        x[v] -= push * dx;
                        y[v] -= push * dy;
                        crowded = true;
                    }
                }
            }
        }
    }
}
