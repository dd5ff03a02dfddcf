package org.clearline.internal.schedule;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Iterator;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.ToDoubleFunction;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.clearline.internal.market.UnsolvedException;
import org.clearline.internal.opf.Highs;
import org.clearline.internal.support.Progress;
import org.clearline.internal.support.Terms;

/**
 * Columns and rows as they are written, and the solver that holds them. A column whose bounds meet is a constant, and a
 * row that its columns' bounds imply is dropped, so a model in which most is decided is small. It may grow between solves.
 */
final class LinearModel implements AutoCloseable {
    private static final double ROUNDING = 1e-7;
    private static final String DEVEX = "1";

    private final Highs highs = new Highs().option("small_matrix_value", 1e-12);
    private final List<Column> columns = new ArrayList<>();
    private final List<Highs.Inequality> rows = new ArrayList<>();
    private final List<Basis.Name> rowNames = new ArrayList<>();
    private final Progress progress;
    private Basis.Name next = new Basis.Name("", 0);
    private Optional<Basis> start = Optional.empty();
    private boolean hasBasis;
    private int places;
    private int passedColumns;
    private int passedRows;
    private double fixedCost;
    private boolean contradicted;
    private boolean mixed;
    private double[] x = new double[0];
    private double[] duals = new double[0];

    /** Its place is its index in the solver, or -1 for a constant. */
    private static final class Column {
        final Basis.Name name;
        double cost;
        double curvature;
        double min;
        double max;
        int place = -1;

        Column(Basis.Name name) {
            this.name = name;
        }
    }

    LinearModel(Progress progress) {
        this.progress = progress;
        highs.cancelWhen(progress::cancelled);
    }

    Highs solver() {
        return highs;
    }

    /** Names the part that is written next. A part must be written alike in each model that has it. */
    void begin(Object... part) {
        next = new Basis.Name(List.of(part), 0);
    }

    /** Where the last solve ended, if that was at a linear optimum. A constant that is not zero counts as high. */
    Optional<Basis> basis() {
        if (!hasBasis) {
            return Optional.empty();
        }
        Basis basis = new Basis();
        Iterator<Highs.Standing> standings = highs.basis().iterator();
        for (Column it : columns.subList(0, passedColumns)) {
            basis.put(
                    it.name,
                    it.place >= 0 ? standings.next() : it.min == 0 ? Highs.Standing.LOWER : Highs.Standing.UPPER);
        }
        rowNames.subList(0, passedRows).forEach(name -> basis.put(name, standings.next()));
        return Optional.of(basis);
    }

    /** Makes the next solve start where that of a like model ended. */
    void startFrom(Basis basis) {
        start = Optional.of(basis);
    }

    int column(double cost, double min, double max) {
        Column column = new Column(nextName());
        column.cost = cost;
        column.min = min;
        column.max = max;
        contradicted |= min > max + ROUNDING;
        if (min < max) {
            column.place = places++;
        } else {
            fixedCost += cost * min;
        }
        columns.add(column);
        return columns.size() - 1;
    }

    /** A column whose marginal cost rises by a curvature for each unit. Only {@link #solveCurved} heeds that. */
    int column(double cost, double curvature, double min, double max) {
        int column = column(cost, min, max);
        columns.get(column).curvature = curvature;
        return column;
    }

    int columns() {
        return columns.size();
    }

    void addCost(double cost) {
        fixedCost += cost;
    }

    /** Makes every column so far cost nothing. */
    void clearCosts() {
        columns.forEach(column -> column.cost = 0);
        fixedCost = 0;
    }

    double min(int column) {
        return columns.get(column).min;
    }

    double max(int column) {
        return columns.get(column).max;
    }

    /** A column's index in the solver, or -1 for a constant. */
    int place(int column) {
        return columns.get(column).place;
    }

    /** Holds a sum between bounds, and returns the row for {@link #dual}: -1 where it was dropped. */
    int row(double min, Sum sum, double max) {
        return add(min, sum, max, false);
    }

    /** Holds a sum to at most a bound. Its dual is lost, for it may become a column's bound. */
    void cap(Sum sum, double max) {
        add(Double.NEGATIVE_INFINITY, sum, max, true);
    }

    /** Narrows columns for the next solves, within the bounds that they were written with. */
    void hold(int[] held, double[] min, double[] max) {
        pass();
        highs.setColumnBounds(Arrays.stream(held).map(this::place).toArray(), min, max);
    }

    /** Gives a row the bounds that it was written with, or none, for the next solves. */
    void enforce(int row, boolean enforced) {
        pass();
        if (row >= 0) {
            highs.setRowBounds(
                    new int[] {row},
                    new double[] {enforced ? rows.get(row).min() : Double.NEGATIVE_INFINITY},
                    new double[] {enforced ? rows.get(row).max() : Double.POSITIVE_INFINITY});
        }
    }

    /** Moves both of a row's bounds outwards, for good. */
    void widen(int row, double by) {
        if (row >= 0) {
            Highs.Inequality it = rows.get(row);
            rows.set(row, new Highs.Inequality(it.min() - by, it.max() + by, it.terms()));
            enforce(row, true);
        }
    }

    /** Undoes {@link #hold}. */
    void release(int[] held) {
        hold(
                held,
                Arrays.stream(held).mapToDouble(this::min).toArray(),
                Arrays.stream(held).mapToDouble(this::max).toArray());
    }

    void requireWhole(IntStream whole) {
        pass();
        int[] wholePlaces =
                whole.map(this::place).filter(place -> place >= 0).distinct().toArray();
        highs.setWhole(wholePlaces);
        mixed = wholePlaces.length > 0;
    }

    /** Gives a mixed-integer solve some columns' values, from which it completes a starting point. */
    void suggest(Map<Integer, Double> byColumn) {
        pass();
        int[] open = byColumn.keySet().stream()
                .mapToInt(it -> it)
                .filter(it -> place(it) >= 0)
                .toArray();
        highs.suggest(
                Arrays.stream(open).map(this::place).toArray(),
                Arrays.stream(open)
                        .mapToDouble(it -> byColumn.getOrDefault(it, 0.0))
                        .toArray());
    }

    /** The lower bound on cost that the last solve proved. */
    double bound() {
        return mixed ? highs.bound() : cost();
    }

    /** Solves, and says whether there is a point to read. */
    boolean solve() {
        if (contradicted) {
            return false;
        }
        pass();
        start.ifPresent(this::pass);
        start = Optional.empty();
        Highs.Status status = highs.solve();
        // Steepest-edge weights pay in a cold solve, but would be computed afresh each time that rows are added.
        highs.option("simplex_dual_edge_weight_strategy", DEVEX);
        if (status == Highs.Status.FAILED) {
            highs.forgetBasis();
            status = highs.solve();
        }
        if (status == Highs.Status.FAILED) {
            throw new UnsolvedException("HiGHS could not solve a window of the schedule.");
        }
        hasBasis = status == Highs.Status.OPTIMAL && !mixed;
        if (status != Highs.Status.OPTIMAL && !(mixed && status == Highs.Status.STOPPED && highs.hasPoint())) {
            return false;
        }
        take(highs.values(), highs.duals());
        return true;
    }

    /**
     * Solves with the curvatures. The simplex method takes each curve as its chord, and so says whether there is a
     * point, from which {@link CurvedProgram} goes on.
     */
    boolean solveCurved() {
        if (!solve()) {
            return false;
        }
        List<Column> open = columns.stream().filter(it -> it.place >= 0).toList();
        if (open.stream().allMatch(it -> it.curvature == 0)) {
            return true;
        }
        CurvedProgram program = new CurvedProgram(
                new CurvedProgram.Columns(
                        each(open, it -> it.cost),
                        each(open, it -> it.curvature),
                        each(open, it -> it.min),
                        each(open, it -> it.max)),
                rows,
                highs.values(),
                duals);
        if (!program.solve(progress)) {
            throw new UnsolvedException("The dispatch of a window of the schedule did not settle.");
        }
        take(program.point(), program.duals());
        return true;
    }

    void holdAtZero(int column) {
        columns.get(column).max = 0;
        hold(new int[] {column}, new double[1], new double[1]);
    }

    /** The last point, by column. */
    double[] point() {
        return x;
    }

    /** How the least cost changes as a row's bound rises; 0 for the row -1. */
    double dual(int row) {
        return row < 0 ? 0 : duals[row];
    }

    /** At the last point. */
    double cost() {
        return fixedCost
                + IntStream.range(0, x.length)
                        .filter(j -> place(j) >= 0)
                        .mapToDouble(j -> columns.get(j).cost * x[j])
                        .sum();
    }

    /** The cost at the last point of the columns from one to before another. */
    double cost(int from, int to) {
        return IntStream.range(from, to)
                .mapToDouble(j -> columns.get(j).cost * x[j])
                .sum();
    }

    @Override
    public void close() {
        highs.close();
    }

    private void take(double[] byPlace, double[] byRow) {
        x = columns.stream()
                .mapToDouble(it -> it.place < 0 ? it.min : byPlace[it.place])
                .toArray();
        duals = byRow;
    }

    private static double[] each(List<Column> columns, ToDoubleFunction<Column> field) {
        return columns.stream().mapToDouble(field).toArray();
    }

    private Basis.Name nextName() {
        Basis.Name name = next;
        next = new Basis.Name(name.part(), name.place() + 1);
        return name;
    }

    private void pass(Basis basis) {
        highs.startFrom(Stream.concat(
                        columns.stream().filter(it -> it.place >= 0).map(it -> basis.ofColumn(it.name)),
                        rowNames.stream().map(basis::ofRow))
                .toList());
    }

    private void pass() {
        List<Column> fresh = columns.subList(passedColumns, columns.size()).stream()
                .filter(it -> it.place >= 0)
                .toList();
        highs.addColumns(
                each(fresh, it -> it.curvature == 0 ? it.cost : it.cost + it.curvature * (it.min + it.max) / 2),
                each(fresh, it -> it.min),
                each(fresh, it -> it.max));
        highs.addRows(rows.subList(passedRows, rows.size()));
        if (passedColumns < columns.size()) {
            highs.setFixedCost(fixedCost);
        }
        passedColumns = columns.size();
        passedRows = rows.size();
    }

    private int add(double min, Sum sum, double max, boolean mayBeBound) {
        Basis.Name name = nextName();
        int[] index = new int[sum.size()];
        double[] weight = new double[sum.size()];
        int size = 0;
        double constant = sum.constant();
        double least = 0;
        double most = 0;
        int last = -1;
        for (int i = 0; i < sum.size(); i++) {
            Column column = columns.get(sum.column(i));
            double a = sum.weight(i);
            if (column.place < 0) {
                constant += a * column.min;
            } else {
                least += a * (a > 0 ? column.min : column.max);
                most += a * (a > 0 ? column.max : column.min);
                last = sum.column(i);
                index[size] = column.place;
                weight[size++] = a;
            }
        }
        if (size == 0 || (least + constant >= min && most + constant <= max)) {
            contradicted |= size == 0 && (constant < min - ROUNDING || constant > max + ROUNDING);
            return -1;
        }
        if (mayBeBound && size == 1 && last >= passedColumns && least + constant <= max) {
            Column only = columns.get(last);
            double bound = Math.max(only.min, Math.min(only.max, (max - constant) / weight[0]));
            only.max = weight[0] > 0 ? bound : only.max;
            only.min = weight[0] > 0 ? only.min : bound;
            return -1;
        }
        rows.add(new Highs.Inequality(min - constant, max - constant, Terms.sum(index, weight, size)));
        rowNames.add(name);
        return rows.size() - 1;
    }
}
