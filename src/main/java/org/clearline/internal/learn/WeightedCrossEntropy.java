package org.clearline.internal.learn;

import org.jspecify.annotations.Nullable;
import org.nd4j.linalg.activations.IActivation;
import org.nd4j.linalg.api.ndarray.INDArray;
import org.nd4j.linalg.factory.Nd4j;
import org.nd4j.linalg.lossfunctions.impl.LossBinaryXENT;

/**
 * Sigmoid cross-entropy with a weight for each sample and output. A label is that weight, positive for on and negative
 * for off. DL4J's label masks cannot carry the weights: real-valued masks give wrong gradients.
 */
final class WeightedCrossEntropy extends LossBinaryXENT {
    private static final long serialVersionUID = 1L;

    @Override
    public double computeScore(
            INDArray labels, INDArray preOutput, IActivation activation, @Nullable INDArray mask, boolean average) {
        float[][] label = labels.toFloatMatrix();
        float[][] logit = preOutput.toFloatMatrix();
        double sum = 0;
        for (int row = 0; row < label.length; row++) {
            for (int k = 0; k < label[row].length; k++) {
                double wrong = -Math.signum(label[row][k]) * logit[row][k];
                sum += Math.abs(label[row][k]) * (Math.max(0, wrong) + Math.log1p(StrictMath.exp(-Math.abs(wrong))));
            }
        }
        return average ? sum / label.length : sum;
    }

    @Override
    public INDArray computeGradient(
            INDArray labels, INDArray preOutput, IActivation activation, @Nullable INDArray mask) {
        float[][] label = labels.toFloatMatrix();
        float[][] gradient = preOutput.toFloatMatrix();
        for (int row = 0; row < label.length; row++) {
            for (int k = 0; k < label[row].length; k++) {
                // Capped, so that a confident output gives no subnormal gradient, which is slow to multiply.
                double right = Math.min(30, Math.signum(label[row][k]) * gradient[row][k]);
                gradient[row][k] = (float) (-label[row][k] / (1 + StrictMath.exp(right)));
            }
        }
        return Nd4j.create(gradient);
    }
}
