package org.clearline.internal.testing;

import java.util.List;
import java.util.SplittableRandom;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.clearline.internal.grid.Grid;
import org.clearline.internal.market.Market;
import org.clearline.internal.market.Rules;
import org.clearline.internal.rules.Contingencies;
import org.clearline.internal.rules.Interfaces;
import org.clearline.internal.rules.Losses;
import org.clearline.internal.rules.Outage;
import org.clearline.internal.rules.Reserves;

/** Draws rules for a {@link Grids#random random market}, any of which may come together. */
public final class RandomRules {
    private final SplittableRandom random;
    private final Grid grid;

    private RandomRules(Grid plain, long seed) {
        random = new SplittableRandom(~seed);
        grid = plain.withBranches(plain.branches().stream()
                .map(it -> it.withResistancePu(Math.abs(it.reactancePu()) * random.nextDouble(0.2))
                        .withEmergencyRatingMw(random.nextInt(3) == 0 ? 10 * random.nextInt(5, 25) : 0))
                .toList());
    }

    public static Market market(long seed) {
        Market plain = Grids.random(seed);
        RandomRules drawn = new RandomRules(plain.grid(), seed);
        return Market.of(drawn.grid, plain.configuration(), drawn.addTo(plain.rules()));
    }

    /** Outages of one to three branches. */
    public static List<Outage> outages(Grid grid, SplittableRandom random) {
        return Stream.generate(() -> new Outage(
                        "",
                        random.ints(random.nextInt(1, 4), 0, grid.branches().size())
                                .boxed()
                                .toList(),
                        false))
                .limit(12)
                .toList();
    }

    private Rules addTo(Rules plain) {
        Rules rules = random.nextInt(5) < 3 ? plain.withOverloadsAt(random.nextBoolean() ? 2000 : 40) : plain;
        if (random.nextInt(4) > 0) {
            rules = rules.with(new Contingencies(
                    random.nextBoolean() ? List.of() : outages(grid, random),
                    random.nextBoolean() ? 1 : random.nextDouble(0.9, 2)));
        }
        if (random.nextInt(3) == 0) {
            rules = rules.with(new Interfaces(List.of(anInterface("a"), anInterface("b"))));
        }
        if (random.nextInt(3) == 0) {
            rules = rules.with(new Reserves(
                    List.of(zone("wide", 0.9, 40), zone("narrow", 0.5, 10)),
                    IntStream.range(0, grid.units().size())
                            .mapToObj(unit -> new Reserves.Bid(
                                    unit, random.nextInt(6), random.nextBoolean() ? 30 : Double.POSITIVE_INFINITY))
                            .toList()));
        }
        return random.nextInt(3) == 0 ? rules.with(Losses.NOMINAL) : rules;
    }

    private Interfaces.Interface anInterface(String name) {
        return new Interfaces.Interface(
                name,
                random.ints(3, 1, grid.branches().size() + 1)
                        .distinct()
                        .mapToObj(k -> random.nextBoolean() ? k : -k)
                        .toList(),
                random.nextInt(4) == 0 ? Double.NEGATIVE_INFINITY : -random.nextInt(20, 120),
                random.nextInt(20, 120));
    }

    private Reserves.Zone zone(String name, double share, int mostMw) {
        return new Reserves.Zone(
                name,
                random.nextInt(mostMw),
                IntStream.range(0, grid.units().size())
                        .filter(unit -> random.nextDouble() < share)
                        .boxed()
                        .toList());
    }
}
