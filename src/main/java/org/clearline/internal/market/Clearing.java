package org.clearline.internal.market;

import java.util.Optional;

/** What a method says of one scenario. */
public sealed interface Clearing {
    /** The word that output files use: {@code optimal}, {@code unchecked} or {@code infeasible}. */
    String status();

    /** The dispatch and prices, unless the scenario is infeasible. */
    Optional<Solution> priced();

    /**
     * A solution that passed the certificate.
     *
     * @param repairSteps changes made to the first guess; 0 if it was right, and for the reference solver
     * @param fallback whether the repair gave up and the reference solver answered
     */
    record Optimal(Solution solution, int repairSteps, boolean fallback) implements Clearing {
        @Override
        public String status() {
            return "optimal";
        }

        @Override
        public Optional<Solution> priced() {
            return Optional.of(solution);
        }
    }

    /** The paper method's answer, which may be wrong. */
    record Unchecked(Solution solution) implements Clearing {
        @Override
        public String status() {
            return "unchecked";
        }

        @Override
        public Optional<Solution> priced() {
            return Optional.of(solution);
        }
    }

    /** No dispatch exists, by a proof that passed the certificate. */
    record Infeasible(InfeasibilityProof proof, boolean fallback) implements Clearing {
        @Override
        public String status() {
            return "infeasible";
        }

        @Override
        public Optional<Solution> priced() {
            return Optional.empty();
        }
    }
}
