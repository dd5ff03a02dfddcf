package org.clearline.internal.market;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.IntUnaryOperator;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/**
 * Draws scenarios. A bus's noise is {@code σ · load · (√ρ · z + √α · z_area + √(1 − ρ − α) · z_bus)} with independent
 * standard Gaussians. Each renewable's is independent, with its own sigma, and never takes it below zero. Scenario i depends only on the seed and i. Thread-safe.
 */
public final class Sampler {
    /** The Gaussians of the inputs are at 0 and up. The system's is here, and the areas' follow downwards. */
    private static final int SYSTEM = -1;

    private final long seed;
    private final int buses;
    private final double[] nominal;
    private final double[] deviation;
    private final int[] independent;
    private final List<Group> groups;
    private final double systemFactor;
    private final double areaFactor;
    private final double ownFactor;

    /** Noisy buses that have all but their own noise in common, and the place of their area's Gaussian. */
    private record Group(int gaussian, List<Integer> buses) {}

    /** With independent noise at each bus. */
    public Sampler(Configuration configuration, double sigma, long seed) {
        this(configuration, new Noise(sigma, seed), bus -> 0);
    }

    Sampler(Configuration configuration, Noise noise, IntUnaryOperator areaOfBus) {
        seed = noise.seed();
        Correlation correlation = noise.correlation();
        systemFactor = Math.sqrt(correlation.system());
        areaFactor = Math.sqrt(correlation.area());
        ownFactor = Math.sqrt(correlation.own());
        Scenario centre = configuration.nominal();
        buses = centre.loadMw().size();
        nominal = IntStream.range(0, centre.inputs()).mapToDouble(centre::input).toArray();
        deviation = new double[nominal.length];
        Arrays.setAll(
                deviation,
                i -> nominal[i]
                        * (i < buses
                                ? noise.sigma()
                                : configuration.renewables().get(i - buses).sigma()));
        independent = IntStream.range(correlation.isNone() ? 0 : buses, nominal.length)
                .filter(i -> deviation[i] != 0)
                .toArray();
        groups = correlation.isNone() ? List.of() : groups(correlation.area() > 0 ? areaOfBus : bus -> 0);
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
        for (int g = 0; g < groups.size(); g++) {
            draw(groups.get(g), inputs, start, scratch);
        }
        for (int i : independent) {
            double mean = nominal[i];
            double scale = deviation[i];
            for (int lane = 0; lane < lanes; lane++) {
                inputs[start + i * lanes + lane] = mean + scale * Gaussians.at(scratch[lane], i);
            }
        }
        // One without noise keeps its value, which is negative where it stands for a store that charges.
        for (int i = buses; i < nominal.length; i++) {
            for (int at = start + i * lanes; deviation[i] != 0 && at < start + (i + 1) * lanes; at++) {
                inputs[at] = Math.max(0, inputs[at]);
            }
        }
    }

    /** The common noise waits in the row of the group's first bus, which is drawn last. */
    private void draw(Group group, double[] inputs, int start, long[] streams) {
        int lanes = streams.length;
        int common = start + group.buses().get(0) * lanes;
        for (int lane = 0; lane < lanes; lane++) {
            inputs[common + lane] = systemFactor * Gaussians.at(streams[lane], SYSTEM)
                    + areaFactor * Gaussians.at(streams[lane], group.gaussian());
        }
        for (int member = group.buses().size() - 1; member >= 0; member--) {
            int bus = group.buses().get(member);
            double mean = nominal[bus];
            double scale = deviation[bus];
            for (int lane = 0; lane < lanes; lane++) {
                inputs[start + bus * lanes + lane] =
                        mean + scale * (inputs[common + lane] + ownFactor * Gaussians.at(streams[lane], bus));
            }
        }
    }

    /** An area's Gaussian is placed by its first bus, so it does not depend on which buses have load. */
    private List<Group> groups(IntUnaryOperator areaOfBus) {
        Map<Integer, Group> byArea = new LinkedHashMap<>();
        for (int bus = 0; bus < buses; bus++) {
            int gaussian = SYSTEM - 1 - bus;
            Group group =
                    byArea.computeIfAbsent(areaOfBus.applyAsInt(bus), area -> new Group(gaussian, new ArrayList<>()));
            if (deviation[bus] != 0) {
                group.buses().add(bus);
            }
        }
        return byArea.values().stream().filter(it -> !it.buses().isEmpty()).toList();
    }
}
