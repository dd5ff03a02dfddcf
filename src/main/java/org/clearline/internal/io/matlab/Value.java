package org.clearline.internal.io.matlab;

import java.util.List;
import java.util.Map;

/** A MATLAB value. */
public sealed interface Value permits Matrix, Value.Text, Value.Cell, Value.Struct {
    /** A row of characters. */
    record Text(String text) implements Value {}

    /** A cell array, row by row. */
    record Cell(int rows, int columns, List<Value> items) implements Value {}

    /** A single struct, its fields in the order they were set. */
    record Struct(Map<String, Value> fields) implements Value {}
}
