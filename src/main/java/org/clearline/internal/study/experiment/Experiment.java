package org.clearline.internal.study.experiment;

import java.nio.charset.StandardCharsets;
import java.security.MessageDigest;
import java.security.NoSuchAlgorithmException;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.HexFormat;
import java.util.List;
import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;
import java.util.function.Consumer;
import java.util.stream.Stream;
import org.clearline.internal.commit.RankedConfiguration;
import org.clearline.internal.grid.Grid;
import org.clearline.internal.grid.Network;
import org.clearline.internal.job.Fingerprint;
import org.clearline.internal.learn.Abandonable;
import org.clearline.internal.learn.Recipe;
import org.clearline.internal.market.Configuration;
import org.clearline.internal.market.Market;
import org.clearline.internal.market.Rules;
import org.clearline.internal.support.InputException;
import org.clearline.internal.support.Progress;
import org.clearline.internal.support.Workers;

/**
 * The paper's experiment. Every configuration is first compared at each volatility; the easy, middling and hard ones
 * then get the smaller training sizes and the weighted loss. Each part is saved as it finishes and never run twice.
 */
public final class Experiment {
    /** Raised whenever a change to the code changes an outcome, so that parts saved before it are not reused. */
    public static final int REVISION = 2;

    private final Grid grid;
    private final Rules rules;
    private final List<RankedConfiguration> configurations;
    private final StudySettings settings;

    /**
     * Plans a study of the first of these configurations.
     *
     * @throws InputException if there is none
     */
    public Experiment(Grid grid, Rules rules, List<RankedConfiguration> ranked, StudySettings settings) {
        if (ranked.isEmpty()) {
            throw new InputException(grid.name() + ": no hour of the profile has a feasible commitment, so there is"
                    + " nothing to study. Scale the profile to a lower peak, or set a value of lost load.");
        }
        this.grid = grid;
        this.rules = rules;
        this.configurations = ranked.stream().limit(settings.configurations()).toList();
        this.settings = settings;
    }

    /** A digest of everything that decides the outcomes. Only a study with the same one may reuse this one's parts. */
    public String fingerprint() {
        List<String> studied = configurations.stream()
                .map(ranked -> Fingerprint.text(ranked.configuration()))
                .toList();
        String all = List.of(
                        REVISION,
                        Recipe.PAPER,
                        Fingerprint.text(grid),
                        Fingerprint.text(grid, rules),
                        ranks(),
                        studied,
                        settings.text())
                .toString();
        try {
            byte[] digest = MessageDigest.getInstance("SHA-256").digest(all.getBytes(StandardCharsets.UTF_8));
            return HexFormat.of().formatHex(digest, 0, 12);
        } catch (NoSuchAlgorithmException e) {
            throw new IllegalStateException("Every JDK has SHA-256", e);
        }
    }

    /** What the store already holds, without running anything. */
    public StudyResult saved(PartStore store) {
        Map<Part, Finding> outcomes = new HashMap<>();
        if (!load(survey(), store, outcomes)) {
            return result(List.of(), outcomes, false);
        }
        List<Integer> featured = result(List.of(), outcomes, false).byDifficulty();
        boolean complete = load(details(featured), store, outcomes);
        return result(featured, outcomes, complete);
    }

    /**
     * Runs the parts that the store lacks. The result is the same for any number of threads and interruptions.
     *
     * @param listener hears the result so far after each network, on a worker thread, one call at a time
     */
    public StudyResult run(PartStore store, int threads, Progress progress, Consumer<StudyResult> listener) {
        return Abandonable.call(progress, () -> new Run(store, threads, progress, listener).all());
    }

    /** The parts that every configuration gets, in groups that share a test set. */
    private List<List<Part>> survey() {
        List<List<Part>> groups = new ArrayList<>();
        for (int rank : ranks()) {
            for (double sigma : settings.sigmas()) {
                groups.add(List.of(
                        Part.untrained(rank, sigma, Part.Variant.OPF),
                        Part.untrained(rank, sigma, Part.Variant.CERTIFIED),
                        Part.untrained(rank, sigma, Part.Variant.TRUE_LINES),
                        Part.paper(rank, sigma, settings.largestTrainSize())));
            }
        }
        return groups;
    }

    /** The further parts of the featured configurations, each in a group of its own. */
    private List<List<Part>> details(List<Integer> featured) {
        int largest = settings.largestTrainSize();
        Stream<Part> smaller = featured.stream()
                .flatMap(rank -> settings.sigmas().stream()
                        .flatMap(sigma -> settings.trainSizes().stream()
                                .filter(size -> size < largest)
                                .map(size -> Part.paper(rank, sigma, size))));
        Stream<Part> losses = LossTrial.plainParts(settings, featured).stream()
                .flatMap(plain ->
                        plain.repeat() == 0 ? Stream.of(plain.weighted()) : Stream.of(plain, plain.weighted()));
        return Stream.concat(smaller, losses).map(List::of).toList();
    }

    /** Adds the saved outcomes of these parts, and says whether all were there. */
    private static boolean load(List<List<Part>> groups, PartStore store, Map<Part, Finding> outcomes) {
        List<Part> parts = groups.stream().flatMap(List::stream).toList();
        parts.forEach(part -> store.load(part).ifPresent(outcome -> outcomes.put(part, outcome)));
        return outcomes.keySet().containsAll(parts);
    }

    private StudyResult result(List<Integer> featured, Map<Part, Finding> outcomes, boolean complete) {
        return new StudyResult(grid, settings, ranks(), featured, outcomes, complete);
    }

    private List<Integer> ranks() {
        return configurations.stream().map(RankedConfiguration::rank).toList();
    }

    /** One run, from what is saved to the end. */
    private final class Run {
        private final PartStore store;
        private final int threads;
        private final Progress progress;
        private final Consumer<StudyResult> listener;
        private final Network network = new Network(grid);
        private final Map<Part, Finding> outcomes = new ConcurrentHashMap<>();
        private final Map<Part, Cell> cells = new ConcurrentHashMap<>();
        private final int networks =
                survey().size() + details(ranks().stream().limit(3).toList()).size();

        Run(PartStore store, int threads, Progress progress, Consumer<StudyResult> listener) {
            this.store = store;
            this.threads = threads;
            this.progress = progress;
            this.listener = listener;
        }

        StudyResult all() {
            finish(survey(), List.of());
            List<Integer> featured = result(List.of(), outcomes, false).byDifficulty();
            finish(details(featured), featured);
            return result(featured, outcomes, true);
        }

        private void finish(List<List<Part>> groups, List<Integer> featured) {
            if (load(groups, store, outcomes)) {
                return;
            }
            announce(featured);
            Workers.forEach(groups.size(), threads, group -> {
                List<Part> missing = groups.get(group).stream()
                        .filter(part -> !outcomes.containsKey(part))
                        .toList();
                for (Part part : missing) {
                    cell(part).run(part, new Quiet(progress)).ifPresent(outcome -> {
                        store.save(part, outcome);
                        outcomes.put(part, outcome);
                    });
                }
                if (!missing.isEmpty()) {
                    announce(featured);
                }
            });
        }

        private synchronized void announce(List<Integer> featured) {
            progress.checkCancelled();
            long trained = outcomes.keySet().stream()
                    .filter(part -> part.trainSize() > 0)
                    .count();
            progress.report(trained + " of " + networks + " networks trained and tested", (double) trained / networks);
            listener.accept(result(featured, outcomes, false));
        }

        private Cell cell(Part part) {
            return cells.computeIfAbsent(Part.untrained(part.configuration(), part.sigma(), Part.Variant.OPF), key -> {
                Configuration configuration = configurations
                        .get(ranks().indexOf(part.configuration()))
                        .configuration();
                return new Cell(Market.on(network, grid, configuration, rules), settings.at(part.sigma()));
            });
        }
    }

    /** Passes on a cancel, and keeps the stages of single parts from the user. */
    private record Quiet(Progress whole) implements Progress {
        @Override
        public void report(String stage, double fraction) {}

        @Override
        public boolean cancelled() {
            return whole.cancelled();
        }
    }
}
