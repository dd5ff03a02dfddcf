package org.clearline.internal.rules;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.function.IntPredicate;
import java.util.function.ObjIntConsumer;
import java.util.stream.IntStream;
import org.clearline.internal.grid.Branch;
import org.clearline.internal.grid.Grid;
import org.clearline.internal.grid.Network;
import org.clearline.internal.market.Limit;
import org.clearline.internal.simd.Kernels;
import org.clearline.internal.support.InputException;
import org.clearline.internal.support.Terms;
import org.clearline.internal.support.Values;
import org.ejml.data.DMatrixRMaj;
import org.ejml.dense.row.CommonOps_DDRM;

/**
 * Outages on a network, and their factors. After the loss of the branches O, branch k carries {@code f_k + L_kO f_O},
 * where {@code L_kO = H_kO (I - H_OO)^-1} and {@code H_kc} is the share that k carries of a transfer between the ends of
 * c. One sparse solve gives a branch's factors for every outage, and no matrix of them is kept. Thread-safe.
 */
public final class Outages {
    /** Beyond this the inverse has lost too many digits, as it has for a tie. The network is then factorised anew. */
    private static final double LARGEST_INVERSE = 1e6;

    /** Each such outage keeps a factor for every branch. These come to 256 MB. */
    private static final long MOST_KEPT_FACTORS = 32L << 20;

    /** What becomes of an outage. */
    public enum Status {
        ENFORCED(""),
        SPLITTING("splits an island"),
        TAKES_UNIT("changes more than branches, as the loss of a unit does"),
        IDLE("takes out no branch that is in service");

        private final String reason;

        Status(String reason) {
            this.reason = reason;
        }

        /** Why it is not enforced, to follow "it". */
        public String reason() {
            return reason;
        }
    }

    /** The closed branches of the enforced outages, one outage after another. A row of factors is in this order. */
    final int[] member;

    /** By outage, where its members start; one more element ends the last. */
    final int[] first;

    private final Grid grid;
    private final Network network;
    private final List<Outage> all;
    private final List<Status> status;
    private final int[] from;
    private final int[] to;

    /** By member, its column of its outage's inverse; or, where that is unfit, its factor for every branch. */
    private final double[][] column;

    private final boolean[] refactorised;

    /** By member, the whole inverse where its outage is of one branch, and 1 for the other, uncommon outages. */
    private final double[] gain;

    private final int[] uncommon;
    private long keptFactors;

    Outages(Grid grid, Network network, List<Outage> all) {
        this.grid = grid;
        this.network = network;
        this.all = all;
        Splits splits = new Splits(grid, network.topology());
        status = all.stream()
                .map(outage -> statusOf(outage, closed(outage, grid), splits))
                .toList();
        first = new int[all.size() + 1];
        IntStream.Builder members = IntStream.builder();
        for (int o = 0; o < all.size(); o++) {
            List<Integer> own = status.get(o) == Status.ENFORCED ? closed(all.get(o), grid) : List.of();
            own.forEach(members::add);
            first[o + 1] = first[o] + own.size();
        }
        member = members.build().toArray();
        from = Arrays.stream(member).map(k -> grid.branches().get(k).from()).toArray();
        to = Arrays.stream(member).map(k -> grid.branches().get(k).to()).toArray();
        column = new double[member.length][];
        refactorised = new boolean[all.size()];
        invert();
        IntPredicate common = o -> first[o + 1] - first[o] <= 1 && !refactorised[o];
        uncommon = IntStream.range(0, all.size()).filter(common.negate()).toArray();
        gain = new double[member.length];
        for (int o = 0; o < all.size(); o++) {
            for (int p = first[o]; p < first[o + 1]; p++) {
                gain[p] = common.test(o) ? column[p][0] : 1;
            }
        }
    }

    /** A limit's {@link Limit.Id#outage()} is a place in this list. */
    public List<Outage> all() {
        return all;
    }

    public Status status(int outage) {
        return status.get(outage);
    }

    public List<Outage> with(Status wanted) {
        return IntStream.range(0, all.size())
                .filter(o -> status.get(o) == wanted)
                .mapToObj(all::get)
                .toList();
    }

    /** The closed branches that an enforced outage takes out. */
    public List<Integer> branches(int outage) {
        return Arrays.stream(member, first[outage], first[outage + 1]).boxed().toList();
    }

    /** Whether an outage is enforced and leaves a branch in service. */
    boolean spares(int outage, int branch) {
        for (int p = first[outage]; p < first[outage + 1]; p++) {
            if (member[p] == branch) {
                return false;
            }
        }
        return first[outage] < first[outage + 1];
    }

    /** By branch, the flows after an enforced outage. */
    public Values flowsAfter(int outage, Values flowMw) {
        double[] after = flowMw.toArray();
        double[] injection = new double[grid.buses().size()];
        for (int p = first[outage]; p < first[outage + 1]; p++) {
            double lostMw = flowMw.get(member[p]);
            double[] own = column[p];
            if (refactorised[outage]) {
                Arrays.setAll(after, k -> after[k] + own[k] * lostMw);
                continue;
            }
            for (int i = 0; i < own.length; i++) {
                injection[from[first[outage] + i]] += own[i] * lostMw;
                injection[to[first[outage] + i]] -= own[i] * lostMw;
            }
        }
        Values moved = change(network, injection);
        Arrays.setAll(after, k -> after[k] + moved.get(k));
        branches(outage).forEach(k -> after[k] = 0);
        return Values.of(after);
    }

    /** By member, a branch's factors. Those of an outage that takes the branch itself mean nothing. */
    double[] row(int branch) {
        double[] row = new double[member.length];
        double[] shiftFactors = network.shiftFactors(Terms.of(branch, 1));
        for (int p = 0; p < row.length; p++) {
            row[p] = (shiftFactors[from[p]] - shiftFactors[to[p]]) * gain[p];
        }
        return finished(row, branch);
    }

    /** Hands over the rows of many branches, which are those of {@link #row} to the last bit. The array is reused. */
    void forEachRow(int[] branches, ObjIntConsumer<double[]> visitor) {
        double[][] rows = new double[Kernels.LANES][member.length];
        solveEach(branches, (table, i) -> {
            if (i % Kernels.LANES == 0) {
                fill(rows, table);
            }
            visitor.accept(finished(rows[i % Kernels.LANES], branches[i]), branches[i]);
        });
    }

    private void fill(double[][] rows, double[] table) {
        for (int p = 0; p < member.length; p++) {
            int start = Kernels.at(from[p], 0);
            int end = Kernels.at(to[p], 0);
            for (int lane = 0; lane < Kernels.LANES; lane++) {
                rows[lane][p] = (table[start + lane] - table[end + lane]) * gain[p];
            }
        }
    }

    /** Turns the shares of transfers into factors, for the outages that one gain does not serve. */
    private double[] finished(double[] row, int branch) {
        for (int o : uncommon) {
            double[] shares = Arrays.copyOfRange(row, first[o], first[o + 1]);
            for (int p = first[o]; p < first[o + 1]; p++) {
                row[p] = refactorised[o] ? column[p][branch] : 0;
                for (int i = 0; i < shares.length && !refactorised[o]; i++) {
                    row[p] += column[p][i] * shares[i];
                }
            }
        }
        return row;
    }

    /** Finds the branches' shift factors a block at a time. Those of branch i are in the lane {@code i % LANES}. */
    private void solveEach(int[] branches, ObjIntConsumer<double[]> visitor) {
        double[] table = Kernels.table(network.rows());
        for (int start = 0; start < branches.length; start += Kernels.LANES) {
            int count = Math.min(Kernels.LANES, branches.length - start);
            for (int lane = 0; lane < count; lane++) {
                table[Kernels.at(network.branchRow(branches[start + lane]), lane)] = -1;
            }
            Kernels.BEST.sweep(network.priceSweep(), table);
            for (int lane = 0; lane < count; lane++) {
                table[Kernels.at(network.branchRow(branches[start + lane]), lane)] = 0;
                visitor.accept(table, start + lane);
            }
        }
    }

    private void invert() {
        int[] outageOf = new int[member.length];
        DMatrixRMaj[] remaining = new DMatrixRMaj[all.size()];
        for (int o = 0; o < all.size(); o++) {
            Arrays.fill(outageOf, first[o], first[o + 1], o);
            remaining[o] = CommonOps_DDRM.identity(first[o + 1] - first[o]);
        }
        solveEach(member, (table, p) -> {
            int o = outageOf[p];
            int lane = p % Kernels.LANES;
            for (int q = first[o]; q < first[o + 1]; q++) {
                remaining[o].add(
                        p - first[o], q - first[o], table[Kernels.at(to[q], lane)] - table[Kernels.at(from[q], lane)]);
            }
        });
        for (int o = 0; o < all.size(); o++) {
            DMatrixRMaj inverse = remaining[o];
            if (inverse.numRows == 0) {
                continue;
            }
            if (CommonOps_DDRM.invert(inverse)
                    && Arrays.stream(inverse.data).allMatch(it -> Math.abs(it) < LARGEST_INVERSE)) {
                for (int j = 0; j < inverse.numCols; j++) {
                    column[first[o] + j] = CommonOps_DDRM.extractColumn(inverse, j, null).data;
                }
            } else {
                refactorise(o);
            }
        }
    }

    /** Each lost flow must go between its branch's ends through the network that is left. */
    private void refactorise(int outage) {
        keptFactors +=
                (long) (first[outage + 1] - first[outage]) * grid.branches().size();
        if (keptFactors > MOST_KEPT_FACTORS) {
            throw new InputException(
                    grid.name() + ": too many outages are of branches with no reactance, or next to none,"
                            + " from " + all.get(outage).wording(grid::branchLabel)
                            + " on. Give those branches a reactance, such as"
                            + " 0.0001 p.u., or list the contingencies without them.");
        }
        List<Branch> left = new ArrayList<>(grid.branches());
        branches(outage).forEach(k -> left.set(k, left.get(k).withInService(false)));
        Network after;
        try {
            after = new Network(grid.withBranches(left));
        } catch (InputException e) {
            throw new InputException(
                    "After the loss of " + all.get(outage).wording(grid::branchLabel) + " in " + e.getMessage(), e);
        }
        for (int p = first[outage]; p < first[outage + 1]; p++) {
            double[] injection = new double[grid.buses().size()];
            injection[from[p]] += 1;
            injection[to[p]] -= 1;
            column[p] = change(after, injection).toArray();
        }
        refactorised[outage] = true;
    }

    private static Values change(Network network, double[] injectionMw) {
        Values flowMw = network.flows(injectionMw).flowMw();
        return Values.generate(
                flowMw.size(), k -> flowMw.get(k) - network.circulatingMw().get(k));
    }

    private static List<Integer> closed(Outage outage, Grid grid) {
        return outage.branches().stream().filter(grid::isClosed).toList();
    }

    private static Status statusOf(Outage outage, List<Integer> closed, Splits splits) {
        if (outage.takesUnit() || closed.isEmpty()) {
            return outage.takesUnit() ? Status.TAKES_UNIT : Status.IDLE;
        }
        return splits.splits(closed) ? Status.SPLITTING : Status.ENFORCED;
    }
}
