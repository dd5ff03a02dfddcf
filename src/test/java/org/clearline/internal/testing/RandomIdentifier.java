package org.clearline.internal.testing;

import java.util.List;
import java.util.SplittableRandom;
import org.clearline.internal.its.Identifier;
import org.clearline.internal.market.ActiveSet;
import org.clearline.internal.market.Limit;
import org.clearline.internal.market.Market;
import org.clearline.internal.market.Scenario;

/** Guesses at random, the same way each time for a scenario. */
public record RandomIdentifier(Market market) implements Identifier {
    @Override
    public ActiveSet identify(Scenario scenario) {
        SplittableRandom random = new SplittableRandom(scenario.number());
        double share = random.nextDouble() * 2 / 3;
        List<Limit.Id> sides = market.limits().listed().stream()
                .filter(limit -> random.nextDouble() < share)
                .map(limit -> limit.id().onSide(random.nextBoolean() ? 1 : -1))
                .toList();
        return new ActiveSet(
                sides,
                market.resources().stream()
                        .mapToInt(resource ->
                                random.nextInt(2 * resource.segments().size() + 1))
                        .toArray());
    }
}
