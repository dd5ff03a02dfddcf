package org.clearline.internal.study.experiment;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.function.Function;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.clearline.internal.study.compare.Score;

/**
 * The paper's open question: does weighting the loss by each line's multiplier lower the price error? Both losses get
 * the same training scenarios, starting weights and test set, so each seed is one paired trial.
 */
public final class LossTrial {
    private LossTrial() {}

    /** Both losses on the same finished parts, of which {@code first} is the first. */
    private record Pair(Part first, Pool plain, Pool weighted) {
        double change() {
            return weighted.meanLmpError() - plain.meanLmpError();
        }
    }

    /** The parts with the plain loss that have a weighted twin. */
    static List<Part> plainParts(StudySettings settings, List<Integer> featured) {
        List<Part> parts = new ArrayList<>();
        for (int repeat = 0; repeat < settings.lossSeeds(); repeat++) {
            for (int rank : featured) {
                for (double sigma : settings.lossSigmas()) {
                    parts.add(new Part(rank, sigma, Part.Variant.PAPER, settings.largestTrainSize(), repeat));
                }
            }
        }
        return parts;
    }

    /** A row for each configuration, volatility and seed. */
    public static ResultTable<?> detailed(StudyResult result) {
        return measures(
                result,
                ResultTable.of("weighted-loss", "Weighted loss", "", pairs(result, part -> part))
                        .configuration(pair -> pair.first().configuration())
                        .sigma(pair -> pair.first().sigma()));
    }

    /** A row for each seed, over the featured configurations. */
    public static ResultTable<?> bySeed(StudyResult result) {
        return measures(
                result,
                ResultTable.of(
                        "weighted-loss-by-seed",
                        "Weighted loss",
                        verdict(result) + Pool.CAP_NOTE,
                        pairs(result, Part::repeat)));
    }

    /** The answer in words. It takes five seeds and three standard errors to pass Student's test at 95%. */
    public static String verdict(StudyResult result) {
        double[] changes = pairs(result, Part::repeat).stream()
                .mapToDouble(Pair::change)
                .filter(Double::isFinite)
                .toArray();
        if (changes.length < 2) {
            return "The loss weighted by each line's multiplier is tried on the featured configurations, with "
                    + result.settings().lossSeeds() + " seeds.";
        }
        double mean = Arrays.stream(changes).average().orElseThrow();
        double squares =
                Arrays.stream(changes).map(it -> (it - mean) * (it - mean)).sum();
        double error = Math.sqrt(squares / (changes.length - 1) / changes.length);
        String finding = mean < 0 ? "it lowers the price error" : "it raises the price error";
        return String.format(
                Locale.ROOT,
                "Weighting the loss by the multipliers lowered the mean LMP error with %d of %d seeds. The mean change is"
                        + " %+.3f $/MWh, with a standard error of %.3f: %s.",
                Arrays.stream(changes).filter(change -> change < 0).count(),
                changes.length,
                mean,
                error,
                changes.length < 5 || Math.abs(mean) <= 3 * error ? "no clear effect" : finding);
    }

    private static ResultTable<Pair> measures(StudyResult result, ResultTable<Pair> table) {
        return table.text(
                        "seed",
                        "Seed",
                        pair -> Long.toString(
                                result.settings().seed() + pair.first().repeat()))
                .number(
                        "plain_capped_lmp_error",
                        "Plain: LMP error ($/MWh)",
                        Format.RATIO,
                        pair -> pair.plain().meanLmpError())
                .number(
                        "weighted_capped_lmp_error",
                        "Weighted: LMP error ($/MWh)",
                        Format.RATIO,
                        pair -> pair.weighted().meanLmpError())
                .number(
                        "plain_exact_share",
                        "Plain: exact",
                        Format.RATIO,
                        pair -> pair.plain().mean(Score::exactShare))
                .number(
                        "weighted_exact_share",
                        "Weighted: exact",
                        Format.RATIO,
                        pair -> pair.weighted().mean(Score::exactShare))
                .number(
                        "plain_ratio",
                        "Plain: ratio",
                        Format.RATIO,
                        pair -> pair.plain().test().ratio())
                .number(
                        "weighted_ratio",
                        "Weighted: ratio",
                        Format.RATIO,
                        pair -> pair.weighted().test().ratio());
    }

    private static <K> List<Pair> pairs(StudyResult result, Function<Part, K> group) {
        return plainParts(result.settings(), result.featured()).stream()
                .filter(part -> result.outcomes().keySet().containsAll(List.of(part, part.weighted())))
                .collect(Collectors.groupingBy(group, LinkedHashMap::new, Collectors.toList()))
                .values()
                .stream()
                .map(parts -> new Pair(
                        parts.get(0),
                        pool(result, parts.stream()),
                        pool(result, parts.stream().map(Part::weighted))))
                .toList();
    }

    private static Pool pool(StudyResult result, Stream<Part> parts) {
        return new Pool(parts.flatMap(part -> result.outcome(part).stream()).toList());
    }
}
