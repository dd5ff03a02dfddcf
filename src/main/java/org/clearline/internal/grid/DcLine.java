package org.clearline.internal.grid;

import java.io.Serializable;

/**
 * A controllable transfer between two bus indices: {@code received = sent - fixedLossMw - lossShare * sent}.
 *
 * @param offer the cost of the power sent
 */
public record DcLine(
        int from,
        int to,
        double minMw,
        double maxMw,
        double fixedLossMw,
        double lossShare,
        boolean inService,
        Offer offer)
        implements Serializable {}
