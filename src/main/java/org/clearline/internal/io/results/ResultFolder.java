package org.clearline.internal.io.results;

import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.function.Consumer;
import org.clearline.internal.io.text.CsvOut;
import org.clearline.internal.support.AtomicFile;
import org.clearline.internal.support.InputException;
import org.clearline.internal.support.Replacement;

/**
 * The files of one run, which replace those of an earlier run only once all are on the disk. Closing without
 * committing changes nothing. Every failure is an {@link InputException} that names the file.
 */
public final class ResultFolder implements AutoCloseable {
    private final Path folder;
    private final Map<Path, AtomicFile> files = new LinkedHashMap<>();
    private final List<Path> stale = new ArrayList<>();

    public ResultFolder(Path folder) {
        this.folder = folder;
    }

    /** Writes a file that {@link #commit()} will put in place. */
    public void add(String name, AtomicFile.Content content) {
        Path target = folder.resolve(name);
        attempt(target, () -> {
            if (Files.isDirectory(target)) {
                throw new IOException("a folder has that name");
            }
            AtomicFile file = new AtomicFile(target);
            files.put(target, file);
            content.writeTo(file.stream());
            file.finish();
        });
    }

    /** As {@link #add}, for a table: the header, then what {@code rows} writes. */
    public void addTable(String name, List<String> header, Consumer<CsvOut> rows) {
        add(name, CsvOut.table(header, rows));
    }

    /** Names a table that this run does not write. An earlier run's, known by how its header starts, will be removed. */
    public void omitTable(String name, List<String> headerStart) {
        Path target = folder.resolve(name);
        byte[] start = String.join(",", headerStart).getBytes(StandardCharsets.UTF_8);
        if (Files.isRegularFile(target)) {
            attempt(target, () -> {
                try (InputStream in = Files.newInputStream(target)) {
                    if (Arrays.equals(in.readNBytes(start.length), start)) {
                        stale.add(target);
                    }
                }
            });
        }
    }

    /** Puts all the files in place or none, in the order they were added: the one that marks a finished run goes last. */
    public void commit() {
        Replacement.commit(List.copyOf(files.values()), stale);
    }

    @Override
    public void close() {
        files.forEach((target, file) -> attempt(target, file::close));
    }

    private interface Step {
        void run() throws IOException;
    }

    private static void attempt(Path target, Step step) {
        try {
            step.run();
        } catch (IOException e) {
            throw AtomicFile.failure(target, e);
        } catch (UncheckedIOException e) {
            throw AtomicFile.failure(target, Objects.requireNonNull(e.getCause()));
        }
    }
}
