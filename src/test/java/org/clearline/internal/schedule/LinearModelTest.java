package org.clearline.internal.schedule;

import static org.assertj.core.api.Assertions.assertThat;

import org.clearline.internal.support.Progress;
import org.junit.jupiter.api.Test;

class LinearModelTest {
    /** Units of 10 MW serve 24 MW. Each is named by its price. */
    private static LinearModel units(int... prices) {
        LinearModel model = new LinearModel(Progress.NONE);
        Sum supply = new Sum();
        for (int price : prices) {
            model.begin("unit", price);
            supply.add(model.column(price, 0, 10), 1);
        }
        model.begin("balance");
        model.row(24, supply, 24);
        return model;
    }

    @Test
    void aWiderModelInAnotherOrderStartsWhereTheFirstEnded() {
        try (LinearModel first = units(1, 2, 3);
                LinearModel wider = units(9, 3, 1, 2)) {
            assertThat(first.basis()).isEmpty();
            first.solve();
            wider.startFrom(first.basis().orElseThrow());
            wider.solver().option("simplex_iteration_limit", "0");
            assertThat(wider.solve()).isTrue();
            assertThat(wider.point()).containsExactly(0, 4, 10, 10);
        }
    }

    @Test
    void anInfeasibleModelLeavesNoBasis() {
        try (LinearModel model = units(1, 2)) {
            assertThat(model.solve()).isFalse();
            assertThat(model.basis()).isEmpty();
        }
    }
}
