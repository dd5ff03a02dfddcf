package org.clearline.api;

import java.util.List;
import java.util.Map;
import org.clearline.internal.grid.Bus;
import org.clearline.internal.grid.Grid;

/** Turns the numbers that callers know into indices. */
final class Numbering {
    private final Grid grid;
    private final List<Integer> buses;
    private final Map<Integer, Integer> busIndices;

    Numbering(Grid grid) {
        this.grid = grid;
        buses = grid.buses().stream().map(Bus::number).toList();
        busIndices = grid.busIndices();
    }

    List<Integer> buses() {
        return buses;
    }

    int bus(int number) {
        Integer index = busIndices.get(number);
        if (index == null) {
            throw unknown("bus", number);
        }
        return index;
    }

    int unit(int number) {
        return index("unit", number, grid.units());
    }

    int branch(int number) {
        return index("branch", number, grid.branches());
    }

    int dcLine(int number) {
        return index("DC line", number, grid.dcLines());
    }

    private int index(String kind, int number, List<?> elements) {
        if (number < 1 || number > elements.size()) {
            throw unknown(kind, number);
        }
        return number - 1;
    }

    private IllegalArgumentException unknown(String kind, int number) {
        return new IllegalArgumentException(grid.name() + " has no " + kind + " " + number + ".");
    }
}
