package org.clearline.internal.cli;

import java.io.PrintWriter;
import java.nio.file.Path;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import org.clearline.internal.cluster.ScheduleHours;
import org.clearline.internal.grid.Grid;
import org.clearline.internal.io.cases.OpenedCase;
import org.clearline.internal.io.results.PositionFiles;
import org.clearline.internal.io.results.ScheduleRiskFiles;
import org.clearline.internal.io.schedules.PglibUc;
import org.clearline.internal.io.schedules.ScheduleFiles;
import org.clearline.internal.io.schedules.ScheduledMarket;
import org.clearline.internal.io.text.InputFile;
import org.clearline.internal.market.Configuration;
import org.clearline.internal.market.Hub;
import org.clearline.internal.market.Market;
import org.clearline.internal.market.Noise;
import org.clearline.internal.profile.Profile;
import org.clearline.internal.risk.ScheduleRisk;
import org.clearline.internal.risk.ScheduleRiskJob;
import org.clearline.internal.support.InputException;
import org.clearline.internal.support.Progress;
import picocli.CommandLine.Model.OptionSpec;

/** {@code clearline clear --schedule}, with the options that the command was given. */
final class ScheduleRiskRun {
    /** A few hours disagree in most schedules; more than this share gets a notice. */
    private static final double FEW_HOURS = 0.1;

    private static final List<String> NOT_FOR_A_SCHEDULE =
            List.of("--loads", "--first", "--method", "--identifier", "--train");

    private final ClearCommand clear;
    private final MarketOptions source;

    ScheduleRiskRun(ClearCommand clear) {
        this.clear = clear;
        source = clear.source;
    }

    void run(Path schedule, Noise noise, long samples) {
        long began = System.nanoTime();
        refuseOtherOptions();
        if (clear.out.is(schedule)) {
            throw new InputException(
                    "--out is the schedule's own folder, whose summary.json the results would replace. Name another.");
        }
        ScheduleRiskJob job = job(schedule, noise, samples);
        Optional<List<String>> differences = ScheduledMarket.differences(schedule, job.grid(), job.rules());
        differences
                .filter(it -> !it.isEmpty())
                .ifPresent(
                        it -> source.notice(
                                "The schedule was made with other " + String.join(", and other ", it)
                                        + ". The spreads include the effect of that. To leave it out, give the case and the market's options that schedule had."));
        Path folder = clear.out.folder(List.of(PositionFiles.POSITIONS));
        Progress progress = new ConsoleProgress(clear.spec);
        ScheduleRisk risk = clear.spark.isGiven()
                ? clear.spark.run(new ScheduleHours(job), progress)
                : ScheduleRisk.run(job, clear.threads.count(), progress);
        ScheduleRiskFiles.write(folder, job, risk, (System.nanoTime() - began) / 1e9);
        noticeDisagreement(risk, differences.filter(List::isEmpty).isPresent());
        report(job, risk, folder);
    }

    private void refuseOtherOptions() {
        if (clear.profiles.isGiven()) {
            throw new InputException("A schedule brings its own load, wind and solar, with their volatility. Give the"
                    + " options of profiles to schedule, and not to clear --schedule.");
        }
        for (OptionSpec option : clear.spec.commandLine().getParseResult().matchedOptions()) {
            if (NOT_FOR_A_SCHEDULE.contains(option.longestName())) {
                throw new InputException(option.longestName() + " cannot go with --schedule, which draws each hour's"
                        + " scenarios and clears them by the certified method.");
            }
        }
    }

    private ScheduleRiskJob job(Path schedule, Noise noise, long samples) {
        OpenedCase opened = open();
        Grid grid = opened.grid();
        ScheduleRiskJob job =
                ScheduleRiskJob.of(grid, opened.rules(), ScheduleFiles.read(schedule, grid), noise, samples);
        if (!clear.summaryOnly) {
            clear.spark.checkBands(job.busBandBytes());
        }
        if (!clear.summaryOnly && !job.busBandsFit()) {
            throw new InputException("A band for every bus in every hour would take over a third of the heap. Add"
                    + " --summary-only, with --hubs for the places that matter, or raise -Xmx in CLEARLINE_OPTS.");
        }
        Market first = source.noticing(Market.of(grid, job.hours().get(0).configuration(), opened.rules()));
        clear.correlation.notice(noise, grid, job.meanLoadMw(), source::notice);
        List<Hub> hubs = clear.hubs.of(opened, first, source::notice);
        return job.following(hubs)
                .holding(clear.positions.of(grid, hubs, source::notice))
                .withBusBands(!clear.summaryOnly);
    }

    /** A pglib-uc file is a case only where it has been scheduled. */
    private OpenedCase open() {
        Path path = InputFile.path(source.source());
        if (!PglibUc.isOne(path)) {
            return source.open();
        }
        Grid grid = PglibUc.read(path).grid();
        return source.completed(new OpenedCase(grid, Configuration.of(grid), List.of()));
    }

    private void noticeDisagreement(ScheduleRisk risk, boolean sameMarket) {
        int hours = risk.hours().size();
        if (risk.disagreeingHours() > FEW_HOURS * hours) {
            source.notice(
                    "In " + risk.disagreeingHours() + " of " + Profile.hoursText(hours) + " the forecast itself"
                            + " does not clear at the day-ahead prices, so the spreads are not all due to the noise. That"
                            + " happens where a store or a ramp set the day-ahead price, under --losses, or where only the schedule holds reserves."
                            + (sameMarket
                                    ? ""
                                    : " Otherwise, check that the case and the market's options are those that schedule was given."));
        }
    }

    private void report(ScheduleRiskJob job, ScheduleRisk risk, Path folder) {
        int hours = risk.hours().size();
        if (risk.unpricedHours() > 0) {
            source.notice("No scenario is feasible in " + Profile.hoursText(risk.unpricedHours())
                    + ", which no price or payoff covers.");
        }
        ClearReport.noticeInfeasible(source, risk.realTime().counts(), job.rules());
        PrintWriter out = clear.spec.commandLine().getOut();
        if (risk.unpricedHours() < hours) {
            out.println("Over " + Profile.hoursText(hours) + ", real time less day-ahead is "
                    + ClearReport.text(risk.meanSpread()) + " $/MWh on average.");
        }
        out.println("The expected unserved energy is " + ClearReport.text(risk.unservedMwh()) + " MWh.");
        if (!job.portfolio().isEmpty() && risk.unpricedHours() < hours) {
            int total = job.portfolio().positions().size();
            out.println(
                    "In all, the portfolio pays " + ClearReport.text(risk.totalPayoff(total)) + " $ in real time, and "
                            + String.format(Locale.ROOT, "%,.2f", risk.dayAheadPayoff(total)) + " $ day-ahead.");
        }
        ClearReport.print(clear.spec, risk.realTime(), folder);
    }
}
