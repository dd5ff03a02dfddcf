package org.clearline.internal.plot.map;

import java.awt.geom.Point2D;
import java.util.SplittableRandom;
import org.clearline.internal.support.Progress;

/**
 * Moves one vertex at a time by simulated annealing (after Davidson and Harel, 1996). A place costs for each crossing,
 * for lying close to another vertex or an edge, and for edges much longer or shorter than one unit.
 */
final class Untangler {
    private static final double CROSSING = 14;
    private static final double CROWDING = 22;
    private static final double GRAZING = 18;
    private static final double STRETCH = 0.5;
    private static final double HEAT = 6;
    private static final double VERTEX_ROOM = 1.35;
    private static final double EDGE_ROOM = 0.6;
    private static final double LONGEST_MOVE = 3;
    private static final int TRIES = 20;

    private final Drawing drawing;
    private final Island island;
    private final double[] x;
    private final double[] y;
    private final SplittableRandom random;
    private final double width;
    private final double height;
    private final int[] nearVertices;
    private final int[] nearEdges;
    private int vertexCount;
    private int edgeCount;

    /** Vertices stay in a frame of this size about the origin. */
    Untangler(Drawing drawing, double width, double height, SplittableRandom random) {
        this.width = width;
        this.height = height;
        this.drawing = drawing;
        this.random = random;
        island = drawing.island;
        x = drawing.x;
        y = drawing.y;
        nearVertices = new int[x.length];
        nearEdges = new int[island.from.length];
    }

    void anneal(int sweeps, Progress progress) {
        for (int sweep = 0; sweep < sweeps; sweep++) {
            progress.report(MapLayout.STAGE, (double) sweep / sweeps);
            double left = Math.max(0, 1 - sweep / (0.85 * sweeps));
            SegmentIndex vertices = SegmentIndex.ofVertices(drawing);
            SegmentIndex edges = new SegmentIndex(drawing, island.from, island.to);
            for (int v = 0; v < x.length; v++) {
                progress.checkCancelled();
                gather(v, vertices, edges);
                improve(v, HEAT * left * left);
            }
        }
    }

    private void improve(int v, double temperature) {
        double startX = x[v];
        double startY = y[v];
        double cost = cost(v, startX, startY, Double.POSITIVE_INFINITY);
        for (int attempt = 0; attempt < TRIES; attempt++) {
            double reach = LONGEST_MOVE * (attempt + 1) * (attempt + 1) / (TRIES * TRIES);
            double px = startX + reach * (2 * random.nextDouble() - 1);
            double py = startY + reach * (2 * random.nextDouble() - 1);
            double allowed = cost - temperature * StrictMath.log(1 - random.nextDouble());
            double tried = cost(v, px, py, allowed);
            if (tried < allowed) {
                cost = tried;
                x[v] = px;
                y[v] = py;
            }
        }
    }

    /** Lists what the vertex or its edges could meet, leaving out itself and those edges. */
    private void gather(int v, SegmentIndex vertices, SegmentIndex edges) {
        double reach = LONGEST_MOVE + EDGE_ROOM;
        double minX = x[v] - reach;
        double minY = y[v] - reach;
        double maxX = x[v] + reach;
        double maxY = y[v] + reach;
        for (int u : island.neighbours[v]) {
            minX = Math.min(minX, x[u]);
            minY = Math.min(minY, y[u]);
            maxX = Math.max(maxX, x[u]);
            maxY = Math.max(maxY, y[u]);
        }
        int found = vertices.find(minX, minY, maxX, maxY, nearVertices);
        vertexCount = 0;
        for (int i = 0; i < found; i++) {
            if (nearVertices[i] != v) {
                nearVertices[vertexCount++] = nearVertices[i];
            }
        }
        found = edges.find(minX, minY, maxX, maxY, nearEdges);
        edgeCount = 0;
        for (int i = 0; i < found; i++) {
            if (island.from[nearEdges[i]] != v && island.to[nearEdges[i]] != v) {
                nearEdges[edgeCount++] = nearEdges[i];
            }
        }
    }

    /** The cost of the vertex at a place. The cheap terms come first, and it stops once the sum reaches the limit. */
    private double cost(int v, double px, double py, double limit) {
        double cost = CROWDING * (Math.max(0, Math.abs(px) - width / 2) + Math.max(0, Math.abs(py) - height / 2));
        for (int u : island.neighbours[v]) {
            double excess = Math.sqrt(Point2D.distanceSq(px, py, x[u], y[u])) - 1;
            cost += STRETCH * excess * excess / (1 + Math.abs(excess) / 3);
        }
        for (int i = 0; i < vertexCount && cost < limit; i++) {
            int w = nearVertices[i];
            cost += CROWDING * intrusion(Point2D.distanceSq(px, py, x[w], y[w]), VERTEX_ROOM);
        }
        for (int i = 0; i < edgeCount && cost < limit; i++) {
            int edge = nearEdges[i];
            cost += grazing(island.from[edge], x[island.to[edge]], y[island.to[edge]], px, py);
            for (int u : island.neighbours[v]) {
                cost += drawing.crosses(edge, px, py, u) ? CROSSING : 0;
            }
        }
        for (int u : island.neighbours[v]) {
            for (int i = 0; i < vertexCount && cost < limit; i++) {
                int w = nearVertices[i];
                cost += w == u ? 0 : grazing(u, px, py, x[w], y[w]);
            }
        }
        return cost;
    }

    /** The cost of a point lying beside the segment from a vertex to an end. */
    private double grazing(int vertex, double endX, double endY, double px, double py) {
        double ex = endX - x[vertex];
        double ey = endY - y[vertex];
        double along = ex * (px - x[vertex]) + ey * (py - y[vertex]);
        double across = ex * (py - y[vertex]) - ey * (px - x[vertex]);
        double squared = ex * ex + ey * ey;
        if (across * across >= EDGE_ROOM * EDGE_ROOM * squared || along <= 0 || along >= squared) {
            return 0;
        }
        return GRAZING * intrusion(across * across / squared, EDGE_ROOM);
    }

    /** From 1 at no distance to 0 at the room wanted. */
    private static double intrusion(double distanceSquared, double room) {
        if (distanceSquared >= room * room) {
            return 0;
        }
        double depth = 1 - Math.sqrt(distanceSquared) / room;
        return depth * depth;
    }
}
