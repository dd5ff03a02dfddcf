package org.clearline.internal.io.cases;

import java.util.ArrayList;
import java.util.List;
import java.util.function.Predicate;
import java.util.stream.IntStream;
import org.clearline.internal.grid.Branch;
import org.clearline.internal.grid.Bus;
import org.clearline.internal.grid.DcLine;
import org.clearline.internal.grid.Grid;
import org.clearline.internal.grid.Topology;
import org.clearline.internal.grid.Unit;

/** Says which conventions of the market model a grid calls on, so that none is applied in silence. */
public final class Conventions {
    /** The notice of a case that cannot be cleared as it is. */
    public static final String NO_OFFERS =
            "The case has no offers. To clear it, attach an offers table or ask for synthetic offers.";

    private final Grid grid;
    private final List<String> notices = new ArrayList<>();

    private Conventions(Grid grid) {
        this.grid = grid;
    }

    /** A sentence for each convention that applies. */
    public static List<String> of(Grid grid) {
        Conventions conventions = new Conventions(grid);
        conventions.buses();
        conventions.branches();
        conventions.units();
        return conventions.notices;
    }

    /** A sentence after a count, in which <code>{is|are}</code> gives the singular and the plural. */
    public static String counted(long count, String sentence) {
        return count + " " + sentence.replaceAll("\\{([^|}]*)\\|([^}]*)}", count == 1 ? "$1" : "$2");
    }

    private void buses() {
        List<Bus> buses = grid.buses();
        int islands = new Topology(grid).islandCount();
        if (islands > 1) {
            notices.add("The grid falls into " + islands + " islands, each with its own balance and energy price.");
        }
        add(
                buses,
                bus -> !bus.inService(),
                "{bus is|buses are} isolated (type 4) and left out, with all that is there.");
        add(
                buses,
                bus -> bus.inService() && bus.shuntMw() != 0,
                "{bus has|buses have} shunt conductance, which counts as load.");
        add(
                buses,
                bus -> bus.inService() && bus.loadMw() < 0,
                "{bus has|buses have} negative load, which is a fixed injection.");
    }

    private void branches() {
        List<Branch> closed = IntStream.range(0, grid.branches().size())
                .filter(grid::isClosed)
                .mapToObj(grid.branches()::get)
                .toList();
        Predicate<Branch> angled =
                branch -> Double.isFinite(branch.withRatingMw(0).maxFlowMw(grid.baseMva()))
                        || Double.isFinite(branch.withRatingMw(0).minFlowMw(grid.baseMva()));
        boolean free = closed.stream().noneMatch(angled.or(branch -> branch.ratingMw() > 0));
        add(grid.branches(), branch -> !branch.inService(), "{branch is|branches are} out of service and left out.");
        add(
                closed,
                branch -> branch.ratingMw() == 0,
                "{branch has|branches have} no rating, so "
                        + (free ? "this case cannot congest." : "{it has|they have} no thermal limit."));
        add(closed, angled, "{branch has|branches have} angle-difference limits, which are held as limits on flow.");
        add(closed, Branch::isTie, "{branch has|branches have} no reactance: both ends share one angle.");
        add(
                closed,
                branch -> branch.reactancePu() < 0,
                "{branch has|branches have} negative reactance, used as given.");
        add(
                closed,
                branch -> branch.tap() != 0 && branch.tap() != 1,
                "{branch has|branches have} a tap ratio, which scales the reactance.");
        add(closed, branch -> branch.shiftDeg() != 0, "{branch has|branches have} a phase shift, which is held fixed.");
        add(
                grid.dcLines(),
                DcLine::inService,
                "DC {line is|lines are} dispatched by the market, between Pmin and Pmax.");
        add(grid.dcLines(), line -> !line.inService(), "DC {line is|lines are} out of service and left out.");
    }

    private void units() {
        List<Unit> running = grid.units().stream().filter(Unit::inService).toList();
        add(
                grid.units(),
                unit -> !unit.inService(),
                "{unit is|units are} out of service and {starts|start} switched off.");
        add(running, unit -> unit.minMw() < 0, "{unit has|units have} a negative Pmin and may consume power.");
        add(
                running,
                unit -> Double.isInfinite(unit.minMw()) || Double.isInfinite(unit.maxMw()),
                "{unit has|units have} no limit on output in one direction or both.");
        if (!grid.hasOffers()) {
            notices.add(grid.units().isEmpty() ? "The case has no units, so it cannot be cleared." : NO_OFFERS);
        }
    }

    private <T> void add(List<T> elements, Predicate<T> applies, String sentence) {
        long count = elements.stream().filter(applies).count();
        if (count > 0) {
            notices.add(counted(count, sentence));
        }
    }
}
