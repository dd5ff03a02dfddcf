package org.clearline.api;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import java.util.OptionalInt;
import org.assertj.core.data.Offset;
import org.clearline.internal.testing.Samples;
import org.clearline.internal.testing.SharedData;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/**
 * Two lines of 50 MW join a unit at 0.02 p^2 + 10 p to 150 MW of load and a unit at 0.05 p^2 + 30 p. When they carry f,
 * the prices are 10 + 0.04 f and 45 - 0.1 f.
 */
class RulesApiTest {
    private static final Offset<Double> CLOSE = within(1e-6);
    private static final Configuration TWINS =
            Case.read(Samples.path("cases/twins.m")).configuration();

    @TempDir
    Path folder;

    @Test
    void namesTheLimitThatBindsAfterAnOutage() throws IOException {
        Path file = Files.writeString(folder.resolve("a.csv"), "name,branches\n,2\nBoth,1 2\n");
        for (Configuration listed : List.of(
                TWINS.withContingencies(List.of(Outage.of(2), new Outage("Both", List.of(1, 2))))
                        .withEmergencyFactor(1.2),
                TWINS.withContingencies().withEmergencyFactor(1.2).withContingencies(file))) {
            Optimal optimal = optimal(listed);
            assertThat(optimal.outages()).isEqualTo(new OutageCounts(1, 1, 0, 0));
            assertThat(Clearer.certified(listed).notices()).anyMatch(it -> it.contains("splits an island: Both"));
            assertThat(optimal.bindingLimits()).singleElement().satisfies(it -> {
                assertThat(it.limit())
                        .isEqualTo(new NamedLimit(
                                "1-2 #1 for the loss of 1-2 #2", OptionalInt.of(1), List.of(2), Optional.empty()));
                assertThat(it.flowMw()).isCloseTo(60, CLOSE);
                assertThat(it.shadowPrice()).isCloseTo(39 - 12.4, CLOSE);
            });
            assertThat(optimal.shadowPrice(1)).isZero();
            assertThat(optimal(listed.withoutRules()).outputMw(1)).isCloseTo(100, CLOSE);
        }
    }

    @Test
    void anInterfaceIsOverloadedUntilThePricesDifferByTheOverloadPrice() throws IOException {
        Path file = Files.writeString(folder.resolve("a.csv"), "name,branches,min_mw,max_mw\nEast,-1 -2,-40,\n");
        for (Configuration limited : List.of(
                TWINS.withInterfaces(List.of(new Interface("East", List.of(-1, -2), -40, Double.POSITIVE_INFINITY))),
                TWINS.withInterfaces(file))) {
            Optimal optimal = optimal(limited.withOverloadPrice(28));
            assertThat(optimal.overloadMw()).isCloseTo(10, CLOSE);
            assertThat(optimal.bindingLimits()).singleElement().satisfies(it -> {
                assertThat(it.limit().interfaceName()).contains("East");
                assertThat(new double[] {it.flowMw(), it.limitMw(), it.shadowPrice(), it.overloadMw()})
                        .containsExactly(new double[] {-50, -40, -28, 10}, CLOSE);
            });
        }
    }

    /** Holding 120 MW of its 200 leaves unit 1 at 80 MW, where it forgoes 37 - 13.2 $/MWh. */
    @Test
    void reserveIsPaidItsOfferAndTheEnergyForgone() throws IOException {
        Path file = Files.writeString(folder.resolve("a.csv"), "zone,requirement_mw,units,price\nWest,120,1,2\n");
        for (Configuration held : List.of(
                TWINS.withReserves(
                        List.of(new ReserveZone("West", 120, List.of(1))), List.of(new ReserveOffer(1, 2, 500))),
                TWINS.withReserves(file))) {
            assertThat(optimal(held).reserveMw(1)).isCloseTo(120, CLOSE);
            assertThat(optimal(held).reservePrice(1)).isCloseTo(2 + 37 - 13.2, CLOSE);
        }
    }

    /** Nothing binds at 60 MW, so the prices differ by losses alone: each line loses 0.01 f^2 / 100. */
    @Test
    void lossesAreNotCongestion() {
        Optimal optimal = optimal(TWINS.withLoadScaledBy(0.4).withLosses());
        assertThat(optimal.lossesMw()).isCloseTo(2 * 1e-4 * Math.pow(optimal.flowMw(1), 2), CLOSE);
        assertThat(optimal.lossPrice(1)).isCloseTo(-2e-4 * optimal.flowMw(1) * optimal.lmp(2), within(1e-4));
        assertThat(optimal.congestionPrice(1)).isCloseTo(0, CLOSE);
    }

    @Test
    void anInsecureMarketNamesItsLimitAndAPriceThatClearsIt() {
        Configuration alone = TWINS.withUnitOff(2).withLoadScaledBy(0.6).withContingencies(List.of(Outage.of(1)));
        Infeasible insecure = (Infeasible) Clearer.certified(alone).clear(alone.nominal());
        assertThat(insecure.limits())
                .containsExactly(new NamedLimit(
                        "1-2 #2 for the loss of 1-2 #1", OptionalInt.of(2), List.of(1), Optional.empty()));
        assertThat(optimal(alone.withOverloadPrice(
                                insecure.suggestedOverloadPrice().orElseThrow()))
                        .overloadMw(2))
                .isCloseTo(40, CLOSE);
    }

    @Test
    void refusesWhatCannotBeARule() {
        assertThatThrownBy(() -> TWINS.withContingencies(List.of())).isInstanceOf(IllegalArgumentException.class);
        assertThatThrownBy(() -> TWINS.withContingencies(List.of(Outage.of(3)))).hasMessageContaining("no branch 3");
        assertThatThrownBy(() -> TWINS.withEmergencyFactor(1.2)).isInstanceOf(IllegalStateException.class);
        assertThatThrownBy(() -> TWINS.withOverloadPrice(Double.NaN)).isInstanceOf(IllegalArgumentException.class);
        assertThatThrownBy(() -> new Interface("A", List.of(1), 5, 4)).hasMessageContaining("above the upper");
        assertThatThrownBy(TWINS::withCaseReserves)
                .isInstanceOf(CaseException.class)
                .hasMessageContaining("defines no reserves");
        assertThatThrownBy(() -> TWINS.withContingencies(folder.resolve("absent.con")))
                .isInstanceOf(CaseException.class);
    }

    /** The cost is MATPOWER's. */
    @Test
    void takesTheCasesOwnRules() {
        Configuration own =
                Case.read(SharedData.file("cases/matpower/t_case30_userfcns.m")).configuration();
        assertThat(optimal(own.withCaseInterfaces().withCaseReserves()).cost()).isCloseTo(745.897585, within(1e-5));
    }

    private static Optimal optimal(Configuration configuration) {
        return (Optimal) Clearer.certified(configuration).clear(configuration.nominal());
    }
}
