package org.clearline.internal.io.profiles;

import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Objects;
import java.util.stream.IntStream;
import org.clearline.internal.commit.RankedConfiguration;
import org.clearline.internal.grid.Grid;
import org.clearline.internal.io.cases.Cases;
import org.clearline.internal.io.text.Header;
import org.clearline.internal.io.text.Row;
import org.clearline.internal.io.text.Table;
import org.clearline.internal.io.text.TextFile;
import org.clearline.internal.market.Configuration;
import org.clearline.internal.market.UnitState;
import org.clearline.internal.profile.HourlyDemand;
import org.clearline.internal.profile.Mapping;

/**
 * The most frequent configurations of the bundled case in the synthetic year. The file is the configurations.csv that
 * {@code clearline commit ieee118} writes; each load follows from its hour.
 */
public final class BundledConfigurations {
    private static final String FILE = "ieee118-configurations.csv";

    private BundledConfigurations() {}

    /** Whether a grid is the bundled one, unchanged. */
    public static boolean suit(Grid grid) {
        return grid.name().equals(Cases.BUNDLED)
                && grid.equals(Cases.open(Cases.BUNDLED).grid());
    }

    /** The top 15 on the bundled grid. */
    public static List<RankedConfiguration> top(Grid grid) {
        Table table = table();
        Header header = table.header();
        HourlyDemand year = new HourlyDemand(grid, Configuration.of(grid), Mapping.synthetic(grid));
        List<RankedConfiguration> top = new ArrayList<>();
        for (Row row : table.rows()) {
            if (header.integer(row, header.column("format_version")) != CommitmentFiles.FORMAT_VERSION) {
                throw new IllegalStateException(FILE + " is of another version; commit the bundled case again.");
            }
            int rank = header.integer(row, header.column("configuration"));
            int hour = header.integer(row, header.column("hour"));
            List<Integer> on = units(row.cell(header.column("units_on")));
            List<UnitState> states = IntStream.range(0, grid.units().size())
                    .mapToObj(unit -> on.contains(unit) ? UnitState.ON : UnitState.OFF)
                    .toList();
            top.add(new RankedConfiguration(
                    rank,
                    new Configuration(
                            RankedConfiguration.nameOf(rank),
                            year.configuration(hour - 1).loadMw(),
                            states,
                            List.of()),
                    header.integer(row, header.column("hours")),
                    hour,
                    year.time(hour - 1),
                    units(row.cell(header.column("units_free")))));
        }
        return List.copyOf(top);
    }

    private static List<Integer> units(String numbers) {
        return Arrays.stream(numbers.split(" "))
                .filter(number -> !number.isEmpty())
                .map(number -> Integer.parseInt(number) - 1)
                .toList();
    }

    private static Table table() {
        try (InputStream in = Objects.requireNonNull(
                BundledConfigurations.class.getResourceAsStream("/org/clearline/cases/" + FILE))) {
            return Table.read(TextFile.decode(FILE, in.readAllBytes()), row -> true);
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }
}
