package org.clearline.internal.study.compare;

import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import org.clearline.internal.market.ActiveSet;
import org.clearline.internal.market.Certificate;
import org.clearline.internal.market.Limit;
import org.clearline.internal.market.Solution;
import org.clearline.internal.support.Values;

/** Measures an answer against the reference, and finds the main cause of its error. */
final class Judge {
    private Judge() {}

    /**
     * Any optimal dispatch goes with any optimal prices. So the dispatch has no error if it passes the certificate with
     * the reference's prices, nor the prices if they pass with the reference's dispatch.
     */
    static Mismatch errors(Solution answer, Solution reference) {
        if (Certificate.accepts(answer)) {
            return Mismatch.NONE;
        }
        int bus = Certificate.accepts(paired(reference, answer)) ? -1 : furthest(answer.lmp(), reference.lmp());
        Values output = answer.unitOutputMw();
        Values rightOutput = reference.unitOutputMw();
        int unit = Certificate.accepts(paired(answer, reference)) ? -1 : furthest(output, rightOutput);
        return new Mismatch(
                bus < 0 ? 0 : Math.abs(answer.lmp().get(bus) - reference.lmp().get(bus)),
                bus,
                unit < 0 ? 0 : Math.abs(output.get(unit) - rightOutput.get(unit)),
                unit,
                Mismatch.Cause.NONE,
                -1);
    }

    /** The errors of the paper's answer, with their cause: wrong lines first, then units. */
    static Mismatch explained(
            Solution answer, Solution reference, List<Limit.Id> truth, List<Limit.Id> named, ActiveSet assumed) {
        Mismatch errors = errors(answer, reference);
        if (errors.equals(Mismatch.NONE)) {
            return errors;
        }

        Optional<Limit.Id> missed = dearest(truth, named, reference);
        if (missed.isPresent()) {
            return errors.because(Mismatch.Cause.MISSED_LINE, missed.get().element());
        }
        Optional<Limit.Id> invented = dearest(named, truth, answer);
        if (invented.isPresent()) {
            return errors.because(Mismatch.Cause.INVENTED_LINE, invented.get().element());
        }
        ActiveSet right = ActiveSet.of(reference);
        return IntStream.range(0, answer.outputMw().size())
                .filter(j -> right.position(j) != assumed.position(j))
                .boxed()
                .max(Comparator.comparingDouble(j ->
                        Math.abs(answer.outputMw().get(j) - reference.outputMw().get(j))))
                .map(j -> errors.because(
                        assumed.isFree(j) ? Mismatch.Cause.UNIT_PAST_LIMIT : Mismatch.Cause.UNIT_HELD, j))
                .orElse(errors.because(Mismatch.Cause.SINGULAR, -1));
    }

    /** Of the lines that are not among the others, the one with the largest multiplier. */
    private static Optional<Limit.Id> dearest(List<Limit.Id> lines, List<Limit.Id> others, Solution solution) {
        return lines.stream()
                .filter(line -> !others.contains(line))
                .max(Comparator.comparingDouble(
                        line -> Math.abs(solution.shadowPrices().onSide(line))));
    }

    private static Solution paired(Solution dispatch, Solution prices) {
        return dispatch.withPrices(prices.lmp(), prices.shadowPrices());
    }

    /** Where two rows differ most, passing over NaN; -1 if nowhere. */
    private static int furthest(Values one, Values other) {
        int where = -1;
        double most = 0;
        for (int i = 0; i < one.size(); i++) {
            double difference = Math.abs(one.get(i) - other.get(i));
            if (difference > most) {
                most = difference;
                where = i;
            }
        }
        return where;
    }
}
