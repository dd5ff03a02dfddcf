package org.clearline.internal.job;

import java.util.Optional;
import org.clearline.internal.batch.Batch;
import org.clearline.internal.batch.Source;
import org.clearline.internal.its.CertifiedClearer;
import org.clearline.internal.its.Identifier;
import org.clearline.internal.learn.TrainedIdentifier;
import org.clearline.internal.market.Clearer;
import org.clearline.internal.market.Clearing;
import org.clearline.internal.market.Market;
import org.clearline.internal.market.Noise;
import org.clearline.internal.market.Sampler;
import org.clearline.internal.support.Progress;
import org.jspecify.annotations.Nullable;

/**
 * Runs a {@link ClearingJob}. It does each costly step when that is first needed, and once: the nominal solution serves
 * training, the pilot and the scenarios alike. Thread-safe.
 */
public final class Engine {
    private static final int TRIALS = 32;

    /** Below this many scenarios no saving could repay training, so not even the calibration runs. */
    private static final long FEW = 1000;

    private final Market market;
    private final Noise noise;
    private final Approach approach;
    private @Nullable CertifiedClearer untrained;
    private @Nullable Clearer clearer;
    private IdentifierChoice chosen = IdentifierChoice.NOMINAL;

    private Engine(Market market, Noise noise, Approach approach) {
        this.market = market;
        this.noise = noise;
        this.approach = approach;
    }

    /**
     * Builds the job's market.
     *
     * @throws InputException if it cannot be built
     */
    public static Engine of(ClearingJob job) {
        return on(Market.of(job.grid(), job.configuration(), job.rules()), job.noise(), job.approach());
    }

    /** For a market that is already built. */
    public static Engine on(Market market, Noise noise, Approach approach) {
        return new Engine(market, noise, approach);
    }

    /** The certified method on a market that is already built, for scenarios that are not drawn. */
    public static Engine on(Market market) {
        return on(market, Noise.NONE, Approach.CERTIFIED);
    }

    public Market market() {
        return market;
    }

    public Sampler sampler() {
        return noise.around(market);
    }

    /** The certified method from the nominal active set, whatever the job's method. */
    public synchronized CertifiedClearer certified() {
        if (untrained == null) {
            untrained = Methods.certified(market);
        }
        return untrained;
    }

    /** The job's method, trained if need be. It is thread-safe. */
    public synchronized Clearer clearer(Progress progress) {
        if (clearer == null) {
            clearer = switch (approach.method()) {
                case CERTIFIED -> identified(progress);
                case OPF -> Methods.opf(market);
                case PAPER -> Training.paper(certified(), noise, approach.trainSize(), progress);
            };
        }
        return clearer;
    }

    /** Clears the nominal scenario. An infeasible one leaves nothing to train on, so every method reports it alike. */
    public Clearing clearNominal(Progress progress) {
        Clearing exact = (approach.method() == Method.OPF ? clearer(progress) : certified()).clear(market.nominal());
        boolean trained = approach.method() == Method.PAPER
                || (approach.method() == Method.CERTIFIED && approach.identifier() == IdentifierChoice.NETWORK);
        return trained && exact.priced().isPresent() ? clearer(progress).clear(market.nominal()) : exact;
    }

    /** Prepares for any ranges of the job's drawn scenarios. */
    public Batch batch(Progress progress) {
        return batch(Source.drawn(sampler(), 1, 0), progress);
    }

    /** Prepares for a source that has yet to be run. */
    public Batch batch(Source source, Progress progress) {
        Clearer method = clearer(progress);
        return method instanceof CertifiedClearer certified
                ? Batch.certified(certified, source, progress)
                : Batch.oneByOne(market, method);
    }

    /** The word for the identifier that {@link #clearer} chose: never auto, and none for the other methods. */
    public synchronized String identifier() {
        return approach.method() == Method.CERTIFIED ? chosen.toString() : "none";
    }

    /** Equal for jobs whose ranges may be merged. Ask after {@link #clearer}, which chooses the identifier. */
    public String fingerprint() {
        int trained = identifier().equals(IdentifierChoice.NOMINAL.toString()) ? 0 : approach.trainSize();
        return Fingerprint.of(market, noise, approach.method().toString(), identifier(), trained);
    }

    private CertifiedClearer identified(Progress progress) {
        Optional<Identifier> network = network(progress);
        chosen = network.isPresent() ? IdentifierChoice.NETWORK : IdentifierChoice.NOMINAL;
        return network.map(certified()::withIdentifier).orElse(certified());
    }

    private Optional<Identifier> network(Progress progress) {
        if (approach.identifier() == IdentifierChoice.NETWORK) {
            return Optional.of(train(progress));
        }
        if (approach.identifier() == IdentifierChoice.NOMINAL || approach.plannedScenarios() < FEW) {
            return Optional.empty();
        }
        Calibration calibration =
                new Calibration(certified(), sampler().pilot(TRIALS).toList());
        return calibration.isWorthTraining(approach.plannedScenarios())
                ? Optional.of(train(progress)).filter(calibration::prefers)
                : Optional.empty();
    }

    private Identifier train(Progress progress) {
        return TrainedIdentifier.train(
                Training.solved(certified(), noise, approach.trainSize(), progress.part(0, 0.2)),
                noise.seed(),
                progress.part(0.2, 1));
    }
}
