package org.clearline.internal.io.outages;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.clearline.internal.grid.Branch;
import org.clearline.internal.grid.Grid;
import org.clearline.internal.io.text.InputFile;

/** Finds a grid's branches as PSS/E names them: by their buses and a circuit identifier. */
final class Circuits {
    private final Grid grid;
    private final Map<Integer, Integer> busIndices;
    private final List<List<Integer>> branchesAt = new ArrayList<>();
    private boolean countedParallels;

    Circuits(Grid grid) {
        this.grid = grid;
        busIndices = grid.busIndices();
        grid.buses().forEach(bus -> branchesAt.add(new ArrayList<>()));
        for (int k = 0; k < grid.branches().size(); k++) {
            branchesAt.get(grid.branches().get(k).from()).add(k);
            branchesAt.get(grid.branches().get(k).to()).add(k);
        }
    }

    /** Takes a bus number from a statement, and gives the bus's index. */
    int bus(Statement at) {
        int number = at.busNumber();
        Integer index = busIndices.get(number);
        if (index == null) {
            throw at.error("there is no bus " + number + " in " + grid.name() + ".");
        }
        return index;
    }

    List<Integer> branchesAt(int bus) {
        return branchesAt.get(bus);
    }

    /** Whether parallel branches without identifiers had to be told apart by their order. */
    boolean countedParallels() {
        return countedParallels;
    }

    /** The branch between two buses, in either direction. */
    int branch(Statement at, int from, int to, String circuit) {
        return choose(at, joining(from, to), circuit, "branch", "buses " + number(from) + " and " + number(to));
    }

    /** The legs of a three-winding transformer's star, in the order of the buses given. */
    List<Integer> windings(Statement at, List<Integer> buses, String circuit) {
        List<Integer> firstLegs = branchesAt(buses.get(0)).stream()
                .filter(k -> legs(otherEnd(k, buses.get(0)), buses).size() == 3)
                .toList();
        String place = "buses " + number(buses.get(0)) + ", " + number(buses.get(1)) + " and " + number(buses.get(2));
        return legs(otherEnd(choose(at, firstLegs, circuit, "three-winding transformer", place), buses.get(0)), buses);
    }

    private List<Integer> legs(int star, List<Integer> buses) {
        return branchesAt(star).size() != 3
                ? List.of()
                : buses.stream()
                        .flatMap(bus -> joining(star, bus).stream())
                        .distinct()
                        .toList();
    }

    private int choose(Statement at, List<Integer> parallel, String circuit, String kind, String place) {
        if (parallel.isEmpty()) {
            throw at.error("no " + kind + " joins " + place + " in " + grid.name() + ".");
        }
        List<String> circuits =
                parallel.stream().map(k -> grid.branches().get(k).circuit()).toList();
        // MATPOWER has no identifiers, and CDF writes 0 for a single circuit.
        if (circuits.stream().allMatch(it -> it.isEmpty() || it.equals("0")) && !circuits.contains(circuit)) {
            circuits = IntStream.rangeClosed(1, parallel.size())
                    .mapToObj(String::valueOf)
                    .toList();
            countedParallels |= parallel.size() > 1;
        }
        List<String> known = circuits;
        int[] found = IntStream.range(0, known.size())
                .filter(i -> known.get(i).equalsIgnoreCase(circuit))
                .toArray();
        if (found.length != 1) {
            throw at.error((found.length == 0 ? "no " : "more than one ") + kind + " between " + place + " is circuit "
                    + InputFile.quote(circuit) + ". The circuits there are "
                    + known.stream().limit(10).map(InputFile::quote).collect(Collectors.joining(", ")) + ".");
        }
        return parallel.get(found[0]);
    }

    private List<Integer> joining(int one, int other) {
        return branchesAt(one).stream().filter(k -> otherEnd(k, one) == other).toList();
    }

    private int otherEnd(int branch, int bus) {
        Branch it = grid.branches().get(branch);
        return it.from() == bus ? it.to() : it.from();
    }

    private int number(int bus) {
        return grid.buses().get(bus).number();
    }
}
