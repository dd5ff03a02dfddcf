package org.clearline.internal.rules;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.function.IntToDoubleFunction;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.clearline.internal.grid.Branch;
import org.clearline.internal.grid.Grid;
import org.clearline.internal.grid.Network;
import org.clearline.internal.market.Certificate;
import org.clearline.internal.market.Market;
import org.clearline.internal.market.MarketBuilder;
import org.clearline.internal.market.Rule;
import org.clearline.internal.market.Solution;
import org.clearline.internal.support.Digest;

/**
 * Preventive security: after each outage, with no redispatch, every other branch keeps within its emergency rating.
 *
 * @param listed the outages; with none, each branch alone
 * @param emergencyFactor multiplies the ratings that hold after an outage
 */
public record Contingencies(List<Outage> listed, double emergencyFactor) implements Rule {
    public static final String KIND = "outage";

    /** Each branch alone, at the emergency ratings as they stand. */
    public static final Contingencies N_MINUS_ONE = new Contingencies(List.of(), 1);

    /** The emergency factors that a user may give, in words. */
    public static final String FACTORS = "from 0.01 to 100";

    private static final int NAMED = 5;

    public Contingencies {
        listed = List.copyOf(listed);
    }

    /** Whether it is one of the {@link #FACTORS}. */
    public static boolean isFactor(double factor) {
        return factor >= 0.01 && factor <= 100;
    }

    public Contingencies withEmergencyFactor(double factor) {
        return new Contingencies(listed, factor);
    }

    /** Its outages on a market's network. They are worked out once for each network. */
    public Outages on(Market market) {
        return screen(market.grid(), market.network()).outages;
    }

    /** A branch's limit after an outage: its emergency rating, or else its rating, times the factor. Infinite for none. */
    public double limitMw(Branch branch) {
        return emergencyFactor * OutageScreen.ratingMw(branch);
    }

    /** A branch's flow after one of the {@link Outages}, and its limit then. */
    public record Violation(int branch, int outage, double flowMw, double limitMw) {
        public double excessMw() {
            return Math.abs(flowMw) - limitMw;
        }
    }

    /** For each branch that some outage would overload under a solution's flows, its worst; the worst of all first. */
    public List<Violation> violations(Solution solution) {
        Grid grid = solution.market().grid();
        IntToDoubleFunction limitMw = k -> limitMw(grid.branches().get(k));
        List<Violation> found = new ArrayList<>();
        screen(grid, solution.market().network())
                .visitWorst(
                        solution.point(),
                        k -> limitMw.applyAsDouble(k) + Certificate.TOLERANCE,
                        (k, outage, flowMw, row) ->
                                found.add(new Violation(k, outage, flowMw, limitMw.applyAsDouble(k))));
        found.sort(Comparator.comparingDouble(Violation::excessMw).reversed());
        return found;
    }

    @Override
    public void addTo(MarketBuilder market) {
        OutageScreen screen = screen(market.grid(), market.network());
        market.add(new OutageLimits(this, screen, market));
        notices(screen.outages, market.grid()).forEach(market::notice);
    }

    /** A sentence on each kind of outage that is not enforced. */
    public static List<String> notices(Outages outages, Grid grid) {
        List<String> notices = new ArrayList<>();
        for (Outages.Status status : Outages.Status.values()) {
            List<Outage> some = outages.with(status);
            if (status != Outages.Status.ENFORCED && !some.isEmpty()) {
                notices.add(some.size() + (some.size() == 1 ? " outage is" : " outages are") + " not enforced, because "
                        + (some.size() == 1 ? "it " : "each ") + status.reason() + ": "
                        + some.stream()
                                .limit(NAMED)
                                .map(it -> it.wording(grid::branchLabel))
                                .collect(Collectors.joining(", "))
                        + (some.size() > NAMED ? " and " + (some.size() - NAMED) + " more." : "."));
            }
        }
        return notices;
    }

    @Override
    public void addTo(Digest fingerprint, Grid grid) {
        fingerprint
                .add(KIND)
                .add(emergencyFactor)
                .each(
                        listed,
                        it -> fingerprint
                                .each(it.branches(), k -> fingerprint.add((long) k))
                                .add(it.takesUnit() ? 1 : 0))
                .each(grid.branches(), branch -> fingerprint.add(branch.emergencyRatingMw()));
    }

    private OutageScreen screen(Grid grid, Network network) {
        return network.derived(listed, OutageScreen.class, () -> {
            List<Outage> all = listed.isEmpty()
                    ? IntStream.range(0, grid.branches().size())
                            .filter(grid::isClosed)
                            .mapToObj(Outage::of)
                            .toList()
                    : listed;
            return new OutageScreen(grid, new Outages(grid, network, all));
        });
    }
}
