package org.clearline.internal.schedule;

import java.util.List;
import java.util.stream.IntStream;
import org.clearline.internal.support.Progress;

/** Searches a schedule's windows again, each from the state that it began in, so that guesses meet the same days. */
public final class Replay {
    private final ScheduleInput input;
    private final ScheduleSettings settings;
    private final Schedule schedule;
    private final HourMarkets markets;
    private final NetLoads loads;
    private final LearnedDays learned;

    /** Where a window's guess comes from. */
    public enum Guess {
        /** Every unit open and no limit watched. */
        NONE,
        NOMINAL,
        NETWORK,
        /** The window's own answer, as if an identifier were never wrong. */
        HINDSIGHT
    }

    public Replay(ScheduleInput input, ScheduleSettings settings, Schedule schedule) {
        this.input = input;
        this.settings = settings;
        this.schedule = schedule;
        markets = new HourMarkets(input);
        loads = new NetLoads(input);
        learned = new LearnedDays(input, loads, false, Progress.NONE);
    }

    /** The seconds of one window's search alone, without its checks or any training. */
    public double seconds(int place, Guess kind) {
        SolvedWindow solved = schedule.windows().get(place);
        List<SolvedWindow> earlier = schedule.windows().subList(0, place);
        Window window = new Window(
                input,
                IntStream.range(0, solved.horizonH())
                        .mapToObj(t -> markets.at(solved.first() + t))
                        .toList(),
                schedule.hours().subList(0, solved.first()),
                settings.capacityMargin(),
                Progress.NONE);
        FirstGuess guess = switch (kind) {
            case NONE -> new FirstGuess("none", Decisions.open(window), List.of());
            case NOMINAL -> NearestDays.guess(window, earlier, loads);
            case NETWORK -> learned.guess(window, earlier).orElseThrow();
            case HINDSIGHT -> NearestDays.agreed(window, List.of(solved));
        };
        long began = System.nanoTime();
        new WindowSearch(window, settings).run(guess);
        return (System.nanoTime() - began) / 1e9;
    }
}
