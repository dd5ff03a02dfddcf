package org.clearline.internal.io.tables;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.clearline.internal.grid.Grid;
import org.clearline.internal.io.cases.Conventions;
import org.clearline.internal.io.text.Header;
import org.clearline.internal.io.text.Row;
import org.clearline.internal.io.text.Table;
import org.clearline.internal.io.text.TextFile;

/**
 * Bus positions from a table with the columns {@code bus, x, y} or {@code bus, longitude, latitude}.
 *
 * @param positions by bus index, y upwards; some buses may have none
 */
public record CoordinatesTable(Map<Integer, Position> positions, List<String> notices) {
    private static final String[] LONGITUDE = {"longitude", "lon", "lng", "long"};
    private static final String[] LATITUDE = {"latitude", "lat"};

    public CoordinatesTable {
        positions = Map.copyOf(positions);
        notices = List.copyOf(notices);
    }

    public static CoordinatesTable read(Path path, Grid grid) {
        Table table =
                Table.read(TextFile.read(path), row -> row.filled() > 1 && (row.hasAny("y") || row.hasAny(LATITUDE)));
        Header header = table.header();
        boolean geographic = header.column("x") < 0;
        int x = geographic ? header.column(LONGITUDE) : header.column("x");
        int y = geographic ? header.column(LATITUDE) : header.column("y");
        int bus = busColumn(header);
        if (x < 0 || y < 0 || bus < 0) {
            throw header.error(
                    header.row(), "the header needs the columns bus, x and y, or bus, longitude and latitude.");
        }
        Map<Integer, Integer> indices = grid.busIndices();
        Map<Integer, Position> positions = new HashMap<>();
        int strangers = 0;
        for (Row row : table.rows()) {
            int number = header.integer(row, bus);
            Integer index = indices.get(number);
            if (index == null) {
                strangers++;
            } else if (!row.cell(x).isEmpty() || !row.cell(y).isEmpty()) {
                Position point = new Position(header.number(row, x), header.number(row, y));
                if (Math.abs(point.x()) > (geographic ? 360 : 1e12) || Math.abs(point.y()) > (geographic ? 90 : 1e12)) {
                    throw header.error(
                            row, "the position of bus " + number + " is out of range. Are the columns swapped?");
                } else if (positions.put(index, point) != null) {
                    throw header.error(row, "bus " + number + " has a position already.");
                }
            }
        }
        if (positions.isEmpty()) {
            throw header.error(header.row(), "no row gives a position for a bus of " + grid.name() + ".");
        }
        List<String> notices = new ArrayList<>(header.notices());
        if (strangers > 0) {
            notices.add(Conventions.counted(
                    strangers, "{row is for a bus that is|rows are for buses that are} not in the case."));
        }
        if (positions.size() < indices.size()) {
            notices.add(Conventions.counted(
                    indices.size() - positions.size(), "{bus has|buses have} no position in the table."));
        }
        return new CoordinatesTable(geographic ? projected(positions) : positions, notices);
    }

    /** A data frame's index is saved as a first column with no name. */
    private static int busColumn(Header header) {
        int named = header.column("bus", "bus number", "bus num", "bus id", "bus_i", "node");
        if (named >= 0) {
            return named;
        }
        return header.row().cell(0).isEmpty() ? 0 : header.column("id", "number", "index");
    }

    /** Shortens degrees of longitude to what they measure at the grid's middle latitude. */
    private static Map<Integer, Position> projected(Map<Integer, Position> degrees) {
        double middle =
                degrees.values().stream().mapToDouble(Position::y).average().orElseThrow();
        double scale = Math.cos(Math.toRadians(middle));
        Map<Integer, Position> projected = new HashMap<>();
        degrees.forEach((bus, point) -> projected.put(bus, new Position(scale * point.x(), point.y())));
        return projected;
    }
}
