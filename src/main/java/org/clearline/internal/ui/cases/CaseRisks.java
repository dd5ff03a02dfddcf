package org.clearline.internal.ui.cases;

import java.util.List;
import java.util.function.Function;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.clearline.internal.batch.BatchSummary;
import org.clearline.internal.batch.ReliefTally;
import org.clearline.internal.batch.Sink;
import org.clearline.internal.batch.Source;
import org.clearline.internal.io.store.CaseRisk;
import org.clearline.internal.job.Approach;
import org.clearline.internal.job.Engine;
import org.clearline.internal.market.BindingShares;
import org.clearline.internal.market.Configuration;
import org.clearline.internal.market.Hub;
import org.clearline.internal.market.Market;
import org.clearline.internal.market.Noise;
import org.clearline.internal.plot.Names;
import org.clearline.internal.support.Progress;
import org.clearline.internal.ui.model.Inputs;

/** Runs the scenarios of one case. Cases that share a volatility and a seed meet the same draws. */
final class CaseRisks {
    private CaseRisks() {}

    /** Every bus, weighted by its load. */
    static Hub allLoad(Configuration configuration) {
        return Hub.byLoad(
                "All load",
                IntStream.range(0, configuration.loadMw().size()).boxed().toList(),
                configuration.loadMw());
    }

    /** Whether a risk is of this noise, and covers these hubs. */
    static boolean holds(CaseRisk risk, Noise noise, List<Hub> hubs) {
        return risk.noise().equals(noise)
                && hubs.stream().allMatch(hub -> risk.hubs().containsKey(hub.members()));
    }

    static CaseRisk run(Inputs inputs, Noise noise, long scenarios, List<Hub> hubs, Progress progress) {
        Market market = inputs.market();
        Engine engine = Engine.on(market, noise, Approach.CERTIFIED);
        Hub all = allLoad(inputs.configuration());
        BatchSummary summary = engine.batch(progress.part(0, 0))
                .following(Stream.concat(Stream.of(all), hubs.stream())
                        .map(hub -> hub.price(market))
                        .toList())
                .run(
                        Source.drawn(engine.sampler(), 1, scenarios),
                        Sink.NONE,
                        Math.max(1, Runtime.getRuntime().availableProcessors() - 1),
                        progress);
        Function<Hub, CaseRisk.Band> band = hub -> CaseRisk.Band.of(summary.of(hub.price(market)));
        return new CaseRisk(
                inputs.state(),
                noise,
                summary.counts().scenarios(),
                summary.counts().infeasible(),
                band.apply(all),
                IntStream.range(0, market.grid().buses().size())
                        .mapToObj(bus -> CaseRisk.Band.of(summary.lmp(bus)))
                        .toList(),
                hubs.stream().collect(Collectors.toMap(Hub::members, band, (one, twin) -> one)),
                BindingShares.of(market, summary.bindingShare()).all().stream()
                        .collect(Collectors.toMap(
                                it -> Names.limit(market.grid(), it.limit()),
                                BindingShares.Frequent::share,
                                Math::max)),
                Stream.of(ReliefTally.Kind.values()).collect(Collectors.toMap(kind -> kind, summary.relief()::total)));
    }
}
