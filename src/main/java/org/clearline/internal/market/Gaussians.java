package org.clearline.internal.market;

import java.util.Arrays;

/**
 * Standard normal numbers that depend only on a seed and a scenario number: SplitMix64 feeding Marsaglia and Tsang's
 * ziggurat. The JDK's own normal generator is not promised to stay the same between releases, and studies must.
 */
final class Gaussians {
    private static final int LAYERS = 1024;
    private static final double TAIL = 4.038849846109505;
    private static final double AREA = 0.001226324646353088;
    private static final long GAMMA = 0x9E3779B97F4A7C15L;
    private static final double[] WIDTH = new double[LAYERS + 1];
    private static final double[] HEIGHT = new double[LAYERS + 1];

    static {
        WIDTH[0] = AREA / density(TAIL);
        WIDTH[1] = TAIL;
        for (int i = 2; i < LAYERS; i++) {
            WIDTH[i] = StrictMath.sqrt(-2 * StrictMath.log(AREA / WIDTH[i - 1] + density(WIDTH[i - 1])));
        }
        Arrays.setAll(HEIGHT, i -> density(WIDTH[i]));
    }

    private Gaussians() {}

    /** The key of one scenario's numbers. */
    static long stream(long seed, long scenario) {
        return mix(mix(seed + GAMMA) + scenario * GAMMA);
    }

    /** The number at {@code index} of a stream. */
    static double at(long stream, int index) {
        long bits = mix(stream + index * GAMMA);
        int layer = (int) bits & (LAYERS - 1);
        double x = (bits >> 11) * 0x1p-52 * WIDTH[layer];
        return Math.abs(x) < WIDTH[layer + 1] ? x : beyondCore(bits);
    }

    private static double beyondCore(long first) {
        long state = first;
        for (long bits = first; ; bits = mix(state += GAMMA)) {
            int layer = (int) bits & (LAYERS - 1);
            double x = (bits >> 11) * 0x1p-52 * WIDTH[layer];
            if (Math.abs(x) < WIDTH[layer + 1]) {
                return x;
            }
            if (layer == 0) {
                return Math.copySign(tail(state), x);
            }
            state += GAMMA;
            if (HEIGHT[layer] + uniform(state) * (HEIGHT[layer + 1] - HEIGHT[layer]) < density(x)) {
                return x;
            }
        }
    }

    private static double tail(long first) {
        for (long state = first + GAMMA; ; state += GAMMA << 1) {
            double x = -StrictMath.log(uniform(state)) / TAIL;
            if (-2 * StrictMath.log(uniform(state + GAMMA)) > x * x) {
                return TAIL + x;
            }
        }
    }

    private static double uniform(long state) {
        return ((mix(state) >>> 11) + 1) * 0x1p-53;
    }

    private static double density(double x) {
        return StrictMath.exp(-x * x / 2);
    }

    private static long mix(long value) {
        long z = (value ^ (value >>> 30)) * 0xBF58476D1CE4E5B9L;
        z = (z ^ (z >>> 27)) * 0x94D049BB133111EBL;
        return z ^ (z >>> 31);
    }
}
