package org.clearline.internal.io.results;

import com.fasterxml.jackson.annotation.JsonCreator;
import com.fasterxml.jackson.annotation.JsonValue;
import com.fasterxml.jackson.databind.DeserializationFeature;
import com.fasterxml.jackson.databind.json.JsonMapper;
import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Map;
import java.util.Optional;
import java.util.zip.GZIPInputStream;
import java.util.zip.GZIPOutputStream;
import org.clearline.internal.study.experiment.Finding;
import org.clearline.internal.study.experiment.Part;
import org.clearline.internal.study.experiment.PartStore;
import org.clearline.internal.support.AtomicFile;
import org.clearline.internal.support.Values;

/**
 * The finished parts of one study, each a file of gzipped JSON in a folder named by the study's fingerprint. A file that
 * fails its checksum, has another format or belongs to another part counts as missing, and so is computed again.
 */
public final class PartFolder implements PartStore {
    private static final int FORMAT = 1;
    private static final JsonMapper JSON = JsonMapper.builder()
            .addMixIn(Values.class, ValuesAsArray.class)
            .enable(DeserializationFeature.FAIL_ON_MISSING_CREATOR_PROPERTIES)
            .enable(DeserializationFeature.FAIL_ON_NULL_CREATOR_PROPERTIES)
            .build();

    private final Path folder;
    private final String fingerprint;

    record Saved(int format, String study, Part part, Finding outcome) {}

    /** The parts of the study with this fingerprint, among those kept under {@code root}. */
    public PartFolder(Path root, String fingerprint) {
        folder = root.resolve(fingerprint);
        this.fingerprint = fingerprint;
    }

    @Override
    public Optional<Finding> load(Part part) {
        try (InputStream file = Files.newInputStream(fileOf(part));
                InputStream in = new GZIPInputStream(file)) {
            return Optional.ofNullable(JSON.readValue(in.readAllBytes(), Saved.class))
                    .filter(saved -> saved.format() == FORMAT
                            && saved.study().equals(fingerprint)
                            && saved.part().equals(part))
                    .map(Saved::outcome);
        } catch (IOException e) {
            return Optional.empty();
        }
    }

    @Override
    public void save(Part part, Finding outcome) {
        AtomicFile.write(
                fileOf(part),
                out -> JSON.writeValue(new GZIPOutputStream(out), new Saved(FORMAT, fingerprint, part, outcome)));
    }

    /** A finished part as the text of its file, for a saved study to hold. */
    public static String text(Map.Entry<Part, Finding> finished) {
        try {
            return JSON.writeValueAsString(new Saved(FORMAT, "", finished.getKey(), finished.getValue()));
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }

    /** Reads what {@link #text} gave, or throws a runtime exception. */
    public static Map.Entry<Part, Finding> parse(String text) {
        try {
            Saved saved = JSON.readValue(text, Saved.class);
            if (saved.format() != FORMAT) {
                throw new IOException("a part of format " + saved.format());
            }
            return Map.entry(saved.part(), saved.outcome());
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }

    private Path fileOf(Part part) {
        return folder.resolve(part.name() + ".json.gz");
    }

    /** Annotations for {@link Values}, which knows nothing of JSON. */
    abstract static class ValuesAsArray {
        @JsonCreator(mode = JsonCreator.Mode.DELEGATING)
        static Values of(double... values) {
            return Values.of(values);
        }

        @JsonValue
        abstract double[] toArray();
    }
}
