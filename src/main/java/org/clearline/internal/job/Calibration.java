package org.clearline.internal.job;

import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.clearline.internal.its.CertifiedClearer;
import org.clearline.internal.its.Identifier;
import org.clearline.internal.learn.Recipe;
import org.clearline.internal.market.ActiveSet;
import org.clearline.internal.market.Clearing;
import org.clearline.internal.market.Market;
import org.clearline.internal.market.Scenario;

/**
 * Decides whether a trained identifier would pay for itself. It counts arithmetic and reads no clock, so the same
 * inputs always give the same choice. Costs are in multiply-adds of the vector kernels.
 */
public final class Calibration {
    /** Loading the native libraries and training take a few seconds. */
    private static final double TRAINING = 3e10;

    /** How many times slower than the kernels the code for one scenario at a time is. */
    private static final double SCALAR = 8;

    private final CertifiedClearer nominal;
    private final List<Scenario> trial;
    private final double entries;
    private final double forwardPass;
    private final double nominalRepair;
    private final double perfectFactorisation;

    /** Clears some trial scenarios, on which no identifier may be trained, from the nominal active set. */
    public Calibration(CertifiedClearer nominal, List<Scenario> trial) {
        this.nominal = nominal;
        this.trial = List.copyOf(trial);
        Market market = nominal.market();
        entries = nominal.entries();
        forwardPass =
                SCALAR * market.nominal().inputs() * Recipe.COMPACT.hidden().get(0);
        List<Clearing> cleared = trial.stream().map(nominal::clear).toList();
        nominalRepair = repairCost(cleared.stream());
        perfectFactorisation = factorisationCost(
                cleared.stream().flatMap(it -> it.priced().stream()).map(ActiveSet::of));
    }

    /** Whether even a network that was always right could win back its training over this many scenarios. */
    public boolean isWorthTraining(long scenarios) {
        return (nominalRepair - forwardPass - perfectFactorisation) * scenarios > TRAINING;
    }

    /** Whether a trained identifier is cheaper. */
    public boolean prefers(Identifier trained) {
        double repair = repairCost(trial.stream().map(nominal.withIdentifier(trained)::clear));
        return forwardPass + factorisationCost(trial.stream().map(trained::identify)) + repair < nominalRepair;
    }

    /** Each guess not met before is factorised. */
    private double factorisationCost(Stream<ActiveSet> guesses) {
        Map<ActiveSet, Long> counts = guesses.collect(Collectors.groupingBy(it -> it, Collectors.counting()));
        // Good and Turing's estimate of the chance that the next guess is new.
        double unseen = counts.values().stream().filter(times -> times == 1).count() / (double) trial.size();
        return unseen * SCALAR * 30 * nominal.market().network().flowSweep().terms();
    }

    /** Step r of a repair updates its column r times, and then searches and moves the values. */
    private double repairCost(Stream<Clearing> cleared) {
        return cleared.mapToDouble(it -> it instanceof Clearing.Optimal optimal ? optimal.repairSteps() : 0)
                .map(steps -> entries * steps * (steps / 2 + 4))
                .average()
                .orElse(0);
    }
}
