package org.clearline.internal.learn;

import java.util.List;
import java.util.stream.IntStream;
import org.deeplearning4j.nn.conf.GradientNormalization;
import org.deeplearning4j.nn.conf.NeuralNetConfiguration;
import org.deeplearning4j.nn.conf.layers.DenseLayer;
import org.deeplearning4j.nn.conf.layers.OutputLayer;
import org.deeplearning4j.nn.multilayer.MultiLayerNetwork;
import org.deeplearning4j.nn.weights.WeightInit;
import org.nd4j.linalg.activations.Activation;
import org.nd4j.linalg.api.buffer.DataType;
import org.nd4j.linalg.api.ndarray.INDArray;
import org.nd4j.linalg.factory.Nd4j;
import org.nd4j.linalg.learning.config.Nesterovs;

/** A network while DL4J trains it. It lives on one thread, after {@link Natives#load()}. */
final class Dl4jNetwork implements AutoCloseable {
    private static final double MOMENTUM = 0.9;

    /** Keeps the steps stable on large grids, where the loss sums over hundreds of changing outputs. */
    private static final double LONGEST_GRADIENT = 1;

    private final MultiLayerNetwork network;

    Dl4jNetwork(List<NetworkLayer> start, Recipe recipe) {
        NeuralNetConfiguration.ListBuilder layers = new NeuralNetConfiguration.Builder()
                .dataType(DataType.FLOAT)
                .weightInit(WeightInit.ZERO)
                .gradientNormalization(GradientNormalization.ClipL2PerLayer)
                .gradientNormalizationThreshold(LONGEST_GRADIENT)
                .list();
        for (int i = 0; i < start.size(); i++) {
            Nesterovs updater = new Nesterovs(recipe.learningRate() * (i == 0 ? recipe.firstLayerRate() : 1), MOMENTUM);
            NetworkLayer layer = start.get(i);
            layers.layer(
                    i < start.size() - 1
                            ? new DenseLayer.Builder()
                                    .activation(Activation.RELU)
                                    .updater(updater)
                                    .nIn(layer.weights().length)
                                    .nOut(layer.width())
                                    .build()
                            : new OutputLayer.Builder(new WeightedCrossEntropy())
                                    .activation(Activation.SIGMOID)
                                    .updater(updater)
                                    .nIn(layer.weights().length)
                                    .nOut(layer.width())
                                    .build());
        }
        network = new MultiLayerNetwork(layers.build());
        network.init();
        for (int i = 0; i < start.size(); i++) {
            assign(i, "W", start.get(i).weights());
            assign(i, "b", new float[][] {start.get(i).bias()});
        }
    }

    /** Takes one step on a batch, and gives the batch's mean loss before it. */
    double step(float[][] features, float[][] labels) {
        try (INDArray x = Nd4j.create(features);
                INDArray y = Nd4j.create(labels)) {
            network.fit(x, y);
            return network.score();
        }
    }

    List<NetworkLayer> export() {
        return IntStream.range(0, network.getnLayers())
                .mapToObj(network::getLayer)
                .map(layer -> new NetworkLayer(
                        layer.getParam("W").toFloatMatrix(), layer.getParam("b").toFloatVector()))
                .toList();
    }

    @Override
    public void close() {
        network.close();
    }

    private void assign(int layer, String parameter, float[][] values) {
        try (INDArray array = Nd4j.create(values)) {
            network.getLayer(layer).getParam(parameter).assign(array);
        }
    }
}
