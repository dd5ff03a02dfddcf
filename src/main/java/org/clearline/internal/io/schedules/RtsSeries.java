package org.clearline.internal.io.schedules;

import java.nio.file.Files;
import java.nio.file.Path;
import java.time.LocalDateTime;
import java.time.YearMonth;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Stream;
import org.clearline.internal.grid.Magnitude;
import org.clearline.internal.io.cases.RtsFolder;
import org.clearline.internal.io.text.Header;
import org.clearline.internal.io.text.NamedCells;
import org.clearline.internal.io.text.Row;
import org.clearline.internal.io.text.Table;
import org.clearline.internal.io.text.TextFile;
import org.clearline.internal.profile.Profile;
import org.clearline.internal.support.InputException;
import org.clearline.internal.support.Values;

/** The day-ahead series that an RTS-GMLC folder points to. Their values are in MW as they stand. */
final class RtsSeries {
    private static final int DAY_H = 24;

    private final RtsFolder folder;
    private final Map<List<String>, NamedCells> pointers = new HashMap<>();
    private final Set<List<String>> unused = new LinkedHashSet<>();
    private final Map<Path, Table> tables = new HashMap<>();
    private List<String> times = List.of();

    RtsSeries(RtsFolder folder) {
        this.folder = folder;
        for (NamedCells row : folder.rows("timeseries_pointers.csv", "Simulation")) {
            List<String> key = List.of(row.text("Object"), row.text("Parameter"));
            if (row.text("Simulation").equalsIgnoreCase("DAY_AHEAD")
                    && (pointers.put(key, row) != null || !unused.add(key))) {
                throw row.error("Object", "has a day-ahead pointer for this parameter already.");
            }
        }
    }

    /** The hours of the series read so far, which all share them. */
    List<String> times() {
        return times;
    }

    /** The objects with a series that nothing has asked for. */
    List<String> unused() {
        return unused.stream().map(key -> key.get(0)).distinct().toList();
    }

    /** Takes an object out of the {@link #unused}, since the user has been told of it. */
    void setAside(String object) {
        unused.removeIf(key -> key.get(0).equals(object));
    }

    Optional<Values> of(String object, String parameter) {
        return of(object, parameter, object);
    }

    /** The series of one object, from the column of another. */
    Optional<Values> of(String object, String parameter, String column) {
        unused.remove(List.of(object, parameter));
        return Optional.ofNullable(pointers.get(List.of(object, parameter))).map(pointer -> read(pointer, column));
    }

    private Values read(NamedCells pointer, String name) {
        Table table = tables.computeIfAbsent(locate(pointer), this::load);
        Header header = table.header();
        int column = header.column(name);
        if (column < 0) {
            throw header.error(
                    header.row(), "the header needs the column '" + name + "', which timeseries_pointers.csv names.");
        }
        return Values.generate(times.size(), t -> {
            Row row = table.rows().get(t);
            double mw = header.number(row, column);
            if (mw < 0 || !Magnitude.POWER.allows(mw)) {
                throw header.error(
                        row,
                        header.label(column) + " is " + mw + ", but must be from 0 to " + Magnitude.POWER.most() + ".");
            }
            return mw;
        });
    }

    private Table load(Path path) {
        Table table = Table.read(TextFile.read(path), row -> row.hasAny("Period"));
        List<String> own = new ArrayList<>();
        LocalDateTime next = null;
        for (NamedCells row : NamedCells.of(table, "Year", "Month", "Day", "Period")) {
            YearMonth month = YearMonth.of(row.integer("Year", 1000, 9999), row.integer("Month", 1, 12));
            LocalDateTime time = month.atDay(row.integer("Day", 1, month.lengthOfMonth()))
                    .atTime(row.integer("Period", 1, DAY_H) - 1, 0);
            if (next != null && !time.equals(next)) {
                throw row.error("Period", "does not follow the hour before it.");
            }
            next = time.plusHours(1);
            own.add(Profile.label(time));
        }
        if (own.isEmpty() || !(times.isEmpty() || times.equals(own))) {
            throw new InputException(
                    path + " has " + Profile.hoursText(own.size()) + ", which are not those of the other series.");
        }
        times = own;
        return table;
    }

    /** The published pointers do not keep the case of their folders' names. */
    private Path locate(NamedCells pointer) {
        Path path = folder.file("");
        for (String step : pointer.text("Data File").split("[/\\\\]", -1)) {
            String[] names =
                    Objects.requireNonNullElse(path.toAbsolutePath().toFile().list(), new String[0]);
            path = path.resolve(
                    Files.exists(path.resolve(step))
                            ? step
                            : Stream.of(names)
                                    .filter(step::equalsIgnoreCase)
                                    .findFirst()
                                    .orElse(step));
        }
        if (!Files.isRegularFile(path)) {
            throw pointer.error("Data File", "names " + path + ", which is not there.");
        }
        return path;
    }
}
