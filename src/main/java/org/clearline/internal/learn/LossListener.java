package org.clearline.internal.learn;

/** Hears the training loss after each epoch, on the training thread. */
public interface LossListener {
    LossListener NONE = (epoch, loss) -> {};

    /**
     * Reports one point of the loss curve.
     *
     * @param epoch from 1
     * @param loss cross-entropy, summed over the outputs and averaged over the samples
     */
    void epochEnded(int epoch, double loss);
}
