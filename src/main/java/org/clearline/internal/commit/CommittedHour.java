package org.clearline.internal.commit;

import java.util.BitSet;
import java.util.Optional;
import org.clearline.internal.market.Certificate;
import org.clearline.internal.market.Resource;
import org.clearline.internal.market.Solution;
import org.clearline.internal.rules.Losses;

/**
 * What became of one hour.
 *
 * @param number in the profile, from 1
 * @param loadMw the system's load, without shunts
 * @param renewableMw the wind and solar output available
 */
public record CommittedHour(int number, String time, double loadMw, double renewableMw, Outcome outcome) {
    /** A commitment, or the reason why there is none. */
    public sealed interface Outcome {
        /** The word that output files use. */
        String status();
    }

    /**
     * A commitment whose dispatch passed the certificate.
     *
     * @param cost in $/h
     * @param unitsOn indices of the running units
     * @param unitsFree indices of those strictly between their limits
     * @param marginShortfallMw the capacity lacking for the whole margin; 0 unless no feasible commitment holds it
     */
    public record Committed(
            double cost,
            BitSet unitsOn,
            BitSet unitsFree,
            int bindingBranches,
            double marginShortfallMw,
            double curtailedMw,
            double shedMw,
            double overloadMw,
            double reserveMw,
            double lossesMw)
            implements Outcome {
        @Override
        public String status() {
            return marginShortfallMw > 0 ? "short_of_reserve" : "committed";
        }

        static Committed of(Hour hour, Priced priced) {
            Solution solution = priced.solution();
            BitSet on = new BitSet();
            BitSet free = new BitSet();
            double curtailedMw = 0;
            for (int j = 0; j < solution.outputMw().size(); j++) {
                Resource resource = solution.market().resources().get(j);
                double mw = solution.outputMw().get(j);
                double headroomMw = resource.maxMw(hour.scenario()) - mw;
                if (resource.kind() == Resource.Kind.UNIT) {
                    on.set(resource.element());
                    free.set(
                            resource.element(),
                            Math.min(mw - resource.minMw(), headroomMw) > Certificate.tolerance(mw));
                } else if (resource.kind() == Resource.Kind.RENEWABLE) {
                    curtailedMw += headroomMw > Certificate.TOLERANCE ? headroomMw : 0;
                }
            }
            return new Committed(
                    priced.cost(),
                    on,
                    free,
                    solution.bindingBranches().size(),
                    hour.marginShortfallMw(priced.on()),
                    curtailedMw,
                    solution.shedMw().sum(),
                    solution.totalMw(Resource.Kind.OVERLOAD),
                    solution.totalMw(Resource.Kind.RESERVE),
                    Losses.modelledMw(solution));
        }
    }

    /**
     * No commitment.
     *
     * @param proved whether none exists; otherwise none was found within the limits of the search
     * @param explanation whole sentences, or empty for all but the first few such hours
     */
    public record Uncommitted(boolean proved, String explanation) implements Outcome {
        @Override
        public String status() {
            return proved ? "infeasible" : "undecided";
        }
    }

    public Optional<Committed> committed() {
        return outcome instanceof Committed it ? Optional.of(it) : Optional.empty();
    }
}
