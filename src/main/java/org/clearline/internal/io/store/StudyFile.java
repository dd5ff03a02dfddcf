package org.clearline.internal.io.store;

import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.io.OutputStream;
import java.nio.file.Path;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.function.Function;
import java.util.zip.Deflater;
import java.util.zip.ZipEntry;
import java.util.zip.ZipInputStream;
import java.util.zip.ZipOutputStream;
import org.clearline.internal.io.text.InputFile;
import org.clearline.internal.support.AtomicFile;
import org.clearline.internal.support.InputException;

/** A saved study: one zip file of JSON and binary parts, led by a manifest that gives the format's version. */
public final class StudyFile {
    /** Without the dot. */
    public static final String EXTENSION = "clearline";

    private static final Json.Stamp STAMP = new Json.Stamp("clearline-study", 3);
    private static final String MANIFEST = "manifest.json";
    private static final String STUDY = "study.json";
    private static final int MAX_PARTS = 100;

    /** Leaves room for the zip's own records, should the parts not shrink. */
    private static final long MAX_SAVED_BYTES = InputFile.MAX_BYTES - (1 << 20);

    private StudyFile() {}

    /** Whether a file is named as a study is. */
    public static boolean isStudy(Path path) {
        return InputFile.extension(path).equals(EXTENSION);
    }

    /**
     * Saves atomically: whatever happens, the path holds the earlier file or the new one, whole.
     *
     * @return a sentence for the user if the results were too large to keep, in which case the rest is saved
     */
    public static Optional<String> save(Path path, SavedStudy study) {
        try {
            Map<String, AtomicFile.Content> parts = parts(study);
            if (size(parts) <= MAX_SAVED_BYTES) {
                AtomicFile.write(path, out -> zip(parts, out));
                return Optional.empty();
            }
        } catch (IOException e) {
            throw AtomicFile.failure(path, e);
        }
        if (study.results().isEmpty()
                && study.views().risk().isEmpty()
                && study.views().scheduleRisk().run().isEmpty()) {
            throw new InputException(path + " cannot be written: the study is larger than the limit of 256 MB.");
        }
        return save(path, study.withoutResults())
                .or(() -> Optional.of(
                        "The study was saved without its results in Market and Risk, which would take it over the limit of"
                                + " 256 MB. Running it again with the same seed brings them back."));
    }

    /** Reads a study; a damaged, foreign or newer file is an {@link InputException} that says which. */
    public static SavedStudy open(Path path) {
        byte[] bytes = InputFile.bytes(path);
        try (ZipInputStream zip = new ZipInputStream(new ByteArrayInputStream(bytes))) {
            checkManifest(path, zip);
            Map<String, byte[]> parts = unzip(path, zip);
            return restore(path, name -> Objects.requireNonNull(parts.get(name), name));
        } catch (IOException | IllegalArgumentException e) {
            throw damaged(path, e);
        }
    }

    private static SavedStudy restore(Path path, Function<String, byte[]> parts) throws IOException {
        try {
            return Json.MAPPER.readValue(parts.apply(STUDY), StoredStudy.class).restore(parts);
        } catch (RuntimeException e) {
            throw damaged(path, e);
        }
    }

    private static Map<String, AtomicFile.Content> parts(SavedStudy study) throws IOException {
        byte[] json = Json.MAPPER.writeValueAsBytes(StoredStudy.of(study));
        Map<String, AtomicFile.Content> parts = new LinkedHashMap<>();
        parts.put(MANIFEST, out -> out.write(Json.MAPPER.writeValueAsBytes(STAMP)));
        parts.put(STUDY, out -> out.write(json));
        study.views()
                .risk()
                .ifPresent(risk -> parts.put(StoredViews.RISK, out -> StoredViews.write(risk.summary(), out)));
        StoredSchedule.addParts(study.views().schedule(), parts);
        StoredScheduleRisk.addParts(study.views().scheduleRisk(), parts);
        study.results().map(SavedStudy.Results::comparison).ifPresent(comparison -> {
            parts.put(StoredComparison.SCENARIOS, out -> StoredScenarios.write(comparison.scenarios(), out));
            parts.put(
                    StoredComparison.NETWORK,
                    out -> out.write(comparison.classifier().network().toBytes()));
        });
        return parts;
    }

    private static long size(Map<String, AtomicFile.Content> parts) throws IOException {
        long[] size = {0};
        OutputStream counter = new OutputStream() {
            @Override
            public void write(int b) {
                size[0]++;
            }

            @Override
            public void write(byte[] bytes, int from, int length) {
                size[0] += length;
            }
        };
        for (AtomicFile.Content part : parts.values()) {
            part.writeTo(counter);
        }
        return size[0];
    }

    private static void zip(Map<String, AtomicFile.Content> parts, OutputStream out) throws IOException {
        try (ZipOutputStream zip = new ZipOutputStream(out)) {
            zip.setLevel(Deflater.BEST_SPEED);
            for (Map.Entry<String, AtomicFile.Content> part : parts.entrySet()) {
                zip.putNextEntry(new ZipEntry(part.getKey()));
                part.getValue().writeTo(zip);
            }
        }
    }

    private static void checkManifest(Path path, ZipInputStream zip) throws IOException {
        ZipEntry first = zip.getNextEntry();
        Json.Stamp stamp = first != null && first.getName().equals(MANIFEST)
                ? Json.MAPPER.readValue(zip.readNBytes(1 << 16), Json.Stamp.class)
                : null;
        if (stamp == null || !stamp.format().equals(STAMP.format()) || stamp.version() < 1) {
            throw new InputException(path + " is not a Clearline study, or its start is damaged.");
        }
        if (stamp.version() > STAMP.version()) {
            throw new InputException(path + " was saved by a newer Clearline, in format " + stamp.version()
                    + "; this release reads format " + STAMP.version() + ". Update Clearline to open it.");
        }
    }

    /** Reading a part to its end also checks its checksum. */
    private static Map<String, byte[]> unzip(Path path, ZipInputStream zip) throws IOException {
        Map<String, byte[]> parts = new HashMap<>();
        int room = InputFile.MAX_BYTES;
        for (ZipEntry entry = zip.getNextEntry(); entry != null; entry = zip.getNextEntry()) {
            byte[] bytes = InputFile.expand(path.toString(), zip, room);
            room -= bytes.length;
            Stored.check(parts.put(entry.getName(), bytes) == null && parts.size() <= MAX_PARTS);
        }
        return parts;
    }

    private static InputException damaged(Path path, Exception cause) {
        return new InputException(
                path + " is damaged: part of the study is missing or has been altered. Open a backup, or copy the file"
                        + " again from where it came.",
                cause);
    }
}
