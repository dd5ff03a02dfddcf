package org.clearline.internal.io.cases;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Stream;
import org.clearline.internal.grid.Branch;
import org.clearline.internal.grid.Bus;
import org.clearline.internal.grid.DcLine;
import org.clearline.internal.grid.Grid;
import org.clearline.internal.grid.Offer;
import org.clearline.internal.grid.Unit;
import org.clearline.internal.io.text.NamedCells;
import org.clearline.internal.io.text.Table;
import org.clearline.internal.io.text.TextFile;
import org.clearline.internal.market.Configuration;
import org.clearline.internal.support.InputException;

/** The source tables of RTS-GMLC, as GridMod publishes them, and the case that they hold. */
public final class RtsFolder {
    private static final double MOST = 1e9;
    private static final int MOST_ROWS = 100_000;
    private static final List<String> MARKS = List.of("bus.csv", "branch.csv", "gen.csv");

    private final Path source;

    private RtsFolder(Path source) {
        this.source = source;
    }

    /** The tables in or below a folder: SourceData, RTS_Data or the repository. One of SourceData's main tables stands for it. */
    public static Optional<RtsFolder> at(Path path) {
        Path folder = MARKS.contains(String.valueOf(path.getFileName())) ? path.resolveSibling("") : path;
        return Stream.of(folder, folder.resolve("SourceData"), folder.resolve("RTS_Data/SourceData"))
                .filter(it -> MARKS.stream().allMatch(name -> Files.isRegularFile(it.resolve(name))))
                .findFirst()
                .map(RtsFolder::new);
    }

    /** The path of a table. That of bus.csv is also a table of coordinates. */
    public Path file(String name) {
        return source.resolve(name);
    }

    /** A table's rows; none if it is not there. */
    public List<NamedCells> rows(String name, String key) {
        if (!Files.exists(file(name))) {
            return List.of();
        }
        Table table = Table.read(TextFile.read(file(name)), row -> row.hasAny(key));
        if (table.rows().size() > MOST_ROWS) {
            throw new InputException(file(name) + " is over the limit of 100,000 rows.");
        }
        return NamedCells.of(table, key);
    }

    /** Whether a row of gen.csv burns fuel, and so is committed. */
    public static boolean isThermal(NamedCells unit) {
        return unit.number("Fuel Price $/MMBTU", 0, MOST) > 0;
    }

    /** Every row of gen.csv is a unit. Those that burn fuel and the hydro units are in service. */
    public OpenedCase open() {
        List<Bus> buses = new ArrayList<>();
        Map<Integer, Integer> indices = new HashMap<>();
        for (NamedCells row : rows("bus.csv", "Bus ID")) {
            Bus bus = bus(row);
            if (indices.put(bus.number(), buses.size()) != null) {
                throw row.error("Bus ID", "is " + bus.number() + ", which has a row already.");
            }
            buses.add(bus);
        }
        Grid grid = new Grid(
                "RTS-GMLC",
                100,
                buses,
                rows("branch.csv", "From Bus").stream()
                        .map(row -> branch(row, indices))
                        .toList(),
                rows("gen.csv", "GEN UID").stream()
                        .map(row -> unit(row, indices))
                        .toList(),
                rows("dc_branch.csv", "From Bus").stream()
                        .map(row -> dcLine(row, indices))
                        .toList());
        return new OpenedCase(
                grid,
                Configuration.of(grid),
                List.of(
                        "RTS-GMLC's offers are its fuel prices times its heat rates, and its emergency ratings are the LTE ratings.",
                        "Wind, solar, storage and condensers are out of service in a single hour; 'clearline schedule' reads their series."));
    }

    private static Bus bus(NamedCells row) {
        Bus.Kind kind = switch (row.text("Bus Type").toLowerCase(Locale.ROOT)) {
            case "pq" -> Bus.Kind.LOAD;
            case "pv" -> Bus.Kind.GENERATOR;
            case "ref" -> Bus.Kind.SLACK;
            default -> throw row.error("Bus Type", "must be PQ, PV or Ref.");
        };
        return new Bus(
                row.integer("Bus ID", 1, Integer.MAX_VALUE),
                row.text("Bus Name"),
                kind,
                row.number("MW Load", -MOST, MOST),
                row.number("MW Shunt G", -MOST, MOST),
                row.integer("Area", 0, Integer.MAX_VALUE),
                row.number("BaseKV", 0, MOST));
    }

    private static Branch branch(NamedCells row, Map<Integer, Integer> indices) {
        return new Branch(
                row.bus("From Bus", indices),
                row.bus("To Bus", indices),
                row.number("X", 1e-9, 1e6),
                row.number("Tr Ratio", 0, 10),
                0,
                row.number("Cont Rating", 0, MOST),
                -360,
                360,
                true,
                row.number("LTE Rating", 0, MOST),
                "",
                row.number("R", 0, 1e6));
    }

    private static DcLine dcLine(NamedCells row, Map<Integer, Integer> indices) {
        double mw = row.number("MW Load", 0, MOST);
        return new DcLine(row.bus("From Bus", indices), row.bus("To Bus", indices), -mw, mw, 0, 0, true, Offer.FREE);
    }

    private static Unit unit(NamedCells row, Map<Integer, Integer> indices) {
        double maxMw = row.number("PMax MW", 0, MOST);
        boolean thermal = isThermal(row);
        return new Unit(
                row.bus("Bus ID", indices),
                row.text("GEN UID"),
                row.number("PMin MW", 0, maxMw),
                maxMw,
                row.number("MW Inj", -MOST, MOST),
                thermal || row.text("Fuel").equalsIgnoreCase("Hydro"),
                thermal ? offer(row, maxMw) : Offer.FREE,
                row.text("Fuel"));
    }

    /** The first heat rate, in BTU/kWh, is the average at the first point, and each later one holds up to its point. */
    private static Offer offer(NamedCells row, double maxMw) {
        double fuelPrice = row.number("Fuel Price $/MMBTU", 0, 1e4);
        double upkeep = row.number("VOM", 0, 1e6);
        List<Offer.Point> points = new ArrayList<>();
        Offer.Point last = new Offer.Point(0, 0);
        double lastPrice = 0;
        int lastPoint = lastPoint(row);
        for (int i = 0; i <= lastPoint; i++) {
            double mw = maxMw * row.number("Output_pct_" + i, 0, 1);
            String rate = i == 0 ? "HR_avg_0" : "HR_incr_" + i;
            double price = fuelPrice * row.number(rate, 0, 1e6) / 1000 + upkeep;
            if (i > 0 && mw <= last.mw()) {
                throw row.error("Output_pct_" + i, "must be above the share before it.");
            } else if (i > 1 && price < lastPrice) {
                throw row.error(rate, "is below the rate before it, so the offer is not convex.");
            }
            last = new Offer.Point(mw, last.cost() + price * (mw - last.mw()));
            lastPrice = price;
            points.add(last);
        }
        return points.size() == 1 ? Offer.linear(lastPrice) : new Offer.Piecewise(points);
    }

    /** A curve with fewer points than the table has columns ends in blanks or NA. */
    private static int lastPoint(NamedCells row) {
        int last = 0;
        for (int i = 1; row.header().column("Output_pct_" + i) >= 0; i++) {
            if (row.has("Output_pct_" + i) && !row.text("Output_pct_" + i).equals("NA")) {
                last = i;
            }
        }
        return last;
    }
}
