package org.clearline.internal.batch;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.List;
import java.util.function.ToDoubleFunction;
import java.util.stream.IntStream;
import org.clearline.internal.grid.Grid;
import org.clearline.internal.io.cases.Cases;
import org.clearline.internal.job.Approach;
import org.clearline.internal.job.Engine;
import org.clearline.internal.job.Methods;
import org.clearline.internal.market.Clearer;
import org.clearline.internal.market.Configuration;
import org.clearline.internal.market.Market;
import org.clearline.internal.market.Noise;
import org.clearline.internal.market.Relief;
import org.clearline.internal.market.Rules;
import org.clearline.internal.rules.Contingencies;
import org.clearline.internal.support.Progress;
import org.junit.jupiter.api.Test;

class ReliefTallyTest {
    private static final int SCENARIOS = 150;

    /** Blocks are reused, and some scenarios leave them, so no place may keep the output of an earlier one. */
    @Test
    void aBatchTalliesWhatItsScenariosShowOneByOne() {
        Grid grid = Cases.open(Cases.BUNDLED).grid();
        Market market = Market.of(
                grid,
                Configuration.of(grid),
                Rules.NONE.with(Contingencies.N_MINUS_ONE).withOverloadsAt(40).withLostLoadAt(60));
        Engine engine = Engine.on(market, new Noise(0.15, 3), Approach.CERTIFIED);
        ReliefTally tally = engine.batch(Progress.NONE)
                .run(Source.drawn(engine.sampler(), 1, SCENARIOS), Sink.NONE, 2, Progress.NONE)
                .relief();
        Clearer alone = Methods.certified(market);
        List<Relief> each = IntStream.rangeClosed(1, SCENARIOS)
                .mapToObj(i -> Relief.ofUnchecked(
                        alone.clear(engine.sampler().scenario(i)).priced().orElseThrow()))
                .toList();

        assertThat(tally.total(ReliefTally.Kind.OVERLOAD).meanMw())
                .isPositive()
                .isCloseTo(mean(each, Relief::totalOverloadMw), within(1e-3));
        assertThat(tally.total(ReliefTally.Kind.SHED).meanMw())
                .isPositive()
                .isCloseTo(mean(each, it -> it.shedMw().sum()), within(1e-3));
        IntStream.range(0, grid.branches().size())
                .forEach(k -> assertThat(tally.at(ReliefTally.Kind.OVERLOAD, k).share())
                        .isCloseTo(mean(each, it -> Math.signum(it.overloadMw().get(k))), within(1e-9)));
    }

    private static double mean(List<Relief> each, ToDoubleFunction<Relief> figure) {
        return each.stream().mapToDouble(figure).average().orElseThrow();
    }
}
