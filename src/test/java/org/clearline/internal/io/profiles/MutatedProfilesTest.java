package org.clearline.internal.io.profiles;

import static org.assertj.core.api.Assertions.assertThat;
import static org.clearline.internal.testing.ProfileFiles.sample;

import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.Random;
import java.util.stream.Stream;
import java.util.zip.ZipEntry;
import java.util.zip.ZipFile;
import java.util.zip.ZipOutputStream;
import org.clearline.internal.profile.Profile;
import org.clearline.internal.support.InputException;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;
import org.junit.jupiter.params.provider.ValueSource;

/** A damaged file is read or refused by name, never anything else. {@code -Dclearline.seeds=N} tries more. */
class MutatedProfilesTest {
    private static final int TRIALS = Integer.getInteger("clearline.seeds", 40);
    private static final String ALPHABET = "0123456789-/:.,;\n\t \"TZxe+";

    @TempDir
    Path folder;

    static Stream<String> texts() throws IOException {
        List<String> texts = new ArrayList<>(LayoutsTest.twoDays().toList());
        try (Stream<Path> files = Files.list(sample("he25.csv").getParent())) {
            for (Path file :
                    files.filter(it -> !it.toString().contains(".xls")).sorted().toList()) {
                texts.add(Files.readString(file));
            }
        }
        return texts.stream().map(text -> text.replace('~', '\n'));
    }

    @ParameterizedTest
    @MethodSource("texts")
    void text(String whole) throws IOException {
        Random random = new Random(11);
        for (int trial = 0; trial < TRIALS; trial++) {
            check(Files.writeString(folder.resolve("mutant.csv"), mutated(whole, random)), trial);
        }
    }

    /** The sheet is changed inside a sound archive, since a checksum would stop any other damage. */
    @ParameterizedTest
    @ValueSource(strings = {"elapsed.xlsx", "iso-dates.xlsx", "merged-dates.xlsx", "merged-head.xlsx"})
    void xlsx(String name) throws IOException {
        Random random = new Random(12);
        Path file = folder.resolve("mutant.xlsx");
        for (int trial = 0; trial < TRIALS; trial++) {
            try (ZipFile in = new ZipFile(sample(name).toFile());
                    ZipOutputStream out = new ZipOutputStream(Files.newOutputStream(file))) {
                for (ZipEntry entry : Collections.list(in.entries())) {
                    String text = new String(in.getInputStream(entry).readAllBytes(), StandardCharsets.UTF_8);
                    out.putNextEntry(new ZipEntry(entry.getName()));
                    out.write((entry.getName().contains("sheet1") ? mutated(text, random) : text)
                            .getBytes(StandardCharsets.UTF_8));
                }
            }
            check(file, trial);
        }
    }

    @Test
    void xls() throws IOException {
        Random random = new Random(13);
        byte[] whole = Files.readAllBytes(sample("regions.xls"));
        for (int trial = 0; trial < 10 * TRIALS; trial++) {
            byte[] bytes = Arrays.copyOf(whole, trial % 20 == 0 ? 8 + random.nextInt(whole.length) : whole.length);
            for (int edit = random.nextInt(4); edit >= 0; edit--) {
                // The container's tables lie at both ends.
                int near = random.nextInt(Math.min(bytes.length, trial % 3 == 0 ? 1100 : bytes.length));
                bytes[random.nextBoolean() ? near : bytes.length - 1 - near] =
                        (byte) (random.nextBoolean() ? random.nextInt() : 0x7F + 0x80 * random.nextInt(2));
            }
            check(Files.write(folder.resolve("mutant.xls"), bytes), trial);
        }
    }

    private static String mutated(String whole, Random random) {
        StringBuilder text = new StringBuilder(whole);
        for (int edit = random.nextInt(4); edit >= 0 && text.length() > 0; edit--) {
            int at = random.nextInt(random.nextBoolean() ? text.length() : Math.min(text.length(), 120));
            int end = Math.min(text.length(), at + random.nextInt(random.nextInt(8) == 0 ? 2000 : 4));
            String letter = "" + ALPHABET.charAt(random.nextInt(ALPHABET.length()));
            text.replace(
                    at,
                    end,
                    List.of("", letter, letter, text.substring(at, end).repeat(2))
                            .get(random.nextInt(4)));
        }
        return text.toString();
    }

    private static void check(Path file, int trial) throws IOException {
        try {
            Profile profile = Profiles.read(file, ReadOptions.DEFAULT.withGaps(ReadOptions.Gaps.values()[trial % 3]));
            assertThat(profile.times()).isNotEmpty().doesNotHaveDuplicates();
            assertThat(profile.instants().size()).isIn(0, profile.hours());
            assertThat(profile.series()).isNotEmpty().allMatch(it -> it.values().size() == profile.hours());
        } catch (InputException e) {
            assertThat(e).hasMessageContaining("mutant.");
        } catch (RuntimeException e) {
            throw new AssertionError("trial " + trial + ": " + e + " at " + e.getStackTrace()[0], e);
        }
    }
}
