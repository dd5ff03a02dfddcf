package org.clearline.internal.io.profiles;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.EnumMap;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Predicate;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.clearline.internal.io.text.Header;
import org.clearline.internal.io.text.NumberSpelling;
import org.clearline.internal.io.text.RawTable;
import org.clearline.internal.io.text.Row;
import org.clearline.internal.io.text.Table;

/** What each column of a table holds, judged by its name and a sample of its cells. */
final class Columns {
    /** An hour or period as a number, perhaps with a mark for its second run or the end of its range. */
    static final Pattern PERIOD =
            Pattern.compile("(?:he|hr|h|hour)? ?(\\d{1,6})(?:[.,]0+)?(?: ?([*xabd]|dst)| ?[-–] ?(\\d\\d?))?");

    private static final int SAMPLE = 120;
    private static final Set<String> MISSING = Set.of(
            "", "-", "--", "–", "—", ".", "?", "na", "n/a", "n/e", "n.a.", "nd", "nan", "null", "none", "missing");
    private static final Pattern SHEET_ERROR = Pattern.compile("#N/A|#NV|#[A-Z/0]+[!?]");
    private static final Pattern UTC = Pattern.compile("utc|gmt");
    private static final Pattern ENDING = Pattern.compile(
            ".*(?:(?<![a-z])(?:end|he|bis|fin|ende)(?![a-z])|ending|(?:hour|hr|time|interval|period)end|end(?:time|date)|settlementdate|interval_datetime).*");
    private static final Pattern NOT_THE_TIME =
            Pattern.compile("publish|publication|update|created|modified|issued|lastchanged|retrieved");
    private static final Pattern ZONE_VALUE =
            Pattern.compile("[a-z]{1,3}[sd]?t|utc|[-+]\\d\\d?(:?\\d\\d)?|[yn01]|yes|no|true|false");

    /** The parts that columns play. Those with a pattern are known by name. */
    enum TimeField {
        DATE_TIME(""),
        DATE(""),
        CLOCK(""),
        YEAR("year|yr|yyyy|jahr|annee|ano|anno"),
        MONTH("month|mon|mo|mm|monat|mois|mes|mese"),
        DAY("day|dd|dayofmonth|tag|jour|dia|giorno"),
        HOUR("(opr|delivery|market|trade|trading|local|operating)?(hours?|hr|he|hb|hh|h|stunde|heures?|hora|ora|uur)"
                + "(end(ing)?|begin(ning)?|start(ing)?|number|no|ofday|ofyear|index)?([a-z][sdp]t|utc|gmt)?"),
        PERIOD(
                "(settlement|trading|delivery|opr|time)?(period[eo]?|interval|step|slot)(id|number|no)?|sp|t|time(index)?|timestamp|snapshot"),
        MINUTE("minutes?"),
        ZONE("(timezone|zeitzone)(von|bis|from|to)?|tz|utcoffset|dst(flag)?|repeatedhour(flag)?"),
        IDENTIFIER("(pt|pnode|node|bus|area|zone|region|location|series|unit)(id|number|no|code)?|id"),
        UNUSED("pos|group|index|row|unnamed0|week|weekday|dayofweek|dayofyear|quarter|version|.*type"),
        /** A time that is not when the row's value holds. */
        OTHER_TIME(""),
        /** Named as dates, but holding numbers that are none. */
        UNREADABLE_DATE(""),
        LABEL(""),
        VALUE("");

        private final Pattern name;

        TimeField(String name) {
            this.name = Pattern.compile(name);
        }
    }

    private final Header header;
    private final List<List<String>> samples = new ArrayList<>();
    private final Map<TimeField, List<Integer>> byPart = new EnumMap<>(TimeField.class);
    private final Map<TimeField, Integer> bestByPart = new EnumMap<>(TimeField.class);
    private final Map<String, Optional<TimeText>> parsed = new HashMap<>();

    Columns(Table table) {
        header = table.header();
        List<Row> rows = table.rows();
        int width = Math.max(
                header.row().width(), rows.stream().mapToInt(Row::width).max().orElse(0));
        if ((long) width * rows.size() > 5 * RawTable.MAX_CELLS) {
            throw header.error(header.row(), "the table's widest row makes it too large. Look for stray separators.");
        }
        for (int i = 0; i < width; i++) {
            int column = i;
            List<String> cells = rows.stream()
                    .map(row -> row.cell(column))
                    .filter(cell -> !isMissing(cell))
                    .toList();
            // The first cells and an even spread: a stride alone could meet only midnights.
            List<String> sample = IntStream.range(0, Math.min(SAMPLE, cells.size()))
                    .mapToObj(n -> cells.get(
                            cells.size() <= SAMPLE || n % 2 == 0 ? n : (int) ((long) n * cells.size() / SAMPLE)))
                    .toList();
            samples.add(sample);
            TimeField part = classify(column, sample, width);
            boolean remarks = part == TimeField.VALUE
                    && 2 * cells.size() < rows.size()
                    && !sample.isEmpty()
                    && most(sample, cell -> !Headings.hasDigit(cell));
            byPart.computeIfAbsent(remarks ? TimeField.LABEL : part, unused -> new ArrayList<>())
                    .add(column);
        }
        findUnnamedTimes(rows);
    }

    /** Columns of any name whose numbers all spell dates, or count through a day, give what the table still lacks. */
    private void findUnnamedTimes(List<Row> rows) {
        List<Integer> stamps = values().stream().filter(this::spellsDates).toList();
        if (!hasDates() && !stamps.isEmpty()) {
            assign(stamps.get(0), timePart(samples.get(stamps.get(0))));
        }
        for (int column : hasDates() ? List.copyOf(values()) : List.<Integer>of()) {
            int count = hasTimeOfDay() ? 0 : counted(rows, column);
            if (count == 24 || count == 25) {
                assign(column, TimeField.HOUR);
            } else if (List.of(48, 50, 96, 100).contains(count) && rows.size() > count) {
                assign(column, TimeField.PERIOD);
            }
        }
        for (int column : stamps) {
            TimeField part = timePart(samples.get(column));
            if (values().contains(column)) {
                assign(column, part == TimeField.DATE_TIME && !hasTimeOfDay() ? part : TimeField.OTHER_TIME);
            }
        }
        if (!hasTimeOfDay()) {
            stamps.forEach(column -> assign(column, TimeField.OTHER_TIME));
        }
    }

    /** A few cells may be faults or a footer's. */
    private boolean spellsDates(int column) {
        List<String> sample = samples.get(column);
        long dates = sample.stream()
                .filter(cell -> cell.length() >= 8
                        && NumberSpelling.isNumber(cell)
                        && time(cell).isPresent())
                .count();
        return dates > 2 && dates + 1 >= 0.95 * sample.size();
    }

    /** How many numbers a column runs through in order, from 0 or 1, as the periods of a day do; 0 if it does not. */
    private static int counted(List<Row> rows, int column) {
        List<String> seen = rows.stream()
                .map(row -> row.cell(column).replaceFirst("^0(?=.)", "").replaceFirst("(?i)(?<=\\d)[abx*]$", ""))
                .filter(cell -> !cell.isEmpty())
                .distinct()
                .limit(101)
                .toList();
        int first = seen.indexOf("0") == 0 ? 0 : 1;
        return IntStream.range(0, seen.size()).allMatch(i -> seen.get(i).equals(Integer.toString(first + i)))
                ? seen.size()
                : 0;
    }

    /** Whether a name is one of those that a column of dates or hours is known by. */
    static boolean namesATime(String name) {
        String key = Header.key(name);
        return key.equals("date")
                || Stream.of(
                                TimeField.YEAR,
                                TimeField.MONTH,
                                TimeField.DAY,
                                TimeField.HOUR,
                                TimeField.PERIOD,
                                TimeField.MINUTE)
                        .anyMatch(part -> part.name.matcher(key).matches());
    }

    /** Overrules what a column was taken for. */
    void assign(int column, TimeField part) {
        bestByPart.clear();
        byPart.values().forEach(some -> some.remove(Integer.valueOf(column)));
        byPart.computeIfAbsent(part, unused -> new ArrayList<>()).add(column);
    }

    /** The part that a column would play as the time, whatever its name. */
    Optional<TimeField> asTime(int column) {
        List<String> sample = samples.get(column);
        if (sample.isEmpty()) {
            return Optional.empty();
        }
        if (most(sample, cell -> time(cell).isPresent())) {
            return Optional.of(timePart(sample));
        }
        return most(sample, cell -> PERIOD.matcher(TimeText.plain(cell)).matches())
                ? Optional.of(all(TimeField.HOUR).contains(column) ? TimeField.HOUR : TimeField.PERIOD)
                : Optional.empty();
    }

    /** Refuses a table whose only dates are numbers that mean nothing. */
    void requireReadableDates() {
        int column = best(TimeField.UNREADABLE_DATE);
        if (column >= 0 && !hasDates()) {
            throw header.error(
                    header.row(),
                    header.label(column) + " holds plain numbers such as "
                            + samples.get(column).get(0)
                            + ". Format the column as dates, such as 2023-01-31 14:00, and save the file again.");
        }
    }

    static boolean isMissing(String cell) {
        return cell.length() <= 7
                && (MISSING.contains(cell.toLowerCase(Locale.ROOT))
                        || (cell.startsWith("#") && SHEET_ERROR.matcher(cell).matches()));
    }

    /** A cell as a date or time. Long tables repeat each many times, so the answers are kept. */
    Optional<TimeText> time(String cell) {
        return parsed.computeIfAbsent(cell, TimeText::parse);
    }

    List<Integer> all(TimeField part) {
        return byPart.getOrDefault(part, List.of());
    }

    /** The best column for a part, or -1: universal time before local time, and starts before ends. */
    int best(TimeField part) {
        return bestByPart.computeIfAbsent(part, this::findBest);
    }

    private int findBest(TimeField part) {
        return all(part).stream()
                .min(Comparator.comparingInt(column -> (isUniversal(column) ? 0 : 2) + (marksEnds(column) ? 1 : 0)))
                .orElse(-1);
    }

    List<Integer> values() {
        return all(TimeField.VALUE);
    }

    /** The columns that hold a date, a time, or a part of one. */
    List<Integer> times() {
        return Stream.of(
                        TimeField.DATE_TIME,
                        TimeField.DATE,
                        TimeField.CLOCK,
                        TimeField.YEAR,
                        TimeField.MONTH,
                        TimeField.DAY,
                        TimeField.HOUR,
                        TimeField.PERIOD)
                .flatMap(part -> all(part).stream())
                .toList();
    }

    boolean isUniversal(int column) {
        return UTC.matcher(name(column)).find() && !name(column).contains("bst");
    }

    boolean marksEnds(int column) {
        return ENDING.matcher(name(column)).matches();
    }

    /** The column that holds the date, with or without a time; -1 if none does. */
    int date() {
        return best(TimeField.DATE_TIME) >= 0 ? best(TimeField.DATE_TIME) : best(TimeField.DATE);
    }

    boolean hasDates() {
        return date() >= 0
                || Stream.of(TimeField.YEAR, TimeField.MONTH, TimeField.DAY).allMatch(part -> best(part) >= 0);
    }

    boolean hasTimeOfDay() {
        return Stream.of(TimeField.DATE_TIME, TimeField.CLOCK, TimeField.HOUR, TimeField.PERIOD)
                .anyMatch(part -> best(part) >= 0);
    }

    boolean hasTimes() {
        return hasDates() || hasTimeOfDay();
    }

    /** The column that numbers the hours or periods, or -1. */
    int counter() {
        return best(TimeField.HOUR) >= 0 ? best(TimeField.HOUR) : best(TimeField.PERIOD);
    }

    /** The column that gives the time of day, or -1. */
    int timeOfDay() {
        return best(TimeField.DATE_TIME) >= 0 ? date() : best(TimeField.CLOCK) >= 0 ? best(TimeField.CLOCK) : counter();
    }

    /** The column that shows whether a row is data. */
    int leading() {
        return IntStream.of(
                        date(),
                        hasDates() ? best(TimeField.YEAR) : -1,
                        best(TimeField.CLOCK),
                        counter(),
                        best(TimeField.VALUE),
                        0)
                .filter(column -> column >= 0)
                .findFirst()
                .orElseThrow();
    }

    /** Whether a row has a time, or where the file has none, a number. */
    boolean isData(Row row) {
        if (hasTimes()) {
            return holdsTime(row, leading());
        }
        return isMissing(row.cell(leading()))
                || values().stream().anyMatch(column -> NumberSpelling.isNumber(row.cell(column)));
    }

    /** Whether a row's cell is what a column of times should hold. */
    boolean holdsTime(Row row, int column) {
        String cell = row.cell(column);
        if (column == date() || column == best(TimeField.CLOCK)) {
            return time(cell)
                    .filter(it -> (it.date() != null) == (column == date()))
                    .isPresent();
        }
        return PERIOD.matcher(TimeText.plain(cell)).matches();
    }

    private String name(int column) {
        return TimeText.plain(header.row().cell(column));
    }

    private TimeField classify(int column, List<String> sample, int width) {
        String key = Header.key(name(column).replaceAll("\\(.*\\)", ""));
        if (sample.isEmpty()) {
            return key.isEmpty() ? TimeField.UNUSED : TimeField.VALUE;
        }
        if (width > 1
                && sample.size() > 2
                && sample.stream().allMatch(header.row().cell(column)::equals)) {
            // A tag or version that every line repeats, the header too.
            return TimeField.UNUSED;
        }
        boolean numeric = most(sample, NumberSpelling::isNumber);
        boolean timely =
                key.matches(".*(date|time|day|dt|datum|fecha|stamp).*") || (key.isEmpty() && column == 0 && width > 1);
        if ((!numeric || timely) && most(sample, cell -> time(cell).isPresent())) {
            return NOT_THE_TIME.matcher(key).find() ? TimeField.OTHER_TIME : timePart(sample);
        }
        TimeField named = Arrays.stream(TimeField.values())
                .filter(part -> !key.isEmpty() && part.name.matcher(key).matches())
                .findFirst()
                .orElse(TimeField.VALUE);
        boolean fits = switch (named) {
            case MONTH -> most(sample, cell -> TimeText.month(cell) > 0);
            case ZONE ->
                most(sample, cell -> ZONE_VALUE.matcher(TimeText.plain(cell)).matches());
            case YEAR, DAY, HOUR, PERIOD, MINUTE ->
                most(sample, cell -> PERIOD.matcher(TimeText.plain(cell)).matches());
            case IDENTIFIER ->
                numeric && (key.endsWith("id") || sample.stream().allMatch(cell -> cell.matches("\\d+([.,]0)?")));
            case UNUSED -> numeric;
            default -> false;
        };
        if (fits && width > 1) {
            return named;
        }
        if (numeric && key.matches("(date|datetime|timestamp|time|datum|epoch|unixtime)(utc|gmt)?")) {
            return TimeField.UNREADABLE_DATE;
        }
        boolean rowNumbers = key.isEmpty()
                && column == 0
                && width > 1
                && sample.size() > 2
                && sample.get(0).matches("[01]")
                && sample.get(2).matches("[23]");
        if (rowNumbers) {
            return TimeField.UNUSED;
        }
        return numeric || most(sample, cell -> cell.matches("[-+]?[\\d.,]+ ?[kMG]?Wh?"))
                ? TimeField.VALUE
                : TimeField.LABEL;
    }

    private TimeField timePart(List<String> sample) {
        List<TimeText> times =
                sample.stream().flatMap(cell -> time(cell).stream()).toList();
        if (2 * times.stream().filter(time -> time.date() != null).count() < times.size()) {
            return TimeField.CLOCK;
        }
        return times.stream().anyMatch(time -> time.second() > 0) ? TimeField.DATE_TIME : TimeField.DATE;
    }

    private static boolean most(List<String> sample, Predicate<String> test) {
        return 2 * sample.stream().filter(test).count() >= sample.size();
    }
}
