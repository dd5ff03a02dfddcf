package org.clearline.internal.bench;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Random;
import java.util.stream.IntStream;
import org.clearline.internal.grid.Branch;
import org.clearline.internal.grid.Grid;
import org.clearline.internal.grid.Offer;
import org.clearline.internal.io.cases.MatpowerWriter;
import org.clearline.internal.job.Methods;
import org.clearline.internal.market.Market;
import org.clearline.internal.market.OperatingPoint;

/** One grid with ever lower ratings, beside HiGHS: how time and memory grow with the limits that bind. */
final class CongestionBenchmark {
    private static final Path FOLDER = Path.of("target", "benchmark-cases");

    private CongestionBenchmark() {}

    /** Each share is what is left of the ratings. */
    static void run(String file, List<String> shares) throws IOException, InterruptedException {
        Market market = Benchmarks.market(file);
        OperatingPoint kept = underRandomOffers(market.grid());
        List<String> items = new ArrayList<>();
        for (String share : shares) {
            Path path =
                    Files.createDirectories(FOLDER).resolve(market.grid().name() + "_" + share.replace(".", "") + ".m");
            Grid grid = derated(market.grid(), Double.parseDouble(share), kept);
            MatpowerWriter.write(path, grid, market.configuration(), market.rules());
            items.add(path + " --sigma 0.02");
        }
        HighsBenchmark.run(items);
    }

    private static OperatingPoint underRandomOffers(Grid grid) {
        Random random = new Random(1);
        Market market = Market.of(grid.withUnits(grid.units().stream()
                .map(unit -> unit.withOffer(new Offer.Quadratic(0, random.nextDouble(10, 60), 0)))
                .toList()));
        return Methods.certified(market)
                .clear(market.nominal())
                .priced()
                .orElseThrow()
                .point();
    }

    /** Every branch keeps room for one dispatch that is far from the cheapest, so the case stays feasible. */
    private static Grid derated(Grid grid, double share, OperatingPoint kept) {
        return grid.withBranches(IntStream.range(0, grid.branches().size())
                .mapToObj(k -> {
                    Branch branch = grid.branches().get(k);
                    double roomMw = 1.25 * Math.abs(kept.flowMw(k)) + 8;
                    return branch.ratingMw() == 0
                            ? branch
                            : branch.withRatingMw(Math.max(share * branch.ratingMw(), roomMw));
                })
                .toList());
    }
}
