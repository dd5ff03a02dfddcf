package org.clearline.internal.profile;

import java.math.BigDecimal;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.function.Function;
import java.util.function.Predicate;
import java.util.function.UnaryOperator;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import org.clearline.internal.support.InputException;

/** Reads and writes an assignment as words, such as {@code wind,bus:309,peak:150,sigma:0.3}. */
public final class MappingWords {
    private static final String WORDS =
            "load, wind, solar, ignore, system, area:N, third:N, bus:N, mw, per-unit, peak:MW and sigma:SHARE";

    private static final List<String> THIRDS = List.of("first", "middle", "last");

    private MappingWords() {}

    /** How the window names a place. */
    public static String label(Place place) {
        return place instanceof Place.Third third && third.number() >= 1 && third.number() <= THIRDS.size()
                ? THIRDS.get(third.number() - 1) + " third of buses"
                : place.word().replace(':', ' ');
    }

    public static String of(Assignment assignment) {
        if (!assignment.isUsed()) {
            return assignment.role().word();
        }
        String scale = assignment.scale() instanceof Scale.Peak peak
                ? "peak:" + plain(peak.mw())
                : assignment.scale() instanceof Scale.PerUnit ? "per-unit" : "mw";
        return assignment.role().word() + "," + assignment.place().word() + "," + scale
                + (assignment.role().isRenewable() ? ",sigma:" + plain(assignment.sigma()) : "");
    }

    /**
     * Applies a rule {@code NAME=WORDS} to the series of that name, in any case; {@code *} in it stands for any text.
     *
     * @param usualRole the role that an ignored series takes when the rule names none
     * @param onNewRole sets the defaults of a series whose role has changed
     * @throws InputException if no series has the name, or a word is unknown
     */
    public static List<Assignment> apply(
            String rule,
            List<Assignment> assignments,
            Function<Assignment, Assignment.Role> usualRole,
            UnaryOperator<Assignment> onNewRole) {
        int equals = rule.lastIndexOf('=');
        if (equals <= 0) {
            throw new InputException(
                    "The mapping '" + rule + "' is not of the form NAME=WORDS, such as 'North=area:2'.");
        }
        String name = rule.substring(0, equals).strip();
        Predicate<String> named = Pattern.compile(
                        Pattern.quote(name).replace("*", "\\E.*\\Q"), Pattern.CASE_INSENSITIVE | Pattern.UNICODE_CASE)
                .asMatchPredicate();
        if (assignments.stream().noneMatch(it -> named.test(it.series().name()))) {
            throw new InputException(
                    "The mapping '" + rule + "' names no series. The series are " + names(assignments) + ".");
        }
        return assignments.stream()
                .map(it -> named.test(it.series().name())
                        ? changed(
                                it,
                                it.isUsed() ? it.role() : usualRole.apply(it),
                                onNewRole,
                                rule.substring(equals + 1))
                        : it)
                .toList();
    }

    /** The first dozen series' names, for a message. */
    public static String names(List<Assignment> assignments) {
        return quoted(assignments.stream().map(it -> it.series().name()).toList());
    }

    /** The first few of some names, for a message. */
    static String quoted(List<String> names) {
        return names.stream().limit(12).map(name -> "'" + name + "'").collect(Collectors.joining(", "))
                + (names.size() > 12 ? " and " + (names.size() - 12) + " more" : "");
    }

    /**
     * Reads {@code system}, {@code area:N}, {@code third:N} or {@code bus:N}; a space may stand for the colon. A
     * place's {@link #label} is read too.
     *
     * @throws InputException for anything else
     */
    public static Place place(String word) {
        int third =
                THIRDS.indexOf(word.strip().toLowerCase(Locale.ROOT).replaceFirst(" third( of( the)? buses)?$", ""));
        if (third >= 0) {
            return new Place.Third(third + 1);
        }
        Matcher found = Pattern.compile("system|(area|third|bus)[: ]*(-?\\d{1,9})")
                .matcher(word.strip().toLowerCase(Locale.ROOT));
        if (!found.matches()) {
            throw new InputException("'" + word + "' is not a place. Write system, area:N, third:N or bus:N.");
        }
        if (found.group(1) == null) {
            return Place.SYSTEM;
        }
        int number = Integer.parseInt(found.group(2));
        return switch (found.group(1)) {
            case "area" -> new Place.Area(number);
            case "third" -> new Place.Third(number);
            default -> new Place.OneBus(number);
        };
    }

    private static Assignment changed(
            Assignment assignment, Assignment.Role usualRole, UnaryOperator<Assignment> onNewRole, String text) {
        List<String> words = Arrays.stream(text.toLowerCase(Locale.ROOT).split(",", -1))
                .map(String::strip)
                .toList();
        Assignment.Role role = Arrays.stream(Assignment.Role.values())
                .filter(it -> words.contains(it.word()))
                .findFirst()
                .orElse(usualRole);
        Assignment result = role == assignment.role() ? assignment : onNewRole.apply(assignment.withRole(role));
        for (String word : words) {
            result = switch (word.replaceFirst("[: \\d].*", "")) {
                case "load", "wind", "solar", "ignore" -> word.matches("[a-z]+") ? result : unknown(word);
                case "system", "area", "third", "bus" -> result.withPlace(place(word));
                case "mw" -> result.withScale(Scale.MW);
                case "per-unit" -> result.withScale(Scale.PER_UNIT);
                case "peak" -> result.withScale(new Scale.Peak(number(word)));
                case "sigma" -> result.withSigma(number(word));
                default -> unknown(word);
            };
        }
        return result;
    }

    private static Assignment unknown(String word) {
        throw new InputException("A mapping has the unknown word '" + word + "'. The words are " + WORDS + ".");
    }

    private static double number(String word) {
        String digits = word.replaceFirst("^[a-z]+[: ]*", "");
        if (!digits.matches("\\d{1,12}(\\.\\d*)?|\\.\\d+")) {
            throw new InputException("In a mapping, '" + word + "' needs a number of 0 or more after its colon.");
        }
        return Double.parseDouble(digits);
    }

    private static String plain(double value) {
        return BigDecimal.valueOf(value).stripTrailingZeros().toPlainString();
    }
}
