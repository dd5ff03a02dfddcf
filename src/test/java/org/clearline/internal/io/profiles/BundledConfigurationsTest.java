package org.clearline.internal.io.profiles;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import org.clearline.internal.commit.CommitSettings;
import org.clearline.internal.commit.Commitment;
import org.clearline.internal.commit.CommitmentResult;
import org.clearline.internal.grid.Grid;
import org.clearline.internal.io.cases.Cases;
import org.clearline.internal.market.ActiveSet;
import org.clearline.internal.market.Market;
import org.clearline.internal.market.Rules;
import org.clearline.internal.market.Solution;
import org.clearline.internal.opf.ReferenceClearer;
import org.clearline.internal.profile.Mapping;
import org.clearline.internal.support.Progress;
import org.junit.jupiter.api.Test;

class BundledConfigurationsTest {
    private final Grid grid = Cases.open(Cases.BUNDLED).grid();

    @Test
    void theReferenceSolverFindsEachCongestedWithItsFreeUnitsAndReserve() {
        assertThat(BundledConfigurations.top(grid)).hasSize(15).allSatisfy(ranked -> {
            Market market = Market.of(grid, ranked.configuration(), Rules.NONE);
            Solution solution = new ReferenceClearer(market)
                    .clear(market.nominal())
                    .priced()
                    .orElseThrow();
            ActiveSet active = ActiveSet.of(solution);
            assertThat(ranked.unitsOn().stream().filter(unit -> active.isFree(market.resourceOfUnit(unit))))
                    .containsExactlyElementsOf(ranked.freeUnits());
            assertThat(solution.bindingBranches()).hasSizeBetween(2, 8);
            assertThat(ranked.unitsOn().stream()
                            .mapToDouble(unit -> grid.units().get(unit).maxMw())
                            .sum())
                    .isGreaterThanOrEqualTo(
                            1.15 * ranked.configuration().loadMw().sum());
        });
    }

    /** If this fails after a change, regenerate the file as docs/commitment.md says. */
    @Test
    void theFileIsWhatCommittingTheYearGivesToday() {
        CommitmentResult year = Commitment.run(
                Market.of(grid), Mapping.synthetic(grid), new CommitSettings(0.15, 15, 0, 2), Progress.NONE);
        assertThat(year.count("committed")).isEqualTo(8760);
        // Rounding may send the search another way in a few hours on another processor.
        assertThat(BundledConfigurations.top(grid))
                .allSatisfy(ranked -> assertThat(
                                year.hours().stream().filter(ranked::covers).count())
                        .isCloseTo(ranked.hours(), within(5L)));
        assertThat(year.top().get(14).hours())
                .isCloseTo(BundledConfigurations.top(grid).get(14).hours(), within(5));
    }
}
