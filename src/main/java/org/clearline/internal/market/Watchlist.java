package org.clearline.internal.market;

import java.util.Collection;
import java.util.Comparator;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.function.BooleanSupplier;
import java.util.function.Function;
import java.util.function.IntFunction;

/**
 * The limits that a solver is given, and the one loop that adds to them: solve, watch what the answer breaks, and solve
 * again. Most limits never bind, so most are never watched. Not thread-safe.
 */
public final class Watchlist {
    /** Below the certificate's tolerance, so that what is left unwatched passes it. */
    private static final double TOLERANCE_MW = Certificate.TOLERANCE / 2;

    private static final int LEAST_GROWTH = 50;

    private final Limits all;
    private final Set<Limit> watched;
    private int lastBroken;

    /** Begins with some limits that are worth watching from the start. */
    public Watchlist(Market market, Collection<Limit> first) {
        all = market.limits();
        watched = new LinkedHashSet<>(first);
    }

    /** In the order in which they were added. */
    public List<Limit> limits() {
        return List.copyOf(watched);
    }

    /** How many limits the last answer broke. */
    public int lastBroken() {
        return lastBroken;
    }

    /** Watches just these. A solver may do so only so often, or the loop might not end. */
    public void restart(Collection<Limit> limits) {
        watched.clear();
        watched.addAll(limits);
    }

    /** Watches these too, and says whether any was new. */
    public boolean add(Collection<Limit> limits) {
        return watched.addAll(limits);
    }

    /**
     * Solves until an answer breaks no limit that is not watched.
     *
     * @param solver answers under the limits given, or gives up
     * @param point where an answer puts the market; empty for one that ends the search, such as a proof
     */
    public <A> Optional<A> solve(
            Function<List<Limit>, Optional<A>> solver, Function<A, Optional<OperatingPoint>> point) {
        var last = new Object() {
            Optional<A> answer = Optional.empty();
            Optional<OperatingPoint> at = Optional.empty();
        };
        solveTogether(
                List.of(this),
                () -> {
                    last.answer = solver.apply(limits());
                    last.at = last.answer.flatMap(point);
                    return last.at.isPresent();
                },
                unused -> last.at.orElseThrow());
        return last.answer;
    }

    /**
     * The same loop for markets that are solved as one, such as the hours of a schedule.
     *
     * @param solver solves under every list's limits, and says whether it has an answer
     * @param point by list, where the last answer puts its market
     */
    public static boolean solveTogether(
            List<Watchlist> lists, BooleanSupplier solver, IntFunction<OperatingPoint> point) {
        boolean grown = true;
        while (grown) {
            if (!solver.getAsBoolean()) {
                return false;
            }
            grown = false;
            for (int i = 0; i < lists.size(); i++) {
                grown |= lists.get(i).addBroken(point.apply(i));
            }
        }
        return true;
    }

    /** The worst first, and at most as many as are watched already: most go away with the worst ones. */
    private boolean addBroken(OperatingPoint point) {
        record Broken(Limit limit, double excessMw) {}
        List<Limit> found = all.broken(point, TOLERANCE_MW);
        lastBroken = found.size();
        return add(found.stream()
                .filter(limit -> !watched.contains(limit))
                .map(limit -> new Broken(limit, limit.excessMw(point)))
                .filter(broken -> !Double.isNaN(broken.excessMw()))
                .sorted(Comparator.comparingDouble(broken -> -broken.excessMw()))
                .limit(Math.max(LEAST_GROWTH, watched.size()))
                .map(Broken::limit)
                .toList());
    }
}
