package org.clearline.internal.market;

import java.io.Serializable;
import java.util.Map;
import java.util.TreeMap;
import org.clearline.internal.grid.Bus;
import org.clearline.internal.grid.Grid;
import org.clearline.internal.support.Values;

/**
 * How scenarios are drawn around a configuration.
 *
 * @param sigma the deviation of each bus's load, as a share of it, whatever the correlation
 */
public record Noise(double sigma, long seed, Correlation correlation) implements Serializable {
    /** For a job that draws no scenarios. */
    public static final Noise NONE = new Noise(0, 0);

    /** Independent at each bus. */
    public Noise(double sigma, long seed) {
        this(sigma, seed, Correlation.NONE);
    }

    public Noise withSeed(long other) {
        return new Noise(sigma, other, correlation);
    }

    public Sampler around(Market market) {
        return around(market.grid(), market.configuration());
    }

    public Sampler around(Grid grid, Configuration configuration) {
        return new Sampler(configuration, this, bus -> grid.buses().get(bus).area());
    }

    /** The deviation of the total load of the buses in service, as a share of it; NaN if there is no load. */
    public double systemSigma(Grid grid, Values loadMw) {
        Map<Integer, Double> byArea = new TreeMap<>();
        double totalMw = 0;
        double busSquares = 0;
        for (int i = 0; i < loadMw.size(); i++) {
            Bus bus = grid.buses().get(i);
            double mw = bus.inService() ? loadMw.get(i) : 0;
            byArea.merge(bus.area(), mw, Double::sum);
            totalMw += mw;
            busSquares += mw * mw;
        }
        double areaSquares = byArea.values().stream().mapToDouble(mw -> mw * mw).sum();
        double variance = correlation.system() * totalMw * totalMw
                + correlation.area() * areaSquares
                + correlation.own() * busSquares;
        return totalMw == 0 ? Double.NaN : sigma * Math.sqrt(variance) / Math.abs(totalMw);
    }
}
