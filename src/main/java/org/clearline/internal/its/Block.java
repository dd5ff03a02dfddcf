package org.clearline.internal.its;

import java.util.Arrays;
import java.util.BitSet;
import org.clearline.internal.market.Clearing;
import org.clearline.internal.market.Market;
import org.clearline.internal.market.Sampler;
import org.clearline.internal.market.Scenario;
import org.clearline.internal.simd.Kernels;
import org.clearline.internal.support.Values;

/**
 * Up to {@link #LANES} scenarios side by side, with their results. It is one table in which a row holds one quantity
 * for every scenario, so that a vector instruction works on several scenarios at once. Blocks are reused.
 */
public final class Block {
    public static final int LANES = Kernels.LANES;

    /** A scenario's outcome. */
    public enum Status {
        OPTIMAL,
        INFEASIBLE,
        UNCHECKED
    }

    final double[] table;
    final Rows rows;
    private final Market market;
    private final long[] number = new long[LANES];
    private final Status[] status = new Status[LANES];
    private final int[] repairSteps = new int[LANES];
    private final boolean[] fallback = new boolean[LANES];
    private int size;

    /** The branches whose shadow-price rows may hold anything but zero. */
    private final BitSet pressed = new BitSet();

    /** An empty block, with every lane's inputs at their nominal values. */
    public Block(Market market) {
        this(market, 0);
    }

    Block(Market market, int workRows) {
        this.market = market;
        rows = new Rows(market);
        table = new double[Math.multiplyExact(rows.work + workRows, LANES)];
        for (int lane = 0; lane < LANES; lane++) {
            add(market.nominal());
        }
        size = 0;
    }

    /** Where each kind of row starts. The inputs come first. */
    static final class Rows {
        final int prices;
        final int shadows;
        final int outputs;
        final int work;

        Rows(Market market) {
            prices = market.nominal().inputs();
            shadows = prices + market.network().branchRow(0);
            outputs = prices + market.network().rows();
            work = outputs + market.resources().size();
        }
    }

    public int size() {
        return size;
    }

    public void empty() {
        size = 0;
        for (int k = nextPressed(0); k >= 0; k = nextPressed(k + 1)) {
            Arrays.fill(table, (rows.shadows + k) * LANES, (rows.shadows + k + 1) * LANES, 0);
        }
        pressed.clear();
    }

    /** The first branch from {@code from} on that may have a shadow price in some scenario, or -1. */
    public int nextPressed(int from) {
        return pressed.nextSetBit(from);
    }

    public void add(Scenario scenario) {
        for (int input = 0; input < rows.prices; input++) {
            table[input * LANES + size] = scenario.input(input);
        }
        number[size++] = scenario.number();
    }

    /** Fills the block with drawn scenarios, without allocating. A block that is filled this way must always be. */
    public void draw(Sampler sampler, long first, int count) {
        sampler.draw(first, table, number);
        for (size = 0; size < count; size++) {
            number[size] = first + size;
        }
    }

    public Scenario scenario(int lane) {
        return Scenario.fromInputs(number[lane], market.grid().buses().size(), rows.prices, input -> get(input, lane));
    }

    public long number(int lane) {
        return number[lane];
    }

    public Status status(int lane) {
        return status[lane];
    }

    /** Changes made to the first guess; 0 only if that was optimal. */
    public int repairSteps(int lane) {
        return repairSteps[lane];
    }

    public boolean usedFallback(int lane) {
        return fallback[lane];
    }

    /** Meaningful only for a priced bus in a scenario that is not infeasible, as are shadow prices and outputs. */
    public double lmp(int bus, int lane) {
        return get(rows.prices + bus, lane);
    }

    /** Copies a bus's price in every lane. */
    public void copyLmp(int bus, double[] row) {
        System.arraycopy(table, (rows.prices + bus) * LANES, row, 0, LANES);
    }

    public double shadowPrice(int branch, int lane) {
        return get(rows.shadows + branch, lane);
    }

    public double outputMw(int resource, int lane) {
        return get(rows.outputs + resource, lane);
    }

    /** Enters any method's answer for one scenario. */
    public void enter(int lane, Clearing clearing) {
        if (clearing instanceof Clearing.Optimal optimal) {
            enter(lane, Status.OPTIMAL, optimal.repairSteps(), optimal.fallback());
        } else if (clearing instanceof Clearing.Infeasible infeasible) {
            enter(lane, Status.INFEASIBLE, 1, infeasible.fallback());
        } else {
            enter(lane, Status.UNCHECKED, 0, false);
        }
        clearing.priced().ifPresent(solution -> {
            setAll(rows.prices, lane, solution.lmp());
            for (int k = 0; k < solution.shadowPrice().size(); k++) {
                setShadowPrice(k, lane, solution.shadowPrice().get(k));
            }
            setAll(rows.outputs, lane, solution.outputMw());
        });
    }

    void enter(int lane, Status outcome, int steps, boolean fellBack) {
        status[lane] = outcome;
        repairSteps[lane] = steps;
        fallback[lane] = fellBack;
    }

    void setShadowPrice(int branch, int lane, double price) {
        set(rows.shadows + branch, lane, price);
        if (price != 0) {
            pressed.set(branch);
        }
    }

    double get(int row, int lane) {
        return table[row * LANES + lane];
    }

    void set(int row, int lane, double value) {
        table[row * LANES + lane] = value;
    }

    private void setAll(int firstRow, int lane, Values values) {
        for (int i = 0; i < values.size(); i++) {
            set(firstRow + i, lane, values.get(i));
        }
    }
}
