package org.clearline.internal.io.matlab;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.List;
import java.util.function.UnaryOperator;
import java.util.stream.IntStream;
import org.clearline.internal.support.InputException;

/** Reads, sets and deletes parts of matrices and cell arrays. */
final class Indexing {
    /** Stands for a lone colon among the indices. */
    static final Matrix ALL = new Matrix(0, 0);

    private final Context context;

    Indexing(Context context) {
        this.context = context;
    }

    /** What {@code end} means as index {@code position} of {@code count}. */
    static int extent(Value value, int position, int count) {
        int rows = 1;
        int columns = value instanceof Value.Text text ? text.text().length() : 1;
        if (value instanceof Matrix matrix) {
            rows = matrix.rows();
            columns = matrix.columns();
        } else if (value instanceof Value.Cell cell) {
            rows = cell.rows();
            columns = cell.columns();
        }
        return count == 1 ? rows * columns : position == 0 ? rows : columns;
    }

    Matrix read(Matrix source, List<Matrix> indices) {
        checkCount(indices);
        if (indices.size() == 1) {
            Matrix index = indices.get(0);
            int[] at = existing(index, source.size());
            boolean vector = (source.rows() == 1) != (source.columns() == 1);
            if (!vector && index.rows() > 1 && index.columns() > 1 && !index.isLogical()) {
                throw context.unsupported("a matrix as an index");
            }
            boolean across = !isAll(index) && (vector ? source.rows() == 1 : index.rows() == 1);
            Matrix part = across ? context.matrix(1, at.length) : context.matrix(at.length, 1);
            for (int i = 0; i < at.length; i++) {
                part.setAt(i, source.at(at[i]));
            }
            return part.logical(source.isLogical());
        }
        return block(source, existing(indices.get(0), source.rows()), existing(indices.get(1), source.columns()));
    }

    /** Sets elements in place, or in a larger copy if they lie outside. */
    Matrix write(Matrix target, List<Matrix> indices, Matrix value) {
        checkCount(indices);
        if (indices.size() == 1) {
            return writeElements(target, positions(indices.get(0), target.size()), value);
        }
        boolean fresh = target.rows() == 0 && target.columns() == 0;
        int[] rows = positions(indices.get(0), fresh ? value.rows() : target.rows());
        int[] columns = positions(indices.get(1), fresh ? value.columns() : target.columns());
        long count = (long) rows.length * columns.length;
        boolean vectors = (rows.length == 1 || columns.length == 1) && (value.rows() == 1 || value.columns() == 1);
        if (value.size() != 1 && (value.size() != count || (count > 0 && !vectors && value.rows() != rows.length))) {
            throw context.error(
                    "a " + value.shape() + " matrix cannot fill " + rows.length + " by " + columns.length + " places.");
        }
        context.spend(count);
        Matrix result = grown(target, reach(rows), reach(columns));
        for (int i = 0; i < count; i++) {
            int row = rows[i % rows.length];
            result.set(row, columns[i / rows.length], value.at(i % value.size()));
            if (result.line(row) == 0) {
                result.setLine(row, context.line());
            }
        }
        return result.logical(target.isLogical() && value.isLogical());
    }

    /** {@code a(k, :) = []} and its like. */
    Matrix delete(Matrix target, List<Matrix> indices) {
        checkCount(indices);
        boolean byRow = indices.size() == 1 ? target.columns() == 1 : isAll(indices.get(1));
        if (!byRow && (indices.size() == 1 ? target.rows() != 1 : !isAll(indices.get(0)))) {
            throw context.error("only whole rows or columns can be deleted.");
        }
        int extent = byRow ? target.rows() : target.columns();
        BitSet gone = new BitSet();
        Arrays.stream(existing(indices.get(byRow ? 0 : indices.size() - 1), extent))
                .forEach(gone::set);
        int[] kept = IntStream.range(0, extent).filter(i -> !gone.get(i)).toArray();
        return byRow
                ? block(target, kept, positions(ALL, target.columns()))
                : block(target, positions(ALL, target.rows()), kept);
    }

    /** A cell array is indexed through a matrix of its items' places, from 1; 0 is an empty item. */
    Value.Cell throughPlaces(Value.Cell cell, List<Value> added, UnaryOperator<Matrix> change) {
        Matrix places = context.matrix(cell.rows(), cell.columns());
        for (int i = 0; i < places.size(); i++) {
            places.set(i / cell.columns(), i % cell.columns(), i + 1);
        }
        Matrix changed = change.apply(places);
        List<Value> pool = new ArrayList<>(List.of(Matrix.EMPTY));
        pool.addAll(cell.items());
        pool.addAll(added);
        List<Value> items = new ArrayList<>();
        for (int i = 0; i < changed.size(); i++) {
            items.add(pool.get((int) changed.get(i / changed.columns(), i % changed.columns())));
        }
        return new Value.Cell(changed.rows(), changed.columns(), items);
    }

    private Matrix writeElements(Matrix target, int[] at, Matrix value) {
        if (value.size() != 1 && value.size() != at.length) {
            throw context.error(value.size() + " values cannot fill " + at.length + " places.");
        }
        Matrix result = target;
        if (reach(at) > target.size()) {
            if (target.rows() > 1 && target.columns() != 1) {
                throw outside(reach(at), target.size());
            }
            result = target.rows() > 1 ? grown(target, reach(at), 1) : grown(target, 1, reach(at));
        }
        for (int i = 0; i < at.length; i++) {
            result.setAt(at[i], value.at(i % value.size()));
        }
        return result.logical(target.isLogical() && value.isLogical());
    }

    private Matrix grown(Matrix target, int rows, int columns) {
        if (rows <= target.rows() && columns <= target.columns() && target.size() > 0) {
            return target;
        }
        return context.matrix(Math.max(rows, target.rows()), Math.max(columns, target.columns()))
                .paste(target, 0, 0);
    }

    private Matrix block(Matrix source, int[] rows, int[] columns) {
        Matrix part = context.matrix(rows.length, columns.length).logical(source.isLogical());
        for (int row = 0; row < rows.length; row++) {
            part.setLine(row, source.line(rows[row]));
            for (int column = 0; column < columns.length; column++) {
                part.set(row, column, source.get(rows[row], columns[column]));
            }
        }
        return part;
    }

    private int[] existing(Matrix index, int extent) {
        int[] at = positions(index, extent);
        if (reach(at) > extent) {
            throw outside(reach(at), extent);
        }
        return at;
    }

    /** The places that an index selects, from 0. */
    private int[] positions(Matrix index, int extent) {
        context.spend(isAll(index) ? extent : index.size());
        if (isAll(index)) {
            return IntStream.range(0, extent).toArray();
        } else if (index.isLogical()) {
            return IntStream.range(0, index.size())
                    .filter(i -> index.at(i) != 0)
                    .toArray();
        }
        int[] at = new int[index.size()];
        for (int i = 0; i < at.length; i++) {
            if (index.at(i) < 1 || index.at(i) != (int) index.at(i)) {
                throw context.error("an index must be a whole number from 1, not " + index.at(i) + ".");
            }
            at[i] = (int) index.at(i) - 1;
        }
        return at;
    }

    @SuppressWarnings("ReferenceEquality") // ALL is a marker, known by its identity
    private static boolean isAll(Matrix index) {
        return index == ALL;
    }

    private static int reach(int[] positions) {
        return Arrays.stream(positions).max().orElse(-1) + 1;
    }

    private void checkCount(List<Matrix> indices) {
        if (indices.isEmpty() || indices.size() > 2) {
            throw context.unsupported("indexing with " + indices.size() + " indices");
        }
    }

    private InputException outside(int index, int extent) {
        return context.error("index " + index + " is past the end, which is " + extent + ".");
    }
}
