package org.clearline.internal.its;

import java.util.Arrays;
import java.util.Optional;
import java.util.stream.IntStream;
import org.clearline.internal.market.Certificate;
import org.clearline.internal.market.Clearer;
import org.clearline.internal.market.Clearing;
import org.clearline.internal.market.Market;
import org.clearline.internal.market.Scenario;
import org.clearline.internal.market.UnsolvedException;
import org.jspecify.annotations.Nullable;

/**
 * The certified method: identify, solve, certify, repair. Its answer is optimal or proved infeasible, whatever the
 * identifier guesses, and does not depend on which scenarios came before. Thread-safe.
 */
public final class CertifiedClearer implements Clearer {
    /** Up to this many branches, watching them all costs less than finding out which matter. */
    private static final int FEW_BRANCHES = 400;

    private final Variables program;
    private final @Nullable Identifier identifier;
    private final Clearer fallback;
    private final Regions regions;
    private final Optional<Clearing> nominal;

    /** Starts every scenario from the nominal active set, which needs no training. */
    public CertifiedClearer(Market market, Clearer fallback) {
        this(market, null, fallback);
    }

    /**
     * Solves the nominal scenario, from which the others start.
     *
     * @param identifier or null for the nominal active set
     * @param fallback the last resort; it must be thread-safe if this clearer is shared
     */
    public CertifiedClearer(Market market, @Nullable Identifier identifier, Clearer fallback) {
        program = new Variables(market);
        this.identifier = identifier;
        this.fallback = fallback;
        Limits limits = new Limits(program, market.nominal());
        int branches = market.grid().branches().size();
        int[] always = IntStream.range(0, branches <= FEW_BRANCHES ? branches : 0)
                .filter(market.network()::canBind)
                .toArray();
        CertifiedSearch search = new CertifiedSearch(
                new Tableau(Guesses.meritOrder(program, limits).watching(Arrays.stream(always)), limits), limits);
        nominal = search.runFirst().or(() -> Relaxation.disprove(market, market.nominal()));
        regions = new Regions(search.last(nominal.flatMap(Clearing::priced).isPresent()), limits);
    }

    private CertifiedClearer(CertifiedClearer like, @Nullable Identifier identifier, Regions regions) {
        program = like.program;
        this.identifier = identifier;
        fallback = like.fallback;
        this.regions = regions;
        nominal = like.nominal;
    }

    /** The same method with another identifier, or none, without solving the nominal scenario again. */
    public CertifiedClearer withIdentifier(@Nullable Identifier other) {
        return new CertifiedClearer(this, other, regions);
    }

    public Market market() {
        return program.market;
    }

    @Override
    public Clearing clear(Scenario scenario) {
        Limits limits = new Limits(program, scenario);
        return fromGuess(limits)
                .or(() -> fromNominal(limits))
                .or(() -> Relaxation.disprove(market(), scenario))
                .or(() -> CertifiedSearch.cold(market(), scenario))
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

    /** Where several answers are optimal, the one reached from the nominal set counts, so the guess cannot choose. */
    private Optional<Clearing> fromGuess(Limits limits) {
        if (identifier == null) {
            return Optional.empty();
        }
        CertifiedSearch search = new CertifiedSearch(regions.of(identifier.identify(limits.scenario)), limits);
        return search.run()
                .flatMap(search::polish)
                .filter(clearing -> clearing.priced()
                        .map(solution -> Uniqueness.of(solution).both())
                        .orElse(true));
    }

    private Optional<Clearing> fromNominal(Limits limits) {
        if (nominal.orElse(null) instanceof Clearing.Infeasible known
                && Certificate.proves(program.market, limits.scenario, known.proof())) {
            return nominal;
        }
        return new CertifiedSearch(regions.nominal, limits).run();
    }

    private Clearing lastResort(Scenario scenario) {
        Clearing answer = fallback.clear(scenario);
        if (answer instanceof Clearing.Optimal optimal && Certificate.accepts(optimal.solution())) {
            return new Clearing.Optimal(optimal.solution(), 1, true);
        }
        if (answer instanceof Clearing.Infeasible none && Certificate.proves(program.market, scenario, none.proof())) {
            return new Clearing.Infeasible(none.proof(), true);
        }
        throw new UnsolvedException(program.market.grid().name() + ": no answer to scenario " + scenario.number()
                + " passed the certificate.");
    }
}
