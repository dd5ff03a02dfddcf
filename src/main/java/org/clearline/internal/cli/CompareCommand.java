package org.clearline.internal.cli;

import java.io.PrintWriter;
import java.nio.file.Path;
import java.util.List;
import java.util.concurrent.Callable;
import java.util.function.Function;
import java.util.stream.Stream;
import org.clearline.internal.io.cases.OpenedCase;
import org.clearline.internal.io.results.CompareFiles;
import org.clearline.internal.io.results.ResultFolder;
import org.clearline.internal.io.results.ResultTables;
import org.clearline.internal.job.Methods;
import org.clearline.internal.learn.LossListener;
import org.clearline.internal.market.Market;
import org.clearline.internal.market.Solution;
import org.clearline.internal.plot.Chart;
import org.clearline.internal.plot.FigureFiles;
import org.clearline.internal.plot.MismatchCdf;
import org.clearline.internal.plot.map.MapData;
import org.clearline.internal.plot.map.NetworkFigure;
import org.clearline.internal.study.compare.ComparedMethod;
import org.clearline.internal.study.compare.Comparison;
import org.clearline.internal.study.compare.ComparisonResult;
import org.clearline.internal.study.compare.ComparisonSettings;
import org.clearline.internal.study.experiment.Format;
import org.clearline.internal.study.experiment.MethodTables;
import org.clearline.internal.study.experiment.StudyResult;
import org.clearline.internal.support.Progress;
import org.clearline.internal.support.Values;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Option;
import picocli.CommandLine.Spec;

/** {@code clearline compare}. */
@Command(name = "compare", description = "Samples one configuration, trains, and compares the three methods.")
final class CompareCommand implements Callable<Integer> {
    private static final int USUAL_TEST_SIZE = ComparisonSettings.DEFAULT.testSize();

    @Spec
    CommandSpec spec;

    @Mixin
    CaseOptions source;

    @Mixin
    OutOption out;

    @Option(
            names = "--samples",
            paramLabel = "N",
            converter = NumberConverters.Count.class,
            description = "Training and test scenarios together (default: 500, or 300 more than --train).")
    @Nullable
    Integer samples;

    @Mixin
    SigmaOption sigma;

    @Mixin
    CorrelationOptions correlation;

    @Mixin
    SeedOption seed;

    @Mixin
    IdentifierOption identifier;

    @Mixin
    TrainOption train;

    @Mixin
    ThreadsOption threads;

    @Override
    public Integer call() {
        ComparisonSettings settings = settings().withCorrelation(correlation.value());
        OpenedCase opened = source.open();
        Market market = source.market(opened);
        correlation.notice(settings.noise(), market, source::notice);
        Path folder = out.folder();
        Progress progress = new ConsoleProgress(spec);
        ComparisonResult result = Comparison.run(
                market, settings, identifier.choice, threads.count(), progress.part(0, 0.9), LossListener.NONE);
        result.notices().forEach(source::notice);
        try (ResultFolder files = new ResultFolder(folder)) {
            addCdf(files, "lmp-mismatch-cdf.png", MismatchCdf.Quantity.LMP, result::lmpErrors, settings);
            addCdf(
                    files,
                    "dispatch-mismatch-cdf.png",
                    MismatchCdf.Quantity.DISPATCH,
                    result::dispatchErrorsMw,
                    settings);
            Solution nominal =
                    Methods.certified(market).clear(market.nominal()).priced().orElseThrow();
            MapData map = MapData.of(market.grid(), "Nominal load").withSolution(nominal);
            files.add("network.png", FigureFiles.png(NetworkFigure.of(map, progress.part(0.9, 1)), 1200, 800));
            CompareFiles.addTo(
                    files,
                    market,
                    result,
                    Stream.concat(opened.notices().stream(), result.notices().stream())
                            .toList());
            files.commit();
        }
        PrintWriter printed = spec.commandLine().getOut();
        printed.println(ResultTables.markdown(MethodTables.overall(StudyResult.of(market.grid(), result))));
        printed.println("The results are in " + folder);
        return 0;
    }

    /** Where only {@code --samples} is given and is too few for the usual training size, two fifths of them train. */
    private ComparisonSettings settings() {
        if (samples == null) {
            long usual = Math.max(ComparisonSettings.DEFAULT.samples(), (long) train.size + USUAL_TEST_SIZE);
            return new ComparisonSettings(sigma.sigma, seed.seed, train.size, (int) Math.min(Integer.MAX_VALUE, usual));
        }
        int size = train.size;
        if (samples <= size && !spec.commandLine().getParseResult().hasMatchedOption("--train")) {
            size = Math.max(1, samples * 2 / 5);
            source.notice("Training on " + size + " of the " + samples + " samples; --train sets another number.");
        }
        return new ComparisonSettings(sigma.sigma, seed.seed, size, samples);
    }

    private static void addCdf(
            ResultFolder files,
            String name,
            MismatchCdf.Quantity quantity,
            Function<ComparedMethod, Values> errors,
            ComparisonSettings settings) {
        List<MismatchCdf.Curve> curves = List.of(
                MismatchCdf.Curve.of(ComparedMethod.PAPER, errors.apply(ComparedMethod.PAPER), List.of()),
                MismatchCdf.Curve.of(ComparedMethod.CERTIFIED, errors.apply(ComparedMethod.CERTIFIED), List.of()));
        Chart chart = MismatchCdf.of(quantity, curves);
        String subtitle = "Against OPF at σ = " + Format.SIGMA.apply(settings.sigma())
                + (settings.correlation().isNone()
                        ? ""
                        : ", ρ = " + settings.correlation().system() + ", α = "
                                + settings.correlation().area())
                + ", trained on " + settings.trainSize() + " samples";
        files.add(name, FigureFiles.png(chart.titled(chart.title(), subtitle), 720, 450));
    }
}
