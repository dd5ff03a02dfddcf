package org.clearline.internal.bench;

import com.sun.management.OperatingSystemMXBean;
import java.lang.management.ManagementFactory;
import java.nio.file.Path;
import java.time.LocalDate;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.clearline.internal.grid.Grid;
import org.clearline.internal.io.cases.Cases;
import org.clearline.internal.io.cases.RtsFolder;
import org.clearline.internal.io.schedules.CaseInputs;
import org.clearline.internal.io.schedules.PglibUc;
import org.clearline.internal.io.schedules.RtsSchedule;
import org.clearline.internal.job.IdentifierChoice;
import org.clearline.internal.market.Rules;
import org.clearline.internal.profile.Mapping;
import org.clearline.internal.schedule.Replay;
import org.clearline.internal.schedule.Schedule;
import org.clearline.internal.schedule.ScheduleInput;
import org.clearline.internal.schedule.ScheduleSettings;
import org.clearline.internal.schedule.Scheduler;
import org.clearline.internal.support.Progress;

/** Times schedules at a proved gap of 1%: the bundled case under each identifier, or pglib-uc files and RTS-GMLC folders. */
final class ScheduleBenchmark {
    private static final int FIRST_REPLAYED = 20;
    private static final int REPLAY_STEP = 4;

    private ScheduleBenchmark() {}

    static void run(List<String> args) {
        boolean counted = !args.isEmpty() && args.get(0).matches("\\d+");
        int hours = 24 * (counted ? Integer.parseInt(args.get(0)) : 366);
        List<String> inputs = args.subList(counted ? 1 : 0, args.size());
        Benchmarks.header("input", "identifier", "hours", "cost", "mean gap, %", "worst gap, %", "CPU s", "wall s");
        if (inputs.isEmpty()) {
            Grid grid = Cases.open(Cases.BUNDLED).grid();
            ScheduleInput input =
                    part(CaseInputs.of(grid, Rules.NONE, Mapping.synthetic(grid), notice -> {}), 0, hours);
            ScheduleSettings settings = ScheduleSettings.of(24, 12, 0.01, 0.15);
            Schedule nominal = time(input, settings.withIdentifier(IdentifierChoice.NOMINAL));
            time(input, settings.withIdentifier(IdentifierChoice.NETWORK));
            replay(new Replay(input, settings, nominal), nominal.windows().size());
        }
        for (String name : inputs) {
            String[] parts = name.split("@", -1);
            Optional<RtsFolder> rts = RtsFolder.at(Path.of(parts[0]));
            if (rts.isPresent()) {
                ScheduleInput input = RtsSchedule.read(rts.get(), notice -> {});
                int first = parts.length == 1
                        ? 0
                        : input.outlook().firstHourOf(LocalDate.parse(parts[1])).orElseThrow();
                time(part(input, first, hours), ScheduleSettings.of(24, 12, 0.01, 0));
            } else {
                ScheduleInput input = PglibUc.read(Path.of(name));
                time(input, ScheduleSettings.of(input.outlook().hours(), 0, 0.01, 0));
            }
        }
    }

    private static ScheduleInput part(ScheduleInput input, int first, int hours) {
        return input.withOutlook(
                input.outlook().part(first, Math.min(hours, input.outlook().hours() - first)));
    }

    private static Schedule time(ScheduleInput input, ScheduleSettings settings) {
        OperatingSystemMXBean system = (OperatingSystemMXBean) ManagementFactory.getOperatingSystemMXBean();
        long cpu = system.getProcessCpuTime();
        long wall = System.nanoTime();
        Schedule schedule = Scheduler.run(input, settings, Progress.NONE);
        Benchmarks.row(
                input.grid().name(),
                settings.identifier(),
                schedule.hours().size(),
                Math.round(schedule.cost()),
                100 * schedule.meanGap(),
                100 * schedule.worstGap(),
                (system.getProcessCpuTime() - cpu) / 1e9,
                (System.nanoTime() - wall) / 1e9);
        return schedule;
    }

    /** The guesses take turns on each day, so that a change in the machine's pace falls on all alike. */
    private static void replay(Replay replay, int days) {
        Map<Replay.Guess, Double> seconds = new EnumMap<>(Replay.Guess.class);
        for (int day = FIRST_REPLAYED; day < days; day += REPLAY_STEP) {
            for (Replay.Guess guess : Replay.Guess.values()) {
                seconds.merge(guess, replay.seconds(day, guess), Double::sum);
            }
        }
        Benchmarks.header("guess", "seconds of search on the same days");
        seconds.forEach(Benchmarks::row);
    }
}
