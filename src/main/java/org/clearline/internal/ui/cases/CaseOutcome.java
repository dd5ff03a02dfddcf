package org.clearline.internal.ui.cases;

import org.clearline.internal.io.store.SavedSchedule;
import org.clearline.internal.support.InputException;
import org.clearline.internal.ui.model.Inputs;
import org.clearline.internal.ui.model.ScheduleWork;
import org.clearline.internal.ui.results.ClearedScenario;

/**
 * A market at its nominal load.
 *
 * @param cleared with no solution where it is infeasible or cannot be formed
 * @param problem why it cannot be formed; otherwise empty
 */
public record CaseOutcome(ClearedScenario cleared, String problem) {
    /** Clears it, so call this in the background. */
    public static CaseOutcome of(Inputs inputs, SavedSchedule schedule) {
        try {
            return new CaseOutcome(ClearedScenario.nominal(inputs.market(), schedule), "");
        } catch (InputException e) {
            return new CaseOutcome(ClearedScenario.uncleared(inputs), String.valueOf(e.getMessage()));
        }
    }

    /** What keeps its prices from being taken as they stand, in a few words; empty if nothing does. */
    public String warning() {
        if (cleared.solution().isPresent()) {
            return cleared.readings().relief();
        }
        return cleared.diagnosis().isPresent() ? "infeasible" : "no market";
    }

    /** What kind of answer it is. */
    public String status() {
        if (cleared.solution().isEmpty()) {
            return cleared.diagnosis()
                    .map(why -> "Infeasible. " + why.explanation())
                    .orElse("No market. " + problem);
        }
        return (warning().isEmpty() ? "Certified optimal" : "Optimal, " + warning())
                + (cleared.gap().isPresent()
                                || ScheduleWork.timeOf(cleared.configuration()).isPresent()
                        ? ". " + cleared.title()
                        : "")
                + (cleared.caution().isEmpty() ? "" : ". " + cleared.caution());
    }
}
