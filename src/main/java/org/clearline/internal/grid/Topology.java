package org.clearline.internal.grid;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.Comparator;
import java.util.Deque;
import java.util.List;
import java.util.stream.IntStream;

/**
 * Which buses hang together. An island is a set of buses joined by closed branches; a node is a set joined by ties,
 * which shares one angle. The ties of a node form a tree, and any tie beyond that tree is a loop tie: no physical
 * law fixes its flow, so the market chooses it.
 */
public final class Topology {
    private final int[] island;
    private final int[] node;
    private final int[] parentTie;
    private final boolean[] loopTie;
    private final List<Integer> references = new ArrayList<>();
    private final List<Integer> tieOrder = new ArrayList<>();
    private final List<List<Integer>> incident = new ArrayList<>();

    public Topology(Grid grid) {
        int buses = grid.buses().size();
        island = new int[buses];
        node = new int[buses];
        parentTie = new int[buses];
        loopTie = new boolean[grid.branches().size()];
        Arrays.fill(island, -1);
        Arrays.fill(node, -1);
        Arrays.fill(parentTie, -1);
        for (int bus = 0; bus < buses; bus++) {
            incident.add(new ArrayList<>());
        }
        for (int k = 0; k < loopTie.length; k++) {
            Branch branch = grid.branches().get(k);
            if (grid.isClosed(k) && branch.from() != branch.to()) {
                incident.get(branch.from()).add(k);
                incident.get(branch.to()).add(k);
                loopTie[k] = branch.isTie();
            }
        }
        List<Integer> slackFirst = IntStream.range(0, buses)
                .filter(bus -> grid.buses().get(bus).inService())
                .boxed()
                .sorted(Comparator.comparing(bus -> grid.buses().get(bus).kind() != Bus.Kind.SLACK))
                .toList();
        for (int bus : slackFirst) {
            if (island[bus] < 0) {
                growIsland(grid, bus);
            }
            if (node[bus] < 0) {
                growNode(grid, bus);
            }
        }
    }

    public int islandCount() {
        return references.size();
    }

    /** The bus's island, or -1 if it is out of service. */
    public int island(int bus) {
        return island[bus];
    }

    /** The island's slack bus, or its first bus if the file names none. */
    public int reference(int ofIsland) {
        return references.get(ofIsland);
    }

    /** The bus at the root of this bus's node: itself, unless ties join it to others; -1 if out of service. */
    public int node(int bus) {
        return node[bus];
    }

    public boolean isLoopTie(int branch) {
        return loopTie[branch];
    }

    /** The closed branches between this bus and another. */
    public List<Integer> branchesAt(int bus) {
        return Collections.unmodifiableList(incident.get(bus));
    }

    /** The tie that leads from a bus towards its node's root, or -1 at the root. */
    public int parentTie(int bus) {
        return parentTie[bus];
    }

    /** The buses that have a parent tie, each after its parent. */
    List<Integer> tiedBuses() {
        return tieOrder;
    }

    private void growIsland(Grid grid, int reference) {
        Deque<Integer> open = new ArrayDeque<>(List.of(reference));
        island[reference] = references.size();
        while (!open.isEmpty()) {
            int bus = open.remove();
            for (int k : incident.get(bus)) {
                int other = otherEnd(grid.branches().get(k), bus);
                if (island[other] < 0) {
                    island[other] = references.size();
                    open.add(other);
                }
            }
        }
        references.add(reference);
    }

    private void growNode(Grid grid, int root) {
        Deque<Integer> open = new ArrayDeque<>(List.of(root));
        node[root] = root;
        while (!open.isEmpty()) {
            int bus = open.remove();
            for (int k : incident.get(bus)) {
                int other = otherEnd(grid.branches().get(k), bus);
                if (loopTie[k] && node[other] < 0) {
                    loopTie[k] = false;
                    node[other] = root;
                    parentTie[other] = k;
                    tieOrder.add(other);
                    open.add(other);
                }
            }
        }
    }

    static int otherEnd(Branch branch, int bus) {
        return branch.from() == bus ? branch.to() : branch.from();
    }
}
