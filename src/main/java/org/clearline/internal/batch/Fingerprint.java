package org.clearline.internal.batch;

import java.nio.charset.StandardCharsets;
import java.util.List;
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
import org.clearline.internal.market.Market;
import org.clearline.internal.market.Renewable;
import org.clearline.internal.market.Resource;
import org.clearline.internal.market.Scenario;
import org.clearline.internal.market.UnitState;

/**
 * Tells whether stored parts belong together, by a hash of what their results depend on.
 *
 * <p>The text that is hashed is a stored format: any change to it strands the parts that users hold. Add to it only
 * where a new input changes results, and only when that input is in use.
 */
public final class Fingerprint {
    private Fingerprint() {}

    /**
     * The fingerprint of drawn scenarios: everything that a scenario's result depends on, apart from its number.
     *
     * @param trainingSize 0 where the identifier is the nominal one
     */
    public static String of(
            Market market, double sigma, long seed, String method, String identifier, int trainingSize) {
        Grid grid = market.grid();
        List<Object> inputs = List.of(
                grid.baseMva(),
                each(grid.buses(), Fingerprint::bus),
                each(grid.branches(), Fingerprint::branch),
                each(grid.dcLines(), Fingerprint::dcLine),
                each(market.resources(), Fingerprint::resource),
                scenario(market.nominal()),
                sigma,
                seed,
                method,
                identifier,
                trainingSize);
        return UUID.nameUUIDFromBytes(each(inputs, String::valueOf).getBytes(StandardCharsets.UTF_8))
                .toString();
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

    private static String resource(Resource it) {
        return "Resource[kind=" + it.kind() + ", element=" + it.element() + ", bus=" + it.bus() + ", gain=" + it.gain()
                + ", source=" + it.source() + ", minMw=" + it.minMw() + ", maxMw=" + it.maxMw() + ", capInput="
                + it.capInput()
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
