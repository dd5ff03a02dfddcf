package org.clearline.internal.io.cases;

import com.powsybl.psse.model.pf.PssePowerFlowModel;
import java.util.ArrayList;
import java.util.Collections;
import java.util.EnumMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.function.Function;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.clearline.internal.io.text.NumberSpelling;
import org.clearline.internal.io.text.TextFile;
import org.clearline.internal.support.InputException;

/**
 * The tables of a PSS/E RAW file. PowSyBl parses the records; this finds them first, because the library names no
 * lines, accepts a truncated file, skips switching devices and does not know version 34.
 */
final class RawTables implements PsseTables {
    private static final Pattern FIRST_LINE = Pattern.compile("\\s*[01][\\s,]+\\d[\\d.]*(?:[\\s,/].*)?");

    /** Where version 35 put a field into the generator record. */
    private static final int GENERATOR_NODE = 8;

    private static final int SWITCH_STATUS = 16;

    private final List<String> lines;
    private final GridBuilder grid;
    private final Map<Kind, List<Records.Source>> sections = new EnumMap<>(Kind.class);
    private final int version;
    private final double baseMva;
    private int next;
    private boolean quit;

    RawTables(TextFile file, GridBuilder grid) {
        lines = GridBuilder.lines(file);
        this.grid = grid;
        List<String> head = peek();
        grid.at(next + 1);
        baseMva = head.size() < 2 || head.get(1).isEmpty() ? 100 : NumberSpelling.DECIMAL_POINT.parse(head.get(1));
        version = version(head);
        next += 3;
        if (version >= 34 && !peek().isEmpty() && !peek().get(0).matches("[1-9]\\d*")) {
            skipSystemWideData();
        }
        for (Kind kind : Kind.values()) {
            sections.put(kind, kind != Kind.SWITCH || hasSwitches() ? section(kind) : List.of());
        }
    }

    static boolean isRaw(TextFile file) {
        return file.text()
                .lines()
                .filter(line -> !line.isBlank() && !line.startsWith("@!"))
                .findFirst()
                .filter(line -> FIRST_LINE.matcher(line).matches())
                .isPresent();
    }

    @Override
    public double baseMva() {
        return baseMva;
    }

    @Override
    public boolean hasNumberedRatings() {
        return version >= 34;
    }

    @Override
    public int count(Kind kind) {
        return sections.getOrDefault(kind, List.of()).size();
    }

    @Override
    public <T> List<Records.At<T>> read(Kind kind, Function<PssePowerFlowModel, List<T>> records) {
        int readAs = version == 34 ? 35 : version;
        Kind place = kind == Kind.SWITCH ? Kind.LINE : kind;
        long before = Stream.of(Kind.values())
                .filter(other -> other.compareTo(place) < 0 && (other != Kind.SWITCH || readAs == 35))
                .count();
        String head = "0,100.0," + readAs + ",0,0,60.0\n\n\n" + "0\n".repeat((int) before + (readAs == 35 ? 1 : 0));
        return Records.parse(
                sections.getOrDefault(kind, List.of()),
                text -> records.apply(PsseTables.parse(head + text + "0\nQ\n", "raw", readAs)),
                kind.label,
                grid);
    }

    private int version(List<String> head) {
        if (head.isEmpty() || !head.get(0).matches("[01]") || Double.isNaN(baseMva)) {
            throw grid.error("this is not a PSS/E RAW file, which starts with 0, the base MVA and the version.");
        }
        double stated = head.size() < 3 ? Double.NaN : NumberSpelling.DECIMAL_POINT.parse(head.get(2));
        if (!(stated >= 32 && stated < 36)) {
            throw grid.error((Double.isNaN(stated)
                            ? "the RAW file states no version, as is usual in version 30 and earlier,"
                            : "the file is PSS/E RAW version " + GridBuilder.shown(stated) + ",")
                    + " which is not supported. Export the case as version 32, 33, 34 or 35.");
        } else if (head.get(0).equals("1")) {
            throw grid.error("the file holds changes to another case (IC = 1). Export the whole case.");
        }
        return (int) stated;
    }

    private void skipSystemWideData() {
        while (!peek().isEmpty() && !peek().get(0).equals("0")) {
            next++;
        }
        next++;
    }

    /** Some programs leave the section out of version 34. A transformer's second line is short, unlike a switch's. */
    private boolean hasSwitches() {
        List<String> first = peek();
        if (version < 34 || first.isEmpty()) {
            return false;
        } else if (first.get(0).equals("0")) {
            return !lines.get(next).toUpperCase(Locale.ROOT).contains("END OF TRANSFORMER");
        }
        List<String> second = next + 1 < lines.size() ? RawFields.of(lines.get(next + 1)) : List.of();
        return first.size() < 3 || first.get(2).startsWith("'") || second.size() < 2 || second.size() > 11;
    }

    private List<Records.Source> section(Kind kind) {
        List<Records.Source> records = new ArrayList<>();
        while (!quit) {
            List<String> fields = peek();
            if (fields.isEmpty() && (kind.compareTo(Kind.TRANSFORMER) <= 0 || !records.isEmpty())) {
                throw truncated(kind);
            } else if (fields.isEmpty() && kind.compareTo(Kind.VSC) <= 0) {
                grid.notice(
                        "The file ends before its " + kind.label + " data, with no closing Q. It may be truncated.");
            }
            quit = fields.isEmpty() || fields.equals(List.of("Q"));
            if (quit || (fields.get(0).equals("0") && (fields.size() == 1 || kind.compareTo(Kind.AREA) <= 0))) {
                next++;
                break;
            }
            records.add(new Records.Source(next + 1, record(kind, fields)));
        }
        return records;
    }

    /** Takes a record's lines, each cut after the last field that is used, in the layout that the library expects. */
    private String record(Kind kind, List<String> fields) {
        boolean recent = version >= 34;
        grid.at(++next);
        return switch (kind) {
            case BUS -> cut(kind, fields, 2, 5);
            case LOAD -> cut(kind, fields, 6, recent ? 17 : 11);
            case SHUNT -> cut(kind, fields, 4, 4);
            case GENERATOR -> {
                if (version == 34 && fields.size() > GENERATOR_NODE) {
                    fields.add(GENERATOR_NODE, "0");
                }
                yield cut(kind, fields, 3, recent ? 19 : 18);
            }
            case LINE -> cut(kind, fields, 5, recent ? 24 : 14);
            case SWITCH -> switchAsLine(fields);
            case TRANSFORMER -> {
                String windings = cut(kind, fields, 3, 12) + more(kind, 2, 9) + more(kind, 1, 5) + more(kind, 1, 5);
                yield fields.get(2).matches("0*") ? windings : windings + more(kind, 1, 5);
            }
            case TWO_TERMINAL -> cut(kind, fields, 5, 5) + more(kind, 7, 7) + more(kind, 7, 7);
            case VSC -> cut(kind, fields, 3, 3) + more(kind, 4, 4) + more(kind, 4, 4);
            default -> "";
        };
    }

    /** A switching device has the buses, circuit, reactance and ratings of a line, and its status in another place. */
    private String switchAsLine(List<String> fields) {
        cut(Kind.SWITCH, fields, 3, 3);
        fields.addAll(Collections.nCopies(SWITCH_STATUS, ""));
        String reactance = fields.get(3).isEmpty() ? "0.0001" : fields.get(3);
        return String.join(",", fields.subList(0, 3)) + ",0," + reactance + ",0,''," + fields.get(4) + ","
                + fields.get(5) + ",0".repeat(14) + "," + fields.get(SWITCH_STATUS);
    }

    private String more(Kind kind, int least, int most) {
        List<String> fields = peek();
        if (fields.isEmpty()) {
            throw truncated(kind);
        }
        grid.at(++next);
        return "\n" + cut(kind, fields, least, most);
    }

    private String cut(Kind kind, List<String> fields, int least, int most) {
        if (fields.size() < least) {
            throw grid.error("the " + kind.label + " record is truncated: it needs at least " + least + " fields.");
        }
        return String.join(",", fields.subList(0, Math.min(most, fields.size())));
    }

    /** The fields of the next line that has any; none at the end of the file. */
    private List<String> peek() {
        for (; next < lines.size(); next++) {
            List<String> fields = RawFields.of(lines.get(next));
            if (!fields.isEmpty()) {
                return fields;
            }
        }
        return List.of();
    }

    private InputException truncated(Kind kind) {
        return grid.at(lines.size()).error("the file is truncated: it ends inside the " + kind.label + " data.");
    }
}
