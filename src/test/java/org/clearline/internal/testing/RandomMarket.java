package org.clearline.internal.testing;

import java.util.ArrayList;
import java.util.List;
import java.util.SplittableRandom;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.clearline.internal.grid.Branch;
import org.clearline.internal.grid.Bus;
import org.clearline.internal.grid.DcLine;
import org.clearline.internal.grid.Grid;
import org.clearline.internal.grid.Offer;
import org.clearline.internal.grid.Unit;
import org.clearline.internal.market.Configuration;
import org.clearline.internal.market.Market;
import org.clearline.internal.market.Renewable;
import org.clearline.internal.market.Rules;
import org.clearline.internal.market.UnitState;

/** Draws a market of 2 to 30 buses. Half are made of round numbers, which tie and make limits degenerate. */
final class RandomMarket {
    private static final double INFINITE = Double.POSITIVE_INFINITY;

    private final long seed;
    private final SplittableRandom random;
    private final boolean round;
    private final int size;
    private final int offerKinds;
    private final List<Branch> branches = new ArrayList<>();
    private final List<Unit> units = new ArrayList<>();

    RandomMarket(long seed) {
        this.seed = seed;
        random = new SplittableRandom(seed);
        round = random.nextBoolean();
        size = random.nextInt(2, chance(0.5) ? 8 : 31);
        offerKinds = random.nextInt(5);
    }

    Market market() {
        List<Bus> buses = IntStream.range(0, size).mapToObj(this::bus).toList();
        int secondIsland = size > 3 && chance(0.2) ? random.nextInt(2, size - 1) : size;
        addIsland(0, secondIsland);
        addIsland(secondIsland, size);
        List<DcLine> dcLines = Stream.generate(this::dcLine)
                .limit(chance(0.3) ? random.nextInt(1, 3) : 0)
                .toList();
        Grid grid = new Grid("random " + seed, Grids.BASE_MVA, buses, branches, units, dcLines);
        List<Renewable> renewables = Stream.generate(
                        () -> new Renewable("wind", random.nextInt(size), number(10, 60), 0.2, chance(0.7)))
                .limit(chance(0.2) ? 2 : 0)
                .toList();
        Configuration configuration = new Configuration(
                grid.name(),
                Configuration.of(grid).loadMw(),
                units.stream().map(this::state).toList(),
                renewables);
        return Market.of(grid, configuration, chance(0.2) ? Rules.NONE.withLostLoadAt(1000) : Rules.NONE);
    }

    private Bus bus(int index) {
        Bus.Kind kind = chance(0.1) ? Bus.Kind.SLACK : Bus.Kind.LOAD;
        double loadMw = chance(0.3) ? 0 : number(chance(0.05) ? -30 : 10, 60);
        return new Bus(
                3 * index + 1 + random.nextInt(3),
                "",
                index > 1 && chance(0.02) ? Bus.Kind.ISOLATED : kind,
                loadMw,
                chance(0.05) ? number(0, 10) : 0,
                1,
                138);
    }

    private void addIsland(int first, int end) {
        for (int bus = first + 1; bus < end; bus++) {
            addBranch(random.nextInt(first, bus), bus, true);
            if (chance(0.6)) {
                addBranch(bus, random.nextInt(first, bus), !chance(0.1));
            }
        }
        for (int i = first; i < end; i++) {
            if (i < first + 2 || chance(0.55)) {
                units.add(unit(random.nextInt(first, end)));
            }
        }
    }

    private void addBranch(int from, int to, boolean inService) {
        double rating = chance(0.3) ? 0 : number(30, 140);
        Branch branch;
        if (chance(0.07)) {
            branch = Branch.line(from, to, 0, rating);
        } else {
            // Negative reactances are never round, so that no loop's reactances cancel.
            double x = chance(0.04) ? -random.nextDouble(0.01, 0.03) : number(50, 300) / 1000;
            double angle = chance(0.1) ? number(40, 150) / 10 : 360;
            double tap = chance(0.1) ? number(90, 110) / 100 : 0;
            branch = new Branch(from, to, x, tap, chance(0.06) ? number(-30, 30) / 10 : 0, rating, -angle, angle, true);
        }
        branches.add(branch.withInService(inService));
        if (chance(branch.isTie() ? 0.4 : 0.1)) {
            branches.add(branch);
        }
    }

    private Unit unit(int bus) {
        if (chance(0.08)) {
            return Unit.at(bus, -number(10, 60), 0, offer());
        }
        if (chance(0.02)) {
            return Unit.at(bus, -INFINITE, INFINITE, new Offer.Quadratic(0.1, number(10, 50), 0));
        }
        double minMw = chance(0.3) ? number(0, 20) : 0;
        Offer offer =
                !units.isEmpty() && chance(0.15) ? units.get(units.size() - 1).offer() : offer();
        return new Unit(bus, "", minMw, chance(0.06) ? INFINITE : number(40, 220), 0, !chance(0.05), offer);
    }

    private Offer offer() {
        double price = number(chance(0.1) ? -20 : 10, 50);
        return switch (offerKinds < 3 ? offerKinds : random.nextInt(3)) {
            case 0 -> new Offer.Quadratic(number(10, 100) / 1000, price, number(0, 100));
            case 1 -> Offer.linear(price);
            default -> piecewise(price);
        };
    }

    private Offer piecewise(double firstPrice) {
        List<Offer.Point> points = new ArrayList<>(List.of(new Offer.Point(0, number(0, 100))));
        double price = firstPrice;
        for (int pieces = random.nextInt(1, 5); pieces > 0; pieces--) {
            Offer.Point last = points.get(points.size() - 1);
            double width = number(10, 50);
            points.add(new Offer.Point(last.mw() + width, last.cost() + price * width));
            price += number(0, 20);
        }
        return new Offer.Piecewise(points);
    }

    private DcLine dcLine() {
        int from = random.nextInt(size);
        boolean lossy = chance(0.5);
        return new DcLine(
                from,
                (from + random.nextInt(1, size)) % size,
                chance(0.5) ? -number(10, 50) : 0,
                number(10, 80),
                lossy ? 1 : 0,
                lossy ? 0.02 : 0,
                !chance(0.1),
                chance(0.3) ? Offer.linear(2) : Offer.FREE);
    }

    private UnitState state(Unit unit) {
        if (!unit.inService()) {
            return UnitState.OFF;
        }
        return chance(0.06) ? new UnitState.Pinned(Math.min(unit.maxMw(), 20)) : UnitState.ON;
    }

    private boolean chance(double probability) {
        return random.nextDouble() < probability;
    }

    private double number(int from, int to) {
        return round ? 10 * random.nextInt(from / 10, to / 10 + 1) : random.nextDouble(from, to);
    }
}
