package org.clearline.internal.market;

import java.util.List;
import org.clearline.internal.support.Values;

/**
 * Why a scenario is infeasible.
 *
 * @param explanation whole sentences for the user
 * @param shortfallMw by bus in one least relaxation: load that cannot be served, or, where negative, output that
 *     cannot be taken
 * @param branches the branches whose limits cause it
 */
public record Diagnosis(String explanation, Values shortfallMw, List<Integer> branches) {}
