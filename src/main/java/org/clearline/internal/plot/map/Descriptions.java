package org.clearline.internal.plot.map;

import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import org.clearline.internal.grid.Branch;
import org.clearline.internal.grid.Bus;
import org.clearline.internal.grid.DcLine;
import org.clearline.internal.grid.Grid;
import org.clearline.internal.market.Accounts;
import org.clearline.internal.market.Certificate;
import org.clearline.internal.market.Limit;
import org.clearline.internal.market.Market;
import org.clearline.internal.market.Ratings;
import org.clearline.internal.market.Relief;
import org.clearline.internal.market.Renewable;
import org.clearline.internal.market.Solution;
import org.clearline.internal.plot.Names;
import org.clearline.internal.plot.NumberText;
import org.clearline.internal.plot.Target;
import org.clearline.internal.support.Values;

/** What the map says of a bus, branch or DC line, in its tooltip and to a screen reader. */
public final class Descriptions {
    private static final int MOST_LIMITS = 4;

    private Descriptions() {}

    public static String of(MapData data, Target target) {
        List<String> lines = new ArrayList<>();
        if (target instanceof Target.OfBus bus) {
            describeBus(data, bus.bus(), lines);
        } else if (target instanceof Target.OfBranch branch) {
            describeBranch(data, branch.branch(), lines);
        } else if (target instanceof Target.OfDcLine line) {
            describeDcLine(data, line.line(), lines);
        } else if (target instanceof Target.OfLimit limit) {
            lines.add(limit.name());
        }
        return String.join("\n", lines);
    }

    private static void describeBus(MapData data, int bus, List<String> lines) {
        Grid grid = data.grid();
        Bus it = grid.buses().get(bus);
        lines.add(
                Names.bus(grid, bus) + (it.baseKv() > 0 ? ", " + NumberText.significant(it.baseKv(), 4) + " kV" : ""));
        if (!it.inService()) {
            lines.add("Out of service");
            return;
        }
        data.solution()
                .ifPresent(solution -> lines.add("LMP: " + price(solution.lmp().get(bus))));
        data.estimate()
                .ifPresent(paper ->
                        lines.add("ITS: " + price(paper.solution().lmp().get(bus))));
        if (Shading.DIFFERENCE.isAvailable(data)) {
            lines.add("Baseline: " + price(data.baseline().orElseThrow().lmp().get(bus)));
        }
        data.solution().ifPresent(solution -> {
            lines.add("Load: " + mw(solution.loadMw().get(bus)));
            Relief relief = Relief.of(solution);
            addIfAny(lines, "Load shed", relief.shedMw().get(bus));
            addIfAny(lines, "Curtailed", relief.curtailedMw().get(bus));
            describeOutput(solution, bus, lines);
        });
        data.diagnosis()
                .map(why -> why.shortfallMw().get(bus))
                .filter(shortfall -> Math.abs(shortfall) > Certificate.TOLERANCE)
                .ifPresent(shortfall -> lines.add(
                        (shortfall > 0 ? "Cannot be served: " : "Cannot be taken: ") + mw(Math.abs(shortfall))));
    }

    private static void describeOutput(Solution solution, int bus, List<String> lines) {
        Market market = solution.market();
        Grid grid = market.grid();
        Set<String> named = new HashSet<>();
        for (Accounts.Account account : Panel.plants(solution)) {
            Renewable plant = market.configuration().renewables().get(account.index());
            if (plant.bus() == bus) {
                named.add(plant.name());
                lines.add(plant.name() + ": " + mw(account.mw()));
            }
        }
        Values output = solution.unitOutputMw();
        for (int unit = 0; unit < output.size(); unit++) {
            boolean runs = market.resourceOfUnit(unit) >= 0;
            if (grid.units().get(unit).bus() == bus
                    && (runs || !named.contains(grid.units().get(unit).name()))) {
                lines.add(Names.unit(grid, unit) + ": " + (runs ? mw(output.get(unit)) : "off"));
            }
        }
    }

    private static void describeBranch(MapData data, int branch, List<String> lines) {
        Grid grid = data.grid();
        Branch it = grid.branches().get(branch);
        lines.add(Names.branch(grid, branch));
        lines.add(it.ratingMw() > 0 ? "Rating: " + mw(it.ratingMw()) : "No rating");
        if (!grid.isClosed(branch)) {
            lines.add("Out of service");
            return;
        }
        data.solution().ifPresent(solution -> {
            double flow = solution.flowMw().get(branch);
            double loading = Panel.loading(solution, branch);
            lines.add("Flow: " + mw(Math.abs(flow)) + " towards bus "
                    + grid.buses().get(flow >= 0 ? it.to() : it.from()).number()
                    + (loading > 0 ? ", " + NumberText.fixed(100 * loading, 0) + "% of its limit" : ""));
            data.focus()
                    .ifPresent(focus -> focus.after()
                            .ifPresent(after -> lines.add("After the selected outage: "
                                    + mw(Math.abs(after.flowMw().get(branch)))
                                    + (after.loading(branch) > 0
                                            ? ", " + NumberText.fixed(100 * after.loading(branch), 0)
                                                    + "% of its limit then"
                                            : ""))));
            addIfAny(lines, "Overload", Relief.of(solution).overloadMw().get(branch));
            describeLimits(solution, branch, lines);
        });
        data.estimate().ifPresent(paper -> {
            String mistake = restrains(paper.invented(), branch) ? ", invented as binding" : "";
            lines.add("ITS: " + mw(Math.abs(paper.solution().flowMw().get(branch)))
                    + (restrains(paper.missed(), branch) ? ", missed as binding" : mistake));
        });
        data.bindingShare()
                .filter(share -> share.size() == grid.branches().size() && share.get(branch) > 0)
                .ifPresent(share -> lines.add(
                        "Its most frequent limit binds in " + NumberText.percent(share.get(branch)) + " of scenarios"));
        data.diagnosis()
                .filter(why -> why.branches().contains(branch))
                .ifPresent(why -> lines.add("Its limit helps make this scenario infeasible"));
    }

    /** The binding limits that restrain a branch, and those that its loss makes bind. */
    private static void describeLimits(Solution solution, int branch, List<String> lines) {
        List<Limit> limits = solution.bindingFlowLimits().stream()
                .filter(limit -> limit.branches().contains(branch)
                        || limit.subject().outage().contains(branch))
                .toList();
        limits.stream()
                .limit(MOST_LIMITS)
                .forEach(limit -> lines.add("Binding"
                        + (Ratings.isRating(limit.id())
                                ? ""
                                : ": " + limit.name(solution.market().grid()))
                        + ", shadow price "
                        + price(Math.abs(solution.shadowPrices().of(limit)))));
        if (limits.size() > MOST_LIMITS) {
            lines.add("and " + (limits.size() - MOST_LIMITS) + " more limits");
        }
    }

    private static boolean restrains(List<Limit> limits, int branch) {
        return limits.stream().anyMatch(limit -> limit.branches().contains(branch));
    }

    private static void describeDcLine(MapData data, int line, List<String> lines) {
        DcLine it = data.grid().dcLines().get(line);
        lines.add(Names.dcLine(data.grid(), line));
        lines.add("Limits: " + NumberText.fixed(it.minMw(), 1) + " to " + mw(it.maxMw()));
        if (it.inService()) {
            data.solution()
                    .ifPresent(solution ->
                            lines.add("Sent: " + mw(solution.sentMw().get(line))));
        } else {
            lines.add("Out of service");
        }
    }

    private static void addIfAny(List<String> lines, String what, double amount) {
        if (amount > 0) {
            lines.add(what + ": " + mw(amount));
        }
    }

    private static String price(double value) {
        return Double.isNaN(value) ? "none" : NumberText.fixed(value, 2) + " $/MWh";
    }

    private static String mw(double value) {
        return NumberText.fixed(value, 1) + " MW";
    }
}
