package org.clearline.internal.io.cases;

import java.util.ArrayList;
import java.util.EnumMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.clearline.internal.io.text.NumberSpelling;
import org.clearline.internal.io.text.TextFile;
import org.clearline.internal.support.InputException;

/** The tables of a PSS/E RAW file. It finds where each record starts; {@link RawLayout} names the fields. */
final class RawTables implements PsseTables {
    private static final Pattern FIRST_LINE = Pattern.compile("\\s*[01][\\s,]+\\d[\\d.]*(?:[\\s,/].*)?");

    /** As in {@code / PSS/E-29.0}, {@code / PSS(tm)E-30 RAW} or {@code /RAWD VER 29}. */
    private static final Pattern VERSION_IN_COMMENT =
            Pattern.compile("(?i)(?:PSS.{0,4}E|\\bVER[a-z.]{0,4})[- ]{0,2}([23]\\d)\\b");

    private static final Pattern SHUNT_SECTION = Pattern.compile("(?i)end of fixed");

    private static final int TITLES = 2;

    /** As many branches as it takes to show their layout. */
    private static final int SAMPLE = 200;

    private final List<String> lines;
    private final GridBuilder grid;
    private final Fields heading;

    /** The index of each record's first line. */
    private final Map<Kind, List<Integer>> starts = new EnumMap<>(Kind.class);

    private RawLayout layout;
    private int next;
    private boolean quit;

    RawTables(TextFile file, GridBuilder grid) {
        lines = GridBuilder.lines(file);
        this.grid = grid;
        List<String> head = peek();
        int first = next;
        grid.at(first + 1);
        if (head.isEmpty() || !head.get(0).matches("(?:[01](?:\\.0*)?)?")) {
            throw grid.error("this is not a PSS/E RAW file, which starts with 0, the base MVA and the version.");
        }
        heading = new Fields("first", grid);
        name(heading, List.of("ic", "sbase"), head, first);
        int stated = statedVersion(head, lines.get(first));
        next += 1 + TITLES;
        if (stated >= RawLayout.TWELVE_RATINGS
                && !peek().isEmpty()
                && !peek().get(0).matches("[1-9][\\d.]*")) {
            skipSystemWideData();
        }
        boolean recent = (stated == 0 && head.size() > 4)
                || SHUNT_SECTION.matcher(file.text()).find();
        layout = RawLayout.ofBus(peek(), stated, recent);
        find(Kind.BUS);
        checkTitles(first);
        List.of(Kind.LOAD, Kind.SHUNT, Kind.DROOP, Kind.GENERATOR, Kind.RATING_SET, Kind.LINE)
                .forEach(this::find);
        layout = layout.withBranches(
                starts(Kind.LINE).stream().limit(SAMPLE).map(this::fields).toList());
        checkRatings();
        layout.laterSections().forEach(this::find);
        if (layout.version() != stated) {
            grid.notice("The file states " + (stated == 0 ? "no version" : "version " + stated)
                    + ". It is read in the layout of version " + layout.version() + ", which its records have.");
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
    public Fields heading() {
        return heading;
    }

    @Override
    public int count(Kind kind) {
        return starts(kind).size();
    }

    @Override
    public Iterable<Fields> records(Kind kind) {
        List<RawLayout.Line> form = layout.lines(kind);
        return () ->
                starts(kind).stream().map(start -> record(kind, form, start)).iterator();
    }

    private Fields record(Kind kind, List<RawLayout.Line> form, int start) {
        Fields record = new Fields(kind.label, grid);
        next = start;
        for (RawLayout.Line line : linesOf(kind, form, peek())) {
            List<String> fields = peek();
            name(record, line.names(), fields, next++);
        }
        grid.at(start + 1);
        return record;
    }

    private static void name(Fields record, List<String> names, List<String> fields, int index) {
        for (int i = 0; i < names.size(); i++) {
            if (!names.get(i).equals("-")) {
                record.put(names.get(i), i < fields.size() ? RawFields.unquoted(fields.get(i)) : "", index + 1, i + 1);
            }
        }
    }

    private static List<RawLayout.Line> linesOf(Kind kind, List<RawLayout.Line> form, List<String> first) {
        boolean twoWindings =
                kind == Kind.TRANSFORMER && (first.size() < 3 || first.get(2).matches("[0.]*"));
        return twoWindings ? form.subList(0, form.size() - 1) : form;
    }

    /** 0 if the first line states none. */
    private int statedVersion(List<String> head, String line) {
        double stated = head.size() < 3 ? 0 : NumberSpelling.DECIMAL_POINT.parse(head.get(2));
        if (stated >= NEWEST_VERSION + 1) {
            throw grid.error("the file is PSS/E RAW version " + GridBuilder.shown(stated)
                    + ", which is not supported. Export the case as version " + NEWEST_VERSION + " or earlier.");
        } else if (stated >= 1) {
            return (int) stated;
        }
        // A comment names the program that wrote the file, which may be newer than the layout.
        Matcher comment = VERSION_IN_COMMENT.matcher(line);
        int named = comment.find() ? Integer.parseInt(comment.group(1)) : 0;
        return named < RawLayout.TWELVE_RATINGS ? named : 0;
    }

    private void skipSystemWideData() {
        while (!peek().isEmpty() && !peek().get(0).equals("0")) {
            next++;
        }
        next++;
    }

    /** Where a title is missing, a bus would be lost in silence. */
    private void checkTitles(int first) {
        for (int title = first + 1; title <= first + TITLES && count(Kind.BUS) > 0; title++) {
            List<String> fields = fields(title);
            if (fields.size() > 3
                    && fields.get(0).matches("[1-9]\\d*")
                    && shape(fields).equals(shape(fields(starts(Kind.BUS).get(0))))
                    && starts(Kind.BUS).stream()
                            .noneMatch(bus -> fields(bus).get(0).equals(fields.get(0)))) {
                throw grid.at(title + 1)
                        .error(
                                "line " + (title + 1) + " was taken for a title, but looks like a bus record."
                                        + " Two title lines must follow the first line; add what is missing, if only as a blank line.");
            }
        }
    }

    /** Branches have names from version 34. Which of those versions it is, and so where a unit's limits are, they do not show. */
    private void checkRatings() {
        for (int start : layout.version() < RawLayout.TWELVE_RATINGS ? starts(Kind.LINE) : List.<Integer>of()) {
            List<String> fields = fields(start);
            if (fields.size() > 19 && RawFields.isQuoted(fields.get(6))) {
                throw grid.at(start + 1)
                        .error("the branch record has a name before its ratings, as in version 34 and later. Give the"
                                + " file's true version as the third number of its first line.");
            }
        }
    }

    private static List<Boolean> shape(List<String> fields) {
        return fields.stream().map(field -> NumberSpelling.isNumber(field)).toList();
    }

    private void find(Kind kind) {
        List<Integer> found = new ArrayList<>();
        starts.put(kind, found);
        List<RawLayout.Line> form = layout.lines(kind);
        for (boolean open = isPresent(kind); open && !quit; ) {
            List<String> fields = peek();
            if (fields.isEmpty()
                    && ((kind.compareTo(Kind.TRANSFORMER) <= 0 && kind != Kind.ADJUSTMENT) || !found.isEmpty())) {
                throw truncated(kind);
            } else if (fields.isEmpty() && kind.compareTo(Kind.VSC) <= 0) {
                grid.notice(
                        "The file ends before its " + kind.label + " data, with no closing Q. It may be truncated.");
            }
            quit = fields.isEmpty() || isOnly("Q", fields);
            open = !quit && !closes(kind, fields);
            if (open) {
                found.add(next);
                linesOf(kind, form, fields).forEach(line -> take(kind, line, line.equals(form.get(0))));
            } else {
                next++;
            }
        }
    }

    private void take(Kind kind, RawLayout.Line line, boolean first) {
        List<String> fields = peek();
        if (fields.isEmpty()) {
            throw truncated(kind);
        } else if (fields.size() < line.least()) {
            throw grid.at(next + 1)
                    .error("the " + kind.label + " record is truncated: this line needs at least " + line.least()
                            + " fields, and has " + fields.size() + ".");
        } else if (kind == Kind.TRANSFORMER && !first && fields.size() > 3 && RawFields.isQuoted(fields.get(3))) {
            throw grid.at(next + 1)
                    .error("a transformer starts here, but the one before it lacks a line. Write a comma for a line"
                            + " that is left to its defaults.");
        }
        next++;
    }

    /** Whether a section comes next. Some programs add one that their version lacks, or leave one out. */
    private boolean isPresent(Kind kind) {
        List<String> first = peek();
        if (!layout.has(kind)) {
            return (kind == Kind.LOAD || kind == Kind.SHUNT || kind == Kind.VSC) && endsAs(kind, kind);
        } else if (first.isEmpty()) {
            return true;
        } else if (kind == Kind.SWITCH) {
            return closes(kind, first) ? !endsAs(kind, Kind.TRANSFORMER) : isSwitch(first);
        } else if (kind == Kind.VSC && layout.version() <= RawLayout.SHUNT_AT_BUS) {
            return closes(kind, first)
                    ? !endsAs(kind, Kind.SWITCHED_SHUNT)
                    : !first.get(0).matches("\\d+");
        }
        return true;
    }

    /** A transformer's second line is short, unlike a switch's. */
    private boolean isSwitch(List<String> first) {
        List<String> second = next + 1 < lines.size() ? fields(next + 1) : List.of();
        return first.size() < 3 || RawFields.isQuoted(first.get(2)) || second.size() < 2 || second.size() > 11;
    }

    /** Whether the comment that closes the next section calls it {@code named}. */
    private boolean endsAs(Kind kind, Kind named) {
        for (int at = next; at < lines.size(); at++) {
            List<String> fields = fields(at);
            if (!fields.isEmpty() && closes(kind, fields)) {
                return lines.get(at)
                        .toLowerCase(Locale.ROOT)
                        .contains("end of " + named.label.toLowerCase(Locale.ROOT));
            }
        }
        return false;
    }

    /** A 0 may be followed by words or zeros. With data after it, it is bus 0, or a line inside a later record. */
    private static boolean closes(Kind kind, List<String> fields) {
        if (kind.compareTo(Kind.AREA) > 0 || !fields.get(0).equals("0")) {
            return isOnly("0", fields);
        }
        return fields.size() < 4
                || fields.stream().noneMatch(field -> Math.abs(NumberSpelling.DECIMAL_POINT.parse(field)) > 0);
    }

    private static boolean isOnly(String mark, List<String> fields) {
        return RawFields.unquoted(fields.get(0)).equalsIgnoreCase(mark)
                && fields.stream().skip(1).allMatch(String::isEmpty);
    }

    /** The fields of the next line that has any; none at the end of the file. */
    private List<String> peek() {
        for (; next < lines.size(); next++) {
            List<String> fields = fields(next);
            if (!fields.isEmpty()) {
                return fields;
            }
        }
        return List.of();
    }

    private List<String> fields(int index) {
        return RawFields.of(lines.get(index));
    }

    private List<Integer> starts(Kind kind) {
        return starts.getOrDefault(kind, List.of());
    }

    private InputException truncated(Kind kind) {
        return grid.at(lines.size()).error("the file is truncated: it ends inside the " + kind.label + " data.");
    }
}
