package org.clearline.internal.rules;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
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

    @Test
    void listsTheOutagesBeyondALevelInOneOrderWhateverFlowsItMetBefore() {
        Outages outages = new Outages(
                GRID,
                new Network(GRID),
                IntStream.range(0, GRID.branches().size()).mapToObj(Outage::of).toList());
        SplittableRandom random = new SplittableRandom(2);
        double[] flowMw = random.doubles(GRID.branches().size(), -100, 100).toArray();
        OutageScreen worn = new OutageScreen(GRID, outages);
        worst(worn, random.doubles(flowMw.length, -500, 500).toArray(), 1);
        for (double marginMw : new double[] {-1e-6, 5}) {
            assertThat(all(worn, flowMw, marginMw)).isEqualTo(all(new OutageScreen(GRID, outages), flowMw, marginMw));
        }
        List<List<Integer>> expected = new ArrayList<>();
        for (int o = 0; o < outages.all().size(); o++) {
            Values after = outages.flowsAfter(o, Values.of(flowMw));
            for (int k : worn.guarded) {
                if (Math.abs(after.get(k)) > Math.abs(flowMw[k]) + 5) {
                    expected.add(List.of(k, o));
                }
            }
        }
        assertThat(all(worn, flowMw, 5)).isNotEmpty().containsExactlyInAnyOrderElementsOf(expected);
    }

    private static List<List<Integer>> all(OutageScreen screen, double[] flowMw, double marginMw) {
        List<List<Integer>> found = new ArrayList<>();
        screen.visitAll(
                new OperatingPoint(flowMw, new double[0]),
                k -> Math.abs(flowMw[k]) + marginMw,
                (k, outage, mw, factors) -> found.add(List.of(k, outage)));
        return found;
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
