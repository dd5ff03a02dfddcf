package org.clearline.internal.schedule;

import java.util.ArrayList;
import java.util.List;
import java.util.NavigableMap;
import java.util.Optional;
import java.util.TreeMap;
import java.util.function.Consumer;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.clearline.internal.job.IdentifierChoice;
import org.clearline.internal.learn.Abandonable;
import org.clearline.internal.market.Certificate;
import org.clearline.internal.market.Market;
import org.clearline.internal.market.Rules;
import org.clearline.internal.market.UnsolvedException;
import org.clearline.internal.profile.Profile;
import org.clearline.internal.support.Progress;

/** Rolls a schedule: solves a window with its look-ahead, checks it, keeps the window, and goes on from there. */
public final class Scheduler {
    private final ScheduleInput input;
    private final ScheduleSettings settings;
    private final HourMarkets markets;
    private final NetLoads loads;
    private final LearnedDays learned;
    private final List<SolvedWindow> windows = new ArrayList<>();
    private final List<ScheduledHour> kept = new ArrayList<>();
    private final NavigableMap<Integer, Market> ahead = new TreeMap<>();

    private Scheduler(ScheduleInput input, ScheduleSettings settings, Progress progress) {
        this.input = input;
        this.settings = settings;
        markets = new HourMarkets(input);
        loads = new NetLoads(input);
        learned = new LearnedDays(input, loads, settings.threads() > 1, progress);
    }

    /** A whole run from the first hour, which stores nothing. */
    public static Schedule run(ScheduleInput input, ScheduleSettings settings, Progress progress) {
        return run(input, settings, List.of(), window -> {}, progress);
    }

    /**
     * Goes on from the windows that an earlier run of the same input and settings solved. A cancel acts at once.
     *
     * @param solved takes each new window once it has passed the checks, on the caller's thread
     * @throws InfeasibleWindowException naming the hour and the cause
     */
    public static Schedule run(
            ScheduleInput input,
            ScheduleSettings settings,
            List<SolvedWindow> earlier,
            Consumer<SolvedWindow> solved,
            Progress progress) {
        Scheduler scheduler = new Scheduler(input, settings, progress);
        earlier.forEach(scheduler::keep);
        int hours = input.outlook().hours();
        while (scheduler.kept.size() < hours) {
            int first = scheduler.kept.size();
            String stage =
                    "Scheduling from " + input.outlook().configuration(first).name();
            double done = (double) first / hours;
            progress.report(stage, done);
            SolvedWindow window = Abandonable.call(progress, () -> scheduler.solveNext(progress.within(stage, done)));
            scheduler.keep(window);
            solved.accept(window);
        }
        return new Schedule(Schedule.keyOf(input.grid()), input.stores(), scheduler.windows);
    }

    /** A sentence for each thing that the rules could not do as asked, judged in the first hour. */
    public static List<String> notices(ScheduleInput input) {
        return new HourMarkets(input).at(0).notices();
    }

    /** A sentence for each way in which a finished schedule falls short of what was asked. */
    public static List<String> notices(ScheduleInput input, ScheduleSettings settings, Schedule schedule) {
        List<String> notices = new ArrayList<>();
        long open = schedule.windows().stream()
                .filter(it -> it.gap() > settings.gap() + Certificate.TOLERANCE)
                .count();
        if (open > 0) {
            notices.add(open + " of the windows stopped above the gap asked for; windows.csv has each one's.");
        }
        Market market = Market.of(input.grid(), input.outlook().configuration(0), Rules.NONE);
        List<ScheduledHour> wanting = settings.capacityMargin() == 0
                ? List.of()
                : schedule.hours().stream()
                        .filter(hour -> CapacityMargin.of(
                                        market.with(hour.commitment()
                                                .withUnits(
                                                        market.configuration().units())),
                                        settings.capacityMargin())
                                .stream()
                                .anyMatch(it -> it.capacityMw(input.grid(), hour.commitment()::isRunning)
                                        < it.needMw() - Certificate.TOLERANCE))
                        .toList();
        if (!wanting.isEmpty()) {
            notices.add("In " + Profile.hoursText(wanting.size()) + ", from "
                    + wanting.get(0).time()
                    + ", every unit that may run is on and the capacity margin is still not met.");
        }
        return notices;
    }

    private void keep(SolvedWindow window) {
        windows.add(window);
        kept.addAll(window.hours());
        ahead.headMap(kept.size()).clear();
    }

    private SolvedWindow solveNext(Progress progress) {
        long began = System.nanoTime();
        int first = kept.size();
        int horizonH = Math.min(
                settings.windowH() + settings.lookAheadH(), input.outlook().hours() - first);
        List<Market> horizon = IntStream.range(first, first + horizonH)
                .mapToObj(hour -> ahead.computeIfAbsent(hour, markets::at))
                .toList();
        Window window = new Window(input, horizon, kept, settings.capacityMargin(), progress);
        FirstGuess guess = (settings.identifier() == IdentifierChoice.NETWORK
                        ? learned.guess(window, windows)
                        : Optional.<FirstGuess>empty())
                .orElseGet(() -> NearestDays.guess(window, windows, loads));
        WindowSearch.Found found = new WindowSearch(window, settings).run(guess);
        Dispatch dispatch = found.dispatch();
        List<ScheduledHour> all =
                Stream.concat(kept.stream(), dispatch.hours().stream()).toList();
        List<String> faults = new ArrayList<>(ScheduleCheck.faults(input, settings.capacityMargin(), all, horizon));
        faults.addAll(PriceCheck.faults(input, all, horizon, dispatch.multipliers()));
        if (!faults.isEmpty()) {
            throw new UnsolvedException("A schedule failed its check, and was not kept: " + faults.get(0) + ".");
        }
        return new SolvedWindow(
                first,
                dispatch.hours().subList(0, Math.min(settings.windowH(), horizonH)),
                horizonH,
                dispatch.cost(),
                found.bound(),
                found.stage(),
                guess.source(),
                (System.nanoTime() - began) / 1e9,
                found.lesson());
    }
}
