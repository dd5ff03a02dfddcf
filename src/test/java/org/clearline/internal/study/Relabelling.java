package org.clearline.internal.study;

import java.util.ArrayList;
import java.util.BitSet;
import java.util.Collections;
import java.util.List;
import java.util.Random;
import java.util.stream.IntStream;
import org.clearline.internal.grid.Branch;
import org.clearline.internal.grid.Bus;
import org.clearline.internal.grid.DcLine;
import org.clearline.internal.grid.Grid;
import org.clearline.internal.grid.Unit;
import org.clearline.internal.market.Configuration;
import org.clearline.internal.market.Market;
import org.clearline.internal.market.Renewable;
import org.clearline.internal.market.ShadowPrices;
import org.clearline.internal.market.Solution;
import org.clearline.internal.support.Values;

/** The same market with its buses shuffled and renumbered, another slack bus, and about half its branches reversed. */
final class Relabelling {
    private final Market original;
    private final List<Integer> oldIndex;
    private final BitSet reversed = new BitSet();

    Relabelling(Market original, long seed) {
        this.original = original;
        Random random = new Random(seed);
        oldIndex = new ArrayList<>(
                IntStream.range(0, original.grid().buses().size()).boxed().toList());
        Collections.shuffle(oldIndex, random);
        for (int k = 0; k < original.grid().branches().size(); k++) {
            reversed.set(k, random.nextBoolean());
        }
    }

    Market market() {
        Grid grid = original.grid();
        Grid changed = new Grid(
                grid.name() + " relabelled",
                grid.baseMva(),
                oldIndex.stream()
                        .map(grid.buses()::get)
                        .map(Relabelling::renumbered)
                        .toList(),
                IntStream.range(0, grid.branches().size())
                        .mapToObj(this::branch)
                        .toList(),
                grid.units().stream()
                        .map(it -> new Unit(moved(it.bus()), "", it.minMw(), it.maxMw(), 0, it.inService(), it.offer()))
                        .toList(),
                grid.dcLines().stream().map(this::dcLine).toList());
        List<Renewable> renewables = original.configuration().renewables().stream()
                .map(it -> new Renewable(it.name(), moved(it.bus()), it.nominalMw(), it.sigma(), it.curtailable()))
                .toList();
        Configuration configuration = new Configuration(
                grid.name(),
                Configuration.of(changed).loadMw(),
                original.configuration().units(),
                renewables);
        return Market.of(changed, configuration, original.rules());
    }

    /** The original dispatch with the relabelled market's prices. Any optimal prices support any optimal dispatch. */
    Solution restore(Solution prices, Solution dispatch) {
        return new Solution(
                original,
                dispatch.scenario(),
                dispatch.outputMw(),
                dispatch.angleRad(),
                dispatch.flowMw(),
                Values.generate(oldIndex.size(), bus -> prices.lmp().get(moved(bus))),
                ShadowPrices.of(original.limits().listed(), i -> {
                    int k = original.limits().listed().get(i).id().element();
                    return prices.ratingShadowPrice(k) * (reversed.get(k) ? -1 : 1);
                }));
    }

    private int moved(int bus) {
        return oldIndex.indexOf(bus);
    }

    private static Bus renumbered(Bus bus) {
        Bus.Kind kind = bus.inService() ? Bus.Kind.LOAD : Bus.Kind.ISOLATED;
        return new Bus(9000 - 7 * bus.number(), "", kind, bus.loadMw(), bus.shuntMw(), bus.area(), bus.baseKv());
    }

    private Branch branch(int index) {
        Branch it = original.grid().branches().get(index);
        boolean flip = reversed.get(index);
        return new Branch(
                moved(flip ? it.to() : it.from()),
                moved(flip ? it.from() : it.to()),
                it.reactancePu(),
                it.tap(),
                flip ? -it.shiftDeg() : it.shiftDeg(),
                it.ratingMw(),
                flip ? -it.maxAngleDeg() : it.minAngleDeg(),
                flip ? -it.minAngleDeg() : it.maxAngleDeg(),
                it.inService());
    }

    private DcLine dcLine(DcLine it) {
        return new DcLine(
                moved(it.from()),
                moved(it.to()),
                it.minMw(),
                it.maxMw(),
                it.fixedLossMw(),
                it.lossShare(),
                it.inService(),
                it.offer());
    }
}
