package org.clearline.internal.testing;

import java.util.List;
import java.util.stream.IntStream;
import org.clearline.internal.grid.Branch;
import org.clearline.internal.grid.Bus;
import org.clearline.internal.grid.DcLine;
import org.clearline.internal.grid.Grid;
import org.clearline.internal.grid.Offer;
import org.clearline.internal.grid.Unit;
import org.clearline.internal.market.Market;
import org.clearline.internal.market.Solution;
import org.clearline.internal.support.Values;

/** Tiny grids whose answers can be worked out by hand. Buses are numbered from 1 and every reactance is 0.1. */
public final class Grids {
    public static final double BASE_MVA = 100;
    public static final double X = 0.1;

    private Grids() {}

    /** A grid with these loads by bus. */
    public static Grid of(double[] loadMw, List<Branch> branches, List<Unit> units, DcLine... dcLines) {
        List<Bus> buses = IntStream.range(0, loadMw.length)
                .mapToObj(i -> new Bus(i + 1, "", i == 0 ? Bus.Kind.SLACK : Bus.Kind.LOAD, loadMw[i], 0, 1, 138))
                .toList();
        return new Grid("drawn", BASE_MVA, buses, branches, units, List.of(dcLines));
    }

    /**
     * <pre>
     * first (1)---- rating ----(2) second
     *                           | load
     * </pre>
     */
    public static Grid pair(double loadMw, double ratingMw, Offer first, Offer second) {
        return of(
                new double[] {0, loadMw},
                List.of(Branch.line(0, 1, X, ratingMw)),
                List.of(Unit.at(0, 0, 200, first), Unit.at(1, 0, 200, second)));
    }

    /**
     * Two thirds of bus 1's output and one third of bus 2's take the rated side. At a rating of 80 MW the units give 90
     * and 60 MW, the prices are 13.6, 36 and 58.4, the shadow price is 67.2 and the cost 3042. Below 50 MW no dispatch
     * exists.
     *
     * <pre>
     * 0.02 p^2 + 10 p (1)-------(2) 0.05 p^2 + 30 p
     *                   \       /
     *             rating \     /
     *                      (3) 150 MW
     * </pre>
     */
    public static Grid triangle(double ratingMw) {
        return of(
                new double[] {0, 0, 150},
                List.of(Branch.line(0, 1, X, 0), Branch.line(1, 2, X, 0), Branch.line(0, 2, X, ratingMw)),
                List.of(
                        Unit.at(0, 0, 200, new Offer.Quadratic(0.02, 10, 0)),
                        Unit.at(1, 0, 200, new Offer.Quadratic(0.05, 30, 0))));
    }

    /** By branch, the shadow price of its rating. */
    public static Values ratingShadowPrices(Solution solution) {
        return Values.generate(solution.flowMw().size(), solution::ratingShadowPrice);
    }

    /** The market of a random grid that may use any part of the model; the same for the same seed. */
    public static Market random(long seed) {
        return new RandomMarket(seed).market();
    }
}
