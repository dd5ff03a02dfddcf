package org.clearline.internal.io.cases;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;
import org.clearline.internal.io.cases.PsseTables.Kind;

/**
 * Where one version of the RAW format keeps the fields that the market uses. Files often state no version or a wrong
 * one, so the records overrule the heading where they show another layout.
 */
record RawLayout(int version) {
    /** The last version whose bus records hold the load. */
    static final int LOAD_AT_BUS = 23;

    /** The last version whose branch records hold the transformers. */
    static final int TAP_IN_BRANCH = 27;

    /** The last version whose bus records hold the shunt, and whose heading need not state a version. */
    static final int SHUNT_AT_BUS = 30;

    /** The first version with twelve ratings, switching devices and system-wide data. */
    static final int TWELVE_RATINGS = 34;

    /** One line of a record: the fields that it must have, and the name of each; {@code -} is not used. */
    record Line(int least, List<String> names) {
        Line(int least, String names) {
            this(least, List.of(names.split(" ")));
        }
    }

    /**
     * The layout that a file's first bus record shows.
     *
     * @param stated the version that the file states; 0 if it states none
     * @param recent whether anything else in the file belongs to version 31 or later
     */
    static RawLayout ofBus(List<String> bus, int stated, boolean recent) {
        boolean named = bus.size() > 1 && !isNumber(bus, 1);
        if (bus.size() > 9 && !named && (RawFields.isQuoted(bus.get(9)) || (stated <= LOAD_AT_BUS && stated > 0))) {
            return new RawLayout(LOAD_AT_BUS);
        } else if (bus.size() > 2
                && !named
                && stated <= LOAD_AT_BUS
                && bus.get(1).matches("[1-4]")) {
            return new RawLayout(LOAD_AT_BUS);
        }
        // After the type come two shunts, the area, the zone and the voltage; or the area, zone, owner and voltage.
        if ((bus.size() == 10 || (bus.size() == 11 && (stated <= SHUNT_AT_BUS || !isDecimal(bus, 10))))
                && isDecimal(bus, 5)
                && isWhole(bus, 7)) {
            return new RawLayout(stated > LOAD_AT_BUS && stated <= SHUNT_AT_BUS ? stated : SHUNT_AT_BUS);
        } else if (stated > SHUNT_AT_BUS) {
            return new RawLayout(stated);
        } else if (recent || ((bus.size() == 9 || bus.size() == 13) && isWhole(bus, 5) && isDecimal(bus, 7))) {
            return new RawLayout(33);
        }
        return new RawLayout(stated > LOAD_AT_BUS ? stated : SHUNT_AT_BUS);
    }

    /** The layout after seeing the branches, whose status is field 14, or 16 where a tap and an angle precede it. */
    RawLayout withBranches(List<List<String>> branches) {
        if (version >= TWELVE_RATINGS && version < 36 && !branches.isEmpty()) {
            // A rating stands where the name should, and the record is too short for twelve of them.
            return branches.stream().allMatch(it -> it.size() > 13 && it.size() <= 24 && isNumber(it, 6))
                    ? new RawLayout(33)
                    : this;
        } else if (version <= LOAD_AT_BUS || version > SHUNT_AT_BUS) {
            return this;
        } else if (branches.stream().anyMatch(it -> it.size() > 13 && it.get(13).matches("1(?:\\.0*)?"))) {
            return version > TAP_IN_BRANCH ? this : new RawLayout(SHUNT_AT_BUS);
        }
        boolean taps = branches.stream().anyMatch(it -> it.size() == 16 || (it.size() > 16 && isDecimal(it, 13)));
        return taps && version > TAP_IN_BRANCH ? new RawLayout(26) : this;
    }

    /** The sections after the branches, in the file's order. */
    List<Kind> laterSections() {
        List<Kind> kinds = new ArrayList<>(Stream.of(Kind.values())
                .filter(kind -> kind.compareTo(Kind.LINE) > 0)
                .toList());
        if (version <= SHUNT_AT_BUS) {
            kinds.removeAll(List.of(Kind.SWITCHED_SHUNT, Kind.GNE, Kind.INDUCTION));
            kinds.add(kinds.indexOf(Kind.CORRECTION), Kind.SWITCHED_SHUNT);
        }
        return kinds;
    }

    boolean has(Kind kind) {
        return switch (kind) {
            case LOAD -> version > LOAD_AT_BUS;
            case SHUNT -> version > SHUNT_AT_BUS;
            case DROOP, RATING_SET -> version >= 36;
            case SWITCH -> version >= TWELVE_RATINGS;
            case ADJUSTMENT -> version <= TAP_IN_BRANCH;
            case TRANSFORMER -> version > TAP_IN_BRANCH;
            case VSC -> version >= 29;
            default -> true;
        };
    }

    /** The lines of a record; a transformer with two windings lacks the last. */
    List<Line> lines(Kind kind) {
        return switch (kind) {
            case BUS -> List.of(new Line(2, bus()));
            case LOAD ->
                List.of(new Line(
                        6,
                        "ibus - stat - - pl - ip - yp" + (version < TWELVE_RATINGS ? "" : " - - - - dgenp - dgenm")));
            case SHUNT -> List.of(new Line(4, "ibus - stat gl"));
            case GENERATOR ->
                List.of(new Line(3, "ibus machid pg" + " -".repeat(version < 35 ? 11 : 12) + " stat - pt pb"));
            case LINE -> List.of(new Line(5, "ibus jbus ckt rpu xpu - " + branchEnd()));
            case SWITCH ->
                List.of(new Line(
                        3, "ibus jbus ckt xpu " + (version < 36 ? "rate1 rate2" + " -".repeat(10) : "-") + " stat"));
            case TRANSFORMER ->
                List.of(
                        new Line(3, "ibus jbus kbus ckt cw cz - - - - - stat"),
                        new Line(2, "r1_2 x1_2 sbase1_2 r2_3 x2_3 sbase2_3 r3_1 x3_1 sbase3_1"),
                        winding(1),
                        winding(2),
                        winding(3));
            case TWO_TERMINAL -> List.of(new Line(5, "- mdc - setvl vschd"), new Line(7, "ipr"), new Line(7, "ipi"));
            case VSC ->
                List.of(new Line(3, "- mdc"), new Line(4, "ibus1 type1 - dcset1"), new Line(4, "ibus2 type2 - dcset2"));
            default -> List.of(new Line(1, "-"));
        };
    }

    private String bus() {
        if (version <= LOAD_AT_BUS) {
            return "ibus ide pl - gl - area - - name baskv";
        }
        return version <= SHUNT_AT_BUS ? "ibus name baskv ide gl - area" : "ibus name baskv ide area";
    }

    private String branchEnd() {
        if (version >= TWELVE_RATINGS) {
            return "- rate1 rate2" + " -".repeat(10) + " gi - gj - stat";
        }
        return "rate1 rate2 - " + (version <= TAP_IN_BRANCH ? "ratio angle " : "") + "gi - gj - stat";
    }

    private static Line winding(int number) {
        return new Line(1, "windv# nomv# ang# wdg#rate1 wdg#rate2".replace("#", Integer.toString(number)));
    }

    private static boolean isNumber(List<String> fields, int at) {
        return isWhole(fields, at) || isDecimal(fields, at);
    }

    private static boolean isWhole(List<String> fields, int at) {
        return fields.get(at).matches("[-+]?\\d+");
    }

    private static boolean isDecimal(List<String> fields, int at) {
        return fields.get(at).matches("[-+]?\\d*+\\.\\d*+(?:[eEdD][-+]?\\d+)?");
    }
}
