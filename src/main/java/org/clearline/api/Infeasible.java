package org.clearline.api;

import java.util.List;
import java.util.function.Supplier;
import org.clearline.internal.market.Diagnosis;

/** It is proved that no dispatch meets every limit. The cause is worked out when it is first asked for. */
public final class Infeasible implements Result {
    private final Scenario scenario;
    private final Lazy<Diagnosis> diagnosis;

    Infeasible(Scenario scenario, Supplier<Diagnosis> diagnosis) {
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
}
