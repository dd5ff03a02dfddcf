package org.clearline.internal.ui.limits;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import java.nio.file.Path;
import java.util.List;
import java.util.OptionalDouble;
import org.clearline.internal.market.Rules;
import org.clearline.internal.rules.Contingencies;
import org.clearline.internal.rules.Reserves;
import org.clearline.internal.support.InputException;
import org.clearline.internal.ui.Desk;
import org.clearline.internal.ui.results.LimitReading;
import org.clearline.internal.ui.whatif.InterfaceEdits;
import org.clearline.internal.ui.whatif.RuleEdits;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** Figures are worked by hand on the triangle of {@link Desk}. */
class LimitsModelTest {
    private Desk desk;
    private LimitsModel model;

    @BeforeEach
    void open(@TempDir Path home) {
        desk = new Desk(home);
        model = new LimitsModel(desk.workspace, desk.results);
    }

    @Test
    void aLimitNamesItsOutageAndEachContingencyItsLimits() {
        desk.overloadSeventyMw();
        assertThat(model.limits()).singleElement().satisfies(it -> {
            assertThat(it.name() + ", " + it.state()).isEqualTo("1-10 for the loss of 2-10, overloaded");
            assertThat(new double[] {it.flowMw(), it.limitMw(), it.overloadMw(), it.shadowPrice(), it.rent()})
                    .containsExactly(new double[] {150, 80, 70, 2000, 300_000}, within(1e-5));
        });
        assertThat(model.contingencies())
                .extracting(row -> row.name() + ", " + row.state())
                .containsExactly("Loss of 2-10, overloaded", "Loss of 1-2, enforced", "Loss of 1-10, enforced");
    }

    @Test
    void anInsecureMarketListsWhatIsInTheWayAndSplittingOutagesSaySo() {
        desk.use(Rules.NONE.with(Contingencies.N_MINUS_ONE));
        assertThat(model.limits())
                .extracting(it -> it.name() + ", " + it.state())
                .containsExactly("1-10 for the loss of 2-10, in the way");
        assertThat(model.factors().get()).isEmpty();
        desk.whatIf.setInService(0, false);
        desk.settle();
        assertThat(model.contingencies())
                .extracting(LimitsModel.OutageRow::state)
                .containsOnly("not enforced: it splits an island");
    }

    /** All the load is at bus 10. Two thirds of a MW from bus 1 take the direct line, and one third from bus 2. */
    @Test
    void shiftFactorsAreAgainstTheCentreOfLoad() {
        desk.settle();
        LimitsModel.Factors factors = model.factors().get().orElseThrow();
        assertThat(factors.shiftFactor().toArray()).containsExactly(new double[] {2.0 / 3, 1.0 / 3, 0}, within(1e-9));
        assertThat(factors.pricePart().toArray())
                .containsExactly(new double[] {13.6 - 58.4, 36 - 58.4, 0}, within(1e-6));
    }

    /** The two branches that leave bus 1 carry unit 1's output. At 50 MW its cost is 12 $/MWh, and that of unit 2 is 40. */
    @Test
    void anInterfaceIsDrawnUpAlongTheFlowsAndThenBounded() {
        desk.whatIf.removeRating(2);
        InterfaceEdits edits = new InterfaceEdits(desk.workspace);
        edits.create(List.of(0, 2), desk.shown().readings().flowMw());
        desk.settle();
        assertThat(model.interfaces().get(0).flowMw()).isCloseTo(150, within(1e-6));
        edits.setMax("1", OptionalDouble.of(50));
        edits.rename("1", "West");
        desk.assertPrices(12, 40, 40);
        assertThat(desk.workspace.selection().element().get())
                .contains(model.interfaces().get(0).element());
        assertThat(model.interfaces().get(0).figure(LimitReading::shadowPrice)).isCloseTo(28, within(1e-6));
        assertThatThrownBy(() -> edits.setMin("West", OptionalDouble.of(60))).isInstanceOf(InputException.class);

        new RuleEdits(desk.workspace).setOverloadPrice(OptionalDouble.of(14));
        assertThat(desk.shown().readings().relief()).isEqualTo("100 MW overload");
        edits.delete("West");
        desk.assertPrices(16, 16, 16);
    }

    @Test
    void reservesListTheirZonesAndUnits() {
        desk.use(Rules.NONE.with(new Reserves(
                List.of(new Reserves.Zone("All", 30, List.of(0, 1))),
                List.of(new Reserves.Bid(0, 2, 10), new Reserves.Bid(1, 5, 50)))));
        assertThat(model.reserves())
                .extracting(row -> row.name() + " " + Math.round(row.heldMw()) + " at " + Math.round(row.price()))
                .containsExactly("Zone All 30 at 5", "Unit 1 10 at 5", "Unit 2 20 at 5");
    }

    /** With 120 of its 200 MW in reserve, unit 1 stops at 80 MW, where it costs 13.2 $/MWh and unit 2 costs 37. */
    @Test
    void aUnitThatIsHeldForReserveIsNotMarginal() {
        desk.use(Rules.NONE.with(new Reserves(
                List.of(new Reserves.Zone("All", 120, List.of(0))), List.of(new Reserves.Bid(0, 2, 150)))));
        desk.assertPrices(37, 37, 37);
        assertThat(desk.shown().marginalUnits()).containsExactly(1);
        assertThat(desk.shown().standing(0)).isEqualTo("held for reserve");
        assertThat(model.reserves().get(0).price()).isCloseTo(2 + 37 - 13.2, within(1e-6));
    }
}
