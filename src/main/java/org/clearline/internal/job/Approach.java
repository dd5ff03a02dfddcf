package org.clearline.internal.job;

import java.io.Serializable;

/**
 * How a job's scenarios are cleared.
 *
 * @param trainSize any network is trained on scenarios 1 to this
 * @param plannedScenarios how many scenarios training would have to repay itself over, for {@code auto} to judge by
 */
public record Approach(Method method, IdentifierChoice identifier, int trainSize, long plannedScenarios)
        implements Serializable {
    /** The certified method from the nominal active set. */
    public static final Approach CERTIFIED = new Approach(Method.CERTIFIED, IdentifierChoice.NOMINAL, 0, 0);

    public static final Approach OPF = new Approach(Method.OPF, IdentifierChoice.NOMINAL, 0, 0);
}
