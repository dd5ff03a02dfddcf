package org.clearline.internal.cli;

import java.nio.file.Path;
import java.util.List;
import java.util.concurrent.Callable;
import java.util.function.Function;
import org.clearline.internal.batch.Batch;
import org.clearline.internal.batch.BatchSummary;
import org.clearline.internal.batch.RangeSummary;
import org.clearline.internal.batch.Sink;
import org.clearline.internal.batch.Source;
import org.clearline.internal.cluster.DrawnScenarios;
import org.clearline.internal.grid.Bus;
import org.clearline.internal.io.cases.OpenedCase;
import org.clearline.internal.io.results.PositionFiles;
import org.clearline.internal.io.results.ResultFolder;
import org.clearline.internal.io.results.ScenarioTables;
import org.clearline.internal.io.results.SummaryFiles;
import org.clearline.internal.io.tables.LoadsTable;
import org.clearline.internal.job.Approach;
import org.clearline.internal.job.ClearingJob;
import org.clearline.internal.job.Engine;
import org.clearline.internal.market.Hub;
import org.clearline.internal.market.Market;
import org.clearline.internal.market.Noise;
import org.clearline.internal.market.Portfolio;
import org.clearline.internal.market.PriceSum;
import org.clearline.internal.support.InputException;
import org.clearline.internal.support.Progress;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Option;
import picocli.CommandLine.Spec;

/** {@code clearline clear}. */
@Command(name = "clear", description = "Clears many load scenarios, drawn at random or read from a table.")
final class ClearCommand implements Callable<Integer> {
    private static final long DEFAULT_SAMPLES = 1000;

    @Spec
    CommandSpec spec;

    @Mixin
    CaseOptions source;

    @Mixin
    OutOption out;

    @Mixin
    HubsOption hubs;

    @Mixin
    PositionsOption positions;

    @Option(
            names = "--samples",
            paramLabel = "N",
            converter = NumberConverters.LongCount.class,
            description = "Scenarios to draw (default: 1000).")
    @Nullable
    Long samples;

    @Option(
            names = "--first",
            paramLabel = "N",
            converter = NumberConverters.LongCount.class,
            description = "Start at this scenario number, and also write the summary.bin that merge reads.")
    @Nullable
    Long first;

    @Option(
            names = "--loads",
            paramLabel = "FILE",
            description =
                    "Read the scenarios: a column of MW for each bus, headed by its number, and a row for each scenario.")
    @Nullable
    Path loads;

    @Option(
            names = "--schedule",
            paramLabel = "DIR",
            description =
                    "Draw --samples scenarios for each hour of the schedule in this folder, under that hour's commitment.")
    @Nullable
    Path schedule;

    @Option(
            names = "--summary-only",
            description = "Leave out the tables that have a row for each scenario, or a column for each bus.")
    boolean summaryOnly;

    @Mixin
    SigmaOption sigma;

    @Mixin
    CorrelationOptions correlation;

    @Mixin
    HourOptions profiles;

    @Mixin
    SeedOption seed;

    @Mixin
    MethodOption method;

    @Mixin
    IdentifierOption identifier;

    @Mixin
    TrainOption train;

    @Mixin
    ThreadsOption threads;

    @Mixin
    SparkOption spark;

    @Override
    public Integer call() {
        if (loads != null && (samples != null || first != null)) {
            throw new InputException("--loads gives the scenarios, so --samples and --first cannot go with it.");
        }
        if (count() > BatchSummary.MOST_SCENARIOS || firstNumber() > Long.MAX_VALUE / 2) {
            throw new InputException("A run takes at most " + BatchSummary.MOST_SCENARIOS
                    + " scenarios, numbered below " + Long.MAX_VALUE / 2 + ". Lower --samples or --first.");
        }
        // Ranges that are cleared apart must choose one identifier whatever their sizes, and how many rows a table
        // holds is unknown. So neither counts on scenarios to repay training.
        long planned = first == null && loads == null && !spark.isGiven() ? count() : 0;
        Approach approach = new Approach(method.method, identifier.choice, train.size, planned);
        spark.check(approach);
        Noise noise = new Noise(sigma.sigma, seed.seed, correlation.value());
        if (schedule != null) {
            new ScheduleRiskRun(this).run(schedule, noise, count());
            return 0;
        }
        OpenedCase opened = profiles.applyTo(source.open(), source);
        ClearingJob job = source.job(opened, noise, approach);
        Engine engine = Engine.of(job);
        Market market = source.noticing(engine.market());
        correlation.notice(noise, market, source::notice);
        List<Hub> known = hubs.of(opened, market, source::notice);
        List<PriceSum> followed = known.stream().map(hub -> hub.price(market)).toList();
        Portfolio portfolio = positions.of(market.grid(), known, source::notice);
        portfolio.requirePrices(market::isPriced);
        Path folder = out.folder(List.of(PositionFiles.POSITIONS));
        if (spark.isGiven()) {
            write(engine, folder, files -> {
                ScenarioTables.omit(files);
                return spark.run(
                        new DrawnScenarios(job, followed, portfolio, firstNumber(), count()),
                        new ConsoleProgress(spec));
            });
        } else if (loads == null) {
            clear(engine, followed, portfolio, folder, Source.drawn(engine.sampler(), firstNumber(), count()));
        } else {
            try (LoadsTable table = LoadsTable.open(loads, market.grid(), market.configuration())) {
                table.notices().forEach(source::notice);
                clear(engine, followed, portfolio, folder, Source.streamed(table::next));
            }
        }
        return 0;
    }

    private void clear(Engine engine, List<PriceSum> followed, Portfolio portfolio, Path folder, Source scenarios) {
        write(engine, folder, files -> {
            Progress progress = new ConsoleProgress(spec);
            Batch batch = engine.batch(scenarios, progress).following(followed).holding(portfolio);
            Function<Sink, BatchSummary> run = sink -> batch.run(scenarios, sink, threads.count(), progress);
            if (summaryOnly) {
                ScenarioTables.omit(files);
            }
            return summaryOnly
                    ? run.apply(Sink.NONE)
                    : ScenarioTables.add(files, engine.market(), followed, portfolio, run);
        });
    }

    /** Runs a clearing that may add files of its own, and writes its summary beside them. */
    private void write(Engine engine, Path folder, Function<ResultFolder, BatchSummary> clearing) {
        long start = System.nanoTime();
        Market market = engine.market();
        try (ResultFolder files = new ResultFolder(folder)) {
            BatchSummary summary = clearing.apply(files);
            RangeSummary part = new RangeSummary(
                    first == null ? "" : engine.fingerprint(),
                    method.method.toString(),
                    engine.identifier(),
                    market.grid().buses().stream().map(Bus::number).toList(),
                    List.of(new RangeSummary.Range(
                            firstNumber(), firstNumber() + summary.counts().scenarios() - 1)),
                    (System.nanoTime() - start) / 1e9,
                    summary);
            SummaryFiles.add(files, part, first != null);
            files.commit();
            ClearReport.noticeInfeasible(source, summary.counts(), market.rules());
            ClearReport.print(spec, summary, folder);
        }
    }

    private long count() {
        return samples == null ? DEFAULT_SAMPLES : samples;
    }

    private long firstNumber() {
        return first == null ? 1 : first;
    }
}
