package org.clearline.internal.its;

import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.clearline.internal.market.ActiveSet;
import org.clearline.internal.market.Certificate;
import org.clearline.internal.market.Clearer;
import org.clearline.internal.market.Clearing;
import org.clearline.internal.market.Limit;
import org.clearline.internal.market.Market;
import org.clearline.internal.market.Scenario;
import org.clearline.internal.market.UnsolvedException;
import org.jspecify.annotations.Nullable;

/**
 * The certified method: identify, solve, certify, repair. Its answer is optimal or proved infeasible, whatever the
 * identifier guesses, and does not depend on which scenarios came before. Thread-safe.
 */
public final class CertifiedClearer implements Clearer {
    /** Up to this many branches, watching all the hard limits costs less than finding out which matter. */
    private static final int FEW_BRANCHES = 400;

    private final Market market;
    private final @Nullable Identifier identifier;
    private final Clearer fallback;
    private final Regions regions;
    private final Optional<Clearing> nominal;

    private CertifiedClearer(Market market, CertifiedSearch search, Clearer fallback) {
        this.market = market;
        this.fallback = fallback;
        identifier = null;
        Optional<Clearing> found = search.runFirst();
        regions = new Regions(search.last(found.flatMap(Clearing::priced).isPresent()));
        nominal = found.or(() -> Relaxation.disprove(market, market.nominal()));
    }

    private CertifiedClearer(CertifiedClearer like, @Nullable Identifier identifier, Regions regions) {
        market = like.market;
        this.identifier = identifier;
        fallback = like.fallback;
        this.regions = regions;
        nominal = like.nominal;
    }

    /**
     * Solves the nominal scenario, from whose active set the others start.
     *
     * @param fallback the last resort; it must be thread-safe if this clearer is shared
     */
    public static CertifiedClearer of(Market market, Clearer fallback) {
        return new CertifiedClearer(
                market, CertifiedSearch.cold(new Variables(market), market.nominal(), always(market)), fallback);
    }

    /** As {@link #of}, from the nominal active set of a like market with the same resources. */
    public static CertifiedClearer from(ActiveSet guess, Market market, Clearer fallback) {
        List<Limit> watched = Stream.concat(
                        always(market).stream(),
                        guess.binding().stream().flatMap(id -> market.limits().find(id).stream()))
                .distinct()
                .toList();
        WorkingSet set = Guesses.of(guess, new Equations(new Variables(market), watched));
        return new CertifiedClearer(
                market, new CertifiedSearch(Tableau.of(set, market.nominal()), market.nominal()), fallback);
    }

    /** The same method with another identifier, or none, without solving the nominal scenario again. */
    public CertifiedClearer withIdentifier(@Nullable Identifier other) {
        return new CertifiedClearer(this, other, regions);
    }

    public Market market() {
        return market;
    }

    /** How many values each step of a repair from the nominal set moves. */
    public int entries() {
        return regions.nominal.set.size();
    }

    @Override
    public Clearing clear(Scenario scenario) {
        return fromGuess(scenario)
                .or(() -> fromNominal(scenario))
                .or(() -> Relaxation.disprove(market, scenario))
                .or(() -> CertifiedSearch.cold(market, scenario))
                .orElseGet(() -> lastResort(scenario));
    }

    CertifiedClearer startingFrom(Regions other) {
        return new CertifiedClearer(this, identifier, other);
    }

    @Nullable
    Identifier identifier() {
        return identifier;
    }

    Regions regions() {
        return regions;
    }

    /** Whether repairs start from an optimum, as they do unless the nominal scenario has none. */
    boolean startsFromOptimum() {
        return nominal.flatMap(Clearing::priced).isPresent();
    }

    /** The start that a scenario would give if it were the nominal one. */
    Regions regionsOf(Scenario scenario) {
        CertifiedSearch search = CertifiedSearch.cold(regions.nominal.set.equations.all, scenario, always(market));
        return new Regions(search.last(search.run().flatMap(Clearing::priced).isPresent()));
    }

    private static List<Limit> always(Market market) {
        return market.grid().branches().size() > FEW_BRANCHES
                ? List.of()
                : market.limits().listed().stream()
                        .filter(limit -> limit.overload() < 0)
                        .toList();
    }

    /** Where several answers are optimal, the one reached from the nominal set counts, so the guess cannot choose. */
    private Optional<Clearing> fromGuess(Scenario scenario) {
        if (identifier == null) {
            return Optional.empty();
        }
        CertifiedSearch search = new CertifiedSearch(regions.of(identifier.identify(scenario)), scenario);
        return search.run()
                .flatMap(search::polish)
                .filter(clearing -> clearing.priced()
                        .map(solution -> Uniqueness.of(regions.nominal.set.equations.all, solution)
                                .both())
                        .orElse(true));
    }

    private Optional<Clearing> fromNominal(Scenario scenario) {
        if (nominal.orElse(null) instanceof Clearing.Infeasible known
                && Certificate.proves(market, scenario, known.proof())) {
            return nominal;
        }
        return new CertifiedSearch(regions.nominal, scenario).run();
    }

    private Clearing lastResort(Scenario scenario) {
        Clearing answer = fallback.clear(scenario);
        if (answer instanceof Clearing.Optimal optimal && Certificate.accepts(optimal.solution())) {
            return new Clearing.Optimal(optimal.solution(), 1, true);
        }
        if (answer instanceof Clearing.Infeasible none && Certificate.proves(market, scenario, none.proof())) {
            return new Clearing.Infeasible(none.proof(), true);
        }
        throw new UnsolvedException(
                market.grid().name() + ": no answer to scenario " + scenario.number() + " passed the certificate.");
    }
}
