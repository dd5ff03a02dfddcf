package org.clearline.internal.schedule;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Random;
import java.util.Set;
import java.util.TreeSet;
import java.util.concurrent.CancellationException;
import java.util.concurrent.ExecutionException;
import java.util.concurrent.FutureTask;
import java.util.stream.Collectors;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.clearline.internal.learn.Perceptron;
import org.clearline.internal.learn.Recipe;
import org.clearline.internal.learn.Sample;
import org.clearline.internal.learn.Trainer;
import org.clearline.internal.learn.TrainingSet;
import org.clearline.internal.market.Limit;
import org.clearline.internal.support.Progress;
import org.clearline.internal.support.Values;

/**
 * The trained identifier: a network that says, from the net loads around an hour, which units run and which limits bind.
 * It learns only from earlier windows, and is trained again each time that their number has tripled. Each network comes
 * into use at a fixed later window, so results depend neither on the threads nor on a resume.
 */
final class LearnedDays {
    private static final int FIRST_LESSONS = 14;
    private static final int GROWTH = 3;

    /** A network comes into use when the windows have grown by one in so many, which gives it time to train. */
    private static final int LAG = 3;

    private static final int MOST_SAMPLES = 4000;
    private static final int BATCH = 100;
    private static final int STEPS = 500;
    private static final int WIDTH = 48;
    private static final double RATE = 0.2;
    private static final int[] OFFSETS_H = {-6, -3, -1, 0, 1, 3, 6};

    /** A unit is left open unless the network doubts its state by less than this. */
    private static final double DOUBT = 0.02;

    /** A limit is watched from the start if it has this chance of binding. */
    private static final double WORTH_WATCHING = 0.03;

    private final NetLoads loads;
    private final int units;
    private final boolean beside;
    private final Progress progress;
    private final Map<Integer, FutureTask<Trained>> byLessons = new HashMap<>();

    /** Its outputs are whether each unit runs at all, whether each runs fully, and whether each limit binds. */
    private record Trained(Perceptron network, List<Limit.Id> limits) {}

    /** Takes whether training may have a thread of its own. */
    LearnedDays(ScheduleInput input, NetLoads loads, boolean beside, Progress progress) {
        this.loads = loads;
        this.beside = beside;
        this.progress = progress;
        units = input.grid().units().size();
    }

    /** Empty until there have been enough windows to learn from. */
    Optional<FirstGuess> guess(Window window, List<SolvedWindow> earlier) {
        int ready = lessonsAmong(earlier.size() * LAG / (LAG + 1));
        int newest = lessonsAmong(earlier.size());
        if (beside && newest > ready && !byLessons.containsKey(newest)) {
            byLessons.put(newest, train(earlier.subList(0, newest)));
        }
        return ready == 0
                ? Optional.empty()
                : Optional.of(guess(
                        window, await(byLessons.computeIfAbsent(ready, count -> train(earlier.subList(0, count))))));
    }

    private static int lessonsAmong(int windows) {
        return IntStream.iterate(FIRST_LESSONS, count -> count <= windows, count -> GROWTH * count)
                .max()
                .orElse(0);
    }

    private FirstGuess guess(Window window, Trained trained) {
        List<Values> chances = IntStream.range(0, window.hours())
                .mapToObj(t -> trained.network().chances(features(window.first, window.hours(), t)::get))
                .toList();
        Decisions decisions = new Decisions(window, (g, t) -> {
            int unit = window.plants.get(g).unit();
            return chances.get(t).get(unit) < DOUBT
                    ? Decisions.OFF
                    : chances.get(t).get(units + unit) > 1 - DOUBT ? Decisions.ON : Decisions.OPEN;
        });
        return new FirstGuess(
                "network",
                decisions,
                chances.stream()
                        .<Set<Limit.Id>>map(chance -> IntStream.range(
                                        0, trained.limits().size())
                                .filter(i -> chance.get(2 * units + i) > WORTH_WATCHING)
                                .mapToObj(trained.limits()::get)
                                .collect(Collectors.toCollection(TreeSet::new)))
                        .toList());
    }

    /** By region, the net loads around the hour; and the hour's place in the horizon. */
    private Values features(int first, int hours, int t) {
        DoubleStream around = Arrays.stream(OFFSETS_H)
                .mapToObj(offset -> loads.at(first + Math.max(0, Math.min(hours - 1, t + offset))))
                .flatMapToDouble(Values::stream);
        return Values.of(DoubleStream.concat(around, DoubleStream.of(Math.min(t, 6), Math.min(hours - 1 - t, 6)))
                .toArray());
    }

    private FutureTask<Trained> train(List<SolvedWindow> lessons) {
        List<Limit.Id> limits = lessons.stream()
                .flatMap(it -> it.lesson().binding().stream())
                .flatMap(List::stream)
                .distinct()
                .sorted()
                .toList();
        List<Sample> samples = samples(lessons, limits);
        Recipe recipe = new Recipe(
                List.of(WIDTH), Math.max(1, STEPS / ((samples.size() + BATCH - 1) / BATCH)), BATCH, RATE, 1, 1);
        Progress quiet = new Progress() {
            @Override
            public void report(String stage, double fraction) {}

            @Override
            public boolean cancelled() {
                return progress.cancelled();
            }
        };
        FutureTask<Trained> task = new FutureTask<>(() -> new Trained(
                Trainer.train(
                        new TrainingSet(samples, 2 * units + limits.size(), List.of()),
                        recipe,
                        1,
                        quiet,
                        (epoch, loss) -> {}),
                limits));
        Thread thread = new Thread(task, "clearline-identifier");
        thread.setDaemon(true);
        thread.start();
        return task;
    }

    private List<Sample> samples(List<SolvedWindow> lessons, List<Limit.Id> limits) {
        List<Sample> samples = new ArrayList<>();
        for (SolvedWindow window : lessons) {
            for (int t = 0; t < window.horizonH(); t++) {
                Values running = window.lesson().running().get(t);
                samples.add(Sample.of(
                        features(window.first(), window.horizonH(), t),
                        IntStream.concat(
                                IntStream.range(0, 2 * units)
                                        .filter(i -> i < units
                                                ? running.get(i) > CommitmentModel.WHOLE
                                                : running.get(i - units) > 1 - CommitmentModel.WHOLE),
                                window.lesson().binding().get(t).stream()
                                        .mapToInt(id -> 2 * units + Collections.binarySearch(limits, id)))));
            }
        }
        Collections.shuffle(samples, new Random(1));
        return samples.subList(0, Math.min(MOST_SAMPLES, samples.size()));
    }

    private static Trained await(FutureTask<Trained> task) {
        try {
            return task.get();
        } catch (InterruptedException e) {
            Thread.currentThread().interrupt();
            throw new CancellationException();
        } catch (ExecutionException e) {
            throw e.getCause() instanceof RuntimeException cause ? cause : new IllegalStateException(e.getCause());
        }
    }
}
