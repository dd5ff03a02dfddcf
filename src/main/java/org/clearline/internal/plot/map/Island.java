package org.clearline.internal.plot.map;

import java.util.Arrays;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.stream.IntStream;
import org.clearline.internal.grid.Branch;
import org.clearline.internal.grid.Grid;
import org.jgrapht.Graph;
import org.jgrapht.Graphs;
import org.jgrapht.alg.connectivity.ConnectivityInspector;
import org.jgrapht.graph.DefaultWeightedEdge;
import org.jgrapht.graph.SimpleWeightedGraph;

/**
 * Buses joined by branches or DC lines, in service or not, so that an outage never moves the picture. Vertices count from 0,
 * parallel branches are one edge, and an edge's weight is the length that it should have.
 */
final class Island {
    private static final double SHORTEST = 0.6;
    private static final double LONGEST = 3;

    /** Up to this many buses, an island is drawn as a schematic, with no regard to the lengths of its lines. */
    static final int SMALL = 300;

    final List<Integer> buses;
    final Graph<Integer, DefaultWeightedEdge> graph = new SimpleWeightedGraph<>(DefaultWeightedEdge.class);
    final int[][] neighbours;
    final int[] from;
    final int[] to;

    private Island(List<Integer> buses, Graph<Integer, DefaultWeightedEdge> whole) {
        this.buses = buses;
        IntStream.range(0, buses.size()).forEach(graph::addVertex);
        for (int v = 0; v < buses.size(); v++) {
            for (DefaultWeightedEdge edge : whole.edgesOf(buses.get(v))) {
                int other = Graphs.getOppositeVertex(whole, edge, buses.get(v));
                if (other > buses.get(v)) {
                    double crowd = Math.sqrt((whole.degreeOf(other) + whole.degreeOf(buses.get(v))) / 5.0);
                    double reach = buses.size() > SMALL ? whole.getEdgeWeight(edge) : 1;
                    Graphs.addEdge(graph, v, Collections.binarySearch(buses, other), crowd * reach);
                }
            }
        }
        neighbours = new int[buses.size()][];
        Arrays.setAll(
                neighbours,
                v -> Graphs.neighborListOf(graph, v).stream().mapToInt(u -> u).toArray());
        from = graph.edgeSet().stream().mapToInt(graph::getEdgeSource).toArray();
        to = graph.edgeSet().stream().mapToInt(graph::getEdgeTarget).toArray();
    }

    /** The grid's islands, the largest first. */
    static List<Island> of(Grid grid) {
        Graph<Integer, DefaultWeightedEdge> whole = new SimpleWeightedGraph<>(DefaultWeightedEdge.class);
        IntStream.range(0, grid.buses().size()).forEach(whole::addVertex);
        double[] ohms = grid.branches().stream()
                .mapToDouble(branch -> ohms(grid, branch))
                .filter(value -> value > 0)
                .sorted()
                .toArray();
        for (Branch branch : grid.branches()) {
            if (branch.from() != branch.to() && !whole.containsEdge(branch.from(), branch.to())) {
                double reach = ohms.length == 0 ? 1 : Math.sqrt(ohms(grid, branch) / ohms[ohms.length / 2]);
                Graphs.addEdge(whole, branch.from(), branch.to(), Math.max(SHORTEST, Math.min(LONGEST, reach)));
            }
        }
        grid.dcLines().stream()
                .filter(line -> line.from() != line.to())
                .forEach(line -> whole.addEdge(line.from(), line.to()));
        return new ConnectivityInspector<>(whole)
                .connectedSets().stream()
                        .map(set -> new Island(set.stream().sorted().toList(), whole))
                        .sorted(Comparator.comparingInt(island -> -island.size()))
                        .toList();
    }

    int size() {
        return buses.size();
    }

    /** In proportion to a line's reactance in ohms, which tells its length on the ground; 0 for a transformer. */
    private static double ohms(Grid grid, Branch branch) {
        double kv = grid.buses().get(branch.from()).baseKv();
        return kv == grid.buses().get(branch.to()).baseKv() ? Math.abs(branch.reactancePu()) * kv * kv : 0;
    }
}
