package org.clearline.api;

import org.clearline.internal.market.Market;
import org.clearline.internal.rules.Contingencies;
import org.clearline.internal.rules.Outages;

/**
 * What became of a market's contingencies. Only the first kind is enforced.
 *
 * @param splitting those that split an island
 * @param unit those that change more than branches, as the loss of a unit does
 * @param idle those that take out no branch that is in service
 */
public record OutageCounts(int enforced, int splitting, int unit, int idle) {
    static OutageCounts of(Market market) {
        return market.rules()
                .find(Contingencies.class)
                .map(rule -> rule.on(market))
                .map(all -> new OutageCounts(
                        all.with(Outages.Status.ENFORCED).size(),
                        all.with(Outages.Status.SPLITTING).size(),
                        all.with(Outages.Status.TAKES_UNIT).size(),
                        all.with(Outages.Status.IDLE).size()))
                .orElse(new OutageCounts(0, 0, 0, 0));
    }
}
