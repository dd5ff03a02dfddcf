package org.clearline.internal.study;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.function.Function;
import org.clearline.internal.its.BlockMethod;
import org.clearline.internal.its.CertifiedClearer;
import org.clearline.internal.job.Methods;
import org.clearline.internal.market.Certificate;
import org.clearline.internal.market.Clearer;
import org.clearline.internal.market.Clearing;
import org.clearline.internal.market.Market;
import org.clearline.internal.market.Scenario;
import org.clearline.internal.testing.RandomIdentifier;

/** Every way of clearing that promises the optimum or a proof. */
public enum ExactMethod {
    OPF(Methods::opf),
    CERTIFIED(market -> CertifiedClearer.of(market, noFallback(market))),
    CERTIFIED_IN_BLOCKS(market -> new BlockMethod(CertifiedClearer.of(market, noFallback(market)))),
    CERTIFIED_FROM_RANDOM_GUESSES(
            market -> CertifiedClearer.of(market, noFallback(market)).withIdentifier(new RandomIdentifier(market)));

    private final Function<Market, Clearer> factory;

    ExactMethod(Function<Market, Clearer> factory) {
        this.factory = factory;
    }

    /** The verdict on a scenario, which this first holds to the certificate. */
    public Clearing clear(Market market, Scenario scenario) {
        Clearing clearing = factory.apply(market).clear(scenario);
        String name = this + " on " + market.grid().name();
        if (clearing instanceof Clearing.Infeasible infeasible) {
            assertThat(Certificate.proves(market, scenario, infeasible.proof()))
                    .as(name)
                    .isTrue();
        } else {
            assertThat(clearing.status()).as(name).isEqualTo("optimal");
            assertThat(Certificate.breaches(clearing.priced().orElseThrow()))
                    .as(name)
                    .isEmpty();
        }
        return clearing;
    }

    public Clearing clear(Market market) {
        return clear(market, market.nominal());
    }

    private static Clearer noFallback(Market market) {
        return scenario -> {
            throw new AssertionError("the repair gave up on " + market.grid().name());
        };
    }
}
