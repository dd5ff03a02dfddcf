package org.clearline.internal.learn;

import java.util.List;
import org.clearline.internal.support.Values;

/**
 * What a {@link Trainer} learns from.
 *
 * @param samples at least one
 * @param outputs how many labels there are
 * @param directions linear forms of the features that the labels are thought to depend on, such as shift factors. They
 *     only set the first layer's starting weights; with none, those are random.
 */
public record TrainingSet(List<Sample> samples, int outputs, List<Values> directions) {
    public TrainingSet {
        samples = List.copyOf(samples);
        directions = List.copyOf(directions);
    }
}
