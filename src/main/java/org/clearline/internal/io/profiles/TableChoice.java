package org.clearline.internal.io.profiles;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.function.Function;
import java.util.function.Predicate;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import org.clearline.internal.io.text.RawTable;
import org.clearline.internal.io.text.Table;
import org.clearline.internal.io.workbook.Workbook;
import org.clearline.internal.profile.Profile;
import org.clearline.internal.support.InputException;

/** Chooses which of a file's sheets, or of the tables stacked on one, is the profile, and says which others could be. */
final class TableChoice {
    private static final int SHORTEST_DAY = 23;
    private static final int MOST_NAMED = 12;

    private final String file;
    private final Optional<String> wanted;
    private final Function<Table, Profile> reader;
    private final Map<String, Profile> profiles = new LinkedHashMap<>();
    private final List<Refused> refused = new ArrayList<>();

    private record Refused(int rows, InputException cause) {}

    TableChoice(String file, Optional<String> wanted, Function<Table, Profile> reader) {
        this.file = file;
        this.wanted = wanted;
        this.reader = reader;
    }

    /** A sheet's name means nothing to a text file, which may be read beside a workbook. */
    Profile within(RawTable text) {
        List<Table> tables = Stacks.split(text);
        offer("", text, tables, wanted.filter(name -> name.matches("(?i)table \\d+") && tables.size() > 1));
        return chosen("table", wanted.map(name -> " '" + name + "'").orElse(""));
    }

    Profile among(List<Workbook.Page> sheets) {
        for (Workbook.Page sheet : sheets) {
            String name = sheet.name();
            boolean whole = wanted.map(name::equalsIgnoreCase).orElse(sheet.visible());
            if (whole
                    || wanted.filter(it -> it.matches("(?i)" + Pattern.quote(name) + " table \\d+"))
                            .isPresent()) {
                try {
                    RawTable raw = new RawTable(
                            file + ", sheet '" + name + "'", sheet.rows().get(), RawTable.SHEET, List.of());
                    offer(name, raw, Stacks.split(raw), whole ? Optional.empty() : wanted);
                } catch (InputException e) {
                    refused.add(new Refused(0, e));
                }
            }
        }
        String names = sheets.stream().map(Workbook.Page::name).collect(Collectors.joining(", "));
        return chosen(
                "sheet",
                wanted.map(name -> " '" + name + "'. Its sheets are " + names).orElse(""));
    }

    /** A table never stands in for a longer one above it that has a fault: it may be no more than a summary. */
    private void offer(String sheet, RawTable raw, List<Table> tables, Optional<String> only) {
        int longestRefused = 0;
        for (int i = 0; i < tables.size(); i++) {
            Table table = tables.get(i);
            String name = tables.size() == 1 ? sheet : (sheet + " table " + (i + 1)).strip();
            if (only.map(name::equalsIgnoreCase).orElse(true) && table.rows().size() >= longestRefused) {
                try {
                    if (raw.separator() != RawTable.SHEET) {
                        Stacks.checkWidths(table);
                    }
                    profiles.put(name, reader.apply(table));
                } catch (InputException e) {
                    refused.add(new Refused(table.rows().size(), e));
                    longestRefused = table.rows().size() + 1;
                }
            }
        }
    }

    private Profile chosen(String kind, String asked) {
        String name = first(it -> it.hours() >= SHORTEST_DAY && it.isDated())
                .or(() -> first(it -> it.hours() >= SHORTEST_DAY))
                .or(() -> first(it -> true))
                .orElseThrow(() -> refused.stream()
                        .max(Comparator.comparingInt(Refused::rows))
                        .map(Refused::cause)
                        .orElseGet(() -> new InputException(file + " has no " + kind + asked + ".")));
        Profile profile = Objects.requireNonNull(profiles.remove(name));
        List<String> notices = new ArrayList<>(profile.notices());
        if (!profiles.isEmpty()) {
            notices.add("The " + kind + " '" + name + "' was read. These could also be the profile: "
                    + profiles.entrySet().stream()
                            .limit(MOST_NAMED)
                            .map(it -> "'" + it.getKey() + "' (" + contents(it.getValue()) + ")")
                            .collect(Collectors.joining(", "))
                    + (profiles.size() > MOST_NAMED ? " and " + (profiles.size() - MOST_NAMED) + " more" : "")
                    + ". Choose one with --sheet.");
        } else if (!refused.isEmpty()) {
            notices.add("The " + kind + " '" + name + "' was read.");
        }
        refused.stream()
                .limit(MOST_NAMED)
                .forEach(it -> notices.add("Passed over: " + it.cause().getMessage()));
        return new Profile(profile.name(), profile.times(), profile.instants(), profile.series(), notices);
    }

    private Optional<String> first(Predicate<Profile> test) {
        return profiles.entrySet().stream()
                .filter(it -> test.test(it.getValue()))
                .map(Map.Entry::getKey)
                .findFirst();
    }

    private static String contents(Profile profile) {
        int more = profile.series().size() - 1;
        return Profile.hoursText(profile.hours()) + " of "
                + profile.series().get(0).name() + (more > 0 ? " and " + more + " more" : "");
    }
}
