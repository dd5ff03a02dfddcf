package org.clearline.internal.study.compare;

import java.util.List;
import org.clearline.internal.market.Limit;

/**
 * The three methods on one test scenario. The paper's method answers an infeasible scenario as if nothing were wrong;
 * that answer is kept, and enters no score.
 *
 * @param trueLines the limits that bind in the reference; empty if the scenario is infeasible
 * @param predictedLines the limits that the paper's network named
 */
public record ScenarioComparison(
        long number,
        Answer opf,
        Answer paper,
        Answer certified,
        List<Limit.Id> trueLines,
        List<Limit.Id> predictedLines,
        Mismatch paperMismatch,
        Mismatch certifiedMismatch) {
    public ScenarioComparison {
        trueLines = List.copyOf(trueLines);
        predictedLines = List.copyOf(predictedLines);
    }

    /** The answer that the others are measured against: OPF's, or the certified one where OPF was not run. */
    public Answer reference() {
        return opf.status() == Answer.Status.NOT_RUN ? certified : opf;
    }

    public boolean isFeasible() {
        return reference().isPriced();
    }

    public Answer answer(ComparedMethod method) {
        return switch (method) {
            case OPF -> opf;
            case PAPER -> paper;
            case CERTIFIED -> certified;
        };
    }

    /** The method's mismatch; none for OPF and in an infeasible scenario. */
    public Mismatch mismatch(ComparedMethod method) {
        return switch (method) {
            case OPF -> Mismatch.NONE;
            case PAPER -> paperMismatch;
            case CERTIFIED -> certifiedMismatch;
        };
    }

    /** The binding limits that the network did not name. */
    public List<Limit.Id> missedLines() {
        return trueLines.stream().filter(line -> !predictedLines.contains(line)).toList();
    }

    /** The limits that the network named and that do not bind; none if the scenario is infeasible. */
    public List<Limit.Id> inventedLines() {
        return predictedLines.stream()
                .filter(line -> isFeasible() && !trueLines.contains(line))
                .toList();
    }
}
