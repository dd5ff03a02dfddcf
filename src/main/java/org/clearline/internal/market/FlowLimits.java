package org.clearline.internal.market;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.clearline.internal.support.Terms;

/** Writes limits on flows in one market. A loop tie's flow is the output of a resource, so its term moves there. */
public final class FlowLimits {
    private final Map<Integer, Integer> resourceOfLoopTie = new HashMap<>();

    FlowLimits(List<Resource> resources) {
        for (int j = 0; j < resources.size(); j++) {
            if (resources.get(j).kind() == Resource.Kind.LOOP_TIE) {
                resourceOfLoopTie.put(resources.get(j).element(), j);
            }
        }
    }

    /** A limit on a weighted sum of flows, by branch. */
    public Limit limit(Limit.Id id, Limit.Subject subject, Terms flows, double minMw, double maxMw) {
        return limit(id, subject, flows, Terms.NONE, minMw, maxMw);
    }

    /** A limit on a weighted sum of flows, by branch, and outputs, by resource. */
    public Limit limit(Limit.Id id, Limit.Subject subject, Terms flows, Terms outputs, double minMw, double maxMw) {
        if (resourceOfLoopTie.isEmpty()) {
            return new Limit(id, subject, flows, outputs, minMw, maxMw);
        }
        Map<Integer, Double> byBranch = new HashMap<>();
        Map<Integer, Double> byResource = new HashMap<>();
        outputs.forEach(byResource::put);
        flows.forEach((branch, weight) -> (resourceOfLoopTie.containsKey(branch) ? byResource : byBranch)
                .merge(resourceOfLoopTie.getOrDefault(branch, branch), weight, Double::sum));
        return new Limit(id, subject, Terms.of(byBranch), Terms.of(byResource), minMw, maxMw);
    }
}
