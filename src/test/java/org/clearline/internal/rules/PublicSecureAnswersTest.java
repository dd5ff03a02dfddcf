package org.clearline.internal.rules;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.function.ToDoubleFunction;
import org.clearline.internal.io.cases.Cases;
import org.clearline.internal.io.cases.OpenedCase;
import org.clearline.internal.market.Clearing;
import org.clearline.internal.market.Limit;
import org.clearline.internal.market.Market;
import org.clearline.internal.market.Rules;
import org.clearline.internal.market.Settlement;
import org.clearline.internal.market.Solution;
import org.clearline.internal.study.ExactMethod;
import org.clearline.internal.support.Values;
import org.clearline.internal.testing.SharedData;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** Public cases under the market's rules, against HiGHS and MATPOWER. Skipped without the data folder. */
class PublicSecureAnswersTest {
    /** Larger grids take seconds each; {@code -Dclearline.opfBuses=N} gives them to the reference solver too. */
    private static final int OPF_BUSES = Integer.getInteger("clearline.opfBuses", 300);

    @Test
    void everySecureCaseGetsItsStatusCostAndOutages() throws IOException {
        List<String> lines = Files.readAllLines(SharedData.file("cases/expected-secure.csv"));
        assertThat(lines.subList(1, lines.size())).isNotEmpty().allSatisfy(line -> check(line.split(",", -1)));
    }

    private static void check(String[] row) {
        Contingencies rule = Contingencies.N_MINUS_ONE.withEmergencyFactor(Double.parseDouble(row[1]));
        Rules rules = Rules.NONE
                .with(rule)
                .withOverloadsAt(row[2].isEmpty() ? Double.POSITIVE_INFINITY : Double.parseDouble(row[2]));
        Market market = market(row[0], rules);
        assertThat(rule.on(market).with(Outages.Status.ENFORCED)).hasSize(Integer.parseInt(row[5]));
        assertThat(rule.on(market).with(Outages.Status.SPLITTING)).hasSize(Integer.parseInt(row[6]));
        for (ExactMethod method : market.grid().buses().size() <= OPF_BUSES
                ? List.of(ExactMethod.CERTIFIED, ExactMethod.CERTIFIED_IN_BLOCKS, ExactMethod.OPF)
                : List.of(ExactMethod.CERTIFIED)) {
            Clearing clearing = method.clear(market);
            assertThat(clearing.status()).as(method + " on " + row[0]).isEqualTo(row[3]);
            clearing.priced()
                    .ifPresent(solution -> assertThat(solution.cost() / Double.parseDouble(row[4]))
                            .as(method + " on " + row[0])
                            .isCloseTo(1, within(1e-6)));
        }
    }

    @ParameterizedTest
    @CsvSource({
        "false, false, 565.205966, 0, 0, 0, 0, 0",
        "true, false, 565.597585, -0.048427, 0.132573, 0, 0, 0",
        "false, true, 743.660503, 0, 0, 20, 2, 5.3301",
        "true, true, 745.897585, -0.048427, 0.382573, 16.9, 2, 5.5"
    })
    void matpowersInterfacesAndReservesGiveItsFigures(
            boolean interfaces,
            boolean reserves,
            double cost,
            double first,
            double second,
            double fifthUnitMw,
            double wide,
            double local) {
        OpenedCase opened = Cases.open(SharedData.file("cases/matpower/t_case30_userfcns.m"));
        Rules rules = interfaces ? opened.defined() : opened.defined().without(Interfaces.class);
        Market market =
                Market.of(opened.grid(), opened.configuration(), reserves ? rules : rules.without(Reserves.class));
        for (ExactMethod method : ExactMethod.values()) {
            Solution solution = method.clear(market).priced().orElseThrow();
            assertThat(solution.cost()).isCloseTo(cost, within(1e-5));
            assertThat(solution.shadowPrices().of(Limit.Id.of(Interfaces.KIND, 0)))
                    .isCloseTo(first, within(1e-5));
            assertThat(solution.shadowPrices().of(Limit.Id.of(Interfaces.KIND, 1)))
                    .isCloseTo(second, within(1e-5));
            assertThat(solution.reserveMw().toArray())
                    .containsExactly(
                            reserves ? new double[] {25, 15, 0, 0, fifthUnitMw, 20 - fifthUnitMw} : new double[6],
                            within(0.01));
            assertThat(new Settlement(solution).reservePrice().toArray())
                    .containsExactly(new double[] {wide, wide, wide, wide, local, local}, within(1e-4));
        }
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "matpower/case24_ieee_rts",
                "matpower/case57",
                "matpower/case118",
                "matpower/case300",
                "matpower/case_ACTIVSg500",
                "pglib/pglib_opf_case118_ieee"
            })
    void lossesTakePricesMostOfTheWayToThoseOfTheAcModel(String name) throws IOException {
        double[] ac =
                Files.readAllLines(SharedData.file(
                                "cases/ac-prices/" + Path.of(name).getFileName() + ".csv"))
                        .stream()
                        .skip(1)
                        .mapToDouble(line -> Double.parseDouble(line.split(",", -1)[1]))
                        .toArray();
        ToDoubleFunction<Rules> distance = rules -> {
            Values lmp = ExactMethod.CERTIFIED
                    .clear(market(name + ".m", rules))
                    .priced()
                    .orElseThrow()
                    .lmp();
            return Values.generate(ac.length, bus -> Math.abs(lmp.get(bus) - ac[bus]))
                            .sum()
                    / ac.length;
        };
        assertThat(distance.applyAsDouble(Rules.NONE.with(Losses.NOMINAL)))
                .isLessThan(distance.applyAsDouble(Rules.NONE) / 3);
    }

    private static Market market(String file, Rules rules) {
        OpenedCase opened = Cases.open(SharedData.file("cases/" + file));
        return Market.of(opened.grid(), opened.configuration(), rules);
    }
}
