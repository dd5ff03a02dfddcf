package org.clearline.internal.commit;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.Collections;
import java.util.Comparator;
import java.util.Deque;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.TreeSet;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.clearline.internal.its.Infeasibility;
import org.clearline.internal.job.Engine;
import org.clearline.internal.market.Certificate;
import org.clearline.internal.market.Clearing;
import org.clearline.internal.market.InfeasibilityProof;
import org.clearline.internal.market.Limit;
import org.clearline.internal.market.ShadowPrices;
import org.clearline.internal.market.Solution;
import org.clearline.internal.support.Progress;
import org.clearline.internal.support.Values;
import org.jspecify.annotations.Nullable;

/**
 * Local search for one hour after another. Each clearing adds a {@link Cut}; the next commitment cleared is the
 * neighbour of the best so far that the cuts rate lowest, until they show that no neighbour is better. Cuts and winners
 * carry over, so an hour like the last few costs only a few clearings. Not thread-safe.
 */
final class LocalSearch {
    private static final int CUTS_KEPT = 64;
    private static final int WINNERS_KEPT = 32;
    private static final int REPAIR_STEPS = 20;

    /** Every so many hours a second walk starts from nothing, to find what no chain of small changes reaches. */
    private static final int RESTART_HOURS = 8;

    /** A saving of less than this share of the cost is not pursued. */
    private static final double WORTHWHILE = 1e-5;

    private final Fleet fleet;
    private final Pricer pricer;
    private final Progress progress;
    private final Deque<Cut> cuts = new ArrayDeque<>();
    private final Set<BitSet> winners = new LinkedHashSet<>();
    private final Set<Limit.Id> limitsMet = new TreeSet<>();
    private int hoursDone;

    /** Begins with some commitments that are worth trying. */
    LocalSearch(Fleet fleet, List<BitSet> seeds, Progress progress) {
        this.fleet = fleet;
        this.progress = progress;
        pricer = new Pricer(fleet);
        winners.addAll(seeds);
    }

    /** The best commitment found, if any is feasible. */
    Optional<Priced> best(Hour hour) {
        Walk walk = new Walk(hour);
        walk.tryWinners();
        if (walk.best == null) {
            walk.startAfresh();
            return walk.improve();
        }
        Optional<Priced> found = walk.improve();
        if (hoursDone++ % RESTART_HOURS != 0) {
            return found;
        }
        Walk fresh = new Walk(hour);
        fresh.startAfresh();
        return Stream.concat(found.stream(), fresh.improve().stream()).min(Comparator.comparingDouble(Priced::cost));
    }

    /** The best commitment found from a given one, if that is feasible. */
    Optional<Priced> bestFrom(Hour hour, BitSet start) {
        Walk walk = new Walk(hour);
        walk.clear(start);
        return walk.improve();
    }

    /** One commitment's dispatch, if it has one. */
    Optional<Priced> price(Hour hour, BitSet on) {
        Walk walk = new Walk(hour);
        walk.clear(on);
        return Optional.ofNullable(walk.best);
    }

    /** Whether the hour is certainly infeasible, even with every unit free to run from zero. */
    boolean isHopeless(Hour hour) {
        return pricer.relaxation().certified().clear(hour.scenario()).priced().isEmpty();
    }

    /** Why a hopeless hour is so. */
    String explain(Hour hour) {
        return Infeasibility.diagnose(pricer.relaxation().market(), hour.scenario())
                .explanation();
    }

    /** The limits that have bound in any clearing so far. */
    Set<Limit.Id> limitsMet() {
        return Collections.unmodifiableSet(limitsMet);
    }

    /** The search within one hour. */
    private final class Walk {
        private final Hour hour;
        private final double[] inputs;
        private final List<LinearBound> rows;
        private final Set<BitSet> tried = new HashSet<>();
        private @Nullable Priced best;
        private @Nullable LinearBound lead;

        Walk(Hour hour) {
            this.hour = hour;
            inputs = Cut.inputs(fleet, hour.scenario());
            rows = new ArrayList<>(hour.margin());
            cuts.forEach(cut -> rows.add(cut.at(inputs)));
        }

        void tryWinners() {
            Map<BitSet, Double> bounds = new HashMap<>();
            winners.forEach(on -> bounds.put(on, LinearBound.bound(rows, on)));
            for (BitSet on :
                    winners.stream().sorted(Comparator.comparing(bounds::get)).toList()) {
                if (bounds.getOrDefault(on, 0.0) < ceiling() && LinearBound.bound(rows, on) < ceiling()) {
                    clear(on);
                }
            }
        }

        /** Runs the units that the relaxation uses, adds the cheapest for the margin, and mends what is infeasible. */
        void startAfresh() {
            Solution relaxed = pricer.relaxation()
                    .certified()
                    .clear(hour.scenario())
                    .priced()
                    .orElse(null);
            if (relaxed == null) {
                return;
            }
            LinearBound guide = learn(Cut.of(fleet, relaxed, inputs), relaxed.shadowPrices());
            Values outputMw = relaxed.unitOutputMw();
            Values reserveMw = relaxed.reserveMw();
            BitSet start = new BitSet();
            IntStream.range(0, fleet.size())
                    .filter(i -> Math.abs(outputMw.get(fleet.unit(i).element()))
                                    + reserveMw.get(fleet.unit(i).element())
                            > Certificate.TOLERANCE)
                    .forEach(start::set);
            for (LinearBound margin : hour.margin()) {
                IntStream.range(0, fleet.size())
                        .filter(i -> margin.terms().get(i) < 0)
                        .boxed()
                        .sorted(Comparator.comparingDouble(
                                i -> guide.terms().get(i) / -margin.terms().get(i)))
                        .forEachOrdered(i -> start.set(i, start.get(i) || margin.at(start) > LinearBound.SLACK));
            }
            Optional<BitSet> next = Optional.of(start);
            for (int step = 0; step < REPAIR_STEPS && next.isPresent(); step++) {
                clear(next.get());
                next = best == null
                        ? Neighbourhood.lowest(next.get(), guide, rows, tried, Double.POSITIVE_INFINITY)
                        : Optional.empty();
            }
        }

        Optional<Priced> improve() {
            for (int step = 0; step < 40 + fleet.size() && best != null && lead != null; step++) {
                Optional<BitSet> next = Neighbourhood.lowest(best.on(), lead, rows, tried, ceiling());
                if (next.isEmpty()) {
                    break;
                }
                clear(next.get());
            }
            if (best != null) {
                winners.remove(best.on());
                winners.add(best.on());
                if (winners.size() > WINNERS_KEPT) {
                    winners.remove(winners.iterator().next());
                }
            }
            return Optional.ofNullable(best);
        }

        void clear(BitSet on) {
            progress.checkCancelled();
            tried.add(on);
            Engine engine = pricer.engine(on, hour);
            Clearing clearing = engine.certified().clear(hour.scenario());
            if (clearing instanceof Clearing.Infeasible infeasible) {
                InfeasibilityProof proof = infeasible.proof();
                learn(Cut.of(fleet, proof, engine.market(), hour.scenario(), on, inputs), proof.limitWeights());
                return;
            }
            Solution solution = clearing.priced().orElseThrow();
            LinearBound row = learn(Cut.of(fleet, solution, inputs), solution.shadowPrices());
            double cost = solution.cost();
            if (best == null || cost < best.cost()) {
                best = new Priced(on, solution, cost);
                lead = row;
            }
        }

        private LinearBound learn(Cut cut, ShadowPrices weights) {
            weights.binding().forEach(limit -> limitsMet.add(limit.id()));
            cuts.addFirst(cut);
            if (cuts.size() > CUTS_KEPT) {
                cuts.removeLast();
            }
            LinearBound row = cut.at(inputs);
            rows.add(hour.margin().size(), row);
            return row;
        }

        private double ceiling() {
            return best == null
                    ? Double.POSITIVE_INFINITY
                    : best.cost() - WORTHWHILE * Math.max(1, Math.abs(best.cost()));
        }
    }
}
