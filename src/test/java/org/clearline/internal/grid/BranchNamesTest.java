package org.clearline.internal.grid;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import java.util.stream.IntStream;
import org.clearline.internal.testing.Grids;
import org.junit.jupiter.api.Test;

class BranchNamesTest {
    @Test
    void onlyParallelBranchesAreToldApart() {
        Grid grid = grid(branch(0, 1, ""), branch(1, 2, "7"), branch(1, 0, "").withInService(false));
        assertThat(names(grid)).containsExactly("1-2 #1", "2-3", "2-1 #2");
        assertThat(grid.branchLabel(2)).isEqualTo("branch 3 (2-1)");
    }

    @Test
    void circuitsAreUsedWhereTheyDiffer() {
        assertThat(names(grid(branch(0, 1, "B"), branch(0, 1, "1"), branch(1, 2, "1"), branch(1, 2, "1"))))
                .containsExactly("1-2 #B", "1-2 #1", "2-3 #1", "2-3 #2");
    }

    private static Branch branch(int from, int to, String circuit) {
        return new Branch(from, to, 0.1, 0, 0, 0, -360, 360, true, 0, circuit, 0);
    }

    private static Grid grid(Branch... branches) {
        return Grids.of(new double[3], List.of(branches), List.of());
    }

    private static List<String> names(Grid grid) {
        return IntStream.range(0, grid.branches().size())
                .mapToObj(grid::branchEnds)
                .toList();
    }
}
