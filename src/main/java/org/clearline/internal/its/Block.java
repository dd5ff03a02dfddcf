package org.clearline.internal.its;

import java.util.Arrays;
import java.util.List;
import java.util.function.BiConsumer;
import java.util.function.ObjIntConsumer;
import org.clearline.internal.market.Certificate;
import org.clearline.internal.market.Clearing;
import org.clearline.internal.market.Limit;
import org.clearline.internal.market.Market;
import org.clearline.internal.market.PriceSum;
import org.clearline.internal.market.Sampler;
import org.clearline.internal.market.Scenario;
import org.clearline.internal.market.ShadowPrices;
import org.clearline.internal.simd.Kernels;
import org.clearline.internal.support.Values;

/**
 * Up to {@link #LANES} scenarios side by side, with their results. It is one table in which a row holds one quantity
 * for every scenario, so that a vector instruction works on several scenarios at once. Blocks are reused.
 */
public final class Block {
    public static final int LANES = Kernels.LANES;

    /** What became of a scenario. */
    public enum Status {
        OPTIMAL,
        INFEASIBLE,
        UNCHECKED
    }

    final double[] table;
    private final TableRows rows;
    private final Market market;
    private final List<Limit> watched;
    private final long[] number = new long[LANES];
    private final Status[] status = new Status[LANES];
    private final int[] repairSteps = new int[LANES];
    private final boolean[] fallback = new boolean[LANES];

    private final boolean[] alone = new boolean[LANES];

    /** By lane, the shadow prices of a scenario that was cleared alone, which may bind limits that have no row here. */
    private final ShadowPrices[] apart = new ShadowPrices[LANES];

    private int size;

    /** An empty block, with every lane's inputs at their nominal values. */
    public Block(Market market) {
        this(market, List.of(), TableRows.of(market, 0, 0), 0);
    }

    /** With rows for the shadow prices of the watched limits, and scratch rows after all the others. */
    Block(Market market, List<Limit> watched, TableRows rows, int scratchRows) {
        this.market = market;
        this.watched = watched;
        this.rows = rows;
        table = Kernels.table(rows.end() + scratchRows);
        Arrays.fill(apart, ShadowPrices.NONE);
        Scenario nominal = market.nominal();
        for (int lane = 0; lane < LANES; lane++) {
            add(nominal);
        }
        size = 0;
    }

    public int size() {
        return size;
    }

    public void empty() {
        size = 0;
    }

    public void add(Scenario scenario) {
        for (int input = 0; input < rows.prices(); input++) {
            set(input, size, scenario.input(input));
        }
        number[size++] = scenario.number();
    }

    /** Fills the block with drawn scenarios, without allocating. A block that is filled this way must always be. */
    public void draw(Sampler sampler, long first, int count) {
        sampler.draw(first, table, Kernels.START, number);
        for (size = 0; size < count; size++) {
            number[size] = first + size;
        }
    }

    public Scenario scenario(int lane) {
        return Scenario.fromInputs(
                number[lane], market.grid().buses().size(), rows.prices(), input -> get(input, lane));
    }

    public long number(int lane) {
        return number[lane];
    }

    public Status status(int lane) {
        return status[lane];
    }

    /** Changes made to the first guess of an optimal scenario; 0 only if that was right. */
    public int repairSteps(int lane) {
        return repairSteps[lane];
    }

    public boolean usedFallback(int lane) {
        return fallback[lane];
    }

    /** Whether a scenario left the batch path, which is slower. */
    public boolean wasClearedAlone(int lane) {
        return alone[lane];
    }

    /** Meaningful only for a priced bus in a scenario that is not infeasible, as are shadow prices and outputs. */
    public double lmp(int bus, int lane) {
        return get(rows.prices() + bus, lane);
    }

    /** Copies a bus's price in every lane. */
    public void copyLmp(int bus, double[] row) {
        System.arraycopy(table, Kernels.at(rows.prices() + bus, 0), row, 0, LANES);
    }

    /** Gives each lane of a row the bits that {@link PriceSum#of} would, with the help of a second row. */
    public void copySum(PriceSum sum, double[] row, double[] scratch) {
        Arrays.fill(row, 0);
        for (PriceSum.Term term : sum.terms()) {
            copyLmp(term.bus(), scratch);
            for (int lane = 0; lane < LANES; lane++) {
                row[lane] += term.weight() * scratch[lane];
            }
        }
    }

    /** One of a scenario's {@link Scenario#input inputs}. */
    public double input(int input, int lane) {
        return get(input, lane);
    }

    public double outputMw(int resource, int lane) {
        return get(rows.outputs() + resource, lane);
    }

    public ShadowPrices shadowPrices(int lane) {
        return apart[lane].limits().isEmpty()
                ? ShadowPrices.of(watched, i -> get(rows.shadowPrices() + i, lane))
                : apart[lane];
    }

    /** Tells, for each limit that binds, in how many of the block's scenarios. It may name a limit more than once. */
    public void countBinding(ObjIntConsumer<Limit> tally) {
        for (int i = 0; i < watched.size(); i++) {
            int count = 0;
            for (int lane = 0; lane < size; lane++) {
                count += Math.abs(get(rows.shadowPrices() + i, lane)) > Certificate.TOLERANCE ? 1 : 0;
            }
            if (count > 0) {
                tally.accept(watched.get(i), count);
            }
        }
        for (int lane = 0; lane < size; lane++) {
            if (!apart[lane].limits().isEmpty()) {
                apart[lane].binding().forEach(limit -> tally.accept(limit, 1));
            }
        }
    }

    /**
     * Shows each limit that binds, with a row that holds its shadow price in the lanes where it does and 0 elsewhere.
     * It may show a limit more than once, for other lanes.
     */
    public void forEachBinding(double[] row, BiConsumer<Limit, double[]> visitor) {
        for (int i = 0; i < watched.size(); i++) {
            boolean binds = false;
            for (int lane = 0; lane < LANES; lane++) {
                double price = get(rows.shadowPrices() + i, lane);
                row[lane] = lane < size && Math.abs(price) > Certificate.TOLERANCE ? price : 0;
                binds |= row[lane] != 0;
            }
            if (binds) {
                visitor.accept(watched.get(i), row);
            }
        }
        for (int lane = 0; lane < size; lane++) {
            if (!apart[lane].limits().isEmpty()) {
                for (Limit limit : apart[lane].binding()) {
                    Arrays.fill(row, 0);
                    row[lane] = apart[lane].of(limit);
                    visitor.accept(limit, row);
                }
            }
        }
    }

    /** Enters any method's answer for one scenario. */
    public void enter(int lane, Clearing clearing) {
        enterInfeasible(lane, clearing instanceof Clearing.Infeasible infeasible && infeasible.fallback());
        clearing.priced().ifPresent(solution -> {
            if (clearing instanceof Clearing.Optimal optimal) {
                enter(lane, Status.OPTIMAL, optimal.repairSteps(), optimal.fallback());
            } else {
                enter(lane, Status.UNCHECKED, 0, false);
            }
            setAll(rows.prices(), lane, solution.lmp());
            setAll(rows.outputs(), lane, solution.outputMw());
            apart[lane] = solution.shadowPrices();
        });
        alone[lane] = true;
    }

    /** Marks as optimal the answer that a lane's rows hold. */
    void enterOptimal(int lane, int steps) {
        enter(lane, Status.OPTIMAL, steps, false);
    }

    void enterInfeasible(int lane, boolean fellBack) {
        enter(lane, Status.INFEASIBLE, 0, fellBack);
        for (int i = 0; i < watched.size(); i++) {
            set(rows.shadowPrices() + i, lane, 0);
        }
    }

    double get(int row, int lane) {
        return table[Kernels.at(row, lane)];
    }

    void set(int row, int lane, double value) {
        table[Kernels.at(row, lane)] = value;
    }

    private void enter(int lane, Status outcome, int steps, boolean fellBack) {
        status[lane] = outcome;
        repairSteps[lane] = steps;
        fallback[lane] = fellBack;
        alone[lane] = false;
        apart[lane] = ShadowPrices.NONE;
    }

    private void setAll(int firstRow, int lane, Values values) {
        for (int i = 0; i < values.size(); i++) {
            set(firstRow + i, lane, values.get(i));
        }
    }
}
