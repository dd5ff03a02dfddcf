package org.clearline.internal.cli;

import java.util.Locale;
import java.util.function.Consumer;
import org.clearline.internal.grid.Bus;
import org.clearline.internal.grid.Grid;
import org.clearline.internal.market.Correlation;
import org.clearline.internal.market.Market;
import org.clearline.internal.market.Noise;
import org.clearline.internal.support.Values;
import picocli.CommandLine.Option;

/** {@code --correlation} and {@code --area-correlation}. */
final class CorrelationOptions {
    @Option(
            names = "--correlation",
            paramLabel = "SHARE",
            converter = NumberConverters.Share.class,
            description = "The share of each load's variance that all buses have in common (default: 0).")
    double system;

    @Option(
            names = "--area-correlation",
            paramLabel = "SHARE",
            converter = NumberConverters.Share.class,
            description = "The further share that the buses of one area have in common (default: 0).")
    double area;

    Correlation value() {
        return new Correlation(system, area);
    }

    /** Says what a correlation, if there is one, makes of a market's total load. */
    void notice(Noise noise, Market market, Consumer<String> notices) {
        notice(noise, market.grid(), market.configuration().loadMw(), notices);
    }

    /** The same for any load. */
    void notice(Noise noise, Grid grid, Values loadMw, Consumer<String> notices) {
        if (area > 0 && grid.buses().stream().map(Bus::area).distinct().count() == 1) {
            notices.accept(grid.name() + " has one area, so --area-correlation acts as --correlation does.");
        }
        double systemSigma = noise.systemSigma(grid, loadMw);
        if (!noise.correlation().isNone() && Double.isFinite(systemSigma)) {
            notices.accept(String.format(
                    Locale.ROOT,
                    "The system's load has a standard deviation of %.2f%%, from %.2f%% at each bus.",
                    100 * systemSigma,
                    100 * noise.sigma()));
        }
    }
}
