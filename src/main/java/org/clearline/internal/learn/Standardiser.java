package org.clearline.internal.learn;

import java.nio.ByteBuffer;
import java.util.Arrays;
import java.util.List;
import java.util.function.IntToDoubleFunction;
import java.util.stream.IntStream;
import org.clearline.internal.support.Values;

/** Centres and scales the features that varied in the training set, and drops the others. */
final class Standardiser {
    private final int[] features;
    private final double[] mean;
    private final double[] scale;

    private Standardiser(int[] features, double[] mean, double[] scale) {
        this.features = features;
        this.mean = mean;
        this.scale = scale;
    }

    /** Gives each feature mean 0 and deviation 1 over these samples. If none varies, one is kept, and reads 0. */
    static Standardiser of(List<Sample> samples) {
        int size = samples.get(0).features().size();
        double[] mean = new double[size];
        double[] variance = new double[size];
        for (int i = 0; i < size; i++) {
            // Welford's update, which leaves the variance of a constant feature at exactly zero.
            for (int n = 1; n <= samples.size(); n++) {
                double step = samples.get(n - 1).features().get(i) - mean[i];
                mean[i] += step / n;
                variance[i] += step * step * (n - 1) / n / samples.size();
            }
        }
        int[] varied = IntStream.range(0, size).filter(i -> variance[i] > 0).toArray();
        if (varied.length == 0) {
            return new Standardiser(new int[1], new double[1], new double[1]);
        }
        return new Standardiser(
                varied,
                Arrays.stream(varied).mapToDouble(i -> mean[i]).toArray(),
                Arrays.stream(varied)
                        .mapToDouble(i -> 1 / Math.sqrt(variance[i]))
                        .toArray());
    }

    /** The weights on the standardised features that give a linear form of the raw ones, up to a constant. */
    double[] standardForm(Values form) {
        double[] weights = new double[features.length];
        Arrays.setAll(weights, i -> scale[i] == 0 ? 0 : form.get(features[i]) / scale[i]);
        return weights;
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
