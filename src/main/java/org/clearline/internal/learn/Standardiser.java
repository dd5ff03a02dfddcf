package org.clearline.internal.learn;

import java.nio.ByteBuffer;
import java.util.function.IntToDoubleFunction;

/** Centres and scales the features that varied in the training set, and drops the others. */
final class Standardiser {
    private final int[] features;
    private final double[] mean;
    private final double[] scale;

    Standardiser(int[] features, double[] mean, double[] scale) {
        this.features = features;
        this.mean = mean;
        this.scale = scale;
    }

    int size() {
        return features.length;
    }

    float[] apply(IntToDoubleFunction feature) {
        float[] standard = new float[features.length];
        for (int i = 0; i < standard.length; i++) {
            standard[i] = (float) ((feature.applyAsDouble(features[i]) - mean[i]) * scale[i]);
        }
        return standard;
    }

    int bytes() {
        return 4 + 20 * features.length;
    }

    void writeTo(ByteBuffer out) {
        out.putInt(features.length);
        for (int i = 0; i < features.length; i++) {
            out.putInt(features[i]).putDouble(mean[i]).putDouble(scale[i]);
        }
    }

    static Standardiser readFrom(ByteBuffer in) {
        int size = Perceptron.count(in);
        Standardiser read = new Standardiser(new int[size], new double[size], new double[size]);
        for (int i = 0; i < size; i++) {
            read.features[i] = in.getInt();
            read.mean[i] = in.getDouble();
            read.scale[i] = in.getDouble();
        }
        return read;
    }
}
