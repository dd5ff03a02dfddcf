package org.clearline.internal.job;

import java.nio.charset.StandardCharsets;
import java.util.List;
import java.util.Set;
import java.util.UUID;
import java.util.function.Function;
import java.util.stream.Collectors;
import org.clearline.internal.grid.Branch;
import org.clearline.internal.grid.Bus;
import org.clearline.internal.grid.DcLine;
import org.clearline.internal.grid.Grid;
import org.clearline.internal.grid.Offer;
import org.clearline.internal.grid.Unit;
import org.clearline.internal.market.Configuration;
import org.clearline.internal.market.Correlation;
import org.clearline.internal.market.Market;
import org.clearline.internal.market.Noise;
import org.clearline.internal.market.Renewable;
import org.clearline.internal.market.Resource;
import org.clearline.internal.market.Rules;
import org.clearline.internal.market.Scenario;
import org.clearline.internal.market.UnitState;
import org.clearline.internal.support.Digest;

/**
 * Tells whether stored parts belong together, by a hash of what their results depend on.
 *
 * <p>What is hashed is a stored format, written field by field: any change to it strands the parts that users hold.
 * Version 1 covers a market with ratings and at most a value of lost load. Version 2, which begins {@code 2:}, adds
 * what version 1 does not know of, and is used only where there is some.
 */
public final class Fingerprint {
    private static final Set<Resource.Kind> FIRST_KINDS = Set.of(
            Resource.Kind.UNIT,
            Resource.Kind.DC_LINE,
            Resource.Kind.LOOP_TIE,
            Resource.Kind.RENEWABLE,
            Resource.Kind.SHED);

    private Fingerprint() {}

    /**
     * The fingerprint of drawn scenarios: everything that a scenario's result depends on, apart from its number.
     *
     * @param trainingSize 0 where the identifier is the nominal one
     */
    public static String of(Market market, Noise noise, String method, String identifier, int trainingSize) {
        Grid grid = market.grid();
        List<Object> inputs = List.of(
                grid.baseMva(),
                each(grid.buses(), Fingerprint::bus),
                each(grid.branches(), Fingerprint::branch),
                each(grid.dcLines(), Fingerprint::dcLine),
                each(
                        market.resources().stream()
                                .filter(it -> FIRST_KINDS.contains(it.kind()))
                                .toList(),
                        it -> resource(it, grid)),
                scenario(market.nominal()),
                noise.sigma(),
                noise.seed(),
                method,
                identifier,
                trainingSize);
        String first = UUID.nameUUIDFromBytes(each(inputs, String::valueOf).getBytes(StandardCharsets.UTF_8))
                .toString();
        List<Renewable> renewables = market.configuration().renewables();
        if (market.rules().isPlain()
                && renewables.isEmpty()
                && noise.correlation().isNone()) {
            return first;
        }
        Digest digest = new Digest().add(first).add(text(grid, market.rules()));
        digest.each(renewables, it -> digest.add(it.bus()).add(it.sigma()).add(it.curtailable() ? 1 : 0));
        if (!noise.correlation().isNone()) {
            digest.add(text(noise.correlation()));
        }
        return "2:" + digest.finish();
    }

    /** A correlation's share of a fingerprint. */
    public static String text(Correlation it) {
        return "Correlation[system=" + it.system() + ", area=" + it.area() + "]";
    }

    /** The rules' share of a study's fingerprint, with the data of the grid that only they read. */
    public static String text(Grid grid, Rules rules) {
        String lostLoad = rules.shedsLoad() ? "OptionalDouble[" + rules.lostLoadPrice() + "]" : "OptionalDouble.empty";
        if (rules.isPlain()) {
            return lostLoad;
        }
        Digest digest = new Digest().add(lostLoad).add(rules.overloadPrice());
        digest.each(rules.added(), rule -> rule.addTo(digest, grid));
        return "2:" + digest.finish();
    }

    /** A grid's share of a study's fingerprint. */
    public static String text(Grid it) {
        return "Grid[name=" + it.name() + ", baseMva=" + it.baseMva() + ", buses=" + each(it.buses(), Fingerprint::bus)
                + ", branches=" + each(it.branches(), Fingerprint::branch) + ", units="
                + each(it.units(), Fingerprint::unit)
                + ", dcLines=" + each(it.dcLines(), Fingerprint::dcLine) + "]";
    }

    /** A configuration's share of a study's fingerprint. */
    public static String text(Configuration it) {
        return "Configuration[name=" + it.name() + ", loadMw=" + it.loadMw() + ", units="
                + each(it.units(), Fingerprint::state) + ", renewables=" + each(it.renewables(), Fingerprint::renewable)
                + "]";
    }

    private static String bus(Bus it) {
        return "Bus[number=" + it.number() + ", name=" + it.name() + ", kind=" + it.kind() + ", loadMw=" + it.loadMw()
                + ", shuntMw=" + it.shuntMw() + ", area=" + it.area() + ", baseKv=" + it.baseKv() + "]";
    }

    private static String branch(Branch it) {
        return "Branch[from=" + it.from() + ", to=" + it.to() + ", reactancePu=" + it.reactancePu() + ", tap="
                + it.tap()
                + ", shiftDeg=" + it.shiftDeg() + ", ratingMw=" + it.ratingMw() + ", minAngleDeg=" + it.minAngleDeg()
                + ", maxAngleDeg=" + it.maxAngleDeg() + ", inService=" + it.inService() + "]";
    }

    private static String unit(Unit it) {
        return "Unit[bus=" + it.bus() + ", name=" + it.name() + ", minMw=" + it.minMw() + ", maxMw=" + it.maxMw()
                + ", scheduledMw=" + it.scheduledMw() + ", inService=" + it.inService() + ", offer=" + offer(it.offer())
                + "]";
    }

    private static String dcLine(DcLine it) {
        return "DcLine[from=" + it.from() + ", to=" + it.to() + ", minMw=" + it.minMw() + ", maxMw=" + it.maxMw()
                + ", fixedLossMw=" + it.fixedLossMw() + ", lossShare=" + it.lossShare() + ", inService="
                + it.inService()
                + ", offer=" + offer(it.offer()) + "]";
    }

    /** Version 1 knows a transfer by its gain and source, and a loop tie's rating as its range. */
    private static String resource(Resource it, Grid grid) {
        double gain = 1;
        int source = -1;
        double minMw = it.minMw();
        double maxMw = it.maxMw();
        if (it.kind() == Resource.Kind.DC_LINE) {
            gain = 1 - grid.dcLines().get(it.element()).lossShare();
            source = grid.dcLines().get(it.element()).from();
        } else if (it.kind() == Resource.Kind.LOOP_TIE) {
            Branch tie = grid.branches().get(it.element());
            source = tie.from();
            minMw = tie.minFlowMw(grid.baseMva());
            maxMw = tie.maxFlowMw(grid.baseMva());
        }
        return "Resource[kind=" + it.kind() + ", element=" + it.element() + ", bus=" + it.bus() + ", gain=" + gain
                + ", source=" + source + ", minMw=" + minMw + ", maxMw=" + maxMw + ", capInput=" + it.capInput()
                + ", offer=" + offer(it.offer()) + "]";
    }

    private static String offer(Offer offer) {
        if (offer instanceof Offer.Quadratic it) {
            return "Quadratic[c2=" + it.c2() + ", c1=" + it.c1() + ", c0=" + it.c0() + "]";
        } else if (offer instanceof Offer.Piecewise it) {
            return "Piecewise[points=" + each(it.points(), at -> "Point[mw=" + at.mw() + ", cost=" + at.cost() + "]")
                    + "]";
        }
        return "Missing[]";
    }

    private static String scenario(Scenario it) {
        return "Scenario[number=" + it.number() + ", loadMw=" + it.loadMw() + ", renewableMw=" + it.renewableMw() + "]";
    }

    private static String state(UnitState state) {
        if (state instanceof UnitState.Pinned it) {
            return "Pinned[mw=" + it.mw() + "]";
        }
        return state instanceof UnitState.On ? "On[]" : "Off[]";
    }

    private static String renewable(Renewable it) {
        return "Renewable[name=" + it.name() + ", bus=" + it.bus() + ", nominalMw=" + it.nominalMw() + ", sigma="
                + it.sigma() + ", curtailable=" + it.curtailable() + "]";
    }

    private static <T> String each(List<T> items, Function<T, String> text) {
        return items.stream().map(text).collect(Collectors.joining(", ", "[", "]"));
    }
}
