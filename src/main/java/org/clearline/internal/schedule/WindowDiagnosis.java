package org.clearline.internal.schedule;

import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.stream.Collectors;

/** Says why a window has no schedule, from the commitment that misses its rows by least, and as late as it can. */
final class WindowDiagnosis {
    private static final int MOST_CAUSES = 3;

    private WindowDiagnosis() {}

    static InfeasibleWindowException of(Window window) {
        try (CommitmentModel least = new CommitmentModel(
                window, Decisions.open(window), new CostCuts(1), t -> 2 - (double) t / window.hours(), false)) {
            if (least.solve() && least.system.missed().isEmpty()) {
                least.model.solver().option("mip_rel_gap", 0.05);
                least.requireWhole();
                least.solve();
            }
            List<SystemRows.Miss> missed = least.model.point().length == 0 ? List.of() : least.system.missed();
            int hour = missed.stream().mapToInt(SystemRows.Miss::hour).min().orElse(0);
            String causes = missed.stream()
                    .filter(it -> it.hour() == hour)
                    .limit(MOST_CAUSES)
                    .map(it -> it.cause()
                            .apply(String.format(
                                    Locale.ROOT, "%.3f MW", least.model.point()[it.column()])))
                    .collect(Collectors.joining(", and "));
            return new InfeasibleWindowException("No schedule is feasible in " + window.label(hour) + ": "
                    + (missed.isEmpty()
                            ? stuck(window) + " cannot keep its own limits from the state that it begins in"
                            : "at best, " + causes)
                    + "." + context(window, hour));
        }
    }

    /** Names a plant that must run in the first hour, but may not start or cannot ramp into its range. */
    private static String stuck(Window window) {
        return window.plants.stream()
                .filter(it -> it.mustBeOn(0) && (it.mustBeOff(0) || isOutOfReach(it)))
                .map(it -> "unit " + (it.unit() + 1) + " must run, but")
                .findFirst()
                .orElse("a unit");
    }

    private static boolean isOutOfReach(Plant plant) {
        Operation.History before = plant.before();
        return before != null
                && before.on()
                && (before.outputMw() + plant.ramps().upMw() < plant.minMw()
                        || before.outputMw() - plant.ramps().downMw() > plant.maxMw());
    }

    private static String context(Window window, int hour) {
        Map<Boolean, Long> off = window.plants.stream()
                .filter(it -> it.mustBeOff(hour))
                .collect(Collectors.partitioningBy(Plant::canStart, Collectors.counting()));
        long resting = off.getOrDefault(true, 0L);
        long unable = off.getOrDefault(false, 0L);
        return String.format(
                        Locale.ROOT,
                        " The load then is %.1f MW, and the units that may run have %.1f MW.",
                        window.markets.get(hour).configuration().loadMw().sum(),
                        window.plants.stream()
                                .filter(it -> !it.mustBeOff(hour))
                                .mapToDouble(Plant::maxMw)
                                .sum())
                + (unable == 0 ? "" : " A start limit below the minimum output keeps " + unable + " off.")
                + (resting == 0
                        ? ""
                        : " Minimum down times keep " + resting + " off"
                                + (window.first > 0 ? ", which a longer look-ahead may avoid." : "."));
    }
}
