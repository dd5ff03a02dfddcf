package org.clearline.internal.io.matlab;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;

/** Joins the items between brackets into one value. */
final class Concatenation {
    private final Context context;

    Concatenation(Context context) {
        this.context = context;
    }

    /** The items of one row, side by side. */
    Value across(List<Value> all) {
        List<Value> items = all.stream().filter(item -> !isEmpty(item)).toList();
        if (items.size() <= 1) {
            return items.isEmpty() ? all.get(0) : items.get(0);
        }
        if (items.get(0) instanceof Value.Text) {
            StringBuilder joined = new StringBuilder();
            for (Value item : items) {
                if (!(item instanceof Value.Text text)) {
                    throw context.error("a row mixes text and numbers.");
                }
                context.spend(text.text().length());
                joined.append(text.text());
            }
            return new Value.Text(joined.toString());
        }
        List<Matrix> blocks = items.stream().map(context::numeric).toList();
        Matrix row = context.matrix(
                blocks.get(0).rows(), blocks.stream().mapToLong(Matrix::columns).sum());
        int left = 0;
        for (Matrix block : blocks) {
            if (block.rows() != row.rows()) {
                throw context.error("matrices of " + row.rows() + " and " + block.rows() + " rows stand side by side.");
            }
            row.paste(block, 0, left);
            left += block.columns();
        }
        return row.logical(blocks.stream().allMatch(Matrix::isLogical));
    }

    /** Rows one above the other, each with its line. Rows of text become a cell array. */
    Value down(List<Value> rows, int[] lines) {
        int[] filled = IntStream.range(0, rows.size())
                .filter(i -> !isEmpty(rows.get(i)))
                .toArray();
        if (filled.length == 0) {
            return rows.isEmpty() ? Matrix.EMPTY : rows.get(0);
        }
        if (filled.length == 1 && !(rows.get(filled[0]) instanceof Matrix)) {
            return rows.get(filled[0]);
        }
        int width = usualWidth(rows, filled);
        long height = 0;
        for (int i : filled) {
            context.moveTo(lines[i]);
            if (width(rows.get(i)) != width) {
                throw context.error("this row has " + width(rows.get(i)) + " values where the other rows of its table"
                        + " have " + width + ". It is truncated or has a stray value; pad short cost rows with zeros.");
            }
            height += rows.get(i) instanceof Matrix block ? block.rows() : 1;
        }
        if (!(rows.get(filled[0]) instanceof Matrix)) {
            return cells(rows, filled, width);
        }
        Matrix table = context.matrix(height, width).logical(true);
        int top = 0;
        for (int i : filled) {
            context.moveTo(lines[i]);
            Matrix block = context.numeric(rows.get(i));
            table.paste(block, top, 0).logical(table.isLogical() && block.isLogical());
            if (block.rows() == 1) {
                table.setLine(top, lines[i]);
            }
            top += block.rows();
        }
        return table;
    }

    private Value cells(List<Value> rows, int[] filled, int width) {
        List<Value> items = new ArrayList<>();
        for (int i : filled) {
            List<Value> more = rows.get(i) instanceof Value.Cell cell ? cell.items() : List.of(rows.get(i));
            context.spend(more.size());
            items.addAll(more);
        }
        return new Value.Cell(items.size() / width, width, items);
    }

    /** The width that most rows have, if there is one, so that an odd first row gets the blame. */
    private static int usualWidth(List<Value> rows, int[] filled) {
        int width = 0;
        int lead = 0;
        for (int i : filled) {
            width = lead == 0 ? width(rows.get(i)) : width;
            lead += width(rows.get(i)) == width ? 1 : -1;
        }
        return width;
    }

    private static int width(Value row) {
        if (row instanceof Matrix matrix) {
            return matrix.columns();
        }
        return row instanceof Value.Cell cell ? cell.columns() : 1;
    }

    static boolean isEmpty(Value value) {
        return (value instanceof Matrix matrix && matrix.size() == 0)
                || (value instanceof Value.Cell cell && cell.items().isEmpty())
                || (value instanceof Value.Text text && text.text().isEmpty());
    }
}
