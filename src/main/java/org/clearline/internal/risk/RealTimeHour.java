package org.clearline.internal.risk;

import java.util.Iterator;
import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.clearline.internal.batch.BatchSummary;
import org.clearline.internal.batch.Payoffs;
import org.clearline.internal.batch.ReliefTally;
import org.clearline.internal.grid.Network;
import org.clearline.internal.its.Block;
import org.clearline.internal.its.BlockClearer;
import org.clearline.internal.its.CertifiedBatches;
import org.clearline.internal.its.CertifiedClearer;
import org.clearline.internal.job.Methods;
import org.clearline.internal.market.Market;
import org.clearline.internal.market.Noise;
import org.clearline.internal.market.PriceSum;
import org.clearline.internal.market.Sampler;
import org.clearline.internal.market.Scenario;
import org.clearline.internal.support.Progress;
import org.clearline.internal.support.Values;

/** Clears the scenarios of one hour of a schedule, once and on one thread. */
final class RealTimeHour {
    /** A pilot scenario costs as much as tens on the batch path, and an hour has few scenarios to repay it. */
    private static final int SAMPLES_PER_PILOT = 64;

    /** So few pilots reach the limits that matter only if their noise is wider than the scenarios'. */
    private static final double PILOT_WIDTH = 2;

    private final ScheduleRiskJob job;
    private final ScheduleRiskJob.Hour hour;
    private final Market market;
    private final Values dayAhead;
    private final List<PriceSum> hubs;
    private final PriceSum system;
    private final BatchSummary summary;

    RealTimeHour(ScheduleRiskJob job, Network network, ScheduleRiskJob.Hour hour) {
        this.job = job;
        this.hour = hour;
        market = Market.on(network, job.grid(), hour.configuration(), job.rules());
        dayAhead = Values.generate(
                job.centres().size(),
                bus -> market.isPriced(bus) ? hour.dayAhead().get(bus) : Double.NaN);
        hubs = job.followed();
        system = loadWeighted(hour.configuration().loadMw(), dayAhead);
        summary = new BatchSummary(
                dayAhead, Stream.concat(hubs.stream(), Stream.of(system)).toList(), job.portfolio());
    }

    /** The hour's own statistics, around its day-ahead prices. */
    BatchSummary summary() {
        return summary;
    }

    /** Clears the scenarios into its own summary and into one that other hours share. */
    HourRisk clear(BatchSummary shared, Progress progress) {
        CertifiedClearer certified = Methods.certified(market);
        Sampler sampler = job.noise().around(market);
        BlockClearer clearer = new CertifiedBatches(certified, pilot(), progress).get();
        Block block = clearer.block();
        UnservedLoad unserved = new UnservedLoad(market);
        summary.expect(market);
        shared.expect(market);
        for (long done = 0; done < job.samples(); done += Block.LANES) {
            progress.checkCancelled();
            block.draw(sampler, hour.firstScenario() + done, (int) Math.min(Block.LANES, job.samples() - done));
            clearer.clear();
            summary.add(block, true);
            shared.add(block, true);
            unserved.add(block);
        }
        return result(forecastGap(certified), unserved);
    }

    private Iterator<Scenario> pilot() {
        Noise noise = job.noise();
        return new Noise(PILOT_WIDTH * noise.sigma(), noise.seed(), noise.correlation())
                .around(market)
                .pilot((int) Math.min(CertifiedBatches.pilotSize(market), 1 + job.samples() / SAMPLES_PER_PILOT))
                .iterator();
    }

    private HourRisk result(double forecastGap, UnservedLoad unserved) {
        Payoffs payoffs = summary.payoffs();
        return new HourRisk(
                hour.index(),
                hour.configuration().name(),
                hour.configuration().loadMw().sum(),
                summary.counts(),
                band(system),
                forecastGap,
                unserved.meanMw(),
                unserved.share(),
                meanMw(ReliefTally.Kind.CURTAILED),
                meanMw(ReliefTally.Kind.OVERLOAD),
                job.portfolio().isEmpty()
                        ? HourRisk.Band.NONE
                        : HourRisk.Band.of(
                                payoffs.total().centre(), payoffs.total().distribution()),
                HourRisk.Bands.of(hubs.stream().map(this::band).toList()),
                HourRisk.Bands.of(IntStream.range(0, job.busBands() ? dayAhead.size() : 0)
                        .mapToObj(bus -> HourRisk.Band.of(hour.dayAhead().get(bus), summary.lmp(bus)))
                        .toList()));
    }

    private HourRisk.Band band(PriceSum sum) {
        return HourRisk.Band.of(sum.of(hour.dayAhead()::get), summary.of(sum));
    }

    private double meanMw(ReliefTally.Kind kind) {
        return summary.counts().priced() == 0
                ? Double.NaN
                : summary.relief().total(kind).meanMw();
    }

    private double forecastGap(CertifiedClearer certified) {
        return certified
                .clear(market.nominal())
                .priced()
                .map(forecast -> IntStream.range(0, dayAhead.size())
                        .mapToDouble(bus -> Math.abs(forecast.lmp().get(bus) - dayAhead.get(bus)))
                        .filter(Double::isFinite)
                        .max()
                        .orElse(0))
                .orElse(Double.POSITIVE_INFINITY);
    }

    /** Its name is empty, as no hub's is. */
    private static PriceSum loadWeighted(Values loadMw, Values prices) {
        List<Integer> loaded = IntStream.range(0, loadMw.size())
                .filter(bus -> loadMw.get(bus) > 0 && !Double.isNaN(prices.get(bus)))
                .boxed()
                .toList();
        double totalMw = loaded.stream().mapToDouble(loadMw::get).sum();
        return new PriceSum(
                "",
                loaded.stream()
                        .map(bus -> new PriceSum.Term(bus, loadMw.get(bus) / totalMw))
                        .toList());
    }
}
