package org.clearline.internal.market;

import java.util.List;
import java.util.Optional;
import java.util.function.IntToDoubleFunction;
import org.clearline.internal.support.Terms;

/**
 * A proof of infeasibility that has passed the certificate, as an inequality in a scenario's inputs. Its weights are
 * consistent whatever the loads, so one product tries it on any other scenario of the market. Immutable.
 */
public final class Refutation {
    /** Far above the tolerance, so that a scenario which is refuted is one that no repair would have priced. */
    public static final double MARGIN_MW = 100 * Certificate.TOLERANCE;

    private final double constantMw;
    private final Terms direct;
    private final Terms caps;

    private Refutation(Market market, InfeasibilityProof proof) {
        int buses = market.grid().buses().size();
        int inputs = market.nominal().inputs();
        constantMw = Dual.shortfallMw(market, Scenario.fromInputs(0, buses, inputs, input -> 0), proof);
        IntToDoubleFunction live = bus -> market.network().topology().island(bus) < 0
                ? 0
                : proof.busWeight().get(bus);
        List<Renewable> renewables = market.configuration().renewables();
        direct = Terms.nonZero(inputs, input -> {
            if (input < buses) {
                return live.applyAsDouble(input);
            }
            Renewable it = renewables.get(input - buses);
            return it.curtailable() ? 0 : -live.applyAsDouble(it.bus());
        });
        double[] earnings = market.earnings(proof.busWeight()::get, proof.limitWeights());
        double[] byCap = new double[inputs];
        for (int j = 0; j < earnings.length; j++) {
            if (market.resources().get(j).capInput() >= 0) {
                byCap[market.resources().get(j).capInput()] -= Math.max(0, earnings[j]);
            }
        }
        caps = Terms.nonZero(inputs, input -> byCap[input]);
    }

    /** Empty unless the certificate accepts the proof for this scenario, and its inequality refutes that too. */
    public static Optional<Refutation> of(Market market, Scenario scenario, InfeasibilityProof proof) {
        return Certificate.isConsistent(market, proof)
                ? Optional.of(new Refutation(market, proof)).filter(it -> it.refutes(scenario::input))
                : Optional.empty();
    }

    /** Whether the scenario with these inputs is infeasible. */
    public boolean refutes(IntToDoubleFunction input) {
        return constantMw + direct.dot(input) + caps.dot(i -> Math.max(0, input.applyAsDouble(i))) > MARGIN_MW;
    }

    public double constantMw() {
        return constantMw;
    }

    /** By input, the weights that add to the constant while no cap is negative, without those that are rounding. */
    public Terms mainWeights(int inputs) {
        return Terms.nonZero(inputs, input -> {
            double weight = direct.at(input) + caps.at(input);
            return Math.abs(weight) > Dual.ROUNDING ? weight : 0;
        });
    }
}
