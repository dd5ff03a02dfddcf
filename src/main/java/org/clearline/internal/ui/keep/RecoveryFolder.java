package org.clearline.internal.ui.keep;

import java.io.File;
import java.io.IOException;
import java.nio.channels.FileChannel;
import java.nio.channels.FileLock;
import java.nio.channels.OverlappingFileLockException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.nio.file.StandardOpenOption;
import java.time.Instant;
import java.util.Comparator;
import java.util.Optional;
import java.util.UUID;
import java.util.stream.Stream;
import org.clearline.internal.io.store.SavedStudy;
import org.clearline.internal.io.store.StudyFile;
import org.clearline.internal.support.AtomicFile;
import org.jspecify.annotations.Nullable;

/**
 * The copies of unsaved work, one for each window. A window locks a file beside its copy, and the system frees that
 * lock when the process dies, so a copy with no lock was left by a crash. Thread-safe.
 */
final class RecoveryFolder {
    private final Path folder;
    private final Path own;
    private @Nullable FileChannel lock;
    private boolean closed;

    /** A copy that no window owns. */
    record Left(Path file, Instant time) {
        Optional<Origin> origin() {
            return Origin.read(noteOf(file));
        }
    }

    RecoveryFolder(Path folder) {
        this.folder = folder;
        own = folder.resolve(UUID.randomUUID() + "." + StudyFile.EXTENSION);
    }

    synchronized void write(SavedStudy study, Origin origin) {
        if (!closed) {
            claim();
            StudyFile.save(own, study);
            origin.write(noteOf(own));
        }
    }

    /** Makes a copy that was left this window's own. */
    synchronized void adopt(Path copy, Origin origin) {
        claim();
        try {
            Files.move(copy, own, StandardCopyOption.REPLACE_EXISTING);
        } catch (IOException e) {
            throw AtomicFile.failure(own, e);
        }
        origin.write(noteOf(own));
        discard(copy);
    }

    synchronized void clear() {
        try {
            if (lock != null) {
                lock.close();
            }
        } catch (IOException e) {
            throw AtomicFile.failure(own, e);
        } finally {
            lock = null;
            discard(own);
        }
    }

    /** Removes this window's copy for good. */
    synchronized void close() {
        closed = true;
        clear();
    }

    /** Removes a copy if it can; one that stays is merely offered again. */
    void discard(Path copy) {
        copy.toFile().delete();
        noteOf(copy).toFile().delete();
        lockOf(copy).toFile().delete();
    }

    Optional<Left> newestLeft() {
        File[] files = folder.toFile().listFiles();
        return Stream.of(files == null ? new File[0] : files)
                .map(file -> new Left(file.toPath(), Instant.ofEpochMilli(file.lastModified())))
                .filter(it -> StudyFile.isStudy(it.file()) && !it.file().equals(own) && isFree(it.file()))
                .max(Comparator.comparing(Left::time));
    }

    private void claim() {
        if (lock == null) {
            try {
                Files.createDirectories(folder);
                lock = openLock(own);
                lock.lock();
            } catch (IOException e) {
                throw AtomicFile.failure(own, e);
            }
        }
    }

    private static boolean isFree(Path copy) {
        try (FileChannel channel = openLock(copy);
                FileLock held = channel.tryLock()) {
            return held != null;
        } catch (IOException | OverlappingFileLockException e) {
            return false;
        }
    }

    private static FileChannel openLock(Path copy) throws IOException {
        return FileChannel.open(lockOf(copy), StandardOpenOption.CREATE, StandardOpenOption.WRITE);
    }

    private static Path noteOf(Path copy) {
        return copy.resolveSibling(copy.getFileName() + ".origin");
    }

    private static Path lockOf(Path copy) {
        return copy.resolveSibling(copy.getFileName() + ".lock");
    }
}
