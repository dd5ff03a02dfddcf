package org.clearline.internal.testing;

import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.net.URISyntaxException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.util.List;
import java.util.Random;

/** The project's own sample files, and damaged copies of them. */
public final class Samples {
    private static final List<String> FRAGMENTS = List.of(
            "[",
            "]",
            "(",
            ")",
            "{",
            "}",
            ";",
            ",",
            "'",
            "\"",
            "%",
            "\n",
            "...",
            "-",
            ":",
            "=",
            ".",
            "/",
            "0",
            "NaN",
            "Inf",
            "1e308",
            "1e-320",
            "99999999999",
            "-1",
            "end",
            "null",
            "Q",
            "\t",
            " ",
            "[]",
            "(:)",
            "^");

    private Samples() {}

    /** A file under the test resources. */
    public static Path path(String name) {
        try {
            return Path.of(Samples.class.getResource("/" + name).toURI());
        } catch (URISyntaxException e) {
            throw new IllegalStateException(e);
        }
    }

    /** A file on the class path. */
    public static byte[] bytes(String name) {
        try (InputStream in = Samples.class.getResourceAsStream("/" + name)) {
            return in.readAllBytes();
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }

    public static String text(String name) {
        return new String(bytes(name), StandardCharsets.UTF_8);
    }

    /** The bytes after one to three random cuts, repeats, flips and insertions. */
    public static byte[] mutate(byte[] bytes, Random random) {
        StringBuilder text = new StringBuilder(new String(bytes, StandardCharsets.ISO_8859_1));
        for (int left = 1 + random.nextInt(3); left > 0 && !text.isEmpty(); left--) {
            int at = random.nextInt(text.length());
            int to = Math.min(text.length(), at + 1 + random.nextInt(random.nextBoolean() ? 4 : 60));
            String fragment = FRAGMENTS.get(random.nextInt(FRAGMENTS.size()));
            switch (random.nextInt(12)) {
                case 0 -> text.setLength(at);
                case 1, 2 -> text.delete(at, to);
                case 3 -> text.insert(random.nextInt(text.length()), text.substring(at, to));
                case 4 -> text.insert(at, fragment.repeat(200));
                case 5, 6, 7 -> text.setCharAt(at, (char) random.nextInt(256));
                case 8, 9 -> text.replace(at, to, fragment);
                default -> text.insert(at, fragment);
            }
        }
        return text.toString().getBytes(StandardCharsets.ISO_8859_1);
    }
}
