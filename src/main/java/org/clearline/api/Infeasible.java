package org.clearline.api;

import java.util.List;
import java.util.OptionalDouble;
import java.util.function.Supplier;
import org.clearline.internal.market.Diagnosis;
import org.clearline.internal.market.Market;

/** It is proved that no dispatch meets every limit. The cause is worked out when it is first asked for. */
public final class Infeasible implements Result {
    private final Scenario scenario;
    private final Market market;
    private final Lazy<Diagnosis> diagnosis;

    Infeasible(Scenario scenario, Market market, Supplier<Diagnosis> diagnosis) {
        this.market = market;
        this.scenario = scenario;
        this.diagnosis = new Lazy<>(diagnosis);
    }

    @Override
    public Scenario scenario() {
        return scenario;
    }

    /** The cause, and by how many MW, in sentences for a person. */
    public String explanation() {
        return diagnosis.get().explanation();
    }

    /** In one least relaxation, the load that a bus cannot be served; where negative, output that cannot be taken. */
    public double shortfallMw(int bus) {
        return diagnosis.get().shortfallMw().get(scenario.numbering().bus(bus));
    }

    /** The numbers of the branches whose limits are the cause. */
    public List<Integer> limitingBranches() {
        return diagnosis.get().branches().stream().map(index -> index + 1).toList();
    }

    /** The limits that are the cause, the weightiest first. */
    public List<NamedLimit> limits() {
        return diagnosis.get().limits().stream()
                .map(limit -> NamedLimit.of(limit, market))
                .toList();
    }

    /** A price for {@link Configuration#withOverloadPrice}, where the market is insecure and one would give it a dispatch. */
    public OptionalDouble suggestedOverloadPrice() {
        return diagnosis.get().overloadPrice();
    }

    @Override
    public OutageCounts outages() {
        return OutageCounts.of(market);
    }
}
