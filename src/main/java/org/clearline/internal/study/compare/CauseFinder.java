package org.clearline.internal.study.compare;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.clearline.internal.grid.Offer;
import org.clearline.internal.learn.PaperSystem;
import org.clearline.internal.market.ActiveSet;
import org.clearline.internal.market.Breach;
import org.clearline.internal.market.Certificate;
import org.clearline.internal.market.Limit;
import org.clearline.internal.market.Resource;
import org.clearline.internal.market.Solution;

/**
 * Finds why the paper's answer to one scenario is wrong, by experiment: it corrects one assumption, solves the paper's
 * system again, and names the first whose correction reduces the error. Where offers are straight, a correction can
 * only work with partners, such as freeing the units that take over from one that has reached its limit.
 *
 * @param named the limits that the network named
 * @param optimum the one nearest to the answer
 */
record CauseFinder(Judge judge, PaperSystem system, List<Limit.Id> named, Solution answer, Solution optimum) {
    /** Each trial factorises the system, so only the likeliest corrections are tried. */
    private static final int SUSPECTS_OF_A_KIND = 2;

    private static final int SINGLE_PARTNERS = 3;

    /** Names or drops a limit, or else moves a resource to a {@link ActiveSet#position position}. */
    private record Correction(Mismatch.Cause cause, Optional<Limit.Id> limit, int resource, int position) {}

    /** The errors with their cause, given the limits that truly bind. */
    Mismatch explain(Mismatch errors, List<Limit.Id> truth) {
        List<Correction> limits = Stream.concat(
                        limitsAmiss(Mismatch.Cause.MISSED_LINE, truth, named, optimum),
                        limitsAmiss(Mismatch.Cause.INVENTED_LINE, named, truth, answer))
                .toList();
        List<Correction> moves = moves();
        List<Correction> suspects = Stream.of(limits.stream(), overrun(), wronglyHeld(moves))
                .flatMap(kind -> kind.limit(SUSPECTS_OF_A_KIND))
                .toList();
        List<List<Correction>> partners = Stream.of(
                        Stream.of(List.<Correction>of()),
                        moves.stream().limit(SINGLE_PARTNERS).map(List::of),
                        Stream.of(
                                moves,
                                Stream.concat(limits.stream(), moves.stream()).toList()))
                .flatMap(some -> some)
                .distinct()
                .toList();
        return partners.stream()
                .map(others -> suspects.stream()
                        .filter(suspect -> reduces(errors, suspect, others))
                        .findFirst())
                .flatMap(Optional::stream)
                .findFirst()
                .map(found -> errors.because(found.cause(), found.limit().map(this::ownId), found.resource()))
                .orElseGet(() -> errors.because(
                        limits.isEmpty() && moves.isEmpty() ? Mismatch.Cause.SINGULAR : Mismatch.Cause.SEVERAL,
                        Optional.empty(),
                        -1));
    }

    /** The limits that are not among the others, the dearest first. */
    private static Stream<Correction> limitsAmiss(
            Mismatch.Cause cause, List<Limit.Id> limits, List<Limit.Id> others, Solution priced) {
        return limits.stream()
                .filter(limit -> !others.contains(limit))
                .sorted(Comparator.comparingDouble(
                        limit -> -Math.abs(priced.shadowPrices().onSide(limit))))
                .map(limit -> new Correction(cause, Optional.of(limit), -1, -1));
    }

    /** The resources that the optimum has at another position than the system assumes, the furthest off first. */
    private List<Correction> moves() {
        ActiveSet right = ActiveSet.of(optimum);
        return resources()
                .filter(j -> right.position(j) != system.assumed().position(j))
                .sorted(Comparator.comparingDouble(j ->
                        -Math.abs(answer.outputMw().get(j) - optimum.outputMw().get(j))))
                .map(j -> new Correction(Mismatch.Cause.UNIT_HELD, Optional.empty(), j, right.position(j)))
                .toList();
    }

    /** The held resources that would rather move at the answer's own prices. */
    private Stream<Correction> wronglyHeld(List<Correction> moves) {
        List<Integer> discontent = Certificate.breaches(answer).stream()
                .filter(breach -> breach.kind() == Breach.Kind.OFFER || breach.kind() == Breach.Kind.RANGE)
                .map(Breach::index)
                .toList();
        return moves.stream()
                .filter(move -> !system.assumed().isFree(move.resource()) && discontent.contains(move.resource()));
    }

    /** The free resources that run past their stretch of offer, the furthest first. */
    private Stream<Correction> overrun() {
        ActiveSet right = ActiveSet.of(optimum);
        return resources()
                .filter(j -> system.assumed().isFree(j) && Math.abs(overrunMw(j)) > Certificate.TOLERANCE)
                .sorted(Comparator.comparingDouble(j -> -Math.abs(overrunMw(j))))
                .map(j -> {
                    int assumed = system.assumed().position(j);
                    int end = assumed + (overrunMw(j) > 0 ? 1 : -1);
                    int position = right.position(j) == assumed ? end : right.position(j);
                    return new Correction(Mismatch.Cause.UNIT_PAST_LIMIT, Optional.empty(), j, position);
                });
    }

    /** Positive above the stretch and negative below it. */
    private double overrunMw(int j) {
        Resource resource = answer.market().resources().get(j);
        Offer.Segment stretch = resource.segments().get(system.assumed().position(j) / 2);
        double top = resource.capInput() < 0 ? stretch.toMw() : resource.maxMw(answer.scenario());
        double mw = answer.outputMw().get(j);
        return mw - Math.max(stretch.fromMw(), Math.min(top, mw));
    }

    /** The id of the limit to which a side belongs. */
    private Limit.Id ownId(Limit.Id side) {
        return answer.market().limits().find(side).map(Limit::id).orElse(side.onSide(0));
    }

    private Stream<Integer> resources() {
        return IntStream.range(0, answer.outputMw().size()).boxed();
    }

    /** With partners, the suspect must also add something to what they do alone. */
    private boolean reduces(Mismatch errors, Correction suspect, List<Correction> partners) {
        List<Correction> others = partners.stream()
                .filter(other ->
                        other.resource() != suspect.resource() || !other.limit().equals(suspect.limit()))
                .toList();
        Mismatch after =
                errorsAfter(Stream.concat(others.stream(), Stream.of(suspect)).toList());
        return after.isBelow(errors)
                && (others.isEmpty() || after.total() < errorsAfter(others).total() - Mismatch.EXACT / 2);
    }

    private Mismatch errorsAfter(List<Correction> corrections) {
        PaperSystem corrected = system;
        List<Limit.Id> limits = new ArrayList<>(named);
        for (Correction correction : corrections) {
            if (correction.limit().isEmpty()) {
                corrected = corrected.assuming(correction.resource(), correction.position());
            } else if (!limits.remove(correction.limit().get())) {
                limits.add(correction.limit().get());
            }
        }
        return judge.errors(corrected.solve(limits.stream().sorted().toList(), answer.scenario()));
    }
}
