package org.clearline.internal.opf;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;

import java.util.List;
import java.util.concurrent.CancellationException;
import org.clearline.internal.support.Terms;
import org.junit.jupiter.api.Test;

class HighsTest {
    /** Two units of 10 MW at 1 and 3 $/MWh, and a load. */
    private static Highs twoUnits(double loadMw) {
        Highs highs = new Highs();
        highs.addColumns(new double[] {1, 3}, new double[2], new double[] {10, 10});
        highs.addRows(
                List.of(new Highs.Inequality(loadMw, loadMw, Terms.of(0, 1).plus(1, 1))));
        return highs;
    }

    @Test
    void solvesAgainWithOtherBounds() {
        try (Highs highs = twoUnits(14)) {
            assertEquals(Highs.Status.OPTIMAL, highs.solve());
            assertArrayEquals(new double[] {10, 4}, highs.values(), 1e-9);
            assertArrayEquals(new double[] {3}, highs.duals(), 1e-9);
            assertArrayEquals(new double[] {-2, 0}, highs.reducedCosts(), 1e-9);
            highs.setRowBounds(new int[] {0}, new double[] {6}, new double[] {6});
            assertEquals(Highs.Status.OPTIMAL, highs.solve());
            assertEquals(6, highs.cost(), 1e-9);
            highs.setColumnBounds(new int[] {0, 1}, new double[2], new double[] {2, 2});
            assertEquals(Highs.Status.INFEASIBLE, highs.solve());
        }
    }

    @Test
    void takesNoStepFromAnotherModelsOptimalBasis() {
        try (Highs solved = twoUnits(14);
                Highs like = twoUnits(17)) {
            solved.solve();
            like.startFrom(solved.basis());
            assertEquals(
                    Highs.Status.OPTIMAL,
                    like.option("simplex_iteration_limit", "0").solve());
            assertArrayEquals(new double[] {10, 7}, like.values(), 1e-9);
        }
    }

    @Test
    void mendsABasisWithTooManyOrTooFewMembers() {
        for (Highs.Standing all : List.of(Highs.Standing.BASIC, Highs.Standing.UPPER)) {
            try (Highs highs = twoUnits(14)) {
                highs.startFrom(List.of(all, all, all));
                assertEquals(Highs.Status.OPTIMAL, highs.solve());
                assertArrayEquals(new double[] {10, 4}, highs.values(), 1e-9);
            }
        }
    }

    @Test
    void equalisesMarginalCostsOfCurvedColumns() {
        try (Highs highs = twoUnits(8)) {
            highs.setCurvature(new double[] {1, 1});
            assertEquals(Highs.Status.OPTIMAL, highs.solve());
            assertArrayEquals(new double[] {5, 3}, highs.values(), 1e-5);
            assertArrayEquals(new double[] {6}, highs.duals(), 1e-5);
        }
    }

    @Test
    void keepsWholeColumnsWhole() {
        try (Highs highs = twoUnits(6.5)) {
            highs.setWhole(new int[] {0});
            highs.setFixedCost(100);
            highs.suggest(new int[] {0}, new double[] {2});
            assertEquals(Highs.Status.OPTIMAL, highs.option("mip_rel_gap", 0).solve());
            assertArrayEquals(new double[] {6, 0.5}, highs.values(), 1e-9);
            assertEquals(107.5, highs.bound(), 1e-6);
        }
    }

    @Test
    void stopsWhenCancelled() {
        try (Highs highs = twoUnits(14).option("presolve", "off")) {
            highs.cancelWhen(() -> true);
            assertThrows(CancellationException.class, highs::solve);
        }
    }
}
