package org.clearline.internal.study.experiment;

import java.util.List;
import org.clearline.internal.job.Fingerprint;
import org.clearline.internal.market.Correlation;
import org.clearline.internal.study.compare.ComparisonSettings;

/**
 * The size of a study.
 *
 * @param configurations the most to take, by rank
 * @param trainSizes rising. Every configuration is trained on the largest, and the three featured ones on each.
 * @param samples for each configuration and volatility; the last three fifths are the test set
 * @param lossSigmas the volatilities at which the weighted loss is tried, on the featured configurations
 * @param lossSeeds how many seeds it is tried with
 */
public record StudySettings(
        int configurations,
        List<Double> sigmas,
        List<Integer> trainSizes,
        int samples,
        List<Double> lossSigmas,
        int lossSeeds,
        long seed,
        Correlation correlation) {
    private static final List<Double> SIGMAS = List.of(0.01, 0.05, 0.1);

    public StudySettings {
        sigmas = List.copyOf(sigmas);
        trainSizes = List.copyOf(trainSizes);
        lossSigmas = List.copyOf(lossSigmas);
    }

    /** With independent noise at each bus. */
    public StudySettings(
            int configurations,
            List<Double> sigmas,
            List<Integer> trainSizes,
            int samples,
            List<Double> lossSigmas,
            int lossSeeds,
            long seed) {
        this(configurations, sigmas, trainSizes, samples, lossSigmas, lossSeeds, seed, Correlation.NONE);
    }

    /** The paper's experiment. */
    public static StudySettings full(long seed) {
        return new StudySettings(15, SIGMAS, List.of(50, 100, 200), 500, SIGMAS, 5, seed);
    }

    /** Every step of it on three configurations and half the samples. */
    public static StudySettings quick(long seed) {
        return new StudySettings(3, SIGMAS, List.of(50, 100), 250, List.of(0.1), 2, seed);
    }

    /** The study that one comparison is. */
    static StudySettings of(ComparisonSettings one) {
        return new StudySettings(
                1,
                List.of(one.sigma()),
                List.of(one.trainSize()),
                one.samples(),
                List.of(),
                0,
                one.seed(),
                one.correlation());
    }

    public StudySettings withConfigurations(int count) {
        return new StudySettings(count, sigmas, trainSizes, samples, lossSigmas, lossSeeds, seed, correlation);
    }

    public StudySettings withCorrelation(Correlation other) {
        return new StudySettings(configurations, sigmas, trainSizes, samples, lossSigmas, lossSeeds, seed, other);
    }

    /** Its share of a study's fingerprint, which is a stored format. */
    String text() {
        return "StudySettings[configurations=" + configurations + ", sigmas=" + sigmas + ", trainSizes=" + trainSizes
                + ", samples=" + samples + ", lossSigmas=" + lossSigmas + ", lossSeeds=" + lossSeeds + ", seed=" + seed
                + "]" + (correlation.isNone() ? "" : Fingerprint.text(correlation));
    }

    public int largestTrainSize() {
        return trainSizes.get(trainSizes.size() - 1);
    }

    /** The comparison that every configuration gets at one volatility. */
    public ComparisonSettings at(double sigma) {
        return new ComparisonSettings(sigma, seed, largestTrainSize(), samples, correlation);
    }
}
