package org.clearline.internal.opf;

import com.sun.jna.Callback;
import com.sun.jna.FunctionMapper;
import com.sun.jna.Library;
import com.sun.jna.Native;
import com.sun.jna.Pointer;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.concurrent.CancellationException;
import java.util.function.BooleanSupplier;
import java.util.stream.IntStream;
import org.clearline.internal.support.Terms;
import org.jspecify.annotations.Nullable;

/**
 * A linear, convex quadratic or mixed-integer minimisation in HiGHS, through its C API. The model is kept, so a solve
 * after a change starts from the last basis. It solves on the calling thread alone, and is not thread-safe.
 */
public final class Highs implements AutoCloseable {
    private static final int ERROR = -1;
    private static final int TRIANGULAR = 1;
    private static final int FEASIBLE_POINT = 2;
    private static final int[] INTERRUPT_CALLBACKS = {1, 2, 6};
    private static final List<Standing> CODES = List.of(Standing.values());

    private static @Nullable Api bound;

    private final Api api = api();
    private final Pointer model = api.create();
    private BooleanSupplier cancelled = () -> false;
    private boolean closed;

    /** A field, so that it outlives every native call of it. */
    private final Interrupt interrupt =
            (type, message, out, in, data) -> in.setInt(0, cancelled.getAsBoolean() ? 1 : 0);

    /** How a solve ended. */
    public enum Status {
        /** For a mixed-integer model, within its gap. */
        OPTIMAL,
        INFEASIBLE,
        UNBOUNDED,
        /** At a limit or target that an option set. */
        STOPPED,
        FAILED
    }

    /** Where a column or row stands in a basis, in the order of HiGHS's codes. */
    public enum Standing {
        LOWER,
        BASIC,
        UPPER,
        ZERO,
        NONBASIC
    }

    /** A constraint {@code min <= terms . x <= max}. Either bound may be infinite. */
    public record Inequality(double min, double max, Terms terms) {}

    /** An empty model. */
    public Highs() {
        option("output_flag", "false").option("threads", "1");
    }

    /** Sets one of HiGHS's options, as its options file would spell it. */
    public Highs option(String name, String value) {
        check(api.setStringOptionValue(model, name, value), "the option " + name + " = " + value);
        return this;
    }

    /** Sets an option whose value is a real number. */
    public Highs option(String name, double value) {
        check(api.setDoubleOptionValue(model, name, value), "the option " + name + " = " + value);
        return this;
    }

    /** Makes {@link #solve} ask this as it works. A mixed-integer solve may not ask for some seconds. */
    public void cancelWhen(BooleanSupplier condition) {
        cancelled = condition;
        check(api.setCallback(model, interrupt, Pointer.NULL), "a callback");
        for (int type : INTERRUPT_CALLBACKS) {
            check(api.startCallback(model, type), "a callback");
        }
    }

    public int columns() {
        return api.getNumCol(model);
    }

    public int rows() {
        return api.getNumRow(model);
    }

    /** Adds columns that are in no row yet. */
    public void addColumns(double[] cost, double[] min, double[] max) {
        if (cost.length > 0) {
            check(api.addCols(model, cost.length, cost, min, max, 0, null, null, null), "columns");
        }
    }

    public void addRows(List<Inequality> rows) {
        int[] start = new int[rows.size() + 1];
        for (int i = 0; i < rows.size(); i++) {
            start[i + 1] = start[i] + rows.get(i).terms().size();
        }
        int entries = start[rows.size()];
        int[] index = new int[entries + 1];
        double[] value = new double[entries + 1];
        for (int i = 0; i < rows.size(); i++) {
            Terms terms = rows.get(i).terms();
            for (int k = 0; k < terms.size(); k++) {
                index[start[i] + k] = terms.index(k);
                value[start[i] + k] = terms.weight(k);
            }
        }
        if (!rows.isEmpty()) {
            double[] min = rows.stream().mapToDouble(Inequality::min).toArray();
            double[] max = rows.stream().mapToDouble(Inequality::max).toArray();
            check(api.addRows(model, rows.size(), min, max, entries, start, index, value), "rows");
        }
    }

    /** Makes each column's marginal cost {@code cost + curvature * x}. */
    public void setCurvature(double[] curvature) {
        int[] curved = IntStream.range(0, curvature.length)
                .filter(j -> curvature[j] != 0)
                .toArray();
        int[] start = new int[curvature.length + 1];
        for (int j = 0; j < curvature.length; j++) {
            start[j + 1] = start[j] + (curvature[j] != 0 ? 1 : 0);
        }
        double[] value = Arrays.stream(curved).mapToDouble(j -> curvature[j]).toArray();
        if (curved.length > 0) {
            check(
                    api.passHessian(model, curvature.length, curved.length, TRIANGULAR, start, curved, value),
                    "curvature");
        }
    }

    /** Changes the bounds of the columns listed, each at most once. */
    public void setColumnBounds(int[] columns, double[] min, double[] max) {
        if (columns.length > 0) {
            check(api.changeColsBoundsBySet(model, columns.length, columns, min, max), "bounds");
        }
    }

    /** Changes the bounds of the rows listed, each at most once. */
    public void setRowBounds(int[] rows, double[] min, double[] max) {
        if (rows.length > 0) {
            check(api.changeRowsBoundsBySet(model, rows.length, rows, min, max), "bounds");
        }
    }

    /** Sets the constant term of the cost, which a relative gap counts. */
    public void setFixedCost(double cost) {
        check(api.changeObjectiveOffset(model, cost), "a fixed cost");
    }

    /** Requires whole values of the columns listed. */
    public void setWhole(int[] columns) {
        int[] kind = new int[columns.length];
        Arrays.fill(kind, 1);
        if (columns.length > 0) {
            check(api.changeColsIntegralityBySet(model, columns.length, columns, kind), "whole columns");
        }
    }

    /** Gives a mixed-integer solve the values of some columns, from which it completes a point to start from. */
    public void suggest(int[] columns, double[] x) {
        if (columns.length > 0) {
            check(api.setSparseSolution(model, columns.length, columns, x), "a starting point");
        }
    }

    /** After a linear solve that reached the optimum: by column, and then by row. */
    public List<Standing> basis() {
        int[] byColumn = new int[columns() + 1];
        int[] byRow = new int[rows() + 1];
        check(api.getBasis(model, byColumn, byRow), "to give its basis");
        return IntStream.concat(Arrays.stream(byColumn, 0, columns()), Arrays.stream(byRow, 0, rows()))
                .mapToObj(CODES::get)
                .toList();
    }

    /** Makes the next solve start from a {@link #basis}, which HiGHS mends if it is singular or of the wrong size. */
    public void startFrom(List<Standing> basis) {
        int[] codes = basis.stream().mapToInt(CODES::indexOf).toArray();
        check(
                api.setBasis(
                        model,
                        Arrays.copyOf(codes, columns() + 1),
                        Arrays.copyOfRange(codes, columns(), codes.length + 1)),
                "a basis");
    }

    /** Makes the next solve start cold. */
    public void forgetBasis() {
        check(api.clearSolver(model), "to forget its basis");
    }

    /**
     * Solves the model as it stands.
     *
     * @throws CancellationException if {@link #cancelWhen its condition} stopped it
     */
    public Status solve() {
        api.run(model);
        return switch (api.getModelStatus(model)) {
            case 6, 7 -> Status.OPTIMAL;
            case 8, 9 -> Status.INFEASIBLE;
            case 10 -> Status.UNBOUNDED;
            case 11, 12, 13, 14, 16 -> Status.STOPPED;
            case 17 -> throw new CancellationException();
            default -> Status.FAILED;
        };
    }

    /** Whether the last solve left a point that meets every constraint. */
    public boolean hasPoint() {
        return wholeInfo("primal_solution_status") == FEASIBLE_POINT;
    }

    public double cost() {
        return api.getObjectiveValue(model);
    }

    /** The lower bound that the last mixed-integer solve proved. */
    public double bound() {
        double[] value = new double[1];
        check(api.getDoubleInfoValue(model, "mip_dual_bound", value), "to give its bound");
        return value[0];
    }

    /** By column. */
    public double[] values() {
        double[] x = new double[columns() + 1];
        api.getSolution(model, x, null, null, null);
        return Arrays.copyOf(x, x.length - 1);
    }

    /** By column, how the least cost changes as the bound that holds it rises. */
    public double[] reducedCosts() {
        double[] d = new double[columns() + 1];
        api.getSolution(model, null, d, null, null);
        return Arrays.copyOf(d, d.length - 1);
    }

    /** By row, how the least cost changes as the row's bound rises. */
    public double[] duals() {
        double[] y = new double[rows() + 1];
        api.getSolution(model, null, null, null, y);
        return Arrays.copyOf(y, y.length - 1);
    }

    @Override
    public void close() {
        if (!closed) {
            closed = true;
            api.destroy(model);
        }
    }

    private int wholeInfo(String name) {
        int[] value = new int[1];
        return api.getIntInfoValue(model, name, value) == 0 ? value[0] : 0;
    }

    private static void check(int status, String what) {
        if (status == ERROR) {
            throw new IllegalStateException("HiGHS refused " + what);
        }
    }

    private static synchronized Api api() {
        if (bound == null) {
            FunctionMapper names = (library, method) -> "Highs_" + method.getName();
            bound = Native.load(
                    OrToolsNatives.load().highs().toString(), Api.class, Map.of(Library.OPTION_FUNCTION_MAPPER, names));
        }
        return bound;
    }

    /** HighsCCallbackType. The first field of {@code in} is the request to stop. */
    interface Interrupt extends Callback {
        void invoke(int type, Pointer message, Pointer out, Pointer in, Pointer data);
    }

    /** The functions of highs_c_api.h, less their prefix. */
    interface Api extends Library {
        Pointer create();

        void destroy(Pointer model);

        int run(Pointer model);

        int clearSolver(Pointer model);

        int setStringOptionValue(Pointer model, String name, String value);

        int setDoubleOptionValue(Pointer model, String name, double value);

        int setCallback(Pointer model, Interrupt callback, @Nullable Pointer data);

        int startCallback(Pointer model, int type);

        int getNumCol(Pointer model);

        int getNumRow(Pointer model);

        int addCols(
                Pointer model,
                int count,
                double[] cost,
                double[] min,
                double[] max,
                int entries,
                int @Nullable [] start,
                int @Nullable [] index,
                double @Nullable [] value);

        int addRows(
                Pointer model,
                int count,
                double[] min,
                double[] max,
                int entries,
                int[] start,
                int[] index,
                double[] value);

        int passHessian(Pointer model, int size, int entries, int format, int[] start, int[] index, double[] value);

        int changeColsBoundsBySet(Pointer model, int count, int[] set, double[] min, double[] max);

        int changeRowsBoundsBySet(Pointer model, int count, int[] set, double[] min, double[] max);

        int changeColsIntegralityBySet(Pointer model, int count, int[] set, int[] kind);

        int changeObjectiveOffset(Pointer model, double offset);

        int setSparseSolution(Pointer model, int count, int[] columns, double[] x);

        int getSolution(
                Pointer model,
                double @Nullable [] x,
                double @Nullable [] d,
                double @Nullable [] rows,
                double @Nullable [] y);

        int getBasis(Pointer model, int[] columns, int[] rows);

        int setBasis(Pointer model, int[] columns, int[] rows);

        int getModelStatus(Pointer model);

        double getObjectiveValue(Pointer model);

        int getDoubleInfoValue(Pointer model, String name, double[] value);

        int getIntInfoValue(Pointer model, String name, int[] value);
    }
}
