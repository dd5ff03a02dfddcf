package org.clearline.internal.learn;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Random;

/**
 * The weights that training starts from: He's random weights in the hidden layers, and a last layer of zeros whose
 * biases give each output's base rate. Where the training set names directions, each unit of the first layer starts as
 * a random mix of those: with 200 samples and 100 inputs, a fully random first layer mostly fits noise.
 */
final class StartingWeights {
    /** A direction with less than this share of its length outside the earlier ones adds nothing new. */
    private static final double DEPENDENT = 0.01;

    private StartingWeights() {}

    static List<NetworkLayer> of(TrainingSet set, Standardiser inputs, Targets targets, Recipe recipe, Random random) {
        List<NetworkLayer> layers = new ArrayList<>();
        List<double[]> basis =
                orthonormal(set.directions().stream().map(inputs::standardForm).toList());
        int width = inputs.size();
        for (int next : recipe.hidden()) {
            float[][] weights = layers.isEmpty() && !basis.isEmpty()
                    ? mixed(basis, next, recipe.startScale(), random)
                    : gaussian(width, next, Math.sqrt(2.0 / width), random);
            layers.add(new NetworkLayer(weights, new float[next]));
            width = next;
        }
        float[] bias = targets.baseLogits();
        layers.add(new NetworkLayer(new float[width][bias.length], bias));
        return layers;
    }

    private static float[][] gaussian(int rows, int columns, double deviation, Random random) {
        float[][] weights = new float[rows][columns];
        for (float[] row : weights) {
            for (int j = 0; j < columns; j++) {
                row[j] = (float) (deviation * random.nextGaussian());
            }
        }
        return weights;
    }

    private static float[][] mixed(List<double[]> basis, int width, double scale, Random random) {
        NetworkLayer mix = new NetworkLayer(
                gaussian(basis.size(), width, scale / Math.sqrt(basis.size()), random), new float[width]);
        float[][] weights = new float[basis.get(0).length][];
        for (int input = 0; input < weights.length; input++) {
            float[] share = new float[basis.size()];
            for (int b = 0; b < share.length; b++) {
                share[b] = (float) basis.get(b)[input];
            }
            weights[input] = mix.apply(share, false);
        }
        return weights;
    }

    /** Modified Gram-Schmidt, in place, leaving out the dependent vectors. */
    private static List<double[]> orthonormal(List<double[]> vectors) {
        List<double[]> basis = new ArrayList<>();
        for (double[] vector : vectors) {
            double length = Math.sqrt(dot(vector, vector));
            for (double[] earlier : basis) {
                double along = dot(vector, earlier);
                Arrays.setAll(vector, i -> vector[i] - along * earlier[i]);
            }
            double left = Math.sqrt(dot(vector, vector));
            if (left > DEPENDENT * length) {
                Arrays.setAll(vector, i -> vector[i] / left);
                basis.add(vector);
            }
        }
        return basis;
    }

    private static double dot(double[] a, double[] b) {
        double sum = 0;
        for (int i = 0; i < a.length; i++) {
            sum += a[i] * b[i];
        }
        return sum;
    }
}
