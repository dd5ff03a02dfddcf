package org.clearline.internal.its;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import java.nio.file.Path;
import java.util.List;
import org.clearline.internal.grid.Branch;
import org.clearline.internal.grid.Grid;
import org.clearline.internal.grid.Offer;
import org.clearline.internal.grid.Unit;
import org.clearline.internal.io.cases.Cases;
import org.clearline.internal.job.Methods;
import org.clearline.internal.market.Clearing;
import org.clearline.internal.market.Diagnosis;
import org.clearline.internal.market.Market;
import org.clearline.internal.support.InputException;
import org.clearline.internal.testing.Grids;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** What is said beside an answer: whether it is unique, and why there is none. */
class ExplanationsTest {
    @ParameterizedTest
    @CsvSource({
        "triangle,true,true",
        "twins,true,true",
        "series,false,true",
        "equal-offers,true,false",
        "islands,true,true"
    })
    void flagsAnswersThatAreNotUnique(String name, boolean prices, boolean dispatch) {
        Market market = own(name);
        assertThat(Uniqueness.of(Methods.certified(market)
                        .clear(market.nominal())
                        .priced()
                        .orElseThrow()))
                .isEqualTo(new Uniqueness(prices, dispatch));
    }

    @Test
    void namesTheBranchesThatCutOffABus() {
        Diagnosis diagnosis = diagnose(own("pocket"));
        assertThat(diagnosis.explanation())
                .isEqualTo(
                        "30 MW of load at bus 10 cannot be served within the limits of branch 2 (2-10) and branch 3 (1-10).");
        assertThat(diagnosis.shortfallMw().toArray()).containsExactly(new double[] {0, 0, 30}, within(1e-6));
        assertThat(diagnosis.branches()).containsExactly(1, 2);
    }

    @Test
    void tellsTooLittleCapacityFromTooMuchMinimumOutput() {
        assertThat(diagnose(feeder(130, 0, 0)).explanation())
                .startsWith("Too little capacity")
                .contains("30 MW short");
        assertThat(diagnose(feeder(25, 40, 0)).explanation())
                .startsWith("Too much minimum output")
                .contains("15 MW too much");
    }

    @Test
    void namesMinimumOutputThatCannotLeaveItsBus() {
        Grid grid = Grids.of(
                new double[] {0, 80},
                List.of(Branch.line(0, 1, Grids.X, 30)),
                List.of(Unit.at(0, 40, 100, Offer.linear(10)), Unit.at(1, 0, 100, Offer.linear(20))));
        assertThat(diagnose(Market.of(grid)).explanation())
                .startsWith("10 MW of minimum output at bus 1 cannot be carried away")
                .contains("branch 1");
    }

    @Test
    void refusesAMarketWhoseCostHasNoFloor() {
        double endless = Double.POSITIVE_INFINITY;
        Grid grid = Grids.of(
                new double[] {0, 10},
                List.of(Branch.line(0, 1, Grids.X, 0)),
                List.of(Unit.at(0, 0, endless, Offer.linear(10)), Unit.at(1, -endless, 0, Offer.linear(20))));
        assertThatThrownBy(() -> Methods.certified(Market.of(grid)))
                .isInstanceOf(InputException.class)
                .hasMessageContaining("finite limits");
    }

    private static Market feeder(double loadMw, double minMw, double ratingMw) {
        return Market.of(Grids.of(
                new double[] {0, loadMw},
                List.of(Branch.line(0, 1, Grids.X, ratingMw)),
                List.of(Unit.at(0, minMw, 100, Offer.linear(10)))));
    }

    private static Diagnosis diagnose(Market market) {
        assertThat(Methods.certified(market).clear(market.nominal())).isInstanceOf(Clearing.Infeasible.class);
        return Infeasibility.diagnose(market, market.nominal());
    }

    private static Market own(String name) {
        return Market.of(
                Cases.open(Path.of("src/test/resources/cases", name + ".m")).grid());
    }
}
