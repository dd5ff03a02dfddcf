package org.clearline.internal.io.text;

import java.util.List;
import java.util.regex.Pattern;

/** Finds what separates the cells of a table. */
final class Separator {
    private static final Pattern QUOTED = Pattern.compile("\"[^\"]*+\"");
    private static final Pattern DECLARED = Pattern.compile("(?i)\"?sep=.\"?");
    private static final Pattern DECIMAL_COMMA = Pattern.compile("-?[\\d.]++(,\\d++)?");

    private Separator() {}

    /** The separator of a table that starts with this text. Commas come last, since they may be decimal marks. */
    static char of(String start) {
        List<String> lines = QUOTED.matcher(start)
                .replaceAll("q")
                .lines()
                .filter(line -> !line.isBlank())
                .limit(200)
                .toList();
        String first = start.lines().findFirst().orElse("").strip();
        if (DECLARED.matcher(first).matches() && ",;|".indexOf(first.charAt(first.indexOf('=') + 1)) >= 0) {
            return first.charAt(first.indexOf('=') + 1);
        }
        List<String> late = lines.subList(lines.size() / 2, lines.size());
        for (char separator : new char[] {';', '\t', '|'}) {
            // Names such as BZN|FR have a bar in them.
            boolean outnumbered = separator == '|'
                    && count(',', late) > count(separator, late) + late.size() / 2
                    && count(',', lines.subList(0, 1)) > 0;
            if (!outnumbered && (isInMost(separator, late) || isInMost(separator, lines))) {
                return separator;
            }
        }
        return isLoneColumn(lines) ? ';' : ',';
    }

    private static long count(char mark, List<String> lines) {
        return lines.stream().flatMapToInt(String::chars).filter(c -> c == mark).count();
    }

    private static boolean isInMost(char separator, List<String> lines) {
        return 2
                        * lines.stream()
                                .filter(line -> line.strip().indexOf(separator) >= 0)
                                .count()
                > lines.size();
    }

    /** A name over numbers with decimal commas, which would otherwise look like a title over two columns. */
    private static boolean isLoneColumn(List<String> lines) {
        int first = lines.size();
        while (first > 1 && DECIMAL_COMMA.matcher(lines.get(first - 1).strip()).matches()) {
            first--;
        }
        return first < lines.size()
                && !lines.get(first - 1).contains(",")
                && lines.subList(first, lines.size()).stream().anyMatch(line -> line.contains(","));
    }
}
