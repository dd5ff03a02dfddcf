package org.clearline.internal.rules;

import java.util.ArrayDeque;
import java.util.Deque;
import java.util.List;
import org.clearline.internal.grid.Branch;
import org.clearline.internal.grid.Grid;
import org.clearline.internal.grid.Topology;

/** Tells from the graph whether the loss of some branches splits an island. Not thread-safe. */
final class Splits {
    private final Grid grid;
    private final Topology topology;

    /** By bus, the number of the last search that reached it: odd from one end of the branch, even from the other. */
    private final int[] reached;

    private int searches;

    Splits(Grid grid, Topology topology) {
        this.grid = grid;
        this.topology = topology;
        reached = new int[grid.buses().size()];
    }

    boolean splits(List<Integer> closedBranches) {
        return closedBranches.stream()
                .anyMatch(k -> !staysJoined(grid.branches().get(k), closedBranches));
    }

    /** Searches from both ends in turn, so that it stops once they meet or the smaller side is used up. */
    private boolean staysJoined(Branch branch, List<Integer> out) {
        if (branch.from() == branch.to()) {
            return true;
        }
        int[] mark = {++searches, ++searches};
        List<Deque<Integer>> open =
                List.of(new ArrayDeque<>(List.of(branch.from())), new ArrayDeque<>(List.of(branch.to())));
        reached[branch.from()] = mark[0];
        reached[branch.to()] = mark[1];
        for (int end = 0; !open.get(end).isEmpty(); end = 1 - end) {
            int bus = open.get(end).remove();
            for (int k : topology.branchesAt(bus)) {
                int other =
                        grid.branches().get(k).from() + grid.branches().get(k).to() - bus;
                if (reached[other] != mark[end] && !out.contains(k)) {
                    if (reached[other] == mark[1 - end]) {
                        return true;
                    }
                    reached[other] = mark[end];
                    open.get(end).add(other);
                }
            }
        }
        return false;
    }
}
