package org.clearline.internal.schedule;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.stream.DoubleStream;
import org.clearline.internal.market.Limit;
import org.clearline.internal.market.Market;
import org.clearline.internal.market.Resource;
import org.clearline.internal.support.Values;
import org.jspecify.annotations.Nullable;

/**
 * One hour of a window on its own, as a {@link DenseProgram}, to judge commitments quickly. The ramps between hours on
 * line are left out, the stores keep to a plan, reserve is free, and any row may be missed at a penalty.
 *
 * <p>A plant has two groups of columns: its output up to a knee, and above that, where each MW takes one of reserve.
 */
final class HourModel {
    /** Stands for the reach of a plant that is off. */
    static final double OFF = Double.NEGATIVE_INFINITY;

    private static final double BOUNDLESS_MW = 1e6;

    /** A relaxation misses a row only where it must. Here a miss of some kW must cost more than to start a plant. */
    private static final double STRICTNESS = 500;

    private final Window window;
    private final Market market;
    private final List<CapacityMargin> margins;
    private final List<HourRow> rows = new ArrayList<>();
    private final List<DenseProgram.Group> groups = new ArrayList<>();
    private final List<CostCuts.Piece> pieces = new ArrayList<>();
    private final DenseProgram program;
    private final double penalty;

    /** By plant: its cost at its least output, and the margin that it counts in, or -1. */
    private final double[] idleCost;

    private final int[] marginOf;

    /** By resource that is no plant's: its least output, and its group or -1. */
    private final double[] leastMw;

    private final int[] groupOf;
    private final double[] idleB;
    private double fixedCost;

    /**
     * Writes the hour under some limits.
     *
     * @param planMw by resource, of which only the stores' count
     */
    HourModel(Window window, int hour, List<Limit> limits, CostCuts cuts, Values planMw) {
        this.window = window;
        market = window.markets.get(hour);
        margins = window.margins.get(hour);
        penalty = STRICTNESS * window.penalty();
        rows.addAll(HourRow.balances(market));
        int balances = rows.size();
        limits.forEach(it -> rows.add(HourRow.of(window, hour, it)));
        idleB = rows.stream()
                .mapToDouble(it -> Double.isFinite(it.maxMw()) ? it.maxMw() : it.minMw())
                .toArray();
        idleCost = new double[window.plants.size()];
        leastMw = new double[market.resources().size()];
        groupOf = new int[leastMw.length];
        for (int g = 0; g < idleCost.length; g++) {
            Plant plant = window.plants.get(g);
            addPlant(g, cuts.under(hour, plant.output(), plant.offer(), plant.segments()));
        }
        for (int j = 0; j < groupOf.length; j++) {
            groupOf[j] = -1;
            if (!window.isPlants(j)) {
                addResource(hour, j, cuts, planMw);
            }
        }
        addSlacks(-1, balances);
        addSlacks(1, balances);
        program = new DenseProgram(groups, rows.size());
        marginOf = new int[idleCost.length];
        Arrays.fill(marginOf, -1);
        for (int m = 0; m < margins.size(); m++) {
            for (int unit : margins.get(m).units()) {
                marginOf[window.plantOf(unit)] = m;
            }
        }
    }

    /** The hour's dispatch, given by plant the most that it may deliver, or {@link #OFF}. */
    State at(double[] reachMw) {
        State state = new State(
                new double[idleCost.length],
                pieces.stream().mapToDouble(CostCuts.Piece::widthMw).toArray(),
                idleB.clone(),
                margins.stream().mapToDouble(CapacityMargin::needMw).toArray(),
                fixedCost,
                program.cold());
        Arrays.fill(state.reachMw, OFF);
        Arrays.fill(state.width, 0, program.firstColumn(2 * idleCost.length), 0);
        for (int g = 0; g < reachMw.length; g++) {
            state.set(g, reachMw[g]);
        }
        return state.solved();
    }

    /** A commitment of the hour, dispatched. It remembers what each change that was tried would cost. */
    final class State {
        private final double[] reachMw;
        private final double[] width;
        private final double[] b;

        /** By margin; negative where there is more than enough. */
        private final double[] shortMw;

        private double constant;
        private DenseProgram.Vertex vertex;
        private double cost;
        private @Nullable Options[] options = new Options[0];

        private State(
                double[] reachMw,
                double[] width,
                double[] b,
                double[] shortMw,
                double constant,
                DenseProgram.Vertex vertex) {
            this.reachMw = reachMw;
            this.width = width;
            this.b = b;
            this.shortMw = shortMw;
            this.constant = constant;
            this.vertex = vertex;
        }

        /** In $, with the penalties and without starts. */
        double cost() {
            return cost;
        }

        double reachMw(int g) {
            return reachMw[g];
        }

        State with(int g, double mw) {
            if (mw == reachMw[g]) {
                return this;
            }
            State next = new State(reachMw.clone(), width.clone(), b.clone(), shortMw.clone(), constant, vertex);
            next.set(g, mw);
            return next.solved();
        }

        /** What the hour would cost were one plant's reach to change. */
        Options options(int g) {
            if (options.length == 0) {
                options = new Options[reachMw.length];
            }
            Options known = options[g];
            if (known == null) {
                known = new Options(this, g);
                options[g] = known;
            }
            return known;
        }

        /** By resource. */
        Values outputMw() {
            double[] mw = new double[leastMw.length];
            Arrays.setAll(mw, j -> leastMw[j] + (groupOf[j] < 0 ? 0 : vertex.total(groupOf[j], width)));
            for (int g = 0; g < reachMw.length; g++) {
                Plant plant = window.plants.get(g);
                if (reachMw[g] > OFF) {
                    double topMw = vertex.total(2 * g + 1, width);
                    mw[plant.output()] = plant.minMw() + vertex.total(2 * g, width) + topMw;
                    if (plant.reserve() >= 0) {
                        mw[plant.reserve()] = widthMw(2 * g + 1) - topMw;
                    }
                }
            }
            return Values.of(mw);
        }

        private double widthMw(int group) {
            double sum = 0;
            for (int j = program.firstColumn(group); j < program.firstColumn(group + 1); j++) {
                sum += width[j];
            }
            return sum;
        }

        private void set(int g, double mw) {
            Plant plant = window.plants.get(g);
            int switched = (mw > OFF ? 1 : 0) - (reachMw[g] > OFF ? 1 : 0);
            double reserveMw = -widthMw(2 * g + 1);
            for (int j = program.firstColumn(2 * g); j < program.firstColumn(2 * g + 2); j++) {
                width[j] = within(j, mw - plant.minMw());
            }
            reserveMw += widthMw(2 * g + 1);
            program.add(2 * g, -switched * plant.minMw() - reserveMw, b);
            program.add(2 * g + 1, reserveMw, b);
            constant += switched * idleCost[g];
            if (marginOf[g] >= 0) {
                shortMw[marginOf[g]] -= switched * plant.maxMw();
            }
            reachMw[g] = mw;
        }

        private State solved() {
            vertex = program.solve(vertex, width, b);
            cost = constant + vertex.cost();
            for (double mw : shortMw) {
                cost += penalty * Math.max(0, mw);
            }
            return this;
        }
    }

    /** The cost of an hour by one plant's reach: exact where it was tried, and elsewhere a bound from the prices. */
    final class Options {
        private final State state;
        private final int g;
        private final double lowPrice;
        private final double topPrice;

        /** The bound with the plant off. */
        private final double base;

        /** Each reach, then its cost. */
        private double[] tried;

        private Options(State state, int g) {
            this.state = state;
            this.g = g;
            lowPrice = state.vertex.price(2 * g);
            topPrice = state.vertex.price(2 * g + 1);
            base = state.cost - added(state.reachMw[g]);
            tried = new double[] {state.reachMw[g], state.cost};
        }

        /** Takes a reach, or {@link #OFF}. */
        double leastCost(double mw) {
            int known = find(mw);
            return known < 0 ? base + added(mw) : tried[known + 1];
        }

        /** Makes {@link #leastCost} exact for a reach, and returns by how much it rose. */
        double tryOut(double mw) {
            if (find(mw) >= 0) {
                return 0;
            }
            double bound = leastCost(mw);
            tried = Arrays.copyOf(tried, tried.length + 2);
            tried[tried.length - 2] = mw;
            tried[tried.length - 1] = Math.min(state.with(g, mw).cost, bound + penalty * BOUNDLESS_MW);
            return tried[tried.length - 1] - bound;
        }

        private int find(double mw) {
            for (int i = 0; i < tried.length; i += 2) {
                if (tried[i] == mw) {
                    return i;
                }
            }
            return -1;
        }

        /** What the plant adds to the cost at the hour's prices. */
        private double added(double mw) {
            if (mw == OFF) {
                return 0;
            }
            Plant plant = window.plants.get(g);
            double added = idleCost[g] - lowPrice * plant.minMw();
            int knee = program.firstColumn(2 * g + 1);
            for (int j = program.firstColumn(2 * g); j < program.firstColumn(2 * g + 2); j++) {
                double each = j < knee
                        ? Math.min(0, program.cost(j) - lowPrice)
                        : Math.min(0, program.cost(j) - topPrice) + topPrice - lowPrice;
                added += each * within(j, mw - plant.minMw());
            }
            if (marginOf[g] >= 0) {
                double withoutMw = state.shortMw[marginOf[g]] + (state.reachMw[g] > OFF ? plant.maxMw() : 0);
                added += penalty * (Math.max(0, withoutMw - plant.maxMw()) - Math.max(0, withoutMw));
            }
            return added;
        }
    }

    /** The width of a plant's column when the plant may rise so far above its least output. */
    private double within(int column, double aboveMw) {
        CostCuts.Piece piece = pieces.get(column);
        return Math.max(0, Math.min(piece.widthMw(), aboveMw - piece.fromMw()));
    }

    private double[] weights(int j) {
        double[] weights = new double[rows.size()];
        Arrays.setAll(weights, i -> rows.get(i).weights().get(j));
        return weights;
    }

    private void addGroup(double[] weights, List<CostCuts.Piece> columns) {
        double[] costs = new double[columns.size()];
        Arrays.setAll(costs, k -> columns.get(k).price());
        groups.add(new DenseProgram.Group(weights, costs));
        pieces.addAll(columns);
    }

    private void addPlant(int g, CostCuts.Curve curve) {
        Plant plant = window.plants.get(g);
        idleCost[g] = curve.leastCost();
        double[] low = weights(plant.output());
        double[] top = low.clone();
        double kneeMw = plant.maxMw() - plant.minMw();
        if (plant.reserve() >= 0) {
            double[] reserve = weights(plant.reserve());
            Arrays.setAll(top, i -> low[i] - reserve[i]);
            kneeMw -= Math.min(
                    plant.ramps().upMw(),
                    market.resources().get(plant.reserve()).maxMw());
        }
        addGroup(low, curve.between(0, kneeMw));
        addGroup(top, plant.reserve() < 0 ? List.of() : curve.between(kneeMw, Double.POSITIVE_INFINITY));
    }

    private void addResource(int hour, int j, CostCuts cuts, Values planMw) {
        Resource it = market.resources().get(j);
        double[] weights = weights(j);
        boolean planned = it.kind() == Resource.Kind.STORE;
        if (it.isOnCall() && DoubleStream.of(weights).allMatch(weight -> weight == 0)) {
            return;
        }
        leastMw[j] = planned ? planMw.get(j) : Math.max(-BOUNDLESS_MW, it.minMw());
        Arrays.setAll(idleB, i -> idleB[i] - weights[i] * leastMw[j]);
        if (!planned) {
            CostCuts.Curve curve = cuts.under(
                    hour, j, it.offer(), it.offer().segments(leastMw[j], Math.min(BOUNDLESS_MW, it.maxMw())));
            fixedCost += curve.leastCost();
            groupOf[j] = groups.size();
            addGroup(weights, curve.pieces());
        }
    }

    /** For each row, a group with one weight: free for as much as the row has room that way, and then at the penalty. */
    private void addSlacks(int weight, int balances) {
        for (int i = 0; i < rows.size(); i++) {
            HourRow row = rows.get(i);
            double roomMw = Double.isFinite(row.maxMw()) == (weight > 0) ? row.maxMw() - row.minMw() : 0;
            double[] weights = new double[rows.size()];
            weights[i] = weight;
            addGroup(
                    weights,
                    List.of(
                            new CostCuts.Piece(0, Math.min(BOUNDLESS_MW, roomMw), 0),
                            new CostCuts.Piece(
                                    0, BOUNDLESS_MW, i < balances ? SystemRows.BALANCE_WEIGHT * penalty : penalty)));
        }
    }
}
