package org.clearline.internal.rules;

import java.util.List;
import java.util.function.Consumer;
import java.util.function.IntPredicate;
import java.util.stream.IntStream;
import org.clearline.internal.grid.Bus;
import org.clearline.internal.grid.Grid;
import org.clearline.internal.grid.Network;
import org.clearline.internal.grid.Offer;
import org.clearline.internal.grid.Topology;
import org.clearline.internal.market.Configuration;
import org.clearline.internal.market.Limit;
import org.clearline.internal.market.Market;
import org.clearline.internal.market.MarketBuilder;
import org.clearline.internal.market.Resource;
import org.clearline.internal.market.Rule;
import org.clearline.internal.market.Rules;
import org.clearline.internal.market.Solution;
import org.clearline.internal.support.Digest;
import org.clearline.internal.support.InputException;
import org.clearline.internal.support.Terms;
import org.clearline.internal.support.Values;

/**
 * Marginal losses, linear about base flows f0. A branch loses {@code r f0^2 / baseMVA}, half at each end, and an island's
 * change from there, the sum of {@code 2 r f0 (f - f0) / baseMVA}, is drawn at its load-weighted reference. That is one
 * resource which draws there, and one limit that ties it to the flows.
 *
 * @param baseFlowMw by branch; if empty, the nominal scenario's own flows, which a {@link LossPoint} finds
 */
public record Losses(Values baseFlowMw) implements Rule {
    public static final String KIND = "losses";

    /** Losses about the nominal scenario of whichever market has this rule. */
    public static final Losses NOMINAL = new Losses(Values.EMPTY);

    private static final double MOST_RESISTANCE_PU = 1e6;

    /** The losses that a solution's market counts. */
    public static double modelledMw(Solution solution) {
        return solution.totalMw(Resource.Kind.LOSS)
                + IntStream.range(0, solution.lmp().size())
                        .mapToDouble(solution.market()::fixedLossMw)
                        .sum();
    }

    /** The sum of {@code r f^2 / baseMVA}. */
    public static double atFlowsMw(Grid grid, Values flowMw) {
        return IntStream.range(0, flowMw.size())
                .mapToDouble(k -> lossMw(grid, k, flowMw.get(k)))
                .sum();
    }

    /** The same rule with its base flows fixed: those that it has in a market of this grid and configuration. */
    public Losses settledIn(Market market) {
        return settled(market.network(), market.grid(), market.configuration(), market.rules(), sentence -> {});
    }

    @Override
    public void addTo(MarketBuilder market) {
        Grid grid = market.grid();
        for (int k = 0; k < grid.branches().size(); k++) {
            if (grid.isClosed(k) && !(Math.abs(grid.branches().get(k).resistancePu()) < MOST_RESISTANCE_PU)) {
                throw new InputException(grid.name() + ": the resistance of " + grid.branchLabel(k)
                        + " is not a number below 1e6 p.u. Correct it, or clear the market without losses.");
            }
        }
        if (grid.branches().stream().allMatch(branch -> branch.resistancePu() == 0)) {
            market.notice("No branch of " + grid.name() + " has a resistance, so there are no losses.");
            return;
        }
        Values baseMw =
                settled(market.network(), grid, market.configuration(), market.rules(), market::notice).baseFlowMw;
        Topology topology = market.network().topology();
        market.resources().stream()
                .filter(Resource::movable)
                .flatMapToInt(resource -> resource.injection().indices())
                .map(topology::island)
                .distinct()
                .sorted()
                .boxed()
                .toList()
                .forEach(island -> addIsland(market, island, baseMw));
    }

    private Losses settled(
            Network network, Grid grid, Configuration configuration, Rules rules, Consumer<String> notices) {
        return baseFlowMw.size() > 0
                ? this
                : new Losses(LossPoint.find(
                        grid, base -> Market.on(network, grid, configuration, rules.with(new Losses(base))), notices));
    }

    private static void addIsland(MarketBuilder market, int island, Values baseMw) {
        Grid grid = market.grid();
        Topology topology = market.network().topology();
        IntPredicate inside =
                k -> grid.isClosed(k) && topology.island(grid.branches().get(k).from()) == island;
        double totalMw = 0;
        for (int k : IntStream.range(0, baseMw.size()).filter(inside).toArray()) {
            double lossMw = lossMw(grid, k, baseMw.get(k));
            market.addFixedLoss(grid.branches().get(k).from(), lossMw / 2);
            market.addFixedLoss(grid.branches().get(k).to(), lossMw / 2);
            totalMw += lossMw;
        }
        // The resource is the sum of 2 r f0 f, and the rest of the change, twice the base losses, is fixed.
        Terms draw = reference(market, island);
        double twiceMw = 2 * totalMw;
        draw.forEach((bus, weight) -> market.addFixedLoss(bus, weight * twiceMw));
        int resource = market.add(new Resource(
                Resource.Kind.LOSS,
                island,
                -1,
                draw,
                Double.NEGATIVE_INFINITY,
                Double.POSITIVE_INFINITY,
                -1,
                Offer.FREE));
        Terms factors = Terms.nonZero(
                baseMw.size(),
                k -> inside.test(k) ? 2 * grid.branches().get(k).resistancePu() * baseMw.get(k) / grid.baseMva() : 0);
        market.add(market.onFlows()
                .limit(
                        Limit.Id.of(KIND, island),
                        Limit.Subject.named(Limit.Purpose.LOSSES, "losses"),
                        factors,
                        Terms.of(resource, -1),
                        0,
                        0));
    }

    /** By bus, the injection of one MW drawn in proportion to positive nominal load, or evenly where there is none. */
    private static Terms reference(MarketBuilder market, int island) {
        List<Bus> buses = market.grid().buses();
        IntPredicate inside = bus -> market.network().topology().island(bus) == island;
        Values load = Values.generate(
                buses.size(),
                bus -> inside.test(bus)
                        ? Math.max(
                                0,
                                market.configuration().loadMw().get(bus)
                                        + buses.get(bus).shuntMw())
                        : 0);
        Values weight = load.sum() > 0 ? load : Values.generate(buses.size(), bus -> inside.test(bus) ? 1 : 0);
        double total = weight.sum();
        return Terms.nonZero(buses.size(), bus -> -weight.get(bus) / total);
    }

    private static double lossMw(Grid grid, int branch, double flowMw) {
        return !grid.isClosed(branch)
                ? 0
                : grid.branches().get(branch).resistancePu() * flowMw * flowMw / grid.baseMva();
    }

    @Override
    public void addTo(Digest fingerprint, Grid grid) {
        fingerprint
                .add(KIND)
                .each(grid.branches(), branch -> fingerprint.add(branch.resistancePu()))
                .add(baseFlowMw.size());
        baseFlowMw.stream().forEach(fingerprint::add);
    }
}
