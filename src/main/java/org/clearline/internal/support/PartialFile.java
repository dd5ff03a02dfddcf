package org.clearline.internal.support;

import java.io.IOException;
import java.nio.channels.FileChannel;
import java.nio.channels.OverlappingFileLockException;
import java.nio.file.DirectoryIteratorException;
import java.nio.file.DirectoryStream;
import java.nio.file.Files;
import java.nio.file.LinkOption;
import java.nio.file.Path;
import java.nio.file.StandardOpenOption;
import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import java.util.UUID;
import java.util.concurrent.ConcurrentHashMap;
import java.util.regex.Pattern;

/**
 * The hidden {@code .part} file behind an {@link AtomicFile}. Its writer holds a lock on it, and the system releases
 * locks however a process ends, so one that can be locked was left by a killed save.
 */
record PartialFile(Path path, FileChannel channel) {
    private static final String ENDING = ".part";

    /** Names, since one folder has many paths. Closing a second channel to such a file would release its lock. */
    private static final Set<Path> OURS = ConcurrentHashMap.newKeySet();

    /** Starts one beside the target, after removing those that were abandoned in that folder. */
    static PartialFile beside(Path target) throws IOException {
        hiddenIn(target.resolveSibling(""), ".+", ENDING).forEach(PartialFile::removeIfAbandoned);
        while (true) {
            PartialFile file = create(hiddenName(target, ENDING));
            // Another process may have taken it for abandoned before it was locked.
            if (Files.exists(file.path)) {
                return file;
            }
            file.discard();
        }
    }

    /** A new hidden name beside the target. */
    static Path hiddenName(Path target, String ending) {
        return target.resolveSibling(
                "." + target.getFileName() + "." + UUID.randomUUID().toString().substring(0, 8) + ending);
    }

    /** The files of a folder that have a {@link #hiddenName} for a matching target; none if it cannot be listed. */
    static List<Path> hiddenIn(Path folder, String targetPattern, String ending) {
        Pattern name = Pattern.compile("\\." + targetPattern + "\\.[0-9a-f]{8}" + Pattern.quote(ending));
        List<Path> found = new ArrayList<>();
        try (DirectoryStream<Path> files = Files.newDirectoryStream(
                folder, file -> name.matcher(file.getFileName().toString()).matches())) {
            files.forEach(found::add);
            return found;
        } catch (IOException | DirectoryIteratorException e) {
            return List.of();
        }
    }

    void discard() throws IOException {
        channel.close();
        OURS.remove(path.getFileName());
        Files.deleteIfExists(path);
    }

    private static PartialFile create(Path path) throws IOException {
        OURS.add(path.getFileName());
        path.toFile().deleteOnExit();
        FileChannel channel = FileChannel.open(path, StandardOpenOption.CREATE_NEW, StandardOpenOption.WRITE);
        try {
            channel.lock();
        } catch (IOException | OverlappingFileLockException ignored) {
            // Where a file system has no locks, nothing passes for abandoned either.
        }
        return new PartialFile(path, channel);
    }

    private static void removeIfAbandoned(Path path) {
        if (OURS.contains(path.getFileName()) || !Files.isRegularFile(path, LinkOption.NOFOLLOW_LINKS)) {
            return;
        }
        try (FileChannel channel = FileChannel.open(path, StandardOpenOption.WRITE)) {
            if (channel.tryLock() != null) {
                Files.delete(path);
            }
        } catch (IOException | OverlappingFileLockException ignored) {
            // Another user's, or being removed by another thread. It does no harm to this save.
        }
    }
}
