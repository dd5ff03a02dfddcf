package org.clearline.api;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatIllegalArgumentException;
import static org.assertj.core.api.Assertions.assertThatIllegalStateException;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;

import java.io.IOException;
import java.io.PrintWriter;
import java.io.StringWriter;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import org.clearline.internal.cli.Main;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** On the triangle, a net load D from 120 to 220 MW pays 0.44 D − 7.6 $/MWh, and 0.48 D − 27.2 more than bus 1's price. */
class RiskApiTest {
    private static final Path FILE = Path.of("src/test/resources/cases/triangle.m");
    private static final Case TRIANGLE = Case.read(FILE);
    private static final Position LONG = Position.obligation("long", 1, 10, 10);
    private static final Hub UNITS = new Hub("Units", Map.of(1, 1.0, 2, 1.0));

    @TempDir
    Path folder;

    @Test
    void aPositionHasTheGaussiansTail() {
        RiskResult result = Risk.of(TRIANGLE.configuration(), Volatility.independent(0.04), 1)
                .withHubs(List.of(UNITS))
                .withPositions(List.of(LONG, Position.option("idle", 10, 1, 5)))
                .run(20_000);

        assertThat(result.infeasibleShare()).isZero();
        assertThat(result.lmp(10).mean().value()).isCloseTo(58.4, within(0.08));
        assertThat(result.hubLmp(UNITS).quantile(0.5).value()).isCloseTo(24.8, within(0.03));
        assertThat(result.payoff(LONG).deviation()).isCloseTo(28.8, withinPercentage(2));
        assertThat(result.portfolio().expectedShortfall(0.05).value()).isCloseTo(448 - 2.0627 * 28.8, within(2.0));
        assertThat(result.portfolio().limitsBehindTail(0.05))
                .singleElement()
                .satisfies(it -> assertThat(it.tailShare()).isCloseTo(1, within(1e-9)));
    }

    @Test
    void statisticsAreThoseOfTheSameScenariosClearedOneByOne() {
        Configuration configuration = Case.ieee118().configuration().withRenewable("farm", 59, 100, 0.3, true);
        Volatility volatility = new Volatility(0.1, 0.6, 0.1);
        Position option = Position.option("call", 10, 80, 20);
        List<Double> paid = new ArrayList<>();
        Clearer.certified(configuration)
                .clear(configuration.scenarios(200, volatility, 3))
                .forEach(result -> {
                    if (result instanceof Optimal optimal) {
                        paid.add(optimal.payoff(option));
                    }
                });

        Payoff payoff = Risk.of(configuration, volatility, 3)
                .withPositions(List.of(option))
                .run(200)
                .payoff(option);

        assertThat(payoff.infeasibleShare()).isCloseTo(1 - paid.size() / 200.0, within(1e-12));
        assertThat(payoff.mean().value())
                .isPositive()
                .isCloseTo(paid.stream().mapToDouble(it -> it).average().orElseThrow(), within(1e-4));
    }

    @Test
    void windHasAVolatilityOfItsOwn() {
        Configuration windy = TRIANGLE.configuration().withRenewable("farm", 10, 10, 0.2, false);

        Statistics price =
                Risk.of(windy, Volatility.independent(0), 1).run(20_000).lmp(10);

        assertThat(price.mean().value()).isCloseTo(0.44 * 140 - 7.6, within(0.03));
        assertThat(price.deviation()).isCloseTo(0.44 * 2, withinPercentage(2));
        assertThatIllegalArgumentException()
                .isThrownBy(() ->
                        Clearer.certified(windy).clear(TRIANGLE.configuration().nominal()));
    }

    @Test
    void aScheduleGivesBandsSpreadsAndTotals() throws IOException {
        Path loads = Files.writeString(folder.resolve("load.csv"), "load\n150\n170\n");
        Path table =
                Files.writeString(folder.resolve("held.csv"), "name,source,sink,mw,kind\nlong,1,10,10,obligation\n");
        PrintWriter quiet = new PrintWriter(new StringWriter());
        Main.run(quiet, quiet, "schedule", FILE.toString(), "--profile", loads.toString(), "--out", folder.toString());

        ScheduleRisk risk = Risk.of(TRIANGLE.configuration(), Volatility.independent(0.02), 1)
                .withHubs(List.of(UNITS))
                .withPositions(TRIANGLE.readPositions(table, List.of()))
                .runOver(folder, 5000);

        ScheduleRisk.Hour second = risk.hours().get(1);
        assertThat(second.lmp(10).dayAhead()).isCloseTo(67.2, within(1e-3));
        assertThat(second.systemLmp().q95()).isCloseTo(67.2 + 1.6449 * 0.44 * 3.4, within(0.2));
        assertThat(second.hubLmp(UNITS).mean().value()).isCloseTo(26.4, within(0.02));
        assertThat(risk.spread(10).deviation()).isCloseTo(0.44 * Math.sqrt((9 + 3.4 * 3.4) / 2), withinPercentage(3));
        assertThat(risk.dayAheadPayoff(LONG)).isCloseTo(448 + 544, within(0.01));
        assertThat(risk.totalPortfolioPayoff().value()).isCloseTo(448 + 544, within(1.3));
        assertThat(risk.unservedMwh().value()).isZero();
    }

    /** The triangle has one load, so the system's errors are that bus's. */
    @Test
    void aVolatilityIsEstimatedFromAProfile() throws IOException {
        Path profile =
                Files.writeString(folder.resolve("errors.csv"), "Forecast,Actual\n" + "100,103\n200,194\n".repeat(50));

        Volatility found = TRIANGLE.configuration().estimateVolatility(profile, 0.05, notice -> {});

        assertThat(TRIANGLE.configuration().systemSigma(found)).isCloseTo(0.03 * Math.sqrt(100 / 99.0), within(1e-12));
    }

    @Test
    void whatWasNotAskedForOrCannotBeIsRefused() {
        Risk risk = Risk.of(TRIANGLE.configuration(), Volatility.independent(0), 1);
        RiskResult result = risk.run(1);

        assertThatIllegalArgumentException().isThrownBy(() -> new Volatility(0.05, 0.7, 0.4));
        assertThatIllegalArgumentException().isThrownBy(() -> Position.option("nowhere", 1, 1, 5));
        assertThatIllegalArgumentException().isThrownBy(() -> risk.withPositions(List.of(LONG, LONG)));
        assertThatIllegalArgumentException().isThrownBy(() -> risk.withHubs(List.of(Hub.ofBus(99))));
        assertThatIllegalArgumentException().isThrownBy(() -> risk.run(0));
        assertThatIllegalArgumentException().isThrownBy(() -> result.payoff(LONG));
        assertThatIllegalArgumentException().isThrownBy(() -> result.hubLmp(UNITS));
        assertThatIllegalStateException().isThrownBy(result::portfolio);
        assertThatThrownBy(() -> risk.runOver(folder, 1)).isInstanceOf(CaseException.class);
    }
}
