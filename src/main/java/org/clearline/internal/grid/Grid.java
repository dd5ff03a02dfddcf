package org.clearline.internal.grid;

import java.io.Serializable;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;

/** A case as its file gives it: every element in file order, in service or not. */
public record Grid(
        String name, double baseMva, List<Bus> buses, List<Branch> branches, List<Unit> units, List<DcLine> dcLines)
        implements Serializable {
    public Grid {
        buses = List.copyOf(buses);
        branches = List.copyOf(branches);
        units = List.copyOf(units);
        dcLines = List.copyOf(dcLines);
    }

    /** Whether there are units, and every one in service has an offer. */
    public boolean hasOffers() {
        return !units.isEmpty()
                && units.stream().noneMatch(unit -> unit.inService() && unit.offer() instanceof Offer.Missing);
    }

    /** Whether the branch and both its buses are in service. */
    public boolean isClosed(int branch) {
        Branch it = branches.get(branch);
        return it.inService()
                && buses.get(it.from()).inService()
                && buses.get(it.to()).inService();
    }

    /** Bus indices by bus number; built on each call. */
    public Map<Integer, Integer> busIndices() {
        Map<Integer, Integer> indices = new HashMap<>();
        for (int bus = 0; bus < buses.size(); bus++) {
            indices.put(buses.get(bus).number(), bus);
        }
        return indices;
    }

    /** How messages name a branch: {@code branch 37 (8-30)}. */
    public String branchLabel(int branch) {
        return "branch " + (branch + 1) + " (" + busNumbers(branch) + ")";
    }

    /**
     * A branch by the numbers of its buses: {@code 8-30}. Where others join the same two, in service or not, it is
     * {@code 49-66 #2}: by its circuit if those tell them all apart, or else by its place among them. This reads every
     * branch.
     */
    public String branchEnds(int branch) {
        Branch it = branches.get(branch);
        List<Integer> parallel = IntStream.range(0, branches.size())
                .filter(k -> branches.get(k).isParallelTo(it))
                .boxed()
                .toList();
        if (parallel.size() == 1) {
            return busNumbers(branch);
        }
        long circuits = parallel.stream()
                .map(k -> branches.get(k).circuit().strip())
                .filter(circuit -> !circuit.isEmpty())
                .distinct()
                .count();
        return busNumbers(branch) + " #"
                + (circuits == parallel.size() ? it.circuit().strip() : String.valueOf(parallel.indexOf(branch) + 1));
    }

    private String busNumbers(int branch) {
        Branch it = branches.get(branch);
        return buses.get(it.from()).number() + "-" + buses.get(it.to()).number();
    }

    public Grid withUnits(List<Unit> changed) {
        return new Grid(name, baseMva, buses, branches, changed, dcLines);
    }

    public Grid withBranches(List<Branch> changed) {
        return new Grid(name, baseMva, buses, changed, units, dcLines);
    }
}
