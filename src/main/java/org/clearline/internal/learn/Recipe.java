package org.clearline.internal.learn;

import java.util.List;

/**
 * The shape of a network and the settings of its training, by gradient descent with Nesterov momentum.
 *
 * @param hidden the width of each ReLU layer
 * @param batchSize the most samples in one step
 * @param firstLayerRate the first layer's learning rate, as a share of the others'
 * @param startScale the deviation of a first-layer unit at the start, where the training set names directions
 */
public record Recipe(
        List<Integer> hidden,
        int epochs,
        int batchSize,
        double learningRate,
        double firstLayerRate,
        double startScale) {
    /** The paper's architecture. The paper gives no training settings; docs/results.md says how these were chosen. */
    public static final Recipe PAPER = new Recipe(List.of(500, 500, 500), 45, 200, 0.08, 0.001, 0.3);

    /** A network small enough to cost less than the repair steps that it saves. */
    public static final Recipe COMPACT = new Recipe(List.of(32), 150, 200, 0.5, 0.003, 1);

    public Recipe {
        hidden = List.copyOf(hidden);
    }
}
