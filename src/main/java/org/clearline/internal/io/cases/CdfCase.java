package org.clearline.internal.io.cases;

import java.util.ArrayList;
import java.util.EnumSet;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.Set;
import java.util.regex.MatchResult;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import org.clearline.internal.grid.Branch;
import org.clearline.internal.grid.Bus;
import org.clearline.internal.grid.Offer;
import org.clearline.internal.grid.Unit;
import org.clearline.internal.io.text.NumberSpelling;
import org.clearline.internal.io.text.TextFile;

/** Reads the IEEE Common Data Format. Sections end at their -999, whatever count they announce. */
final class CdfCase {
    private static final String BUSES = "BUS DATA FOLLOWS";
    private static final String BRANCHES = "BRANCH DATA FOLLOWS";

    private static final String NUMBER = "[-+]?[\\d.]++(?:[eE][-+]?\\d++)?";

    /** A record whose columns have slipped fails these patterns, and would be misread by them. */
    private static final Pattern BUS_COLUMNS = Pattern.compile("[ \\d]{3}\\d [^\\t]{19}[ 0][ 0-3] [^\\t]{32,}");

    private static final Pattern BRANCH_COLUMNS =
            Pattern.compile("[ \\d]{3}\\d [ \\d]{3}\\d [ \\d]{6}[ \\w] [ 0-4][^\\t]{13,}");

    /** Whole records, with a group for each field that is used. A last number may count the records. */
    private static final Pattern LOOSE_BUS =
            Pattern.compile("(W) (?:(.{0,20}?) )??(W) W ([0-3]) [012]?\\.\\d* N (N) N (N) N (N) N N N (N) N W(?: W)?"
                    .replace("W", "\\d+")
                    .replace("N", NUMBER));

    private static final Pattern LOOSE_BRANCH =
            Pattern.compile("(W) (W) W W (\\w) [0-4] (N) (N) N (N) (N) N W [0-2] (N) (N) N N N N N(?: W)?"
                    .replace("W", "\\d+")
                    .replace("N", NUMBER));

    private static final Set<Field> BUS_FIELDS = EnumSet.range(Field.NUMBER, Field.CONDUCTANCE);
    private static final Set<Field> BRANCH_FIELDS = EnumSet.range(Field.FROM, Field.ANGLE);
    private static final Pattern BASE_IN_TITLE = Pattern.compile("(?<!\\S)\\d+\\.\\d*(?=\\s+\\d{4}(?!\\S))");

    /** Blanks, or the place where a negative number runs into the one before it. */
    private static final Pattern BREAK = Pattern.compile("\\s+|(?=-\\d)(?<=\\.\\d{0,9})");

    private static final Pattern WORD = Pattern.compile("\\S+");

    /** The columns before which each field stands apart, so that it is cut out as the format says. */
    private static final int BUS_KEYS = 26;

    private static final int BRANCH_KEYS = 19;

    private final List<String> lines;
    private final GridBuilder grid;

    /** The fields that the market uses, by their columns, counted from 1. */
    private enum Field {
        NUMBER("bus number", 1, 4),
        NAME("name", 6, 17),
        AREA("area", 19, 20),
        TYPE("type", 25, 26),
        LOAD("load", 41, 49),
        GENERATION("generation", 60, 67),
        BASE_KV("base voltage", 77, 83),
        CONDUCTANCE("shunt conductance", 107, 114),
        FROM("tap bus", 1, 4),
        TO("Z bus", 6, 9),
        CIRCUIT("circuit", 17, 17),
        RESISTANCE("resistance", 20, 29),
        REACTANCE("reactance", 30, 40),
        RATING("first rating", 51, 55),
        SECOND_RATING("second rating", 57, 61),
        RATIO("turns ratio", 77, 82),
        ANGLE("phase shift", 84, 90);

        final String key;
        final int first;
        final int last;

        Field(String name, int first, int last) {
            key = name + " (columns " + first + " to " + last + ")";
            this.first = first;
            this.last = last;
        }
    }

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
        List<Integer> buses = section(BUSES);
        boolean fixed = isFixed(buses, BUS_COLUMNS, Field.CONDUCTANCE.last, LOOSE_BUS);
        double baseMva = baseMva(fixed);
        int netted = 0;
        for (int index : buses) {
            Fields bus =
                    fixed ? record("bus", index, BUS_FIELDS, BUS_KEYS) : loose("bus", index, BUS_FIELDS, LOOSE_BUS);
            netted += bus(bus, baseMva) ? 1 : 0;
        }
        int count = 0;
        List<Integer> branches = section(BRANCHES);
        boolean fixedBranches = isFixed(branches, BRANCH_COLUMNS, Field.ANGLE.last, LOOSE_BRANCH);
        for (int index : branches) {
            Fields branch = fixedBranches
                    ? record("branch", index, BRANCH_FIELDS, BRANCH_KEYS)
                    : loose("branch", index, BRANCH_FIELDS, LOOSE_BRANCH);
            branch(branch, "branch " + ++count);
        }
        if (!fixed || !fixedBranches) {
            grid.notice("Some records are not in the format's fixed columns, so their fields were read in order.");
        }
        grid.notice("The format has no units: one stands at each bus of type 2 or 3, from 0 MW up to the bus's"
                + " generation plus 100 MW.");
        grid.notice(
                netted,
                "{bus has|buses have} generation that is negative or has no unit; it is netted against the load.");
        return grid.build(baseMva);
    }

    /** Adds a bus and its unit; returns whether generation was netted against its load. */
    private boolean bus(Fields it, double baseMva) {
        int number = it.whole(Field.NUMBER.key);
        Bus.Kind kind = grid.kind(number, Math.max(1, it.whole(Field.TYPE.key, 0)));
        double generatedMw = it.number(Field.GENERATION.key, 0);
        double fixedMw = kind == Bus.Kind.LOAD ? generatedMw : Math.min(generatedMw, 0);
        grid.add(new Bus(
                number,
                it.text(Field.NAME.key),
                kind,
                it.number(Field.LOAD.key, 0) - fixedMw,
                it.number(Field.CONDUCTANCE.key, 0) * baseMva,
                it.whole(Field.AREA.key, 0),
                it.number(Field.BASE_KV.key, 0)));
        if (kind != Bus.Kind.LOAD) {
            double mw = Math.max(generatedMw, 0);
            grid.add(new Unit(grid.index(number, "a unit stands"), "", 0, mw + 100, mw, true, Offer.MISSING));
        }
        return fixedMw != 0;
    }

    private void branch(Fields it, String label) {
        grid.add(new Branch(
                grid.index(it.whole(Field.FROM.key), label + " starts"),
                grid.index(it.whole(Field.TO.key), label + " ends"),
                it.number(Field.REACTANCE.key, 0),
                it.number(Field.RATIO.key, 0),
                it.number(Field.ANGLE.key, 0),
                it.number(Field.RATING.key, 0),
                -360,
                360,
                true,
                it.number(Field.SECOND_RATING.key, 0),
                it.text(Field.CIRCUIT.key),
                it.numberIfReadable(Field.RESISTANCE.key)));
    }

    private Fields record(String kind, int index, Set<Field> fields, int keys) {
        String line = lines.get(index);
        grid.at(index + 1);
        Fields record = new Fields(kind, grid);
        for (Field field : fields) {
            record.put(
                    field.key, field.last <= keys ? cut(line, field.first - 1, field.last) : value(line, field), 0, 0);
        }
        return record;
    }

    private Fields loose(String kind, int index, Set<Field> fields, Pattern whole) {
        grid.at(index + 1);
        MatchResult found =
                Optional.of(inOrder(index, whole)).filter(Matcher::matches).orElseThrow();
        Fields record = new Fields(kind, grid);
        int group = 1;
        for (Field field : fields) {
            record.put(field.key, Objects.requireNonNullElse(found.group(group++), ""), 0, 0);
        }
        return record;
    }

    /**
     * Writers let a number stray from its columns, so one that stands alone is read whole, in the field that holds
     * its middle. Numbers that run together are cut at the columns.
     */
    private static String value(String line, Field field) {
        List<String> parts = new ArrayList<>();
        for (Matcher word = WORD.matcher(line); word.find() && word.start() < field.last; ) {
            int twiceMiddle = word.start() + word.end();
            if (word.end() < field.first) {
                continue;
            }
            if (word.end() - word.start() > field.last - field.first + 3 || !NumberSpelling.isNumber(word.group())) {
                parts.add(cut(line, Math.max(word.start(), field.first - 1), Math.min(word.end(), field.last)));
            } else if (twiceMiddle >= 2 * (field.first - 1) && twiceMiddle <= 2 * field.last) {
                parts.add(word.group());
            }
        }
        return String.join(" ", parts);
    }

    private static String cut(String line, int from, int to) {
        return line.substring(Math.min(from, line.length()), Math.min(to, line.length()));
    }

    private double baseMva(boolean fixed) {
        int title = Math.max(0, start(BUSES) - 1);
        while (title > 0 && lines.get(title).isBlank()) {
            title--;
        }
        double inColumns =
                NumberSpelling.DECIMAL_POINT.parse(cut(lines.get(title), 30, 37).strip());
        Matcher beforeYear = BASE_IN_TITLE.matcher(lines.get(title));
        double base = (!fixed || Double.isNaN(inColumns)) && beforeYear.find()
                ? Double.parseDouble(beforeYear.group())
                : inColumns;
        if (Double.isNaN(base)) {
            throw grid.at(title + 1).error("the title must give the base MVA in columns 32 to 37.");
        }
        return base;
    }

    /** Whether the records keep their columns, up to the last that is used. If not, none may leave a field blank. */
    private boolean isFixed(List<Integer> records, Pattern columns, int width, Pattern whole) {
        OptionalInt slipped = records.stream()
                .mapToInt(i -> i)
                .filter(i -> !columns.matcher(cut(lines.get(i), 0, width).stripTrailing())
                        .matches())
                .findFirst();
        if (slipped.isPresent()
                && !records.stream().allMatch(i -> inOrder(i, whole).matches())) {
            int blamed = inOrder(slipped.getAsInt(), whole).matches() && slipped.getAsInt() == records.get(0)
                    ? records.stream()
                            .filter(i -> !inOrder(i, whole).matches())
                            .findFirst()
                            .orElseThrow()
                    : slipped.getAsInt();
            throw grid.at(blamed + 1)
                    .error(
                            "the record is truncated, or its fields are not in the fixed columns of the IEEE Common"
                                    + " Data Format. Without those columns, every record needs all its fields, with blanks between.");
        }
        return slipped.isEmpty();
    }

    private Matcher inOrder(int index, Pattern whole) {
        return whole.matcher(cut(BREAK.matcher(lines.get(index).strip()).replaceAll(" "), 0, 400));
    }

    /** The indices of a section's records. */
    private List<Integer> section(String heading) {
        List<Integer> records = new ArrayList<>();
        for (int i = start(heading) + 1; i < lines.size() && !lines.get(i).contains("DATA FOLLOWS"); i++) {
            String line = lines.get(i).strip();
            grid.at(i + 1);
            if (line.startsWith("-9")) {
                return records;
            } else if (!line.isEmpty()) {
                records.add(i);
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
}
