package org.clearline.internal.learn;

import java.nio.ByteBuffer;
import java.util.Arrays;
import java.util.stream.Stream;

/** One dense layer of a {@link Perceptron}. */
final class NetworkLayer {
    private final float[][] weights;
    private final float[] bias;

    /** Takes a row of weights for each input, each as long as the bias. */
    NetworkLayer(float[][] weights, float[] bias) {
        this.weights = weights;
        this.bias = bias;
    }

    float[][] weights() {
        return weights;
    }

    float[] bias() {
        return bias;
    }

    int width() {
        return bias.length;
    }

    float[] apply(float[] input, boolean rectified) {
        float[] output = bias.clone();
        for (int i = 0; i < input.length; i++) {
            if (input[i] != 0) {
                addScaled(output, weights[i], input[i]);
            }
        }
        if (rectified) {
            for (int j = 0; j < output.length; j++) {
                output[j] = Math.max(0, output[j]);
            }
        }
        return output;
    }

    int bytes() {
        return 4 + 4 * (weights.length + 1) * bias.length;
    }

    void writeTo(ByteBuffer out) {
        out.putInt(bias.length);
        Stream.concat(Stream.of(bias), Arrays.stream(weights)).forEach(row -> {
            out.asFloatBuffer().put(row);
            out.position(out.position() + 4 * row.length);
        });
    }

    static NetworkLayer readFrom(ByteBuffer in, int inputs) {
        int width = Perceptron.count(in);
        float[] bias = readRow(in, width);
        float[][] weights = new float[inputs][];
        Arrays.setAll(weights, i -> readRow(in, width));
        return new NetworkLayer(weights, bias);
    }

    private static float[] readRow(ByteBuffer in, int width) {
        float[] row = new float[width];
        in.asFloatBuffer().get(row);
        in.position(in.position() + 4 * width);
        return row;
    }

    private static void addScaled(float[] sum, float[] row, float factor) {
        for (int j = 0; j < sum.length; j++) {
            sum[j] += factor * row[j];
        }
    }
}
