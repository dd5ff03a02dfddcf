package org.clearline.internal.io.cases;

import java.io.IOException;
import java.util.List;
import java.util.Optional;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.clearline.internal.io.text.InputFile;

/** Has a library parse a file's records, and finds the one at fault when it fails without saying which. */
final class Records {
    private Records() {}

    /** A record as the library is to see it, and the line of the file where it starts. */
    record Source(int line, String text) {}

    /** A parsed record and its line; 0 if that is not known. */
    record At<T>(int line, T value) {}

    /** Parses the text of some records, each ended by a line break. */
    interface Library<T> {
        List<T> parse(String text) throws IOException;
    }

    static <T> List<At<T>> parse(List<Source> records, Library<T> library, String kind, GridBuilder grid) {
        Optional<List<T>> parsed = attempt(records, library);
        if (parsed.isPresent()) {
            return IntStream.range(0, records.size())
                    .mapToObj(i -> new At<>(records.get(i).line(), parsed.get().get(i)))
                    .toList();
        }
        List<Source> suspects = records;
        while (suspects.size() > 1) {
            List<Source> half = suspects.subList(0, suspects.size() / 2);
            suspects = attempt(half, library).isEmpty() ? half : suspects.subList(half.size(), suspects.size());
        }
        throw grid.at(suspects.get(0).line())
                .error("the " + kind + " record "
                        + InputFile.quote(suspects.get(0).text().strip())
                        + " cannot be read: a field is missing, out of place, or not a number of the right kind.");
    }

    private static <T> Optional<List<T>> attempt(List<Source> records, Library<T> library) {
        if (records.isEmpty()) {
            return Optional.of(List.of());
        }
        try {
            String text = records.stream().map(Source::text).collect(Collectors.joining("\n", "", "\n"));
            return Optional.of(library.parse(text)).filter(parsed -> parsed.size() == records.size());
        } catch (IOException | RuntimeException e) {
            return Optional.empty();
        }
    }
}
