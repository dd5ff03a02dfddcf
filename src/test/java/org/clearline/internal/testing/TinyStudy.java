package org.clearline.internal.testing;

import java.util.List;
import java.util.stream.IntStream;
import org.clearline.internal.commit.RankedConfiguration;
import org.clearline.internal.grid.Grid;
import org.clearline.internal.grid.Offer;
import org.clearline.internal.market.Configuration;
import org.clearline.internal.support.Values;

/** A study small enough for tests: two buses, whose one line binds above 100 MW of load. */
public final class TinyStudy {
    public static final Grid GRID =
            Grids.pair(100, 100, new Offer.Quadratic(0.01, 10, 0), new Offer.Quadratic(0.01, 30, 0));

    private TinyStudy() {}

    /** A configuration for each of these loads, ranked in order. */
    public static List<RankedConfiguration> ranked(double... loadMw) {
        return IntStream.range(0, loadMw.length)
                .mapToObj(i -> new RankedConfiguration(
                        i + 1, Configuration.of(GRID).withLoadMw(Values.of(0, loadMw[i])), 1, 1, "", List.of(0)))
                .toList();
    }
}
