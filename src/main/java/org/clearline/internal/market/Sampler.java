package org.clearline.internal.market;

import java.util.Arrays;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/**
 * Draws scenarios: independent Gaussian noise at each bus, sigma times its load, and at each renewable with its own
 * sigma, never below zero output. Scenario i depends only on the seed and i. Thread-safe.
 */
public final class Sampler {
    private final long seed;
    private final int buses;
    private final double[] nominal;
    private final double[] deviation;
    private final int[] noisy;

    public Sampler(Configuration configuration, double sigma, long seed) {
        this.seed = seed;
        Scenario centre = configuration.nominal();
        buses = centre.loadMw().size();
        nominal = IntStream.range(0, centre.inputs()).mapToDouble(centre::input).toArray();
        deviation = new double[nominal.length];
        Arrays.setAll(
                deviation,
                i -> nominal[i]
                        * (i < buses
                                ? sigma
                                : configuration.renewables().get(i - buses).sigma()));
        noisy = IntStream.range(0, nominal.length)
                .filter(i -> deviation[i] != 0)
                .toArray();
    }

    /** Scenarios for tuning, numbered below zero so that no run contains them and every range gets the same. */
    public Stream<Scenario> pilot(int count) {
        return IntStream.rangeClosed(1, count).mapToObj(i -> scenario(-i));
    }

    /** The scenario with this number, from 1. */
    public Scenario scenario(long number) {
        double[] inputs = nominal.clone();
        draw(number, inputs, 0, new long[1]);
        return Scenario.fromInputs(number, buses, inputs.length, i -> inputs[i]);
    }

    /**
     * Draws scenarios side by side, one for each element of {@code scratch}: input i of scenario {@code first + lane}
     * goes to {@code start + i * scratch.length + lane}. Inputs with no noise are left as they are.
     */
    public void draw(long first, double[] inputs, int start, long[] scratch) {
        int lanes = scratch.length;
        for (int lane = 0; lane < lanes; lane++) {
            scratch[lane] = Gaussians.stream(seed, first + lane);
        }
        for (int i : noisy) {
            double mean = nominal[i];
            double scale = deviation[i];
            for (int lane = 0; lane < lanes; lane++) {
                inputs[start + i * lanes + lane] = mean + scale * Gaussians.at(scratch[lane], i);
            }
        }
        for (int at = start + buses * lanes; at < start + nominal.length * lanes; at++) {
            inputs[at] = Math.max(0, inputs[at]);
        }
    }
}
