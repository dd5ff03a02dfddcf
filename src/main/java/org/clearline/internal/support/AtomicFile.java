package org.clearline.internal.support;

import java.io.BufferedOutputStream;
import java.io.IOException;
import java.io.OutputStream;
import java.io.UncheckedIOException;
import java.nio.channels.Channels;
import java.nio.file.AccessDeniedException;
import java.nio.file.FileAlreadyExistsException;
import java.nio.file.FileSystemException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.util.Objects;

/**
 * A file that appears whole or not at all. Bytes go to a hidden {@code .part} file beside the target, which takes the
 * target's place on {@link #commit()}. Closing without committing, or Ctrl-C, leaves any earlier file as it was.
 */
public final class AtomicFile implements AutoCloseable {
    private final Path target;
    private final PartialFile partial;
    private final OutputStream stream;
    private boolean finished;

    /** Starts the file, creating its folder if need be. */
    public AtomicFile(Path target) throws IOException {
        this.target = target;
        Path folder = Objects.requireNonNullElse(target.toAbsolutePath().getParent(), target);
        if (!Files.isDirectory(folder)) {
            Files.createDirectories(folder);
        }
        partial = PartialFile.beside(target.toAbsolutePath());
        stream = new BufferedOutputStream(Channels.newOutputStream(partial.channel()), 1 << 16) {
            @Override
            public void close() throws IOException {
                flush();
            }
        };
    }

    /** What goes into a file. */
    public interface Content {
        void writeTo(OutputStream out) throws IOException;
    }

    /**
     * Writes a whole file.
     *
     * @throws InputException naming the file and the cause, if it cannot be written
     */
    public static void write(Path target, Content content) {
        try (AtomicFile file = new AtomicFile(target)) {
            content.writeTo(file.stream());
            file.commit();
        } catch (IOException e) {
            throw failure(target, e);
        } catch (UncheckedIOException e) {
            throw failure(target, Objects.requireNonNull(e.getCause()));
        }
    }

    /** A failure to write, in the user's words. */
    public static InputException failure(Path target, IOException e) {
        return new InputException(target + " cannot be written: " + reason(e) + ". Earlier files are unchanged.", e);
    }

    static String reason(IOException e) {
        String cause = e.getMessage();
        if (e instanceof AccessDeniedException) {
            cause = "permission denied";
        } else if (e instanceof FileAlreadyExistsException exists) {
            cause = exists.getFile() + " is a file, not a folder";
        } else if (e instanceof FileSystemException system) {
            cause = Objects.requireNonNullElse(system.getReason(), "its folder is missing or cannot be made");
        }
        return String.valueOf(cause).strip().replaceFirst("\\.$", "");
    }

    Path target() {
        return target;
    }

    /** Where to write. Closing it only flushes. */
    public OutputStream stream() {
        return stream;
    }

    /** Puts the bytes on the disk without yet replacing the target, ready for a {@link Replacement}. */
    public void finish() throws IOException {
        stream.flush();
        partial.channel().force(false);
        finished = true;
    }

    void commit() throws IOException {
        if (!finished) {
            finish();
        }
        partial.channel().close();
        Files.move(partial.path(), target, StandardCopyOption.ATOMIC_MOVE, StandardCopyOption.REPLACE_EXISTING);
    }

    @Override
    public void close() throws IOException {
        partial.discard();
    }
}
