package org.clearline.internal.learn;

import java.util.Map;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.clearline.internal.support.Values;

/**
 * One row of a training set.
 *
 * @param labels the outputs that are on, each with its weight in the loss; the others are off, with weight 1
 */
public record Sample(Values features, Map<Integer, Double> labels) {
    public Sample {
        labels = Map.copyOf(labels);
    }

    /** A sample in which every output has weight 1. */
    public static Sample of(Values features, IntStream outputsOn) {
        return new Sample(features, outputsOn.boxed().collect(Collectors.toMap(output -> output, output -> 1.0)));
    }
}
