package org.clearline.internal.grid;

import java.util.ArrayList;
import java.util.List;
import org.clearline.internal.simd.Sweep;
import org.clearline.internal.support.InputException;

/**
 * Writes the DC network equations as sweeps over a table with the rows of {@link Network}. The flow sweep and the
 * price sweep are each other's transpose.
 */
final class NetworkSweeps {
    private final Grid grid;
    private final Topology topology;
    private final Susceptance susceptance;
    private final List<List<Integer>> members = new ArrayList<>();
    private final double[] angleOverRoot;
    private final int buses;
    private final int firstBranch;

    NetworkSweeps(Grid grid, Topology topology) {
        this.grid = grid;
        this.topology = topology;
        susceptance = new Susceptance(grid, topology);
        buses = grid.buses().size();
        firstBranch = 2 * buses;
        for (int bus = 0; bus < buses; bus++) {
            members.add(new ArrayList<>(List.of(bus)));
        }
        angleOverRoot = new double[buses];
        for (int bus : topology.tiedBuses()) {
            members.get(topology.node(bus)).add(bus);
            Branch tie = grid.branches().get(topology.parentTie(bus));
            angleOverRoot[bus] =
                    angleOverRoot[Topology.otherEnd(tie, bus)] + leaving(tie, bus) * Math.toRadians(tie.shiftDeg());
        }
        for (int k = 0; k < grid.branches().size(); k++) {
            if (topology.isLoopTie(k) && Math.abs(fixedAngle(grid.branches().get(k))) > 1e-12) {
                throw new InputException(grid.name() + ": " + grid.branchLabel(k) + " closes a loop of zero reactance"
                        + " around a phase shift, so its flow is infinite. Give it a reactance.");
            }
        }
    }

    /** From injections to angles and flows. Its constants are the phase shifts. */
    Sweep flows() {
        Sweep.Builder sweep = new Sweep.Builder();
        for (int island = 0; island < topology.islandCount(); island++) {
            sweep.set(buses + topology.reference(island), 0);
        }
        susceptance.solve(sweep, buses, (node, row) -> {
            sweep.set(row, -shiftedOutOf(node));
            members.get(node).forEach(bus -> sweep.plus(1, bus));
        });
        for (int bus : topology.tiedBuses()) {
            sweep.set(buses + bus, angleOverRoot[bus]).plus(1, buses + topology.node(bus));
        }
        for (int k = 0; k < grid.branches().size(); k++) {
            Branch branch = grid.branches().get(k);
            if (grid.isClosed(k) && !branch.isTie()) {
                double b = branch.mwPerRadian(grid.baseMva());
                sweep.set(firstBranch + k, -b * Math.toRadians(branch.shiftDeg()));
                sweep.plus(b, buses + branch.from()).plus(-b, buses + branch.to());
            } else {
                sweep.set(firstBranch + k, 0);
            }
        }
        for (int i = topology.tiedBuses().size() - 1; i >= 0; i--) {
            int bus = topology.tiedBuses().get(i);
            int tie = topology.parentTie(bus);
            double sign = leaving(grid.branches().get(tie), bus);
            sweep.set(firstBranch + tie, 0).plus(sign, bus);
            for (int k : topology.branchesAt(bus)) {
                if (k != tie) {
                    sweep.plus(-sign * leaving(grid.branches().get(k), bus), firstBranch + k);
                }
            }
        }
        return sweep.build();
    }

    /** From the references' prices and the shadow prices to every bus's price. */
    Sweep prices() {
        Sweep.Builder sweep = new Sweep.Builder();
        for (int bus : topology.tiedBuses()) {
            int k = topology.parentTie(bus);
            Branch tie = grid.branches().get(k);
            sweep.set(buses + bus, 0).plus(-leaving(tie, bus), firstBranch + k);
            addStepOverRoot(sweep, 1, Topology.otherEnd(tie, bus));
        }
        susceptance.solve(sweep, buses, (node, row) -> {
            sweep.set(row, 0);
            for (int bus : members.get(node)) {
                for (int k : linesLeaving(bus)) {
                    Branch branch = grid.branches().get(k);
                    double b = -leaving(branch, bus) * branch.mwPerRadian(grid.baseMva());
                    sweep.plus(b, firstBranch + k);
                    addStepOverRoot(sweep, b, branch.from());
                    addStepOverRoot(sweep, -b, branch.to());
                }
            }
        });
        for (int bus = 0; bus < buses; bus++) {
            int node = topology.node(bus);
            int reference = node < 0 ? bus : topology.reference(topology.island(bus));
            if (bus != reference) {
                sweep.set(bus, 0).plus(1, reference);
                if (node != reference) {
                    sweep.plus(1, buses + node);
                }
                addStepOverRoot(sweep, 1, bus);
            }
        }
        return sweep.build();
    }

    /** Adds a tied bus's price above its node's root, which the price sweep keeps in the bus's angle row. */
    private void addStepOverRoot(Sweep.Builder sweep, double weight, int bus) {
        if (topology.parentTie(bus) >= 0) {
            sweep.plus(weight, buses + bus);
        }
    }

    /** The MW that phase shifts alone push out of a node while every node's angle is zero. */
    private double shiftedOutOf(int node) {
        double mw = 0;
        for (int bus : members.get(node)) {
            for (int k : linesLeaving(bus)) {
                Branch branch = grid.branches().get(k);
                mw += leaving(branch, bus) * branch.mwPerRadian(grid.baseMva()) * fixedAngle(branch);
            }
        }
        return mw;
    }

    private double fixedAngle(Branch branch) {
        return angleOverRoot[branch.from()] - angleOverRoot[branch.to()] - Math.toRadians(branch.shiftDeg());
    }

    private List<Integer> linesLeaving(int bus) {
        List<Integer> lines = new ArrayList<>();
        for (int k : topology.branchesAt(bus)) {
            if (topology.node(Topology.otherEnd(grid.branches().get(k), bus)) != topology.node(bus)) {
                lines.add(k);
            }
        }
        return lines;
    }

    private static double leaving(Branch branch, int bus) {
        return branch.from() == bus ? 1 : -1;
    }
}
