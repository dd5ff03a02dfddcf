package org.clearline.internal.io.text;

import java.util.List;
import java.util.Map;
import org.clearline.internal.support.InputException;

/** A row of a table, read by the names of its columns. Every refusal names the line and the column. */
public record NamedCells(Header header, Row row) {
    /** A table's rows, once it is known to have some columns. */
    public static List<NamedCells> of(Table table, String... required) {
        for (String name : required) {
            if (table.header().column(name) < 0) {
                throw table.header().error(table.header().row(), "the header needs the column '" + name + "'.");
            }
        }
        return table.rows().stream()
                .map(row -> new NamedCells(table.header(), row))
                .toList();
    }

    /** Empty where the column is missing. */
    public String text(String name) {
        return row.cell(header.column(name));
    }

    /** Whether the column is there and the cell is not blank. */
    public boolean has(String name) {
        return !text(name).isEmpty();
    }

    public double number(String name, double least, double most) {
        double value = header.number(row, column(name));
        if (value < least || value > most) {
            throw error(
                    name,
                    "is " + CsvOut.number(value) + ", but must be from " + CsvOut.number(least) + " to "
                            + CsvOut.number(most) + ".");
        }
        return value;
    }

    /** The number, or {@code blank} where there is none. */
    public double number(String name, double least, double most, double blank) {
        return has(name) ? number(name, least, most) : blank;
    }

    public int integer(String name, int least, int most) {
        number(name, least, most);
        return header.integer(row, column(name));
    }

    /** The index of the bus whose number is in a cell. */
    public int bus(String name, Map<Integer, Integer> indices) {
        int number = header.integer(row, column(name));
        Integer index = indices.get(number);
        if (index == null) {
            throw error(name, "is " + number + ", which is not a bus of the case.");
        }
        return index;
    }

    /** An error whose sentence begins with the column. */
    public InputException error(String name, String rest) {
        return header.error(row, header.label(column(name)) + " " + rest);
    }

    private int column(String name) {
        int column = header.column(name);
        if (column < 0) {
            throw header.error(header.row(), "the header needs the column '" + name + "'.");
        }
        return column;
    }
}
