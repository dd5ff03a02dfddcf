package org.clearline.internal.schedule;

import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeSet;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.clearline.internal.market.Limit;
import org.clearline.internal.support.Values;

/** The untrained identifier: what the earlier windows with the most similar net load agree on. */
final class NearestDays {
    private static final int COUNT = 4;

    /** A plant that begins in the other state counts as a difference of its size in so many hours. */
    private static final double STATE_H = 2;

    private NearestDays() {}

    static FirstGuess guess(Window window, List<SolvedWindow> earlier, NetLoads loads) {
        Map<Integer, Double> distances = new HashMap<>();
        List<SolvedWindow> nearest = earlier.stream()
                .filter(it -> it.horizonH() >= window.hours())
                .sorted(Comparator.comparingDouble(
                        it -> distances.computeIfAbsent(it.first(), unused -> distance(window, it, loads))))
                .limit(COUNT)
                .toList();
        return nearest.size() < COUNT
                ? FirstGuess.withoutHistory(window, limits(window, nearest))
                : agreed(window, nearest);
    }

    static FirstGuess agreed(Window window, List<SolvedWindow> days) {
        Decisions agreed = new Decisions(window, (g, t) -> {
            double running = 0;
            for (SolvedWindow day : days) {
                running +=
                        day.lesson().running().get(t).get(window.plants.get(g).unit()) / days.size();
            }
            return running < CommitmentModel.WHOLE
                    ? Decisions.OFF
                    : running > 1 - CommitmentModel.WHOLE ? Decisions.ON : Decisions.OPEN;
        });
        return new FirstGuess("nearest days", agreed, limits(window, days));
    }

    private static List<Set<Limit.Id>> limits(Window window, List<SolvedWindow> days) {
        return IntStream.range(0, window.hours())
                .<Set<Limit.Id>>mapToObj(t -> days.stream()
                        .flatMap(it -> it.lesson().binding().get(t).stream())
                        .collect(Collectors.toCollection(TreeSet::new)))
                .toList();
    }

    /** The sum of squared differences, in each region and in all together, and in each plant's state at the start. */
    private static double distance(Window window, SolvedWindow other, NetLoads loads) {
        double sum = 0;
        for (int t = 0; t < window.hours(); t++) {
            Values ours = loads.at(window.first + t);
            Values theirs = loads.at(other.first() + t);
            double total = 0;
            for (int region = 0; region < ours.size(); region++) {
                double difference = ours.get(region) - theirs.get(region);
                sum += difference * difference;
                total += difference;
            }
            sum += total * total;
        }
        for (Plant plant : window.plants) {
            Operation.History before = plant.before();
            if (before != null
                    && before.on() != other.hours().get(0).commitment().isRunning(plant.unit())) {
                sum += STATE_H * plant.maxMw() * plant.maxMw();
            }
        }
        return sum;
    }
}
