package org.clearline.internal.cli;

import java.nio.file.Path;
import java.util.List;
import java.util.concurrent.Callable;
import java.util.function.Function;
import org.clearline.internal.batch.Batch;
import org.clearline.internal.batch.BatchSummary;
import org.clearline.internal.batch.Counts;
import org.clearline.internal.batch.Fingerprint;
import org.clearline.internal.batch.RangeSummary;
import org.clearline.internal.batch.Sink;
import org.clearline.internal.batch.Source;
import org.clearline.internal.grid.Bus;
import org.clearline.internal.io.results.ResultFolder;
import org.clearline.internal.io.results.ScenarioTables;
import org.clearline.internal.io.results.SummaryFiles;
import org.clearline.internal.io.tables.LoadsTable;
import org.clearline.internal.market.Market;
import org.clearline.internal.market.Sampler;
import org.clearline.internal.study.Identified;
import org.clearline.internal.study.IdentifierChoice;
import org.clearline.internal.study.Method;
import org.clearline.internal.study.Methods;
import org.clearline.internal.study.Training;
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

    @Option(names = "--summary-only", description = "Leave out lmp.csv and dispatch.csv.")
    boolean summaryOnly;

    @Mixin
    SigmaOption sigma;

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

    @Override
    public Integer call() {
        if (loads != null && (samples != null || first != null)) {
            throw new InputException("--loads gives the scenarios, so --samples and --first cannot go with it.");
        }
        if (count() > BatchSummary.MOST_SCENARIOS || firstNumber() > Long.MAX_VALUE / 2) {
            throw new InputException("A run takes at most " + BatchSummary.MOST_SCENARIOS
                    + " scenarios, numbered below " + Long.MAX_VALUE / 2 + ". Lower --samples or --first.");
        }
        Market market = source.market();
        Path folder = out.folder();
        if (loads == null) {
            Sampler sampler = new Sampler(market.configuration(), sigma.sigma, seed.seed);
            clear(market, folder, Source.drawn(sampler, firstNumber(), count()), count());
        } else {
            try (LoadsTable table = LoadsTable.open(loads, market.grid(), market.configuration())) {
                table.notices().forEach(source::notice);
                // How many rows are coming is unknown, and reading them costs more than any first guess can save.
                clear(market, folder, Source.streamed(table::next), 0);
            }
        }
        return 0;
    }

    private void clear(Market market, Path folder, Source scenarios, long expected) {
        long start = System.nanoTime();
        Progress progress = new ConsoleProgress(spec);
        String guesses = "none";
        Batch batch;
        if (method.method == Method.CERTIFIED) {
            Identified identified = Identified.of(
                    market,
                    identifier.choice,
                    new Identified.Lesson(sigma.sigma, seed.seed, train.size),
                    expected,
                    progress);
            guesses = identified.choice().toString();
            batch = Batch.certified(identified.clearer(), scenarios, progress);
        } else if (method.method == Method.OPF) {
            batch = Batch.oneByOne(market, Methods.opf(market));
        } else {
            batch = Batch.oneByOne(market, Training.paper(market, sigma.sigma, seed.seed, train.size, progress));
        }
        try (ResultFolder files = new ResultFolder(folder)) {
            Function<Sink, BatchSummary> run = sink -> batch.run(scenarios, sink, threads.count(), progress);
            if (summaryOnly) {
                ScenarioTables.omit(files);
            }
            BatchSummary summary = summaryOnly ? run.apply(Sink.NONE) : ScenarioTables.add(files, market, run);
            RangeSummary part = new RangeSummary(
                    first == null ? "" : fingerprint(market, guesses),
                    method.method.toString(),
                    guesses,
                    market.grid().buses().stream().map(Bus::number).toList(),
                    List.of(new RangeSummary.Range(
                            firstNumber(), firstNumber() + summary.counts().scenarios() - 1)),
                    (System.nanoTime() - start) / 1e9,
                    summary);
            SummaryFiles.add(files, part, first != null);
            files.commit();
            report(spec, summary.counts(), folder);
        }
    }

    static void report(CommandSpec command, Counts counts, Path folder) {
        String outcome = counts.unchecked() > 0
                ? "all unchecked"
                : counts.optimal() + " optimal, " + counts.infeasible() + " infeasible";
        command.commandLine()
                .getOut()
                .println(counts.scenarios() + " scenarios: " + outcome + ". The results are in " + folder);
    }

    private String fingerprint(Market market, String guesses) {
        int trained = guesses.equals(IdentifierChoice.NOMINAL.toString()) ? 0 : train.size;
        return Fingerprint.of(market, sigma.sigma, seed.seed, method.method.toString(), guesses, trained);
    }

    private long count() {
        return samples == null ? DEFAULT_SAMPLES : samples;
    }

    private long firstNumber() {
        return first == null ? 1 : first;
    }
}
