package org.clearline.api;

import java.nio.file.Path;
import java.util.List;
import org.clearline.internal.batch.BatchSummary;
import org.clearline.internal.batch.Sink;
import org.clearline.internal.batch.Source;
import org.clearline.internal.io.schedules.ScheduleFiles;
import org.clearline.internal.job.Approach;
import org.clearline.internal.job.ClearingJob;
import org.clearline.internal.job.Engine;
import org.clearline.internal.market.Portfolio;
import org.clearline.internal.risk.ScheduleRiskJob;
import org.clearline.internal.support.Progress;

/**
 * Statistics of many scenarios, cleared by the certified method on every core and in fixed memory, as {@code clearline
 * clear} does. Each {@code with} method returns a changed copy.
 */
public final class Risk {
    private final Numbering numbering;
    private final ClearingJob job;
    private final List<Hub> hubs;
    private final List<Position> positions;
    private final List<org.clearline.internal.market.Hub> indexedHubs;
    private final Portfolio portfolio;

    private Risk(Numbering numbering, ClearingJob job, List<Hub> hubs, List<Position> positions) {
        this.numbering = numbering;
        this.job = job;
        this.hubs = hubs.stream().distinct().toList();
        this.positions = List.copyOf(positions);
        indexedHubs = this.hubs.stream().map(hub -> hub.indexed(numbering::bus)).toList();
        portfolio = CaseException.refusingArguments(() -> new Portfolio(
                positions.stream().map(it -> it.indexed(numbering::bus)).toList()));
    }

    /** Of the scenarios that {@link Configuration#scenarios(long, Volatility, long)} draws. */
    public static Risk of(Configuration configuration, Volatility volatility, long seed) {
        return new Risk(
                configuration.numbering(),
                configuration.job(volatility.noise(seed), Approach.CERTIFIED),
                List.of(),
                List.of());
    }

    /** Also follows the prices of these hubs, at most 1,000, in place of any others. */
    public Risk withHubs(List<Hub> followed) {
        Configuration.require(
                followed.size() <= org.clearline.internal.market.Hub.MOST, "A run takes at most 1,000 hubs");
        return new Risk(numbering, job, followed, positions);
    }

    /** Also values these positions, at most 1,000 and each with a name of its own, in place of any others. */
    public Risk withPositions(List<Position> held) {
        return new Risk(numbering, job, hubs, held);
    }

    /**
     * Clears scenarios 1 to {@code samples}, which is at most 2,000,000,000.
     *
     * @throws CaseException if the market cannot be formed, or an end of a position has no price
     */
    public RiskResult run(long samples) {
        requireSamples(samples);
        return CaseException.translating(() -> {
            Engine engine = Engine.of(job);
            return result(engine.batch(Progress.NONE)
                    .following(indexedHubs.stream()
                            .map(hub -> hub.price(engine.market()))
                            .toList())
                    .holding(portfolio)
                    .run(Source.drawn(engine.sampler(), 1, samples), Sink.NONE, cores(), Progress.NONE));
        });
    }

    /**
     * Clears so many scenarios for each hour of the schedule that {@code clearline schedule} wrote to a folder. The
     * hours bring their loads, renewables and commitments; the configuration gives the grid and the rules.
     *
     * @throws CaseException if the schedule cannot be read or is of another grid, an end of a position has no price, or
     *     the scenarios are more than 2,000,000,000 in all
     */
    public ScheduleRisk runOver(Path schedule, long samples) {
        requireSamples(samples);
        return CaseException.translating(() -> {
            ScheduleRiskJob hours = ScheduleRiskJob.of(
                            job.grid(), job.rules(), ScheduleFiles.read(schedule, job.grid()), job.noise(), samples)
                    .following(indexedHubs)
                    .holding(portfolio);
            return new ScheduleRisk(
                    this,
                    org.clearline.internal.risk.ScheduleRisk.run(
                            hours.withBusBands(hours.busBandsFit()), cores(), Progress.NONE));
        });
    }

    RiskResult result(BatchSummary summary) {
        return new RiskResult(this, summary);
    }

    int placeOf(int bus) {
        return numbering.bus(bus);
    }

    int placeOf(Hub hub) {
        Configuration.require(hubs.contains(hub), "The hub " + hub.name() + " was not given to withHubs");
        return hubs.indexOf(hub);
    }

    int placeOf(Position position) {
        Configuration.require(
                positions.contains(position), "The position " + position.name() + " was not given to withPositions");
        return positions.indexOf(position);
    }

    /** The portfolio's payoff follows those of its positions. */
    int placeOfPortfolio() {
        if (positions.isEmpty()) {
            throw new IllegalStateException("There is no portfolio. Give positions to withPositions.");
        }
        return positions.size();
    }

    private static void requireSamples(long samples) {
        Configuration.require(
                samples >= 1 && samples <= BatchSummary.MOST_SCENARIOS, "Samples must be from 1 to 2,000,000,000");
    }

    private static int cores() {
        return Runtime.getRuntime().availableProcessors();
    }
}
