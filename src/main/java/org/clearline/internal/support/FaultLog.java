package org.clearline.internal.support;

import java.io.IOException;
import java.io.PrintWriter;
import java.io.StringWriter;
import java.nio.file.Files;
import java.nio.file.InvalidPathException;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.nio.file.StandardOpenOption;
import java.time.Instant;
import java.util.Optional;

/** Keeps the stack traces of our own faults, which users are not shown. */
public final class FaultLog {
    private static final long LARGEST_BYTES = 1 << 20;

    private FaultLog() {}

    /** Appends a fault, and returns the log's place unless it cannot be written. */
    public static synchronized Optional<Path> write(Throwable fault) {
        StringWriter entry = new StringWriter();
        entry.write(Instant.now() + " Java " + Runtime.version() + " on " + System.getProperty("os.name") + " "
                + System.getProperty("os.arch") + System.lineSeparator());
        fault.printStackTrace(new PrintWriter(entry));
        try {
            Path log = Files.createDirectories(AppFolders.current().logs()).resolve("clearline.log");
            if (Files.exists(log) && Files.size(log) > LARGEST_BYTES) {
                Files.move(log, log.resolveSibling("clearline.old.log"), StandardCopyOption.REPLACE_EXISTING);
            }
            return Optional.of(
                    Files.writeString(log, entry.toString(), StandardOpenOption.CREATE, StandardOpenOption.APPEND));
        } catch (IOException | InvalidPathException e) {
            return Optional.empty();
        }
    }
}
