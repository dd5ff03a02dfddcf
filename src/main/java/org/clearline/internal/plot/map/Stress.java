package org.clearline.internal.plot.map;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.Random;
import java.util.SplittableRandom;
import org.clearline.internal.support.Progress;
import org.jgrapht.alg.interfaces.ShortestPathAlgorithm.SingleSourcePaths;
import org.jgrapht.alg.shortestpath.IntVertexDijkstraShortestPath;
import org.jgrapht.graph.DefaultWeightedEdge;
import org.jgrapht.traverse.ClosestFirstIterator;

/**
 * Places vertices so that distances on the page match JGraphT's distances in the graph, by stochastic gradient descent
 * (Zheng, Pawar and Goodman, 2018). Each vertex heeds its nearest few and a set of pivots that stand for the rest
 * (Ortmann, Klimenta and Brandes, 2016), so time and memory grow in proportion to the island.
 */
final class Stress {
    private static final int NEAREST = 30;
    private static final int PIVOTS = 60;
    private static final int EDGE_WEIGHT = 4;
    private static final int ROUNDS = 30;

    private final Island island;
    private final List<Term> terms = new ArrayList<>();
    private double diameter = 1;

    /** A wish that {@code vertex} lie at this distance from {@code other}. Only the first moves. */
    private record Term(int vertex, int other, float distance, float weight) {}

    Stress(Island island, Progress progress) {
        this.island = island;
        List<Term> all = new ArrayList<>();
        addPivots(all, progress);
        for (int v = 0; v < island.size(); v++) {
            progress.checkCancelled();
            ClosestFirstIterator<Integer, DefaultWeightedEdge> near = new ClosestFirstIterator<>(island.graph, v);
            near.next();
            for (int found = 0; found < NEAREST && near.hasNext(); found++) {
                int other = near.next();
                if (!island.graph.containsEdge(v, other)) {
                    all.add(term(v, other, near.getShortestPathLength(other), 1));
                }
            }
            for (int other : island.neighbours[v]) {
                all.add(term(v, other, island.graph.getEdgeWeight(island.graph.getEdge(v, other)), EDGE_WEIGHT));
            }
        }
        Collections.shuffle(all, new Random(1));
        // Copied so that they lie in memory in the order of use.
        all.forEach(term -> terms.add(new Term(term.vertex(), term.other(), term.distance(), term.weight())));
    }

    /** A drawing from a random start. */
    Drawing draw(SplittableRandom random, Progress progress) {
        Drawing drawing = new Drawing(island);
        double[] x = drawing.x;
        double[] y = drawing.y;
        Arrays.setAll(x, v -> random.nextDouble());
        Arrays.setAll(y, v -> random.nextDouble());
        double first = diameter * diameter;
        for (int round = 0; round < ROUNDS; round++) {
            progress.checkCancelled();
            progress.report(MapLayout.STAGE, (double) round / ROUNDS);
            double step = first * StrictMath.pow(0.03 / first, round / (ROUNDS - 1.0));
            for (Term term : terms) {
                double dx = x[term.other()] - x[term.vertex()];
                double dy = y[term.other()] - y[term.vertex()];
                double apart = Math.sqrt(dx * dx + dy * dy) + 1e-9;
                double move = Math.min(1, step * term.weight()) * (apart - term.distance()) / (2 * apart);
                x[term.vertex()] += move * dx;
                y[term.vertex()] += move * dy;
            }
        }
        return drawing;
    }

    /** Each pivot is the vertex furthest from the earlier ones, and weighs as much as its share of the island. */
    private void addPivots(List<Term> all, Progress progress) {
        int pivots = Math.min(PIVOTS, island.size());
        double share = (double) island.size() / pivots;
        double[] toNearest = new double[island.size()];
        Arrays.fill(toNearest, Double.POSITIVE_INFINITY);
        IntVertexDijkstraShortestPath<DefaultWeightedEdge> dijkstra = new IntVertexDijkstraShortestPath<>(island.graph);
        int pivot = 0;
        for (int count = 0; count < pivots; count++) {
            progress.checkCancelled();
            SingleSourcePaths<Integer, DefaultWeightedEdge> paths = dijkstra.getPaths(pivot);
            int furthest = 0;
            for (int v = 0; v < island.size(); v++) {
                double distance = v == pivot ? 0 : paths.getWeight(v);
                if (v != pivot) {
                    all.add(term(v, pivot, distance, Math.min(share, 1 + distance * distance / 8)));
                }
                diameter = Math.max(diameter, distance);
                toNearest[v] = Math.min(toNearest[v], distance);
                furthest = toNearest[v] > toNearest[furthest] ? v : furthest;
            }
            pivot = furthest;
        }
    }

    private static Term term(int vertex, int other, double distance, double count) {
        return new Term(vertex, other, (float) distance, (float) (count / (distance * distance)));
    }
}
