package org.clearline.internal.study;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.io.IOException;
import java.nio.file.Files;
import java.util.List;
import org.clearline.internal.io.cases.Cases;
import org.clearline.internal.market.Clearing;
import org.clearline.internal.market.Market;
import org.clearline.internal.market.Solution;
import org.clearline.internal.testing.SharedData;
import org.junit.jupiter.api.Test;

/** Public cases against the costs that HiGHS and MATPOWER give. Skipped without the data folder. */
class PublicAnswersTest {
    /** The reference solver takes seconds on larger grids; {@code -Dclearline.opfBuses=N} tries them too. */
    private static final int OPF_BUSES = Integer.getInteger("clearline.opfBuses", 2000);

    @Test
    void everyCaseGetsItsStatusAndCost() throws IOException {
        List<String[]> rows = Files.readAllLines(SharedData.file("cases/expected.csv")).stream()
                .map(line -> line.split(",", -1))
                .filter(cells -> List.of("optimal", "infeasible").contains(cells[1]))
                .toList();
        assertThat(rows).isNotEmpty().allSatisfy(cells -> check(cells[0], cells[1], cells[2]));
    }

    @Test
    void theCaseWithHundredsOfBindingBranchesGetsItsCost() {
        Market market = Market.of(Cases.open(SharedData.file("cases/pglib/pglib_opf_case8387_pegase.m"))
                .grid());
        Solution solution = ExactMethod.CERTIFIED.clear(market).priced().orElseThrow();
        assertThat(solution.cost()).isCloseTo(2505408.173409, within(1e-3));
    }

    private static void check(String file, String status, String cost) {
        Market market = Market.of(Cases.open(SharedData.file("cases/" + file)).grid());
        boolean small = market.grid().buses().size() <= OPF_BUSES;
        for (ExactMethod method : small
                ? List.of(ExactMethod.CERTIFIED, ExactMethod.CERTIFIED_IN_BLOCKS, ExactMethod.OPF)
                : List.of(ExactMethod.CERTIFIED, ExactMethod.CERTIFIED_IN_BLOCKS)) {
            Clearing clearing = method.clear(market);
            assertThat(clearing.status()).as(method + " on " + file).isEqualTo(status);
            if (!cost.isEmpty()) {
                assertThat(clearing.priced().orElseThrow().cost() / Double.parseDouble(cost))
                        .as(method + " on " + file)
                        .isCloseTo(1, within(1e-6));
            }
        }
    }
}
