package org.clearline.internal.learn;

import org.clearline.internal.market.Clearer;
import org.clearline.internal.market.Clearing;
import org.clearline.internal.market.Scenario;

/** The paper's method: the network names the binding lines, and one linear solve gives the answer. Thread-safe. */
public record PaperClearer(LineClassifier classifier, PaperSystem system) implements Clearer {
    @Override
    public Clearing clear(Scenario scenario) {
        return new Clearing.Unchecked(system.solve(classifier.identify(scenario), scenario));
    }
}
