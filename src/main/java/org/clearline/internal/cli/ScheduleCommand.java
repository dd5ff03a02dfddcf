package org.clearline.internal.cli;

import java.nio.file.Files;
import java.nio.file.Path;
import java.time.LocalDate;
import java.time.format.DateTimeParseException;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.concurrent.Callable;
import java.util.function.Supplier;
import org.clearline.internal.io.cases.Cases;
import org.clearline.internal.io.cases.OpenedCase;
import org.clearline.internal.io.cases.RtsFolder;
import org.clearline.internal.io.schedules.CaseInputs;
import org.clearline.internal.io.schedules.OperatingTables;
import org.clearline.internal.io.schedules.PglibUc;
import org.clearline.internal.io.schedules.RtsSchedule;
import org.clearline.internal.io.schedules.ScheduleFiles;
import org.clearline.internal.io.schedules.ScheduleJournal;
import org.clearline.internal.io.text.InputFile;
import org.clearline.internal.job.IdentifierChoice;
import org.clearline.internal.market.Configuration;
import org.clearline.internal.profile.Profile;
import org.clearline.internal.schedule.InfeasibleWindowException;
import org.clearline.internal.schedule.Outlook;
import org.clearline.internal.schedule.Schedule;
import org.clearline.internal.schedule.ScheduleInput;
import org.clearline.internal.schedule.ScheduleSettings;
import org.clearline.internal.schedule.Scheduler;
import org.clearline.internal.support.InputException;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Option;
import picocli.CommandLine.Spec;

/** {@code clearline schedule}. */
@Command(
        name = "schedule",
        description =
                "Commits, dispatches and prices hours in order, as a day-ahead market does. CASE may also be a pglib-uc file or an RTS-GMLC folder.",
        modelTransformer = ScheduleCommand.WithoutTop.class)
final class ScheduleCommand implements Callable<Integer> {
    private static final int DAY_H = 24;
    private static final Set<String> FOR_ANY_INPUT = Set.of(
            "--out",
            "--storage",
            "--from",
            "--days",
            "--window",
            "--look-ahead",
            "--gap",
            "--time-limit",
            "--identifier",
            "--threads",
            "--voll",
            "--interfaces",
            "--contingencies",
            "--emergency-factor",
            "--overload-price",
            "--losses");

    @Spec
    CommandSpec spec;

    @Mixin
    CaseOptions source;

    @Mixin
    OutOption out;

    @Option(
            names = "--units",
            paramLabel = "FILE",
            description = "A table of start costs, minimum times, ramps and initial states.")
    @Nullable
    Path units;

    @Option(names = "--storage", paramLabel = "FILE", description = "A table of bus,mw,mwh,efficiency,initial_mwh.")
    @Nullable
    Path storage;

    @Option(
            names = "--from",
            paramLabel = "DATE",
            description = "The first day, as in 2020-07-05 (default: the profile's first).")
    @Nullable
    String from;

    @Option(
            names = "--days",
            paramLabel = "N",
            converter = NumberConverters.Count.class,
            description = "Days to schedule (default: all).")
    @Nullable
    Integer days;

    @Option(
            names = "--window",
            paramLabel = "HOURS",
            converter = NumberConverters.Count.class,
            description = "Hours kept from each solve (default: 24, or the whole of a pglib-uc file).")
    @Nullable
    Integer window;

    @Option(
            names = "--look-ahead",
            paramLabel = "HOURS",
            description = "Further hours solved with each window (default: 12).")
    int lookAhead = ScheduleSettings.USUAL_LOOK_AHEAD_H;

    @Option(
            names = "--gap",
            paramLabel = "SHARE",
            converter = NumberConverters.Share.class,
            description = "The proved gap at which a window stops (default: 0.01).")
    double gap = ScheduleSettings.USUAL_GAP;

    @Option(
            names = "--time-limit",
            paramLabel = "SECONDS",
            description =
                    "After this, a window that has a schedule stops at the gap that it has proved (default: none).")
    double seconds = Double.POSITIVE_INFINITY;

    @Option(
            names = "--identifier",
            paramLabel = "NAME",
            description = "What guesses each window's commitment: auto (the default), nominal or network.")
    IdentifierChoice identifier = IdentifierChoice.AUTO;

    @Mixin
    CommitOptions profiles;

    @Mixin
    ThreadsOption threads;

    /** A schedule takes the profile options of {@code commit}, but ranks no configurations. */
    static final class WithoutTop implements CommandLine.IModelTransformer {
        @Override
        public CommandSpec transform(CommandSpec command) {
            return command.remove(command.findOption("--top"));
        }
    }

    @Override
    public Integer call() {
        long began = System.nanoTime();
        Path path = InputFile.path(source.source());
        boolean pglib = PglibUc.isOne(path);
        Optional<RtsFolder> rts = RtsFolder.at(path);
        if (rts.isEmpty() && Files.isDirectory(path) && !source.source().equals(Cases.BUNDLED)) {
            throw new InputException(
                    path
                            + " is a folder, but not one of RTS-GMLC, which has bus.csv, branch.csv and gen.csv in it or in its SourceData. Add what it lacks, or name a case file.");
        }
        boolean ownSeries = pglib || rts.isPresent();
        ScheduleInput whole = ownSeries
                ? withRules(() -> pglib
                        ? PglibUc.read(path, source::notice)
                        : RtsSchedule.read(rts.orElseThrow(), source::notice))
                : fromCase();
        ScheduleInput input = (storage == null
                        ? whole
                        : whole.withStores(OperatingTables.stores(storage, whole.grid(), source::notice)))
                .withOutlook(part(whole.outlook()));
        int windowH = window != null ? window : pglib ? input.outlook().hours() : ScheduleSettings.USUAL_WINDOW_H;
        ScheduleSettings settings = new ScheduleSettings(
                windowH, lookAhead, gap, ownSeries ? 0 : profiles.reserve, identifier, seconds, threads.count());
        Scheduler.notices(input).forEach(source::notice);
        Path folder = out.folder(ScheduleFiles.TABLES);
        try (ScheduleJournal journal = ScheduleJournal.open(folder, input, settings)) {
            if (!journal.earlier().isEmpty()) {
                source.notice("Resuming after window " + journal.earlier().size() + " of an earlier run.");
            } else {
                journal.others()
                        .forEach(
                                other -> source.notice(
                                        other
                                                + " is an unfinished run with other inputs or options, so this one starts from the first hour. Delete it unless you will resume it."));
            }
            Schedule schedule =
                    Scheduler.run(input, settings, journal.earlier(), journal::add, new ConsoleProgress(spec));
            ScheduleFiles.write(folder, input, schedule, (System.nanoTime() - began) / 1e9);
            journal.finish();
            Scheduler.notices(input, settings, schedule).forEach(source::notice);
            spec.commandLine().getOut().println(schedule.headline() + " The results are in " + folder);
            return 0;
        } catch (InfeasibleWindowException e) {
            spec.commandLine().getErr().println("clearline: " + e.getMessage());
            return SolveCommand.INFEASIBLE;
        }
    }

    private ScheduleInput fromCase() {
        OpenedCase opened = source.open();
        ScheduleInput input =
                CaseInputs.of(opened.grid(), opened.rules(), profiles.mapping(source, opened.grid()), source::notice);
        if (CaseInputs.hasSyntheticOperations(opened.grid()) && (units == null || storage == null)) {
            source.notice(
                    "The operating data and the battery of the bundled case are synthetic. --units and --storage replace them.");
        } else if (units == null) {
            source.notice("Without --units, starts are free and no unit has a ramp limit or minimum time.");
        }
        return units == null ? input : OperatingTables.withUnits(input, units, source::notice);
    }

    private ScheduleInput withRules(Supplier<ScheduleInput> reader) {
        for (CommandLine.Model.OptionSpec option :
                spec.commandLine().getParseResult().matchedOptions()) {
            if (!FOR_ANY_INPUT.contains(option.longestName())) {
                throw new InputException(source.source() + " brings its own units, offers, load and reserves, so "
                        + option.longestName() + " does not apply.");
            }
        }
        ScheduleInput input = reader.get();
        OpenedCase ruled = source.rules.applyTo(
                new OpenedCase(input.grid(), Configuration.of(input.grid()), List.of()), source.source());
        ruled.notices().forEach(source::notice);
        return input.withRules(ruled.rules());
    }

    private Outlook part(Outlook whole) {
        int first = from == null
                ? 0
                : whole.firstHourOf(date(from))
                        .orElseThrow(() ->
                                new InputException("--from " + from + " is not a day of the profile, which runs from "
                                        + whole.configuration(0).name() + " to "
                                        + whole.configuration(whole.hours() - 1).name() + "."));
        int left = whole.hours() - first;
        if (days == null) {
            return whole.part(first, left);
        } else if ((long) days * DAY_H > left) {
            source.notice("The profile has only " + Profile.hoursText(left) + " from "
                    + whole.configuration(first).name() + ".");
        }
        return whole.part(first, (int) Math.min((long) days * DAY_H, left));
    }

    private static LocalDate date(String text) {
        try {
            return LocalDate.parse(text.strip());
        } catch (DateTimeParseException e) {
            throw new InputException("--from " + InputFile.quote(text) + " is not a date such as 2020-07-05.", e);
        }
    }
}
