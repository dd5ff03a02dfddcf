package org.clearline.api;

import java.util.List;
import java.util.function.Function;
import java.util.stream.Stream;
import org.clearline.internal.its.Infeasibility;
import org.clearline.internal.job.Approach;
import org.clearline.internal.job.Engine;
import org.clearline.internal.market.Clearing;
import org.clearline.internal.market.Market;
import org.clearline.internal.market.Noise;
import org.clearline.internal.support.Progress;

/**
 * Clears the scenarios of one configuration. Making one factorises the network, so keep it. An answer does not depend
 * on which scenarios came before, or on how many threads share the clearer.
 */
public final class Clearer {
    private final Numbering numbering;
    private final Market market;
    private final List<String> notices;
    private final org.clearline.internal.market.Clearer method;

    private Clearer(
            Configuration configuration,
            Approach approach,
            Function<Engine, org.clearline.internal.market.Clearer> choice) {
        numbering = configuration.numbering();
        Engine engine = CaseException.translating(() -> Engine.of(configuration.job(Noise.NONE, approach)));
        market = engine.market();
        notices = Stream.concat(configuration.notices().stream(), market.notices().stream())
                .toList();
        method = CaseException.translating(() -> choice.apply(engine));
    }

    /**
     * The certified method, which starts each scenario from the limits that bind at nominal load.
     *
     * @throws CaseException if a running unit has no offer or is pinned outside its limits
     */
    public static Clearer certified(Configuration configuration) {
        return new Clearer(configuration, Approach.CERTIFIED, Engine::certified);
    }

    /**
     * The certified method, which starts each scenario from an identifier's guess.
     *
     * @throws CaseException if a running unit has no offer or is pinned outside its limits
     */
    public static Clearer certified(Configuration configuration, Identifier identifier) {
        Numbering numbering = configuration.numbering();
        return new Clearer(
                configuration,
                Approach.CERTIFIED,
                engine -> engine.certified()
                        .withIdentifier(inputs -> identifier
                                .identify(new Scenario(numbering, inputs))
                                .in(engine.market(), numbering)));
    }

    /**
     * A general solver: a slower, independent second opinion.
     *
     * @throws CaseException if a running unit has no offer or is pinned outside its limits
     */
    public static Clearer opf(Configuration configuration) {
        return new Clearer(configuration, Approach.OPF, engine -> engine.clearer(Progress.NONE));
    }

    /** A sentence for each convention applied in reading the files, and for what a rule could not do as asked. */
    public List<String> notices() {
        return notices;
    }

    /**
     * Clears one scenario. If no verdict passes the certificate, this throws an unchecked exception instead.
     *
     * @throws IllegalArgumentException if the scenario comes from a case with other buses, or has other renewables
     */
    public Result clear(Scenario scenario) {
        if (!scenario.numbering().buses().equals(numbering.buses())) {
            throw new IllegalArgumentException(
                    "The scenario's buses are not those of " + market.grid().name() + ".");
        }
        Configuration.require(
                scenario.inputs().renewableMw().size()
                        == market.configuration().renewables().size(),
                "The scenario's renewables are not those of the configuration");
        return CaseException.translating(() -> method.clear(scenario.inputs())) instanceof Clearing.Optimal optimal
                ? new Optimal(scenario, numbering, optimal)
                : new Infeasible(scenario, market, () -> Infeasibility.diagnose(market, scenario.inputs()));
    }

    /** Clears scenarios as the results are consumed, in order, and on every core if the stream is parallel. */
    public Stream<Result> clear(Stream<Scenario> scenarios) {
        return scenarios.map(this::clear);
    }
}
