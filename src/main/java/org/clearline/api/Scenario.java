package org.clearline.api;

import java.util.List;
import java.util.Map;
import org.clearline.internal.grid.Magnitude;
import org.clearline.internal.support.Values;

/** A load at every bus. It can be cleared under any configuration of its case that has the same renewables. */
public final class Scenario {
    private final Numbering numbering;
    private final org.clearline.internal.market.Scenario inputs;

    Scenario(Numbering numbering, org.clearline.internal.market.Scenario inputs) {
        this.numbering = numbering;
        this.inputs = inputs;
    }

    /** From 1 for a drawn scenario; 0 for the nominal one. */
    public long number() {
        return inputs.number();
    }

    /** The load at a bus, without its shunt. */
    public double loadMw(int bus) {
        return inputs.loadMw().get(numbering.bus(bus));
    }

    /** The wind and solar output that is available, in the order in which its configuration was given them. */
    public List<Double> renewablesMw() {
        return inputs.renewableMw().stream().boxed().toList();
    }

    /** A copy, with the same number, that has these loads at the buses named. */
    public Scenario withLoadsMw(Map<Integer, Double> byBus) {
        double[] loadMw = inputs.loadMw().toArray();
        byBus.forEach((bus, mw) -> {
            Configuration.require(Magnitude.POWER, "The load at bus " + bus, mw);
            loadMw[numbering.bus(bus)] = mw;
        });
        return new Scenario(
                numbering,
                new org.clearline.internal.market.Scenario(number(), Values.of(loadMw), inputs.renewableMw()));
    }

    Numbering numbering() {
        return numbering;
    }

    org.clearline.internal.market.Scenario inputs() {
        return inputs;
    }
}
