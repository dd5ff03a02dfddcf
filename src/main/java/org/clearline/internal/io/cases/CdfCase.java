package org.clearline.internal.io.cases;

import com.powsybl.ieeecdf.model.IeeeCdfBranch;
import com.powsybl.ieeecdf.model.IeeeCdfBus;
import com.powsybl.ieeecdf.model.IeeeCdfModel;
import com.powsybl.ieeecdf.model.IeeeCdfReader;
import java.io.BufferedReader;
import java.io.IOException;
import java.io.StringReader;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import org.clearline.internal.grid.Branch;
import org.clearline.internal.grid.Bus;
import org.clearline.internal.grid.Offer;
import org.clearline.internal.grid.Unit;
import org.clearline.internal.io.text.NumberSpelling;
import org.clearline.internal.io.text.TextFile;

/** Reads the IEEE Common Data Format through PowSyBl. Sections end at their -999, whatever count they announce. */
final class CdfCase {
    private static final String BUSES = "BUS DATA FOLLOWS";
    private static final String BRANCHES = "BRANCH DATA FOLLOWS";

    /** A title that the library accepts. A file's own may have a date or season that it does not. */
    private static final String TITLE = " 01/01/00 CLEARLINE            100.0  2000 W\n";

    /** A record whose columns have slipped fails these patterns; the library would misread it. */
    private static final Pattern BUS_COLUMNS = Pattern.compile("[ \\d]{3}\\d [^\\t]{19}[ 0][ 0-3] [^\\t]{32,}");

    private static final Pattern BRANCH_COLUMNS =
            Pattern.compile("[ \\d]{3}\\d [ \\d]{3}\\d [ \\d]{7} [ 0-4][^\\t]{13,}");

    private final List<String> lines;
    private final GridBuilder grid;

    private CdfCase(TextFile file, GridBuilder grid) {
        lines = GridBuilder.lines(file);
        this.grid = grid;
    }

    static boolean isCdf(TextFile file) {
        return file.text().lines().limit(20).anyMatch(line -> line.startsWith(BUSES));
    }

    static OpenedCase read(TextFile file, GridBuilder grid) {
        return new CdfCase(file, grid).read();
    }

    private OpenedCase read() {
        List<Records.Source> busRecords = section(BUSES, BUS_COLUMNS, 114);
        grid.at(0).checkBusCount(busRecords.size());
        double baseMva = baseMva();
        List<Records.At<IeeeCdfBus>> buses =
                Records.parse(busRecords, text -> model(BUSES, text).getBuses(), "bus", grid);
        buses.forEach(bus -> bus(bus, baseMva));
        int count = 0;
        for (Records.At<IeeeCdfBranch> at : Records.parse(
                section(BRANCHES, BRANCH_COLUMNS, 90),
                text -> model(BRANCHES, text).getBranches(),
                "branch",
                grid)) {
            IeeeCdfBranch it = at.value();
            String label = "branch " + ++count;
            grid.at(at.line());
            grid.add(new Branch(
                    grid.index(it.getTapBusNumber(), label + " starts"),
                    grid.index(it.getzBusNumber(), label + " ends"),
                    it.getReactance(),
                    it.getFinalTurnsRatio(),
                    it.getFinalAngle(),
                    it.getRating1(),
                    -360,
                    360,
                    true,
                    it.getRating2(),
                    it.getCircuit() == 0 ? "" : Integer.toString(it.getCircuit())));
        }
        grid.notice("The format has no units: one stands at each bus of type 2 or 3, from 0 MW up to the bus's"
                + " generation plus 100 MW.");
        grid.notice(
                buses.stream()
                        .filter(bus -> fixedGenerationMw(bus.value()) != 0)
                        .count(),
                "{bus has|buses have} generation that is negative or has no unit; it is netted against the load.");
        return grid.build(baseMva);
    }

    private void bus(Records.At<IeeeCdfBus> at, double baseMva) {
        IeeeCdfBus it = at.value();
        grid.at(at.line());
        grid.add(new Bus(
                it.getNumber(),
                Objects.requireNonNullElse(it.getName(), "").strip(),
                kind(it),
                it.getActiveLoad() - fixedGenerationMw(it),
                it.getShuntConductance() * baseMva,
                it.getAreaNumber(),
                it.getBaseVoltage()));
        if (kind(it) != Bus.Kind.LOAD) {
            double mw = Math.max(it.getActiveGeneration(), 0);
            grid.add(new Unit(grid.index(it.getNumber(), "a unit stands"), "", 0, mw + 100, mw, true, Offer.MISSING));
        }
    }

    private static double fixedGenerationMw(IeeeCdfBus bus) {
        return kind(bus) == Bus.Kind.LOAD ? bus.getActiveGeneration() : Math.min(bus.getActiveGeneration(), 0);
    }

    private static Bus.Kind kind(IeeeCdfBus bus) {
        if (bus.getType() == IeeeCdfBus.Type.HOLD_VOLTAGE_AND_ANGLE) {
            return Bus.Kind.SLACK;
        }
        return bus.getType() == IeeeCdfBus.Type.HOLD_VOLTAGE_WITHIN_VAR_LIMITS ? Bus.Kind.GENERATOR : Bus.Kind.LOAD;
    }

    private double baseMva() {
        int title = Math.max(0, start(BUSES) - 1);
        while (title > 0 && lines.get(title).isBlank()) {
            title--;
        }
        String line = lines.get(title) + " ".repeat(37);
        double base = NumberSpelling.DECIMAL_POINT.parse(line.substring(30, 37).strip());
        if (Double.isNaN(base)) {
            throw grid.at(title + 1).error("the title must give the base MVA in columns 32 to 37.");
        }
        return base;
    }

    /** A section's records, cut after the last column that is used. */
    private List<Records.Source> section(String heading, Pattern columns, int width) {
        List<Records.Source> records = new ArrayList<>();
        for (int i = start(heading) + 1; i < lines.size() && !lines.get(i).contains("DATA FOLLOWS"); i++) {
            String line = lines.get(i)
                    .substring(0, Math.min(width, lines.get(i).length()))
                    .stripTrailing();
            grid.at(i + 1);
            if (line.strip().startsWith("-9")) {
                return records;
            } else if (columns.matcher(line).matches()) {
                records.add(new Records.Source(i + 1, line));
            } else if (!line.isEmpty()) {
                throw grid.error(
                        "the record is truncated, or its fields are not in the fixed columns of the IEEE Common"
                                + " Data Format.");
            }
        }
        throw grid.error("the section '" + heading + "' is truncated: it does not end with -999.");
    }

    private int start(String heading) {
        return IntStream.range(0, lines.size())
                .filter(i -> lines.get(i).startsWith(heading))
                .findFirst()
                .orElseThrow(() -> grid.at(lines.size()).error("the file is truncated: no line says " + heading + "."));
    }

    private static IeeeCdfModel model(String heading, String records) throws IOException {
        return new IeeeCdfReader()
                .read(new BufferedReader(new StringReader(TITLE + heading + "\n" + records + "-999\n")));
    }
}
