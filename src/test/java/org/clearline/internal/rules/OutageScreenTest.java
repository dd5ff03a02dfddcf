package org.clearline.internal.rules;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.HashMap;
import java.util.Map;
import java.util.SplittableRandom;
import java.util.stream.IntStream;
import org.clearline.internal.grid.Grid;
import org.clearline.internal.grid.Network;
import org.clearline.internal.io.cases.Cases;
import org.clearline.internal.market.OperatingPoint;
import org.clearline.internal.support.Values;
import org.junit.jupiter.api.Test;

/** The screen on IEEE-118, whose 177 outages are more than a first shortlist holds. */
class OutageScreenTest {
    private static final Grid GRID = Cases.open(Cases.BUNDLED).grid();

    @Test
    void findsEachBranchsWorstOutageWhateverFlowsItMetBefore() {
        Network network = new Network(GRID);
        Outages outages = new Outages(
                GRID,
                network,
                IntStream.range(0, GRID.branches().size()).mapToObj(Outage::of).toList());
        OutageScreen worn = new OutageScreen(GRID, outages);
        SplittableRandom random = new SplittableRandom(1);
        for (int trial = 0; trial < 40; trial++) {
            // Any numbers will do for flows, and these range over four orders of size.
            double[] flowMw = random.doubles(GRID.branches().size())
                    .map(u -> (u - 0.5) * Math.pow(10, random.nextDouble(4)))
                    .toArray();
            double marginMw = Math.pow(10, random.nextDouble(-3, 2));
            Map<Integer, Double> expected = new HashMap<>();
            for (int o = 0; o < outages.all().size(); o++) {
                Values after = outages.flowsAfter(o, Values.of(flowMw));
                for (int k : worn.guarded) {
                    if (outages.status(o) == Outages.Status.ENFORCED
                            && Math.abs(after.get(k)) > Math.abs(flowMw[k]) + marginMw) {
                        expected.merge(k, Math.abs(after.get(k)), Math::max);
                    }
                }
            }
            Map<Integer, Double> found = worst(worn, flowMw, marginMw);
            assertThat(found)
                    .isNotEmpty()
                    .containsOnlyKeys(expected.keySet())
                    .isEqualTo(worst(new OutageScreen(GRID, outages), flowMw, marginMw));
            found.forEach((k, mw) -> assertThat(mw).isCloseTo(expected.get(k), within(1e-7)));
        }
    }

    private static Map<Integer, Double> worst(OutageScreen screen, double[] flowMw, double marginMw) {
        Map<Integer, Double> found = new HashMap<>();
        screen.visitWorst(
                new OperatingPoint(flowMw, new double[0]),
                k -> Math.abs(flowMw[k]) + marginMw,
                (k, outage, mw, factors) -> found.put(k, Math.abs(mw)));
        return found;
    }
}
