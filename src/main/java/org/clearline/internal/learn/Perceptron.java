package org.clearline.internal.learn;

import java.nio.BufferUnderflowException;
import java.nio.ByteBuffer;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.List;
import java.util.Objects;
import java.util.function.IntToDoubleFunction;
import org.clearline.internal.support.InputException;
import org.clearline.internal.support.Values;
import org.jspecify.annotations.Nullable;

/**
 * A trained multi-label classifier as a plain forward pass: standardised inputs, ReLU hidden layers, and one logit for
 * each output. Outputs whose weights are identical share a column of the last layer. Immutable and thread-safe; using
 * one never loads DL4J.
 */
public final class Perceptron {
    private static final int FORMAT = 1;

    private final Standardiser inputs;
    private final List<NetworkLayer> layers;
    private final int[] columnOfOutput;

    Perceptron(Standardiser inputs, List<NetworkLayer> layers, int[] columnOfOutput) {
        this.inputs = inputs;
        this.layers = List.copyOf(layers);
        this.columnOfOutput = columnOfOutput;
    }

    public int outputs() {
        return columnOfOutput.length;
    }

    /** The outputs whose sigmoid is above 0.5, given each feature by its index. */
    public BitSet predict(IntToDoubleFunction feature) {
        float[] signal = lastLayer(feature);
        BitSet on = new BitSet(columnOfOutput.length);
        for (int output = 0; output < columnOfOutput.length; output++) {
            if (signal[columnOfOutput[output]] > 0) {
                on.set(output);
            }
        }
        return on;
    }

    /** By output, its sigmoid. */
    public Values chances(IntToDoubleFunction feature) {
        float[] signal = lastLayer(feature);
        return Values.generate(columnOfOutput.length, output -> 1 / (1 + Math.exp(-signal[columnOfOutput[output]])));
    }

    private float[] lastLayer(IntToDoubleFunction feature) {
        float[] signal = inputs.apply(feature);
        for (int i = 0; i < layers.size(); i++) {
            signal = layers.get(i).apply(signal, i < layers.size() - 1);
        }
        return signal;
    }

    /** The weights in a versioned binary form, for {@link #fromBytes}. */
    public byte[] toBytes() {
        int size = 12 + inputs.bytes() + 4 * columnOfOutput.length;
        ByteBuffer out = ByteBuffer.allocate(
                size + layers.stream().mapToInt(NetworkLayer::bytes).sum());
        out.putInt(FORMAT);
        inputs.writeTo(out);
        out.putInt(layers.size());
        layers.forEach(layer -> layer.writeTo(out));
        out.putInt(columnOfOutput.length);
        Arrays.stream(columnOfOutput).forEach(out::putInt);
        return out.array();
    }

    /**
     * Reads what {@link #toBytes()} wrote.
     *
     * @throws InputException if the bytes are damaged or from a newer release
     */
    public static Perceptron fromBytes(byte[] bytes) {
        ByteBuffer in = ByteBuffer.wrap(bytes);
        try {
            int format = in.getInt();
            if (format != FORMAT) {
                throw new InputException("The trained network is in format " + format + ", and this release reads "
                        + FORMAT + ". Update Clearline, or train again.");
            }
            Standardiser inputs = Standardiser.readFrom(in);
            List<NetworkLayer> layers = new ArrayList<>();
            int width = inputs.size();
            for (int left = count(in); left > 0; left--) {
                layers.add(NetworkLayer.readFrom(in, width));
                width = layers.get(layers.size() - 1).width();
            }
            int[] columns = new int[count(in)];
            for (int output = 0; output < columns.length; output++) {
                columns[output] = Objects.checkIndex(in.getInt(), width);
            }
            return new Perceptron(inputs, layers, columns);
        } catch (BufferUnderflowException | IndexOutOfBoundsException e) {
            throw new InputException("The trained network is damaged. Train it again.", e);
        }
    }

    /** Reads a count, refusing one that the remaining bytes could not hold. */
    static int count(ByteBuffer in) {
        return Objects.checkIndex(in.getInt(), in.remaining() + 1);
    }

    @Override
    public boolean equals(@Nullable Object other) {
        return other instanceof Perceptron that && Arrays.equals(toBytes(), that.toBytes());
    }

    @Override
    public int hashCode() {
        return Arrays.hashCode(toBytes());
    }
}
