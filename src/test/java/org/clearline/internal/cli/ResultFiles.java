package org.clearline.internal.cli;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Stream;

/** Compares the folders of two runs. */
public final class ResultFiles {
    /** A table of rights on IEEE-118, for runs that are to write every kind of file. */
    public static final String POSITIONS =
            "name,source,sink,mw,kind\nwest,10,59,100,obligation\neast,89,80,25,option\n";

    private ResultFiles() {}

    /** Both have the same files, their tables the same bytes, and their summaries differ only in the time taken. */
    public static void assertSame(Path actual, Path expected) throws IOException {
        assertThat(names(actual)).isEqualTo(names(expected)).anyMatch(name -> name.endsWith(".csv"));
        for (String name : names(expected)) {
            if (name.endsWith(".csv")) {
                assertThat(actual.resolve(name)).hasSameBinaryContentAs(expected.resolve(name));
            }
        }
        assertThat(timeless(actual)).isEqualTo(timeless(expected));
    }

    private static List<String> names(Path folder) throws IOException {
        try (Stream<Path> files = Files.list(folder)) {
            return files.map(file -> file.getFileName().toString()).sorted().toList();
        }
    }

    private static String timeless(Path folder) throws IOException {
        return Files.readString(folder.resolve("summary.json")).replaceFirst("\"seconds\"[^,}]*", "");
    }
}
