package org.clearline.internal.testing;

import java.util.SplittableRandom;
import org.clearline.internal.its.Identifier;
import org.clearline.internal.market.ActiveSet;
import org.clearline.internal.market.Market;
import org.clearline.internal.market.Scenario;

/** Guesses at random, the same way each time for a scenario. */
public record RandomIdentifier(Market market) implements Identifier {
    @Override
    public ActiveSet identify(Scenario scenario) {
        SplittableRandom random = new SplittableRandom(scenario.number());
        byte[] sides = new byte[market.grid().branches().size()];
        double share = random.nextDouble();
        for (int k = 0; k < sides.length; k++) {
            sides[k] = (byte) (random.nextDouble() < share ? random.nextInt(-1, 2) : 0);
        }
        return new ActiveSet(
                sides,
                market.resources().stream()
                        .mapToInt(resource ->
                                random.nextInt(2 * resource.segments().size() + 1))
                        .toArray());
    }
}
