package org.clearline.internal.job;

import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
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

    /** Clears some trial scenarios, on which no identifier may be trained, from the nominal active set. */
    public Calibration(CertifiedClearer nominal, List<Scenario> trial) {
        this.nominal = nominal;
        this.trial = List.copyOf(trial);
        Market market = nominal.market();
        entries = market.resources().size();
        forwardPass =
                SCALAR * market.nominal().inputs() * Recipe.COMPACT.hidden().get(0);
        nominalRepair = repairCost(nominal);
    }

    /** Whether even a network that was always right could win back its training over this many scenarios. */
    public boolean isWorthTraining(long scenarios) {
        return (nominalRepair - forwardPass) * scenarios > TRAINING;
    }

    /** Whether a trained identifier is cheaper, counting a factorisation for each guess not met before. */
    public boolean prefers(Identifier trained) {
        Map<ActiveSet, Long> guesses =
                trial.stream().collect(Collectors.groupingBy(trained::identify, Collectors.counting()));
        // Good and Turing's estimate of the chance that the next guess is new.
        double unseen = guesses.values().stream().filter(times -> times == 1).count() / (double) trial.size();
        double factorisation =
                SCALAR * 30 * nominal.market().network().flowSweep().terms();
        return forwardPass + unseen * factorisation + repairCost(nominal.withIdentifier(trained)) < nominalRepair;
    }

    /** Step r of a repair updates its column r times, and then searches and moves the values. */
    private double repairCost(CertifiedClearer clearer) {
        return trial.stream()
                .mapToDouble(scenario ->
                        clearer.clear(scenario) instanceof Clearing.Optimal optimal ? optimal.repairSteps() : 0)
                .map(steps -> entries * steps * (steps / 2 + 4))
                .average()
                .orElse(0);
    }
}
