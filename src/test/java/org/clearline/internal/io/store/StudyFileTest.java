package org.clearline.internal.io.store;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.ByteArrayOutputStream;
import java.io.File;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Random;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import java.util.zip.Deflater;
import java.util.zip.ZipEntry;
import java.util.zip.ZipInputStream;
import java.util.zip.ZipOutputStream;
import org.clearline.internal.grid.Branch;
import org.clearline.internal.grid.Grid;
import org.clearline.internal.grid.Offer;
import org.clearline.internal.grid.Unit;
import org.clearline.internal.io.cases.OpenedCase;
import org.clearline.internal.support.InputException;
import org.clearline.internal.testing.Samples;
import org.clearline.internal.testing.SharedData;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class StudyFileTest {
    private static final Path VERSION_1 = Samples.path("stored/version-1.clearline");

    @TempDir
    Path folder;

    @Test
    void whatIsSavedComesBack() {
        Path file = folder.resolve("a.clearline");
        for (SavedStudy study : List.of(Studies.full(), Studies.full().withoutResults(), Studies.secure())) {
            assertThat(StudyFile.save(file, study)).isEmpty();
            assertThat(StudyFile.open(file)).isEqualTo(study);
        }
    }

    @Test
    void aFileOfVersionOneStillOpens() {
        assertThat(StudyFile.open(VERSION_1)).isEqualTo(Studies.full());
    }

    @Test
    void aRealStudyOfVersionOneOpensWholeAndSurvivesSaving() {
        SavedStudy study = StudyFile.open(SharedData.file("cases/formats/rts-version-1.clearline"));
        assertThat(study.opened().grid().buses()).hasSize(73);
        assertThat(study.opened().grid().branches())
                .hasSize(120)
                .allMatch(it -> it.emergencyRatingMw() == 0 && it.circuit().isEmpty());
        assertThat(study.opened().grid().units())
                .hasSize(158)
                .allMatch(it -> it.fuel().isEmpty());
        assertThat(study.results()).isPresent();
        StudyFile.save(folder.resolve("a.clearline"), study);
        assertThat(StudyFile.open(folder.resolve("a.clearline"))).isEqualTo(study);
    }

    @Test
    void keepsEmergencyRatingsCircuitsAndFuels() {
        SavedStudy old = Studies.full();
        Grid plain = old.opened().grid();
        Grid grid = plain.withBranches(
                        Collections.nCopies(3, new Branch(0, 1, 0.1, 0, 0, 80, -360, 360, true, 95, "B2", 0)))
                .withUnits(Collections.nCopies(3, new Unit(0, "Dam", 0, 50, 0, true, Offer.FREE, "hydro")));
        OpenedCase opened = new OpenedCase(grid, old.opened().configuration(), List.of());
        Path file = folder.resolve("a.clearline");
        StudyFile.save(
                file,
                new SavedStudy(
                        opened,
                        old.current(),
                        List.of(),
                        old.settings(),
                        Map.of(),
                        Optional.empty(),
                        Optional.empty()));
        assertThat(StudyFile.open(file).opened().grid()).isEqualTo(grid);
        assertThat(StudyFile.open(Samples.path("stored/version-2.clearline")).opened())
                .isEqualTo(opened);
    }

    @Test
    void saysWhetherAFileIsNewerForeignOrDamaged() throws IOException {
        assertRefused(
                edited("manifest.json", "\"version\":1", "\"version\":4"), "saved by a newer Clearline, in format 4");
        assertRefused("function mpc = case9".getBytes(StandardCharsets.UTF_8), "is not a Clearline study");
        assertRefused(Arrays.copyOf(Files.readAllBytes(VERSION_1), 700), "is damaged");
        assertRefused(edited("study.json", "\"to\":2", "\"to\":4"), "is damaged");
        assertRefused(edited("study.json", "\"Coal\"", "null"), "is damaged");
        assertRefused(edited("study.json", "\"shuntMw\"", "\"other\""), "is damaged");
    }

    @Test
    void aFlippedBitIsRefusedOrChangesNothing() throws IOException {
        byte[] clean = Files.readAllBytes(VERSION_1);
        Path file = folder.resolve("a.clearline");
        for (int at = 0; at < clean.length; at += 5) {
            byte[] bytes = clean.clone();
            bytes[at] ^= (byte) (1 << (at % 8));
            try {
                assertThat(StudyFile.open(Files.write(file, bytes))).isEqualTo(Studies.full());
            } catch (InputException e) {
                assertThat(e).hasMessageStartingWith(file.toString());
            }
        }
    }

    @Test
    void aMutatedPartIsReadOrRefusedByName() throws IOException {
        Random random = new Random(1);
        Path file = folder.resolve("a.clearline");
        for (int round = 0; round < 200 * Integer.getInteger("clearline.mutations", 1); round++) {
            Map<String, byte[]> parts = parts();
            parts.compute(List.copyOf(parts.keySet()).get(round % 4), (name, bytes) -> Samples.mutate(bytes, random));
            try {
                assertThat(StudyFile.open(Files.write(file, zip(parts)))
                                .opened()
                                .grid()
                                .buses())
                        .isNotEmpty();
            } catch (InputException e) {
                assertThat(e).hasMessageStartingWith(file.toString());
            }
        }
    }

    @Test
    void refusesAFileThatExpandsPastTheLimit() throws IOException {
        Map<String, byte[]> parts = parts();
        byte[] zeros = new byte[4 << 20];
        IntStream.range(0, 65).forEach(i -> parts.put("padding" + i, zeros));
        assertRefused(zip(parts), "expands to more than the limit");
    }

    @Test
    void aProcessKilledWhileSavingLeavesTheEarlierFileWhole() throws Exception {
        Path file = Files.copy(VERSION_1, folder.resolve("a.clearline"));
        Process saver = new ProcessBuilder(
                        Path.of(System.getProperty("java.home"), "bin", "java").toString(),
                        "-XX:TieredStopAtLevel=1",
                        "-cp",
                        System.getProperty("java.class.path"),
                        Saver.class.getName(),
                        file.toString())
                .redirectErrorStream(true)
                .start();
        try {
            while (saver.isAlive() && partialBytes() == 0) {
                Thread.sleep(2);
            }
        } finally {
            saver.destroyForcibly().waitFor();
        }
        assertThat(partialBytes()).as("what the killed process had written").isPositive();
        assertThat(file).hasSameBinaryContentAs(VERSION_1);
        StudyFile.save(file, Studies.full().withoutResults());
        assertThat(StudyFile.open(file).results()).isEmpty();
    }

    /** Saves a study that does not compress, and so takes long enough to be killed at it. */
    static final class Saver {
        public static void main(String[] args) {
            SavedStudy small = Studies.full();
            char[] noise = new char[1 << 20];
            Random random = new Random(1);
            IntStream.range(0, noise.length).forEach(i -> noise[i] = (char) ('a' + random.nextInt(26)));
            OpenedCase large = new OpenedCase(
                    small.opened().grid(), small.opened().configuration(), Collections.nCopies(60, new String(noise)));
            StudyFile.save(
                    Path.of(args[0]),
                    new SavedStudy(
                            large,
                            small.current(),
                            List.of(),
                            small.settings(),
                            Map.of(),
                            Optional.empty(),
                            Optional.empty()));
        }
    }

    private long partialBytes() {
        return Stream.of(folder.toFile().listFiles())
                .filter(it -> it.getName().endsWith(".part"))
                .mapToLong(File::length)
                .sum();
    }

    private void assertRefused(byte[] bytes, String message) throws IOException {
        Path file = Files.write(folder.resolve("a.clearline"), bytes);
        assertThatThrownBy(() -> StudyFile.open(file))
                .isInstanceOf(InputException.class)
                .hasMessageContaining(message);
    }

    private static byte[] edited(String part, String old, String replacement) throws IOException {
        Map<String, byte[]> parts = parts();
        parts.compute(
                part,
                (name, bytes) -> new String(bytes, StandardCharsets.UTF_8)
                        .replace(old, replacement)
                        .getBytes(StandardCharsets.UTF_8));
        return zip(parts);
    }

    private static Map<String, byte[]> parts() throws IOException {
        Map<String, byte[]> parts = new LinkedHashMap<>();
        try (ZipInputStream zip = new ZipInputStream(Files.newInputStream(VERSION_1))) {
            for (ZipEntry entry = zip.getNextEntry(); entry != null; entry = zip.getNextEntry()) {
                parts.put(entry.getName(), zip.readAllBytes());
            }
        }
        return parts;
    }

    private static byte[] zip(Map<String, byte[]> parts) throws IOException {
        ByteArrayOutputStream bytes = new ByteArrayOutputStream();
        try (ZipOutputStream zip = new ZipOutputStream(bytes)) {
            zip.setLevel(Deflater.BEST_SPEED);
            for (Map.Entry<String, byte[]> part : parts.entrySet()) {
                zip.putNextEntry(new ZipEntry(part.getKey()));
                zip.write(part.getValue());
            }
        }
        return bytes.toByteArray();
    }
}
