package org.clearline.internal.its;

import org.clearline.internal.market.ActiveSet;
import org.clearline.internal.market.Scenario;

/** Guesses which limits bind. It changes the certified method's speed, never its answer. Must be thread-safe. */
public interface Identifier {
    /** Any set with the market's number of resources will do, even an impossible one. */
    ActiveSet identify(Scenario scenario);
}
